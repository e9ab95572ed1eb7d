import { openDescription, openDescriptionSync } from '@specdom/description';
import { expect } from 'chai';
import { failure, openApi } from '../../../config/test-support.js';
import { at, on, opened, ref, schemaRef } from './support.js';

const withSchemas = (schemas, documents, options) =>
  opened(openApi('3.1.1', { components: { schemas } }), documents, options).root.at(
    'components',
    'schemas',
  );

describe('a place', () => {
  const { root } = opened(
    openApi('3.1.1', {
      paths: {
        '/a': { ...ref('item.json'), summary: 'Own' },
        '/b': { parameters: [{ ...ref('item.json#/parameters/0'), description: 'Beside' }] },
        'x-note': {},
      },
      components: { schemas: { 'x-named': {}, Lost: ref('#/nowhere') } },
    }),
    {
      'item.json': {
        summary: 'Shared',
        description: 'Shared',
        parameters: [{ name: 'q', description: 'Target' }],
      },
    },
  );
  const item = root.at('paths', '/a');

  it('knows where it is, also past a reference', () => {
    const name = item.at('parameters', 0, 'name');
    expect(name).to.deep.include({
      file: '/api/item.json',
      keys: ['parameters', '0', 'name'],
      pointer: '/parameters/0/name',
      key: 'name',
      text: 'q',
    });
    expect(name.id).to.equal(root.at('paths', '/b', 'parameters', 0, 'name').id);
    expect(item.follow()).to.include({ parent: undefined, pointer: '', key: '' });
    expect(root.at('paths', '/b', 'parameters', 0).follow().key).to.equal('0');
  });

  it('need not exist', () => {
    const absent = root.at('info', 'title', 'a', 0);
    expect(absent).to.include({ exists: false, text: undefined, pointer: '/info/title/a/0' });
    expect([absent.children(), absent.followOrThrow().exists]).to.eql([[], false]);
    expect(root.at('components', 'schemas', 'Lost', 'type').exists).to.equal(false);
  });

  it("takes a field beside a Path Item's $ref before that of its target", () => {
    expect([item.at('summary').text, item.at('description').text]).to.eql(['Own', 'Shared']);
    expect(at(item.at('servers'))).to.equal('item.json#/servers');
  });

  it('takes no field from a Reference Object, except its $ref', () => {
    const reference = root.at('paths', '/b', 'parameters', 0);
    expect(reference.at('description').text).to.equal('Target');
    expect(reference.child('description').text).to.equal('Beside');
    expect(reference.at('$ref').text).to.equal('item.json#/parameters/0');
  });

  it('has no extension among its children, but a name that looks like one', () => {
    const keysBelow = (place) => place.children().map(({ key }) => key);
    expect(keysBelow(root.at('paths'))).to.eql(['/a', '/b']);
    expect(keysBelow(root.at('components', 'schemas'))).to.eql(['x-named', 'Lost']);
    expect(keysBelow(item.at('parameters'))).to.eql([0]);
  });

  it('takes a property named $ref for no reference', () => {
    const properties = withSchemas({ A: { properties: { $ref: {}, a: {} } } }).at(
      'A',
      'properties',
    );
    expect(properties.follow()).to.equal(properties);
    expect(properties.children().map(({ key }) => key)).to.eql(['$ref', 'a']);
    expect(properties.at('a').exists).to.equal(true);
  });

  it('reaches an item by a number or by its digits, and a status by a number', () => {
    const { root } = opened(openApi('3.1.1', { 'x-list': ['a', 'b'], 'x-map': { 200: 'c' } }));
    const texts = [root.at('x-list', 1), root.at('x-list', '1'), root.at('x-map', 200)];
    expect(texts.map(({ text }) => text)).to.eql(['b', 'b', 'c']);
  });
});

describe('a chain of references', () => {
  const chain = { A: schemaRef('B'), B: schemaRef('C'), C: schemaRef('D'), D: { title: 'End' } };
  const limited = (maxHops) => withSchemas(chain, {}, { resolve: { maxHops } });

  it('may be as long as maxHops', () => {
    const start = limited(3).at('A');
    expect([start.followOrThrow().key, start.at('title').text]).to.eql(['D', 'End']);
  });

  for (const order of ['ABC', 'CBA', 'BAC'])
    it(`may be no longer, when it is followed from ${[...order].join(', ')} in turn`, () => {
      const schemas = limited(2);
      for (const name of order + order) {
        expect(schemas.at(name).follow().exists, name).to.equal(name !== 'A');
        expect(schemas.at(name, 'title').exists, name).to.equal(name !== 'A');
      }
    });

  for (const [name, schemas, code, message] of [
    [
      'is too long',
      chain,
      'hop-limit',
      'A chain has more than 2 references (option maxHops), at "/components/schemas/C/$ref"',
    ],
    [
      'is a circle',
      { A: schemaRef('A') },
      'circular-reference',
      '"#/components/schemas/A" leads only to references, and back to itself, at "/components/schemas/A/$ref"',
    ],
    [
      'ends in a file that is not at hand',
      { A: schemaRef('B'), B: ref('gone.json') },
      'unresolved-reference',
      'Cannot resolve "gone.json": /api/gone.json is not loaded, at "/components/schemas/B/$ref"',
    ],
  ])
    it(`fails at its last reference if it ${name}`, async () => {
      const start = withSchemas(
        schemas,
        {},
        { resolve: { maxHops: name.includes('long') ? 2 : 9 } },
      ).at('A');
      expect(await failure(() => start.followOrThrow())).to.include({ code, reason: message });
    });

  it('is as long from each of its links, whichever was followed before', () => {
    const names = [...'ABCDEF'];
    const long = Object.fromEntries(
      names.map((name, index) => [name, name === 'F' ? {} : schemaRef(names[index + 1])]),
    );
    for (const maxHops of [2, 3, 4, 5])
      for (const order of ['ABCDE', 'EDCBA', 'CEADB']) {
        const schemas = withSchemas(long, {}, { resolve: { maxHops } });
        for (const name of order)
          expect(schemas.at(name).follow().exists, `${name} of ${order}, ${maxHops}`).to.equal(
            5 - names.indexOf(name) <= maxHops,
          );
      }
  });

  it('is told to be a circle if it closes just within maxHops', async () => {
    const start = withSchemas({ A: schemaRef('A') }, {}, { resolve: { maxHops: 3 } }).at('A');
    expect((await failure(() => start.followOrThrow())).code).to.equal('circular-reference');
  });

  it('leads from an earlier place to what an edit has put at its end', () => {
    const description = opened(
      openApi('3.1.1', { components: { schemas: { A: schemaRef('B'), B: { title: 'Old' } } } }),
    );
    const start = description.find('A');
    expect(start.at('title').text).to.equal('Old');
    start.parent.element.set('B', { title: 'New' });
    description.noteEdits();
    expect(start.at('title').text).to.equal('New');
  });

  it('resolves the same text against the $id around it', () => {
    const inside = ($id, title) => ({ $id, not: ref('#/$defs/a'), $defs: { a: { title } } });
    const schemas = withSchemas({ A: inside('urn:a', 'First'), B: inside('urn:b', 'Second') });
    expect(['A', 'B'].map((name) => schemas.at(name, 'not', 'title').text)).to.eql([
      'First',
      'Second',
    ]);
  });

  it('takes $id for a plain key in OpenAPI 3.0', () => {
    const schemas = { A: { $id: 'https://example.com/a', not: schemaRef('B') }, B: {} };
    const { root } = opened(openApi('3.0.3', { components: { schemas } }));
    expect(root.at('components', 'schemas', 'A', 'not').follow().key).to.equal('B');
  });

  it('finds an anchor in a schema below an unknown key of another file', () => {
    const shared = { Bike: { not: ref('#wheel'), $defs: { a: { $anchor: 'wheel' } } } };
    const schemas = withSchemas({ A: ref('shared.json#/Bike') }, { 'shared.json': shared });
    expect(at(schemas.at('A', 'not').follow())).to.equal('shared.json#/Bike/$defs/a');
  });

  it('finds an $id that only a later file declares', () => {
    const schemas = { A: ref('urn:example:b'), B: ref('b.json#/B') };
    const description = opened(openApi('3.1.1', { components: { schemas } }), {
      'b.json': { B: { $id: 'urn:example:b', not: ref('urn:example:c') } },
      'c.json': { $schema: 'https://json-schema.org/draft/2020-12/schema', $id: 'urn:example:c' },
    });
    expect(description.diagnostics).to.eql([]);
    expect(at(description.find('A').follow())).to.equal('b.json#/B');
  });
});

describe('the range of a place', () => {
  const TEXT = `openapi: 3.1.1
info:
  description: |
    Two
    lines
  summary:
tags:
  - name: first
    description: Long
  - { name: short }
x-alias: { $ref: '#/info' }
x-twice: { a: 1, a: 2 }
`;
  for (const [name, placeIn, range] of [
    [
      'the whole of a scalar of several lines',
      (root) => root.at('info', 'description'),
      { start: { line: 2, character: 15 }, end: { line: 5, character: 0 } },
    ],
    ['the key of a value that is left out', (root) => root.at('info', 'summary'), on(5, 2, 9)],
    ['the key of a list', (root) => root.at('tags'), on(6, 0, 4)],
    ['the first line of a long item', (root) => root.at('tags', 0), on(7, 4, 15)],
    ['the whole of an item of one line', (root) => root.at('tags', 1), on(9, 4, 19)],
    ['the first line of the root', (root) => root, on(0, 0, 14)],
    ["the key of a reference's target", (root) => root.at('x-alias').follow(), on(1, 0, 4)],
    [
      'the last value of a repeated key',
      (root) => root.at('x-twice').children()[0],
      on(11, 20, 21),
    ],
  ])
    it(`is ${name}`, async () => {
      expect(placeIn((await openDescription(TEXT)).root).range).to.eql(range);
    });

  it('is all zero without a text, as its file is empty without a location', () => {
    const { root } = openDescriptionSync(openApi('3.1.1'));
    expect(root.at('info')).to.deep.include({ range: on(0, 0, 0), file: '' });
  });
});
