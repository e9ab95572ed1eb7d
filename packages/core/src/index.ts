import './plugins/dispatch.js';

export {
  ApiDOMAggregateError,
  ApiDOMError,
  type ApiDOMErrorOptions,
  ApiDOMStructuredError,
  BREAK,
  cloneNode,
  defaultLimits,
  type ErrorCode,
  errorCodes,
  type KeyMap,
  LimitError,
  type Limits,
  type Link,
  NotImplementedError,
  ParserError,
  type SourceRange,
  SpecdomError,
  UnsupportedOperationError,
} from '@specdom/ast';
export * from '@specdom/datamodel';
export {
  filter,
  find,
  findAtOffset,
  forEach as traverse,
  keyMap,
  mergeAllVisitors,
  parents,
  reject,
  some,
  visit,
  visitAsync,
  type VisitOptions,
  type Visitor,
} from '@specdom/traverse';
export { getBaseNodeType as getNodeType } from '@specdom/traverse/internal';

export { type MediaTypeFormat, MediaTypes } from './tables/media-types.js';
export {
  deepmerge,
  type DeepMergeOptions,
  mergeLeft,
  type MergeOptions,
  mergeRight,
} from './elements/merge.js';
export * from './plugins/dispatch.js';
export * from './plugins/identity.js';
export type {
  PathPlugin,
  PathPluginHooks,
  PathRefractOptions,
  Refractor,
  UniversalPlugin,
} from './plugins/path-plugins.js';
export * from './plugins/replace-empty.js';
export { basePredicates, createToolbox } from './plugins/toolbox.js';
export { JSONPointerError } from './pointer/errors.js';
export { evaluate as evaluateJsonPointer } from './pointer/json-pointer.js';
export { evaluate as evaluateRelativeJsonPointer } from './pointer/relative.js';
export type { ParseOptions, Source } from './reading/input.js';
export type { TypedParse, TypedParseResult } from './reading/typed-result.js';
export * from './elements/refract-json.js';
export * from './tables/fixed-fields.js';
export * from './elements/transclude.js';
export { sexprs } from './write/sexprs.js';
export { toJSON } from './write/to-json.js';
export { toYAML, type YamlOptions } from './write/to-yaml.js';
