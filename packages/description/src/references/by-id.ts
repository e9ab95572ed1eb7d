/** Items by the id of a place. Sorted, so that all those at or below a place are found by bisection. */
export class ById<Item> {
  readonly #entries: (readonly [id: string, item: Item, order: number])[];

  constructor(items: readonly Item[], idsOf: (item: Item) => readonly string[]) {
    // With a slash at its end, an id is a prefix of the ids below it, and of no others.
    this.#entries = items
      .flatMap((item, order) => idsOf(item).map((id) => [`${id}/`, item, order] as const))
      .sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
  }

  /** In the order in which they were given. */
  within(id: string): Item[] {
    const entries = this.#entries;
    const prefix = `${id}/`;
    let [start, end] = [0, entries.length];
    while (start < end) {
      const middle = (start + end) >>> 1;
      if (entries[middle][0] < prefix) start = middle + 1;
      else end = middle;
    }
    while (entries[end]?.[0].startsWith(prefix)) end++;
    const found = entries.slice(start, end).sort((a, b) => a[2] - b[2]);
    return [...new Set(found.map(([, item]) => item))];
  }
}

/** A place's id, and those of the places around it, nearest first. */
export function idsAround(id: string): string[] {
  const ids: string[] = [];
  for (let end = id.length; end > id.indexOf('#'); end = id.lastIndexOf('/', end - 1))
    ids.push(id.slice(0, end));
  return ids;
}
