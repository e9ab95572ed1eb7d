// The part of `internal.ts` that loads no code for editing, so that validation starts sooner.
export * from './entry.js';
export { Exploration, type Explorer } from './exploration.js';
export { Fragments } from './fragments.js';
export { isDiscriminator, isPlaceholder, type Link, linksAt } from './link.js';
export { Links } from './links.js';
export { Place } from './place.js';
export { type Call, Walk } from './walk.js';
export { securitySchemesOf } from './components.js';
export { ofAnnotation } from './diagnostics.js';
export { placeAtOffset, rangeOf, toRange } from './ranges.js';
export { VERSION_FIELDS } from './recognition.js';
export { Model } from './model.js';
export { textsIn } from './openapi/parts.js';
export {
  type Listed,
  listInForce,
  operationsOf,
  parameterIdentity,
  parametersOf,
  withInherited,
} from './openapi/path-items.js';
export { idsAround } from './references/by-id.js';
export { isURI, targetsOf } from './references/reference.js';
export { dynamicAnchorsAround, targetOf } from './references/target.js';
export { familyOf, schemaSectionsOf } from './schemas.js';
export * from './arazzo/expressions.js';
export { parameterOwnersOf } from './arazzo/loading.js';
export { type ArazzoNames, type Lookup, NAMED_LISTS, tokenOf, workflowOf } from './arazzo/names.js';
export { declaredTypeOf, isOpaque } from './arazzo/sources.js';
export { ReadonlyDescription } from './readonly-description.js';
