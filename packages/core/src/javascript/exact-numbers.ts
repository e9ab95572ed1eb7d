// Integers beyond `Number.MAX_SAFE_INTEGER`, such as ids, compared by their digits.
import { exactInteger } from '@specdom/ast/internal';

export const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint';

/**
 * One form for each value, so that `===` compares them: a bigint for an unsafe integer, and otherwise
 * a number. An unsafe number stands for the digits that it prints as.
 */
export function exactNumber(value: number | bigint | string): number | bigint {
  const number = Number(value);
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  if (typeof value === 'bigint') return value;
  const written = exactInteger(String(value));
  if (written !== undefined || !Number.isFinite(number)) return written ?? number;
  const [mantissa, exponent] = number.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return BigInt(whole + fraction.padEnd(Number(exponent), '0'));
}

/**
 * Negative, zero or positive as `left` is less than, equal to or greater than `right`. NaN if
 * either is NaN.
 */
export function compareNumbers(left: number | bigint, right: number | bigint): number {
  const [a, b] = [exactNumber(left), exactNumber(right)];
  return a === b ? 0 : a < b ? -1 : a > b ? 1 : NaN;
}
