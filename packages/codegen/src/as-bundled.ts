// Makes a description in many files give the same models as its bundle, in which a reference that
// only leads to another reference is gone.
import { isObjectElement } from '@specdom/core';
import type { Description, NamedSchema, Place } from '@specdom/description';
import { places, type SchemaSource } from '@specdom/values/internal';

const keyCount = ({ element }: Place) => (isObjectElement(element) ? element.length : 0);

/**
 * The target of a reference, if nothing beside its `$ref` counts. Up to OpenAPI 3.0, a reference's
 * siblings are always ignored.
 */
function passedOn(place: Place): Place | undefined {
  const isAlone = keyCount(place) === 1 || /^(?:JSONR|r)eference$/.test(place.element!.element);
  return isAlone ? places.target(place.child('$ref')) : undefined;
}

/** The named schemas, each at the place of its keywords, and a source whose references lead to those places. */
export function asBundled(
  { root }: Description,
  named: readonly NamedSchema[],
): { schemas: NamedSchema[]; source: SchemaSource<Place> } {
  const namedIds = new Set(named.map(({ place }) => place.id));
  // A whole section of the entry may stand in another file.
  const isKept = ({ file, id }: Place) => file === root.file || namedIds.has(id);
  const endOf = (place: Place): Place => {
    const next = isKept(place) ? undefined : passedOn(place);
    return next ? endOf(next) : place;
  };

  /** By the id of a component that only refers to another file: that file's schema, which it becomes. */
  const replaced = new Map<string, Place>();
  const taken = new Set<string>();
  const schemas = named.map(({ name, place }) => {
    const next = keyCount(place) === 1 ? passedOn(place) : undefined;
    const end = next && endOf(next);
    if (end === undefined || isKept(end) || taken.has(end.id)) return { name, place };
    taken.add(end.id);
    replaced.set(place.id, end);
    return { name, place: end };
  });

  const target = (text: Place) => {
    const next = places.target(text);
    const end = next && endOf(next);
    return end && (replaced.get(end.id) ?? end);
  };
  return { schemas, source: { ...places, target } };
}
