export * from './apidom-errors.js';
export { type ErrorCode, errorCodes } from './codes.js';
export { LimitError, ParserError, SpecdomError, type SpecdomErrorOptions } from './errors.js';
export { defaultLimits, type Limits } from './limits.js';
export { decode } from './text/decode.js';
export {
  type Encoding,
  type SourcePosition,
  type SourceRange,
  SourceText,
} from './text/source-text.js';
export {
  YamlCoreSchema,
  YamlFailsafeSchema,
  YamlJsonSchema,
  type YamlSchemaName,
} from './scalars/yaml-schemas.js';

export {
  ErrorNode as Error,
  isError,
  isLiteral,
  isParseResult,
  Literal,
  Node,
  type NodeOptions,
  ParseResult,
} from './nodes/base.js';
export * from './nodes/json.js';
export * from './nodes/yaml.js';

export type { Link, VisitArguments } from './walk/classic.js';
export { getVisitFn } from './walk/handlers.js';
export { BREAK } from './walk/signals.js';
export {
  cloneNode,
  getNodeType,
  isNode,
  type KeyMap,
  mergeAllVisitors,
  type MergeOptions,
  visit,
  visitAsync,
  type VisitOptions,
} from './walk/visit.js';
export { nearest } from './suggest.js';
