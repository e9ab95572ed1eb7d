// Types and equality of values, as JSON Schema has them.
import { isContainer, isObject } from '../../data.js';

export function hasType(value: unknown, type: unknown): boolean {
  switch (type) {
    case 'null':
      return value === null;
    case 'integer':
      return Number.isInteger(value);
    case 'array':
      return Array.isArray(value);
    case 'object':
      return isObject(value);
    default:
      return typeof value === type;
  }
}

export function areEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isContainer(a) || !isContainer(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && areEqual(a[key], b[key]))
  );
}

/** The index of the first value that equals an earlier one, or -1. */
export function firstRepeatIn(values: readonly unknown[]): number {
  const scalars = new Set<unknown>();
  return values.findIndex((value, index) =>
    isContainer(value)
      ? values.findIndex((other) => areEqual(other, value)) < index
      : scalars.size === scalars.add(value).size,
  );
}
