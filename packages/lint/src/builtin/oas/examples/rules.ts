// The rules for examples and defaults.
import { compile as toPointer } from '@specdom/core/json-pointer';
import { type Container, isObject, valueAt } from '../../../data.js';
import { oas2, oas3 } from '../../../formats.js';
import { xor } from '../../../functions/index.js';
import type { RuleDefinition } from '../../../rulesets/definition.js';
import type { Format, FunctionContext, LintDocument, Path } from '../../../types.js';
import { checking, entriesOf, type Report, type Rules } from '../rule.js';
import { dialectOf } from './dialect.js';
import { Judge } from './judge.js';
import { Soundness, UNRESOLVED } from './soundness.js';
import { telling } from '../../../functions/schema/telling.js';

/** Any object with one of these may be a schema. */
const MARKS = ['enum', 'type', 'format', '$ref', 'properties', 'items'];

const soundnesses = new WeakMap<LintDocument, Soundness>();

/** Checks the values at some paths of their owner. */
function checkValues(
  schema: Container,
  owner: Container,
  paths: readonly Path[],
  report: Report,
  { document }: FunctionContext,
  excused?: 'readOnly' | 'writeOnly',
): void {
  const dialect = dialectOf(document);
  if (!soundnesses.has(document)) soundnesses.set(document, new Soundness(dialect));
  for (const path of paths) {
    const value = valueAt(owner, path);
    if (value === undefined) {
      report('The example has no "value"', ...path);
      continue;
    }
    const noun = path[0] === 'default' ? 'default' : 'example';
    const fault = soundnesses.get(document)!.faultOf(schema);
    if (fault === UNRESOLVED) return;
    if (fault !== undefined) report(`The schema cannot judge its ${noun}: ${fault}`, ...path);
    else {
      const misfits = new Judge(dialect, excused).misfitsOf(schema, value) ?? [];
      const located = misfits.map((one) => ({ ...one, instancePath: toPointer(one.path) }));
      for (const { instancePath, path: below, message } of telling(located)) {
        const part = instancePath === '' ? 'it' : `"${instancePath}"`;
        report(`The ${noun} does not fit its schema: ${part} ${message}`, ...path, ...below);
      }
    }
  }
}

/** A request need not have what is `readOnly`, nor a response what is `writeOnly`. */
function excusedAt(path: Path): 'readOnly' | 'writeOnly' | undefined {
  const [top, section] = path;
  const kind = top === 'components' ? section : top === 'paths' ? path[3] : top;
  if (kind === 'requestBody' || kind === 'requestBodies') return 'readOnly';
  return kind === 'responses' ? 'writeOnly' : undefined;
}

const mediaExamples = (
  format: Format,
  given: string,
  pathsIn: (media: Container) => Path[],
): RuleDefinition => ({
  description: 'An example must fit the schema beside it.',
  severity: 'error',
  formats: [format],
  given,
  ...checking((media, report, context) => {
    if (isObject(media.schema))
      checkValues(media.schema, media, pathsIn(media), report, context, excusedAt(context.path));
  }),
});

const schemaExamples = (
  format: Format,
  scopes: readonly string[],
  fields: readonly string[],
): RuleDefinition => ({
  description: 'The example and the default of a schema must fit it.',
  severity: 'error',
  formats: [format],
  given: scopes.map(
    (scope) =>
      `${scope}..[?(@ && (${fields.map((field) => `@['${field}'] !== void 0`).join(' || ')}))]`,
  ),
  ...checking((owner, report, context) => {
    if (!MARKS.some((mark) => owner[mark]) || context.path.at(-1) === 'properties') return;
    // A parameter of OpenAPI 2.0 is its own schema, but for this field.
    const isParameter = format === oas2 && typeof owner.required === 'boolean';
    const schema = isParameter
      ? Object.fromEntries(entriesOf(owner).filter(([key]) => key !== 'required'))
      : owner;
    const paths = fields.filter((field) => owner[field] !== undefined).map((field) => [field]);
    checkValues(schema, owner, paths, report, context);
  }),
});

export const exampleRules: Rules = {
  'oas2-valid-media-example': mediaExamples(
    oas2,
    '$..responses..[?(@ && @.schema && @.examples)]',
    ({ examples }) => entriesOf(examples).map(([type]) => ['examples', type]),
  ),
  'oas3-valid-media-example': mediaExamples(
    oas3,
    '$..[content,headers,parameters]..[?(@ && @.schema && (@.examples || @.example !== void 0))]',
    // The two fields exclude each other.
    ({ example, examples }) =>
      example !== undefined
        ? [['example']]
        : entriesOf(examples)
            .filter(([, one]) => isObject(one) && one.externalValue === undefined)
            .map(([name]) => ['examples', name, 'value']),
  ),
  'oas2-valid-schema-example': schemaExamples(
    oas2,
    ['$..[definitions,parameters,responses]'],
    ['example', 'x-example', 'default'],
  ),
  'oas3-valid-schema-example': schemaExamples(
    oas3,
    ['$.components.schemas', '$..[content,headers,parameters]'],
    ['example', 'default'],
  ),
  'oas3-examples-value-or-externalValue': {
    description: 'An example should have either a "value" or an "externalValue".',
    formats: [oas3],
    given: [
      '$.components.examples[*]',
      '$.components[parameters,headers][*].examples[*]',
      '$.paths[*][*]..[content,parameters,headers][*].examples[*]',
    ],
    then: { function: xor, functionOptions: { properties: ['value', 'externalValue'] } },
  },
};
