import { sample } from '@specdom/values';
import { sampleOf } from '@specdom/values/internal';
import { expect } from 'chai';
import { inspect } from 'node:util';
import {
  boolean,
  integer,
  listOf,
  number,
  objectOf,
  placeOf,
  ref,
  shapeOf,
  string,
} from './support.js';

const shown = (value) => inspect(value, { breakLength: Infinity, depth: 5, maxStringLength: 60 });
const NULL = { type: 'null' };

/** Each row is a schema and its sample. */
function gives(rows, options) {
  for (const [schema, expected] of rows)
    it(`is ${shown(expected)} for ${shown(schema)}`, () =>
      expect(sample(schema, options)).to.deep.equal(expected));
}

describe('the plainest sample of a format', () => {
  // The sampler also knows the spellings of widely used descriptions.
  const FORMATS = {
    '2030-01-01': 'date full-date',
    '12:00:00Z': 'time',
    '12:00:00': 'time-local partial-time',
    '2030-01-01T12:00:00': 'date-time-local',
    '2030-01-01T12:00:00Z': 'date-time dateTime google-datetime timestamp ISO-8601 rfc3339',
    'Tue, 01 Jan 2030 12:00:00 GMT': 'http-date date-time-rfc1123 date-time-rfc7231',
    PT1H: 'duration',
    '1s': 'google-duration',
    'user@example.com': 'email idn-email',
    'example.com': 'hostname idn-hostname',
    '192.0.2.1': 'ip ipv4 ip-address',
    '2001:db8::1': 'ipv6',
    '192.0.2.1/32': 'cidr ipv4-cidr',
    'https://example.com': 'uri url iri uri-ref uri-reference uri-template',
    '00000000-0000-4000-8000-000000000000': 'uuid uuid4 guid',
    c3RyaW5n: 'byte base64 base64url',
    '/string': 'json-pointer',
    '0/string': 'relative-json-pointer',
    0: 'int64 uint8 integer unix-time',
    0.5: 'decimal decimal128 double float number',
    '+12025550100': 'phone phone-number',
    'text/plain': 'media-range media-type mime-type',
    '{}': 'json application/json',
    a: 'char',
  };
  const of = (format) => sampleOf(shapeOf({ A: string }).and([{ format }]));
  for (const [expected, formats] of Object.entries(FORMATS))
    it(`is ${expected} for ${formats}`, () => {
      const names = formats.split(' ');
      for (const format of names) expect(of(format), format).to.equal(expected);
      for (const other of [`my-${names[0]}`, `${names[0]}-list`])
        expect(of(other), other).to.equal('string');
    });

  gives([
    [{ contentEncoding: 'base64' }, 'c3RyaW5n'],
    [{ contentMediaType: 'application/json' }, '{}'],
    [{ format: 'date', formatMinimum: '2040-05-06' }, '2040-05-06'],
    [{ format: 'date', formatMaximum: '2020-05-06' }, '2020-05-06'],
  ]);
});

describe('the plainest string', () =>
  gives([
    [{ minLength: 6, maxLength: 6 }, 'string'],
    [{ minLength: 9 }, 'stringggg'],
    [{ maxLength: 3 }, 'str'],
    [{ maxLength: 0 }, ''],
    [{ pattern: '^$' }, ''],
    [{ pattern: '^x?$' }, 'x'],
    [{ pattern: '^s' }, 'string'],
    [{ pattern: '^[{1}]{0}[(?<=]{0}x$' }, 'x'],
    [{ pattern: '^(|x{3})$', minLength: 1, maxLength: 3 }, 'xxx'],
    [
      {
        allOf: [
          { minLength: 2, maxLength: 9 },
          { minLength: 1, maxLength: 4 },
        ],
      },
      'stri',
    ],
    [{ format: 'date-time', minLength: 20, maxLength: 20 }, '2030-01-01T12:00:00Z'],
    [{ format: 'date-time', minLength: 21 }, '2030-01-01T12:00:00+00:00'],
    [{ format: 'date-time', minLength: 25, maxLength: 25 }, '2030-01-01T12:00:00+00:00'],
    [{ format: 'date-time', minLength: 24, maxLength: 24 }, '2030-01-01T12:00:00.000Z'],
    [{ format: 'time', minLength: 15 }, '12:00:00.00000Z'],
    [{ format: 'byte', minLength: 9 }, 'c3RyaW5nnnnn'],
    [{ format: 'byte', maxLength: 7 }, 'c3Ry'],
    [{ format: 'email', minLength: 18 }, 'user@example.commm'],
    [{ format: 'email', pattern: '\\.com$', minLength: 18 }, 'uuuser@example.com'],
    [{ format: 'email', pattern: '^a@b\\.co$' }, 'a@b.co'],
    [{ pattern: '^\\u{e9}[\\u{41}]\\.\\[$' }, 'éA.['],
    [{ pattern: '^[\\p{Script=Greek}]\\p{Script=Hangul}$' }, 'α한'],
    [{ pattern: '^(?<first>x{3})y{2,2}(?<!x)$' }, 'xxxyy'],
    [{ pattern: '^x{10000}$' }, 'x'.repeat(10_000)],
    [{ minLength: 1_000_000 }, 'string'.padEnd(1_000_000, 'g')],
  ]));

describe('the plainest number', () =>
  gives([
    [number, 0],
    [{ minimum: -5, maximum: 5 }, 0],
    [{ minimum: 2 }, 2],
    [{ maximum: -2 }, -2],
    [{ exclusiveMinimum: 0 }, 1],
    [{ exclusiveMaximum: 0 }, -1],
    [{ minimum: 2.5 }, 3],
    [{ maximum: -2.6 }, -3],
    [{ minimum: 0.25, maximum: 0.75 }, 0.5],
    [{ exclusiveMinimum: 0.1, exclusiveMaximum: 0.2 }, 0.15],
    [{ minimum: 0.1 + 0.2, maximum: 0.1 + 0.2 }, 0.1 + 0.2],
    [{ allOf: [{ minimum: 7 }, { minimum: 9000 }, { minimum: 8 }] }, 9000],
    [{ allOf: [{ maximum: -7 }, { maximum: -9000 }, { maximum: -8 }] }, -9000],
    [{ multipleOf: 5, minimum: 11 }, 15],
    [{ multipleOf: 0.1, exclusiveMinimum: 0.2 }, 0.3],
    [{ multipleOf: 0.1, exclusiveMinimum: 0.2, ...integer }, 1],
    [{ multipleOf: 0.1, exclusiveMinimum: 0.2, ...number, format: 'int32' }, 1],
    [
      {
        multipleOf: 0.1,
        exclusiveMinimum: 0.2,
        ...number,
        format: 'int64',
        allOf: [{ format: 'id' }],
      },
      1,
    ],
    [{ multipleOf: 0.1, exclusiveMinimum: 0.2, ...number, format: 'float' }, 0.3],
    [{ minimum: 1, allOf: [{ multipleOf: 2 }, { multipleOf: 997 }] }, 1994],
    [{ minimum: 1234567890123456 }, 1234567890123456],
    [{ exclusiveMinimum: Number.MAX_SAFE_INTEGER - 1 }, Number.MAX_SAFE_INTEGER],
    [{ exclusiveMinimum: 2n ** 53n }, 2n ** 53n + 1n],
    [{ exclusiveMaximum: -(2n ** 53n) }, -(2n ** 53n) - 1n],
    [{ minimum: 10n ** 17n + 1n, multipleOf: 7 }, 10n ** 17n + 2n],
    [{ minimum: 10n ** 17n + 1n, multipleOf: 0.5 }, 10n ** 17n + 1n],
    [{ minimum: 1e17 }, 1e17],
    [{ exclusiveMinimum: 10n ** 17n, multipleOf: 10n ** 6n }, 1e17 + 1e6],
    [{ ...integer, minimum: 1, multipleOf: 0.001 }, 1],
  ]));

describe('the plainest list', () =>
  gives([
    [listOf(integer), [0]],
    [listOf(integer, { minItems: 3 }), [0, 0, 0]],
    [listOf(integer, { maxItems: 0 }), []],
    [listOf(false), []],
    [{ prefixItems: [integer, boolean, string] }, [0, true, 'string']],
    [{ prefixItems: [integer, boolean, string], maxItems: 2 }, [0, true]],
    [listOf(integer, { contains: { minimum: 5 } }), [5]],
    [listOf(integer, { contains: { minimum: 5 }, minContains: 0 }), [0]],
    [listOf(integer, { contains: { minimum: 5 }, minContains: 2, minItems: 3 }), [5, 5, 0]],
    [{ prefixItems: [string, boolean], contains: integer }, ['string', true, 0]],
    [listOf(boolean, { uniqueItems: true, minItems: 2 }), [true, false]],
    [{ prefixItems: [{ const: 1 }, { const: 1 }], uniqueItems: true }, [1]],
  ]));

describe('the plainest object', () => {
  const [a, b, c] = [integer, integer, integer];
  gives([
    [{ type: 'object' }, {}],
    [{ additionalProperties: integer }, {}],
    [
      { additionalProperties: integer, minProperties: 2 },
      { property1: 0, property2: 0 },
    ],
    [
      objectOf({ property1: string }, { minProperties: 2, additionalProperties: boolean }),
      { property1: 'string', property2: true },
    ],
    [
      { minProperties: 3, propertyNames: { enum: ['en', 'de', 'fr'] } },
      { en: {}, de: {}, fr: {} },
    ],
    [
      { minProperties: 1, propertyNames: { anyOf: [{ const: 'en' }, { const: 'de' }] } },
      { en: {} },
    ],
    [{ minProperties: 1, propertyNames: { format: 'date' } }, { '2030-01-01': {} }],
    [
      { minProperties: 3, patternProperties: { '^a$': integer, '^b$': boolean } },
      { a: 0, b: true, property3: {} },
    ],
    [objectOf({ a, b, c }, { maxProperties: 2 }), { a: 0, b: 0 }],
    [objectOf({ a, b, c }, { maxProperties: 2, dependentRequired: { b: ['c'] } }), { a: 0, c: 0 }],
    [objectOf({ a, b: false, c }, { dependentRequired: { a: ['b'] } }), { c: 0 }],
    [objectOf({ constructor: integer }, { dependentRequired: {} }), { constructor: 0 }],
    [objectOf({ a, b, c }, { not: { required: ['a', 'b', 'c'] } }), { a: 0, b: 0 }],
    [objectOf({ a, b, c }, { required: ['b'], not: { required: ['a', 'b'] } }), { b: 0, c: 0 }],
    [
      objectOf({ a, b, c }, { not: { anyOf: [{ required: ['a'] }, false, { required: ['c'] }] } }),
      { b: 0 },
    ],
    [objectOf({ a, b }, { not: { required: ['a'], minProperties: 3 } }), { a: 0, b: 0 }],
    [objectOf({ a }, { not: false }), { a: 0 }],
    [
      objectOf({ a, b, c }, { dependentRequired: { a: ['b'] }, not: { required: ['b'] } }),
      { c: 0 },
    ],
    [objectOf({ a }, { dependencies: { a: { required: ['b'] } } }), { a: 0, b: {} }],
    [
      objectOf({ a, b }, { required: ['a'], maxProperties: 2, dependentRequired: { b: ['a'] } }),
      { a: 0, b: 0 },
    ],
    [
      objectOf({ a: { ...string, example: 1 }, b: { enum: ['a', 'bb'], minLength: 2 }, c }),
      { a: 'string', b: 'bb', c: 0 },
    ],
    [
      objectOf({ a: objectOf({ a: objectOf({ a: objectOf({ a }), b }) }) }),
      { a: { a: { a: {}, b: 0 } } },
    ],
    [{ oneOf: [objectOf({ a }), objectOf({ b, c })] }, { b: null }],
    [
      { oneOf: [objectOf({ a }), objectOf({ a, b: true, c: { type: ['null', 'string'] } })] },
      { c: 0 },
    ],
  ]);

  it('has its properties in the order of the schema', () =>
    expect(Object.keys(sample(objectOf({ a, b, c }, { required: ['other', 'c'] })))).to.deep.equal([
      'a',
      'b',
      'c',
      'other',
    ]));

  it('has many names that match its pattern', () => {
    const schema = {
      minProperties: 15,
      patternProperties: { '^x\\d{4}$': true },
      additionalProperties: false,
    };
    expect(Object.keys(sample(schema))).to.have.length(15);
  });

  it('has no more optional properties after 2,000 values', () => {
    const items = sample(listOf(objectOf({ a }), { minItems: 1002 }));
    expect([items[999], items[1000]]).to.deep.equal([{ a: 0 }, {}]);
  });
});

describe('the plainest type and option', () =>
  gives([
    [true, {}],
    [NULL, null],
    [{ type: ['null', 'integer'] }, 0],
    [{ type: ['null', 'integer'], minimum: 2, maximum: 1 }, null],
    [{ minItems: 0, minLength: 0 }, 'string'],
    [{ uniqueItems: true }, [{}]],
    [{ minLength: 1, not: string }, {}],
    [{ type: ['integer', 'string', 'boolean'], minimum: 2, maximum: 1 }, 'string'],
    [{ type: ['string', 'null'], const: null, minLength: 1 }, null],
    [{ enum: [null, 'a'] }, 'a'],
    [{ enum: [null] }, null],
    [{ enum: ['a', 'bb'], minLength: 2 }, 'bb'],
    [{ enum: [null, 'a'], minLength: 2 }, null],
    [{ anyOf: [NULL, integer] }, 0],
    [{ anyOf: [{ type: ['null', 'integer'] }, string] }, 0],
    [{ anyOf: [objectOf({}), integer] }, {}],
    [{ anyOf: [false, NULL] }, null],
    [{ nullable: true, anyOf: [{ ...integer, minimum: 2, maximum: 1 }] }, null],
    [
      objectOf(
        { kind: { const: 'b' } },
        {
          required: ['kind'],
          oneOf: [objectOf({ kind: { const: 'a' } }), objectOf({ b: integer })],
        },
      ),
      { kind: 'b', b: 0 },
    ],
  ]));

describe('a written value as the sample', () => {
  gives([
    [{ example: 1, examples: [2], default: 3 }, 1],
    [{ examples: [2, 4], default: 3 }, 2],
    [{ ...integer, examples: ['a', 4] }, 4],
    [{ ...string, examples: 'abc' }, 'string'],
    [{ default: 3, allOf: [{ example: 1 }] }, 1],
    [{ example: null }, null],
    [{ ...string, default: '' }, ''],
    [{ ...string, format: 'url', default: '' }, 'https://example.com'],
    [{ ...string, format: 'url', default: 'a:b' }, 'a:b'],
    [{ allOf: [{ minimum: 1 }, { example: 7 }] }, 7],
    [{ allOf: [objectOf({ a: integer }, { example: { a: 7 } })] }, { a: 7 }],
    [{ type: 'object', allOf: [{ example: { a: 7 } }] }, { a: 7 }],
    [objectOf({ b: integer }, { allOf: [{ example: { a: 7 } }] }), { b: 0 }],
    [objectOf({ b: integer }, { example: { b: 7 } }), { b: 7 }],
  ]);

  it('is a copy', () => {
    for (const A of [{ default: [1] }, { const: [1] }]) {
      const shape = shapeOf({ A });
      sample(shape).push(2);
      expect(sample(shape)).to.deep.equal([1]);
    }
  });
});

describe('a sample of only what is required', () => {
  gives(
    [
      [objectOf({ a: integer, b: listOf(integer) }, { required: ['b'] }), { b: [] }],
      [objectOf({ a: integer, b: integer }, { minProperties: 1 }), { a: 0 }],
      [
        objectOf(
          { a: integer, b: integer, c: integer },
          { required: ['a'], dependentRequired: { a: ['b'], b: ['c'] } },
        ),
        { a: 0, b: 0, c: 0 },
      ],
      [{ prefixItems: [integer, string], minItems: 1 }, [0]],
      [{ anyOf: [NULL, objectOf({}), integer] }, 0],
      [{ anyOf: [NULL, objectOf({})] }, {}],
      [{ anyOf: [objectOf({}), integer], discriminator: { propertyName: 'kind' } }, {}],
    ],
    { requiredOnly: true },
  );

  it('takes an optional property where nothing less fits', () =>
    expect(
      sample(objectOf({ a: integer }, { not: { maxProperties: 0 } }), { requiredOnly: true }),
    ).to.have.keys('a'));

  it('does not nest an object in one of its own kind', () => {
    const A = { type: ['object', 'null'], required: ['next'], properties: { next: ref('A') } };
    expect(sample(placeOf({ Start: ref('A'), A }), { requiredOnly: true })).to.deep.equal({
      next: { next: null },
    });
  });

  it('nests objects that only share a part, or say nothing', () => {
    const A = { allOf: [ref('Base')], required: ['a'], properties: { a: ref('Base') } };
    expect(sample(placeOf({ A, Base: { type: 'object' } }), { requiredOnly: true })).to.deep.equal({
      a: {},
    });
  });

  it('goes 64 levels deep, and no deeper', () => {
    const nested = (depth, item) =>
      depth === 0 ? item : listOf(nested(depth - 1, item), { minItems: 1 });
    expect(JSON.stringify(sample(nested(64, { const: 7 })))).to.equal(
      `${'['.repeat(64)}7${']'.repeat(64)}`,
    );
    expect(sampleOf(shapeOf({ A: nested(65, { const: 7 }) })).flat(Infinity)).to.deep.equal([0]);
  });
});

describe('a schema without a sample', () => {
  for (const [schema, reason] of [
    [false, 'it boolean schema is false'],
    [{ ...string, pattern: '^x$', minLength: 2 }, 'it must match pattern "^x$"'],
    [{ ...boolean, anyOf: [false] }, 'it must be boolean'],
    [{ ...integer, minimum: 0.2, maximum: 0.8 }, 'it must be >= 0.2'],
    [{ ...string, minLength: 1_000_001 }, 'it must NOT have fewer than 1000001 characters'],
    [{ ...string, pattern: '^x{10001}$' }, 'it must match pattern "^x{10001}$"'],
    [listOf(string, { contains: integer }), '"/0" must be string'],
    [
      objectOf({}, { minProperties: 1, additionalProperties: false }),
      '"/property1" is not allowed',
    ],
  ])
    it(`says why for ${shown(schema)}`, () =>
      expect(() => sample(schema)).to.throw(`Found no value that fits the schema: ${reason}`));

  // The mock answers with this attempt rather than with nothing.
  it('has a best attempt, with a placeholder for each part that cannot be made', () => {
    const never = {
      minimum: 2,
      maximum: 1,
      minLength: 2,
      maxLength: 1,
      minItems: 2,
      maxItems: 1,
      minProperties: 2,
      maxProperties: 1,
    };
    const types = ['string', 'integer', 'number', 'array', 'object'];
    const properties = Object.fromEntries(types.map((type) => [type, { type, ...never }]));
    const A = objectOf(
      { ...properties, none: { allOf: [false] } },
      { required: [...types, 'none'] },
    );
    expect(sampleOf(shapeOf({ A }))).to.deep.equal({
      string: 'string',
      integer: 0,
      number: 0,
      array: [],
      object: {},
      none: null,
    });
  });

  it('has a best attempt that passes over a closed part of an allOf', () => {
    const A = {
      allOf: [
        objectOf({}, { additionalProperties: false }),
        objectOf({ a: { const: 7 } }, { required: ['a'] }),
      ],
    };
    expect(sampleOf(shapeOf({ A }))).to.deep.equal({ a: 7 });
  });

  it('has a best attempt without the optional parts that cannot be made', () => {
    const A = objectOf({ a: integer, b: false }, { not: {} });
    expect(sampleOf(shapeOf({ A }))).to.deep.equal({ a: 0 });
  });
});
