// One way to read elements and plain values.
import { Kind } from '@specdom/ast/internal';
import { isElement, isParseResultElement, type ObjectElement } from '@specdom/core';
import { itemsOf, membersOf } from '../same.js';

export type Data = Readonly<Record<string, unknown>>;

export const unwrapped = (value: unknown): unknown =>
  isParseResultElement(value) ? value.result : value;

/** All scalars are `Other`. */
export function kindOf(value: unknown): Kind {
  if (typeof value !== 'object' || value === null) return Kind.Other;
  if (isElement(value))
    return value._kind === Kind.Sequence || value._kind === Kind.Mapping ? value._kind : Kind.Other;
  return Array.isArray(value) ? Kind.Sequence : value instanceof Date ? Kind.Other : Kind.Mapping;
}

export const itemsIn = (array: unknown): unknown[] =>
  isElement(array) ? itemsOf(array) : (array as unknown[]);

export const keysIn = (object: unknown): string[] =>
  isElement(object)
    ? [...new Set(membersOf(object).map((member) => member._name()))]
    : Object.keys(object as Data);

/** An own value only, so that `__proto__` is a key like any other. */
export function valueIn(collection: unknown, key: string): unknown {
  const kind = kindOf(collection);
  if (kind === Kind.Sequence)
    return /^\d+$/.test(key) ? itemsIn(collection)[Number(key)] : undefined;
  if (kind !== Kind.Mapping) return undefined;
  return isElement(collection)
    ? (collection as ObjectElement).get(key)
    : Object.hasOwn(collection as Data, key)
      ? (collection as Data)[key]
      : undefined;
}

export const contentOf = (value: unknown): unknown => (isElement(value) ? value._read() : value);

/** A cheap fingerprint: equal values have the same one, and most other values differ. */
export function fingerprint(value: unknown, depth = 3): string {
  const kind = kindOf(value);
  if (kind === Kind.Other) return `${typeof contentOf(value)} ${String(contentOf(value))}`;
  if (depth === 0) return '';
  const parts =
    kind === Kind.Sequence
      ? itemsIn(value).map((item) => fingerprint(item, depth - 1))
      : keysIn(value)
          .sort()
          .map((key) => `${key}:${fingerprint(valueIn(value, key), depth - 1)}`);
  return `${kind}(${parts.join()})`;
}
