// Printing is recursive: a new collection may hold old ones, which are patched in turn. The writer and
// the steps of the patcher call back into it through this interface.
import type { Element } from '@specdom/core';
import type { Anchors } from './anchors.js';
import type { Child } from './children.js';
import type { Conventions } from './conventions.js';
import type { Entry } from './entry.js';
import type { Guard } from './guard.js';
import type { Layout } from './layout.js';

export interface Patching {
  readonly layout: Layout;
  readonly guard: Guard;
  readonly anchors: Anchors;
  readonly conventions: Conventions;
  /** Whether a new entry of one line gets no blank line, even where its neighbours have one. */
  readonly isTight: boolean;
  /** Replaces a range of the source. */
  edit(start: number, end: number, text: string): void;
  /** A part of the source as `patch` leaves it, for use at another place. */
  copy(start: number, end: number, patch: () => void): string;
  /** Whether entries can be added, removed and moved one by one. That takes entries on both sides, and a block or brackets. */
  canRearrange(node: number, element: Element): boolean;
  patchChildren(node: number, element: Element): void;
  patchEntry(entry: Entry, child: Child): void;
}
