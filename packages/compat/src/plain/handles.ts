// The reference engine works on elements, but the fronts have plain values. A _handle_ is an
// element that wraps a plain value without copying it, so the engine always sees the value's
// current state.
import {
  ArrayElement,
  type Element,
  NullElement,
  ObjectElement,
  StringElement,
} from '@specdom/core';
import { isData, ownValue } from './data.js';

export type Handle = Element & { plain: unknown };

function childOf(this: Handle, key: string | number): Handle | undefined {
  const value = ownValue(this.plain, String(key));
  return value === undefined ? undefined : handleOf(value);
}

export function handleOf(plain: unknown): Handle {
  if (isData(plain))
    return Object.assign(Array.isArray(plain) ? new ArrayElement() : new ObjectElement(), {
      plain,
      get: childOf,
    });
  return Object.assign(typeof plain === 'string' ? new StringElement(plain) : new NullElement(), {
    plain,
  });
}
