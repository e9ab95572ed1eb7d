// For the other specdom packages only: these names may change in any release.
export { getBaseNodeType } from './node-type.js';
export * from './path-format.js';
export type { TypesBelow } from './visitor-types.js';
