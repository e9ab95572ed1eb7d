// How parameters, headers and the fields of forms are written, in one form for OpenAPI 2.0 to 3.2.
import { toValue } from '@specdom/core';
import type { Place } from '@specdom/description';
import { readParameter } from './parameter.js';
import { places } from './schema/places.js';

/** In the terms of OpenAPI 3, with the defaults filled in. */
export interface Writing {
  /** OpenAPI 2.0's `tsv` is `tabDelimited`. */
  readonly style: string;
  readonly explode: boolean;
  /** That of its `content`, which counts instead of a style. */
  readonly mediaType: string | undefined;
  readonly allowEmptyValue: boolean;
  readonly allowReserved: boolean;
}

/**
 * Of a Parameter, Header or Encoding Object.
 * @param location For an object without `in`.
 */
export function writingOf(place: Place, location: 'query' | 'header' = 'query'): Writing {
  const { style, explode, mediaType, allowsEmptyValue } = readParameter(places, place, location);
  const allowReserved = toValue(place.at('allowReserved').element) === true;
  return { style, explode, mediaType, allowEmptyValue: allowsEmptyValue, allowReserved };
}
