// No result may depend on what has been read, on an object's size, or on when its content was taken.
import { cloneDeep, dehydrate, toJSON, toYAML, visit } from '@specdom/core';
import { print } from '@specdom/edit';
import { expect } from 'chai';
import fc from 'fast-check';
import YAML from 'yaml';
import { runs } from '../../../../config/test-support.js';
import { choose, copies, edits, heldEdits, itemFor, readings } from './operations.js';
import { isCollection, isObject, readAll, worldsOf } from './worlds.js';

const mapOf = (size, prefix, valueAt) =>
  Object.fromEntries(Array.from({ length: size }, (_, at) => [`${prefix}${at}`, valueAt(at)]));

/** The key index starts above 24 members. */
const documents = fc.constantFrom(2, 23, 24, 25, 30).map((size) => ({
  openapi: '3.1.0',
  'x-numbers': mapOf(size, 'n', (at) => at),
  paths: mapOf(size, '/p', (at) => (at < 2 ? { get: { tags: ['a'], responses: {} } } : {})),
  webhooks: { sold: { post: { security: [{}], 'x-list': [1, 2, [3], { four: 4 }] } } },
  components: { schemas: { A: { $id: 'a', $defs: { B: { minimum: 5 } }, items: { $ref: '#' } } } },
}));

const pick = fc.noBias(fc.nat(999));
const steps = fc.array(
  fc.record({
    name: fc.constantFrom(...[edits, heldEdits, readings, copies].flatMap(Object.keys), 'hold'),
    // The first step is often the one into a large object.
    way: fc.oneof(fc.constantFrom([1], [2]), fc.array(pick, { maxLength: 4 })),
    pick,
    other: pick,
    value: fc.constantFrom(7, 'text', null, {}, [], { get: { 'x-n': 8 } }, [{ name: 'a' }]),
  }),
  { maxLength: 14, size: 'max' },
);

/** The last collection on a way down. It reads nothing beside that way. */
function collectionAt(root, way) {
  let target = root;
  for (const turn of way) {
    const item = target.getIndex(turn % (target.length || 1));
    const next = isObject(target) ? item?.value : item;
    if (!isCollection(next)) break;
    target = next;
  }
  return target;
}

const plain = (value) => {
  if (typeof value?.toValue === 'function') return value.toValue();
  return Array.isArray(value) ? value.map(plain) : value;
};

function act(world, step) {
  const { name, way } = step;
  if (name in copies) return void (world.root = copies[name](world, step));
  if (!(name in heldEdits))
    return (edits[name] ?? readings[name])(world, collectionAt(world.root, way), step);
  const { items, owner } = choose(world.held, step.pick) ?? {};
  const at = step.other % (items?.length || 1);
  return items && heldEdits[name](items, itemFor(world, owner, step), at);
}

function outcome(world, step) {
  try {
    return { result: plain(act(world, step)) };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return { isRefused: true };
  }
}

/** minim cannot freeze around a frozen element, and lets a frozen member take a new key or value. */
function isBeyondMinim({ root }, { name, way }) {
  const below = collectionAt(root, way).recursiveChildren.elements;
  const names = ['freeze', 'set', 'rename', 'storeFilter', 'traverseInPlace'];
  return names.includes(name) && below.some((element) => element.isFrozen);
}

/** All that a user could see. It reads a clone, so that the tree itself stays as unread as it was. */
function appearance(root) {
  const selected = [];
  visit(cloneDeep(root), {
    'OperationElement|SchemaElement|ReferenceElement': (element, _key, _parent, path) =>
      void selected.push([element.element, path.join()]),
  });
  return JSON.stringify({
    selected,
    stored: dehydrate(cloneDeep(root), undefined, { sourceMap: true }),
    texts: [print(cloneDeep(root)), toYAML(cloneDeep(root))],
  });
}

describe('an unread tree, a read one and minim', () => {
  it('agree after each of any sequence of operations', async () => {
    const formats = fc.constantFrom('YAML', 'JSON');
    const property = fc.asyncProperty(documents, formats, steps, async (value, format, steps) => {
      const text = format === 'YAML' ? YAML.stringify(value) : JSON.stringify(value, null, 2);
      const { unread, read, model } = await worldsOf(text, value);
      const names = [...Object.keys(value.paths), ...Object.keys(value['x-numbers'])];
      for (const [count, given] of steps.entries()) {
        const step = { ...given, fresh: `x-${count}`, names };
        names.push(step.fresh, `${step.fresh}-1`);
        if (isBeyondMinim(model, step)) continue;
        readAll(read.root);

        const expected = outcome(model, step);
        const json = JSON.stringify(model.root.toValue());
        for (const world of [unread, read]) {
          expect(outcome(world, step), step.name).to.deep.equal(expected);
          expect(JSON.stringify(world.root.toValue()), step.name).to.equal(json);
          expect(world.held.map(({ items }) => plain(items))).to.deep.equal(
            model.held.map(({ items }) => plain(items)),
          );
        }
        expect(appearance(unread.root), step.name).to.equal(appearance(read.root));
        expect(toJSON(cloneDeep(unread.root))).to.equal(json);
      }
      expect(YAML.parse(print(unread.root))).to.deep.equal(model.root.toValue());
      for (const way of [[1], [2]]) {
        const step = { name: 'lookUpAll', way, names };
        for (const world of [unread, read])
          expect(outcome(world, step)).to.deep.equal(outcome(model, step));
      }
    });
    await fc.assert(property, runs(120));
  });
});
