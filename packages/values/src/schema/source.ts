import {
  type Element,
  isArrayElement,
  isObjectElement,
  isStringElement,
  type ObjectElement,
} from '@specdom/core';
import { SpecdomError } from '@specdom/ast';
import { evaluate, JSONPointerError, URIFragmentIdentifier } from '@specdom/core/json-pointer';

/** How the translator moves through a description. A node is an element, or knows one. */
export interface SchemaSource<Node> {
  element(node: Node): Element | undefined;
  child(node: Node, key: string | number): Node;
  /** What a `$ref` or a mapping's value leads to. */
  target(text: Node): Node | undefined;
  /** The same for all nodes that stand for one schema. */
  identity(node: Node): unknown;
}

/** The `$ref` of a reference, or the one that dereferencing replaced with this element. */
export function referenceOf(element: Element | undefined): string | undefined {
  if (!isObjectElement(element)) return undefined;
  const own = element.get('$ref');
  if (isStringElement(own)) return own.content;
  const fields =
    element._extras?.meta?.getValue('ref-fields') ??
    element._role?.seed().properties?.['ref-fields'];
  return (fields as { $ref?: string } | undefined)?.$ref;
}

/** For dereferenced elements, and for references within `root`. */
export function elementSource(root?: Element): SchemaSource<Element | undefined> {
  const references = new WeakSet<Element>();
  return {
    element: (element) => element,
    child(element, key) {
      const child =
        isObjectElement(element) || isArrayElement(element)
          ? (element as ObjectElement).get(key)
          : undefined;
      if (child && key === '$ref') references.add(child);
      return child;
    },
    // The stand-ins of one target share its content.
    identity: (element) => (isObjectElement(element) ? element._items() : element),
    target(text) {
      if (!isStringElement(text)) return undefined;
      const resolved = text._extras?.meta?.get('ref-schema');
      if (resolved) return resolved;
      const reference = text.content;
      const isPointer = reference.startsWith('#');
      try {
        if (root && (isPointer || /^[\w.-]+$/.test(reference)))
          return evaluate(
            root,
            isPointer ? URIFragmentIdentifier.from(reference) : `/components/schemas/${reference}`,
          );
      } catch (error) {
        if (!(error instanceof JSONPointerError)) throw error;
      }
      // A mapping that fails leaves the choice to `oneOf`. Passing over a `$ref` would let any value through.
      if (!references.has(text)) return undefined;
      throw new SpecdomError(
        `Cannot resolve ${JSON.stringify(reference)}: dereference the description, or give it as the option root`,
        { code: 'unresolved-reference' },
      );
    },
  };
}
