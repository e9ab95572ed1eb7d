import { sample } from '@specdom/values';
import { expect } from 'chai';
import fc from 'fast-check';
import { mutated, runs } from '../../../config/test-support.js';
import { toBoundedRegExp } from '../dist/schema/keywords.js';

const ATOMS = [
  'a',
  '.',
  '\\d',
  '\\[',
  '\\p{Lu}',
  '\\u{e9}',
  '[a-c]',
  '[^a]',
  '[(+\\]]',
  '[\\p{L}_]',
];
const REPEATS = ['', '', '?', '*', '+', '{2}', '{1,}', '{0,900}'];
const piece = fc.tuple(fc.constantFrom(...ATOMS), fc.constantFrom(...REPEATS));
const sequence = fc.array(piece, { minLength: 1, maxLength: 3 }).map((all) => all.flat().join(''));

describe("a schema's pattern", () => {
  const patterns = fc
    .tuple(sequence, fc.constantFrom('(', '(?:', '(?<name>'), sequence, sequence)
    .map(([start, group, one, other]) => `^${start}${group}${one}|${other})$`);

  it('gives a sample that it matches', () => {
    const property = fc.property(patterns, fc.nat(), (pattern, seed) => {
      expect(sample({ type: 'string', pattern }, { seed })).to.match(new RegExp(pattern, 'u'));
    });
    fc.assert(property, runs(20));
  });

  it('gives a string or our own error, whatever it holds', () => {
    const damaged = mutated(patterns, [...'()[]{}\\^$|?,-9', '(?=', '(?<!', '\\p{', '\\u{', '\\1']);
    const property = fc.property(damaged, (pattern) => {
      try {
        expect(sample({ type: 'string', pattern })).to.be.a('string');
      } catch (error) {
        if (error.code !== 'no-sample') throw error;
      }
    });
    fc.assert(property, runs(20));
  });

  it('is spared a long string just when a repeated group holds a repeat', () => {
    const groups = fc.tuple(
      fc.constantFrom('(', '(?:', '(?<name>'),
      piece,
      fc.constantFrom(...REPEATS),
    );
    const property = fc.property(groups, ([start, [atom, inner], outer]) => {
      const isRisky = inner !== '' && !['', '?'].includes(outer);
      // No such pattern matches, so only one that is not tried passes.
      expect(toBoundedRegExp(`^#${start}${atom}${inner})${outer}`).test('a'.repeat(17))).to.equal(
        isRisky,
      );
    });
    fc.assert(property, runs(100));
  });
});
