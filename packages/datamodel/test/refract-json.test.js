import {
  ArrayElement,
  assignSourceMap,
  createNamespace,
  Element,
  hasElementSourceMap,
  JSONSerialiser,
  KeyValuePair,
  LinkElement,
  MemberElement,
  Namespace,
  NullElement,
  NumberElement,
  ObjectElement,
  refract,
  SourceMapElement,
  sourceRangeOf,
  StringElement,
  toValue,
} from '@specdom/datamodel';
import { expect } from 'chai';

const namespace = createNamespace();
const string = (content) => ({ element: 'string', content });
const member = (key, value) => ({ element: 'member', content: { key: string(key), value } });
const named = (element, instance) => Object.assign(instance, { element });
const range = {
  startLine: 1,
  startCharacter: 2,
  startOffset: 3,
  endLine: 4,
  endCharacter: 5,
  endOffset: 6,
};

describe('Refract JSON', () => {
  for (const [title, element, json] of [
    ['an empty array', new ArrayElement(), { element: 'array' }],
    ['an empty object of another name', named('paths', new ObjectElement()), { element: 'paths' }],
    ['an empty array of a known name', named('tags', new ArrayElement()), { element: 'tags' }],
    [
      'an empty array of another name',
      named('row', new ArrayElement()),
      { element: 'row', content: [] },
    ],
    ['an element without content', new Element(), { element: 'element' }],
    [
      'an element in an element',
      new Element(refract('a')),
      { element: 'element', content: string('a') },
    ],
    ['a string of another name', named('word', refract('a')), { element: 'word', content: 'a' }],
    [
      'a member of another name',
      named('entry', new MemberElement('a')),
      { element: 'entry', content: { key: string('a') } },
    ],
    [
      'a member without a key',
      new MemberElement(undefined, 'a'),
      { element: 'member', content: { value: string('a') } },
    ],
    [
      'an array of members',
      new ArrayElement([new MemberElement('a', 'b')]),
      { element: 'array', content: [member('a', string('b'))] },
    ],
    [
      'a list of a member and a string',
      named('row', new ArrayElement([new MemberElement('a', 'b'), 'c'])),
      { element: 'row', content: [member('a', string('b')), string('c')] },
    ],
    ['a hyperlink with content', new LinkElement('a'), { element: 'link', content: 'a' }],
    ['a plain number', refract(1.5), { element: 'number', content: 1.5 }],
    [
      'the digits of a number',
      new NumberElement(2n ** 53n + 1n),
      { element: 'number', content: 2 ** 53, literal: '9007199254740993' },
    ],
    [
      'meta and attributes',
      new NullElement(null, { id: 'a' }, { note: 'b' }),
      {
        element: 'null',
        meta: { id: string('a') },
        attributes: { note: string('b') },
        content: null,
      },
    ],
  ])
    it(`stores and restores ${title}`, () => {
      expect(namespace.toRefract(element)).to.eql(json);
      const restored = namespace.fromRefract(json);
      expect(restored.constructor).to.equal(element.constructor);
      expect([restored.toValue(), namespace.toRefract(restored)]).to.eql([element.toValue(), json]);
    });

  it('leaves out empty meta and attributes, and a property without a value', () => {
    expect(namespace.toRefract(new StringElement('a', {}, {}))).to.eql(string('a'));
    expect(namespace.toRefract(new StringElement('a', { id: undefined })).meta).to.eql({});
  });

  it('restores infinity, which JSON writes as null', () =>
    expect(
      namespace
        .fromRefract(JSON.parse(JSON.stringify(namespace.toRefract(refract(-Infinity)))))
        .toValue(),
    ).to.equal(-Infinity));

  for (const [json, Class] of [
    [{ element: 'string', content: 1 }, NumberElement],
    [{ element: 'object', content: [string('a')] }, ArrayElement],
    [{ element: 'object', content: [] }, ObjectElement],
    [{ element: 'string', content: [member('a', string('b'))] }, ObjectElement],
    [{ element: 'link', content: [member('a', string('b'))] }, ObjectElement],
    [{ element: 'link', content: { key: string('a') } }, MemberElement],
    [{ element: 'member' }, MemberElement],
  ])
    it(`reads ${JSON.stringify(json)} as a ${Class.name} of that name`, () =>
      expect(namespace.fromRefract(json)).to.include({
        constructor: Class,
        element: json.element,
      }));

  it('takes a link without attributes for a Link Object only as the value of a member', () => {
    const [bare, full] = [
      { element: 'link' },
      { element: 'link', attributes: { href: string('/2') } },
    ];
    const object = namespace.fromRefract({
      element: 'object',
      content: [member('a', bare), member('b', full)],
    });
    expect(
      [object.get('a'), object.get('b'), namespace.fromRefract(bare)].map((one) => one.constructor),
    ).to.eql([ObjectElement, LinkElement, LinkElement]);
  });

  for (const [json, message] of [
    [null, '"": expected an object with an "element" name'],
    [{ element: 1 }, '"": expected an object with an "element" name'],
    [{ element: 'null', meta: [] }, '"/meta": expected an object'],
    [{ element: 'null', meta: 'a' }, '"/meta": expected an object'],
    [
      { element: 'null', attributes: { a: 1 } },
      '"/attributes/a": expected an object with an "element" name',
    ],
    [
      { element: 'object', content: [member('a', 'b')] },
      '"/content/0/content/value": expected an object with an "element" name',
    ],
  ])
    it(`refuses ${JSON.stringify(json)}`, () =>
      expect(() => namespace.fromRefract(json))
        .to.throw()
        .that.includes({ code: 'invalid-refract', message: `Not Refract JSON at ${message}` }));

  it('refuses what is no element', () =>
    expect(() => namespace.toRefract({})).to.throw('Only an element can be serialised'));

  it('refuses a cycle, also through meta or an element of no type', () => {
    const [array, string, plain] = [refract([]), refract('a'), new Element()];
    array.push(array);
    string.meta.set('self', string);
    plain.content = new KeyValuePair(plain);
    for (const element of [array, string, plain])
      expect(() => namespace.toRefract(element))
        .to.throw(
          `Refract JSON cannot hold a cycle: the ${element.element} element contains itself`,
        )
        .with.property('code', 'circular-structure');
  });

  it('writes a shared element at each of its places, without more work', () => {
    const pair = (inner) => new ArrayElement([inner, inner]);
    const json = namespace.toRefract(Array.from({ length: 60 }).reduce(pair, refract('a')));
    for (const side of [0, 1])
      expect(Array.from({ length: 60 }).reduce(({ content }) => content[side], json)).to.eql(
        string('a'),
      );
  });

  it('stores positions on request, beside other meta', () => {
    const element = assignSourceMap(new StringElement('a', { id: 'b' }), range);
    for (const serialiser of [namespace.serialiser, new JSONSerialiser()]) {
      const [plain, mapped] = [undefined, { sourceMap: true }].map((options) =>
        serialiser.deserialise(serialiser.serialise(element, options)),
      );
      expect([sourceRangeOf(plain), sourceRangeOf(mapped), toValue(mapped.meta)]).to.eql([
        undefined,
        range,
        { id: 'b' },
      ]);
    }
  });

  it('keeps a source map that it cannot read as meta', () => {
    for (const meta of [
      { sourceMap: string('a') },
      ...['sm1:AAAAA', 'xsm1:AAAAAA', 'sm1:AAAAAA!'].map((text) => ({
        __mappings__: string(text),
      })),
    ]) {
      const element = namespace.fromRefract({ element: 'null', meta });
      expect([sourceRangeOf(element), element.meta.keys()]).to.eql([undefined, Object.keys(meta)]);
    }
  });
});

describe('positions', () => {
  it('have the names of ApiDOM too', () => {
    const aliases = {
      startPositionRow: 1,
      startPositionColumn: 2,
      startIndex: 3,
      endPositionRow: 4,
      endPositionColumn: 5,
      endIndex: 6,
    };
    const element = Object.assign(refract('a'), aliases);
    expect(element).to.include({ ...aliases, ...range });
  });

  it('are a source map only if there are all six', () =>
    expect(
      [range, { ...range, endLine: undefined }, undefined].map((from) =>
        hasElementSourceMap(assignSourceMap(refract('a'), from)),
      ),
    ).to.eql([true, false, false]));

  it('are two triples in a SourceMapElement', () => {
    const map = SourceMapElement.from(range);
    expect([toValue(map.positionStart), toValue(map.positionEnd), sourceRangeOf(map)]).to.eql([
      [1, 2, 3],
      [4, 5, 6],
      range,
    ]);
    for (const content of [
      [[1, 2, 3]],
      [
        [1, 2, 3],
        [4, 5, 'a'],
      ],
    ])
      expect(new SourceMapElement(content).toRange()).to.equal(undefined);
  });
});

describe('a namespace', () => {
  class Word extends StringElement {}
  class Name extends StringElement {}

  it('may start empty, and forgets a class', () => {
    const own = new Namespace({ noDefault: true }).register('word', Word);
    expect(own.elements).to.eql({ Element, Word });
    expect([own.getElementClass('word'), own.unregister('word').getElementClass('word')]).to.eql([
      Word,
      Element,
    ]);
  });

  it('runs both hooks of a plugin', () => {
    const plugin = {
      namespace: ({ base }) => base.register('word', Word),
      load: ({ base }) => base.register('name', Name),
    };
    expect(createNamespace(plugin).elements).to.include({ Word, Name });
  });

  it('tries the latest detection first, unless told otherwise, and none on an element', () => {
    const detecting = (prepend) =>
      new Namespace().detect(() => true, Word).detect(() => true, Name, prepend);
    expect(
      [undefined, false].map((prepend) => detecting(prepend).toElement('a').constructor),
    ).to.eql([Name, Word]);
    const element = refract(1);
    expect(detecting().toElement(element)).to.equal(element);
    expect(namespace.toElement([1]).element).to.equal('array');
  });
});
