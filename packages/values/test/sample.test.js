import { compileSchema, sample } from '@specdom/values';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect } from 'chai';
import fc from 'fast-check';
import { runs } from '../../../config/test-support.js';
import { integer, objectOf, placeOf, ref, string } from './support.js';

const SEEDS = [undefined, ...Array.from({ length: 12 }, (_, seed) => seed)];
const ajv = addFormats(new Ajv2020({ strict: false, logger: false }));

/** Judged by plain Ajv, which shares nothing with the sampler. */
function expectFitting(schema) {
  const validate = ajv.compile(schema);
  for (const seed of SEEDS) {
    const value = sample(schema, { seed });
    expect(
      validate(value),
      `${JSON.stringify(value)}: ${ajv.errorsText(validate.errors)}`,
    ).to.equal(true);
  }
}

describe('sample', () => {
  it('gives the plainest value without a seed', () => {
    const schema = objectOf({
      name: string,
      sizes: { type: 'array', items: { ...integer, minimum: 3 } },
      isNew: { type: 'boolean' },
      colour: { enum: ['red', 'blue'] },
      since: { type: ['null', 'string'], format: 'date' },
    });
    expect(sample(schema)).to.deep.equal({
      name: 'string',
      sizes: [3],
      isNew: true,
      colour: 'red',
      since: '2030-01-01',
    });
  });

  it('gives the same value for the same seed, and others for others', () => {
    const texts = [1, 1, 2, 3].map((seed) =>
      JSON.stringify(
        sample(objectOf({ a: string, b: integer }, { required: ['a', 'b'] }), { seed }),
      ),
    );
    expect([texts[0] === texts[1], new Set(texts).size]).to.deep.equal([true, 3]);
  });

  it('takes an example or a default only where it fits', () => {
    const schema = objectOf({
      a: { ...integer, example: 7 },
      b: { ...integer, example: 'x', default: 2 },
      c: { ...string, default: 1 },
    });
    expect(sample(schema)).to.deep.equal({ a: 7, b: 2, c: 'string' });
  });

  it("does not take a parent's example for a child that adds to it", () => {
    const schema = {
      allOf: [objectOf({ a: integer }, { example: { a: 5 } }), objectOf({ b: integer })],
    };
    expect(sample(schema)).to.have.keys('a', 'b');
  });

  const schemas = {
    'bounds from several parts': {
      allOf: [
        { ...integer, minimum: 5 },
        { exclusiveMinimum: 7, maximum: 9 },
      ],
    },
    'a narrow range': { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 0.001 },
    'a negative range': { ...integer, exclusiveMaximum: -10 },
    'two steps': {
      allOf: [
        { ...integer, multipleOf: 6 },
        { multipleOf: 4, minimum: 1 },
      ],
    },
    'a pattern with a length': { ...string, pattern: '^[A-F0-9]+$', minLength: 40, maxLength: 40 },
    'a pattern with a long repeat': {
      ...string,
      pattern: '^arn:[a-z]{1,2048}:\\d{12}$',
      maxLength: 20,
    },
    'a pattern with lookarounds': {
      ...string,
      pattern: '^(?!aws:)(?=.*\\d)(?<name>[a-z0-9:]{3,})(?<!:)$',
    },
    'a pattern with Unicode classes': { ...string, pattern: '^\\p{Lu}[\\p{L}\\p{Z}]*[а-я]$' },
    'two patterns': { allOf: [{ ...string, pattern: '^a' }, { pattern: 'z$' }] },
    'a format with a length': { ...string, format: 'email', minLength: 30 },
    'a time with an offset': { ...string, format: 'date-time', minLength: 25, maxLength: 25 },
    'a time with a fraction': { ...string, format: 'date-time', minLength: 24, maxLength: 24 },
    'a format with an empty default': { ...string, format: 'url', default: '' },
    'a short format': { ...string, format: 'uri', maxLength: 5 },
    'base 64 with a length': { ...string, format: 'byte', minLength: 9 },
    'unique items': { type: 'array', uniqueItems: true, minItems: 3, items: { enum: [1, 2, 3] } },
    'a closed tuple': { type: 'array', prefixItems: [integer, string], items: false },
    contains: { type: 'array', items: integer, contains: { minimum: 100 }, minContains: 2 },
    'few properties': objectOf(
      { a: string, b: string, c: string },
      { maxProperties: 1, required: ['c'] },
    ),
    'many properties': objectOf({ a: string }, { minProperties: 3, additionalProperties: integer }),
    'names by pattern': {
      type: 'object',
      minProperties: 2,
      patternProperties: { '^x-\\d+$': integer },
      additionalProperties: false,
    },
    'names by schema': { type: 'object', minProperties: 2, propertyNames: { enum: ['en', 'de'] } },
    'dependent names': objectOf(
      { a: string },
      { required: ['a'], dependentRequired: { a: ['b'] } },
    ),
    'names that exclude each other': objectOf(
      { a: string, b: string },
      { oneOf: [{ required: ['a'] }, { required: ['b'] }] },
    ),
    'a forbidden name': objectOf({ a: string, b: string, c: false }, { not: { required: ['a'] } }),
    'options that overlap': { oneOf: [objectOf({ a: string }), objectOf({ b: string })] },
    'a closed part': {
      allOf: [objectOf({ a: string }, { additionalProperties: false }), objectOf({ b: string })],
    },
    'an impossible option': { anyOf: [{ ...integer, minimum: 2, maximum: 1 }, string] },
    conditions: objectOf(
      { kind: { enum: ['a', 'b'] } },
      {
        required: ['kind'],
        allOf: ['a', 'b'].map((kind) => ({
          if: objectOf({ kind: { const: kind } }),
          then: { required: [kind] },
        })),
      },
    ),
    'what is ruled out': { not: { type: ['object', 'string'] } },
  };
  for (const [name, schema] of Object.entries(schemas))
    it(`fits ${name}`, () => expectFitting(schema));

  it('fits each format that is judged', () => {
    const formats =
      'date time date-time duration email hostname ipv4 ipv6 uri uri-reference uri-template url uuid byte regex json-pointer relative-json-pointer';
    for (const format of formats.split(' ')) expectFitting({ ...string, format });
  });

  it('keeps the digits of amounts and of large integers', () => {
    expect(sample({ type: 'number', multipleOf: 0.01, minimum: 0.565 })).to.equal(0.57);
    expect(sample({ ...integer, exclusiveMinimum: 2n ** 60n })).to.equal(2n ** 60n + 1n);
  });

  it('leaves out what the direction withholds', () => {
    const schema = {
      required: ['id', 'pin'],
      allOf: [
        objectOf({ id: { ...integer, readOnly: true }, pin: { ...string, writeOnly: true } }),
      ],
    };
    expect(sample(schema, { direction: 'request' })).to.have.keys('pin');
    expect(sample(schema, { direction: 'response' })).to.have.keys('id');
  });

  it('names its own option to a discriminator', () => {
    const child = (name) => ({ allOf: [ref('Pet'), { required: [name] }] });
    const discriminator = { propertyName: 'kind', mapping: { dog: ref('Dog').$ref } };
    const family = { Cat: child('lives'), Dog: child('tricks') };
    const Pet = objectOf({ kind: string }, { discriminator });
    const union = placeOf({ Pet: { ...Pet, oneOf: [ref('Cat'), ref('Dog')] }, ...family });
    const kinds = SEEDS.map((seed) => sample(union, { seed })).map(
      (pet) => `${pet.kind} ${'lives' in pet}`,
    );
    expect([...new Set(kinds)]).to.have.members(['Cat true', 'dog false']);
    expect(sample(placeOf({ ...family, Pet })).kind).to.equal('Cat');
  });

  it('finds the way out of cycles', () => {
    const schemas = {
      Sum: {
        oneOf: [
          objectOf({ left: ref('Sum'), right: ref('Sum') }, { required: ['left', 'right'] }),
          ref('Leaf'),
        ],
      },
      Leaf: objectOf(
        {
          next: { nullable: true, allOf: [ref('Leaf')] },
          all: { type: 'array', items: ref('Leaf') },
        },
        { required: ['next', 'all'] },
      ),
    };
    const place = placeOf(schemas, '3.0.3');
    for (const seed of SEEDS)
      expect(compileSchema(place)(sample(place, { seed }))).to.equal(undefined);
  });

  it('says where a schema cannot be met', () => {
    const impossible = objectOf(
      { a: { ...string, minLength: 2, maxLength: 1 } },
      { required: ['a'] },
    );
    expect(() => sample(impossible))
      .to.throw('Found no value that fits the schema: "/a" must NOT have more than 1 characters')
      .with.property('code', 'no-sample');
    const endless = placeOf({ A: objectOf({ a: ref('A') }, { required: ['a'] }) });
    expect(() => sample(endless))
      .to.throw()
      .with.property('code', 'no-sample');
  });

  it('fits any schema that is built around a value', () => {
    const around = (value) => {
      if (typeof value === 'string')
        return { ...string, minLength: [...value].length, maxLength: value.length + 2 };
      if (typeof value === 'number') return { type: 'number', minimum: value, maximum: value };
      if (Array.isArray(value))
        return { minItems: value.length, items: value.length > 0 && { anyOf: value.map(around) } };
      if (typeof value !== 'object' || value === null) return { const: value };
      const parts = Object.entries(value).map(([name, part]) =>
        objectOf({ [`_${name}`]: around(part) }, { required: [`_${name}`] }),
      );
      return { allOf: [true, ...parts], maxProperties: parts.length };
    };
    fc.assert(
      fc.property(fc.jsonValue({ maxDepth: 3 }), fc.nat(), (value, seed) => {
        expect(ajv.validate(around(value), sample(around(value), { seed }))).to.equal(true);
      }),
      runs(60),
    );
  });
});
