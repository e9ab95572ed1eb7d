// A handler may add or remove items while their list is walked, or give its owner a new list. So an
// edit is applied to the item that it was made for, wherever that stands now.
import { REMOVED } from './signals.js';

export type Key = string | number;

/** A new value, or `REMOVED`, for the child that was `earlier` when the walk was at `key`. */
export type Edit = readonly [key: Key, value: unknown, earlier: unknown];

/** A list as it is now, and how it stood when its walk began. */
export interface WalkedList {
  readonly items: unknown[];
  /** Whether it is still the same array, with the same length, as when its walk began. */
  readonly isAsWalked: boolean;
}

/**
 * The present index of the item that an edit was made for, preferring one at `from` or later. -1 if
 * the item has been removed.
 */
export function positionOf(
  { items, isAsWalked }: WalkedList,
  [key, , earlier]: Edit,
  from = 0,
): number {
  if (items[key as number] === earlier) return key as number;
  const later = items.indexOf(earlier, from);
  const position = later < 0 ? items.indexOf(earlier) : later;
  // Otherwise a handler has assigned to the position itself.
  return position < 0 && isAsWalked ? (key as number) : position;
}

/** The list itself or a copy, with edits. */
export function editList(
  list: WalkedList,
  edits: readonly Edit[],
  toItem: (value: unknown) => unknown,
  inPlace: boolean,
): unknown[] {
  const edited = list.items.slice();
  let from = 0;
  for (const edit of edits) {
    const position = positionOf({ ...list, items: edited }, edit, from);
    if (position < 0) continue;
    edited[position] = edit[1] === REMOVED ? REMOVED : toItem(edit[1]);
    from = position + 1;
  }
  const target = inPlace ? list.items : edited;
  let kept = 0;
  for (const item of edited) if (item !== REMOVED) target[kept++] = item;
  target.length = kept;
  return target;
}
