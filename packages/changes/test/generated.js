// Random schemas, and random edits of them.
import fc from 'fast-check';
import { ref } from './support.js';

const some = (fields, requiredKeys = ['type']) =>
  fc.record(fields, { requiredKeys, noNullPrototype: true });
const of = fc.constantFrom;
const NAMES = ['a', 'b', 'c'];

const scalar = fc.oneof(
  some({ type: of('string', ['string', 'null']), minLength: of(0, 1, 2), maxLength: of(2, 4) }),
  some({ type: of('string'), pattern: of('^a', '^[ab]+$') }),
  some({
    type: of('integer', 'number'),
    minimum: of(-1, 0, 1),
    exclusiveMaximum: of(6, 7.5, 9),
    multipleOf: of(1, 2, 4),
  }),
  some({ enum: fc.subarray(['a', 'ab', 2, 2.5, true, null], { minLength: 1 }) }, ['enum']),
  some({ type: of('boolean') }),
);

const objectOf = (part) =>
  some(
    {
      type: of('object'),
      properties: some({ a: part, b: part, c: part }, []),
      required: fc.subarray(NAMES, { maxLength: 1 }),
      additionalProperties: fc.oneof(fc.boolean(), scalar),
    },
    ['type', 'properties'],
  );

const around = (part) =>
  fc.oneof(
    scalar,
    objectOf(part),
    some(
      {
        type: of('array'),
        items: part,
        minItems: of(0, 1),
        maxItems: of(2, 3),
        uniqueItems: fc.boolean(),
      },
      ['type', 'items'],
    ),
    some({ anyOf: fc.tuple(part, part) }, ['anyOf']),
    some({ allOf: fc.tuple(objectOf(scalar), objectOf(scalar)) }, ['allOf']),
  );

const part = fc.oneof(scalar, of(ref('Part'), ref('Ring')));

/** `Whole` may refer to the others, and `Ring` to itself. */
const schemas = fc
  .record({
    Whole: around(around(part)),
    Part: around(scalar),
    Ring: some(
      {
        type: of('object'),
        properties: some({ next: of(ref('Ring')), value: of(ref('Part')) }, []),
      },
      ['type', 'properties'],
    ),
  })
  .map((all) => JSON.parse(JSON.stringify(all)));

/** A schema, and those inside it. */
const schemasIn = (schema) =>
  typeof schema === 'object'
    ? [
        schema,
        ...[Object.values(schema.properties ?? {}), schema.items, schema.anyOf, schema.allOf]
          .flat()
          .flatMap(schemasIn),
      ]
    : [];

const EDITS = [
  (schema, other) => {
    for (const key of Object.keys(schema)) delete schema[key];
    Object.assign(schema, other);
  },
  ...['minLength', 'maxLength', 'minimum', 'exclusiveMaximum', 'minItems', 'maxItems'].map(
    (keyword) => (schema) => keyword in schema && schema[keyword]++,
  ),
  ...['pattern', 'multipleOf', 'required', 'additionalProperties', 'uniqueItems', 'enum'].map(
    (keyword) => (schema) => delete schema[keyword],
  ),
  (schema) => schema.type && (schema.type = [...new Set([schema.type, 'null'].flat())]),
  (schema, other) => schema.anyOf?.push(other),
  (schema) => schema.enum && (schema.enum = [...schema.enum, 'new']),
  (schema, other) => schema.properties && (schema.properties.d = other),
  (schema) => schema.properties && (schema.required = ['b']),
];

/** Two sets of components, which one edit or its reverse tells apart. */
export const editedSchemas = fc
  .tuple(schemas, fc.noBias(fc.nat()), scalar, fc.boolean())
  .map(([one, choice, other, isReversed]) => {
    const count = Object.values(one).flatMap(schemasIn).length;
    const results = EDITS.flatMap((edit) =>
      Array.from({ length: count }, (_, at) => {
        const copy = structuredClone(one);
        edit(Object.values(copy).flatMap(schemasIn)[at], structuredClone(other));
        return copy;
      }),
    ).filter((copy) => JSON.stringify(copy) !== JSON.stringify(one));
    const pair = [one, results[choice % results.length]];
    return isReversed ? pair.reverse() : pair;
  });
