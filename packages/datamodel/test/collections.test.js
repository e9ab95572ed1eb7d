import {
  AnnotationElement,
  ArrayElement,
  ArraySlice,
  cloneDeep,
  cloneShallow,
  CommentElement,
  KeyValuePair,
  MemberElement,
  NumberElement,
  ObjectElement,
  ObjectSlice,
  ParseResultElement,
  refract,
  StringElement,
  toValue,
} from '@specdom/datamodel';
import { expect } from 'chai';

const all = (collection) => collection.filter(() => true);

describe('an array', () => {
  it('fills a gap with nulls', () =>
    expect(toValue(refract([1]).set(3, 'a'))).to.eql([1, null, null, 'a']));

  it('has a last item, and an empty one of its class', () => {
    expect(toValue(refract([1, 2, 3]).last)).to.equal(3);
    for (const empty of [ArrayElement.empty(), ArrayElement['fantasy-land/empty']()])
      expect([empty.element, empty.isEmpty, refract([1]).isEmpty]).to.eql(['array', true, false]);
  });

  it('gives a reducer the index and itself, and starts at its first item', () => {
    const [array, calls] = [refract(['a', 'b']), []];
    array.reduce((...args) => calls.push(args.map(toValue)));
    expect(calls).to.eql([['a', 'b', 1, ['a', 'b']]]);
    expect([refract([]).reduce(() => 1), toValue(refract([]).reduce(() => 1, 0))]).to.eql([
      undefined,
      0,
    ]);
  });
});

describe('an object', () => {
  it('gives a reducer the key, the member and itself', () => {
    const calls = [];
    refract({ a: 1 }).reduce((...args) => calls.push(args.map(toValue)), 0);
    expect(calls).to.eql([[0, 1, 'a', { key: 'a', value: 1 }, { a: 1 }]]);
  });

  it('sets each key of an object, a map, an element or a slice', () => {
    for (const more of [{ b: 2 }, new Map([['b', 2]]), refract({ b: 2 }), all(refract({ b: 2 }))])
      expect(refract({ a: 1 }).set(more).entries()).to.eql([
        ['a', 1],
        ['b', 2],
      ]);
  });

  it('takes an element or a number as a key, and a key without a value', () => {
    const key = new StringElement('a', { id: 'key' });
    const object = new ObjectElement().set(key, 1).set(2, 2).set('c');
    expect(object.getKey('a')).to.equal(key);
    expect([toValue(object.getKey(2)), object.hasKey('c'), object.get('c')]).to.eql([
      '2',
      true,
      undefined,
    ]);
  });

  it('is made of the members of another', () => {
    const other = refract({ a: 1 });
    expect(new ObjectElement(other).first).to.equal(other.first);
  });

  it('removes every member of a key, and gives the one that counted', () => {
    const object = new ObjectElement([
      new MemberElement('a', 1),
      new MemberElement('b', 2),
      new MemberElement('a', 3),
    ]);
    const before = object.content;
    expect(toValue(object.remove('a').value)).to.equal(3);
    expect([object.keys(), before.length]).to.eql([['b'], 3]);
  });
});

describe('a search', () => {
  const tree = () =>
    refract({
      a: [1, { b: 2 }],
      c: new StringElement('x', { id: 'name', classes: ['red'] }),
      d: undefined,
    });

  it('goes below the top only on request, and has a value before its container', () => {
    const found = (options) =>
      tree()
        .findElements((value) => value, options)
        .map(toValue);
    expect(found()).to.eql([[1, { b: 2 }], 'x']);
    expect(found({ recursive: true })).to.eql([1, 2, { b: 2 }, [1, { b: 2 }], 'x']);
  });

  it('finds by id and by class', () =>
    expect([
      toValue(tree().getById('name')),
      tree().getById('other'),
      toValue(tree().findByClass('red')),
    ]).to.eql(['x', undefined, ['x']]));

  for (const [names, expected] of [
    [['number'], [1, 2]],
    [
      ['array', 'number'],
      [1, 2],
    ],
    [['array', 'object', 'number'], [2]],
    [['object', 'object'], [{ b: 2 }]],
    [['object', 'array', 'string'], ['b']],
    [['array', 'array'], []],
  ])
    it(`finds ${names.join(' > ')}`, () =>
      expect(toValue(tree().findRecursive(...names))).to.eql(expected));

  it('ends on a cycle, and meets each descendant once', () => {
    const [root, inner] = [refract([]), refract([1])];
    root.push(inner.push(inner, root), inner);
    expect([...root.recursiveChildren]).to.have.ordered.members([inner, inner.first]);
    expect(root.findByElement('number')).to.have.length(1);
  });
});

describe('a slice of an array', () => {
  const slice = () => all(refract([1, 'a', 2]));

  it('is a real array with the methods of minim', () => {
    const items = slice();
    expect(items.push(3)).to.equal(items);
    items.add(4);
    items.unshift(0);
    expect([items.toValue(), items.getValue(2), items.getValue(9)]).to.eql([
      [0, 1, 'a', 2, 3, 4],
      'a',
      undefined,
    ]);
    expect([items.isEmpty, new ArraySlice().isEmpty]).to.eql([false, true]);
    expect(items.slice(1)).to.be.an('array').and.not.be.instanceOf(ArraySlice);
  });

  it('includes a value or an element', () =>
    expect([2, refract('a'), 3].map((value) => slice().includes(value))).to.eql([
      true,
      true,
      false,
    ]));

  it('is filtered by a name, a class or a callback', () => {
    function isNumber(item) {
      return item.element === 'number';
    }
    for (const test of ['number', NumberElement, isNumber, (item, index) => index !== 1])
      expect(
        [slice().filter(test), slice().reject(test), slice().find(test)].map((one) =>
          one.toValue(),
        ),
      ).to.eql([[1, 2], ['a'], 1]);
  });

  it('gives its callbacks each item and its index', () => {
    const seen = [];
    slice().forEach((item, index) => seen.push([toValue(item), index]));
    expect(seen).to.eql([
      [1, 0],
      ['a', 1],
      [2, 2],
    ]);
    expect(slice().compactMap((_, index) => index)).to.eql([1, 2]);
  });
});

describe('a slice of an object', () => {
  const slice = () => all(refract({ a: 1, b: 2 }));

  it('gives its callbacks the value, the key and the member', () => {
    const isA = (_, key) => key.equals('a');
    expect([slice().filter(isA).keys(), slice().reject(isA).keys()]).to.eql([['a'], ['b']]);
    const seen = [];
    slice().forEach((...args) => seen.push(args.map(toValue)));
    expect(seen[1]).to.eql([2, 'b', { key: 'b', value: 2 }, 1]);
  });

  it('has its members as its value, and is an object again where it is stored', () => {
    expect(toValue(slice())).to.eql([
      { key: 'a', value: 1 },
      { key: 'b', value: 2 },
    ]);
    expect(toValue(refract([slice()]))).to.eql([{ a: 1, b: 2 }]);
  });
});

describe('a clone', () => {
  for (const [Class, make, partsOf] of [
    [ArraySlice, () => all(refract([[1]])), (slice) => [...slice]],
    [ObjectSlice, () => all(refract({ a: 1 })), (slice) => [...slice]],
    [
      KeyValuePair,
      () => new KeyValuePair(refract('a'), refract(1)),
      ({ key, value }) => [key, value],
    ],
    [MemberElement, () => new MemberElement('a', 1, { id: 'm' }), ({ key, value }) => [key, value]],
  ])
    it(`of ${Class.name} has copies of its parts if it is deep, and the same parts if it is shallow`, () => {
      const original = make();
      const [deep, shallow] = [cloneDeep(original), cloneShallow(original)];
      expect([deep, shallow].map((copy) => copy instanceof Class && copy !== original)).to.eql([
        true,
        true,
      ]);
      expect(partsOf(shallow)).to.have.ordered.members(partsOf(original));
      for (const copy of [deep, original.clone()]) {
        expect(partsOf(copy).map(toValue)).to.eql(partsOf(original).map(toValue));
        for (const part of partsOf(copy)) expect(partsOf(original)).not.to.include(part);
      }
    });

  it('of an empty pair is empty', () =>
    expect({ ...cloneDeep(new KeyValuePair()) }).to.eql({ key: undefined, value: undefined }));

  it('of a slice keeps what its items share', () => {
    const shared = refract([]);
    const [first, second] = cloneDeep(all(refract([[shared], [shared]])));
    expect(first.first).to.equal(second.first).and.not.equal(shared);
  });

  for (const clone of [cloneDeep, cloneShallow])
    it(`has its own meta and attributes, and keeps a name and digits, if it is ${clone === cloneDeep ? 'deep' : 'shallow'}`, () => {
      const original = Object.assign(
        new NumberElement(2n ** 63n - 1n, { id: 'a' }, { unit: 'm' }),
        { element: 'length' },
      );
      const copy = clone(original);
      original.id.set('b');
      original.attributes.set('unit', 'km');
      expect([copy.element, copy.literal, toValue(copy.id), toValue(copy.attributes)]).to.eql([
        'length',
        '9223372036854775807',
        'a',
        { unit: 'm' },
      ]);
    });

  it('keeps the meta of members and keys', () => {
    const member = new MemberElement(new StringElement('a', { id: 'key' }), 1, { id: 'member' });
    const copy = cloneDeep(new ObjectElement([member, new MemberElement([1], 2)]));
    expect([copy.first.id, copy.first.key.id, copy.second.key].map(toValue)).to.eql([
      'member',
      'key',
      [1],
    ]);
  });

  it('that is shallow fails with its own error', () =>
    expect(() => cloneShallow('a'))
      .to.throw('Only elements, slices and key-value pairs can be cloned')
      .that.includes({ name: 'ShallowCloneError', value: 'a' }));
});

describe('a parse result', () => {
  const annotation = (kind) => new AnnotationElement(kind, { classes: [kind] });
  const around = () => [annotation('warning'), new CommentElement('note'), annotation('error')];

  it('tells its result, its warnings and its errors apart', () => {
    const result = new ParseResultElement([
      ...around(),
      new NumberElement(1, { classes: ['result'] }),
    ]);
    expect(
      [result.result, result.api, result.warnings, result.errors, result.annotations].map((one) =>
        toValue(one),
      ),
    ).to.eql([1, undefined, ['warning'], ['error'], ['warning', 'error']]);
    expect([result.isEmpty, new ParseResultElement(around()).isEmpty]).to.eql([false, true]);
  });

  it('replaces its result, if it has one', () => {
    const marked = (value) => new NumberElement(value, { classes: ['result'] });
    const result = new ParseResultElement([marked(1)]);
    for (const replacement of [refract(2), marked(3)]) {
      expect(result.replaceResult(replacement)).to.equal(true);
      expect([result.result === replacement, toValue(replacement.classes)]).to.eql([
        true,
        ['result'],
      ]);
    }
    expect(new ParseResultElement(around()).replaceResult(refract(2))).to.equal(false);
  });

  it("has each annotation's code as an attribute", () =>
    expect(toValue(Object.assign(annotation('error'), { code: 7 }).attributes)).to.eql({
      code: 7,
    }));
});
