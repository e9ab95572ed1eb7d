// What is remembered of the walks through one file, for as long as the file keeps its text.
import type { Place } from '@specdom/description';
import type { Document } from '@specdom/reference/internal';
import type { Note } from '../findings.js';

/** A rule's handler has been called for a place. `visitor` is the rule's index. */
interface Meeting {
  readonly place: Place;
  readonly visitor: number;
  readonly isLeaving: boolean;
}

/** A local rule has left work for `afterWalk`. */
export interface Deferral extends Meeting {
  readonly kind: 'deferral';
  result?: {
    readonly notes: readonly Note[];
    /** The file's `changes` at the time. */
    readonly changes: number;
    /** The other files that the deferred work has read, if they are known. */
    readonly read: ReadonlySet<Document> | undefined;
  };
}

export type Step =
  | { readonly kind: 'note'; readonly note: Note }
  | { readonly kind: 'links'; readonly place: Place; readonly areExpected: boolean }
  | (Meeting & { readonly kind: 'meeting' })
  | Deferral;

/** One walk, from the entry's root or from a fragment. */
export interface WalkRecord {
  /** As `nameOf` gives it for `start`. */
  readonly name: string;
  readonly start: Place;
  readonly file: FileRecord;
  readonly steps: Step[];
  /**
   * The text, kind and expected type of each reference that the walk met, to tell whether they have
   * changed.
   */
  readonly references: unknown[];
}

export class FileRecord {
  readonly walks = new Map<string, WalkRecord>();
  /** How often a file that it refers to, directly or not, has changed. */
  changes = 0;
}

/**
 * A key for the start of a walk. Two walks with the same key meet the same elements, as long as
 * their file has not changed.
 */
export const nameOf = ({ id, element }: Place): string => `${id} ${element!.element}`;

export const areSame = (one: readonly unknown[], other: readonly unknown[]): boolean =>
  one.length === other.length && one.every((item, at) => item === other[at]);
