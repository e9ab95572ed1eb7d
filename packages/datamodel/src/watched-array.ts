export interface ArrayWatcher {
  /** Called before an item is assigned, which includes appending one. */
  replacing(position: number, item: unknown): void;
  /** Called after any other change. */
  changed(): void;
}

type Method = (...args: unknown[]) => unknown;

/** Through a Proxy, these would report each item that they move, at a hundred times the cost. */
const MOVERS = new Set<unknown>(['splice', 'shift', 'unshift', 'sort', 'reverse']);

const isPosition = (key: string | symbol) =>
  typeof key === 'string' && String(Number(key) >>> 0) === key;

const originals = new WeakMap<object, readonly unknown[]>();

/** For reading only: the array behind a watched one, which is far quicker to read. */
export const unwatched = (list: readonly unknown[]): readonly unknown[] =>
  originals.get(list) ?? list;

/** An array that behaves as `items`, changes it, and tells a watcher. */
export function watchedArray<Item>(items: Item[], watcher: ArrayWatcher): Item[] {
  const reported = <T>(result: T): T => {
    watcher.changed();
    return result;
  };
  const direct = (method: Method): Method =>
    function (this: unknown, ...args) {
      if (this !== watched) return method.apply(this, args);
      const result = reported(method.apply(items, args));
      return result === items ? watched : result;
    };

  const watched: Item[] = new Proxy(items, {
    get(target, key) {
      const value = (target as unknown as Record<typeof key, unknown>)[key];
      return typeof value === 'function' && MOVERS.has(key) ? direct(value as Method) : value;
    },
    set(target, key, value) {
      if (isPosition(key) && !Object.isFrozen(target)) watcher.replacing(Number(key), value);
      // `push` ends by assigning the length that the array has already.
      else if (key !== 'length' || value !== target.length) watcher.changed();
      return Reflect.set(target, key, value);
    },
    defineProperty: (target, key, property) =>
      reported(Reflect.defineProperty(target, key, property)),
    deleteProperty: (target, key) => reported(Reflect.deleteProperty(target, key)),
  });
  originals.set(watched, items);
  return watched;
}
