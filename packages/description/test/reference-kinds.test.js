import { openDescription } from '@specdom/description';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { answering, at, opened, ref, schemaRef } from './support.js';

const withSchemas = (schemas, documents, more) =>
  opened(openApi('3.2.0', { components: { schemas }, ...more }), documents);
const told = (references) =>
  references.map(({ kind, from, to }) => `${kind} ${from.key} ${at(to)}`);
const namesOf = (components) => components.map(({ name }) => name);

describe('the subtypes of a discriminator', () => {
  const discriminator = (mapping) => ({ propertyName: 'kind', mapping });
  const extending = (name) => ({ allOf: [schemaRef(name)] });

  for (const [name, schemas, ...subtypes] of [
    [
      'what extends its schema, but not that schema or an alias of it',
      { Pet: { discriminator: discriminator() }, Alias: schemaRef('Pet'), Cat: extending('Alias') },
      'Cat',
    ],
    [
      'the alternatives that are components',
      {
        Pet: {
          anyOf: [schemaRef('Cat'), {}],
          oneOf: [ref('dog.json')],
          discriminator: discriminator(),
        },
        Cat: {},
        Dog: ref('dog.json'),
      },
      'Dog',
      'Cat',
    ],
    [
      'the alias that an alternative names, and not its target',
      {
        Pet: { oneOf: [schemaRef('Puss')], discriminator: discriminator() },
        Puss: schemaRef('Cat'),
        Cat: {},
      },
      'Puss',
    ],
    [
      'none that its mapping has, or whose name that takes',
      {
        Pet: { discriminator: discriminator({ cat: 'Cat', Dog: 'Cat' }) },
        Cat: extending('Pet'),
        Dog: extending('Pet'),
        Fish: extending('Pet'),
      },
      'Fish',
    ],
    [
      "one that only another's mapping has",
      {
        Pet: { discriminator: discriminator() },
        Other: { discriminator: discriminator({ cat: 'Cat' }) },
        Cat: extending('Pet'),
      },
      'Cat',
    ],
    [
      'none if it is only a property of that name',
      { Pet: { properties: { discriminator: {} } }, Cat: extending('Pet') },
    ],
  ])
    it(`are ${name}`, () => {
      const references = withSchemas(schemas, { 'dog.json': {} }).references();
      const found = references.filter(({ kind }) => kind === 'subtype');
      expect(found.map(({ to }) => to.key)).to.eql(subtypes);
    });

  it('are none in plain JSON Schema, which has no such keyword', () => {
    const $defs = { Pet: { discriminator: {} }, Cat: { allOf: [ref('#/$defs/Pet')] } };
    const description = opened({ $schema: 'https://json-schema.org/draft/2020-12/schema', $defs });
    expect(description.references().map(({ kind }) => kind)).to.eql(['$ref']);
  });

  it('are not its definition', () => {
    const description = withSchemas({ Pet: { discriminator: {} }, Cat: extending('Pet') });
    expect(description.definitionOf(description.find('Pet').at('discriminator'))).to.equal(
      undefined,
    );
  });
});

describe('a mapping', () => {
  it("means a component of the entry by a bare name, and its own file's neighbour by a path", () => {
    const mapping = { cat: 'Cat', dog: './dog.json' };
    const description = withSchemas(
      { Pet: ref('pets/pet.json'), Cat: {} },
      { 'pets/pet.json': { discriminator: { mapping } }, 'pets/dog.json': {} },
    );
    const [cat, dog] = description.references(description.find('Pet').follow());
    expect([at(cat.to), cat.span]).to.eql([
      'api.json#/components/schemas/Cat',
      { start: 0, end: 3 },
    ]);
    expect([dog.to.file, dog.span, dog.to.element.element]).to.eql([
      '/api/pets/dog.json',
      undefined,
      'schema',
    ]);
    expect(description.diagnostics).to.eql([]);
  });

  it('counts in an entry of a shared file that nothing refers to', () => {
    const Spare = { discriminator: { mapping: { a: '#/A' } }, other: { mapping: { b: '#/A' } } };
    const description = withSchemas(
      { A: ref('shared.json#/A') },
      { 'shared.json': { A: {}, Spare } },
    );
    expect(told(description.references(description.documents[1].root))).to.eql([
      'mapping a shared.json#/A',
    ]);
  });
});

describe('a $dynamicRef', () => {
  const schemas = { List: { items: { $dynamicRef: '#item' } }, Item: { $dynamicAnchor: 'item' } };

  it('is a reference to its anchor', () =>
    expect(told(withSchemas(schemas).references())).to.eql([
      '$ref $dynamicRef api.json#/components/schemas/Item',
    ]));

  it('is none in OpenAPI 3.0, or outside a schema', () => {
    const description = opened(openApi('3.0.3', { components: { schemas } }));
    expect(description.references()).to.eql([]);
    expect(withSchemas({}, {}, { 'x-a': { $dynamicRef: '#' } }).references()).to.eql([]);
  });
});

describe('the references at and into a place', () => {
  const description = withSchemas({
    B: { not: schemaRef('A/not'), items: schemaRef('A') },
    A: { not: schemaRef('AB') },
    AB: { not: schemaRef('A-B'), items: schemaRef('Gone') },
    'A-B': { not: schemaRef('B') },
  });
  const keysOf = (references) => references.map(({ from }) => from.keys.slice(2, 4).join('.'));

  it('are in the order of the document, without those of a longer name', () => {
    expect(keysOf(description.references(description.find('A')))).to.eql(['A.not']);
    expect(keysOf(description.references(description.find('B')))).to.eql(['B.not', 'B.items']);
    expect(keysOf(description.usesOf(description.find('A')))).to.eql(['B.not', 'B.items']);
    expect(keysOf(description.references(description.root))).to.eql(
      keysOf(description.references()),
    );
    expect(description.usesOf(description.root)).to.have.lengthOf(5);
  });

  it('give the definition of an object or of its $ref, but not of what is around it', () => {
    const not = description.find('A').child('not');
    const places = [not, not.child('$ref'), not.parent];
    expect(places.map((place) => description.definitionOf(place)?.key)).to.eql([
      'AB',
      'AB',
      undefined,
    ]);
  });

  it('say only what applies', () => {
    const [plain] = description.references();
    expect(plain).to.have.all.keys('kind', 'from', 'to');
    expect(description.followed()[0]).to.have.all.keys('kind', 'from', 'to');
  });
});

describe('a name', () => {
  it('has its span, also as a key, and means the first that has it', () => {
    const description = opened(
      openApi('3.1.1', {
        tags: [{ name: 'rides' }, { name: 'rides' }],
        security: [{ key: [] }],
        paths: {
          '/a': { get: { operationId: 'a', tags: ['rides', 7] }, put: { operationId: 'a' } },
        },
        components: { links: { L: { operationId: 'a' } } },
      }),
    );
    expect(
      description.references().map(({ span, onKey, to }) => [span, onKey, to?.pointer]),
    ).to.eql([
      [{ start: 0, end: 5 }, undefined, '/tags/0'],
      [{ start: 0, end: 3 }, true, undefined],
      [{ start: 0, end: 1 }, undefined, '/paths/~1a/get'],
    ]);
  });

  it("is no tag's if OpenAPI has it in info", () => {
    const root = { info: { tags: [{ name: 'a' }] }, paths: { '/': { get: { tags: ['a'] } } } };
    expect(told(opened(openApi('3.1.1', root)).references())).to.eql(['tag 0 undefined']);
  });

  it('is a reference where AsyncAPI repeats a declared tag', () => {
    const tags = [{ name: 'fleet' }, { name: 'other' }];
    const operations = { go: { tags } };
    const description = opened({ asyncapi: '3.0.0', info: { tags: [tags[0]] }, operations });
    expect(description.references().map(({ from, to }) => [from.pointer, to.pointer])).to.eql([
      ['/operations/go/tags/0/name', '/info/tags/0'],
    ]);
  });

  it("means the entry's in what it takes from another API, and that API's own in the rest", () => {
    const links = { next: { operationId: 'own' } };
    const get = (operationId) => ({
      get: { operationId, tags: ['a'], responses: { 200: { links } } },
    });
    const description = opened(
      openApi('3.1.1', {
        tags: [{ name: 'a' }],
        paths: { '/a': ref('other.json#/paths/~1taken') },
      }),
      {
        'other.json': openApi('3.1.1', {
          tags: [{ name: 'a' }],
          paths: { '/taken': get('taken'), '/own': get('own') },
        }),
      },
    );
    expect(told(description.references(description.documents[1].root))).to.eql([
      'tag 0 api.json#/tags/0',
      'link operationId undefined',
      'tag 0 other.json#/tags/0',
      'link operationId other.json#/paths/~1own/get',
    ]);
  });
});

describe('a text without any $ref', () => {
  for (const [kind, fields] of [
    ['tag', { paths: { '/a': { get: { tags: ['a'] } } } }],
    ['tag', { tags: [{ parent: 'a' }] }],
    ['security', { security: [{ key: [] }] }],
    ['link', { components: { links: { L: { operationId: 'a' } } } }],
    ['$ref', { components: { schemas: { A: { not: { $dynamicRef: '#a' } } } } }],
    ['mapping', { components: { schemas: { A: { discriminator: { defaultMapping: 'A' } } } } }],
  ])
    it(`has a reference of the kind ${kind} in ${JSON.stringify(fields)}`, async () => {
      const description = await openDescription(JSON.stringify(openApi('3.2.0', fields)));
      expect(description.references().map((one) => one.kind)).to.eql([kind]);
    });
});

describe('what a place reaches', () => {
  it('has a Link and a tag, but not what those lead to', () => {
    const description = withSchemas(
      { A: {} },
      {},
      {
        tags: [{ name: 'a', 'x-a': schemaRef('A') }],
        paths: {
          '/a': {
            get: { tags: ['a'], responses: { 200: { links: { b: { operationId: 'b' } } } } },
            put: { operationId: 'b', ...answering(schemaRef('A')) },
          },
        },
      },
    );
    const reached = description.reachedFrom([description.operations()[0].place], () => undefined);
    expect(reached.map(({ kind }) => kind)).to.eql(['tag', 'link']);
  });
});

describe('a component', () => {
  const using = (schema) => ({ paths: { '/a': { get: answering(schema) } } });

  it('is used as a whole if a part of it is', () => {
    const schemas = { A: { not: {}, items: schemaRef('B') }, B: {}, C: {} };
    expect(namesOf(withSchemas(schemas, {}, using(schemaRef('A/not'))).unused())).to.eql(['C']);
  });

  it('is used if the file that it stands for is, unlike an alias of another component', () => {
    const schemas = {
      A: ref('a.json'),
      Twin: ref('a.json'),
      B: {},
      Alias: schemaRef('B'),
      Lost: ref('#/gone'),
    };
    const used = { allOf: [ref('a.json'), schemaRef('B')] };
    expect(namesOf(withSchemas(schemas, { 'a.json': {} }, using(used)).unused())).to.eql([
      'Alias',
      'Lost',
    ]);
  });

  it('is not used by the name of a tag', () => {
    const description = opened({
      asyncapi: '3.0.0',
      components: {
        tags: { Fleet: { name: 'fleet' } },
        messages: { Spare: { tags: [{ name: 'fleet' }] } },
      },
    });
    expect(namesOf(description.unused())).to.eql(['Fleet', 'Spare']);
  });

  for (const [name, root, sections] of [
    [
      'OpenAPI 2.0',
      openApi('2.0', {
        definitions: { A: {} },
        responses: { A: {} },
        securityDefinitions: { A: {} },
        $defs: { A: {} },
      }),
      ['definitions', 'responses', 'securityDefinitions'],
    ],
    [
      'OpenAPI 3',
      openApi('3.1.1', {
        components: { links: { A: {} }, 'x-a': { A: {} } },
        definitions: { A: {} },
      }),
      ['links'],
    ],
    [
      'JSON Schema',
      {
        $schema: 'https://json-schema.org/draft/2020-12/schema',
        $defs: { A: {} },
        definitions: { A: {} },
      },
      ['$defs', 'definitions'],
    ],
  ])
    it(`stands in a section of ${name}`, () =>
      expect(
        opened(root)
          .components()
          .map(({ section }) => section),
      ).to.have.members(sections));

  it('is among the named schemas only if it is a schema, also in another file', () => {
    const description = opened(
      openApi('3.1.1', {
        paths: { '/a': { get: { responses: { 200: ref('fine.json') } } } },
        components: { schemas: { A: {} }, headers: { H: {} } },
        definitions: { Old: {} },
      }),
      {
        'fine.json': answering(ref('shared.json#/Bike')).responses[200],
        'shared.json': { Bike: {} },
      },
    );
    expect(description.schemas().map(({ name, place }) => `${name} ${at(place)}`)).to.eql([
      'A api.json#/components/schemas/A',
      'Old api.json#/definitions/Old',
      'Bike shared.json#/Bike',
    ]);
  });
});
