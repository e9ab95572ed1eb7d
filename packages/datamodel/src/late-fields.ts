// Elements fill in some fields when they are first read. An element that is frozen, or behind a
// read-only Proxy, cannot store them, so they are kept here instead.
import type { Element } from './model.js';
import { PENDING } from './state.js';

/**
 * It is made when it is first needed, so that a program that freezes nothing pays for no lookups.
 */
let keptAside: WeakMap<object, Record<PropertyKey, unknown>> | undefined;

/** The value that `keepAside` has stored for a field of a read-only object. */
export function fieldAside<T extends object, Field extends keyof T>(
  owner: T,
  field: Field,
): T[Field] | undefined {
  return keptAside?.get(owner)?.[field] as T[Field] | undefined;
}

/**
 * Stores a field's value for a read-only object. The first value stays, so that each read gives the
 * same one.
 */
export function keepAside<T extends object, Field extends keyof T, Value extends T[Field]>(
  owner: T,
  field: Field,
  value: Value,
): Value {
  const fields = (keptAside ??= new WeakMap()).get(owner) ?? {};
  keptAside.set(owner, fields);
  return (fields[field] ??= value) as Value;
}

/**
 * Reads a field, and first fills it with the result of `make` if it is `undefined`. It works on a
 * read-only object too.
 */
export function lateField<T extends object, Field extends keyof T>(
  owner: T,
  field: Field,
  make: () => NonNullable<T[Field]>,
): NonNullable<T[Field]> {
  const known = owner[field] ?? fieldAside(owner, field);
  if (known !== undefined && known !== null) return known;
  const value = make();
  try {
    Reflect.set(owner, field, value);
  } catch {
    // A Proxy has refused the write.
  }
  return owner[field] ?? keepAside(owner, field, value);
}

/** Whether an element's content is still its syntax node's, because nobody has read or written it. */
export function isUnread(element: Element): boolean {
  return element._content === PENDING && keptAside?.get(element)?._content === undefined;
}
