import minim from 'minim';
import { descendantsOf, type Element } from './model.js';
import { Namespace } from './namespace.js';
import { serialise } from './refract-json/serialise.js';

/** An element of the `minim` package. */
export interface MinimElement {
  element: string;
  content: unknown;
  toValue(): unknown;
}

/** The part of a namespace of the `minim` package that is needed to make its elements. */
export interface MinimNamespace {
  fromRefract(document: unknown): unknown;
}

/** Without a namespace, a semantic element becomes the minim primitive that it is built on, and keeps its name. */
export function toMinim(element: Element, namespace?: MinimNamespace): MinimElement {
  return (namespace ?? namespaceFor(element)).fromRefract(serialise(element)) as MinimElement;
}

/** The namespace says which of our classes each element name means. */
export function fromMinim(element: MinimElement, namespace = new Namespace()): Element {
  return namespace.fromRefract(minim.namespace().toRefract(element));
}

function namespaceFor(root: Element): MinimNamespace {
  const namespace = minim.namespace();
  for (const element of [root, ...descendantsOf(root)]) {
    const primitive = element.primitive();
    if (primitive) namespace.register(element.element, namespace.elementMap[primitive]);
  }
  return namespace;
}
