export { BREAK } from '@specdom/ast';
export { getNodeType, keyMap } from './node-type.js';
export { Path } from './path.js';
export * from './search.js';
export * from './traverse.js';
export { mergeAllVisitors, visit, visitAsync, type VisitOptions } from './visit.js';
export type { PathVisitor, Visitor } from './visitor-types.js';
