// What every bundle does about ids, whether it is made of elements or of plain values. JSON Schema 2020-12 §9.3.1.
import { relativeURI } from '../uri.js';

/** The fields that a schema loses when it is moved, and its references become pointers from the root. */
export const identifierFields = (idField: string): string[] => [idField, '$anchor'];

/** The reference from under one base URI to a fragment, given without its `#`, of the resource that has an id. */
export const referenceById = (base: string, id: string, fragment: string): string =>
  relativeURI(base, id) + (fragment && `#${fragment}`);
