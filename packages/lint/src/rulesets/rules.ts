// Reads the members of `rules`, and the values in them.
import { isObject } from '../data.js';
import * as formats from '../formats.js';
import type { Format, RuleFunction, Severity, Then } from '../types.js';
import { checkGiven, checkPath } from './aliases.js';
import { messageOf, type Part, unknown } from './mistakes.js';
import type { Aliases, Entry, Level, RuleFields } from './model.js';

/** What the names in a rule stand for. */
export interface Names {
  readonly functions: ReadonlyMap<string, RuleFunction>;
  readonly aliases: Aliases;
}

const LEVELS = ['error', 'warn', 'info', 'hint', 'off'] as const;

export function levelOf(part: Part): Level {
  if (part.value === -1) return 'off';
  if ([0, 1, 2, 3].includes(part.value as number)) return part.value as Severity;
  if (typeof part.value !== 'string') part.expected(`one of ${LEVELS.join(', ')}`);
  const name = part.choice('severity', LEVELS);
  return name === 'off' ? name : (LEVELS.indexOf(name) as Severity);
}

const FORMATS = new Map<string, Format>([
  ...(Object.entries(formats).filter(([, value]) => 'displayName' in value) as [string, Format][]),
  ['oas3.0', formats.oas3_0],
  ['oas3.1', formats.oas3_1],
  ['oas3.2', formats.oas3_2],
  ['json-schema', formats.jsonSchema],
  ['json-schema-loose', formats.jsonSchemaLoose],
  ['json-schema-draft4', formats.jsonSchemaDraft4],
  ['json-schema-draft6', formats.jsonSchemaDraft6],
  ['json-schema-draft7', formats.jsonSchemaDraft7],
  ['json-schema-2019-09', formats.jsonSchemaDraft2019_09],
  ['json-schema-2020-12', formats.jsonSchemaDraft2020_12],
  ['json-schema-draft-2019-09', formats.jsonSchemaDraft2019_09],
  ['json-schema-draft-2020-12', formats.jsonSchemaDraft2020_12],
]);

/** Code gives the thing itself, and YAML its name. */
function named<Value>(part: Part, what: string, known: ReadonlyMap<string, Value>): Value {
  if (typeof part.value === 'function') return part.value as Value;
  if (typeof part.value !== 'string') part.expected(`a ${what} or its name`);
  return known.get(part.value) ?? part.fail(unknown(what, part.value, known.keys()));
}

export const formatsOf = (part: Part): Format[] =>
  part.items().map((item) => named(item, 'format', FORMATS));

function thenOf(part: Part, { functions }: Names): Then {
  const call: RuleFunction & { validator?: (options: unknown) => void } = named(
    part.required('function'),
    'function',
    functions,
  );
  const [field, options] = [part.optional('field'), part.optional('functionOptions')];
  if (field && /^\$[.[]/.test(field.text())) checkPath(field.text(), field);
  try {
    call.validator?.(options?.value ?? null);
  } catch (cause) {
    (options ?? part.child('function')).fail(messageOf(cause), cause);
  }
  return { field: field?.text(), function: call, functionOptions: options?.value };
}

function givenOf(part: Part, { aliases }: Names): Part[] {
  const paths = part.oneOrMore();
  if (paths.length === 0) part.expected('a path, or a list of at least one');
  for (const path of paths) checkGiven(path, aliases);
  return paths;
}

const FIELDS: { [Key in keyof RuleFields]-?: (part: Part, names: Names) => RuleFields[Key] } = {
  description: (part) => part.text(),
  message: (part) => part.text(),
  documentationUrl: (part) => part.text(),
  severity: levelOf,
  recommended: (part) => part.flag(),
  resolved: (part) => part.flag(),
  formats: formatsOf,
  given: givenOf,
  then: (part, names) => part.oneOrMore().map((one) => thenOf(one, names)),
};

export function entryOf(part: Part, names: Names): Entry {
  if (typeof part.value === 'boolean') return { part, fields: {}, isEnabled: part.value };
  if (!isObject(part.value)) return { part, fields: { severity: levelOf(part) }, isEnabled: true };
  part.allowKeys([...Object.keys(FIELDS), 'type', 'tags', 'extensions']);
  part.optional('type')?.choice('type', ['style', 'validation']);
  const written = Object.entries(FIELDS).flatMap(([key, read]) => {
    const field = part.optional(key);
    return field ? [[key, read(field, names)] as const] : [];
  });
  return { part, fields: Object.fromEntries(written), isEnabled: true };
}
