// ApiDOM's error classes, for programs that throw, extend or catch them.
import type { ErrorCode } from './codes.js';
import { SpecdomError } from './errors.js';

/** The cause of an ApiDOM-style error, and any further fields that describe it. */
export interface ApiDOMErrorOptions {
  readonly cause?: unknown;
  readonly [field: string]: unknown;
}

const inheritsFrom = (Class: { readonly prototype: object }, value: unknown) =>
  Object.prototype.isPrototypeOf.call(Class.prototype, value as object);

/** A SpecdomError that needs no code. Every SpecdomError counts as an instance. */
export class ApiDOMError extends SpecdomError {
  /** Private to specdom: the code of the class's instances. */
  static readonly _code: ErrorCode = 'unspecified';

  static override [Symbol.hasInstance](value: unknown): boolean {
    return inheritsFrom(this === ApiDOMError ? SpecdomError : this, value);
  }

  constructor(message = '', options?: ApiDOMErrorOptions) {
    super(message, { code: new.target._code, cause: options?.cause });
    this.name = new.target.name;
  }
}

/** An error whose options become its fields. */
export class ApiDOMStructuredError extends ApiDOMError {
  /** The errors of specdom's own classes count as instances, since they carry fields too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isOwn = value instanceof SpecdomError && !inheritsFrom(ApiDOMError, value);
    return inheritsFrom(this, value) || (this === ApiDOMStructuredError && isOwn);
  }

  constructor(message?: string, options?: ApiDOMErrorOptions) {
    super(message, options);
    // `cause` is there already, and assigning it again leaves it hidden from `Object.keys`.
    Object.assign(this, options);
  }
}

/** Several errors as one. */
export class ApiDOMAggregateError extends ApiDOMError {
  readonly errors: unknown[];

  constructor(errors: Iterable<unknown>, message?: string, options?: ApiDOMErrorOptions) {
    super(message, options);
    this.errors = [...errors];
  }
}

/** For a call that makes no sense on its object. Its code is `unsupported-operation`. */
export class UnsupportedOperationError extends ApiDOMError {
  static override readonly _code: ErrorCode = 'unsupported-operation';
}

/** For a method that a subclass should have supplied. */
export class NotImplementedError extends UnsupportedOperationError {}

// An instance takes its name from its class, which a minifier would rename.
for (const [value, Class] of Object.entries({
  ApiDOMAggregateError,
  ApiDOMError,
  ApiDOMStructuredError,
  NotImplementedError,
  UnsupportedOperationError,
}))
  Object.defineProperty(Class, 'name', { value });
