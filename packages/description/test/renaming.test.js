import { openDescription } from '@specdom/description';
import { expect } from 'chai';
import { failure, openApi } from '../../../config/test-support.js';
import { answering, at, opened, ref, schemaRef, valueOf } from './support.js';

const withSchemas = (schemas, more) => openApi('3.1.1', { components: { schemas }, ...more });
const textsOf = ({ documents }) => documents.map(({ root }) => JSON.stringify(valueOf(root)));

describe('find', () => {
  const description = opened(
    openApi('3.1.1', {
      tags: [{ name: 'rides' }, { name: 'both' }, {}],
      servers: [{ url: '/' }],
      paths: {
        '/a': { get: { operationId: 'list', ...answering(ref('Bike.YML')) } },
        '/b': { get: { operationId: 'twin' }, put: { operationId: 'twin' } },
      },
      components: { schemas: { both: {}, 'a.json': {} } },
      channels: { news: { messages: { m: {} } } },
    }),
    { 'Bike.YML': {} },
  );

  for (const [name, place] of [
    ['list', 'api.json#/paths/~1a/get'],
    ['operations/list', 'api.json#/paths/~1a/get'],
    ['rides', 'api.json#/tags/0'],
    ['tags/both', 'api.json#/tags/1'],
    ['schemas/both', 'api.json#/components/schemas/both'],
    ['a.json', 'api.json#/components/schemas/a.json'],
    ['Bike', 'Bike.YML#'],
    ['schemas/Bike', 'Bike.YML#'],
    ['Bike.YML', 'Bike.YML#'],
    ['#/info', 'api.json#/info'],
  ])
    it(`takes ${name}`, () => expect(at(description.find(name))).to.equal(place));

  for (const [name, message] of [
    ['both', /^"both" names several things: write schemas\/both or tags\/both$/],
    ['twin', /^"twin" names several things: write \S+#\/paths\/~1b\/get or \S+#\/paths\/~1b\/put$/],
    ['other.json', /^Cannot find "other.json": that file is no part of the description$/],
    ['#/gone', /^Cannot find "#\/gone": .*gone/],
    ...['0', 'news', 'news/m', 'old/schemas/Bike', 'Bischemas/ke', 'b.json.bak'].map((one) => [
      one,
      /^No component, operation, tag, workflow or step is named "/,
    ]),
  ])
    it(`refuses ${name}`, () => expect(() => description.find(name)).to.throw(message));
});

describe('a rename', () => {
  const linking = (operationId) => ({ 200: { links: { next: { operationId } } } });
  const sharing = (shared, used = 'A') => [
    withSchemas({ S: ref(`shared.json#/${used}`) }),
    { 'shared.json': shared },
  ];
  const inFile = (key, id) => [
    openApi('3.1.1', { paths: { '/a': { get: ref(`all.json#/${key}`) } } }),
    { 'all.json': { [key]: { operationId: id, responses: linking(id) } } },
  ];

  // Each row makes the documents for a name. After the rename they are those for the new name.
  for (const [title, what, documentsFor] of [
    [
      'each step of a pointer that names it, and no other of that text',
      'Old',
      (name) => [
        withSchemas({
          [name]: { properties: { Old: {}, self: schemaRef(name) } },
          B: { not: schemaRef(`${name}/properties/Old`), $defs: { Old: {} } },
          C: schemaRef('B/$defs/Old'),
        }),
      ],
    ],
    [
      'a pointer that passes it twice',
      'shared.json#/Old',
      (name) => sharing({ [name]: { back: ref('#') } }, `${name}/back/${name}`),
    ],
    [
      'no reference by an anchor or an id of that text',
      'Old',
      (name) => [
        withSchemas({
          [name]: { $anchor: 'Old' },
          B: { $id: 'https://example.com/Old' },
          C: { allOf: [ref('#Old'), ref('https://example.com/Old')] },
        }),
      ],
    ],
    ...['$defs', 'definitions'].map((section) => [
      `an entry of a schema's ${section}`,
      `#/components/schemas/A/${section}/Old`,
      (name) => [
        withSchemas({ A: { [section]: { [name]: {} }, not: schemaRef(`A/${section}/${name}`) } }),
      ],
    ]),
    [
      'an entry of an extension',
      '#/x-shared/Old',
      (name) => [withSchemas({ A: ref(`#/x-shared/${name}`) }, { 'x-shared': { [name]: {} } })],
    ],
    [
      "a component of another API's document",
      'shared.json#/components/schemas/Old',
      (name) => sharing(withSchemas({ [name]: {} }), `components/schemas/${name}`),
    ],
    ['the key of an operation, if that is spelt', 'all.json#/Old', (name) => inFile(name, 'Old')],
    ['the id of an operation, if that is spelt', 'Old', (name) => inFile('Old', name)],
    ['the id of an operation, after its kind', 'operations/Old', (name) => inFile('key', name)],
    [
      'the id of an operation, by its place',
      (description) => description.operations()[0].written,
      (name) => inFile('Old', name),
    ],
    [
      'the id of an operation, by the place of that id',
      'all.json#/Old/operationId',
      (name) => inFile('Old', name),
    ],
    [
      'an id, but no pointer to its operation',
      'Old',
      (name) => [
        openApi('3.1.1', {
          paths: { '/a': { get: { operationId: name } } },
          components: {
            links: { A: { operationRef: '#/paths/~1a/get' }, B: { operationId: name } },
          },
          'x-tagGroups': [{ tags: ['Old'] }],
        }),
      ],
    ],
    [
      'a tag, in its groups and as a parent',
      'Old',
      (name) => [
        openApi('3.2.0', {
          tags: [{ name }, { name: 'Older', parent: name }],
          'x-tagGroups': [{ name: 'Old', tags: ['Older', name] }],
        }),
      ],
    ],
    [
      'a repeated tag, and none of the uses of the first',
      '#/tags/1',
      (name) => [
        openApi('3.1.1', { tags: [{ name: 'Old' }, { name }], 'x-tagGroups': [{ tags: ['Old'] }] }),
      ],
    ],
    [
      "the key of a tag among AsyncAPI's components, and not its name",
      'tags/Old',
      (name) => [
        {
          asyncapi: '3.0.0',
          info: { tags: [ref(`#/components/tags/${name}`)] },
          operations: { go: { tags: [{ name: 'fleet' }] } },
          components: { tags: { [name]: { name: 'fleet' } } },
        },
      ],
    ],
  ])
    it(`changes ${title}`, () => {
      const description = opened(...documentsFor('Old'));
      description.rename(typeof what === 'string' ? what : what(description), 'New');
      expect(textsOf(description)).to.eql(textsOf(opened(...documentsFor('New'))));
    });

  for (const [key, renamed] of [
    ['404', 'Gone'],
    ["'404'", "'Gone'"],
  ])
    it(`writes the key ${key} as ${renamed}`, async () => {
      const textWith = (name) => `openapi: 3.1.1\ncomponents:\n  responses:\n    ${name}: {}\n`;
      const description = await openDescription(textWith(key));
      description.rename('404', 'Gone');
      expect(description.changes()[0].text).to.equal(textWith(renamed));
      expect(description.find('Gone').parent.element.getKey('Gone').element).to.equal('string');
    });

  it('keeps the element of a key, with its meta', () => {
    const description = opened(withSchemas({ A: {} }));
    const { element } = description.root.at('components', 'schemas');
    const key = element.getKey('A');
    description.rename('A', 'B');
    expect(element.getKey('B')).to.equal(key);
  });

  it("does not hold OpenAPI to Arazzo's rules", () => {
    const named = (output, id) =>
      openApi('3.1.1', {
        paths: { '/a': { get: { operationId: id, responses: linking(id) } } },
        'x-shared': { outputs: { [output]: {} } },
        workflows: [{ outputs: { a: '$input.list' } }],
      });
    const description = opened(named('a', 'list'));
    description.rename('#/x-shared/outputs/a', 'two words');
    description.rename('list', '$list');
    expect(valueOf(description.root)).to.eql(named('two words', '$list'));
  });

  it('writes a pointer into the new mapping of another file, for a name that looks like a file', () => {
    const description = opened(
      withSchemas({ Pet: ref('pet.json'), Cat: { allOf: [schemaRef('Pet')] } }),
      { 'pet.json': { discriminator: { propertyName: 'kind' } } },
    );
    description.rename('Cat', 'cat.json');
    const { text } = description.find('Pet').at('discriminator', 'mapping', 'Cat');
    expect(text).to.match(/#\/components\/schemas\/cat\.json$/);
  });

  it('to the same name changes nothing', () => {
    const description = opened(withSchemas({ A: {} }));
    description.rename('A', 'A');
    expect(valueOf(description.root)).to.eql(withSchemas({ A: {} }));
  });

  it('counts an edit that was not noted, and is seen by the next question', () => {
    const description = opened(withSchemas({ A: {}, B: {} }));
    expect(description.references()).to.eql([]);
    description.find('B').element.set('not', schemaRef('A'));
    description.rename('A', 'Another');
    expect(description.references().map(({ from, to }) => [from.text, to.key])).to.eql([
      ['#/components/schemas/Another', 'Another'],
    ]);
  });

  it('reads a name through the escapes of a pointer', () => {
    const description = opened(...sharing({ 'a/b c': {} }, 'a~1b%20c'));
    description.rename('shared.json#/a~1b%20c', 'd');
    expect(description.find('S').child('$ref').text).to.equal('shared.json#/d');
  });

  it('writes a pointer into a mapping for a name that looks like a file', () => {
    const description = opened(
      withSchemas({ Pet: { discriminator: { mapping: { cat: 'Cat' } } }, Cat: {} }),
    );
    description.rename('Cat', 'cat.json');
    expect(description.find('Pet').at('discriminator', 'mapping', 'cat').text).to.equal(
      '#/components/schemas/cat.json',
    );
  });

  it('writes a bare name into the new mapping of another file', () => {
    const description = opened(
      withSchemas({ Pet: ref('pet.json'), Cat: { allOf: [schemaRef('Pet')] } }),
      { 'pet.json': { discriminator: { propertyName: 'kind' } } },
    );
    description.rename('Cat', 'Puss');
    expect(valueOf(description.find('Pet').at('discriminator', 'mapping'))).to.eql({ Cat: 'Puss' });
  });

  it('lets a security scheme have a name that looks like a file', () => {
    const named = (name) =>
      openApi('3.1.1', {
        security: [{ [name]: [] }],
        components: { securitySchemes: { [name]: {} } },
      });
    const description = opened(named('key'));
    description.rename('key', 'key.json');
    expect(valueOf(description.root)).to.eql(named('key.json'));
  });
});

describe('a rename is refused', () => {
  const ONLY = /^Cannot rename \S+\. Only a component, an entry of a shared file, /;
  const FILES =
    /^Cannot rename \S+#\. Of whole files, only a schema or what a component refers to /;
  const open = () =>
    opened(
      openApi('3.1.1', {
        tags: [{ name: 'rides' }, ref('tag.json')],
        paths: {
          '/a': {
            get: { operationId: 'list', responses: { 200: ref('fine.json') } },
            put: answering(ref('shared.json#/Used')),
          },
          '/b': { get: { operationId: 'other' } },
        },
        components: { schemas: { A: { example: { a: {} }, properties: { $defs: { not: {} } } } } },
      }),
      {
        'tag.json': { name: 'far' },
        'fine.json': { description: 'Fine' },
        'shared.json': {
          Used: {},
          Spare: {
            type: 'array',
            items: {},
            properties: { a: {} },
            list: [{}],
            'x-not': {},
            notes: {},
          },
          items: {},
        },
      },
    );

  for (const [what, name, message] of [
    ['A', undefined, /^rename takes what to rename, and a new name$/],
    ['list', '', /^"" cannot be the name of "operationId": it is empty$/],
    ['shared.json#/Used', '', /^"" cannot be the name of "Used": it is empty$/],
    ['list', 'other', /^The name "other" is taken$/],
    ['rides', 'far', /^The name "far" is taken$/],
    ['far', 'rides', /^The name "rides" is taken$/],
    ['#/info', 'b', ONLY],
    ['#/paths/~1a', 'b', ONLY],
    ['#/paths/~1a/put', 'b', ONLY],
    ['#/components/schemas/A/example/a', 'b', ONLY],
    ['#/components/schemas/A/properties/$defs/not', 'b', ONLY],
    ['shared.json#/Spare/items', 'b', ONLY],
    ['shared.json#/Spare/properties/a', 'b', ONLY],
    ['shared.json#/Spare/list/0', 'b', ONLY],
    ['api.json', 'b', FILES],
    ['fine.json', 'b', FILES],
    ['shared.json', 'b', FILES],
  ])
    it(`for ${what} to ${JSON.stringify(name)}`, () => {
      const description = open();
      expect(() => description.rename(what, name)).to.throw(message);
      expect(textsOf(description)).to.eql(textsOf(open()));
    });

  it('for a place that does not exist', () => {
    const description = open();
    expect(() => description.rename(description.documents.at(-1).root.child('Gone'), 'b')).to.throw(
      ONLY,
    );
  });

  it('for an entry that a shared file lacks', () => {
    const description = open();
    const absent = description.find('shared.json').child('Gone');
    expect(() => description.rename(absent, 'b')).to.throw(ONLY);
  });

  it('for what would be an input in Arazzo', () => {
    const description = opened(
      openApi('3.1.1', { workflows: [{ inputs: { properties: { a: {} } } }] }),
    );
    expect(() => description.rename('#/workflows/0/inputs/properties/a', 'b')).to.throw(ONLY);
  });

  for (const pointer of ['/items', '/Spare/x-not', '/Spare/notes'])
    it(`but not for ${pointer}, which is no keyword of a schema`, () => {
      const description = open();
      description.rename(`shared.json#${pointer}`, 'b');
      expect(description.find(`shared.json#${pointer.replace(/[^/]+$/, 'b')}`).exists).to.equal(
        true,
      );
    });

  it('for a key that stands twice', async () => {
    const description = await openDescription(
      'openapi: 3.1.1\ncomponents:\n  schemas: { A: {}, A: {} }',
    );
    expect(await failure(() => description.rename('A', 'B'))).to.include({
      code: 'invalid-change',
      reason: 'The key "A" stands here twice',
    });
  });
});

describe('the component that a whole file gets', () => {
  const using = (components, documents) =>
    opened(
      openApi('3.1.1', { paths: { '/a': { get: answering(ref('Bike.json')) } }, components }),
      {
        'Bike.json': {},
        ...documents,
      },
    );

  it('joins the others', () => {
    const description = using({ schemas: { A: ref('a.json') } }, { 'a.json': {} });
    description.rename('Bike', 'Cycle');
    expect(valueOf(description.root.at('components'))).to.eql({
      schemas: { A: ref('a.json'), Cycle: ref('Bike.json') },
    });
  });

  it('is gone again for later questions if the name is refused', () => {
    const description = using({ schemas: { A: {} } });
    expect(() => description.rename('Bike', 'A')).to.throw('is taken');
    expect(description.references().map(({ from }) => from.keys[0])).to.eql(['paths']);
  });

  it('is gone again if a discriminator cannot keep its old name', () => {
    const paths = { '/a': { get: { responses: { 200: { schema: ref('Bike.json') } } } } };
    const description = opened(
      openApi('2.0', { paths, definitions: { Item: { discriminator: 'kind' } } }),
      { 'Bike.json': { allOf: [ref('api.json#/definitions/Item')] } },
    );
    expect(() => description.rename('Bike', 'Cycle')).to.throw('has no mapping in this version');
    expect(description.references().map(({ from }) => from.keys[0])).to.eql(['paths', 'allOf']);
  });

  it('cannot be put into a section that is no object', () =>
    expect(() => using({ schemas: [] }).rename('Bike.json', 'Cycle')).to.throw('Of whole files'));

  it('cannot be put behind a reference', () => {
    const description = using({ schemas: ref('all.json') }, { 'all.json': {} });
    expect(() => description.rename('Bike.json', 'Cycle')).to.throw('Of whole files');
  });
});
