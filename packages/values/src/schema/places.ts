import { SpecdomError } from '@specdom/core';
import type { Place } from '@specdom/description';
import { dynamicAnchorsAround, targetOf } from '@specdom/description/internal';
import { componentNameAt, isReferenceKey, type SchemaSource } from './source.js';

/** Moves among the places of a description. A `$ref` that fails is thrown: passing over it would let any value through. */
export const places: SchemaSource<Place> = {
  element: ({ element }) => element,
  child: (place, key) => place.child(key),
  identity: ({ id }) => id,
  dynamicAnchors: dynamicAnchorsAround,
  nameOf: ({ keys }) => componentNameAt(keys),
  follow: (place) => place.followOrThrow(),
  target(text) {
    if (text.text === undefined) return undefined;
    const target = targetOf(text);
    if (target instanceof SpecdomError) {
      // A mapping that fails leaves the choice to `oneOf`.
      if (!isReferenceKey(text.key)) return undefined;
      throw target;
    }
    target.followOrThrow();
    return target;
  },
};

/**
 * Like `places`, for a caller that reports failed references itself. A schema behind a failed
 * reference allows any value.
 */
export const forgivingPlaces: SchemaSource<Place> = {
  ...places,
  follow: (place) => place.follow(),
  target(text) {
    const target = text.text === undefined ? undefined : targetOf(text);
    return target instanceof SpecdomError || !target?.follow().exists ? undefined : target;
  },
};
