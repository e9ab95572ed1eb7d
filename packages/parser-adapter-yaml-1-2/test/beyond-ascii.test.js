import { toValue } from '@specdom/core';
import { parse } from '@specdom/parser-adapter-yaml-1-2';
import { expect } from 'chai';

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
