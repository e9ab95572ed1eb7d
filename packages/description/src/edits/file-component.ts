// A schema that is a whole file has no name of its own. A component of the entry gives it one.
import { isObjectElement, type ObjectElement } from '@specdom/core';
import { relativeURI } from '@specdom/reference/internal';
import { componentsOf, holdsSchemas } from '../components.js';
import type { Model } from '../model.js';
import type { Place } from '../place.js';
import type { Additions } from '../schemas.js';
import { placeBelow } from '../written.js';

export interface FileComponent {
  readonly place: Place;
  /** Takes back what was added to the entry, if anything was. */
  undo(): void;
}

/**
 * Sets a value below a root, and creates the objects on the way. Returns a function that undoes
 * this, or `undefined` if a reference or a scalar is in the way.
 */
function setBelow(root: Place, keys: readonly string[], value: object): (() => void) | undefined {
  let [owner, depth] = [root, 0];
  while (owner.child(keys[depth]).exists) owner = owner.child(keys[depth++]);
  if (!isObjectElement(owner.element) || owner.child('$ref').exists) return undefined;
  const holder: ObjectElement = owner.element;
  const [first, ...rest] = keys.slice(depth);
  holder.set(
    first,
    rest.reduceRight<object>((inner, key) => ({ [key]: inner }), value),
  );
  return () => holder.remove(first);
}

/** The component that refers to a file. If there is none, it is added under the name that the bundle gives. */
export function componentFor(
  model: Model,
  file: Place,
  additions: Additions,
): FileComponent | undefined {
  const { root, links } = model;
  const { document } = file._origin;
  if (file.keys.length > 0 || document === root._origin.document) return undefined;
  const written = componentsOf(root).find(({ place }) => links.chainFrom(place)[1]?.id === file.id);
  if (written) return { place: written.place, undo: () => undefined };

  const keys = additions().find(
    ({ from }) => from.document.uri === document.uri && from.keys.length === 0,
  )?.keys;
  if (keys === undefined || !holdsSchemas(keys[keys.length - 2])) return undefined;
  const undo = setBelow(root, keys, {
    $ref: relativeURI(root._origin.document.base, document.uri),
  });
  if (undo === undefined) return undefined;
  model.noteEdits();
  return { place: placeBelow(model.current().root, keys), undo };
}
