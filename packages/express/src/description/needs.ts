// A reference that an operation needs must fail at the start, and not at some later request.
import type { Description, Place, Reference } from '@specdom/description';
import { standsForStructure } from '@specdom/description/internal';

/**
 * Whether the middleware reads a place. It does not read callbacks and links, which describe other
 * requests than the one being answered.
 */
function isRead(place: Place | undefined): boolean {
  if (place === undefined) return true;
  const isUnread =
    (place.parent?.key === 'callbacks' && place.parent.parent?.element?.element === 'operation') ||
    (place.parent?.key === 'links' && place.parent.parent?.element?.element === 'response');
  return !isUnread && isRead(place.parent);
}

const isNeeded = (reference: Reference): boolean =>
  isRead(reference.from) &&
  (reference.kind === '$ref'
    ? standsForStructure(reference)
    : reference.kind === 'mapping' || reference.kind === 'security');

/** Throws the first `$ref` that fails among those that the paths need. */
export function checkNeededReferences(description: Description): void {
  const starts = ['paths', 'servers', 'security'].map((field) => description.root.child(field));
  for (const { kind, from } of description.reachedFrom(starts, isNeeded))
    if (kind === '$ref') from.parent!.followOrThrow();
}
