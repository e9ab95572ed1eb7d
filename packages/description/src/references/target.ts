import { SpecdomError } from '@specdom/core';
import { Missing } from '@specdom/reference/internal';
import { failureAt } from '../failures.js';
import { linksAt, mappingLink } from '../link.js';
import type { Place } from '../place.js';

/**
 * Where one `$ref` or `$dynamicRef`, or one value of a discriminator's `mapping`, leads; or why it fails.
 * Unlike `definitionOf`, it needs no index of the description's other references.
 * @param from The string.
 */
export function targetOf(from: Place): Place | SpecdomError {
  const { owner, reference, slot } =
    from.key === '$ref'
      ? linksAt(from.parent!).find(({ kind }) => kind === '$ref')!
      : from.key === '$dynamicRef'
        ? { owner: from.parent!, reference: from.text!, slot: from.parent!._slot }
        : mappingLink(from, from.parent!.parent!)!;
  const outcome = owner._origin.links.resolve(owner, reference, slot);
  return outcome instanceof SpecdomError || outcome instanceof Missing
    ? failureAt(from, outcome)
    : outcome;
}

/**
 * The schemas with a `$dynamicAnchor` in the schema resource around a place, each with the anchor's
 * name.
 */
export const dynamicAnchorsAround = (place: Place): [name: string, schema: Place][] =>
  place._origin.links.dynamicAnchorsAround(place);
