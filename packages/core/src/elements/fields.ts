// Readers for documents that may be invalid: a field of the wrong type reads as empty.
import {
  type Element,
  isArrayElement,
  isObjectElement,
  isStringElement,
  type ObjectElement,
} from '@specdom/datamodel';

export function itemsIn(owner: ObjectElement | undefined, field: string): Element[] {
  const list = owner?.get(field);
  return isArrayElement(list) ? [...list] : [];
}

export function objectsIn(owner: ObjectElement | undefined, field: string): ObjectElement[] {
  return itemsIn(owner, field).filter(isObjectElement);
}

/** The string under a key, if there is one. */
export function textAt(owner: Element | undefined, key: string | undefined): string | undefined {
  const value = key !== undefined && isObjectElement(owner) ? owner.get(key) : undefined;
  return isStringElement(value) ? value.content : undefined;
}
