import { setOwn } from '@specdom/ast/internal';

/** An object or an array. */
export type Data = Record<string, unknown>;

export const isData = (value: unknown): value is Data =>
  typeof value === 'object' &&
  value !== null &&
  !ArrayBuffer.isView(value) &&
  !(value instanceof Date);
export const isRecord = (value: unknown): value is Data => isData(value) && !Array.isArray(value);
export const ownValue = (owner: unknown, key: string): unknown =>
  isData(owner) && Object.hasOwn(owner, key) ? owner[key] : undefined;

export const valueAt = (root: unknown, keys: readonly string[]): unknown =>
  keys.reduce(ownValue, root);

/**
 * A path as a linked list, from a value up to the root. The root has no parent, and its key is not
 * used.
 */
export interface Way<Key> {
  readonly key: Key;
  readonly parent: Way<Key> | undefined;
}

/** A value, with its key and its parent. */
export interface Spot {
  readonly value: Data;
  readonly key: string;
  readonly parent: Spot | undefined;
}

export function keysTo<Key>(way: Way<Key>): Key[] {
  const keys: Key[] = [];
  for (let at = way; at.parent; at = at.parent) keys.push(at.key);
  return keys.reverse();
}

/** A deep copy that keeps cycles and sharing. */
export function copyOf<T>(root: T): T {
  const copies = new Map<Data, Data>();
  function begin(value: unknown): unknown {
    if (!isData(value)) return value;
    if (!copies.has(value)) copies.set(value, (Array.isArray(value) ? [] : {}) as Data);
    return copies.get(value);
  }
  const result = begin(root);
  for (const [value, copy] of copies)
    for (const key of Object.keys(value)) setOwn(copy, key, begin(value[key]));
  return result as T;
}
