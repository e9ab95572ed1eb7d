import type { Range } from '@specdom/description';
import type { ChangeCode } from './codes.js';

/** `risky` is what may break a client, or cannot be decided. */
export type Level = 'breaking' | 'risky' | 'safe';

/** Where a side lacks the thing concerned, this is the nearest place above that it has. */
export interface ChangePlace {
  /** A path or URL. Empty for input that has no location. */
  readonly file: string;
  readonly pointer: string;
  readonly range: Range;
}

/** What an example is a value of. */
export interface ExampleUse {
  readonly operation: string;
  /** Such as `the request body`. */
  readonly part: string;
  /** The side that accepts the example. The other refuses it. */
  readonly acceptedBy: 'old' | 'new';
  /** The part's schema on each side. */
  readonly old: ChangePlace;
  readonly new: ChangePlace;
}

/** One difference between two versions of an API: how much it matters to clients, and where it is in each. */
export interface Change {
  readonly level: Level;
  readonly code: ChangeCode;
  readonly message: string;
  readonly old: ChangePlace;
  readonly new: ChangePlace;
  /** The operations that it affects, such as `GET /bikes/{id}`. */
  readonly operations: readonly string[];
  /** A whole body, parameter or header that one side accepts and the other refuses. An integer beyond 2^53 is a bigint. */
  readonly example?: unknown;
  readonly exampleOf?: ExampleUse;
}

/** The verdict on a new version of a description, with the changes that lead to it. */
export interface Comparison {
  /** Whether any change is breaking. */
  readonly breaking: boolean;
  /** The breaking ones first, then the risky ones; each kind in the order of the new description. */
  readonly changes: Change[];
}
