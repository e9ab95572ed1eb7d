// Stands in for `@apidevtools/json-schema-ref-parser`.
import { $RefParser } from './parser.js';

export type { Document as JSONSchema } from '../types/json-schema-draft-7.generated.js';
export {
  InvalidPointerError,
  isHandledError,
  JSONParserError,
  JSONParserErrorGroup,
  MissingPointerError,
  ParserError,
  ResolverError,
  TimeoutError,
  UnmatchedParserError,
  UnmatchedResolverError,
} from './errors.js';
export type {
  BundleOptions,
  DereferenceOptions,
  FileInfo,
  HTTPResolverOptions,
  ParserOptions,
  ParserOptions as Options,
  Plugin,
  ResolverOptions,
} from './options.js';
export { $Refs } from './refs.js';
export { $RefParser };
export const {
  /** Reads one JSON or YAML document into plain values, and follows no reference. */
  parse,
  /** Loads a document and all that it refers to, and gives the `$Refs` that hold them. */
  resolve,
  /** Makes one document of many files, in which every `$ref` is internal. */
  bundle,
  /** Replaces each `$ref` with its target. Targets are shared, so the result may have cycles. */
  dereference,
} = $RefParser;
export default $RefParser;
