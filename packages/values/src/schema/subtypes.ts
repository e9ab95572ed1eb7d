// The schemas among which a discriminator chooses, as they are written in the description.
import { isObjectElement, toValue } from '@specdom/core';
import { collectionOf, fieldOf, itemsOf, referenceOf, type SchemaSource } from './source.js';

/** The last key of a reference's pointer, or else its file's name, which a bundle gives to the schema. */
export const schemaNameIn = (reference: string): string | undefined =>
  (/^(?:[^#]*\/)?([^/#]+)\.(?:json|ya?ml)$/i.exec(reference) ?? /\/([^/]+)$/.exec(reference))?.[1];

const followed = <Node>(source: SchemaSource<Node>, node: Node): Node =>
  source.target(source.child(node, '$ref')) ?? node;

/** A discriminator's schemas, by value. */
export function subtypesOf<Node>(source: SchemaSource<Node>, node: Node): Map<string, Node> {
  const choices = new Map<string, Node>();
  const mapping = source.child(source.child(node, 'discriminator'), 'mapping');
  const written = source.element(mapping);
  for (const value of isObjectElement(written) ? written.keys() : []) {
    const text = source.child(mapping, value);
    // Dereferencing leaves a mapping as it is, but each alternative remembers its reference.
    const spellings = [toValue(source.element(text))].flatMap((one) => [
      one,
      `#/components/schemas/${String(one)}`,
    ]);
    const target =
      source.target(text) ??
      alternativesOf(source, node).find((option) =>
        spellings.includes(referenceOf(source.element(option)) ?? ''),
      );
    if (target !== undefined && source.identity(target) !== source.identity(node))
      choices.set(value, target);
  }
  const mapped = new Set([...choices.values()].map((target) => source.identity(target)));
  for (const option of alternativesOf(source, node)) {
    const name = schemaNameIn(referenceOf(source.element(option)) ?? '');
    if (name && !choices.has(name) && !mapped.has(source.identity(followed(source, option))))
      choices.set(name, followed(source, option));
  }
  if (alternativesOf(source, node).length === 0)
    for (const [name, schema] of source.extensionsOf?.(node) ?? []) choices.set(name, schema);
  return choices;
}

/**
 * Whether a parent's discriminator may choose a child that extends the parent. Validation would
 * then never end.
 */
export function choosesAmong<Node>(source: SchemaSource<Node>, parent: Node, child: Node): boolean {
  if (fieldOf(source, parent, 'discriminator') === undefined) return false;
  const alternatives = alternativesOf(source, parent).map((option) =>
    source.identity(followed(source, option)),
  );
  if (alternatives.length === 0 || alternatives.includes(source.identity(child))) return true;
  // The choice may also fall on a schema that only the mapping names, or on one that extends the child.
  const chosen = [...alternativesOf(source, parent), ...subtypesOf(source, parent).values()];
  const family = new Map(chosen.map((one) => [source.identity(one), one]));
  for (const one of family.values())
    for (const part of [
      followed(source, one),
      ...itemsOf(source, collectionOf(source, one, 'allOf')),
    ])
      family.set(source.identity(part), part);
  return family.has(source.identity(child));
}

function alternativesOf<Node>(source: SchemaSource<Node>, node: Node): Node[] {
  return ['oneOf', 'anyOf'].flatMap((name) => itemsOf(source, collectionOf(source, node, name)));
}
