import { expect } from 'chai';
import { compare } from '@specdom/changes';

const string = { type: 'string' };
const integer = { type: 'integer' };
const object = (properties, ...required) => ({
  type: 'object',
  properties,
  ...(required.length > 0 && { required }),
});
const kind = (...values) => ({ type: 'string', enum: values });
const range = (minimum, maximum) => ({ ...integer, minimum, maximum });

function describing(schema, part, openapi) {
  const content = { 'application/json': { schema } };
  const post =
    part === 'request'
      ? { requestBody: { content }, responses: { 204: { description: 'Done' } } }
      : { responses: { 200: { description: 'Done', content } } };
  return { openapi, info: { title: 'Bikes', version: '1' }, paths: { '/bikes': { post } } };
}

async function alarms(old, now, part, openapi = '3.1.0') {
  const { changes } = await compare(describing(old, part, openapi), describing(now, part, openapi));
  return changes.filter(({ level }) => level !== 'safe');
}

const told = (changes) => changes.map(({ level, message }) => `${level}: ${message}`);

describe('a schema that is written in another way', () => {
  const payment = object({ kind: kind('card', 'bank'), last4: string, iban: string }, 'kind');
  const card = object({ kind: kind('card'), last4: string }, 'kind');
  const bank = object({ kind: kind('bank'), iban: string }, 'kind');
  const tagged = (...values) => object({ kind: kind(...values), id: string }, 'kind');

  const SAME = {
    'properties in an allOf': [
      object({ a: string, b: integer }, 'a'),
      { allOf: [object({ a: string }), object({ b: integer }), { required: ['a'] }] },
    ],
    'a common property in each option': [
      {
        ...object({ id: string }),
        oneOf: [object({ kind: kind('a') }, 'kind'), object({ kind: kind('b') }, 'kind')],
      },
      { oneOf: [tagged('a'), tagged('b')] },
    ],
    'an option for each value of a property': [payment, { oneOf: [card, bank] }],
    'values that are shared out anew': [
      { oneOf: [tagged('a', 'b'), tagged('c')] },
      { oneOf: [tagged('a'), tagged('b', 'c')] },
    ],
    'an option for each type of a property': [
      object({ id: { type: ['string', 'integer'] } }, 'id'),
      { oneOf: [object({ id: string }, 'id'), object({ id: integer }, 'id')] },
    ],
    'an option for true and one for false': [
      object({ ok: { type: 'boolean' } }, 'ok'),
      { oneOf: [true, false].map((ok) => object({ ok: { const: ok } }, 'ok')) },
    ],
    'an option for each property': [
      object({ a: string, b: integer }),
      { anyOf: [object({ a: string }), object({ b: integer })] },
    ],
    'an option for each requirement': [
      { ...object({ a: string, b: string }), anyOf: [{ required: ['a'] }, { required: ['b'] }] },
      { anyOf: ['b', 'a'].map((name) => object({ a: string, b: string }, name)) },
    ],
    'a default in a choice with null': [
      { type: ['integer', 'null'], default: 1 },
      { anyOf: [{ ...integer, default: 1 }, { type: 'null' }] },
    ],
    'a default of null': [
      { type: ['string', 'null'], default: null },
      { type: ['string', 'null'] },
    ],
    wrappers: [payment, { allOf: [{ oneOf: [{ anyOf: [payment] }] }] }],
    'a constant for each value': [kind('a', 'b'), { oneOf: [{ const: 'b' }, { const: 'a' }] }],
    'a range as a list': [range(1, 3), { enum: [1, 2, 3] }],
    'a range in two parts': [range(0, 9), { oneOf: [range(0, 4), range(5, 9)] }],
    'a format that the bounds imply': [range(0, 600), { ...range(0, 600), format: 'int32' }],
    '"nullable" beside a choice': [
      { ...string, nullable: true },
      { anyOf: [string, kind('a')], nullable: true },
      '3.0.3',
    ],
  };
  for (const [name, [one, other, version]] of Object.entries(SAME))
    it(`gives no alarm for ${name}`, async () => {
      for (const part of ['request', 'response']) {
        expect(told(await alarms(one, other, part, version)), part).to.eql([]);
        expect(told(await alarms(other, one, part, version)), `${part}, undone`).to.eql([]);
      }
    });

  it('finds a value that a split has lost', async () => {
    const changes = await alarms(
      tagged('a', 'b', 'c'),
      { oneOf: [tagged('a'), tagged('b')] },
      'request',
    );
    expect(told(changes)).to.eql(['breaking: "kind" in the request body may no longer be "c"']);
    expect(changes[0].example).to.include({ kind: 'c' });
  });

  it('finds a property that a split has lost, once', async () => {
    const old = { ...payment, properties: { ...payment.properties, note: string } };
    expect(told(await alarms(old, { oneOf: [card, bank] }, 'response'))).to.eql([
      'breaking: The response 200 no longer has the property "note"',
    ]);
  });

  it('finds a moved property that a closed option refuses', async () => {
    const now = { oneOf: [{ ...card, additionalProperties: false }, bank] };
    const changes = await alarms(payment, now, 'request');
    expect(changes.find(({ code }) => code === 'property-removed').example).to.have.keys(
      'kind',
      'iban',
    );
  });

  it('finds a property that one of two options has lost', async () => {
    const now = { oneOf: [object({ kind: kind('a') }, 'kind'), tagged('b')] };
    expect(told(await alarms({ oneOf: [tagged('a'), tagged('b')] }, now, 'response'))).to.eql([
      'breaking: The response 200 no longer has the property "id"',
    ]);
  });

  it('says that only an option requires a property', async () => {
    const limits = { depth: integer, nodes: integer };
    const now = { anyOf: Object.keys(limits).map((name) => object(limits, name)) };
    expect(told(await alarms(object(limits), now, 'request'))).to.eql([
      'breaking: An option of the request body now requires "depth"',
    ]);
  });

  it('lets an option drop a default that is its only value', async () => {
    const old = object({ kind: { ...kind('a', 'b'), default: 'a' }, id: string }, 'kind');
    expect(await alarms(old, { oneOf: [tagged('a'), tagged('b')] }, 'request')).to.eql([]);
  });

  it('places a removed property in the part that had it', async () => {
    const parts = (last) => ({ allOf: [object({ id: string }), object(last)] });
    const [change] = await alarms(parts({ a: string, b: string }), parts({ a: string }), 'request');
    expect(change.new.pointer).to.match(/allOf\/1\/properties$/);
  });

  it('makes one change of the properties that go with a replaced component', async () => {
    const schemas = {
      Full: object({ id: string, a: string, b: string }),
      Mini: object({ id: string }),
    };
    const using = (name) => ({
      ...describing({ $ref: `#/components/schemas/${name}` }, 'response', '3.1.0'),
      components: { schemas },
    });
    const { changes } = await compare(using('Full'), using('Mini'));
    expect(told(changes)).to.eql([
      'breaking: The response 200 no longer has the properties "a" and "b"',
    ]);
    expect(changes[0]).to.have.property('example');
  });

  it('reads an exclusive bound that is written as in the other version', async () => {
    const positive = { type: 'number', exclusiveMinimum: 0 };
    const outdated = { type: 'number', minimum: 0, exclusiveMinimum: true };
    expect(await alarms(positive, outdated, 'request')).to.eql([]);
    const [change] = await alarms({ type: 'number', minimum: 0 }, outdated, 'request');
    expect(change).to.include({ level: 'breaking', example: 0 });
  });

  it('says why a "nullable" that is left standing allows no null', async () => {
    const [old, now] = ['3.0.3', '3.1.0'].map((version) =>
      describing({ ...string, nullable: true }, 'request', version),
    );
    expect(told((await compare(old, now)).changes)).to.eql([
      'breaking: The request body may no longer be null, as "nullable" has no effect there',
    ]);
  });

  it('knows the range of "int64"', async () => {
    const texts = ['', ', format: int64'].map((format) =>
      JSON.stringify(describing('SCHEMA', 'request', '3.1.0')).replace(
        '"SCHEMA"',
        `{ type: integer, minimum: 0, maximum: 9223372036854775807${format} }`,
      ),
    );
    const [old, now] = texts.map((text) => new TextEncoder().encode(`---\n${text}`));
    expect((await compare(old, now)).breaking).to.equal(false);
  });

  it('ignores the content of a response that can have none', async () => {
    const [old, now] = [1, 2].map(() => describing(string, 'request', '3.1.0'));
    old.paths['/bikes'].post.responses[204].content = { 'application/json': {} };
    expect((await compare(old, now)).changes).to.eql([]);
  });

  it('compares a failure that is no longer named with the default response', async () => {
    const failure = (schema) => ({
      description: 'Failed',
      content: { 'application/json': { schema } },
    });
    const [old, same, other] = [
      { 400: failure(string) },
      { default: failure(string) },
      { default: failure(integer) },
    ].map((responses) => {
      const description = describing(string, 'response', '3.1.0');
      Object.assign(description.paths['/bikes'].post.responses, responses);
      return description;
    });
    expect((await compare(old, same)).breaking).to.equal(false);
    expect((await compare(old, other)).changes[0]).to.include({
      level: 'breaking',
      code: 'type-changed',
    });
  });

  it('sees an overlap only where a value fits two options', async () => {
    const wider = (one) => ({ ...one, properties: { ...one.properties, note: string } });
    const cash = object({ kind: kind('cash') }, 'kind');
    const old = { oneOf: [card, bank] };
    expect(await alarms(old, { oneOf: [wider(card), bank, wider(cash)] }, 'request')).to.eql([]);
    const [change] = await alarms(old, { oneOf: [card, bank, { type: 'object' }] }, 'request');
    expect(change).to.include({ code: 'options-overlap' });
  });

  it('makes one change of new constants, wherever they are used', async () => {
    const Size = { $ref: '#/components/schemas/Size' };
    const body = object({ a: Size, b: { oneOf: [{ type: 'null' }, Size] } });
    const [old, now] = [string, { oneOf: [{ const: 'S' }, { const: 'L' }] }].map((schema) => ({
      ...describing(body, 'request', '3.1.0'),
      components: { schemas: { Size: schema } },
    }));
    const { changes } = await compare(old, now);
    expect(changes.map((one) => one.new.pointer)).to.eql(['/components/schemas/Size/oneOf']);
  });

  it('lets a new discriminator name what already tells the options apart', async () => {
    const plain = { oneOf: [card, bank] };
    const named = { ...plain, discriminator: { propertyName: 'kind' } };
    expect(await alarms(plain, named, 'request')).to.eql([]);
    expect(await alarms(plain, named, 'response')).to.eql([]);
  });

  it('tells a property that no value fits from one that is gone', async () => {
    const versioned = (version) => ({
      allOf: [object({ version }), { additionalProperties: string }],
    });
    expect(told(await alarms(versioned(string), versioned(integer), 'response'))).to.eql([
      'breaking: The response 200 no longer allows any value of the property "version"',
    ]);
  });

  it('names a new scope among many that stay', async () => {
    const [old, now] = ['abcdef', 'abcdefg'].map((scopes) => ({
      ...describing(string, 'request', '3.1.0'),
      security: [{ login: [...scopes] }],
      components: { securitySchemes: { login: { type: 'http', scheme: 'bearer' } } },
    }));
    expect((await compare(old, now)).changes[0].message).to.include('"g"');
  });

  it('finds a gap between two ranges', async () => {
    const [change] = await alarms(range(0, 9), { oneOf: [range(0, 4), range(6, 9)] }, 'request');
    expect(change).to.include({ level: 'breaking', example: 5 });
  });

  it('finds a format that is tighter than the bounds', async () => {
    const wide = range(0, 2 ** 31);
    const [change] = await alarms(wide, { ...wide, format: 'int32' }, 'request');
    expect(change).to.include({ level: 'breaking', code: 'format-changed' });
  });

  it('calls a split that it cannot decide risky', async () => {
    const parts = [
      { ...string, maxLength: 5 },
      { ...string, minLength: 6 },
    ];
    for (const [old, now] of [
      [string, { anyOf: parts }],
      [object({ a: string }, 'a'), { anyOf: parts.map((a) => object({ a }, 'a')) }],
    ])
      expect((await alarms(old, now, 'request')).map(({ level }) => level)).to.eql(['risky']);
  });
});
