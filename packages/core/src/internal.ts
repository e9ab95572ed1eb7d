// For the other specdom packages only: these names may change in any release.
export * from './reading/adapter.js';
export * from './reading/input.js';
export * from './reading/parse-result.js';
export * from './reading/tree-sitter.js';
export * from './reference-like.js';
export type { ClassEntry } from './tables/catalogue.js';
export { accessorNames } from './tables/classes.js';
