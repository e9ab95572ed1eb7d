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
export const { parse, resolve, bundle, dereference } = $RefParser;
export default $RefParser;
