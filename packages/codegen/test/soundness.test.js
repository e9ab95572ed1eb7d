import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { build } from 'esbuild';
import fc from 'fast-check';
import ts from 'typescript';
import { openApi, runs } from '../../../config/test-support.js';
import { programOf } from '../../../scripts/lib/compile-typescript.js';
import { ref, withGenerated } from './support.js';

// Few names and values, so that schemas overlap and random values often fit.
const KEYS = ['a', 'b', 'c', 'kind'];
const SCALARS = ['x', 'y', 1, 1.5, true, null];
const key = fc.constantFrom(...KEYS);
const keys = fc.subarray(KEYS, { minLength: 1, maxLength: 2 });
const few = (item, minLength = 1) => fc.array(item, { minLength, maxLength: 3 });
const some = (fields, ...requiredKeys) =>
  fc.record(fields, { requiredKeys, noNullPrototype: true });
const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
const rarely = (part) => fc.oneof({ weight: 4, arbitrary: fc.constant({}) }, part);

/** The schemas of a case are named `<case>A` and so on. Each is composed only of earlier ones, but may contain any. */
const NAMES = ['A', 'B', 'C', 'D'].map((name) => `<case>${name}`);

function schemaAfter(earlier, version) {
  const nullable = rarely(fc.constant({ nullable: true }));
  const flag = rarely(fc.constantFrom({ readOnly: true }, { writeOnly: true }));
  const typed = (type) =>
    version === '3.0.3'
      ? merged(fc.constant({ type }), nullable)
      : fc.constantFrom(type, type, [type, 'null'], [type, 'boolean']).map((type) => ({ type }));
  const scalar = fc.oneof(
    fc.constantFrom('string', 'string', 'integer', 'number').chain(typed),
    some({ enum: fc.subarray(SCALARS, { minLength: 1 }) }, 'enum'),
    fc.constant({}),
  );
  const reference = fc.constantFrom(...(earlier.length > 0 ? earlier.map(ref) : [{}]));
  const values = fc.constantFrom('x', 'y', 'z');
  const { schema } = fc.letrec((tie) => {
    const inner = fc.oneof(scalar, scalar, fc.constantFrom(...NAMES.map(ref)), tie('schema'));
    const members = merged(
      some({
        properties: fc.dictionary(key, merged(inner, flag), { noNullPrototype: true, maxKeys: 3 }),
        required: keys,
      }),
      rarely(some({ additionalProperties: fc.oneof(fc.boolean(), inner) })),
      rarely(some({ patternProperties: some({ '^a': inner }) })),
    );
    const composed = (part) =>
      fc.tuple(fc.constantFrom('allOf', 'oneOf', 'anyOf'), few(part)).map(([k, v]) => ({ [k]: v }));
    const discriminator = some(
      {
        propertyName: fc.constant('kind'),
        mapping: fc.dictionary(values, fc.constantFrom(...(earlier.length ? earlier : ['None']))),
      },
      'propertyName',
    );
    return {
      schema: fc.oneof(
        { maxDepth: 2 },
        scalar,
        merged(typed('object'), members),
        merged(
          typed('array'),
          some({ items: inner, prefixItems: few(inner), minItems: fc.nat(2) }),
        ),
        // A part without `type` stands only beside one: see the manual.
        merged(
          typed('object'),
          members,
          composed(fc.oneof(reference, members, some({ required: keys }), tie('schema'))),
        ),
        merged(typed('object'), reference, some({ required: keys })),
        merged(composed(fc.oneof(reference, tie('schema'))), some({ required: keys }), nullable),
        merged(
          fc.oneof(some({ oneOf: few(reference) }, 'oneOf'), some({ anyOf: few(reference) })),
          some({ discriminator }, 'discriminator'),
        ),
      ),
    };
  });
  return schema;
}

function schemasIn(version) {
  const named = (schemas) => Object.fromEntries(NAMES.map((name, at) => [name, schemas[at]]));
  const any = fc.tuple(...NAMES.map((_, at) => schemaAfter(NAMES.slice(0, at), version)));
  const kind = fc.constantFrom({ type: 'string' }, { enum: ['x', 'y', 'z'] }, {});
  const part = schemaAfter([], version);
  const family = fc
    .tuple(kind, fc.subarray(['kind', 'a']), fc.boolean(), fc.nat(1), part, part, part)
    .map(([kind, required, isListed, parent, ...parts]) => [
      {
        type: 'object',
        properties: { kind },
        required,
        discriminator: { propertyName: 'kind', mapping: { x: NAMES[1], y: NAMES[2] } },
        ...(isListed && { oneOf: NAMES.slice(1, 3).map(ref) }),
      },
      ...parts.map((a, at) => ({
        allOf: [ref(NAMES[at === 2 ? parent : 0]), { properties: { a } }],
      })),
    ]);
  return fc.oneof(any, any, family).map(named);
}

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...SCALARS, 'z', ...NAMES),
    few(tie('value'), 0),
    { weight: 4, arbitrary: fc.dictionary(key, tie('value'), { maxKeys: 3 }) },
  ),
}));

const inCase = (at, data) => JSON.parse(JSON.stringify(data).replaceAll('<case>', `Case${at}`));

/**
 * A value's exact type. Unlike a literal, it may have properties that the model lacks.
 * It names its absent ones, since TypeScript refuses an object that shares none with a model.
 */
function typeOf(value) {
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(typeOf).join()}]`;
  const memberOf = (name) =>
    name in value ? `${name}: ${typeOf(value[name])}` : `${name}?: never`;
  return `{ ${[...new Set([...KEYS, ...Object.keys(value)])].map(memberOf).join('; ')} }`;
}

describe('a generated model', () => {
  const { from, save } = withGenerated();

  for (const version of ['3.0.3', '3.1.0'])
    it(`holds every value that its decoder takes, in OpenAPI ${version}`, async () => {
      const cases = fc.sample(schemasIn(version), runs(50)).map((one, at) => inCase(at, one));
      const values = fc.sample(value, { ...runs(1), numRuns: 500 });
      await from(openApi(version, { components: { schemas: Object.assign({}, ...cases) } }));
      const outfile = save.pathOf('index.mjs');
      await build({ entryPoints: [save.pathOf('index.ts')], bundle: true, format: 'esm', outfile });
      const exported = Object.entries(await import(pathToFileURL(outfile)));

      const taken = exported.flatMap(([name, { definitionName, is }]) => {
        if (is === undefined) return [];
        const at = Number(/\d+/.exec(definitionName)[0]);
        const fitting = inCase(at, values).filter(is);
        return [...new Set(fitting.map(typeOf))]
          .slice(0, 20)
          .map((type) => ({ model: name.replace(/Decoder$/, ''), type, schemas: cases[at] }));
      });
      const lines = taken.map(
        ({ model, type }, at) => `export const f${at} = (x: ${type}): api.${model} => x;\n`,
      );
      save({ 'values.ts': `import type * as api from './models.js';\n${lines.join('')}` });
      const failures = ts
        .getPreEmitDiagnostics(
          programOf(save.pathOf(''), 'values', { exactOptionalPropertyTypes: true }),
        )
        .map(({ file, start, messageText }) => ({
          ...taken[file.getLineAndCharacterOfPosition(start).line - 1],
          message: ts.flattenDiagnosticMessageText(messageText, ' '),
        }));
      expect(failures.slice(0, 3).map((one) => JSON.stringify(one))).to.deep.equal([]);
      expect(taken.length).to.be.above(cases.length * 20);
    });
});
