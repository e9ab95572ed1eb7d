import { type Addition, additionsTo } from '@specdom/reference/internal';
import uniqBy from 'ramda/es/uniqBy';
import { componentsOf, holdsSchemas } from './components.js';
import type { Model } from './model.js';
import type { Place } from './place.js';
import { placeBelow } from './written.js';

/** A schema of a description, with the name that it has once the files are one. */
export interface NamedSchema {
  /** Its name in the bundle. */
  readonly name: string;
  /**
   * Its place among the entry file's components, which may be a reference. If it is not one of
   * those, the place where it is written.
   */
  readonly place: Place;
}

/**
 * The maps that may hold named schemas. Authors use each of them in any version, and in files that
 * name no specification.
 */
export const schemaSectionsOf = (root: Place): Place[] => [
  root.at('components', 'schemas'),
  root.child('definitions'),
  root.child('$defs'),
];

/** A schema, and those that it refers to or lists under one of some keywords, at any depth. Each comes once. */
export function familyOf(schema: Place, keywords: readonly string[]): Place[] {
  const { links } = schema._origin;
  const family = new Map([[schema.element, schema]]);
  for (const member of family.values()) {
    const parts = keywords.flatMap((keyword) => member.child(keyword).children());
    for (const part of [...links.chainFrom(member), ...parts])
      if (part.exists && !family.has(part.element)) family.set(part.element, part);
  }
  return [...family.values()];
}

/**
 * Gives the components that a bundle would add to the entry. Only the bundler knows their names, so
 * the first call runs it.
 */
export type Additions = () => readonly Addition[];

export function additionsOf({ links, files }: Model): Additions {
  let known: readonly Addition[] | undefined;
  return () => (known ??= files.length > 1 ? additionsTo(links.documents, links.options) : []);
}

/** The entry's own named schemas, and then those that a bundle would add. */
export function namedSchemasOf(root: Place, additions: Additions): NamedSchema[] {
  const { links } = root._origin;
  const entries = [
    ...schemaSectionsOf(root).flatMap((section) => section.children()),
    ...componentsOf(root).flatMap(({ section, place }) => (holdsSchemas(section) ? place : [])),
  ];
  const own = uniqBy(({ id }) => id, entries).map((place) => ({ name: String(place.key), place }));
  const added = additions()
    .filter(({ keys }) => holdsSchemas(keys[keys.length - 2]))
    .map(({ keys, from }) => ({
      name: keys[keys.length - 1],
      place: placeBelow(links.rootOf(from.document), from.keys),
    }));
  return [...own, ...added];
}
