import type { SyntaxTree } from '@specdom/ast/internal';
import type { Element } from '@specdom/core';
import { treeOf } from '../print/embedded.js';
import type { Entry } from '../print/entry.js';
import { countBefore } from '../sequences.js';
import { childrenBelow, originsOf, parentOf, WHOLE } from './owners.js';

/** What is left of a text after a conversion. */
export class Remains {
  readonly entries = new Set<number>();
  readonly #inOrder: number[];
  /** The entries whose key or value has been replaced. */
  readonly #rewritten = new Set<number | undefined>();

  constructor(
    root: Element,
    private readonly tree: SyntaxTree,
  ) {
    for (const child of childrenBelow(root)) {
      const { member, name } = child;
      const origins = originsOf(child, tree);
      for (const origin of origins) this.entries.add(origin);
      if (member === undefined || treeOf(member) !== tree) continue;
      if (origins[0] !== origins[1] || name !== tree.keyText(member._node))
        this.#rewritten.add(origins[0]);
    }
    this.#inOrder = [...this.entries].sort((a, b) => a - b);
  }

  /** The entry to take over the comments of one that is gone: a part of it, a neighbour, or what held it. */
  heirOf(gone: Entry): number {
    for (let entry: Entry | undefined = gone; entry; entry = parentOf(entry)) {
      const part = this.#partOf(entry);
      if (part !== undefined) return part;
      const [before, after] = this.#around(entry);
      // If the neighbour before it has changed, the entry was probably merged into that.
      const heir = this.#rewritten.has(before) ? before : (after ?? before);
      if (heir !== undefined) return heir;
    }
    return WHOLE;
  }

  #around(entry: Entry): (number | undefined)[] {
    return (['previous', 'next'] as const).map((side) => {
      let neighbour = entry[side];
      while (neighbour && this.#partOf(neighbour) === undefined) neighbour = neighbour[side];
      return neighbour && this.#partOf(neighbour);
    });
  }

  /** The entry itself, or the first that is left inside it. */
  #partOf({ value }: Entry): number | undefined {
    const first = this.#inOrder[countBefore(this.#inOrder, (node) => node < value)];
    return first < this.tree.next(value) ? first : undefined;
  }
}
