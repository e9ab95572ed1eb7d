// What the check needs to know of an API. The validator answers from a description of many files,
// which lies in a later layer. `lone-document.ts` answers from one element.
import type { Element } from '@specdom/core';

/** A position in a document, which need not hold a value. A description's `Place` is one. */
export interface Cursor {
  readonly element: Element | undefined;
  readonly parent: Cursor | undefined;
  readonly key: string | number;
  /** The value right below, as it is written. */
  child(key: string): Cursor;
  /** The items of a list, or the values of an object without its extensions. */
  children(): Cursor[];
  /** Where the references from here end. It has no element if one of them fails. */
  follow(): Cursor;
}

export interface ApiOperation {
  readonly method: string;
  /** A path's template. A webhook or callback has none. */
  readonly path: string | undefined;
  /** Its entry in the Path Item, which may be a reference. */
  readonly written: Cursor;
  /** All that apply to it, past references. */
  readonly parameters: readonly Cursor[];
}

export interface Api {
  readonly operations: readonly ApiOperation[];
  /** What the `$ref` in an object leads to, without going on from there. */
  targetOf(reference: Cursor): Cursor | undefined;
}

/** What a finding points at: the value at a cursor, or its key. */
export interface Mark {
  readonly cursor: Cursor;
  readonly onKey: boolean;
}
