import { inspect } from 'node:util';
import {
  ArrayElement,
  cloneDeep,
  cloneShallow,
  CommentElement,
  createNamespace,
  createPredicate,
  includesClasses,
  isArrayElement,
  isPrimitiveElement,
  MemberElement,
  NumberElement,
  ObjectElement,
  refract,
  StringElement,
  toValue,
} from '@specdom/datamodel';
import { expect } from 'chai';
import fc from 'fast-check';
import { failure, jsonValue, runs } from '../../../config/test-support.js';

class Colour extends ObjectElement {
  constructor(content, meta, attributes) {
    super(content, meta, attributes);
    this.element = 'colour';
    this.classes.push('paint');
  }
}

const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 1);

describe('refract', () => {
  it('of a class works apart from it', () => {
    class Colour extends ObjectElement {
      element = 'colour';
    }
    class Shade extends Colour {
      static refract = (value) => super.refract({ ...value, dark: true });
    }
    const { refract: refractColour } = Colour;
    expect([{}, {}].map(Colour.refract).map(({ element }) => element)).to.eql(['colour', 'colour']);
    expect({ refractColour }.refractColour({})).to.be.instanceOf(Colour);
    expect(Shade.refract({})).to.be.instanceOf(Shade);
    expect(Colour.refract({}).keys()).to.deep.equal([]);
  });

  it('keeps any JSON value', () => {
    fc.assert(
      fc.property(jsonValue, (value) => void expect(toValue(refract(value))).to.deep.equal(value)),
      runs(300),
    );
  });

  it('copies its input at once', () => {
    const input = { list: [1] };
    const element = ObjectElement.refract(input);
    input.list.push(2);
    expect(toValue(element)).to.deep.equal({ list: [1] });
  });

  it('reads dates, maps and bigints', () => {
    const element = refract({
      day: new Date(0),
      map: new Map([
        ['2', 1],
        ['1', 2],
      ]),
      big: 2n ** 63n,
    });
    expect(element.getValue('day')).to.equal('1970-01-01T00:00:00.000Z');
    expect(element.get('map').keys()).to.deep.equal(['2', '1']);
    expect(toValue(element, { bigint: true }).big).to.equal(2n ** 63n);
  });

  it('treats __proto__ as an ordinary key', () => {
    const value = toValue(refract(JSON.parse('{"__proto__": {"polluted": true}}')));
    expect([Object.keys(value), value.polluted]).to.deep.equal([['__proto__'], undefined]);
  });

  it('keeps cycles, and gives each use of a shared value its own element', () => {
    const shared = { a: 1 };
    const input = { one: shared, two: shared };
    input.self = input;
    const element = refract(input);
    expect(element.get('self')).to.equal(element);
    expect(element.get('one')).not.to.equal(element.get('two'));
    const value = toValue(element);
    expect(value.self).to.equal(value);
  });

  it('ends on a value that is shared exponentially often', () => {
    const input = Array.from({ length: 60 }).reduce((inner) => [inner, inner], 1);
    const last = Array.from({ length: 60 }).reduce((element) => element.second, refract(input));
    expect(toValue(last)).to.equal(1);
  });

  it('needs no call stack for depth', () => {
    const element = refract(nested(50_000));
    const stored = createNamespace().toRefract(element);
    expect(cloneDeep(element).freeze().equals(createNamespace().fromRefract(stored))).to.equal(
      true,
    );
  });

  it('makes the class that it is called on', () => {
    expect(CommentElement.refract('note')).to.be.instanceOf(CommentElement);
    const colour = Colour.refract({ red: 1 });
    expect([colour.element, toValue(colour.classes), toValue(colour)]).to.deep.equal([
      'colour',
      ['paint'],
      { red: 1 },
    ]);
    expect(Colour.refract('red').element).to.equal('string');
  });
});

describe('ObjectElement', () => {
  it('takes 200 and "200" as one key', () => {
    expect(toValue(new ObjectElement({ 200: 'a' }).set(200, 'b'))).to.deep.equal({ 200: 'b' });
  });

  it('lets a member be changed through its content', () => {
    const object = new ObjectElement({ a: 1 });
    object.first.content.value = new NumberElement(2);
    expect(toValue(object)).to.deep.equal({ a: 2 });
  });

  it('refuses changes once frozen', async () => {
    const object = new ObjectElement({ a: 'x' }).freeze();
    for (const change of [
      () => object.set('b', 1),
      () => object.get('a').set('y'),
      () => object.meta.set('id', 1),
    ]) {
      expect(await failure(change)).to.be.instanceOf(TypeError);
    }
  });
});

describe('cloning', () => {
  it('keeps subclasses, meta, sharing and cycles', () => {
    const colour = new Colour({ red: 1 }, { id: 'c' }, { note: 'n' });
    const original = new ArrayElement([colour, colour]);
    original.push(original);
    const copy = cloneDeep(original);
    expect(copy.first).to.be.instanceOf(Colour).and.equal(copy.second).and.not.equal(colour);
    expect(copy.last).to.equal(copy);
    expect([toValue(copy.first.meta), toValue(copy.first.attributes)]).to.deep.equal([
      { id: 'c', classes: ['paint'] },
      { note: 'n' },
    ]);
  });

  it('shares the children of a shallow copy, but not its list or meta', () => {
    const original = new ArrayElement([[1]], { id: 'a' });
    const copy = cloneShallow(original).push(2);
    copy.id = 'b';
    expect(copy.first).to.equal(original.first);
    expect([original.length, toValue(original.id)]).to.deep.equal([1, 'a']);
  });

  it('refuses what is no element, unless asked to be safe', async () => {
    expect(await failure(() => cloneDeep({}))).to.include({
      name: 'DeepCloneError',
      code: 'invalid-argument',
    });
    expect(cloneShallow.safe(3)).to.equal(3);
  });
});

describe('predicates', () => {
  it('tell generic elements from others', () => {
    expect(
      [new ObjectElement(), new MemberElement('a'), new Colour(), 'a'].map(isPrimitiveElement),
    ).to.deep.equal([true, true, false, false]);
    expect(isArrayElement(new ObjectElement())).to.equal(false);
    expect(
      [['paint'], ['paint', 'other'], []].map((classes) => includesClasses(classes, new Colour())),
    ).to.deep.equal([true, false, true]);
  });

  it('can be built from helpers', () => {
    const isColour = createPredicate(
      ({ hasBasicElementProps, isElementType, primitiveEq }) =>
        (value) =>
          hasBasicElementProps(value) &&
          isElementType('colour', value) &&
          primitiveEq('object', value),
    );
    expect([new Colour(), new ObjectElement(), null].map(isColour)).to.deep.equal([
      true,
      false,
      false,
    ]);
  });
});

describe('a namespace', () => {
  it('registers and detects classes', () => {
    const namespace = createNamespace({
      namespace: ({ base }) =>
        base.register('colour', Colour).detect((value) => 'red' in value, Colour),
    });
    expect([namespace.elements.Colour, namespace.elements.String]).to.deep.equal([
      Colour,
      StringElement,
    ]);
    expect(namespace.toElement({ red: 1 })).to.be.instanceOf(Colour);
  });

  it('keeps an element that it does not know', () => {
    const element = createNamespace().fromRefract(
      createNamespace().toRefract(new Colour({ red: 1 })),
    );
    expect([element.element, toValue(element)]).to.deep.equal(['colour', { red: 1 }]);
  });

  it('says where Refract JSON is malformed', async () => {
    const error = await failure(() =>
      createNamespace().fromRefract({ element: 'array', content: [{ element: 'null' }, 5] }),
    );
    expect(error).to.include({ code: 'invalid-refract' });
    expect(error.message).to.include('"/content/1"');
  });
});

describe('console.log', () => {
  it('shows content, also of a cycle', () => {
    const object = new ObjectElement({ a: [1] });
    expect(inspect(object.set('b', object), { breakLength: Infinity })).to.equal(
      'ObjectElement { a: ArrayElement [ NumberElement(1) ], b: [Circular ObjectElement] }',
    );
  });
});
