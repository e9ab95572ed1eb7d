import { define, VALUE } from './define.js';

type Pattern = string | RegExp;

const compiled = new Map<string, RegExp>();

/** It is written either bare or as `/source/flags`. */
function toRegExp(pattern: string): RegExp {
  if (!compiled.has(pattern)) {
    const [, source = pattern, flags] = /^\/(.+)\/([a-z]*)$/.exec(pattern) ?? [];
    compiled.set(pattern, new RegExp(source, flags));
  }
  return compiled.get(pattern)!;
}

/** Unlike `test`, `search` keeps no position between calls under the flag `g`. */
const matches = (text: string, pattern: Pattern) =>
  text.search(typeof pattern === 'string' ? toRegExp(pattern) : pattern) !== -1;

const expression = {
  expected: 'a regular expression',
  accepts: (value: unknown) => typeof value === 'string' || value instanceof RegExp,
};

/** Demands that a string fits the regular expression `match`, and does not fit `notMatch`. */
export const pattern = define<{ match?: Pattern; notMatch?: Pattern }>(
  'pattern',
  { options: { match: expression, notMatch: expression }, needs: ['match', 'notMatch'] },
  (input, { match, notMatch }) => {
    if (typeof input !== 'string') return [];
    const results = [];
    if (match !== undefined && !matches(input, match))
      results.push({ message: `${VALUE} does not match the pattern ${String(match)}` });
    if (notMatch !== undefined && matches(input, notMatch))
      results.push({ message: `${VALUE} matches the forbidden pattern ${String(notMatch)}` });
    return results;
  },
);
