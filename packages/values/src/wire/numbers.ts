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

/** @param shapeOf Most parts hold no bigint, and then their shapes are not worked out. */
function narrowedIn(value: unknown, shapeOf: () => Shape): unknown {
  if (typeof value === 'bigint') return narrowed(value, shapeOf());
  if (!Array.isArray(value) && !isRecord(value)) return value;
  let shape: Shape | undefined;
  const partOf = (key: string) =>
    Array.isArray(value)
      ? (shape ??= shapeOf()).item(Number(key))
      : (shape ??= shapeOf()).property(key);
  for (const [key, part] of Object.entries(value as object)) {
    const other = narrowedIn(part, () => partOf(key));
    if (other !== part) setOwn(value as Record<string, unknown>, key, other);
  }
  return value;
}

/** Turns the bigints of a JSON value into numbers where its schema would have them so. It changes the value. */
export const narrowIntegers = (value: unknown, shape: Shape): unknown =>
  narrowedIn(value, () => shape);
