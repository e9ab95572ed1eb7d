// For the other specdom packages only: these names may change in any release.
export { textAt } from '@specdom/core/internal';
export { type Addition, additionsTo } from './bundle/bundle.js';
export { writtenNameOf } from './bundle/names.js';
export { addMapping } from './bundle/discriminators.js';
export {
  checkSyntax,
  Document,
  Documents,
  type Loading,
  Missing,
  refusal,
  withoutLoading,
  stampOf,
} from './engine/documents.js';
export {
  anchorsOf,
  identifierFieldsOf,
  referenceById,
  type TextOf,
  uriOfId,
} from './engine/identifiers.js';
export {
  baseInside,
  baseUnderId,
  childAt,
  elementAt,
  type Location,
  Locator,
  NotFound,
} from './engine/locator.js';
export { isOutOfReach } from './engine/failures.js';
export {
  isForeignSchema,
  isReferenceObject,
  isSchema,
  rulesNamed,
  rulesOf,
  schemaSlotOf,
  specNameOf,
} from './engine/rules.js';
export { mappingReference } from './engine/sites.js';
export { looksLikeText, parseText } from './api.js';
export {
  decodeLeniently,
  fragmentFor,
  INLINE,
  isFile,
  isRemote,
  rebased,
  relativeURI,
  resolveURI,
  splitFragment,
  toLocation,
  toURI,
  withoutCredentials,
} from './uri.js';
export { isAllowed, matchesAnywhere, readableFrom } from './resolvers/allow-list.js';
export { relocate } from './relocate.js';
export { loadFile, parseData } from './load.js';
