import { inspect } from 'node:util';
import {
  ArrayElement,
  BooleanElement,
  Element,
  KeyValuePair,
  LinkElement,
  MemberElement,
  NullElement,
  NumberElement,
  ObjectElement,
  RefElement,
  refract,
  StringElement,
  toValue,
} from '@specdom/datamodel';
import { expect } from 'chai';

describe('an element', () => {
  for (const [Class, content, element, primitive] of [
    [Element, 'a', 'element', undefined],
    [StringElement, 'a', 'string', 'string'],
    [NumberElement, 1, 'number', 'number'],
    [BooleanElement, false, 'boolean', 'boolean'],
    [NullElement, null, 'null', 'null'],
    [ArrayElement, [1], 'array', 'array'],
    [ObjectElement, { a: 1 }, 'object', 'object'],
    [LinkElement, 'a', 'link', undefined],
  ])
    it(`of the class ${Class.name} has a name, content, meta and attributes`, () => {
      const made = new Class(content, { id: 'i' }, { note: 'n' });
      expect([made.element, made.primitive(), made.toValue()]).to.eql([
        element,
        primitive,
        content,
      ]);
      expect(toValue(refract([made.meta, made.attributes]))).to.eql([{ id: 'i' }, { note: 'n' }]);
      expect(JSON.stringify(made)).to.equal(JSON.stringify(content));
      expect(toValue(made.clone())).to.eql(content);
      expect(Class.name.toLowerCase()).to.equal(
        Class === Element ? 'element' : `${element}element`,
      );
    });

  it('takes new content by assignment or by set', () => {
    const [string, array, object] = refract(['a', [1], { a: 1 }]);
    expect(string.set('b')).to.equal(string);
    array.content = new Set([2]);
    object.content = { b: 2 };
    expect(toValue(refract([string, array, object]))).to.eql(['b', [2], { b: 2 }]);
    [array.content, object.content] = [null, null];
    expect(toValue(refract([array, object]))).to.eql([[], {}]);
  });

  it('holds a list, an object or another element, if it is of no type', () => {
    const inner = refract('a');
    expect([[1, [2]], inner].map((content) => new Element(content).toValue())).to.eql([
      [1, [2]],
      'a',
    ]);
    expect(new Element({ a: 1 }).toValue()).to.eql([{ key: 'a', value: 1 }]);
    expect([...new Element(inner).children]).to.have.members([inner]);
    expect(
      [new Element('a'), new Element(new KeyValuePair(inner)), new MemberElement('a')].map(
        ({ children }) => children.length,
      ),
    ).to.eql([0, 1, 1]);
  });

  it('that holds only itself has no value', () => {
    const [plain, paired] = [new Element(), new Element(new KeyValuePair())];
    plain.content = plain;
    paired.content.value = paired;
    expect([plain.toValue(), paired.toValue()]).to.eql([
      undefined,
      { key: undefined, value: undefined },
    ]);
  });

  for (const [make, message] of [
    [() => new NullElement(0), 'A NullElement holds only null: replace the element instead'],
    [() => new ArrayElement('ab'), "An ArrayElement's content is an array"],
    [() => new ArrayElement({}), "An ArrayElement's content is an array"],
    [() => new ArrayElement().set(-1, 'a'), '-1 is not an array index'],
    [() => new ArrayElement().set(0.5, 'a'), '0.5 is not an array index'],
    [() => new ObjectElement('ab'), "An ObjectElement's content is an object or members"],
    [
      () => new ObjectElement().push('a'),
      'An ObjectElement holds only MemberElements: use set(key, value)',
    ],
    [() => new MemberElement().set({ key: 'a' }), "A member's content is a KeyValuePair"],
    [() => new StringElement('a').toRef(), 'Only an element with an id can be referred to'],
    [
      () => new StringElement('a', { id: '' }).toRef(),
      'Only an element with an id can be referred to',
    ],
  ])
    it(`refuses ${String(make).slice(6)}`, () =>
      expect(make).to.throw(message).with.property('code', 'invalid-argument'));

  it('has the length of its string', () =>
    expect([new StringElement('ab').length, new StringElement().length]).to.eql([2, 0]));
});

describe('meta', () => {
  for (const [name, empty, value] of [
    ['id', '', 'a'],
    ['title', '', 'A'],
    ['description', '', 'An a'],
    ['classes', [], ['a']],
    ['links', [], ['/a']],
  ])
    it(`has ${name}, which is stored when it is first read`, () => {
      const element = new NullElement();
      expect(element[name]).to.equal(element[name]);
      expect(toValue(element.meta)).to.eql({ [name]: empty });
      element[name] = value;
      expect([toValue(element[name]), toValue(element.meta)]).to.eql([value, { [name]: value }]);
    });

  it('stores nothing for a property without a default', () => {
    const element = new NullElement();
    expect([element.getMetaProperty('a'), element.meta.keys()]).to.eql([undefined, []]);
  });

  it('is the very object element that was given, and so are attributes', () => {
    const [meta, attributes] = refract([{}, {}]);
    const [made, assigned] = [
      new NullElement(null, meta, attributes),
      Object.assign(new NullElement(), { meta, attributes }),
    ];
    for (const element of [made, assigned]) {
      expect(element.meta).to.equal(meta);
      expect(element.attributes).to.equal(attributes);
    }
  });

  it('may be assigned as a plain object', () =>
    expect(toValue(Object.assign(new NullElement(), { meta: { id: 'a' } }).id)).to.equal('a'));
});

describe('a reference and a hyperlink', () => {
  it('point to an element by its id, or to a part of it', () => {
    const target = new StringElement('a', { id: 'name' });
    const refs = [
      target.toRef(),
      target.toRef('content'),
      new RefElement('name', {}, { path: 'meta' }),
    ];
    expect(refs.map((ref) => [ref.toValue(), toValue(ref.path)])).to.eql([
      ['name', 'element'],
      ['name', 'content'],
      ['name', 'meta'],
    ]);
  });

  it('have a relation and an address as attributes', () => {
    const link = new LinkElement();
    expect(link.toValue()).to.equal('');
    Object.assign(link, { relation: 'next', href: '/2' });
    expect([toValue(link.relation), toValue(link.attributes)]).to.eql([
      'next',
      { relation: 'next', href: '/2' },
    ]);
  });
});

describe('a number', () => {
  for (const [value, literal] of [
    [1.5, '1.5'],
    [-0, '-0'],
    [0, '0'],
    [2n ** 63n - 1n, '9223372036854775807'],
  ])
    it(`is spelt ${literal}`, () => expect(new NumberElement(value).literal).to.equal(literal));

  it('loses its digits when it is changed, also to the nearest double', () => {
    const changed = (value) => new NumberElement(2n ** 63n - 1n).set(value).literal;
    expect([1, 2 ** 63, 2n ** 63n].map(changed)).to.eql([
      '1',
      '9223372036854776000',
      '9223372036854775808',
    ]);
  });

  it('is a bigint only on request, and only beyond 2^53', () => {
    const list = refract([1n, 2n ** 53n + 1n, '9007199254740993']);
    expect(toValue(list)).to.eql([1, 2 ** 53, '9007199254740993']);
    expect(toValue(list, { bigint: true })).to.eql([1, 2n ** 53n + 1n, '9007199254740993']);
    expect(
      toValue(
        list.filter(() => true),
        { bigint: true },
      )[1],
    ).to.equal(2n ** 53n + 1n);
  });
});

describe('a member', () => {
  it('takes a pair, and gives one that is a live view', () => {
    const member = new MemberElement('a', 1);
    member.content = new KeyValuePair(refract('b'), refract(2));
    expect(member.toValue()).to.eql({ key: 'b', value: 2 });
    expect(Object.values(member.content).map(toValue)).to.eql(['b', 2]);
    expect(member.key).to.equal(member.content.key);
  });

  it('may lack its key and its value', () =>
    expect([
      new MemberElement().key,
      new MemberElement().value,
      new KeyValuePair().clone().key,
    ]).to.eql([undefined, undefined, undefined]));

  it('is found by the text of a key of any type', () => {
    const object = new ObjectElement([[1, 2], 200, null].map((key) => new MemberElement(key, 'a')));
    expect(object.keys()).to.eql(['[1,2]', '200', 'null']);
    expect([refract([1, 2]), refract('200'), 200].map((key) => object.getValue(key))).to.eql([
      'a',
      'a',
      'a',
    ]);
  });

  it('takes a frozen key', () =>
    expect(new MemberElement(refract('a').freeze(), 1).toValue()).to.eql({ key: 'a', value: 1 }));
});

describe('equals', () => {
  for (const [left, right, expected] of [
    [{ a: 1, b: [2] }, { b: [2], a: 1 }, true],
    [[0, NaN], [-0, NaN], true],
    [0, -0, true],
    [NaN, NaN, true],
    [1, '1', false],
    [null, {}, false],
    [[null], [{}], false],
    [[], {}, false],
    [['a'], 'a', false],
    [[1], [2], false],
    [{ a: 1 }, { a: 1, b: 2 }, false],
    [{ a: undefined }, { b: undefined }, false],
  ])
    it(`is ${expected} for ${inspect(left)} and ${inspect(right)}`, () =>
      expect([refract(left).equals(right), refract(right).equals(refract(left))]).to.eql([
        expected,
        expected,
      ]));

  it('ends on cycles of different lengths, and sees a difference in them', () => {
    const ring = (...names) => {
      const nodes = names.map((name) => ({ name }));
      nodes.forEach((node, at) => (node.next = nodes[(at + 1) % nodes.length]));
      return nodes[0];
    };
    expect(
      [ring('a', 'a'), ring('a', 'b')].map((other) => refract(ring('a')).equals(other)),
    ).to.eql([true, false]);
  });
});

describe('a frozen element', () => {
  it('knows its ancestors, the nearest first', () => {
    const root = refract({ a: [1] });
    const item = root.get('a').first;
    expect(item.parent).to.equal(undefined);
    root.freeze();
    expect([...item.parents]).to.have.ordered.members([root.get('a'), root.first, root]);
  });

  it('has an end to its ancestors in a cycle', () => {
    const [outer, inner] = [refract([]), refract([])];
    [outer.parent, inner.parent] = [inner, outer];
    expect([...inner.parents]).to.have.ordered.members([outer, inner]);
  });

  it('keeps no parent if it was frozen first, and may stand in two places', () => {
    const [early, shared] = [refract('a').freeze(), refract('b')];
    const root = refract([early, shared, shared]).freeze();
    expect([early.parent, shared.parent === root, root.freeze().isFrozen]).to.eql([
      undefined,
      true,
      true,
    ]);
  });

  it('has frozen keys, meta, attributes and defaults', () => {
    const [bare, full] = [refract({ a: 1 }), new NullElement(null, { id: 'a' }, { b: 1 })].map(
      (one) => one.freeze(),
    );
    const parts = [
      bare.first.key,
      bare.meta,
      bare.attributes,
      bare.classes,
      full.id,
      full.attributes.get('b'),
    ];
    expect(parts.map(({ isFrozen }) => isFrozen)).to.eql(parts.map(() => true));
    expect([toValue(full.id), toValue(bare.classes), refract(1).attributes.isFrozen]).to.eql([
      'a',
      [],
      false,
    ]);
  });

  it('refuses to remove a member that it has', () => {
    for (const freeze of [
      (one) => one.freeze(),
      Object.freeze,
      (one) => Object.freeze(one.content) && one,
    ]) {
      const object = freeze(refract({ a: 1 }));
      expect(object.remove('b')).to.equal(null);
      expect(() => object.remove('a')).to.throw(
        TypeError,
        'Cannot remove "a" from a frozen element',
      );
    }
  });
});

describe('console.log', () => {
  const shown = (element, depth) => inspect(element, { depth, breakLength: Infinity });

  it('stops at its depth', () =>
    expect([0, 1, null].map((depth) => shown(refract([[['a']]]), depth))).to.eql([
      'ArrayElement [ [ArrayElement] ]',
      'ArrayElement [ ArrayElement [ [ArrayElement] ] ]',
      "ArrayElement [ ArrayElement [ ArrayElement [ StringElement('a') ] ] ]",
    ]));

  it('shows a member, a reference, and a shared element each time', () => {
    const member = new MemberElement('a', null);
    const text = 'MemberElement { a: NullElement(null) }';
    expect(shown(refract([member, member, new RefElement('b')]))).to.equal(
      `ArrayElement [ ${text}, ${text}, RefElement 'b' ]`,
    );
  });
});
