import { toValue } from '@specdom/core';
import { print } from '@specdom/edit';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import fc from 'fast-check';
import YAML from 'yaml';
import { resaved, runs, trickyString } from '../../../config/test-support.js';

/** Each holds one text of several lines, at `a`. */
const TEXTS = {
  folded:
    'a: > # c\n    one two three \n    four five six\n\n    seven\n      eight\n    nine ten\nb: 1\n',
  'folded, with its indentation stated': 'a: >2+\n   one two\n  three four\n  five six\n\nb: 1\n',
  literal: 'a: |-\n      one two\n       three\n      \n      four five\nb: 1\n',
  'literal, ending in spaces': 'a: |\n  one two\n  four five\n    \nb: 1\n',
  plain: 'a: one two three\n  four five\n   six seven\n\n  eight nine # c\nb: 1\n',
  'plain, below its key': 'a:\n  one two three\n  four five six\n  seven\nb: 1\n',
  'single-quoted': "a: 'one two''s three\n  four: five\n\n  six seven'\nb: 1\n",
  'double-quoted': 'a: "one \\u00e9 two\n  three\\nfour five\n  six \\/ seven"\nb: 1\n',
  'double-quoted, with escaped breaks':
    'a: "one two\\n\\\n  three four\\\n  \\ five six \\\n  seven \\xe9 eight"\nb: 1\n',
  'between brackets': '{ a: one two three\n    four five six\n    seven, b: 1 }\n',
};

async function printWith(text, change) {
  const { result } = await parse(text, { mediaType: 'application/yaml' });
  result.set('a', change(result.getValue('a')));
  return { printed: print(result), value: toValue(result) };
}

const WIDE = `${'word '.repeat(14)}last`;

/** Each row: the text, the change of `a`, and the print. */
const CASES = {
  'breaks a line that grows too long, and leaves the next': [
    `a: >\n  ${WIDE}\n  next line\n`,
    (a) => a.replace('last', 'very last of all'),
    `a: >\n  ${WIDE.replace('last', 'very')}\n  last of all\n  next line\n`,
  ],
  'goes on in the last line': [
    'a: one two\n  three\n',
    (a) => `${a} four`,
    'a: one two\n  three four\n',
  ],
  'leaves the white space around the changed line': [
    'a: |- \n  one\n  \n  two',
    (a) => a.replace('two', '2'),
    'a: |- \n  one\n  \n  2',
  ],
  'adds a paragraph': [
    'a: >-\n  one two\n  three\n',
    (a) => `${a}\nfour\n`,
    'a: >\n  one two\n  three\n\n  four\n',
  ],
  'wraps a new text as wide as the old': [
    `a: >\n  ${WIDE}\n  end\n`,
    () => `${'text '.repeat(20)}over\n`,
    `a: >\n  ${'text '.repeat(14)}text\n  ${'text '.repeat(5)}over\n`,
  ],
  'quotes a plain text that comes to need it': [
    'a: one two\n  three four\n  five six\n',
    (a) => a.replace('two', 'two:'),
    "a: 'one two:\n  three four\n  five six'\n",
  ],
  'keeps the form of an anchor where its alias is written out': [
    'x:\n  y: &t >\n    one two\n    three\na: *t\n',
    (a) => a.replace('two', '2'),
    'x:\n  y: &t >\n    one two\n    three\na: >\n  one 2\n  three\n',
  ],
  'writes new lines over a paragraph as a literal block': [
    'a: one two\n  three\n',
    () => '- x\n- y\n',
    'a: |\n  - x\n  - y\n',
  ],
};

describe('print, with a text of several lines', () => {
  for (const [style, text] of Object.entries(TEXTS)) {
    it(`changes only the words that differ: ${style}`, () =>
      fc.assert(
        fc.asyncProperty(
          resaved(fc.constant(text)),
          fc.subarray(['one', 'two', 'four', 'five', 'seven'], { maxLength: 2 }),
          async (source, words) => {
            const change = (old) =>
              words.reduce((all, word) => all.replace(word, word.toUpperCase()), old);
            const { printed, value } = await printWith(source, change);
            expect(
              toValue((await parse(printed, { mediaType: 'application/yaml' })).result),
            ).to.eql(value);
            const lines = (all) => all.split(/\r\n?|\n/);
            const untouched = lines(source).filter((line) => line.trim() && change(line) === line);
            expect(lines(printed), printed).to.include.members(untouched);
            expect(lines(printed).length, printed).to.be.within(
              lines(source).length - 2,
              lines(source).length,
            );
          },
        ),
        runs(30),
      ));
  }

  for (const [title, [text, change, expected]] of Object.entries(CASES))
    it(title, async () => expect((await printWith(text, change)).printed).to.equal(expected));

  it('reads back as the new value, whatever is put in or taken out', () => {
    const inserted = fc.oneof(
      trickyString,
      fc.string({ unit: fc.constantFrom(...' \n\t#:-\'"\\,', 'word', ' word', ` ${WIDE}`) }),
    );
    const splices = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(12), inserted), { maxLength: 3 });
    return fc.assert(
      fc.asyncProperty(fc.constantFrom(...Object.values(TEXTS)), splices, async (text, edits) => {
        const { printed, value } = await printWith(text, (old) =>
          edits.reduce((all, [pick, length, added]) => {
            const at = pick % (all.length + 1);
            return all.slice(0, at) + added + all.slice(at + length);
          }, old),
        );
        const { result } = await parse(printed, { mediaType: 'application/yaml', strict: true });
        expect([toValue(result), YAML.parse(printed)], printed).to.eql([value, value]);
      }),
      runs(600),
    );
  });
});
