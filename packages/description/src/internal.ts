// For the other specdom packages only: these names may change in any release.
export * from './entry.js';
export { Exploration, type Explorer } from './exploration.js';
export { isPlaceholder, type Link, linksAt } from './link.js';
export { Links } from './links.js';
export { Place } from './place.js';
export { Walk } from './walk.js';
export { securitySchemesOf } from './components.js';
export { Description } from './description.js';
export { Moves, rebased } from './edits/moves.js';
export { ofAnnotation, toRange } from './diagnostics.js';
export { Model } from './model.js';
export {
  type Listed,
  listInForce,
  operationsOf,
  parameterIdentity,
  parametersOf,
  withInherited,
} from './openapi/path-items.js';
export { isURI } from './references/reference.js';
export { idsAround } from './references/by-id.js';
export { borrow, isUnderId, placeBeside, typedRootOf } from './borrow.js';
export { openWellFormed, standsForStructure } from './needs.js';
export { targetOf } from './references/target.js';
export { schemaSectionsOf } from './schemas.js';
export * from './arazzo/expressions.js';
export { parameterOwnersOf } from './arazzo/loading.js';
export { type ArazzoNames, type Lookup, NAMED_LISTS, tokenOf, workflowOf } from './arazzo/names.js';
export { declaredTypeOf, isOpaque } from './arazzo/sources.js';
export { asWritten, type Named, namedAt } from './edits/names.js';
export { addMapping } from './edits/rename.js';
export { type NewText, planRename, type RenamePlan } from './edits/rename-plan.js';
