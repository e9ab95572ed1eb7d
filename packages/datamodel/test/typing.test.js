// How elements get the types of a specification, from text, from values and from other elements.
import {
  ArrayElement,
  assignSourceMap,
  cloneDeep,
  cloneShallow,
  createNamespace,
  createPredicate,
  Element,
  includesClasses,
  includesSymbols,
  MemberElement,
  ObjectElement,
  refract,
  sourceRangeOf,
  StringElement,
  toValue,
} from '@specdom/datamodel';
import {
  ComponentsElement,
  ContactElement,
  InfoElement,
  LicenseElement,
  OperationElement,
  SchemaElement,
} from '@specdom/ns-openapi-3-0';
import { parse } from '@specdom/parser';
import { expect } from 'chai';

const parsed = async (text) => (await parse(text, { sourceMap: true })).result;
const classesOf = (element) => toValue(element.meta).classes ?? [];

describe('the type of a value', () => {
  const operationOf = (parameter) => OperationElement.refract({ parameters: [parameter] });
  for (const [form, of] of Object.entries({
    'a plain object': (value) => value,
    'a map': (value) => new Map(Object.entries(value)),
    'an element': refract,
    'a slice': (value) => refract(value).filter(() => true),
    'a text': (value) => parsed(JSON.stringify(value)),
  }))
    it(`depends on its $ref, in ${form}`, async () => {
      const types = [];
      for (const value of [{ $ref: '#/a' }, { name: 'a' }])
        types.push(operationOf(await of(value)).parameters.first.element);
      expect(types).to.eql(['reference', 'parameter']);
    });

  it('does not depend on an inherited property', () =>
    expect(operationOf(Object.create({ $ref: '#/a' })).parameters.first.element).to.equal(
      'parameter',
    ));

  it('is given to what is set or pushed later, but not to an element', () => {
    const operation = new OperationElement().set('parameters', []);
    const own = refract({ name: 'b' });
    operation.parameters.push({ name: 'a' }, own);
    expect(operation.parameters.map(({ element }) => element)).to.eql(['parameter', 'object']);
    expect(refract([own]).first).to.equal(own);
    expect(ArrayElement.refract([own]).first).not.to.equal(own);
  });

  it('is generic for a value of the wrong kind', () =>
    expect(
      [[], 'a', undefined, new Set([1]), () => 1].map(
        (value) => InfoElement.refract(value).element,
      ),
    ).to.eql(['array', 'string', 'null', 'array', 'element']));

  it('marks the members of fixed fields and of extensions, however they were made', async () => {
    const value = { title: 'A', 'x-a': 1, other: 2 };
    for (const info of [
      new InfoElement(value),
      InfoElement.refract(value),
      InfoElement.refract(refract(value)),
      InfoElement.refract(await parsed(JSON.stringify(value))),
      cloneDeep(new InfoElement(value)),
    ])
      expect([...info].map(classesOf)).to.eql([['fixed-field'], ['specification-extension'], []]);
  });

  it('differs for each place of a shared value, also beyond the limit on copies', () => {
    const shared = { name: 'a' };
    const filler = Array.from({ length: 40 }).reduce((inner) => [inner, inner], 1);
    const info = InfoElement.refract({
      contact: shared,
      'x-many': filler,
      license: shared,
      'x-a': shared,
      'x-b': shared,
    });
    expect(['contact', 'license', 'x-a'].map((key) => info.get(key).element)).to.eql([
      'contact',
      'license',
      'object',
    ]);
    expect(info.get('x-a')).to.equal(info.get('x-b'));
  });

  it('is that of its first place for a value that contains itself', () => {
    const schema = { properties: {} };
    schema.properties.next = schema;
    const element = SchemaElement.refract(schema);
    expect(element.properties.get('next')).to.equal(element);
  });

  it('stays for a subclass of the class that its place expects', () => {
    class Own extends LicenseElement {}
    expect(InfoElement.refract({ license: new Own({}) }).license).to.be.instanceOf(Own);
  });

  it('stays where the new place gives it none, whether it has been read or not', async () => {
    const info = InfoElement.refract(await parsed('{"license": {}}'));
    expect(ContactElement.refract(info).get('license').element).to.equal('license');
    expect(ContactElement.refract(info).element).to.equal('contact');
  });
});

describe('the meta that comes with a type', () => {
  it('joins the meta that was given', () =>
    expect(toValue(new InfoElement({}, { id: 'a', classes: ['mine', 'info'] }).meta)).to.eql({
      id: 'a',
      classes: ['info', 'mine'],
    }));

  it('is seen by a predicate, and is stored, before it has been read', () => {
    expect(
      [['info'], ['other']].map((names) => includesClasses(names, InfoElement.refract({}))),
    ).to.eql([true, false]);
    expect(createNamespace().toRefract(InfoElement.refract({})).meta).to.have.keys('classes');
    expect(createNamespace().toRefract(LicenseElement.refract({}))).to.eql({ element: 'license' });
  });

  it("is exchanged for that of a new type, and leaves the user's own", () => {
    const metaAfter = (meta) => {
      const info = new InfoElement({}, meta);
      return toValue(LicenseElement.refract(info).meta);
    };
    expect([{ id: 'a' }, { classes: ['mine'] }].map(metaAfter)).to.eql([
      { id: 'a' },
      { classes: ['mine'] },
    ]);
    expect(classesOf(InfoElement.refract(new ObjectElement({}, { classes: ['mine'] })))).to.eql([
      'info',
      'mine',
    ]);
  });

  it('loses the properties of its old type', () => {
    const { schemas } = ComponentsElement.refract({ schemas: { a: { $ref: '#/b' } } });
    expect(schemas.get('a').meta.getValue('referenced-element')).to.equal('schema');
    expect(toValue(LicenseElement.refract(schemas.get('a')).meta)).to.eql({});
  });

  it('is not put back by a clone, once the user has taken it out', () => {
    const info = new InfoElement({});
    info.classes = [];
    expect(classesOf(cloneDeep(info))).to.eql([]);
  });
});

describe('an element from a text', () => {
  const TEXT = 'a: 1.0\nb:\nc: null\nd: [x, {e: f}]';

  it('has positions, and a member spans its key and its value', async () => {
    const root = await parsed(TEXT);
    expect(
      [root.last, root.last.key, root.last.value].map((one) => Object.values(sourceRangeOf(one))),
    ).to.eql([
      [3, 0, 18, 3, 14, 32],
      [3, 0, 18, 3, 1, 19],
      [3, 3, 21, 3, 14, 32],
    ]);
    expect((await parse(TEXT)).result.startLine).to.equal(undefined);
  });

  it('keeps its other positions when one is assigned, also in a clone', async () => {
    const key = (await parsed(TEXT)).last.key;
    key.endLine = 9;
    for (const one of [key, cloneDeep(key), cloneShallow(key)])
      expect([one.startLine, one.endLine]).to.eql([3, 9]);
    expect(assignSourceMap(key, undefined).startLine).to.equal(undefined);
  });

  it('tells an omitted value from null, and keeps the spelling of a number until it changes', async () => {
    const root = await parsed(TEXT);
    expect([classesOf(root.get('b')), classesOf(root.get('c'))]).to.eql([
      ['yaml-e-node', 'yaml-e-scalar'],
      [],
    ]);
    expect([
      root.get('a').literal,
      root.get('a').set(1).literal,
      root.get('a').set(2).literal,
    ]).to.eql(['1.0', '1.0', '2']);
  });

  it('has the members of a merge key', async () =>
    expect((await parsed('a: &a {b: 1}\nc: {<<: *a, d: 2}')).get('c').keys()).to.have.members([
      'b',
      'd',
    ]));

  const readOnly = (refuse) => (target) => new Proxy(target, { set: refuse });
  for (const [way, close] of Object.entries({
    'Object.freeze': Object.freeze,
    'Object.seal': Object.seal,
    'a Proxy that ignores writes': readOnly(() => true),
    'a Proxy that refuses writes': readOnly(() => {
      throw new TypeError('Read-only');
    }),
  }))
    it(`gives the same children, keys and meta at each read, after ${way}`, async () => {
      const root = close(await parsed(TEXT));
      const member = close(root.last);
      for (const read of [
        () => root.content,
        () => root.first,
        () => member.key,
        () => root.meta,
        () => member.attributes,
      ])
        expect(read()).to.equal(read());
      root.get('a').set(2);
      expect([toValue(member.key), toValue(root).a, close(root.second).toValue().key]).to.eql([
        'd',
        2,
        'b',
      ]);
    });

  it('takes meta after it is sealed, and none after it is frozen', () => {
    const sealed = Object.seal(refract('a'));
    sealed.meta = { id: 'b' };
    expect(toValue(sealed.id)).to.equal('b');
    expect(() => (Object.freeze(refract('a')).meta = {})).to.throw(TypeError);
  });
});

describe('a value', () => {
  it('is one object for an element that stands in two places, read or not', async () => {
    for (const shared of [refract({ a: [] }), await parsed('{"a": []}')]) {
      const [first, second] = toValue(refract([shared, shared]));
      expect(first).to.equal(second).and.eql({ a: [] });
    }
  });

  it('is its own copy for a large input too', () => {
    const input = { items: Array.from({ length: 3000 }, (_, id) => ({ id })) };
    const element = ObjectElement.refract(input);
    input.items[7].id = 'changed';
    expect([element.get('items').getValue(7), element.startOffset]).to.eql([{ id: 7 }, undefined]);
  });

  it('may be a member, or hold an element of no type, which refract copies', () => {
    const inner = refract([1]);
    const [member, holder] = ArrayElement.refract([new MemberElement('a', 1), new Element(inner)]);
    expect([member.toValue(), holder.toValue(), holder.content === inner]).to.eql([
      { key: 'a', value: 1 },
      [1],
      false,
    ]);
  });

  it("is made by a subclass's own refract, which may be assigned and assigned again", () => {
    class Word extends StringElement {}
    expect(Word.refract).to.equal(Word.refract);
    expect(StringElement.refract.call(Word, 'a')).to.be.instanceOf(Word);
    expect(Word.refract.call(Date, 'a')).to.be.instanceOf(Word);
    expect(Word.refract.call(Element, 'a')).not.to.be.instanceOf(Word);
    for (const result of [1, 2]) {
      Word.refract = () => result;
      expect(Word.refract()).to.equal(result);
    }
    delete Word.refract;
    expect(Word.refract('a')).to.be.instanceOf(Word);
  });
});

describe("a predicate's helpers", () => {
  const red = new StringElement('a', { classes: ['red'] });
  const lookalike = { element: 'string', primitive: () => 'string' };
  for (const [helper, name, expected] of [
    ['hasMethod', 'primitive', [true, true, true, false]],
    ['primitiveEq', 'string', [true, false, false, false]],
    ['isElementType', 'string', [true, false, false, false]],
    ['hasClass', 'red', [true, false, false, false]],
  ])
    it(`have ${helper}`, () => {
      const predicate = createPredicate((helpers) => (value) => helpers[helper](name, value));
      expect([red, refract(1), lookalike, null].map(predicate)).to.eql(expected);
    });

  it('want every symbol, of an element that lists some', () => {
    const listing = new StringElement('', {}, { symbols: ['a'] });
    expect([
      includesSymbols(['a', 'b'], listing),
      includesSymbols(['a'], red),
      includesClasses(['a'], 'a'),
    ]).to.eql([false, false, false]);
  });
});
