import { type Element, isMemberElement, isObjectElement } from '@specdom/datamodel';
import { parents } from '@specdom/traverse';
import { callable } from '../javascript/callable.js';

/** Replaces elements of one tree, in place. It finds all parents once, so many replacements are cheap. */
class ElementTranscluder {
  readonly #element: Element;
  #edges: WeakMap<Element, Element | undefined> | undefined;

  constructor({ element }: { readonly element: Element }) {
    this.#element = element;
  }

  /** Returns the tree, the replacement if `search` is its root, or `undefined` if `search` is not in it. */
  transclude(search: Element, replacement: Element): Element | undefined {
    if (search === this.#element) return replacement;
    if (search === replacement) return this.#element;
    if (this.#edges && this.#replace(search, replacement)) return this.#element;
    // The tree may have changed since its parents were found.
    this.#edges = parents(this.#element);
    return this.#replace(search, replacement) ? this.#element : undefined;
  }

  #replace(search: Element, replacement: Element): boolean {
    const parent = this.#edges!.get(search);
    if (isMemberElement(parent)) {
      if (parent.value === search) parent.value = replacement;
      else if (parent.key === search) parent.key = replacement;
      else return false;
    } else {
      const items = parent?.content;
      const position = Array.isArray(items) ? items.indexOf(search) : -1;
      if (position < 0) return false;
      (items as Element[])[position] = isObjectElement(parent)
        ? parent._toItem(replacement)
        : replacement;
    }
    this.#edges!.set(replacement, parent);
    return true;
  }
}

export type Transcluder = ElementTranscluder;

/** Works with or without `new`. */
export const Transcluder = callable(ElementTranscluder);

/** Replaces one element of a tree with another, in place. */
export function transclude(
  search: Element,
  replacement: Element,
  element: Element,
): Element | undefined {
  return new ElementTranscluder({ element }).transclude(search, replacement);
}
