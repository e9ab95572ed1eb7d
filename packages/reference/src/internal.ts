// For the other specdom packages only: these names may change in any release.
export { Documents } from './engine/documents.js';
export { baseInside, Locator, Missing } from './engine/locator.js';
export { Document, refusal, textAt } from './engine/documents.js';
export { childAt, type Location, NotFound } from './engine/locator.js';
export { isReferenceObject, isSchema, rulesOf, schemaSlotOf, specNameOf } from './engine/rules.js';
export { mappingReference } from './engine/sites.js';
export { looksLikeText, parseText } from './api.js';
export {
  decodeLeniently,
  INLINE,
  isFile,
  isRemote,
  relativeURI,
  resolveURI,
  splitFragment,
  toLocation,
  toURI,
} from './uri.js';
export { loadFile } from './load.js';
