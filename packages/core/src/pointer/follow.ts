// Follows references for the packages below the reference engine, which have one element and no
// base URI. So only a JSON Pointer from the root is understood here. For `$id`, `$anchor` and other
// files, use `@specdom/description`.
import { type Element, isObjectElement, isStringElement } from '@specdom/datamodel';
import { JSONPointerError } from './errors.js';
import { evaluate, URIFragmentIdentifier } from './json-pointer.js';

/** What an object's `$ref: '#/…'` leads to. `undefined` if it has no such reference, or that fails. */
export function targetInDocument(element: Element, root: Element): Element | undefined {
  const reference = isObjectElement(element) ? element.get('$ref') : undefined;
  if (!isStringElement(reference) || !reference.content.startsWith('#/')) return undefined;
  try {
    return evaluate(root, URIFragmentIdentifier.from(reference.content));
  } catch (error) {
    if (error instanceof JSONPointerError) return undefined;
    throw error;
  }
}

/** Follows such references as far as they lead, and gives the last element reached. */
export function followReferences(start: Element, root: Element): Element {
  const passed = new Set<Element>();
  let element = start;
  while (!passed.has(element)) {
    passed.add(element);
    element = targetInDocument(element, root) ?? element;
  }
  return element;
}
