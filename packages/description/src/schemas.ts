import { additionsTo } from '@specdom/reference/internal';
import uniqBy from 'ramda/es/uniqBy';
import { componentsOf, holdsSchemas } from './components.js';
import type { Place } from './place.js';

export interface NamedSchema {
  /** Its name in the bundle. */
  readonly name: string;
  /** Its entry among the entry's components, which may be a reference; or else where it is written. */
  readonly place: Place;
}

/** Authors use each of these in any version, and in files that name no specification. */
export const schemaSectionsOf = (root: Place): Place[] => [
  root.at('components', 'schemas'),
  root.child('definitions'),
  root.child('$defs'),
];

/** The entry's own, and then those that a bundle adds. Only bundling can tell those names, so it is run. */
export function namedSchemasOf(root: Place, hasOtherFiles: boolean): NamedSchema[] {
  const { links } = root._origin;
  const entries = [
    ...schemaSectionsOf(root).flatMap((section) => section.children()),
    ...componentsOf(root).flatMap(({ section, place }) => (holdsSchemas(section) ? place : [])),
  ];
  const own = uniqBy(({ id }) => id, entries).map((place) => ({ name: String(place.key), place }));
  const added = (hasOtherFiles ? additionsTo(links.documents, links.options) : [])
    .filter(({ keys }) => holdsSchemas(keys[keys.length - 2]))
    .map(({ keys, from }) => ({
      name: keys[keys.length - 1],
      place: from.keys.reduce((place, key) => place.child(key), links.rootOf(from.document)),
    }));
  return [...own, ...added];
}
