import { type Element, isObjectElement, isStringElement } from '@specdom/datamodel';
import { JSONPointerError } from './errors.js';
import { evaluate, URIFragmentIdentifier } from './json-pointer.js';

/** Follows `$ref: '#/…'` inside one document as far as it leads, and gives the last element reached. */
export function followReferences(start: Element, root: Element): Element {
  const passed = new Set<Element>();
  let element = start;
  while (!passed.has(element)) {
    passed.add(element);
    const reference = isObjectElement(element) ? element.get('$ref') : undefined;
    if (!isStringElement(reference) || !reference.content.startsWith('#/')) break;
    try {
      element = evaluate(root, URIFragmentIdentifier.from(reference.content));
    } catch (error) {
      if (!(error instanceof JSONPointerError)) throw error;
    }
  }
  return element;
}
