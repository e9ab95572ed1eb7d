// Places as they are written in a file: no reference is followed on the way.
import type { Place } from './place.js';

/** The place that the keys of a pointer lead to. An item gets a number as its key, as in a walk. */
export const placeBelow = (start: Place, keys: readonly string[]): Place =>
  keys.reduce(
    (parent, key) => parent.child(parent.element?.primitive() === 'array' ? Number(key) : key),
    start,
  );

/** The same place, with its parents up to the root of its file. */
export const asWritten = ({ keys, _origin: { links, document } }: Place): Place =>
  placeBelow(links.rootOf(document), keys);
