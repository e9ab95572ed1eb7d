import { type SourceRange, SpecdomError, type SpecdomErrorOptions } from '@specdom/ast';
import { hasKnownCode } from '@specdom/ast/internal';
import type { Element } from '@specdom/core';

/** One reference on the way to a failure. */
export interface ChainLink {
  readonly reference: string;
  /** The file or URL that holds it. */
  readonly uri: string | undefined;
  readonly pointer: string;
  readonly position: SourceRange | undefined;
}

export interface ReferenceErrorOptions extends Partial<SpecdomErrorOptions> {
  readonly chain?: readonly ChainLink[];
  readonly element?: Element;
}

/**
 * The base of the errors that resolving, dereferencing and bundling throw. `code` and `cause` say
 * what went wrong.
 */
export class ReferenceFailure extends SpecdomError {
  /** The references that led to the failure, from the entry document to the one that failed. */
  readonly chain: readonly ChainLink[];
  /** The string that holds the reference. */
  declare readonly element: Element | undefined;

  /** Users' parsers and resolvers throw these too, with a message alone. */
  constructor(reason = '', { chain = [], element, ...options }: ReferenceErrorOptions = {}) {
    super(reason, { code: 'plugin-failed', ...options });
    this.chain = chain;
    // It is not enumerable, because printing the error would otherwise print a whole document.
    Object.defineProperty(this, 'element', { value: element });
  }
}

/** A document, or one that it refers to, could not be loaded. */
export class ResolveError extends ReferenceFailure {
  override name = 'ResolveError';
}

/** A reference could not be replaced with its target. */
export class DereferenceError extends ReferenceFailure {
  override name = 'DereferenceError';
}

/** A description's files could not be made into one. */
export class BundleError extends ReferenceFailure {
  override name = 'BundleError';
}

/** A file or URL cannot be read. */
export class ResolverError extends ResolveError {
  override name = 'ResolverError';
}

/** A document cannot be parsed. */
export class ParseError extends ReferenceFailure {
  override name = 'ParseError';
}

/**
 * What a parser plugin throws. Resolving, dereferencing and bundling make it the cause of a
 * ParseError.
 */
export class ParserError extends ParseError {
  override name = 'ParserError';

  /** Private to specdom: makes this an instance of the ParserError of `core` too. */
  get _isParserError(): true {
    return true;
  }
}

/** No schema has the `$id` or anchor that a reference names. */
export class EvaluationJsonSchemaUriError extends SpecdomError {
  override name = 'EvaluationJsonSchemaUriError';

  constructor(reason = '', options?: Partial<SpecdomErrorOptions>) {
    super(reason, { code: 'unresolved-reference', ...options });
  }
}

/** A document is more files away from the entry than `resolve.maxDepth` allows. */
export class MaximumResolveDepthError extends ResolveError {
  override name = 'MaximumResolveDepthError';
}

/** References are nested deeper than `dereference.maxDepth` allows. */
export class MaximumDereferenceDepthError extends DereferenceError {
  override name = 'MaximumDereferenceDepthError';
}

/** None of the configured resolvers can read a path or URL. */
export class UnmatchedResolverError extends ResolverError {
  override name = 'UnmatchedResolverError';
}

/** None of the strategies in `resolve.strategies` takes the document. */
export class UnmatchedResolveStrategyError extends ResolveError {
  override name = 'UnmatchedResolveStrategyError';
}

/** None of the strategies in `dereference.strategies` takes the document. */
export class UnmatchedDereferenceStrategyError extends DereferenceError {
  override name = 'UnmatchedDereferenceStrategyError';
}

/** None of the strategies in `bundle.strategies` takes the document. */
export class UnmatchedBundleStrategyError extends BundleError {
  override name = 'UnmatchedBundleStrategyError';
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** Wraps an error in one of another class, with the same message, for the document at `uri`. */
export function restated(
  Failure: typeof ReferenceFailure,
  cause: unknown,
  uri: string | undefined,
): ReferenceFailure {
  if (!hasKnownCode(cause)) return new Failure(messageOf(cause), { cause, uri });
  return new Failure(cause.reason, { code: cause.code, position: cause.position, cause, uri });
}
