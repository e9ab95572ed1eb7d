import type { Element } from './model.js';

/** `info` gives `InfoElement`: the class name, and the key in visitors. */
export function typeNameOf(element: string): string {
  return `${element.charAt(0).toUpperCase()}${element.slice(1)}Element`;
}

/** The generic type that an element is built on, such as `ObjectElement` for an InfoElement. */
export function baseTypeNameOf(element: Element): string {
  return typeNameOf(element.primitive() ?? ('_key' in element ? 'member' : element.element));
}
