// Discriminator Object: without a mapping, the property's value is the name of a component schema.
import { isSchema, writtenNameOf } from '@specdom/reference/internal';
import { type Component, componentsOf, holdsSchemas } from '../components.js';
import type { Place } from '../place.js';
import type { ReadonlyDescription } from '../readonly-description.js';
import { familyOf } from '../schemas.js';
import type { Reference } from './reference.js';

/** The schemas that a schema extends through `allOf` or is a reference to, at any depth. */
function ancestorsOf(schema: Place): Place[] {
  const itself = new Set(schema._origin.links.chainFrom(schema).map(({ element }) => element));
  return familyOf(schema, ['allOf']).filter(({ element }) => !itself.has(element));
}

/**
 * For each discriminator, the components that it can choose by name: the alternatives beside it,
 * and the schemas that extend its own.
 * @param owners The schemas that have a discriminator.
 * @param mapped The references of all mappings.
 */
export function subtypeReferences(
  root: Place,
  owners: readonly Place[],
  mapped: readonly Reference[],
): Reference[] {
  if (owners.length === 0) return [];
  const schemas = componentsOf(root).filter(({ section }) => holdsSchemas(section));
  const choices = new Map(owners.map(({ id }) => [id, new Set<Component>()]));
  const byId = new Map(schemas.map((schema) => [schema.place.follow().id, schema]));
  for (const schema of schemas) {
    byId.set(schema.place.id, schema);
    for (const { id } of ancestorsOf(schema.place)) choices.get(id)?.add(schema);
  }
  // An entry of a mapping lies two levels below its discriminator.
  const written = new Set(
    mapped.map(({ from, to }) => `${from.parent?.parent?.id} ${to?.follow().id}`),
  );

  return owners.flatMap((owner) => {
    const chosen = choices.get(owner.id)!;
    for (const alternative of ['oneOf', 'anyOf'].flatMap((keyword) =>
      owner.child(keyword).children(),
    )) {
      const named = owner._origin.links.chainFrom(alternative).find(({ id }) => byId.has(id));
      if (named) chosen.add(byId.get(named.id)!);
    }
    const from = owner.child('discriminator');
    return [...chosen]
      .filter(
        ({ name, place }) =>
          !from.at('mapping', name).exists && !written.has(`${from.id} ${place.follow().id}`),
      )
      .map(({ place }): Reference => ({ kind: 'subtype', from, to: place }));
  });
}

/**
 * The schemas in other files that a reference reaches and that are none of the entry's components,
 * by the id of each schema that they extend. A bundle makes them components, and keeps their names
 * as a discriminator's values.
 */
export function subtypesInOtherFiles(
  description: ReadonlyDescription,
): Map<string, [name: string, schema: Place][]> {
  const { root } = description;
  const byAncestor = new Map<string, [string, Place][]>();
  if (description.documents.length === 1) return byAncestor;
  const named = new Set(
    componentsOf(root).flatMap(({ section, place }) =>
      holdsSchemas(section) ? place.follow().id : [],
    ),
  );
  for (const { to } of description.references()) {
    if (to === undefined || to.file === root.file) continue;
    const end = to.follow();
    if (!end.element || !isSchema(end.element) || named.has(end.id)) continue;
    const name = writtenNameOf({ document: to._origin.document, keys: to.keys });
    if (name === undefined) continue;
    named.add(end.id);
    for (const { id } of ancestorsOf(to))
      if (!byAncestor.get(id)?.push([name, to])) byAncestor.set(id, [[name, to]]);
  }
  return byAncestor;
}
