// Reads plain documents that may have any shape: a part of the wrong type counts as empty.
import { type Container, isContainer, isObject } from '../data.js';
import type { Path } from '../types.js';

/** An object, and where it stands. */
export interface Part {
  readonly value: Container;
  readonly path: Path;
}

export const keysIn = (value: unknown): string[] => (isObject(value) ? Object.keys(value) : []);

/** The objects that the keys lead to, where `*` is any key or index. */
export function partsAt(start: Part, ...keys: string[]): Part[] {
  const step = (parts: Part[], key: string) =>
    parts.flatMap(({ value, path }) =>
      (key === '*' ? Object.keys(value) : [key]).flatMap((name) => {
        const child = value[name];
        return isContainer(child) ? [{ value: child, path: [...path, name] }] : [];
      }),
    );
  return keys.reduce(step, [start]).filter(({ value }) => isObject(value));
}

/** Those whose name an earlier one has. One without a name is never repeated. */
export function repeatedIn<Item>(items: readonly Item[], nameOf: (item: Item) => unknown): Item[] {
  const seen = new Set<unknown>();
  return items.filter((item) => {
    const name = nameOf(item);
    return name !== undefined && seen.size === seen.add(name).size;
  });
}
