// Descriptions, above all generated ones, write the same schema or response again and again. This
// recognises such a repeat in the flat tree, before any of its children is made.
import { Field, Flag, Kind, type SyntaxTree } from '@specdom/ast/internal';
import type { TableRole, TableSlot } from '@specdom/core/internal';
import type { Place } from './place.js';

/**
 * A larger subtree is not compared as a whole, but its parts are. This bounds the work for nested
 * subtrees that differ only at their end.
 */
const LARGEST = 2000 * Field.Size;
/** A fingerprint reads at most twice this many nodes. */
const SAMPLES = 12;

/** A number that is the same for subtrees that are written alike, and differs for most others. */
function fingerprintOf({ nodes, text, stored }: SyntaxTree, first: number, stop: number): number {
  const stride = (1 + (((stop - first) / (SAMPLES * Field.Size)) | 0)) * Field.Size;
  let print = stop - first + nodes[first + Field.End] - nodes[first + Field.Start];
  for (let node = stop - Field.Size; node > first; node -= stride) {
    const value = nodes[node] & Flag.Stored ? stored[nodes[node + Field.Link]] : undefined;
    const start = value === undefined ? nodes[node + Field.Start] : 0;
    const end = value === undefined ? nodes[node + Field.End] : value.length;
    print = Math.imul(print, 31) + end - start;
    // Names and references tend to differ near their end. The very last character may be a quote.
    for (let at = Math.max(start, end - 4); at < end; at++)
      print = (Math.imul(print, 31) + (value ?? text).charCodeAt(at)) | 0;
  }
  // V8 keeps a number of this size in a Map without boxing it.
  return print & 0x3fffffff;
}

/** Whether two subtrees of one tree are written alike, and so have the same value. */
function areAlike(tree: SyntaxTree, one: number, other: number): boolean {
  const { nodes, stored } = tree;
  const stop = tree.next(one);
  const distance = other - one;
  if (tree.next(other) !== stop + distance) return false;
  const shift = nodes[other + Field.Start] - nodes[one + Field.Start];
  // The text alone would not do: in YAML, its meaning also depends on its column and on the anchors.
  for (let node = one; node < stop; node += Field.Size) {
    const twin = node + distance;
    const info = nodes[node];
    const link = nodes[node + Field.Link];
    const twinLink = nodes[twin + Field.Link];
    const isSame =
      info === nodes[twin] &&
      nodes[node + Field.Start] + shift === nodes[twin + Field.Start] &&
      nodes[node + Field.End] + shift === nodes[twin + Field.End] &&
      (info & Flag.Stored
        ? stored[link] === stored[twinLink]
        : twinLink - link === ((info & Flag.KindMask) >= Kind.Sequence ? distance : 0));
    if (!isSame) return false;
  }
  return tree.slice(one) === tree.slice(other);
}

/** An unread object or list, with all outside it that bears on its meaning. */
export interface Subtree {
  readonly tree: SyntaxTree;
  readonly node: number;
  readonly print: number;
  readonly slot: TableSlot | undefined;
  /** It follows from the slot, unless an edit has moved the element there. */
  readonly shape: object;
  readonly dialect: string | undefined;
  /** The base URI around it. */
  readonly base: string;
}

/** The subtree of an unread element. `undefined` for one that is not worth remembering. */
export function subtreeAt({ element, parent, _slot: slot }: Place): Subtree | undefined {
  if (parent === undefined) return undefined;
  const tree = element!._tree!.unwrapped();
  const node = tree.resolve(element!._node);
  const stop = tree.next(node);
  if (stop - node > LARGEST) return undefined;
  const { shape, scope } = element!._role as TableRole;
  const print = fingerprintOf(tree, node, stop);
  return { tree, node, print, slot, shape, dialect: scope?.dialect, base: parent._base() };
}

/** A set of subtrees. It may forget one for another with the same fingerprint. */
export class Repeats {
  readonly #bySlot = new Map<TableSlot | undefined, Map<number, Subtree>>();

  add(subtree: Subtree): void {
    let known = this.#bySlot.get(subtree.slot);
    if (known === undefined) this.#bySlot.set(subtree.slot, (known = new Map<number, Subtree>()));
    known.set(subtree.print, subtree);
  }

  has({ tree, node, print, slot, shape, dialect, base }: Subtree): boolean {
    const first = this.#bySlot.get(slot)?.get(print);
    return (
      first?.tree === tree &&
      first.shape === shape &&
      first.dialect === dialect &&
      first.base === base &&
      areAlike(tree, first.node, node)
    );
  }
}
