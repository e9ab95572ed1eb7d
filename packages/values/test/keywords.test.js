import { openDescriptionSync } from '@specdom/description';
import { compileSchema } from '@specdom/values';
import { expect } from 'chai';
import { inspect } from 'node:util';
import {
  boolean,
  expectMisfits,
  expectVerdicts,
  integer,
  judges,
  ref,
  shapeOf,
  string,
} from './support.js';

describe('a schema as JSON Schema 2020-12', () => {
  const translated = (A, version) => shapeOf({ A }, { version }).schemas[0];

  for (const schema of [
    { type: 'string', minLength: 0, maxLength: 2, pattern: '^a', format: 'date' },
    { type: ['array', 'null'], minItems: 1, maxItems: 2, uniqueItems: true, items: false },
    { contains: string, minContains: 1, maxContains: 2, unevaluatedItems: true },
    { minimum: 0, maximum: 1, exclusiveMinimum: -1, exclusiveMaximum: 2, multipleOf: 0.5 },
    { minProperties: 1, maxProperties: 2, required: ['a'], propertyNames: string },
    { const: null, default: false, enum: [null], readOnly: true, writeOnly: true },
    { if: string, then: true, else: false, not: integer, dependentSchemas: { a: string } },
    { contentMediaType: 'image/png', contentEncoding: 'base64' },
  ])
    it(`keeps ${Object.keys(schema).join(', ')}`, () =>
      expect(translated(schema)).to.deep.equal(schema));

  for (const schema of [
    { type: 'file', minimum: '1', maximum: null, exclusiveMinimum: true, exclusiveMaximum: 'a' },
    { type: [], required: [], enum: [], allOf: [], anyOf: [], oneOf: [], prefixItems: [] },
    { required: true, enum: 'a', allOf: { a: string }, properties: [string], not: 'a', items: 1 },
    { multipleOf: 0, pattern: '(', format: 1, formatMinimum: 1, uniqueItems: false },
    { multipleOf: '2', pattern: 1, minLength: 1.5, maxItems: '2', uniqueItems: 'true' },
    { multipleOf: -1, readOnly: 'true', writeOnly: false, discriminator: { propertyName: 1 } },
    {
      title: 'A',
      example: 1,
      'x-minLength': 1,
      minLengths: 1,
      tags: [string],
      'x-a': { b: string },
    },
  ])
    it(`leaves out ${inspect(schema, { breakLength: Infinity })}`, () =>
      expect(translated(schema)).to.deep.equal({}));

  for (const [title, schema, expected, version] of [
    ['drops unknown and repeated types', { type: ['string', 'file', 1, 'string'] }, string],
    ['drops names that are no strings', { required: ['a', 1, 'a'] }, { required: ['a'] }],
    [
      'drops a pattern of names that is none',
      { patternProperties: { '(': string, a: string }, properties: { '(': string } },
      { patternProperties: { a: string }, properties: { '(': string } },
    ],
    [
      'takes a wrong property for any value',
      { properties: { a: ['b'] } },
      { properties: { a: true } },
    ],
    [
      'moves a bound to its exclusive flag',
      { minimum: 1, exclusiveMinimum: true, maximum: 2, exclusiveMaximum: false },
      { exclusiveMinimum: 1, maximum: 2 },
      '3.0.3',
    ],
    [
      'makes a tuple of a list of items',
      { items: [string], additionalItems: integer },
      { prefixItems: [string], items: integer },
    ],
    ['makes no tuple of an empty list', { items: [], additionalItems: false }, { items: false }],
    [
      'adds null to a nullable type',
      { ...string, nullable: true },
      { type: ['string', 'null'] },
      '3.0.3',
    ],
    [
      'adds nothing to a nullable schema without a type',
      { minimum: 1, nullable: true },
      { minimum: 1 },
      '3.0.3',
    ],
    [
      'adds null to a typed object',
      { type: 'object', properties: {}, nullable: true },
      { type: ['object', 'null'], properties: {} },
      '3.0.3',
    ],
    [
      'keeps the default of a nullable enum in sight',
      { enum: ['a'], default: 'a', 'x-nullable': true },
      { if: { type: 'null' }, else: { enum: ['a'], default: 'a' }, default: 'a' },
      '3.0.3',
    ],
    [
      'makes up no default for a nullable enum',
      { enum: ['a'], nullable: true },
      { if: { type: 'null' }, else: { enum: ['a'] } },
      '3.0.3',
    ],
    [
      'adds nothing for nullable: false',
      { ...string, nullable: false, 'x-nullable': false },
      string,
      '3.0.3',
    ],
    ['knows no $dynamicRef before 3.1', { $dynamicRef: '#nowhere' }, {}, '3.0.3'],
  ])
    it(title, () => expect(translated(schema, version)).to.deep.equal(expected));

  it('has the default of a referenced schema, and no other', () => {
    const { properties } = shapeOf({
      A: { properties: { b: ref('B'), c: ref('C') } },
      B: { default: 0 },
      C: {},
    }).schemas[0];
    expect(properties.b).to.have.keys('$ref', 'default').and.include({ default: 0 });
    expect(properties.c).to.have.keys('$ref');
  });

  it('is the schema inside the wrapper of AsyncAPI 3, unless that has a foreign format', () => {
    const description = openDescriptionSync({
      asyncapi: '3.0.0',
      info: { title: 'Test', version: '1' },
      components: {
        schemas: {
          Json: { schemaFormat: 'application/schema+json;version=draft-07', schema: string },
          Avro: { schemaFormat: 'application/vnd.apache.avro;version=1.9.0', schema: string },
        },
      },
    });
    const verdict = (name) => compileSchema(description.root.at('components', 'schemas', name))(1);
    expect([verdict('Json')?.message, verdict('Avro')]).to.deep.equal([
      'must be string',
      undefined,
    ]);
  });
});

describe('the keywords of a schema', () => {
  judges('may be just true', true, [[1]]);
  judges('may be just false', false, [[1, 'boolean schema is false']]);

  judges('ask for a property beside another', { dependentRequired: { a: ['b'] } }, [
    [{ b: 1 }],
    [{ a: 1 }, '/b is required'],
  ]);

  judges(
    'ask for names or for a schema in the dependencies of draft 7',
    { dependencies: { a: ['b'], c: { maxProperties: 1 } } },
    [
      [{ a: 1 }, '/b is required'],
      [{ c: 1 }],
      [{ c: 1, d: 1 }, 'must NOT have more than 1 properties'],
    ],
  );

  judges(
    'all count where dependentRequired stands beside dependencies',
    {
      dependentRequired: { a: ['b'], f: ['g'] },
      dependencies: { a: ['c'], d: ['e'], f: { maxProperties: 2 } },
    },
    [
      [{ a: 1, b: 1, c: 1 }],
      [{ a: 1, b: 1 }, '/c is required'],
      [{ a: 1, c: 1 }, '/b is required'],
      [{ d: 1 }, '/e is required'],
      [{ f: 1 }, '/g is required'],
      [{ f: 1, g: 1, h: 1 }, 'must NOT have more than 2 properties'],
    ],
  );

  judges(
    'hold for __proto__ and for half a surrogate pair as for any name',
    JSON.parse(`{
      "properties": { "__proto__": { "type": "string" }, "\\ud800": { "type": "integer" } },
      "patternProperties": { "^x": { "type": "boolean" } },
      "additionalProperties": false
    }`),
    [
      [JSON.parse('{"__proto__": "a", "\\ud800": 1, "x": true}')],
      [JSON.parse('{"__proto__": 1}'), '/__proto__ must be string'],
      [{ '\ud800': 'a' }, '/\ud800 must be integer'],
      [{ x: 1 }, '/x must be boolean'],
      [{ a__proto__: 'a' }, '/a__proto__ is not allowed'],
    ],
  );

  judges(
    'keep their allOf beside hundreds of properties',
    {
      properties: Object.fromEntries(Array.from({ length: 201 }, (_, at) => [`p${at}`, true])),
      allOf: [{ required: ['p0'] }],
      additionalProperties: false,
    },
    [[{ p0: 1, p200: 1 }], [{ p1: 1 }, '/p0 is required']],
  );

  it('see through references for unevaluatedItems', () =>
    expectMisfits(
      '3.1.0',
      {
        A: { items: { allOf: [ref('B')], unevaluatedItems: false } },
        B: { prefixItems: [true] },
      },
      [[[[1]]], [[[1, 2]], '/0 must NOT have more than 1 items']],
    ));

  it('follow references under every keyword that holds a schema', () =>
    expectMisfits(
      '3.1.0',
      {
        A: {
          propertyNames: ref('Short'),
          properties: { not: { not: ref('Short') }, has: { contains: ref('Short') } },
          dependentSchemas: { a: ref('Lone') },
        },
        Short: { maxLength: 3 },
        Lone: { maxProperties: 1 },
      },
      [
        [{ not: 'long', has: ['long', 'a'] }],
        [{ long: 1 }, 'property name must be valid'],
        [{ not: 'a' }, '/not must NOT be valid'],
        [{ has: ['long', 'longer'] }, '/has must contain at least 1 valid item(s)'],
        [{ a: 1, b: 1 }, 'must NOT have more than 1 properties'],
      ],
    ));

  judges(
    'are not looked for inside a constant',
    { const: { $ref: '#/nowhere', title: 'A' }, enum: [{ $ref: '#/nowhere', title: 'A' }] },
    [[{ $ref: '#/nowhere', title: 'A' }], [{}, 'must be equal to constant']],
  );

  it('let null past a nullable schema of any kind', () => {
    for (const schema of [
      { enum: ['a'] },
      { const: 'a' },
      { not: {} },
      { allOf: [string] },
      { anyOf: [string] },
      { oneOf: [string] },
    ])
      expect(compileSchema({ ...schema, nullable: true })(null)).to.equal(undefined);
  });
});

describe('a misfit', () => {
  it('has a pointer, a keyword, a message and the values in the message', () => {
    const misfitOf = compileSchema({ required: ['a/b~'], properties: { n: { multipleOf: 2 } } });
    expect(misfitOf({})).to.deep.equal({
      pointer: '/a~1b~0',
      keyword: 'required',
      message: 'is required',
      params: { missingProperty: 'a/b~' },
    });
    expect(misfitOf({ 'a/b~': 1, n: 3 })).to.deep.equal({
      pointer: '/n',
      keyword: 'multipleOf',
      message: 'must be multiple of 2',
      params: { multipleOf: 2 },
    });
  });

  it('lists up to ten allowed values', () => {
    const values = ['a', null, 3, 4, 5, 6, 7, 8, 9, 10, 11];
    expect(
      [1, 10, 11].map((count) => compileSchema({ enum: values.slice(0, count) })(0).message),
    ).to.deep.equal([
      'must be one of "a"',
      'must be one of "a", null, 3, 4, 5, 6, 7, 8, 9, 10',
      'must be equal to one of the allowed values',
    ]);
  });

  it('is that of the one option that fails deeper than the others', () => {
    const option = (name, schema) => ({ type: 'object', properties: { [name]: schema } });
    expectVerdicts(compileSchema({ anyOf: [boolean, option('a', string)] }), [
      [{ a: 1 }, '/a must be string'],
      [1, 'must match a schema in anyOf'],
    ]);
    expectVerdicts(compileSchema({ anyOf: [option('a', string), option('b', string)] }), [
      [{ a: 1, b: 1 }, 'must match a schema in anyOf'],
    ]);
  });
});

describe('a pattern that could take exponential time', () => {
  const passes = (pattern, length) => shapeOf({ A: { pattern } }).fits('!'.repeat(length));

  for (const pattern of [
    '^(a+)+$',
    '^(a*)*$',
    '^(a|aa){2,}$',
    '^(?:a?b)+$',
    '^((a+)b)*$',
    '^((a){2})+$',
  ])
    it(`is tried by a shape only on up to 16 characters: ${pattern}`, () =>
      expect([passes(pattern, 16), passes(pattern, 17)]).to.deep.equal([false, true]));

  for (const pattern of [
    '^a+b*$',
    '^(ab)+$',
    '^(?:ab)+$',
    '^(a+)b$',
    '^(a|b)$',
    '^(a\\+)+$',
    '^([+*])+$',
    '^a+(b)+$',
  ])
    it(`is not ${pattern}`, () => expect(passes(pattern, 17)).to.equal(false));

  it('is told from another one in the same schema', () => {
    const shape = shapeOf({ A: { prefixItems: [{ pattern: '^(a+)+$' }, { pattern: '^(b+)+$' }] } });
    expect([shape.fits(['a', 'b']), shape.fits(['a', 'a'])]).to.deep.equal([true, false]);
  });

  it('is bounded for the names of properties too', () => {
    const shape = shapeOf({ A: { patternProperties: { '^(a+)+$': string } } });
    expect([16, 17].map((length) => shape.property('!'.repeat(length)).isSilent)).to.deep.equal([
      true,
      false,
    ]);
  });

  it('is always tried by compileSchema', () =>
    expect(compileSchema({ pattern: '^(a+)+$' })('!'.repeat(17)).keyword).to.equal('pattern'));
});
