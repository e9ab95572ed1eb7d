import { toValue } from '@specdom/core';
import { parse } from '@specdom/parser-adapter-yaml-1-2';
import { expect } from 'chai';
import fc from 'fast-check';
import { runs } from '../../../config/test-support.js';
import { charCodesOf } from '../dist/scanner/char-codes.js';

describe('YAML with characters beyond ASCII', () => {
  // The low bytes of the first four are a quote, a colon, a line feed and a space.
  for (const character of ['\u0122', '\u013a', '\u010a', '\u0120', 'ÿ', '😀']) {
    it(`keeps values and positions wherever ${character} stands in a long text`, async () => {
      for (let before = 4088; before < 4098; before++) {
        const [long, short] = ['x'.repeat(before) + character, `${character} b`];
        const text = `a: ${long}\n${character}: ${short}\nc: "${short}"`;
        const { result } = await parse(text, { sourceMap: true, strict: true });
        expect(toValue(result)).to.deep.equal({ a: long, [character]: short, c: short });
        expect(result.get('c').startOffset).to.equal(text.indexOf('"'));
      }
    });
  }
});

describe("the scanner's bytes", () => {
  it('are one for each UTF-16 unit, and equal to it within ASCII', () => {
    const unit = fc.constantFrom('a', '\n', '\x7f', '\x80', 'é', '\u013a', '😀', '\ud83d');
    const run = fc.tuple(unit, fc.constantFrom(1, 2, 9, 2047, 4095, 4096));
    const property = fc.property(fc.array(run, { maxLength: 6 }), (parts) => {
      const text = parts.map(([character, count]) => character.repeat(count)).join('');
      const bytes = Buffer.from(charCodesOf(text)).toString('latin1');
      expect(bytes).to.equal(text.replace(/[\x80-\uffff]/g, '\x80') + '\n'.repeat(8));
    });
    fc.assert(property, runs(200));
  });
});
