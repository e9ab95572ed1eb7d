import { refract, toValue } from '@specdom/core';
import { OpenApi3_0Element } from '@specdom/ns-openapi-3-0';
import { ValExp, ValExpError } from '@specdom/values';
import { expect } from 'chai';
import { failure, openApi } from '../../../config/test-support.js';

const age = { name: 'age', required: true, schema: { type: 'integer', minimum: 0, maximum: 120 } };

function faultOf(schema, value) {
  const valexp = new ValExp({ name: 'p', schema });
  return valexp.test(value) ? 'fits' : `${valexp.error.valExpCode} ${valexp.error.valExpName}`;
}

describe('ValExp', () => {
  it('keeps the error of the last test', () => {
    const valexp = new ValExp(age);
    expect(valexp.error).to.equal(null);
    expect(valexp.test(121)).to.equal(false);
    expect(valexp.error).to.be.instanceOf(ValExpError).and.include({
      valExpName: 'age',
      valExpCode: 'ERR_VALUE_INTEGER_MAXIMUM',
      message: 'The `age` must be less than or equal to 120.',
    });
    expect([valexp.test(120), valexp.error]).to.deep.equal([true, null]);
  });

  it('refuses undefined only where the parameter is required', () => {
    expect(
      [true, false].map((required) => new ValExp({ ...age, required }).test(undefined)),
    ).to.deep.equal([false, true]);
  });

  it('speaks Japanese by option or by environment', () => {
    const messageOf = (valexp) => (valexp.test(121), valexp.error.message);
    const japanese = '`age` は 120 以下でなければいけません。';
    expect(messageOf(new ValExp(age, { lang: 'ja' }))).to.equal(japanese);
    process.env.NODE_OAS_VALEXP_LANG = 'ja';
    try {
      expect(messageOf(new ValExp(age))).to.equal(japanese);
      expect(messageOf(new ValExp(age, { lang: 'en' }))).to.match(/^The/);
    } finally {
      delete process.env.NODE_OAS_VALEXP_LANG;
    }
  });

  it('applies defaults to a copy', () => {
    const items = { type: 'object', properties: { size: { type: 'string', default: 'M' } } };
    const input = [{}, { size: 'S' }];
    const result = new ValExp({ name: 'bikes', schema: { type: 'array', items } }).exec(input);
    expect(result[0]).to.deep.equal([{ size: 'M' }, { size: 'S' }]);
    expect(result.input)
      .to.equal(input)
      .and.deep.equal([{}, { size: 'S' }]);
    expect(new ValExp(age).exec('x')).to.equal(null);
  });

  it('keeps __proto__ as data', () => {
    const [copy] = new ValExp({ name: 'p', schema: { type: 'object' } }).exec(
      JSON.parse('{"__proto__":{"a":1}}'),
    );
    expect([Object.keys(copy), copy.a]).to.deep.equal([['__proto__'], undefined]);
  });

  it('gives its source', () => {
    const valexp = new ValExp({ name: 'age', schema: { type: 'integer' } });
    expect(String(valexp))
      .to.equal(valexp.source)
      .and.equal('{"name":"age","required":false,"schema":{"type":"integer"}}');
  });

  it('gives the source of a RegExp, of null, of a list and of a schema inside itself', () => {
    const schema = {
      type: 'object',
      enum: [{}, null],
      nullable: true,
      properties: { id: { type: 'string', pattern: /^a/i } },
    };
    schema.properties.next = schema;
    expect(JSON.parse(new ValExp({ name: 'p', schema }).source).schema).to.deep.equal({
      ...schema,
      properties: { id: { type: 'string', pattern: '^a' }, next: {} },
    });
  });

  it('gives a copy of the default for no value', () => {
    const valexp = new ValExp({ name: 'p', schema: { type: 'object', default: { a: [1] } } });
    const [first] = valexp.exec();
    first.a[0] = 2;
    delete first.a;
    expect([...valexp.exec()]).to.deep.equal([{ a: [1] }]);
  });

  it('copies a value that contains itself, and keeps objects of other classes', () => {
    const input = { at: new Date(0) };
    input.self = input;
    const [copy] = new ValExp({ name: 'p', schema: { type: 'object' } }).exec(input);
    expect([copy === input, copy.self === copy, copy.at === input.at]).to.deep.equal([
      false,
      true,
      true,
    ]);
  });

  it('takes a RegExp with its flags, and has no state from it', () => {
    const valexp = new ValExp({ name: 'p', schema: { type: 'string', pattern: /^a/gi } });
    expect(['Ab', 'Ab', 'b'].map((text) => valexp.test(text))).to.deep.equal([true, true, false]);
  });

  for (const [schema, value, expected] of [
    [{ type: 'string', format: 'date' }, '2020-02-29', 'fits'],
    [{ type: 'string', format: 'date' }, '2021-02-29', 'ERR_VALUE_FORMAT_STRING p'],
    [{ type: 'string', format: 'date-time' }, '2021-04-31T00:00:00Z', 'ERR_VALUE_FORMAT_STRING p'],
    [{ type: 'string' }, null, 'ERR_VALUE_STRING_TYPE p'],
    [{ type: 'string', nullable: true }, null, 'fits'],
    [{ type: 'string', pattern: '^\\d\\-\\d$' }, '1-2', 'fits'],
    [{ type: 'integer', format: 'int32' }, 2 ** 31, 'ERR_VALUE_FORMAT_INTEGER p'],
    [
      { type: 'number', minimum: 1, exclusiveMinimum: true },
      1,
      'ERR_VALUE_NUMBER_EXCLUSIVE_MINIMUM p',
    ],
    [{ type: 'number', multipleOf: 0.1 }, 0.3, 'fits'],
    [
      { type: 'array', items: { type: 'object', properties: { a: { type: 'boolean' } } } },
      [{}, { a: 1 }],
      'ERR_VALUE_BOOLEAN_TYPE p[1].a',
    ],
    [{ oneOf: [{ type: 'integer' }, { type: 'number' }] }, 1, 'ERR_VALUE_ONE_OF p'],
  ]) {
    it(`says ${expected} of ${JSON.stringify(value)} under ${JSON.stringify(schema)}`, () =>
      expect(faultOf(schema, value)).to.equal(expected));
  }

  it('throws for a faulty parameter, and names the part', async () => {
    const error = await failure(
      () => new ValExp({ name: 'p', schema: { type: 'array', items: { type: 'text' } } }),
    );
    expect(error).to.include({
      valExpName: 'parameter.schema.items.type',
      valExpCode: 'ERR_SCHEMA_TYPE',
    });
  });

  it('takes an element, with references into its document', () => {
    const root = OpenApi3_0Element.refract(
      openApi('3.0.3', {
        components: {
          parameters: {
            Age: { name: 'age', in: 'query', schema: { $ref: '#/components/schemas/Age' } },
          },
          schemas: { Age: age.schema },
        },
      }),
    );
    const before = toValue(root);
    for (const element of [
      root.components.parameters.get('Age'),
      refract({ $ref: '#/components/parameters/Age' }),
    ])
      expect([5, 500].map((value) => new ValExp(element, { root }).test(value))).to.deep.equal([
        true,
        false,
      ]);
    expect(toValue(root)).to.deep.equal(before);
  });

  it('takes a parameter of OpenAPI 2', () => {
    const valexp = new ValExp({
      name: 'ids',
      in: 'query',
      required: true,
      type: 'array',
      items: { type: 'integer' },
    });
    expect([[1], ['a'], undefined].map((value) => valexp.test(value))).to.deep.equal([
      true,
      false,
      false,
    ]);
  });
});
