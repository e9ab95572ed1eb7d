import type { Shape } from '../schema/shape.js';
import { isRecord } from '../schema/types.js';

const NUMBER = /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i;

export function parseJsonOrKeep(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Gives the strings of a value the types that its schema expects. One that cannot have them stays, for validation to refuse. */
export function coerce(value: unknown, shape: Shape): unknown {
  const { types } = shape;
  if (Array.isArray(value)) return value.map((item) => coerce(item, shape.items));
  if (isRecord(value))
    return Object.fromEntries(
      Object.entries(value).map(([name, part]) => [name, coerce(part, shape.property(name))]),
    );
  if (typeof value !== 'string') return value;
  if (
    (types.has('integer') || types.has('number')) &&
    NUMBER.test(value) &&
    Number.isFinite(Number(value))
  ) {
    // Where a string would do too, it must not lose a leading zero or its digits.
    if (!types.has('string') || String(Number(value)) === value) return Number(value);
  }
  if (types.has('boolean') && (value === 'true' || value === 'false')) return value === 'true';
  if (types.has('string') || types.size === 0) return value;
  if (types.has('null') && (value === '' || value === 'null')) return null;
  return types.has('array')
    ? [coerce(value, shape.items)]
    : types.has('object')
      ? parseJsonOrKeep(value)
      : value;
}
