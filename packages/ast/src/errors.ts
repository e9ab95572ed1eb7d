import { type ErrorCode, errorCodes } from './codes.js';
import { hidePasswords } from './text/passwords.js';
import type { SourceRange } from './text/source-text.js';

/** What an error carries beside its message: its code, its cause, and its place in a document. */
export interface SpecdomErrorOptions {
  readonly code: ErrorCode;
  readonly cause?: unknown;
  readonly position?: SourceRange;
  readonly uri?: string;
}

/** The base of every error that specdom throws. Errors end up in logs, so they show no URL's password. */
export class SpecdomError extends Error {
  override name = 'SpecdomError';
  readonly code: ErrorCode;
  readonly position?: SourceRange;
  /** The path or URL of the document that the position is in. */
  declare readonly uri?: string;
  /** The message without the position, for tools that print the position themselves. */
  readonly reason: string;

  constructor(reason: string, { code, cause, position, uri }: SpecdomErrorOptions) {
    reason = hidePasswords(reason);
    uri &&= hidePasswords(uri);
    const line =
      position && `line ${position.startLine + 1}, column ${position.startCharacter + 1}`;
    const place = [uri, line].filter(Boolean).join(', ');
    super(place ? `${reason} (${place})` : reason, cause === undefined ? undefined : { cause });
    if (uri) this.uri = uri;
    this.code = code;
    this.reason = reason;
    if (position) this.position = position;
  }
}

/** Input that cannot be read. */
export class ParserError extends SpecdomError {
  override name = 'ParserError';

  /**
   * The ParserError of `reference` extends another class, but also counts as an instance of this
   * one.
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isMarked = value instanceof SpecdomError && '_isParserError' in value;
    return super[Symbol.hasInstance](value) || (this === ParserError && isMarked);
  }
}

/** Input or output that is larger than a limit allows. The message names the option. */
export class LimitError extends SpecdomError {
  override name = 'LimitError';
}

/** Whether an error says what went wrong by a listed code. One that a user's plugin made may not. */
export function hasKnownCode(error: unknown): error is SpecdomError {
  return (
    error instanceof SpecdomError && error.code !== 'unspecified' && errorCodes.includes(error.code)
  );
}

export function invalidArgument(reason: string): SpecdomError {
  return new SpecdomError(reason, { code: 'invalid-argument' });
}
