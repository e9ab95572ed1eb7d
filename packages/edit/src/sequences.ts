/** The most items that keep their order: a longest subsequence whose ranks increase. Items without a rank are left out. */
export function inOrder<T>(items: readonly T[], rankOf: (item: T) => number | undefined): Set<T> {
  interface Link {
    readonly item: T;
    readonly rank: number;
    readonly previous: Link | undefined;
  }
  /** By length, the run that ends lowest. */
  const runs: Link[] = [];
  for (const item of items) {
    const rank = rankOf(item);
    if (rank === undefined) continue;
    const length = countBefore(runs, (run) => run.rank < rank);
    runs[length] = { item, rank, previous: runs[length - 1] };
  }
  const kept = new Set<T>();
  for (let link = runs.at(-1); link; link = link.previous) kept.add(link.item);
  return kept;
}

/**
 * The number of leading items that pass a test, by bisection. All that pass must come before all
 * that fail.
 */
export function countBefore<T>(sorted: readonly T[], isBefore: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Hands out items by key, each once, in their order. */
export function pool<T, Key>(
  items: readonly T[],
  keyOf: (item: T) => Key,
): (key: Key, fits?: (item: T) => boolean) => T | undefined {
  const byKey = new Map<Key, T[]>();
  for (const item of items.toReversed()) {
    const key = keyOf(item);
    if (byKey.has(key)) byKey.get(key)!.push(item);
    else byKey.set(key, [item]);
  }
  return (key, fits = () => true) => {
    const alike = byKey.get(key);
    return alike?.length && fits(alike[alike.length - 1]) ? alike.pop() : undefined;
  };
}
