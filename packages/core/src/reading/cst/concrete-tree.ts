import type { Embedding } from '@specdom/ast/internal';
import type { FullTree, TreeCursor } from './binding.js';

export interface Grammar {
  /**
   * The types of the nodes whose children need not be copied, because the node's text says it all.
   */
  readonly leaves: ReadonlySet<string>;
  /** The types of the nodes that can be read on their own, where the tree around them has errors. */
  readonly parts: ReadonlySet<string>;
}

/**
 * The nodes of a tree-sitter tree, copied in one pass of a cursor, since each call of a binding is
 * slow. A node is named by its index in document order; the root is 0. Offsets leave out any host.
 */
export class ConcreteTree {
  readonly types: string[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** The node after each one's subtree. */
  readonly nexts: number[] = [];
  /**
   * The end of each comment, by its start. The grammars attach comments to any node, so they are
   * kept apart from the nodes.
   */
  readonly comments = new Map<number, number>();
  /** The nodes that are, or hold, an error or a missing token. */
  readonly #broken = new Set<number>();
  #soundParts: Map<number, number> | undefined;

  constructor(
    tree: FullTree,
    private readonly grammar: Grammar,
    embedding?: Embedding,
  ) {
    const cursor = tree.rootNode.walk?.();
    try {
      // If the binding has no such cursor, no nodes are copied, and the recovery code reads the
      // whole text.
      if (typeof cursor?.nodeTypeId === 'number') this.#copy(cursor, embedding);
    } finally {
      cursor?.delete?.();
    }
  }

  /** Whether the root has this type, and no error below it. */
  isSound(rootType: string): boolean {
    return this.types[0] === rootType && !this.#broken.has(0);
  }

  /** The outermost of the grammar's parts that starts at an offset and has no error. */
  soundPartAt(offset: number): number | undefined {
    if (this.#soundParts === undefined) {
      this.#soundParts = new Map();
      for (let node = this.types.length - 1; node >= 0; node--)
        if (this.grammar.parts.has(this.types[node]) && !this.#broken.has(node))
          this.#soundParts.set(this.starts[node], node);
    }
    return this.#soundParts.get(offset);
  }

  #copy(cursor: TreeCursor, embedding: Embedding | undefined): void {
    const { types, starts, ends, nexts } = this;
    const names: string[] = [];
    const ancestors: number[] = [];
    /**
     * How many of the current node's ancestors, from the root down, have errors. Only their
     * children need to be checked for errors.
     */
    let brokenDepth = 0;
    for (;;) {
      const type = (names[cursor.nodeTypeId] ??= cursor.nodeType);
      const start = embedding ? embedding.inDocument(cursor.startIndex) : cursor.startIndex;
      const end = embedding ? embedding.inDocument(cursor.endIndex) : cursor.endIndex;
      if (type === 'comment') this.comments.set(start, end);
      else {
        const node = types.push(type) - 1;
        starts.push(start);
        ends.push(end);
        nexts.push(node + 1);
        const isBroken = brokenDepth === ancestors.length && cursor.currentNode.hasError;
        if (isBroken) this.#broken.add(node);
        if (!this.grammar.leaves.has(type) && cursor.gotoFirstChild()) {
          ancestors.push(node);
          if (isBroken) brokenDepth++;
          continue;
        }
      }
      while (ancestors.length > 0 && !cursor.gotoNextSibling()) {
        cursor.gotoParent();
        nexts[ancestors.pop()!] = types.length;
        brokenDepth = Math.min(brokenDepth, ancestors.length);
      }
      if (ancestors.length === 0) return;
    }
  }
}
