import { type Element, isObjectElement, isStringElement } from '@specdom/core';

/** How the translator moves through a description. A node is an element, or knows one. */
export interface SchemaSource<Node> {
  element(node: Node): Element | undefined;
  child(node: Node, key: string | number): Node;
  /** What a `$ref` or a mapping's value leads to. */
  target(text: Node): Node | undefined;
  /** Where the references from a node end. */
  follow(node: Node): Node;
  /** The same for all nodes that stand for one schema. */
  identity(node: Node): unknown;
  /** The name under which a schema stands among the components or definitions. */
  nameOf(node: Node): string | undefined;
}

/** The name of the schema at some keys of a document, if it is a component or a definition. */
export const componentNameAt = (keys: readonly string[]): string | undefined =>
  /^(?:components,schemas|definitions|\$defs)$/.test(keys.slice(0, -1).join())
    ? keys.at(-1)
    : undefined;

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
