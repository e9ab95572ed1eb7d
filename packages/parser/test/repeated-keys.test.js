import { toValue } from '@specdom/core';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import fc from 'fast-check';
import { runs } from '../../../config/test-support.js';

const writers = {
  JSON: (keys) => `{${keys.map((key) => `${JSON.stringify(key)}: {"a": 1}`).join(',\n')}}`,
  YAML: (keys) => keys.map((key) => `'${key}': { a: 1 }`).join('\n'),
};

for (const [format, write] of Object.entries(writers)) {
  describe(`repeated keys in ${format}`, () => {
    const linesWarnedOf = async (text) =>
      (await parse(text, { sourceMap: true })).warnings.map(({ startLine }) => startLine);

    it('are each reported, and no other key is', () => {
      // "Aa" and "BB" have the same hash.
      const key = fc.string({ unit: fc.constantFrom('Aa', 'BB', 'é', '<'), maxLength: 3 });
      const property = fc.asyncProperty(fc.array(key, { minLength: 1 }), async (keys) => {
        const repeats = keys.flatMap((name, line) => (keys.indexOf(name) < line ? [line] : []));
        expect(await linesWarnedOf(write(keys))).to.deep.equal(repeats);
      });
      return fc.assert(property, runs(100));
    });

    for (const count of [100, 4095, 4096, 5000]) {
      it(`are found after ${count} others`, async () => {
        const keys = Array.from({ length: count }, (_, index) => `key${index}`);
        expect(await linesWarnedOf(write(keys))).to.deep.equal([]);
        expect(await linesWarnedOf(write([...keys, 'key7']))).to.deep.equal([count]);
      });
    }
  });
}

describe('a repeated key beside a syntax error', () => {
  for (const text of ['{"x": [{"a": 1, "a": 2} {}]}', 'x: [{ a: 1, a: 2 }, !!str b, "c" d]']) {
    it(`is reported once in ${text}, although that part is read twice`, async () => {
      const { warnings } = await parse(text);
      expect(warnings.map(({ code }) => toValue(code))).to.deep.equal(['duplicate-key']);
    });
  }
});
