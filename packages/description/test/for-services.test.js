import { from, ObjectElement } from '@specdom/core';
import { openDescription } from '@specdom/description';
import {
  borrow,
  dynamicAnchorsAround,
  familyOf,
  idsAround,
  isUnderId,
  linksAt,
  openWellFormed,
  placeAtOffset,
  placeBeside,
  retypeEntryInPlace,
  standsForStructure,
  subtypesInOtherFiles,
  targetOf,
} from '@specdom/description/internal';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { at, opened, ref, schemaRef } from './support.js';

const withSchemas = (schemas, more) => openApi('3.1.1', { components: { schemas }, ...more });

describe('a job that needs a well-formed description', () => {
  const save = inTemporaryFolder();

  it('gets an open one as it is', async () => {
    const description = opened(openApi('3.1.1'));
    expect(await openWellFormed(description)).to.equal(description);
  });

  it('fails for an empty entry, and for bad syntax in any file', async () => {
    const codeOf = async (files) => (await failure(openWellFormed(save(files)))).code;
    expect(await codeOf({ 'api.yaml': '# Nothing\n' })).to.equal('empty-document');
    expect(
      await codeOf({ 'api.json': withSchemas({ A: ref('a.json') }), 'a.json': '{"a": 1 "b": 2}' }),
    ).to.equal('json-syntax');
  });

  it("needs a $ref for an object or a list, but none for prose or an extension's data", () => {
    const gone = ref('#/gone');
    const description = opened(
      withSchemas({ A: gone }, { info: { title: gone }, tags: gone, 'x-a': gone }),
    );
    expect(
      description
        .references()
        .filter(standsForStructure)
        .map(({ from }) => from.parent.key),
    ).to.eql(['A', 'tags']);
  });
});

describe("a caller's own element", () => {
  it('is read as a JSON Schema if it names no specification, and stays as it is', () => {
    const root = from({ not: ref('#a'), $defs: { a: { $anchor: 'a' } } });
    expect(borrow(root).at('not').follow().pointer).to.equal('/$defs/a');
    expect(root.get('not').element).to.equal('object');
  });

  it('has no file unless it came from one', () => expect(borrow(from({})).file).to.equal(''));

  it('gets the types of the specification that it names, and keeps those that it has', () => {
    const typed = borrow(from(withSchemas({ A: ref('#/x-a') }, { 'x-a': {} }))).element;
    const root = borrow(typed);
    expect([root.element === typed, typed.element]).to.eql([true, 'openApi3_1']);
    expect(root.at('components', 'schemas', 'A').follow().element.element).to.equal('schema');
    expect(typed.get('x-a').element).to.equal('object');
  });

  it('has its references resolved as if it stood at another place', () => {
    const description = opened(withSchemas({ A: { $id: 'urn:a', not: {} } }, { not: {} }));
    const places = [description.root, description.find('A')];
    expect(places.map(isUnderId)).to.eql([false, true]);
    expect(
      places.map((place) => placeBeside(place, new ObjectElement(ref('#/not'))).follow().pointer),
    ).to.eql(['/not', '/components/schemas/A/not']);
  });
});

describe('the target of one reference', () => {
  const description = opened(
    withSchemas({
      A: {
        ...schemaRef('B'),
        $dynamicRef: '#item',
        discriminator: { mapping: { a: 'C', b: 'D', c: 'd.json' } },
      },
      B: schemaRef('C'),
      C: {},
      Item: { $dynamicAnchor: 'item' },
    }),
  );
  const schema = description.find('A');
  const mapping = schema.child('discriminator').child('mapping');

  it('is the next place, and not the end of the chain', () => {
    const strings = [schema.child('$ref'), schema.child('$dynamicRef'), mapping.child('a')];
    expect(strings.map((one) => targetOf(one).key)).to.eql(['B', 'Item', 'C']);
  });

  it('is an error if there is none', () => {
    expect(targetOf(mapping.child('b')).message).to.include('Cannot resolve "D"');
    expect(targetOf(mapping.child('c')).message).to.include('d.json is not loaded');
  });

  it('is expected by the specification, for a mapping and a Link too', () => {
    const { root } = opened(
      openApi('3.1.1', { components: { links: { L: { operationRef: '#/gone' } } } }),
    );
    const owners = [schema, mapping.parent, root.at('components', 'links', 'L')];
    expect(
      owners.map((owner) => linksAt(owner)[0]).map(({ kind, isExpected }) => [kind, isExpected]),
    ).to.eql([
      ['$ref', true],
      ['mapping', true],
      ['link', true],
    ]);
  });

  it('may be a dynamic anchor of the same resource', () =>
    expect(dynamicAnchorsAround(schema).map(([name, place]) => [name, at(place)])).to.eql([
      ['item', 'api.json#/components/schemas/Item'],
    ]));
});

describe('the place at an offset', () => {
  it('is the deepest whose entry holds it', async () => {
    const text = '{"a": [10, 20], "b": 30}';
    const { root } = await openDescription(text);
    const pointers = ['{', '"a', '[', '10', ', 2', '20', ', "b', '30'].map(
      (part) => placeAtOffset(root, text.indexOf(part)).pointer,
    );
    expect(pointers).to.eql(['', '/a', '/a', '/a/0', '/a', '/a/1', '', '/b']);
  });
});

describe('an entry that is retyped in place', () => {
  it('keeps its elements, which get the types of its new version', () => {
    const description = opened({ ...withSchemas({ A: { if: {} } }), openapi: '3.0.3' });
    description.visit({ enter() {} });
    const { element } = description.find('A');
    description.root.element.set('openapi', '3.1.1');
    retypeEntryInPlace(description);
    expect(description.find('A').element).to.equal(element);
    expect([description.specification, element.get('if').element]).to.eql([
      'openapi-3-1',
      'schema',
    ]);
  });
});

describe('the ids around a place', () => {
  it('are its own and those above it, up to the root of its file', () =>
    expect(idsAround('file:///api/a.json#/b/c')).to.eql([
      'file:///api/a.json#/b/c',
      'file:///api/a.json#/b',
      'file:///api/a.json#',
    ]));
});

describe('the family of a schema', () => {
  it('has each member once, as it was first reached, and no target that is missing', () => {
    const description = opened(
      withSchemas({ A: { allOf: [schemaRef('A'), ref('#/gone')], anyOf: [{}] } }),
    );
    const schema = description.find('A');
    const family = familyOf(schema, ['allOf']);
    expect(family.map(({ key }) => key)).to.eql(['A', 0, 1]);
    expect(family[0]).to.equal(schema);
  });
});

describe('the subtypes in other files', () => {
  const pet = { allOf: [ref('api.json#/components/schemas/Pet')] };
  const FILES = {
    'Cat.json': pet,
    'Puss.json': ref('Cat.json'),
    'all.json': { Dog: pet, Kennel: { not: pet } },
  };

  for (const [name, used, components, ...subtypes] of [
    ['a whole file and an entry', ['Cat.json', 'all.json#/Dog'], {}, 'Cat', 'Dog'],
    ['a schema once, by the name under which it is first reached', ['Puss.json'], {}, 'Puss'],
    ['none that is a component', ['Cat.json'], { schemas: { Own: ref('Cat.json') } }],
    ['one that another section refers to', ['Cat.json'], { links: { L: ref('Cat.json') } }, 'Cat'],
    ['none without a name', ['all.json#/Kennel/not'], {}],
    ['none of the entry', ['#/x-fish', 'Cat.json'], {}, 'Cat'],
    ['none for a reference that fails', ['#/gone', 'Lost.json', 'Cat.json'], {}, 'Cat'],
    ['none that is no schema', [], { headers: { H: ref('Cat.json') } }],
  ])
    it(`are ${name}`, () => {
      const { schemas: own, ...others } = components;
      const schemas = { Pet: {}, User: { anyOf: used.map(ref) }, ...own };
      const description = opened(
        openApi('3.1.1', { components: { schemas, ...others }, 'x-fish': pet }),
        { ...FILES, 'Lost.json': ref('#/gone') },
      );
      const found = subtypesInOtherFiles(description).get(description.find('Pet').id) ?? [];
      expect(found.map(([one]) => one)).to.eql(subtypes);
    });
});
