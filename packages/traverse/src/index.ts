export { BREAK, getVisitFn } from '@specdom/ast';
export {
  cloneNode,
  getBaseNodeType as getNodePrimitiveType,
  getNodeKeys,
  getNodeType,
  isNode,
  keyMap,
  mutateNode,
} from './node-type.js';
export { Path } from './path.js';
export * from './search.js';
export * from './traverse.js';
export { mergeAllVisitors, visit, visitAsync, type VisitOptions } from './visit.js';
export type { PathVisitor, Visitor } from './visitor-types.js';
