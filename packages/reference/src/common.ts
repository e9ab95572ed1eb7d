// What both configurations export.
export {
  BundleError,
  type ChainLink,
  DereferenceError,
  EvaluationJsonSchemaUriError,
  MaximumDereferenceDepthError,
  MaximumResolveDepthError,
  ParseError,
  ParserError,
  ResolveError,
  ResolverError,
  UnmatchedBundleStrategyError,
  UnmatchedDereferenceStrategyError,
  UnmatchedResolverError,
  UnmatchedResolveStrategyError,
} from './errors.js';
export { File } from './file.js';
export { mergeOptions, type Options, type PartialOptions } from './options.js';
export type {
  BundleStrategyPlugin,
  DereferenceStrategyPlugin,
  ParserPlugin,
  ResolverPlugin,
  ResolveStrategyPlugin,
} from './options.js';
export * from './plugin-classes.js';
export { Reference, ReferenceSet } from './reference-set.js';
export { HttpResolver, HttpResolver as HTTPResolver } from './resolvers/http.js';
/** Helpers that take paths and URLs apart, encode them and resolve one against another. */
export * as url from './url.js';
