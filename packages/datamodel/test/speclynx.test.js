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
