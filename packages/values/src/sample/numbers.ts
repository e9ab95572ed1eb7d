import { exactNumber } from '@specdom/core/internal';
import { isMultipleOf } from '../schema/multiple-of.js';
import type { Shape } from '../schema/shape.js';
import type { Random } from './random.js';

type Numeric = number | bigint;

/** How far a varied number strays from the plainest one, in steps. */
const SPREAD = 1000;
/** How many multiples of one `multipleOf` are tried against the others. */
const MOST_TRIED = 2000;

/** Without the noise that binary arithmetic adds to decimals. */
const tidy = (value: number) => (Number.isInteger(value) ? value : Number(value.toPrecision(15)));

/** The multiples of a step, in turn on either side of a start. */
function* multiplesAround(start: Numeric, step: Numeric): Generator<Numeric> {
  const isLarge = Math.abs(Number(start)) + Number(step) > Number.MAX_SAFE_INTEGER - MOST_TRIED;
  const wholeStep = Number.isInteger(Number(step)) ? BigInt(step) : 1n;
  for (let count = 0; count < MOST_TRIED; count++) {
    const offset = count % 2 === 0 ? -count / 2 : (count + 1) / 2;
    yield isLarge
      ? exactNumber(
          (BigInt(exactNumber(typeof start === 'bigint' ? start : Math.round(start))) / wholeStep +
            BigInt(offset)) *
            wholeStep,
        )
      : tidy((Math.round(Number(start) / Number(step)) + offset) * Number(step)) + 0;
  }
}

/** The plainest is the one nearest to zero. It is a bigint only if a number would lose digits. `undefined` if none is found. */
export function sampleNumber(
  shape: Shape,
  isInteger: boolean,
  random: Random,
): Numeric | undefined {
  const [minimums, above, maximums, below, steps] = [
    'minimum',
    'exclusiveMinimum',
    'maximum',
    'exclusiveMaximum',
    'multipleOf',
  ].map((keyword) => shape.all(keyword) as Numeric[]);
  const isWhole =
    isInteger || shape.all('format').some((one) => one === 'int32' || one === 'int64');
  const fits = (value: Numeric) =>
    minimums.every((bound) => value >= bound) &&
    above.every((bound) => value > bound) &&
    maximums.every((bound) => value <= bound) &&
    below.every((bound) => value < bound) &&
    [...steps, ...(isWhole ? [1] : [])].every((step) => isMultipleOf(value, step));

  const low = [...minimums, ...above].reduce((a, b) => (a > b ? a : b), -Infinity);
  const high = [...maximums, ...below].reduce((a, b) => (a < b ? a : b), Infinity);
  const within = (value: Numeric) => (value < low ? low : value > high ? high : value);
  const step = steps.at(0) ?? (isWhole || random.chance(0.5) || random.isPlain ? 1 : 0.25);
  const plainest = within(0);
  // Bugs are most likely at the bounds, so those are chosen often, unless they only spell out the
  // range of a type.
  const bounds = [low, high].filter((bound) => Math.abs(Number(bound)) < 2 ** 31 - 1);
  const room = Math.min(SPREAD, Math.floor((Number(high) - Number(low)) / Number(step)) || 0);
  const strayed = random.integer(0, Math.max(room, 0)) * Number(step) * (high <= 0 ? -1 : 1);
  const start =
    bounds.length > 0 && random.chance(0.3)
      ? random.rotated(bounds)[0]
      : typeof plainest === 'bigint'
        ? within(plainest + BigInt(Math.round(strayed)))
        : within(plainest + strayed);

  for (const value of multiplesAround(start, step)) {
    if (fits(value)) return String(Number(value)) === String(value) ? Number(value) : value;
    if (value < Number(low) - 2 * Number(step) && Number(high) - Number(low) < Number(step)) break;
  }
  return [tidy(Number(low) / 2 + Number(high) / 2), low, high].find(
    (value) => Number.isFinite(Number(value)) && fits(value),
  );
}
