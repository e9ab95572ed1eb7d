import { BREAK } from '@specdom/core';
import { openDescription } from '@specdom/description';
import { Walk } from '@specdom/description/internal';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { Repeats, subtreeAt } from '../dist/repeats.js';
import { opened, ref } from './support.js';

const withSchemas = (schemas, more) => openApi('3.1.1', { components: { schemas }, ...more });
const read = async (document) => (await openDescription(JSON.stringify(document))).root;
const schemasOf = async (schemas) => (await read(withSchemas(schemas))).at('components', 'schemas');

/** The keys of the places that a walk gives to one handler. */
function keysMet(start, options, handler = 'enter') {
  const keys = [];
  const visitor = { [handler]: (_, { key }) => void keys.push(key) };
  new Walk([visitor], { scope: 'typed', ...options }).run(start);
  return keys;
}

describe('a walk', () => {
  const SCHEMA = { example: { data: 1 }, 'x-a': { own: 1 }, not: { title: 'Not' } };

  for (const [scope, ...keys] of [
    ['typed', 'A', 'example', 'x-a', 'not', 'title'],
    ['outside-literals', 'A', 'x-a', 'own', 'not', 'title'],
    ['everywhere', 'A', 'example', 'data', 'x-a', 'own', 'not', 'title'],
  ])
    it(`with the scope ${scope} meets ${keys.join(', ')}`, async () =>
      expect(keysMet((await schemasOf({ A: SCHEMA })).at('A'), { scope })).to.eql(keys));

  it('of typed values leaves a fragment to the reference that leads to it', () => {
    const { root } = opened(withSchemas({ A: ref('#/x-a') }, { 'x-a': {} }));
    expect(keysMet(root, {}, 'SchemaElement')).to.eql(['A']);
    expect(keysMet(root, { scope: 'everywhere' }, 'SchemaElement')).to.eql(['A', 'x-a']);
  });

  it('meets nothing at a place that does not exist', async () =>
    expect(keysMet((await schemasOf({})).at('A'))).to.eql([]));

  it('leaves out what does not matter, with all below it', async () => {
    const schemas = await schemasOf({ A: { allOf: [{}] }, B: {} });
    const mayMatter = ({ element }) => element === 'schema';
    expect(keysMet(schemas, { mayMatter })).to.eql(['schemas', 'A', 'B']);
  });

  it('asks for each object whether to go on, and with which place', async () => {
    const schemas = await schemasOf({ A: { not: {} }, B: { allOf: [true] } });
    const asked = [];
    const admit = (place) => (asked.push(place.key), place.key === 'A' ? undefined : place);
    expect(keysMet(schemas, { admit })).to.eql(['schemas', 'B', 'allOf', 0]);
    expect(asked).to.eql(['schemas', 'A', 'B']);
    expect(keysMet(schemas.at('A', 'not'), { admit: () => schemas.at('A', 'not') })).to.eql([
      'not',
    ]);
  });

  it('takes only an object for a generic object', async () => {
    const schemas = await schemasOf({ A: { title: 'A', allOf: [] } });
    const options = { countsAsGeneric: () => true };
    expect(keysMet(schemas.at('A'), options, 'ObjectElement')).to.eql(['A']);
    expect(keysMet(schemas.at('A'), options, 'SchemaElement')).to.eql([]);
  });

  it('knows its place while a handler runs, and none afterwards', async () => {
    const keys = [];
    const walk = new Walk([{ enter: () => void keys.push(walk.current.key) }], { scope: 'typed' });
    const schemas = await schemasOf({ A: {} });
    walk.run(schemas);
    expect([keys, walk.current]).to.eql([['schemas', 'A'], undefined]);
    walk.meet(schemas.at('A'), 0, false);
    expect([keys, walk.current]).to.eql([['schemas', 'A', 'A'], undefined]);
  });

  it('meets an object again only in a run apart', async () => {
    const schemas = await schemasOf({ A: { title: 'A' } });
    keysMet(schemas);
    let count = 0;
    const walk = new Walk([{ SchemaElement: () => void count++ }], { scope: 'typed' });
    const counts = ['run', 'run', 'runApart'].map((method) => (walk[method](schemas), count));
    expect(counts).to.eql([1, 1, 2]);
  });

  for (const [isStoppable, expected] of [
    [true, 'first A'],
    [undefined, 'first A,second A,first B,second B'],
  ])
    it(`${isStoppable ? 'ends for good' : 'goes on'} after BREAK if isStoppable is ${isStoppable}`, async () => {
      const steps = [];
      const visitors = ['first', 'second'].map((name) => ({
        SchemaElement: (_, { key }) => (steps.push(`${name} ${key}`), BREAK),
      }));
      const walk = new Walk(visitors, { scope: 'typed', isStoppable });
      for (const schema of (await schemasOf({ A: {}, B: {} })).children()) walk.run(schema);
      expect(steps.join()).to.equal(expected);
    });

  it('tells an interceptor whose handler it is, and in which phase, unless one is called alone', async () => {
    const steps = [];
    const [enter, leave] = ['enter', 'leave'].map((name) => () => void steps.push(name));
    const intercept = (_, visitor, isLeaving) => () => void steps.push(`${visitor} ${isLeaving}`);
    const walk = new Walk([{ leave }, { enter, leave }], { scope: 'typed', intercept });
    const schema = (await schemasOf({ A: {} })).at('A');
    walk.run(schema);
    for (const isLeaving of [false, true]) walk.meet(schema, 1, isLeaving);
    expect(steps).to.eql(['1 false', '0 true', '1 true', 'enter', 'leave']);
  });
});

describe('a walk that counts effects', () => {
  const bike = { title: 'Bike', not: { type: 'string' } };

  /** The schemas that are met, if meeting those of some keys has an effect. */
  function metWithEffectsAt(start, eventful, options) {
    const keys = [];
    const countEffects = () => keys.filter((key) => eventful.includes(key)).length;
    const visitor = { SchemaElement: (_, { key }) => void keys.push(key) };
    new Walk([visitor], { scope: 'typed', countEffects, ...options }).run(start);
    return keys.join();
  }

  for (const [name, eventful, expected] of [
    ['leaves out the repeats of a part without effects', [], 'A,not'],
    ['meets a repeat of a part with an effect, but not its other parts', ['A'], 'A,not,B'],
    ['meets all that has an effect somewhere in it', ['not'], 'A,not,B,not,C,not'],
  ])
    it(name, async () =>
      expect(metWithEffectsAt(await schemasOf({ A: bike, B: bike, C: bike }), eventful)).to.equal(
        expected,
      ),
    );

  it('is the only kind that leaves out repeats', async () =>
    expect(keysMet(await schemasOf({ A: bike, B: bike }), {}, 'SchemaElement')).to.have.lengthOf(
      4,
    ));

  it('remembers several parts of one type', async () => {
    const [A, B] = [{ title: 'Bike' }, { title: 'Pier' }];
    expect(metWithEffectsAt(await schemasOf({ A, B, C: A, D: B }), [])).to.equal('A,B');
  });

  it('meets a repeat that has been read, since it may have been edited', async () => {
    const schemas = await schemasOf({ A: bike, B: bike });
    schemas.at('B').element.set('title', 'Edited');
    expect(metWithEffectsAt(schemas, [])).to.equal('A,not,B');
  });

  it("meets each repeat of the user's own data", async () => {
    const schemas = await schemasOf({ A: { example: { a: { id: 1 }, b: { id: 1 } } } });
    const options = { scope: 'everywhere', countEffects: () => 0 };
    expect(keysMet(schemas.at('A', 'example'), options)).to.eql(['example', 'a', 'id', 'b', 'id']);
  });

  it('may drop only what it has read itself, and what had no effect', async () => {
    const schemas = await schemasOf({ Read: { title: 'a' }, Loud: { title: 'b' }, Quiet: bike });
    schemas.at('Read', 'title');
    const offered = [];
    metWithEffectsAt(schemas, ['Loud'], { mayDrop: ({ key }) => (offered.push(key), false) });
    expect(offered).to.eql(['not', 'Quiet']);
  });

  for (const mayDrop of [true, false])
    it(`${mayDrop ? 'makes new' : 'keeps the'} elements if mayDrop gives ${mayDrop}`, async () => {
      const schema = (await schemasOf({ A: bike })).at('A');
      const met = new Set();
      const visitor = { enter: (element) => void met.add(element) };
      new Walk([visitor], { scope: 'typed', mayDrop: () => mayDrop }).run(schema);
      expect(met.has(schema.at('not').element)).to.equal(!mayDrop);
    });
});

describe('two parts with the same fingerprint', () => {
  /** Whether the schema `B` is taken for a repeat of `A`. */
  async function isRepeat(text) {
    const { root } = await openDescription(
      `$schema: https://json-schema.org/draft/2020-12/schema\n$defs:\n${text}\n`,
    );
    const [first, second] = ['A', 'B'].map((name) => subtreeAt(root.at('$defs', name)));
    const repeats = new Repeats();
    repeats.add(first);
    return repeats.has({ ...second, print: first.print });
  }

  for (const [name, expected, text] of [
    ['the same lists and objects', true, ' A: { enum: [1, {a: []}] }\n B: { enum: [1, {a: []}] }'],
    ['the same escapes', true, ' A: { title: "a\\tb" }\n B: { title: "a\\tb" }'],
    ['another letter', false, ' A: { title: Bike }\n B: { title: Hike }'],
    ['one more member', false, ' A: { title: a }\n B: { title: a, not: {} }'],
    [
      'the same text, which another column nests otherwise',
      false,
      ' A:\n  not:\n    title: a\n B:\n    not:\n    title: a',
    ],
    [
      'the same block of text, which another column indents otherwise',
      false,
      ' A:\n  title: |1\n     a\n B:\n   title: |1\n     a',
    ],
    [
      'the same alias of another anchor',
      false,
      ' X: &it [a]\n A: { enum: *it }\n Y: &it [b]\n B: { enum: *it }',
    ],
  ])
    it(`are ${expected ? '' : 'not '}alike with ${name}`, async () =>
      expect(await isRepeat(text)).to.equal(expected));

  it('are not alike in another file, type, dialect or base', async () => {
    const subtree = subtreeAt((await schemasOf({ A: { title: 'Bike' } })).at('A'));
    const repeats = new Repeats();
    repeats.add(subtree);
    expect(repeats.has(subtree)).to.equal(true);
    for (const field of ['tree', 'slot', 'shape', 'dialect', 'base'])
      expect(repeats.has({ ...subtree, [field]: 'other' }), field).to.equal(false);
  });

  it('are compared as a whole up to 2,000 nodes', async () => {
    // The object, its key and the list are three nodes.
    const sized = (nodes) => ({ enum: Array(nodes - 3).fill(1) });
    const schemas = await schemasOf({ A: sized(2000), B: sized(2001) });
    expect(schemas.children().map((one) => subtreeAt(one) !== undefined)).to.eql([true, false]);
  });
});
