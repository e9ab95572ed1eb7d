// Numbers are read without rounding an integer.
import { setOwn } from '@specdom/ast/internal';
import type { Shape } from '../schema/shape.js';
import { isRecord } from '../schema/types.js';

const NUMBER = /^(-?\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/i;

/** Where a fraction is allowed, a large integer stays a number if that keeps its digits, or if the format asks for rounding. */
function narrowed(integer: bigint, shape: Shape): number | bigint {
  const number = Number(integer);
  const mayRound = () =>
    String(number) === String(integer) ||
    shape.anywhere('format').some((format) => format === 'float' || format === 'double');
  return Number.isFinite(number) && shape.allows('number') && mayRound() ? number : integer;
}

/** The number that a text spells, as a bigint if it is an integer beyond 2^53. */
export function numberIn(text: string, shape: Shape): number | bigint | undefined {
  const match = NUMBER.exec(text);
  const number = Number(text);
  if (match === null || !Number.isFinite(number)) return undefined;
  const [, whole, fraction = '', exponent = '0'] = match;
  if (whole === text) return Number.isSafeInteger(number) ? number : narrowed(BigInt(text), shape);
  if (!Number.isInteger(number) || shape.allows('number')) return number;

  // Only an integer will do, and rounding may have hidden a fraction.
  const digits = whole + fraction;
  const point = Math.max(0, whole.length + Number(exponent));
  if (/[1-9]/.test(digits.slice(point))) return undefined;
  return Number.isSafeInteger(number) ? number : BigInt(digits.slice(0, point).padEnd(point, '0'));
}

/** Turns the bigints of a JSON value into numbers where its schema would have them so. It changes the value. */
export function narrowIntegers(value: unknown, shape: Shape): unknown {
  if (typeof value === 'bigint') return narrowed(value, shape);
  const mayHoldOne = (part: unknown) => typeof part === 'bigint' || typeof part === 'object';
  if (Array.isArray(value)) {
    value.forEach((item, at) => {
      if (mayHoldOne(item)) value[at] = narrowIntegers(item, shape.item(at));
    });
  } else if (isRecord(value)) {
    for (const [name, part] of Object.entries(value))
      if (mayHoldOne(part)) setOwn(value, name, narrowIntegers(part, shape.property(name)));
  }
  return value;
}
