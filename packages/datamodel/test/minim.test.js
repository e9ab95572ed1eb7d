import * as ours from '@specdom/datamodel';
import { fromMinim, toMinim } from '@specdom/datamodel/minim';
import { expect } from 'chai';
import fc from 'fast-check';
import minim from 'minim';
import { jsonValue, runs } from '../../../config/test-support.js';

const plain = (value) => {
  if (typeof value?.toValue === 'function') return value.toValue();
  return Array.isArray(value) ? value.map(plain) : value;
};

/** Each runs against both libraries, on an array and an object. */
const calls = {
  reading: (a, o) => [
    a.get(1),
    a.getValue(0),
    a.getIndex(2),
    a.first,
    a.second,
    a.last,
    a.length,
    a.isEmpty,
    o.first,
    o.length,
  ],
  keys: (_, o) => [
    o.get('a'),
    o.get('z'),
    o.getKey('a'),
    o.getMember('b'),
    o.hasKey('b'),
    o.keys(),
    o.values(),
    o.items(),
    o.getValue('a'),
  ],
  'set and remove': (a, o) => [
    a.set(0, 'x'),
    a.remove(1),
    a.remove(9),
    o.set('a', [2]),
    o.set({ n: 1 }),
    o.remove('b'),
    o.remove('z'),
  ],
  'push and shift': (a) => [a.push(4), a.add({ k: 1 }), a.unshift(null), a.shift(), a],
  map: (a, o) => [
    a.map((item, index) => [item, index]),
    a.flatMap((item) => [item, 0]),
    o.map((...args) => args),
  ],
  compactMap: (a, o) => [
    a.compactMap((item) => item.element === 'string' && item),
    o.compactMap((value, key) => value.element === 'number' && key),
  ],
  'filter and reject': (a, o) =>
    ['filter', 'reject'].flatMap((name) =>
      [a, o].map((c) => c[name]((value) => value.element === 'number')),
    ),
  forEach(a, o) {
    const seen = [];
    for (const collection of [a, o])
      collection.forEach((value, key) => seen.push([value, key, key.element]));
    return seen;
  },
  reduce: (a, o) => [
    a.reduce((memo, item) => memo.toValue() + item.element, ''),
    o.reduce((memo, _, key) => `${memo.toValue()}${key.toValue()}`),
  ],
  find: (a, o) => [
    a.find(() => true),
    a.findByElement('number'),
    o.find((value) => value.element === 'string'),
    a.findElements(() => true),
  ],
  descendants: (a, o) => [
    a.children,
    a.recursiveChildren,
    o.recursiveChildren,
    a.findRecursive('number'),
    (a.freeze(), a.findRecursive('member', 'number')),
  ],
  includes: (a) => [
    a.includes(1),
    a.contains([2]),
    a.includes('z'),
    a.equals([1]),
    a.first.equals(1),
  ],
  'fantasy-land': (a) => [
    a.concat(a),
    a.empty(),
    a['fantasy-land/map']((item) => item.element),
    a['fantasy-land/filter']((item) => item.element === 'number'),
    a['fantasy-land/chain'](() => a),
    a['fantasy-land/reduce']((count) => count + 1, 0),
  ],
  slices(a, o) {
    const slice = a.filter(() => true);
    const members = o.filter(() => true);
    return [
      slice.first,
      slice.get(1),
      slice.filter('number'),
      slice.reject('number'),
      slice.find('string'),
      slice.includes(1),
      members.keys(),
      members.values(),
      members.map((_, key) => key),
    ];
  },
  meta(a) {
    a.get(0).id = 'one';
    a.get(1).classes.push('two');
    a.title = 'Title';
    return [
      a.getById('one'),
      a.findByClass('two'),
      a.get(0).toRef('content').path,
      a.title,
      a.description,
      a.links,
      a.getMetaProperty('x', 5),
    ];
  },
  freeze: (a, o) => [
    a.isFrozen,
    (o.freeze(), o.get('b').isFrozen),
    o.get('b').parent,
    o.get('b').first.parents,
    o.get('b').classes,
    o.clone().isFrozen,
  ],
};

describe("minim's API", () => {
  for (const [name, call] of Object.entries(calls)) {
    it(`agrees on ${name}`, () => {
      const run = (library) =>
        plain(
          call(
            new library.ArrayElement([1, 'b', [2], { k: 3 }]),
            new library.ObjectElement({ a: 1, b: ['c'] }),
          ),
        );
      expect(run(ours)).to.deep.equal(run(minim));
    });
  }
});

describe('Refract JSON', () => {
  it('is what minim writes and reads', () => {
    const property = fc.property(jsonValue, jsonValue, (value, note) => {
      const [our, their] = [ours, minim].map((library) => {
        const element = new library.ArrayElement(
          [value, new library.RefElement('id'), new library.LinkElement()],
          { note },
          { note },
        );
        return new library.Namespace().toRefract(element);
      });
      expect(our).to.deep.equal(their);
      expect(new ours.Namespace().toRefract(new ours.Namespace().fromRefract(their))).to.deep.equal(
        their,
      );
    });
    fc.assert(property, runs(200));
  });

  it('converts to minim and back, with element names', () => {
    class Colour extends ours.ObjectElement {
      element = 'colour';
    }
    const converted = toMinim(new ours.ArrayElement([new Colour({ red: 1 }, { id: 'c' })]));
    expect(converted.first).to.be.instanceOf(minim.ObjectElement);
    expect([converted.first.element, converted.toValue()]).to.deep.equal(['colour', [{ red: 1 }]]);

    const back = fromMinim(converted, new ours.Namespace().register('colour', Colour));
    expect(back.first).to.be.instanceOf(Colour);
    expect([back.first.id.toValue(), back.toValue()]).to.deep.equal(['c', [{ red: 1 }]]);
  });
});
