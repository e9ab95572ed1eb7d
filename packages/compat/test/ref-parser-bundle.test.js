import { bundle, dereference } from '@specdom/compat/ref-parser';
import Ajv from 'ajv/dist/2020.js';
import { expect } from 'chai';
import fc from 'fast-check';
import { inTemporaryFolder, openApi, runs } from '../../../config/test-support.js';

const ref = ($ref, siblings) => ({ $ref, ...siblings });
const $schema = 'https://json-schema.org/draft/2020-12/schema';
const compiled = (schema) =>
  new Ajv({ strict: false, meta: false, validateSchema: false }).compile(
    JSON.parse(JSON.stringify(schema)),
  );

describe('a bundle of the ref-parser front', () => {
  const save = inTemporaryFolder();

  it('points from the root of the resource that a reference stands in', async () => {
    const address = { $id: 'address.json', items: ref('#/$defs/zip'), $defs: { zip: {} } };
    const entry = save({
      'main.json': { $schema, not: ref('address.json') },
      'address.json': address,
    });
    expect((await bundle(entry)).not).to.deep.equal(address);
  });

  for (const [rootId, expected] of [
    ['main.json', { $id: 'b.json', not: ref('main.json#/if') }],
    [undefined, { not: ref('#/if') }],
  ])
    it(`leaves a resource ${rootId ? "by the root's id" : 'by removing its id'}`, async () => {
      const entry = save({
        'main.json': { $schema, $id: rootId, if: ref('a.json'), else: ref('b.json') },
        'a.json': { type: 'string' },
        'b.json': { $id: 'b.json', not: ref('a.json') },
      });
      expect((await bundle(entry)).else).to.deep.equal(expected);
    });

  it("copies a target into an entry's resource that cannot name the root", async () => {
    const schemas = { A: ref('a.json'), B: { $id: 'b', not: ref('a.json'), items: ref('a.json') } };
    const entry = save({
      'main.json': openApi('3.1.0', { components: { schemas } }),
      'a.json': { type: 'string' },
    });
    expect((await bundle(entry)).components.schemas).to.deep.equal({
      A: { type: 'string' },
      B: { $id: 'b', not: { type: 'string' }, items: ref('#/not') },
    });
  });

  it('gives an id to one copy only, and leaves those in examples', async () => {
    const rest = { examples: [{ $id: 'mine' }] };
    const entry = save({
      'main.json': { $schema, a: ref('m.json', { title: 'A' }), b: ref('m.json', { title: 'B' }) },
      'm.json': { $id: 'm.json', ...rest },
    });
    expect(await bundle(entry)).to.deep.include({
      a: { title: 'A', $id: 'm.json', ...rest },
      b: { title: 'B', ...rest },
    });
  });

  it('rewrites a pointer through a reference, and shortens chains unless told not to', async () => {
    const schema = () => ({ a: { x: {} }, b: ref('#/a'), c: ref('#/b'), d: ref('#/b/x') });
    expect(await bundle(schema())).to.deep.include({ c: ref('#/a'), d: ref('#/a/x') });
    expect(await bundle(schema(), { bundle: { optimizeInternalRefs: false } })).to.deep.include({
      c: ref('#/b'),
      d: ref('#/a/x'),
    });
  });

  it('deals with each place of an aliased reference', async () => {
    const entry = save({ 'a.json': { type: 'string' } });
    const shared = ref('a.json');
    expect(await bundle(entry + '.main', { a: shared, b: shared }, {})).to.deep.equal({
      a: { type: 'string' },
      b: ref('#/a'),
    });
  });

  it('ends at a loop in another file, as dereferencing does', async () => {
    const entry = save({ 'main.json': { a: ref('a.json') }, 'a.json': ref('a.json', { x: 1 }) });
    for (const step of [bundle, dereference])
      expect(await step(entry)).to.deep.equal({ a: ref('#/a', { x: 1 }) });
  });

  it('tells onBundle of each reference', async () => {
    const heard = [];
    const onBundle = (path, value, parent, key) => heard.push([path, value, parent[key] === value]);
    const entry = save({ 'main.json': { a: ref('a.json'), b: ref('a.json') }, 'a.json': [1] });
    await bundle(entry, { bundle: { onBundle } });
    expect(heard).to.deep.equal([
      ['a.json', [1], true],
      ['a.json', ref('#/a'), true],
    ]);
  });

  it('judges values as its files do, whichever of them have ids', async () => {
    const names = ['main.json', 'a.json', 'b.json'];
    const reference = fc
      .tuple(
        fc.constantFrom('', ...names),
        fc.constantFrom('#', '#/$defs/x', '#/$defs/y'),
        fc.constantFrom({}, {}, { title: 'T' }),
      )
      .map(([file, pointer, siblings]) => ref(file + pointer, siblings));
    const properties = fc.record({ p: reference, q: reference });
    const file = fc.tuple(
      fc.constantFrom(undefined, '', 'https://example.com/'),
      properties,
      properties,
    );
    const property = fc.asyncProperty(fc.tuple(file, file, file), async (files) => {
      const part = (name, properties) => ({ properties: { ...properties, name: { const: name } } });
      // Only the ids of leaves are absolute, so that no reference names a host.
      const contents = files.map(([prefix, own, inner], at) => {
        const local = (one) =>
          prefix ? JSON.parse(JSON.stringify(one).replace(/\w+\.json/g, '')) : one;
        return {
          $schema,
          $id: prefix === undefined ? undefined : prefix + names[at],
          ...part(`${at}`, local(own)),
          $defs: { x: part(`${at}x`, local(inner)), y: part(`${at}y`) },
        };
      });
      const entry = save(Object.fromEntries(names.map((name, at) => [name, contents[at]])));
      const options = { resolve: { http: false } };
      const fits = compiled(await bundle(entry, options));
      const whole = await dereference(entry, options);
      for (const path of ['p', 'q', 'pp', 'pq', 'qp', 'qq', 'ppq', 'qpq', 'pqp']) {
        const name = [...path].reduce((at, key) => at?.properties[key], whole)?.properties.name;
        if (!name) continue;
        const value = (leaf) =>
          [...path].reduceRight((inner, key) => ({ [key]: inner }), { name: leaf });
        expect([fits(value(name.const)), fits(value('other'))]).to.deep.equal([true, false]);
      }
    });
    await fc.assert(property, runs(60));
  });
});
