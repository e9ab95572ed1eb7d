import { refract } from '@specdom/core';
import { ValExp } from '@specdom/values';
import { expect } from 'chai';
import { inspect } from 'node:util';
import { boolean, integer, listOf, number, objectOf, string } from './support.js';

const shown = (value) => inspect(value, { breakLength: Infinity, depth: 4 });

describe("ValExp's error for a value", () => {
  const object = { type: 'object' };
  for (const [schema, value, code, message] of [
    [string, undefined, 'REQUIRED', '`p` is required'],
    [string, 1, 'STRING_TYPE', '`p` must be of the type string'],
    [
      { ...integer, nullable: true },
      'a',
      'INTEGER_TYPE',
      '`p` must be of the type ["integer","null"]',
    ],
    [
      { type: ['string', 'boolean'] },
      1,
      'NUMBER_TYPE',
      '`p` must be of the type ["string","boolean"]',
    ],
    [{ ...string, enum: ['a', 'b'] }, 1, 'ENUM', '`p` must be one of ["a","b"]'],
    [{ const: '$&' }, 1, 'CONST', '`p` must be $&'],
    [
      { ...string, format: 'date', minLength: 2 },
      'a',
      'FORMAT_STRING',
      '`p` must have the format date',
    ],
    [
      { ...string, minLength: 2, pattern: '^b' },
      'a',
      'STRING_MIN_LENGTH',
      '`p` must have at least 2 characters',
    ],
    [{ ...string, maxLength: 1 }, 'ab', 'STRING_MAX_LENGTH', '`p` must have at most 1 characters'],
    [{ ...string, pattern: '^b' }, 'a', 'STRING_PATTERN', '`p` must match /^b/'],
    [{ ...string, pattern: /^b/gi }, 'a', 'STRING_PATTERN', '`p` must match /^b/i'],
    [
      { ...number, minimum: 1, multipleOf: 2 },
      -1,
      'NUMBER_MINIMUM',
      '`p` must be greater than or equal to 1',
    ],
    [
      { ...number, exclusiveMinimum: 1 },
      1,
      'NUMBER_EXCLUSIVE_MINIMUM',
      '`p` must be greater than 1',
    ],
    [{ ...number, exclusiveMinimum: 1 }, 0, 'NUMBER_MINIMUM', '`p` must be greater than 1'],
    [
      { ...number, maximum: 1, exclusiveMaximum: true },
      1,
      'NUMBER_EXCLUSIVE_MAXIMUM',
      '`p` must be less than 1',
    ],
    [
      { ...number, maximum: 1, exclusiveMaximum: true },
      2,
      'NUMBER_MAXIMUM',
      '`p` must be less than 1',
    ],
    [{ ...integer, multipleOf: 2 }, 1, 'INTEGER_MULTIPLE_OF', '`p` must be a multiple of 2'],
    [listOf(string, { minItems: 2 }), [1], 'ARRAY_MIN_ITEMS', '`p` must have at least 2 items'],
    [listOf(string, { maxItems: 0 }), ['a'], 'ARRAY_MAX_ITEMS', '`p` must have at most 0 items'],
    [
      listOf(integer, { uniqueItems: true }),
      [1, 'a', 1],
      'ARRAY_UNIQUEITEMS',
      '`p` must not repeat an item',
    ],
    [{ not: string, minItems: 1 }, [], 'ARRAY_MIN_ITEMS', '`p` must have at least 1 items'],
    [
      { ...object, minProperties: 1, required: ['a'] },
      {},
      'OBJECT_MIN_PROPERTIES',
      '`p` must have at least 1 properties',
    ],
    [
      { ...object, maxProperties: 0 },
      { a: 1 },
      'OBJECT_MAX_PROPERTIES',
      '`p` must have at most 0 properties',
    ],
    [{ ...object, required: ['a', 'b'] }, {}, 'OBJECT_REQUIRED', '`p` must have the property a'],
    [
      { ...object, additionalProperties: false },
      { a: 1 },
      'OBJECT_ADDITIONAL_PROPERTIES',
      '`p` must not have the property a',
    ],
    [
      objectOf({ a: string, b: { ...integer, enum: [1] } }),
      { a: 1, b: 2 },
      'STRING_TYPE',
      '`p.a` must be of the type string',
    ],
    [
      objectOf({ a: listOf(listOf(string)) }),
      { a: [[], ['a', 1]] },
      'STRING_TYPE',
      '`p.a[1][1]` must be of the type string',
    ],
    [objectOf({ 0: string }), { 0: 1 }, 'STRING_TYPE', '`p.0` must be of the type string'],
    [{ oneOf: [string, boolean] }, 1, 'ONE_OF', '`p` must fit exactly one schema of its oneOf'],
    [
      { anyOf: [objectOf({ a: string })] },
      { a: 1 },
      'ANY_OF',
      '`p` must fit a schema of its anyOf',
    ],
    [{ allOf: [integer, string] }, 1, 'ALL_OF', '`p` must fit every schema of its allOf'],
    [{ anyOf: [integer], maximum: 0 }, 1, 'NUMBER_MAXIMUM', '`p` must be less than or equal to 0'],
    [{ not: integer }, 1, 'NOT', '`p` does not fit the keyword not of its schema'],
    [{ not: integer, maximum: 0 }, 1, 'NUMBER_MAXIMUM', '`p` must be less than or equal to 0'],
    [
      { ...object, if: true, then: objectOf({ a: string }) },
      { a: 1 },
      'STRING_TYPE',
      '`p.a` must be of the type string',
    ],
  ])
    it(`is ${code} for ${shown(value)} under ${shown(schema)}`, () => {
      const valexp = new ValExp({ name: 'p', required: true, schema });
      expect(valexp.test(value)).to.equal(false);
      expect(valexp.error).to.include({
        name: 'ValExpError',
        code: 'invalid-value',
        valExpCode: `ERR_VALUE_${code}`,
        message: `The ${message}.`,
      });
    });
});

describe("ValExp's error for a parameter", () => {
  /** The code and the part at fault. */
  function faultOf(parameter) {
    try {
      return new ValExp(parameter).error;
    } catch (error) {
      expect(error).to.include({
        code: 'invalid-argument',
        message: `The \`${error.valExpName}\` is missing, or has a value that it may not have.`,
      });
      return `${error.valExpCode} ${error.valExpName}`;
    }
  }

  for (const [parameter, expected] of [
    [[], 'ERR_PARAM parameter'],
    [{ schema: string }, 'ERR_PARAM_NAME parameter.name'],
    [{ name: '', schema: string }, 'ERR_PARAM_NAME parameter.name'],
    [{ name: 'p', required: 'yes', schema: string }, 'ERR_PARAM_REQUIRED parameter.required'],
    [{ name: 'p' }, 'ERR_SCHEMA parameter.schema'],
    [{ name: 'p', schema: 'string' }, 'ERR_SCHEMA parameter.schema'],
    [{ name: 'p', schema: 1, content: {}, type: 'string' }, 'ERR_SCHEMA parameter.schema'],
    [{ name: 'p', type: 'text' }, 'ERR_SCHEMA_TYPE parameter.type'],
    [{ name: 'p', type: 'array' }, null],
    [{ name: 'p', content: { 'application/json': {} } }, null],
    [{ name: 'p', schema: true }, null],
  ])
    it(`is ${expected} for ${shown(parameter)}`, () =>
      expect(faultOf(parameter)).to.equal(expected));

  for (const [keyword, code, ...values] of [
    ['type', 'TYPE', 'text', ['string', 'text'], 'constructor'],
    ['nullable', 'NULLABLE', 'true'],
    ['enum', 'ENUM', [], 'a'],
    ['oneOf', 'ONE_OF', []],
    ['anyOf', 'ANY_OF', {}],
    ['allOf', 'ALL_OF', []],
    ['minLength', 'MIN_LENGTH', -1, 1.5],
    ['maxLength', 'MAX_LENGTH', '1'],
    ['minItems', 'MINITEMS', -1],
    ['maxItems', 'MAXITEMS', -1],
    ['minProperties', 'MIN_PROPERTIES', -1],
    ['maxProperties', 'MAX_PROPERTIES', -1],
    ['pattern', 'PATTERN', '(', 1],
    ['minimum', 'MINIMUM', '1'],
    ['maximum', 'MAXIMUM', null],
    ['exclusiveMinimum', 'EXCLUSIVE_MINIMUM', '1'],
    ['exclusiveMaximum', 'EXCLUSIVE_MAXIMUM', '1'],
    ['multipleOf', 'MULTIPLE_OF', 0, '1'],
    ['uniqueItems', 'UNIQUE_ITEMS', 1],
    ['items', 'ITEMS', 'string'],
    ['required', 'REQUIRED', true, ['a', 1]],
    ['properties', 'PROPERTIES', []],
    ['additionalProperties', 'ADDITIONAL_PROPERTIES', 'no'],
  ])
    it(`names ${keyword} if that is ${values.map(shown).join(' or ')}`, () => {
      for (const value of values)
        expect(faultOf({ name: 'p', schema: { ...string, [keyword]: value } })).to.equal(
          `ERR_SCHEMA_${code} parameter.schema.${keyword}`,
        );
    });

  for (const [schema, path] of [
    [{ oneOf: [string, 1] }, 'oneOf[1]'],
    [{ anyOf: [{ allOf: [null] }] }, 'anyOf[0].allOf[0]'],
    [
      objectOf({ a: string, b: listOf(objectOf({ c: 'string' })) }),
      'properties.b.items.properties.c',
    ],
  ])
    it(`names the schema at ${path}`, () =>
      expect(faultOf({ name: 'p', schema })).to.equal(`ERR_SCHEMA parameter.schema.${path}`));

  for (const [schema, code, keyword] of [
    [{ minimum: 1 }, 'TYPE', 'type'],
    [{ ...string, enum: ['a', 1] }, 'ENUM', 'enum'],
    [{ ...string, enum: [null] }, 'ENUM', 'enum'],
    [{ type: 'array' }, 'ITEMS', 'items'],
    [{ ...integer, default: 1.5 }, 'DEFAULT_INTEGER', 'default'],
    [{ ...boolean, nullable: true, default: 0 }, 'DEFAULT_BOOLEAN', 'default'],
    [{ type: 'null', default: 0 }, 'DEFAULT_NULL', 'default'],
  ])
    it(`refuses ${shown(schema)} only in a plain object without "in"`, () => {
      const parameter = { name: 'p', schema };
      expect(
        [parameter, { ...parameter, in: 'query' }, refract(parameter)].map(faultOf),
      ).to.deep.equal([`ERR_SCHEMA_${code} parameter.schema.${keyword}`, null, null]);
    });

  for (const schema of [
    { ...string, nullable: true, enum: ['a', null], default: null, minLength: 0 },
    { type: ['string', 'null'], default: 1 },
    { type: 'null', default: null },
    { ...number, exclusiveMinimum: 1, exclusiveMaximum: 2 },
    { ...number, exclusiveMinimum: true, exclusiveMaximum: false },
    { type: 'file', default: 1 },
    { type: 'array', prefixItems: [string] },
    listOf([string]),
    listOf(true),
  ])
    it(`is none for ${shown(schema)}`, () => expect(faultOf({ name: 'p', schema })).to.equal(null));
});

describe("ValExp's formats", () => {
  for (const [format, always, onlyWithIn, onlyWithout, never] of [
    [
      'time',
      ['08:30:00', '08:30:00.123'],
      ['08:30:00Z', '08:30:00.1234', '23:59:60'],
      [],
      ['25:00:00', 'a08:30:00'],
    ],
    [
      'date-time',
      ['2031-04-09T08:30:00Z', '2031-04-09T08:30:00.123+09:00'],
      ['2031-04-09 08:30:00Z', '2031-04-09T08:30:00.1234Z', '2031-04-09T23:59:60Z'],
      [],
      ['2031-04-31T08:30:00Z'],
    ],
    ['byte', ['YQ=='], [], ['YQ', 'Y Q'], ['!YQ=', 'YQ=!']],
    ['int64', [2 ** 53 - 1], [], [], [2 ** 53]],
  ])
    it(`are those of node-oas-valexp for ${format} only without "in"`, () => {
      const schema = { type: ['string', 'integer'], format };
      const passing = (more) => {
        const valexp = new ValExp({ name: 'p', schema, ...more });
        return [...always, ...onlyWithIn, ...onlyWithout, ...never].filter((one) =>
          valexp.test(one),
        );
      };
      expect(passing({ in: 'query' })).to.deep.equal([...always, ...onlyWithIn]);
      expect(passing({})).to.deep.equal([...always, ...onlyWithout]);
    });
});
