// What code written for SpecLynx ApiDOM expects of the data model.
import {
  cloneDeep,
  Element,
  includesClasses,
  includesSymbols,
  KeyValuePair,
  LinkElement,
  Namespace,
  RefElement,
  refract,
  SourceMapElement,
  sourceRangeOf,
  StringElement,
  toValue,
} from '@specdom/datamodel';
import { expect } from 'chai';
import fc from 'fast-check';
import { runs } from '../../../config/test-support.js';

describe('the data model, as SpecLynx uses it', () => {
  it('takes classes and symbols before or after the element', () => {
    const element = new StringElement('', { classes: ['a', 'b'] }, { symbols: ['a', 'b'] });
    for (const includes of [includesClasses, includesSymbols]) {
      expect([includes(element, ['b']), includes(['b'], element)]).to.deep.equal([true, true]);
      expect([includes(element, ['c']), includes(undefined, ['a'])]).to.deep.equal([false, false]);
    }
  });

  it('moves positions through SourceMapElement', () => {
    const start = { startLine: 1, startCharacter: 2, startOffset: 3 };
    const range = { ...start, endLine: 4, endCharacter: 5, endOffset: 6 };
    const [element, plain] = [refract('a'), {}];
    SourceMapElement.transfer(range, element);
    SourceMapElement.from(element).applyTo(plain);
    expect([sourceRangeOf(element), plain]).to.deep.equal([range, range]);
    expect(SourceMapElement.from(start)).to.equal(undefined);
  });

  it('opens the positions that it has stored', () => {
    const __mappings__ = { element: 'sourceMap', content: 'sm1:kDAo8EkDBp8E' };
    const element = new Namespace().fromRefract({ element: 'null', meta: { __mappings__ } });
    const range = sourceRangeOf(element);
    expect(Object.values(range)).to.deep.equal([100, 0, 5000, 100, 1, 5001]);
    expect(element.meta.keys()).to.deep.equal([]);
    expect(new SourceMapElement(__mappings__.content).toRange()).to.deep.equal(range);
  });

  it('opens any six numbers in that form', () => {
    const digits = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
    const packed = (number) =>
      number < 32 ? digits[number] : digits[32 + (number % 32)] + packed(number >>> 5);
    const property = fc.property(fc.array(fc.nat(), { minLength: 6, maxLength: 6 }), (numbers) => {
      const range = new SourceMapElement(`sm1:${numbers.map(packed).join('')}`).toRange();
      expect(Object.values(range)).to.deep.equal(numbers);
    });
    fc.assert(property, runs(50));
  });

  it('can count with the index that a callback gets', () => {
    const sum = refract(['a', 'b', 'c']).reduce((total, _, index) => total.content + index, 0);
    expect(toValue(sum)).to.equal(3);
  });

  it('lets any element hold a pair', () => {
    const pair = new KeyValuePair(refract('gears'), refract(3));
    const copy = cloneDeep(new Element(pair));
    pair.value.content = 7;
    expect(toValue(copy)).to.deep.equal({ key: 'gears', value: 3 });
    expect(toValue(copy.children)).to.deep.equal(['gears', 3]);
    expect(new Namespace().toRefract(copy).content.value.content).to.equal(3);
  });

  it('gives a hyperlink its address as its value, and a Ref Element among members none', () => {
    const object = refract({ next: new LinkElement(undefined, undefined, { href: '/2' }) });
    object.content.push(new RefElement('more'));
    expect(toValue(object)).to.deep.equal({ next: '/2' });
  });
});
