// What the ids and anchors of a schema mean, whether it is an element or a plain value. JSON Schema 2020-12 §8.2.
import { relativeURI, resolveURI, splitFragment } from '../uri.js';
import type { Rules } from './rules.js';

/** Reads a field of one schema. A field that holds no string gives `undefined`. */
export type TextOf = (field: string) => string | undefined;

/** The URI of the resource that an id starts. An id that is only a fragment, or no URI, starts none. */
export function uriOfId(id: string | undefined, outerBase: string): string | undefined {
  const address = id && splitFragment(id)[0];
  return address ? resolveURI(outerBase, address) : undefined;
}

/** The anchors that a schema declares. Up to draft 7, an anchor is the fragment of an id. */
export function anchorsOf(textOf: TextOf, { idField, anchorFields }: Rules): string[] {
  const id = idField && textOf(idField);
  const names = anchorFields?.map(textOf) ?? [id && splitFragment(id)[1]];
  return names.filter((name): name is string => Boolean(name));
}

/** The fields that a schema loses when a bundle moves it, and its references become pointers from the root (§9.3.1). */
export const identifierFieldsOf = (textOf: TextOf, idField: string): string[] =>
  [idField, '$anchor'].filter((field) => textOf(field) !== undefined);

/** The reference from under one base URI to a fragment, given without its `#`, of the resource that has an id. */
export const referenceById = (base: string, id: string, fragment: string): string =>
  relativeURI(base, id) + (fragment && `#${fragment}`);
