// What the check of a design system needs to know about an API. These are interfaces because there
// are two implementations: the validator's, for a description of many files, which this package may
// not import; and `lone-document.ts`, for a single element.
import type { Element } from '@specdom/core';

/**
 * A position in a document, which need not hold a value. A description's `Place` fits this type.
 */
export interface Cursor {
  readonly element: Element | undefined;
  readonly parent: Cursor | undefined;
  readonly key: string | number;
  /** The value under a key. A reference there is not followed. */
  child(key: string): Cursor;
  /** The items of a list, or the values of an object without its extensions. */
  children(): Cursor[];
  /**
   * The end of the chain of references that starts here. It has no element if one of them fails.
   */
  follow(): Cursor;
}

export interface ApiOperation {
  readonly method: string;
  /** A path's template. A webhook or callback has none. */
  readonly path: string | undefined;
  /** The operation's entry in its Path Item, before a reference there is followed. */
  readonly written: Cursor;
  /** All the parameters that apply to the operation, with their references followed. */
  readonly parameters: readonly Cursor[];
}

export interface Api {
  readonly operations: readonly ApiOperation[];
  /** The direct target of an object's `$ref`. If that is a reference too, it is not followed. */
  targetOf(reference: Cursor): Cursor | undefined;
}

/** What a finding points at: the value at a cursor, or its key. */
export interface Mark {
  readonly cursor: Cursor;
  readonly onKey: boolean;
}
