// Strings from a `pattern`, by randexp. They are only candidates, since it passes over lookarounds.
import { toRegExp } from '@specdom/core/internal';
import RandExp from 'randexp';
import type { Random } from './random.js';

type Ranges = readonly (readonly [first: string, last: string])[];

/** What `.` and a class may give. Later tries widen it. */
const ALPHABETS: readonly Ranges[] = [
  [
    ['a', 'z'],
    ['0', '9'],
  ],
  [
    ['a', 'z'],
    ['A', 'Z'],
    ['0', '9'],
    ['-', '.'],
    ['_', '_'],
  ],
  [['!', '~']],
  [[' ', '~']],
  [
    ['\t', '\n'],
    [' ', '\ud7ff'],
  ],
];

/** Letters of several scripts, a digit, punctuation, symbols, a space and a mark, to stand in for a Unicode property. */
const REPRESENTATIVES = Array.from('abcXYZ019_-.$+ \u0301éαяא中あア한');
const MOST_DECISIONS = 50_000;
const LONGEST_REPEAT = 10_000;

const TOKEN = /\\[pP]\{[^}]*\}|\\u\{[\da-fA-F]+\}|\\[^]|\(\?<\w+>|\(\?<[=!]|\{\d+(?:,\d*)?\}|[^]/g;

/** In the syntax that randexp reads, with no repeat more than `slack` above its least count. */
function simplified(pattern: string, slack: number): string {
  let isInClass = false;
  return pattern.replace(TOKEN, (token) => {
    if (token === '[' || token === ']') isInClass = token === '[';
    if (/^\\(?:[pP]|u)\{/.test(token)) {
      const test = toRegExp(token);
      const members =
        token[1] === 'u'
          ? [String.fromCharCode(Math.min(parseInt(token.slice(3), 16), 0xd7ff))]
          : REPRESENTATIVES.filter((character) => test?.test(character));
      const escaped = members
        .map((one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`)
        .join('');
      return isInClass ? escaped : `[${escaped}]`;
    }
    if (isInClass) return token;
    if (token.startsWith('(?<')) return token.endsWith('>') ? '(' : '(?=';
    if (!/^\{\d/.test(token)) return token;
    const [least, most = least] = token
      .slice(1, -1)
      .split(',')
      .map((count) => (count === '' ? Infinity : Number(count)));
    if (least > LONGEST_REPEAT) throw new RangeError('The repeat is too long');
    return `{${least},${Math.min(most, least + slack)}}`;
  });
}

/** `undefined` for a pattern that randexp cannot read, or whose strings are huge. */
export function fromPattern(pattern: string, attempt: number, random: Random): string | undefined {
  const slack = [6, 2, 12][Math.floor(attempt / ALPHABETS.length) % 3];
  let decisions = 0;
  try {
    const maker = new RandExp(simplified(pattern, slack));
    maker.max = slack;
    maker.randInt = (low, high) => {
      if (++decisions > MOST_DECISIONS) throw new RangeError('The string is too long');
      return random.integer(low, high);
    };
    maker.defaultRange.subtract(0, 0xffff);
    for (const [first, last] of ALPHABETS[attempt % ALPHABETS.length])
      maker.defaultRange.add(first.charCodeAt(0), last.charCodeAt(0));
    return maker.gen();
  } catch {
    return undefined;
  }
}
