import { Field, Flag, Kind, Style, type SyntaxTree } from '@specdom/ast/internal';
import type { Element } from '@specdom/datamodel';
import { isUnread } from '@specdom/datamodel/internal';

/** The longest spelling of a character is `\u0024`. */
const LONGEST_ESCAPE = 6;

/**
 * Tells from the flat tree whether an unread element may hold one of some keys. A search can then
 * skip the other elements without making their children.
 */
export class KeyFinder {
  readonly #names: ReadonlySet<string>;
  readonly #longest: number;
  /**
   * A quick filter: for each first character, a bit for the length of each name that starts with
   * it.
   */
  readonly #lengths = new Int32Array(128);
  readonly #nodes = new WeakMap<Int32Array, number[]>();

  constructor(names: readonly string[]) {
    this.#names = new Set(names);
    this.#longest = Math.max(...names.map(({ length }) => length));
    // Shifts and this index wrap around, which only lets some more candidates through.
    for (const name of names) this.#lengths[name.charCodeAt(0) & 127] |= 1 << name.length;
  }

  mayHold(element: Element | undefined): element is Element {
    if (element === undefined || element._kind < Kind.Sequence) return false;
    if (!isUnread(element)) return true;
    const tree = element._tree!;
    const first = tree.resolve(element._node);
    let nodes = this.#nodes.get(tree.nodes);
    if (nodes === undefined) this.#nodes.set(tree.nodes, (nodes = this.#search(tree)));

    let low = 0;
    let high = nodes.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (nodes[middle] < first) low = middle + 1;
      else high = middle;
    }
    return low < nodes.length && nodes[low] < tree.next(first);
  }

  /** The strings that are one of the names, and the aliases, which may lead to one. */
  #search(tree: SyntaxTree): number[] {
    const { nodes, text } = tree;
    const found: number[] = [];
    for (let node = 0; node < nodes.length; node += Field.Size) {
      const info = nodes[node];
      const kind: Kind = info & Flag.KindMask;
      if (kind === Kind.Alias) found.push(node);
      if (kind !== Kind.String) continue;
      const quote = (info & Flag.StyleMask) === Style.Plain ? 0 : 1;
      const start = nodes[node + Field.Start] + quote;
      const length = nodes[node + Field.End] - quote - start;
      const isCandidate =
        info & (Flag.Encoded | Flag.Stored)
          ? length <= this.#longest * LONGEST_ESCAPE
          : length > 0 &&
            length <= this.#longest &&
            (this.#lengths[text.charCodeAt(start) & 127] & (1 << length)) !== 0;
      if (isCandidate && this.#names.has(tree.scalarText(node))) found.push(node);
    }
    return found;
  }
}
