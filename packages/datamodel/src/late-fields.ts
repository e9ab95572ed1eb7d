// Elements fill in some fields when they are first read. One that `Object.freeze` or a read-only
// Proxy has closed cannot take them, so they are kept here instead.
import type { Element } from './model.js';
import { PENDING } from './state.js';

/** Made at first need, so that other programs never look into it. */
let keptAside: WeakMap<object, Record<PropertyKey, unknown>> | undefined;

/** The value that a closed object could not take. */
export function fieldAside<T extends object, Field extends keyof T>(
  owner: T,
  field: Field,
): T[Field] | undefined {
  return keptAside?.get(owner)?.[field] as T[Field] | undefined;
}

/** Keeps a value for a closed object. The first one stays, so that its identity is stable. */
export function keepAside<T extends object, Field extends keyof T, Value extends T[Field]>(
  owner: T,
  field: Field,
  value: Value,
): Value {
  const fields = (keptAside ??= new WeakMap()).get(owner) ?? {};
  keptAside.set(owner, fields);
  return (fields[field] ??= value) as Value;
}

/** A field that is `undefined` until it is first needed. */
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
  return element._content === PENDING && fieldAside(element, '_content') === undefined;
}
