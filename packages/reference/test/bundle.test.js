import { toJSON, toValue } from '@specdom/core';
import { parse } from '@specdom/parser';
import { bundle, dereference, dereferenceApiDOM } from '@specdom/reference';
import { expect } from 'chai';
import fc from 'fast-check';
import path from 'node:path';
import { inTemporaryFolder, openApi, runs } from '../../../config/test-support.js';
import { danglingReferences } from '../../../scripts/lib/self-contained.js';
import { ref, schemas } from './support.js';

const S = '#/components/schemas';
const answering = (response) => ({ paths: { '/a': { get: { responses: { 200: response } } } } });

describe('bundle', () => {
  const save = inTemporaryFolder();
  const bundled = async (files, options) =>
    JSON.parse(toJSON((await bundle(save(files), options)).result));

  it('puts each target in its section, once', async () => {
    const document = await bundled({
      'api.json': openApi('3.0.4', { paths: { '/a': ref('paths/a.json') } }),
      'paths/a.json': {
        get: {
          parameters: [ref('../parts.json#/limit')],
          responses: { 200: ref('../Ok.json'), 201: ref('./../Ok.json#') },
        },
      },
      'parts.json': {
        limit: { name: 'limit', in: 'query', schema: ref('#/Count') },
        Count: { type: 'integer' },
        Unused: {},
      },
      'Ok.json': { description: 'Fine' },
    });
    const ok = ref('#/components/responses/Ok');
    expect(document.paths['/a']).to.deep.equal({
      get: { parameters: [ref('#/components/parameters/limit')], responses: { 200: ok, 201: ok } },
    });
    expect(document.components).to.deep.equal({
      parameters: { limit: { name: 'limit', in: 'query', schema: ref(`${S}/Count`) } },
      responses: { Ok: { description: 'Fine' } },
      schemas: { Count: { type: 'integer' } },
    });
  });

  it("keeps the entry's name for a target, and settles collisions by folder", async () => {
    const { components } = await bundled({
      'api.json': openApi(
        '3.0.4',
        schemas({
          Pet: ref('a/animal.json'),
          Item: { allOf: [ref('a/animal.json'), ref('a/Item.json'), ref('b/Item.json')] },
        }),
      ),
      'a/animal.json': { items: ref(`../api.json${S}/Item`) },
      'a/Item.json': { title: 'A' },
      'b/Item.json': { title: 'B' },
    });
    expect(components.schemas).to.deep.equal({
      Pet: { items: ref(`${S}/Item`) },
      Item: { allOf: [ref(`${S}/Pet`), ref(`${S}/a-Item`), ref(`${S}/b-Item`)] },
      'a-Item': { title: 'A' },
      'b-Item': { title: 'B' },
    });
  });

  it('points into a bundled target instead of copying a part of it', async () => {
    const { components } = await bundled({
      'api.json': openApi(
        '3.0.4',
        schemas({ A: { allOf: [ref('Pet.json#/properties/id'), ref('Pet.json')] } }),
      ),
      'Pet.json': { properties: { id: { type: 'integer' } } },
    });
    expect(components.schemas.A.allOf).to.deep.equal([
      ref(`${S}/Pet/properties/id`),
      ref(`${S}/Pet`),
    ]);
    expect(components.schemas).to.have.keys('A', 'Pet');
  });

  it("uses each specification's sections", async () => {
    const pet = { 'Pet.json': { type: 'object' } };
    const swagger = await bundled({
      'a.json': openApi('2.0', answering(ref('Ok.json'))),
      'Ok.json': { description: '', schema: ref('Pet.json') },
      ...pet,
    });
    expect(swagger).to.deep.include({
      responses: { Ok: { description: '', schema: ref('#/definitions/Pet') } },
      definitions: { Pet: { type: 'object' } },
    });

    const asyncApi = await bundled({
      'a.json': { asyncapi: '2.6.0', channels: { a: { publish: { message: ref('Born.json') } } } },
      'Born.json': { payload: ref('Pet.json') },
    });
    expect(asyncApi.components).to.deep.equal({
      messages: { Born: { payload: ref(`${S}/Pet`) } },
      schemas: { Pet: { type: 'object' } },
    });

    const arazzo = await bundled({
      'a.json': { arazzo: '1.0.1', workflows: [{ inputs: ref('Pet.json') }] },
    });
    expect(arazzo.components).to.deep.equal({ inputs: { Pet: { type: 'object' } } });

    for (const [$schema, section] of [
      ['http://json-schema.org/draft-07/schema#', 'definitions'],
      ['https://json-schema.org/draft/2020-12/schema', '$defs'],
    ]) {
      expect(await bundled({ 'a.json': { $schema, items: ref('Pet.json') } })).to.deep.equal({
        $schema,
        items: ref(`#/${section}/Pet`),
        [section]: { Pet: { type: 'object' } },
      });
    }
  });

  it('uses no section that the version lacks', async () => {
    const document = await bundled({
      'a.json': { asyncapi: '2.0.0', channels: { a: ref('channel.json') } },
      'channel.json': { description: 'A' },
    });
    expect(document).to.deep.equal({ asyncapi: '2.0.0', channels: { a: { description: 'A' } } });
  });

  it('keeps a path in the paths, where 3.1 has a section for it too', async () => {
    const document = await bundled({
      'a.json': openApi('3.1.0', { paths: { '/a': ref('a-path.json') } }),
      'a-path.json': { get: {} },
    });
    expect(document).to.deep.equal(openApi('3.1.0', { paths: { '/a': { get: {} } } }));
  });

  it('rewrites discriminator mappings and operationRefs', async () => {
    const document = await bundled({
      'api.json': openApi('3.0.4', {
        paths: { '/a': ref('p/a.json') },
        ...schemas({ Dog: {}, Pet: ref('p/Pet.json') }),
      }),
      'p/a.json': {
        get: {
          responses: {
            200: {
              links: { self: { operationRef: '#/get' }, far: { operationRef: 'other.json#/get' } },
            },
          },
        },
      },
      'p/Pet.json': { discriminator: { mapping: { cat: './Cat.json', dog: 'Dog' } } },
      'p/Cat.json': { title: 'Cat' },
    });
    expect(document.components.schemas.Pet.discriminator.mapping).to.deep.equal({
      cat: `${S}/Cat`,
      dog: 'Dog',
    });
    expect(document.paths['/a'].get.responses[200].links).to.deep.equal({
      self: { operationRef: '#/paths/~1a/get' },
      far: { operationRef: 'p/other.json#/get' },
    });
  });

  it('embeds a resource with dynamic references whole, under its id', async () => {
    const tree = { $dynamicAnchor: 'node', items: { $dynamicRef: '#node' } };
    const document = await bundled({
      'api.json': openApi('3.1.0', schemas({ A: { items: ref('tree.json') } })),
      'tree.json': tree,
    });
    expect(document.components.schemas).to.deep.equal({
      A: { items: ref('tree.json') },
      tree: { $id: 'tree.json', ...tree },
    });
    const again = await dereferenceApiDOM(await parse(JSON.stringify(document)));
    expect(toValue(again.result).components.schemas.A.items.items).to.deep.equal({
      $dynamicRef: '#node',
    });
  });

  it('stops at a depth, and drops unused definitions on request', async () => {
    const files = {
      'api.json': openApi('3.1.0', schemas({ A: { items: ref('x/B.json') } })),
      'x/B.json': {
        items: ref('#/$defs/used'),
        $defs: { used: {}, unused: { items: ref('C.json') } },
      },
      'x/C.json': {},
    };
    expect(
      (await bundled(files, { bundle: { depth: 1 } })).components.schemas.B.$defs.unused.items,
    ).to.deep.equal(ref('x/C.json'));
    const shaken = (await bundled(files, { bundle: { treeShake: true } })).components.schemas;
    expect(shaken).to.have.keys('A', 'B');
    expect(shaken.B.$defs).to.deep.equal({ used: {} });
  });

  it('finds a home for a cycle in plain data', async () => {
    const document = await bundled({
      'a.json': { list: ref('b.json') },
      'b.json': { next: ref('#') },
    });
    expect(danglingReferences(document)).to.deep.equal([]);
    expect(Object.keys(document.list)).to.deep.equal(['next']);
  });

  it('means the same as a document that was split into files at random', async () => {
    const NAMES = ['A', 'B', 'C'];
    const { schema } = fc.letrec((tie) => ({
      schema: fc.oneof(
        { maxDepth: 3 },
        fc.record({ title: fc.constantFrom('x', 'y', 'z') }),
        fc.constantFrom(...NAMES).map((name) => ref(`${S}/${name}`)),
        fc.record({
          properties: fc.dictionary(fc.constantFrom('a', 'b c', '~/', '%41', 'é'), tie('schema'), {
            maxKeys: 3,
            noNullPrototype: true,
          }),
        }),
        fc.record({ allOf: fc.array(tie('schema'), { minLength: 1, maxLength: 2 }) }),
      ),
    }));
    const component = schema.map((items) => ({ items }));
    const response = schema.map((body) => ({
      description: '',
      content: { 'application/json': { schema: body } },
    }));
    const documents = fc
      .tuple(
        fc.constantFrom('3.0.4', '3.1.0', '3.2.0'),
        response,
        fc.tuple(...NAMES.map(() => component)),
      )
      .map(([version, ok, parts]) =>
        openApi(version, {
          ...answering(ok),
          ...schemas(Object.fromEntries(NAMES.map((name, n) => [name, parts[n]]))),
        }),
      );

    await fc.assert(
      fc.asyncProperty(
        documents,
        fc.infiniteStream(fc.noBias(fc.nat(11))),
        async (document, choices) => {
          const files = splitAtRandom(document, () => choices.next().value);
          const expected = toValue(
            (await dereferenceApiDOM(await parse(JSON.stringify(document)))).result,
          );
          const entry = save(files);
          const text = toJSON((await bundle(entry)).result);
          const written = toJSON(
            (await dereference(entry, { dereference: { circular: 'reference' } })).result,
          );
          for (const output of [text, written]) {
            expect(danglingReferences(JSON.parse(output))).to.deep.equal([]);
            const actual = toValue((await dereferenceApiDOM(await parse(output))).result);
            expect(areAlike(actual.paths, expected.paths), output).to.equal(true);
            for (const name of NAMES)
              expect(
                areAlike(actual.components.schemas[name], expected.components.schemas[name]),
                output,
              ).to.equal(true);
          }
        },
      ),
      runs(200),
    );
  });
});

/** Moves some objects to files of their own, or under keys of shared files. */
function splitAtRandom(document, choose) {
  const files = { 'api.json': undefined };
  let count = 0;
  const address = (from, to) => encodeURI(path.posix.relative(path.posix.dirname(from), to));
  function place(value, file, mayMove) {
    if (typeof value !== 'object') return value;
    const choice = mayMove && !Array.isArray(value) ? choose() : Infinity;
    if (choice < 4) {
      const home = [
        `a/${++count}/item.json`,
        `b c/part ${count}.json`,
        'shared.json',
        'a/shared.json',
      ][choice];
      const key = choice < 2 ? undefined : `k${count}`;
      const moved = place(value, home, true);
      files[home] = key ? { ...files[home], [key]: moved } : moved;
      return ref(address(file, home) + (key ? `#/${key}` : ''));
    }
    if (value.$ref)
      return ref(file === 'api.json' ? value.$ref : address(file, 'api.json') + value.$ref);
    const entries = Object.entries(value).map(([key, child]) => [key, place(child, file, true)]);
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }
  files['api.json'] = place(document, 'api.json', false);
  return files;
}

/** Whether two values unfold to the same, perhaps endless, tree. */
function areAlike(left, right, assumed = new Map()) {
  if (typeof left !== 'object' || typeof right !== 'object') return left === right;
  if (assumed.get(left)?.has(right)) return true;
  assumed.set(left, (assumed.get(left) ?? new Set()).add(right));
  return (
    Object.keys(left).length === Object.keys(right).length &&
    Object.keys(left).every((key) => areAlike(left[key], right[key], assumed))
  );
}
