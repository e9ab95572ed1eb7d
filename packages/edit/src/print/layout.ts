// Finds the entries of a source text's collections, and its anchors and aliases.
import { Field, Kind } from '@specdom/ast/internal';
import { countBefore } from '../sequences.js';
import { Entry, type EntrySource } from './entry.js';
import { SourceLines } from './source-lines.js';

export class Layout extends SourceLines implements EntrySource {
  readonly #children = new Map<number, number[]>();
  readonly #entries = new Map<number, Entry>();
  #anchorsAndAliases: number[] | undefined;

  entriesOf(collection: number): Entry[] {
    const step = this.tree.kind(collection) === Kind.Mapping ? 2 : 1;
    return Array.from({ length: this.#childrenOf(collection).length / step }, (_, index) =>
      this.entryAt(collection, index)!,
    );
  }

  entryAt(collection: number, index: number): Entry | undefined {
    const children = this.#childrenOf(collection);
    const [key, value] =
      this.tree.kind(collection) === Kind.Mapping
        ? [children[2 * index], children[2 * index + 1]]
        : [undefined, children[index]];
    if (value !== undefined && !this.#entries.has(value))
      this.#entries.set(value, new Entry(this, collection, index, key, value));
    return this.#entries.get(value);
  }

  /** The entry whose key or value a node is. A root has none. */
  entryOf(node: number): Entry | undefined {
    const { roots } = this.tree;
    for (
      let collection = roots[countBefore(roots, (root) => root <= node) - 1];
      collection !== node;
    ) {
      const children = this.#childrenOf(collection);
      const at = countBefore(children, (child) => child <= node) - 1;
      if (children[at] === node)
        return this.entryAt(collection, this.tree.kind(collection) === Kind.Mapping ? at >> 1 : at);
      collection = children[at];
    }
    return undefined;
  }

  /** What a mapping's merge keys name, as it is written: aliases, mostly. The first that has a key gives it. */
  mergedInto(mapping: number): number[] {
    const { tree } = this;
    return this.entriesOf(mapping)
      .filter(({ key }) => tree.hasMerge(key!))
      .flatMap(({ value }) => (tree.kind(value) === Kind.Sequence ? tree.children(value) : value));
  }

  /** The anchored nodes and the aliases of a subtree, in order. */
  anchorsAndAliasesIn(node: number): number[] {
    const { tree } = this;
    if (tree.anchors.size === 0) return [];
    if (this.#anchorsAndAliases === undefined) {
      this.#anchorsAndAliases = [];
      for (let at = 0; at < tree.nodes.length; at += Field.Size)
        if (tree.kind(at) === Kind.Alias || tree.anchors.has(at)) this.#anchorsAndAliases.push(at);
    }
    const [from, to] = [node, tree.next(node)].map((bound) =>
      countBefore(this.#anchorsAndAliases!, (at) => at < bound),
    );
    return this.#anchorsAndAliases.slice(from, to);
  }

  #childrenOf(collection: number): number[] {
    if (!this.#children.has(collection))
      this.#children.set(collection, this.tree.children(collection));
    return this.#children.get(collection)!;
  }
}
