import { promisify } from 'node:util';
import {
  ArrayElement,
  isNumberElement,
  NumberElement,
  ObjectElement,
  refract,
  StringElement,
  toValue,
} from '@specdom/datamodel';
import { InfoElement, OpenApi3_1Element } from '@specdom/ns-openapi-3-1';
import { parse } from '@specdom/parser';
import {
  BREAK,
  filter,
  find,
  findAtOffset,
  forEach,
  getNodeType,
  keyMap,
  mergeAllVisitors,
  parents,
  reject,
  some,
  visit,
} from '@specdom/traverse';
import { expect } from 'chai';
import fc from 'fast-check';
import { failure, jsonValue, runs } from '../../../config/test-support.js';

const sample = () => refract({ a: [1, 'x'], b: 2 });

function numbersIn(root, options) {
  const numbers = [];
  visit(root, { NumberElement: (element) => void numbers.push(element.content) }, options);
  return numbers;
}

describe('visit', () => {
  it('gives the key, parent, path and ancestors', () => {
    const root = sample();
    const [member] = root.content;
    const calls = [];
    visit(root, {
      NumberElement: (_, key, parent, path, ancestors) =>
        void calls.push([key, parent, [...path], [...ancestors]]),
    });
    expect(calls[0]).to.deep.equal([
      0,
      member.value.content,
      ['content', 0, 'value', 'content', 0],
      [root, root.content, member, member.value],
    ]);
    expect(calls[1].slice(0, 3)).to.deep.equal(['value', root.second, ['content', 1, 'value']]);
  });

  it('enters and leaves in document order, and skips on false', () => {
    const log = [];
    visit(sample(), {
      enter: (element) => void log.push(element.element),
      leave: (element) => void log.push(`/${element.element}`),
      StringElement() {},
      ArrayElement: { enter: () => false, leave: () => void log.push('never') },
    });
    expect(log.join(' ')).to.equal('object member /member member number /number /member /object');
  });

  it('replaces and removes in a copy', () => {
    const root = sample().freeze();
    expect(
      toValue(visit(root, { NumberElement: (n) => new NumberElement(n.content * 10) })),
    ).to.deep.equal({ a: [10, 'x'], b: 20 });
    expect(toValue(visit(root, { NumberElement: { leave: () => 'plain' } }))).to.deep.equal({
      a: ['plain', 'x'],
      b: 'plain',
    });
    expect(toValue(visit(root, { NumberElement: () => null }))).to.deep.equal({ a: ['x'] });
    expect(visit(root, { ObjectElement: () => null })).to.equal(null);
    expect(visit(root, { enter: (element) => element })).to.equal(root);
  });

  it('keeps the edits made before BREAK', () => {
    const edited = visit(refract([[1, 'x', 2], 3]), {
      NumberElement: () => new NumberElement(9),
      StringElement: () => BREAK,
    });
    expect(toValue(edited)).to.deep.equal([[9, 'x', 2], 3]);
  });

  it('walks into a replacement, but does not meet a wrapped element again', () => {
    const edited = visit(refract([1]), {
      NumberElement: (n) => new ArrayElement([n, 'a']),
      StringElement: () => new StringElement('b'),
    });
    expect(toValue(edited)).to.deep.equal([[1, 'b']]);
  });

  it('replaces in place through the link', () => {
    const root = sample();
    const result = visit(root, {
      NumberElement: (...args) => args[5].replaceWith(new StringElement('n')),
    });
    expect(result).to.equal(root);
    expect(toValue(root)).to.deep.equal({ a: ['n', 'x'], b: 'n' });
  });

  it('transforms as a recursive function would, and leaves the input alone', () => {
    const expected = (value) => {
      if (typeof value === 'string') return `${value}!`;
      if (Array.isArray(value)) return value.filter((item) => item !== null).map(expected);
      if (typeof value !== 'object') return value;
      return Object.fromEntries(
        Object.entries(value)
          .filter(([, item]) => item !== null)
          .map(([key, item]) => [key, expected(item)]),
      );
    };
    const property = fc.asyncProperty(jsonValue, async (value) => {
      const { result } = await parse(JSON.stringify([value]));
      const edited = visit(result, {
        NullElement: () => null,
        StringElement: (text, key) => (key === 'key' ? undefined : `${text.content}!`),
      });
      expect([toValue(edited), toValue(result)]).to.deep.equal([expected([value]), [value]]);
    });
    return fc.assert(property, runs(200));
  });

  it('is safe on cycles, also on one that a handler closes in an unread tree', async () => {
    const { result } = await parse('{"a": {"b": null, "c": 1}}');
    const numbers = [];
    visit(result, {
      NullElement: (...args) => args[5].replaceWith(result),
      NumberElement: (n) => void numbers.push(n.content),
    });
    expect(numbers).to.deep.equal([1]);
    expect(numbersIn(result)).to.deep.equal([1]);
  });

  it('walks a shared element at each place, within a budget', () => {
    const shared = refract([1]);
    expect(numbersIn(new ArrayElement([shared, shared]))).to.deep.equal([1, 1]);
    expect(numbersIn(new ArrayElement([shared, shared]), { maxRevisits: 0 })).to.deep.equal([1]);

    const levels = Array.from({ length: 80 });
    const edited = visit(
      levels.reduce((inner) => new ArrayElement([inner, inner]), shared),
      { NumberElement: () => 2 },
    );
    expect(toValue(levels.reduce((element) => element.second, edited))).to.deep.equal([2]);
  });

  it('needs no call stack for depth', () => {
    const deep = refract(Array.from({ length: 50_000 }).reduce((inner) => [inner], 1));
    expect(numbersIn(visit(deep, { NumberElement: () => 2 }))).to.deep.equal([2]);
  });

  it("serves a semantic element by its own handler, or else by its generic type's", () => {
    const api = OpenApi3_1Element.refract({ info: { contact: {} }, 'x-a': {} });
    const calls = (options) => {
      const log = [];
      visit(
        api,
        {
          InfoElement: () => void log.push('info'),
          ObjectElement: ({ element }) => void log.push(`(${element})`),
        },
        options,
      );
      return log.join(' ');
    };
    expect(calls()).to.equal('(openApi3_1) info (contact) (object)');
    expect(calls({ keyMap, nodeTypeGetter: getNodeType })).to.equal('info (object)');
  });

  it('finds a type that an edit put where the tables expect none', async () => {
    const { api } = await parse('{"openapi": "3.1.0", "x-a": {"b": {}}, "x-c": {}}');
    api
      .get('x-a')
      .get('b')
      .set('info', new InfoElement({ title: 'Moved' }));
    const titles = [];
    visit(api, { InfoElement: (info) => void titles.push(toValue(info.title)) });
    expect(titles).to.deep.equal(['Moved']);
  });

  it('awaits handlers in its asynchronous form only', async () => {
    const visitor = { NumberElement: async () => new NumberElement(0) };
    expect(toValue(await promisify(visit)(sample(), visitor))).to.deep.equal({ a: [0, 'x'], b: 0 });
    expect((await failure(() => visit(sample(), visitor))).message).to.include('visitAsync');
  });
});

describe('mergeAllVisitors', () => {
  const logger = (log, more) => ({ NumberElement: (n) => void log.push(n.content), ...more });

  it('lets each visitor skip and stop for itself', () => {
    const logs = [[], [], []];
    const root = refract([[1], [2], 'stop', 3]);
    visit(
      root,
      mergeAllVisitors([
        logger(logs[0], { ArrayElement: (array) => (array === root.first ? false : undefined) }),
        logger(logs[1], { StringElement: () => BREAK }),
        logger(logs[2]),
        { NumberElement: { leave: () => 0 } },
      ]),
    );
    expect(logs).to.deep.equal([
      [2, 3],
      [1, 2],
      [1, 2, 3],
    ]);
  });

  it('passes replacements on only with exposeEdits', () => {
    const increment = { NumberElement: (n) => new NumberElement(n.content + 1) };
    const run = (options) =>
      toValue(visit(refract([1]), mergeAllVisitors([increment, increment], options)));
    expect([run(), run({ exposeEdits: true })]).to.deep.equal([[2], [3]]);
  });
});

describe('the search helpers', () => {
  it('take the element first or last', () => {
    const root = sample();
    expect(toValue(filter(isNumberElement, root))).to.deep.equal([1, 2]);
    expect(toValue(filter(root, isNumberElement))).to.deep.equal([1, 2]);
    expect(reject(isNumberElement, refract([1, 'a'])).map(getNodeType)).to.deep.equal([
      'ArrayElement',
      'StringElement',
    ]);
    expect([toValue(find(root, isNumberElement)), some(root, () => false)]).to.deep.equal([
      1,
      false,
    ]);
    const seen = [];
    forEach({ callback: (n) => seen.push(n.content), predicate: isNumberElement }, root);
    expect(seen).to.deep.equal([1, 2]);
  });

  it('map children to parents', () => {
    const object = new ObjectElement({ key: 'value' });
    const edges = parents(object);
    expect(
      [object.first, object.first.key, object.first.value].map((child) => edges.get(child)),
    ).to.have.ordered.members([object, object.first, object.first]);
  });

  it('find the innermost element at an offset', async () => {
    const result = await parse('{"ab": [1]}', { sourceMap: true });
    const at = (options) => findAtOffset(options, result)?.element;
    expect([0, 1, 5, 7, 8, 9, 11].map(at)).to.deep.equal([
      'object',
      'string',
      'member',
      'array',
      'number',
      'array',
      undefined,
    ]);
    expect([5, 9, 11].map((offset) => at({ offset, includeRightBound: true }))).to.deep.equal([
      'string',
      'number',
      'object',
    ]);
  });
});
