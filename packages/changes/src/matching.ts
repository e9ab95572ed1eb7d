import type { Both, Side } from './law.js';

export interface Matching<Item> {
  readonly pairs: Both<Item>[];
  readonly removed: Item[];
  readonly added: Item[];
}

/** Pairs the items that have the same key. Each further kind of key gets those that are left over. */
export function match<Item>(
  items: Both<readonly Item[]>,
  ...keys: readonly ((item: Item, side: Side) => string)[]
): Matching<Item> {
  const pairs: Both<Item>[] = [];
  let removed = [...items.old];
  const added = new Set(items.new);
  for (const keyOf of keys) {
    const waiting = new Map<string, Item[]>();
    for (const item of added) {
      const key = keyOf(item, 'new');
      if (waiting.get(key)?.push(item) === undefined) waiting.set(key, [item]);
    }
    removed = removed.filter((old) => {
      const partner = waiting.get(keyOf(old, 'old'))?.shift();
      if (partner === undefined) return true;
      pairs.push({ old, new: partner });
      return !added.delete(partner);
    });
  }
  return { pairs, removed, added: [...added] };
}
