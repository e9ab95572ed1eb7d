import { LimitError, SpecdomError } from '@specdom/ast';
import { hidePasswords } from '@specdom/ast/internal';
import { compile } from '@specdom/core/json-pointer';
import { ParseError } from '@specdom/reference';
import { NotFound } from '@specdom/reference/internal';
import { keysTo } from '../plain/data.js';
import { positionOfSite, type Site } from '../plain/description.js';
import { inWords, type FilePosition, filePositionOf } from '../plain/file-position.js';

/**
 * `SpecdomError`, with a looser type: these errors have the original package's codes, and not
 * specdom's.
 */
const Base = SpecdomError as unknown as new (
  reason: string,
  options: { code: string; cause?: unknown },
) => Error & FilePosition & { code: string };

/** The base of this module's errors. `code` tells the kind, and `source` the document. */
export class JSONParserError extends Base {
  override name = 'JSONParserError';
  /** The keys that lead to the reference. */
  path: string[] | null = null;

  constructor(
    message: string,
    /** The document at fault. */
    public source?: string,
    cause?: unknown,
  ) {
    super(message, { code: 'EUNKNOWN', cause });
  }

  toJSON(): object {
    return { ...this, message: this.message, stack: this.stack };
  }
}

/** A file was read, but its text could not be parsed. */
export class ParserError extends JSONParserError {
  override name = 'ParserError';
  override code = 'EPARSER';
}

/** None of the parsers takes a file. */
export class UnmatchedParserError extends JSONParserError {
  override name = 'UnmatchedParserError';
  override code = 'EUNMATCHEDPARSER';
}

/** A file or URL could not be read. `ioErrorCode` has the system's code, if there is one. */
export class ResolverError extends JSONParserError {
  override name = 'ResolverError';
  override code = 'ERESOLVER';
  declare ioErrorCode?: string;
}

/** None of the resolvers takes a path or URL. */
export class UnmatchedResolverError extends JSONParserError {
  override name = 'UnmatchedResolverError';
  override code = 'EUNMATCHEDRESOLVER';
}

/** A reference's pointer leads to a key that its document lacks. */
export class MissingPointerError extends JSONParserError {
  override name = 'MissingPointerError';
  override code = 'EMISSINGPOINTER';
  declare targetToken: string;
  declare targetRef: string;
  /** The part of the pointer that exists. */
  declare targetFound: string;
  /** Where the reference stands. */
  declare parentPath: string;
}

/** A reference's fragment is not a well-formed JSON Pointer. */
export class InvalidPointerError extends JSONParserError {
  override name = 'InvalidPointerError';
  override code = 'EINVALIDPOINTER';
}

/** A job took longer than its options allow. */
export class TimeoutError extends JSONParserError {
  override name = 'TimeoutError';
  override code = 'ETIMEOUT';
}

export const pathOf = (keys: readonly string[]): string => `#${compile(keys)}`;

/** What `continueOnError` throws at the end. */
export class JSONParserErrorGroup<Parser = unknown> extends Base {
  override name = 'JSONParserErrorGroup';

  constructor(
    /** The parser, whose `schema` has `null` for each reference that failed. */
    readonly files: Parser,
    readonly errors: JSONParserError[] = [],
  ) {
    super(
      `${errors.length} ${errors.length === 1 ? 'reference' : 'references'} failed:${errors.map(({ message }) => `\n  ${message}`).join('')}`,
      { code: 'EUNKNOWN' },
    );
  }
}

/** Whether an error is one of this module's, or a group of them, and not a fault of the program. */
export const isHandledError = (error: unknown): error is JSONParserError =>
  error instanceof JSONParserError || error instanceof JSONParserErrorGroup;

function classFor(error: SpecdomError): typeof JSONParserError {
  if (error instanceof NotFound) return MissingPointerError;
  if (error instanceof ParseError)
    return error.code === 'no-plugin' ? UnmatchedParserError : ParserError;
  if (error.code === 'no-plugin') return UnmatchedResolverError;
  return error.code === 'invalid-pointer' || error.name === 'EvaluationJsonSchemaUriError'
    ? InvalidPointerError
    : ResolverError;
}

/**
 * Turns an error of the reference engine into the original package's. A syntax error keeps its own
 * position, and any other error gets that of the reference.
 */
export function translated(error: SpecdomError, site?: Site): JSONParserError | LimitError {
  if (error instanceof LimitError) return error;
  const where = error.position || !site ? filePositionOf(error) : positionOfSite(site);
  const lead = site ? `Cannot resolve ${JSON.stringify(site.reference)}: ` : '';
  const source =
    error instanceof NotFound
      ? error.reached.document.location
      : (error.uri ?? where.file ?? site?.document.location);
  const ioErrorCode = (error.cause as NodeJS.ErrnoException | undefined)?.code;
  const result = new (classFor(error))(`${lead}${error.reason}${inWords(where)}`, source, error);
  if (site) result.path = keysTo(site.spot);
  if (error instanceof NotFound)
    Object.assign(result, {
      targetToken: error.key,
      targetRef: site && hidePasswords(site.reference),
      targetFound: pathOf(error.reached.keys),
      parentPath: site && pathOf(keysTo(site.spot)),
    });
  if (result instanceof ResolverError && ioErrorCode) result.ioErrorCode = ioErrorCode;
  return Object.assign(result, where);
}
