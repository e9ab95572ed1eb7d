import { toValue } from '@specdom/core';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import fc from 'fast-check';
import { mutated, resaved, runs } from '../../../config/test-support.js';
import { parseMediaType } from '../dist/media-type.js';

describe("a document's media type", () => {
  it('has its version among any other parameters', () => {
    const others = fc.array(
      fc.constantFrom(
        'charset=utf-8',
        'subversion=1',
        'note="a;version=1"',
        'note="\\";version=1"',
      ),
      { maxLength: 2 },
    );
    const own = fc.constantFrom('version=3.1.0', 'Version="3.1.0"');
    const between = fc.constantFrom(';', ' ; ');
    const property = fc.property(others, own, others, between, (before, version, after, gap) => {
      const text = ['Application/JSON', ...before, version, ...after].join(gap);
      expect(parseMediaType(text)).to.eql({ essence: 'application/json', version: '3.1.0' });
    });
    fc.assert(property, runs(50));
  });
});

describe('a text with merge conflicts', () => {
  const formats = fc.constantFrom(
    { entry: (key, value) => `${key}: ${value}\n`, whole: (text) => `${text}last: 0\n` },
    {
      entry: (key, value) => `  "${key}": ${value},\n`,
      whole: (text) => `{\n${text}  "last": 0\n}`,
    },
  );
  const sides = fc.array(fc.constantFrom('none', 'two', 'three'), { minLength: 1, maxLength: 4 });
  function textOf({ entry, whole }, kinds) {
    const parts = kinds.map((kind, at) => {
      const [ours, base, theirs] = [1, 2, 3].map((value) => entry(`k${at}`, value));
      const middle = kind === 'three' ? `||||||| base\n${base}` : '';
      return kind === 'none' ? ours : `<<<<<<< HEAD\n${ours}${middle}=======\n${theirs}>>>>>>> b\n`;
    });
    return whole(entry('first', 0) + parts.join(''));
  }

  it('is read by their first sides, with one error for each', () => {
    const cases = fc
      .tuple(formats, sides)
      .chain(([format, kinds]) =>
        fc.tuple(resaved(fc.constant(textOf(format, kinds))), fc.constant(kinds)),
      );
    const property = fc.asyncProperty(cases, async ([text, kinds]) => {
      const { result, errors } = await parse(text);
      const values = Object.fromEntries(kinds.map((_, at) => [`k${at}`, 1]));
      expect(toValue(result)).to.eql({ first: 0, ...values, last: 0 });
      expect(errors.length).to.equal(kinds.filter((kind) => kind !== 'none').length);
    });
    return fc.assert(property, runs(30));
  });

  it('has its errors inside it, however the markers are damaged', () => {
    const texts = mutated(
      fc.tuple(formats, sides).map((parts) => textOf(...parts)),
      ['\n', '\r', ' ', '"', '\n<<<<<<<\n', '\n=======\n', '\n>>>>>>>\n', '\n|||||||\n'],
    );
    const property = fc.asyncProperty(texts, async (text) => {
      for (const { startOffset, endOffset } of (await parse(text, { sourceMap: true })).errors) {
        expect(startOffset).to.be.within(0, endOffset);
        expect(endOffset).to.be.at.most(text.length);
      }
    });
    return fc.assert(property, runs(50));
  });
});
