// For the other specdom packages only: these names may change in any release.
export * from './fields.js';
export * from './reading/adapter.js';
export * from './reading/input.js';
export * from './reading/parse-result.js';
export * from './reading/tree-sitter.js';
export { followReferences } from './pointer/follow.js';
export * from './reference-like.js';
export { invalidArgument } from '@specdom/ast/internal';
export type { ClassEntry } from './tables/catalogue.js';
export { accessorNames, isReservedName } from './tables/classes.js';
export { type Callable, callable } from './callable.js';
export { Specification, specificationOf } from './tables/specification.js';
export { Views } from './views.js';
export { FIXED_FIELD, TableRole } from './tables/roles.js';
export { TableSlot } from './tables/slot.js';
export { isInVersion } from './tables/versions.js';
export { rangeInString } from './range-in-string.js';
