import { fitsFormat } from '../schema/formats.js';
import type { Shape } from '../schema/shape.js';
import { countsOf } from './counts.js';
import { fromPattern } from './patterns.js';
import type { Random } from './random.js';
import { formatted, word } from './string-formats.js';

const PATTERN_ATTEMPTS = 120;
const LONGEST = 1_000_000;

/** A text, and then versions of it that have an allowed length: with one character repeated, or a stretch cut out. */
function* resized(text: string, least: number, most: number, random: Random): Generator<string> {
  const characters = Array.from(text);
  const { length } = characters;
  if (length >= least && length <= most) {
    yield text;
    return;
  }
  // RFC 3339 lets a time grow by its offset, and by a fraction of a second.
  if (length < least && /:\d\dZ$/.test(text)) {
    const start = text.slice(0, -1);
    const longer = [`${start}+00:00`, `${`${start}.0`.padEnd(least - 1, '0')}Z`];
    yield* longer.filter((one) => one.length >= least && one.length <= most);
  }
  // Some formats, such as base 64, need a length that is a multiple of four.
  const lengths = length < least ? [least, Math.ceil(least / 4) * 4] : [most, most - (most % 4)];
  for (const wanted of new Set(lengths.filter((one) => one >= least && one <= most))) {
    const last = Math.max(Math.min(length - 1, wanted), 0);
    for (const at of new Set([
      last,
      0,
      random.varied().integer(0, last),
      random.varied().integer(0, last),
    ])) {
      const added = (characters[at] ?? 'a').repeat(Math.max(wanted - length, 0));
      yield characters.toSpliced(at, Math.max(length - wanted, 0), added).join('');
    }
  }
}

function* candidates(
  shape: Shape,
  patterns: readonly string[],
  random: Random,
): Generator<string | undefined> {
  const formats = ['format', 'contentEncoding', 'contentMediaType'].flatMap((keyword) =>
    shape.all(keyword),
  );
  for (const keyword of ['formatMinimum', 'formatMaximum']) yield* shape.all(keyword) as string[];
  for (const format of formats) yield formatted(String(format), random);
  yield word(random);
  const varied = random.varied();
  for (let attempt = 0; attempt < PATTERN_ATTEMPTS; attempt++) {
    for (const pattern of patterns) yield fromPattern(pattern, attempt, varied);
    // A pattern without anchors is met by any string that contains a match.
    if (patterns.length > 1)
      yield varied
        .rotated(patterns)
        .map((pattern) => fromPattern(pattern, attempt, varied))
        .join('');
    if (attempt % 10 === 0) for (const format of formats) yield formatted(String(format), varied);
  }
  yield* ['a@b.co', 'a:b', ''];
}

/** `undefined` if none is found. */
export function sampleString(shape: Shape, random: Random): string | undefined {
  const [least, most] = countsOf(shape, 'Length');
  if (least > Math.min(most, LONGEST)) return undefined;
  const [patterns, formats] = [shape.all('pattern'), shape.all('format')] as string[][];
  const fits = (text: string) =>
    patterns.every((pattern) => shape.context.matches(pattern, text)) &&
    formats.every((format) => fitsFormat(format, text));
  // An empty string often fits and seldom helps, so it comes last.
  let isEmptyFitting = false;
  for (const candidate of candidates(shape, patterns, random))
    for (const text of candidate === undefined ? [] : resized(candidate, least, most, random)) {
      if (!fits(text)) continue;
      if (text !== '') return text;
      isEmptyFitting = true;
    }
  return isEmptyFitting ? '' : undefined;
}
