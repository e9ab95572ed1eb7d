import { places, Shapes } from '@specdom/values/internal';
import {
  expectMisfits,
  expectVerdicts,
  FOLLOWING_MAPPINGS,
  judges,
  placeOf,
  ref,
} from './support.js';

const request = (schemas, cases, version = '3.0.3') =>
  expectMisfits(version, schemas, cases, { direction: 'request' });

const WithId = { properties: { id: { readOnly: true }, name: {} } };
const NeedsId = { required: ['id', 'name'] };
const usual = [[{ name: 1 }], [{}, '/name is required'], [{ name: 1, id: 1 }, '/id is read-only']];

describe('readOnly and writeOnly across composition', () => {
  const forms = {
    'required beside allOf': { ...NeedsId, allOf: [ref('WithId')] },
    'required in a shared schema': { ...WithId, allOf: [ref('NeedsId')] },
    'both in shared schemas': { allOf: [ref('NeedsId'), ref('WithId')] },
    'required two references away': { allOf: [ref('Further'), ref('WithId')] },
    'a nullable schema': { nullable: true, allOf: [ref('NeedsId'), ref('WithId')] },
    'the flag behind allOf': { ...NeedsId, properties: { id: { allOf: [ref('Id')] } } },
    'the flag two references away': { ...NeedsId, properties: { id: ref('Key') } },
  };
  const shared = { WithId, NeedsId, Further: { allOf: [ref('NeedsId')] } };
  for (const [name, A] of Object.entries(forms))
    it(`holds for ${name}`, () =>
      request({ A, ...shared, Key: ref('Id'), Id: { readOnly: true } }, usual));

  it('holds beside $ref, and for a reference or null', async () => {
    await request({ A: { ...ref('WithId'), ...NeedsId }, WithId }, usual, '3.1.0');
    const id = { anyOf: [{ readOnly: true }, { type: 'null' }] };
    await request({ A: { ...NeedsId, properties: { id } } }, usual, '3.1.0');
  });

  it('holds in the parts of a value', () =>
    request(
      {
        A: { allOf: [ref('Needs'), { properties: { list: { items: ref('WithId') } } }] },
        Needs: { properties: { list: { items: ref('NeedsId') } } },
        WithId,
        NeedsId,
      },
      [[{ list: [{ name: 1 }] }], [{ list: [{}] }, '/list/0/name is required']],
    ));

  it('leaves a shared schema strict in its other places', () =>
    request(
      { A: { properties: { a: forms['both in shared schemas'], b: ref('NeedsId') } }, ...shared },
      [[{ a: { name: 1 } }], [{ b: { name: 1 } }, '/b/id is required']],
    ));

  it('holds for what an option requires', () =>
    request({ A: { ...WithId, oneOf: [{ required: ['id'] }, { required: ['name'] }] } }, [
      [{}],
      [{ name: 1 }],
    ]));

  it('holds for the subtype that a discriminator chooses', () =>
    request(
      {
        A: { ...WithId, oneOf: [ref('NeedsId')], discriminator: { propertyName: 'kind' } },
        NeedsId,
      },
      [[{ kind: 'NeedsId', name: 1 }], [{ kind: 'NeedsId' }, '/name is required']],
    ));

  it('requires a property of the options that do not withhold it', () =>
    request(
      {
        A: {
          required: ['id'],
          oneOf: [{ ...WithId, required: ['name'] }, { required: ['other'] }],
        },
      },
      [[{ name: 1 }], [{ other: 1, id: 1 }], [{ other: 1 }, '/id is required']],
    ));

  it('reads what `not` rules out as it is written', () =>
    request({ A: { ...WithId, not: { required: ['id', 'name'] } } }, [[{ name: 1 }]]));

  it('ends on schemas that contain themselves', () =>
    request(
      {
        A: { allOf: [ref('Tree'), ref('Flagged')] },
        Tree: { required: ['id'], properties: { next: ref('Tree') } },
        Flagged: { properties: { id: { readOnly: true }, next: ref('Flagged') } },
      },
      [[{ next: { next: {} } }], [{ next: { id: 1 } }, '/next/id is read-only']],
    ));

  it('holds for writeOnly in a response', () =>
    expectMisfits(
      '3.1.0',
      { A: { required: ['pin'], allOf: [{ properties: { pin: { writeOnly: true } } }] } },
      [[{}], [{ pin: 1 }, '/pin is write-only']],
      { direction: 'response' },
    ));
});

describe('readOnly under each keyword that holds a schema', () => {
  const Item = { ...WithId, ...NeedsId };
  for (const [schema, around, pointer] of [
    [{ patternProperties: { '^a': Item } }, (a) => ({ a }), '/a'],
    [{ additionalProperties: Item }, (a) => ({ a }), '/a'],
    [{ unevaluatedProperties: Item }, (a) => ({ a }), '/a'],
    [{ type: 'array', items: Item }, (item) => [item], '/0'],
    [{ prefixItems: [true, Item] }, (item) => [0, item], '/1'],
    [{ unevaluatedItems: Item }, (item) => [item], '/0'],
    [{ type: 'object', if: true, then: Item }, (value) => value, ''],
    [{ type: ['object', 'null'], if: false, else: Item }, (value) => value, ''],
    [{ dependentSchemas: { name: Item, other: true } }, (value) => value, ''],
    [{ dependencies: { name: Item } }, (value) => value, ''],
    [{ anyOf: [Item] }, (value) => value, ''],
  ])
    judges(
      `holds under ${Object.keys(schema).at(-1)}`,
      schema,
      [[around({ name: 1 })], [around({ name: 1, id: 1 }), `${pointer}/id is read-only`]],
      { direction: 'request' },
    );

  judges(
    'holds under contains',
    { contains: Item },
    [[[{ name: 1 }]], [[{ name: 1, id: 1 }], 'must contain at least 1 valid item(s)']],
    { direction: 'request' },
  );

  judges(
    'lifts a dependency on the property, and no other',
    { ...WithId, dependentRequired: { a: ['id', 'name'] }, dependentSchemas: { b: false } },
    [[{ a: 1, name: 1 }], [{ a: 1 }, '/name is required'], [{ b: 1 }, 'boolean schema is false']],
    { direction: 'request' },
  );

  judges(
    'lifts a requirement in a leading item, where another part has the flag',
    { prefixItems: [NeedsId], allOf: [{ prefixItems: [WithId] }] },
    [[[{ name: 1 }]], [[{}], '/0/name is required']],
    { direction: 'request' },
  );

  judges('means nothing without a direction', Item, [
    [{ id: 1, name: 1 }],
    [{ name: 1 }, '/id is required'],
  ]);

  it('is neither required nor forbidden in a value of either direction', () => {
    const A = {
      required: ['id', 'pin', 'name'],
      properties: { id: { readOnly: true }, pin: { writeOnly: true } },
    };
    const shape = new Shapes(places, { direction: 'either' }).of(placeOf({ A }));
    expectVerdicts(
      (value) => shape.misfitOf(value),
      [[{ name: 1 }], [{ name: 1, id: 1, pin: 1 }], [{}, '/name is required']],
    );
  });
});

describe('readOnly and oneOf', () => {
  const [both, tooMany] = [{ name: 1, other: 1 }, 'must match exactly one schema in oneOf'];
  const other = { required: ['other'] };
  for (const [title, option] of Object.entries({
    'another requirement': { required: ['id', 'name'] },
    properties: { required: ['id'], properties: { name: {} } },
    allOf: { required: ['id'], allOf: [{ required: ['name'] }] },
    $ref: { required: ['id'], ...ref('Named') },
    'no requirement': { minProperties: 2 },
    'no keyword': true,
  }))
    it(`still exclude each other where an option has ${title}`, () =>
      request(
        { A: { ...WithId, oneOf: [option, other] }, Named: { required: ['name'] } },
        [[both, tooMany]],
        '3.1.0',
      ));

  it('still ask for some option where one is left without requirements', () =>
    request({ A: { ...WithId, oneOf: [{ required: ['id'], maxProperties: 0 }, other] } }, [
      [{}],
      [{ name: 1 }, 'must match a schema in anyOf'],
    ]));

  it('require a property unless an option within an option withholds it', () =>
    request(
      {
        A: {
          required: ['id'],
          anyOf: [{ required: ['kind'], anyOf: [{ ...WithId, required: ['name'] }, other] }],
        },
      },
      [
        [{ kind: 1, name: 1 }],
        [{ kind: 1, other: 1 }, '/id is required'],
        [{ kind: 1, other: 1, id: 1 }],
      ],
    ));

  it('require a property of a value that takes the other choice of two', () =>
    request(
      { A: { required: ['id'], oneOf: [{ ...WithId, required: ['name'] }, other], anyOf: [{}] } },
      [[{ name: 1 }], [{ other: 1 }, '/id is required']],
    ));

  for (const keyword of ['oneOf', 'anyOf'])
    it(`hold in the subtype that a discriminator chooses by ${keyword}, and not in its siblings`, () =>
      request(
        {
          A: {
            [keyword]: [ref('Flagged'), ref('NeedsId')],
            discriminator: { propertyName: 'kind' },
          },
          Flagged: { ...WithId, ...NeedsId },
          NeedsId,
        },
        [
          [{ kind: 'Flagged', name: 1 }],
          [{ kind: 'NeedsId', name: 1, id: 1 }],
          [{ kind: 'NeedsId', name: 1 }, '/id is required'],
        ],
      ));

  it('still exclude each other beside a discriminator', () =>
    request(
      {
        A: {
          ...WithId,
          oneOf: [{ required: ['id'] }, other],
          discriminator: { propertyName: 'kind' },
        },
      },
      [[{}], [{ other: 1 }, tooMany]],
    ));

  it('hold in the subtype that only a mapping names', () =>
    expectMisfits(
      '3.1.0',
      {
        A: {
          ...WithId,
          discriminator: { propertyName: 'kind', mapping: { a: 'Open', b: 'NeedsId' } },
        },
        Open: {},
        NeedsId,
      },
      [[{ kind: 'a' }], [{ kind: 'b', name: 1 }], [{ kind: 'b' }, '/name is required']],
      { direction: 'request', ...FOLLOWING_MAPPINGS },
    ));
});

describe('readOnly far below a shared schema', () => {
  const nested = (depth, inner, wrap) =>
    depth === 0 ? inner : wrap(nested(depth - 1, inner, wrap));
  const under = (depth, schema) => nested(depth, schema, (a) => ({ properties: { a } }));
  const inside = (depth, schema) => nested(depth, schema, (items) => ({ items }));

  it('lifts a requirement down to the sixth level of properties', async () => {
    const schemas = (depth) => ({
      A: { allOf: [ref('B'), under(depth, WithId)] },
      B: under(depth, NeedsId),
    });
    const value = (depth) => nested(depth, { name: 1 }, (a) => ({ a }));
    await request(schemas(6), [[value(6)]]);
    await request(schemas(7), [[value(7), '/a/a/a/a/a/a/a/id is required']]);
  });

  it('lifts a requirement down to the sixth level of items', async () => {
    const schemas = (depth) => ({
      A: { allOf: [ref('B'), inside(depth, WithId)] },
      B: inside(depth, NeedsId),
    });
    const value = (depth) => nested(depth, { name: 1 }, (item) => [item]);
    await request(schemas(6), [[value(6)]]);
    await request(schemas(7), [[value(7), '/0/0/0/0/0/0/0/id is required']]);
  });

  it('lifts a requirement at any depth of the value', () =>
    request({ A: under(8, { allOf: [ref('NeedsId'), WithId] }), NeedsId }, [
      [nested(8, { name: 1 }, (a) => ({ a }))],
    ]));
});
