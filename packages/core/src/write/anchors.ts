import { Kind } from '@specdom/ast/internal';
import type { Element, MemberElement } from '@specdom/datamodel';

/**
 * The contents of the objects and arrays that occur more than once. The children of a shared
 * container are counted only once.
 */
function sharedContents(root: Element): Set<unknown> {
  const met = new Set<unknown>();
  const shared = new Set<unknown>();
  for (const stack = [root]; stack.length > 0;) {
    const element = stack.pop()!;
    if (element._kind !== Kind.Mapping && element._kind !== Kind.Sequence) continue;
    const items = element._read() as Element[];
    if (met.size === met.add(items).size) shared.add(items);
    else
      for (const item of items) {
        const child = element._kind === Kind.Mapping ? (item as MemberElement).value : item;
        if (child !== undefined) stack.push(child);
      }
  }
  return shared;
}

/** Names the objects and arrays that a tree shares, in the order in which they are written. */
export class Anchors {
  readonly #shared: ReadonlySet<unknown>;
  readonly #names = new Map<unknown, string>();
  /** For each base name, how many anchors have been named after it. */
  readonly #counts = new Map<string, number>();

  constructor(root: Element) {
    this.#shared = sharedContents(root);
  }

  /** The name under which an element's content has been written already. */
  nameOf(element: Element): string | undefined {
    return this.#names.get(element._read());
  }

  /** A new name, if the content will be needed again. It is that of a reference's target, or else the key. */
  define(element: Element, key = 'item'): string | undefined {
    if (!this.#shared.has(element._read())) return undefined;
    const { $ref } = (element._role?.seed().properties?.['ref-fields'] ?? {}) as { $ref?: unknown };
    const word =
      typeof $ref === 'string'
        ? /([^/#]+?)(?:\.json|\.ya?ml)?#?$/.exec($ref.slice(-200))?.[1]
        : key;
    // Some readers take only these characters. The hyphen is left for the number.
    const stem = word?.replace(/\W+/g, '_').slice(0, 60) || 'item';
    const count = (this.#counts.get(stem) ?? 0) + 1;
    this.#counts.set(stem, count);
    const name = count === 1 ? stem : `${stem}-${count}`;
    this.#names.set(element._read(), name);
    return name;
  }
}
