import { type Element, isArrayElement, isObjectElement, isStringElement } from '@specdom/core';

/** How the translator moves through a description. A node is an element, or knows one. */
export interface SchemaSource<Node> {
  element(node: Node): Element | undefined;
  child(node: Node, key: string | number): Node;
  /** What a `$ref`, a `$dynamicRef` or a mapping's value leads to by itself. */
  target(text: Node): Node | undefined;
  /** The schemas with a `$dynamicAnchor` in the resource around a schema, each after that name. */
  dynamicAnchors(node: Node): [name: string, schema: Node][];
  /** Where the references from a node end. */
  follow(node: Node): Node;
  /** The same for all nodes that stand for one schema. */
  identity(node: Node): unknown;
  /** The name under which a schema stands among the components or definitions. */
  nameOf(node: Node): string | undefined;
  /** The components that extend a schema with a discriminator, each after its name. A source need not know them. */
  extensionsOf?(node: Node): [name: string, schema: Node][];
}

export const fieldOf = <Node>(
  source: SchemaSource<Node>,
  node: Node,
  name: string,
): Element | undefined => source.element(source.child(node, name));

/**
 * The list or map under a keyword, following any reference. Authors keep these in other files too,
 * although no specification allows a reference there.
 */
export const collectionOf = <Node>(source: SchemaSource<Node>, node: Node, name: string): Node =>
  source.follow(source.child(node, name));

export function itemsOf<Node>(source: SchemaSource<Node>, node: Node): Node[] {
  const list = source.element(node);
  return isArrayElement(list) ? list.map((_, index) => source.child(node, index)) : [];
}

/** Whether a string at this key is a reference, and not a value of a discriminator's mapping. */
export const isReferenceKey = (key: unknown): boolean => key === '$ref' || key === '$dynamicRef';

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
