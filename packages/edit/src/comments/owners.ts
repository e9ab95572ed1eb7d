// Which entry each comment of a text belongs to, and which entries a tree of elements still has.
import { Kind, type SyntaxTree } from '@specdom/ast/internal';
import type { Element } from '@specdom/core';
import { type Child, childrenOf } from '../print/children.js';
import { treeOf } from '../print/embedded.js';
import type { Entry } from '../print/entry.js';
import type { Layout } from '../print/layout.js';
import { countBefore } from '../sequences.js';

/** An entry is identified by the node of its value. This number stands for the whole document. */
export const WHOLE = -1;

export interface Comment {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly hasOwnLine: boolean;
  readonly owner: Entry | undefined;
}

export const parentOf = ({ layout, collection }: Entry): Entry | undefined =>
  layout.entryOf(collection);

/** In the order of the text. */
function allEntries(layout: Layout): Entry[] {
  const { tree } = layout;
  const entriesIn = (node: number) =>
    tree.kind(node) >= Kind.Sequence ? layout.entriesOf(node).reverse() : [];
  const found: Entry[] = [];
  const pending = entriesIn(tree.roots[0]);
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    found.push(entry);
    for (const inner of entriesIn(entry.value)) pending.push(inner);
  }
  return found;
}

/** A merge key has no element, so its comments are those of its object. */
function outsideMerges(start: Entry | undefined): Entry | undefined {
  let owner = start;
  for (let entry = start; entry; entry = parentOf(entry))
    if (entry.key !== undefined && entry.layout.tree.hasMerge(entry.key)) owner = parentOf(entry);
  return owner;
}

export function commentsOf(layout: Layout): Comment[] {
  const { comments, text } = layout.tree;
  const entries = allEntries(layout);
  return Array.from({ length: comments.length / 2 }, (_, index) => {
    const [start, end] = [comments[2 * index], comments[2 * index + 1]];
    const line = layout.lineStart(start);
    const hasOwnLine = layout.indentAt(start).length === start - line;
    const at = countBefore(entries, (entry) => entry.start < start);
    const isAbove = hasOwnLine && at < entries.length && entries[at].column >= start - line;
    let owner = entries[isAbove ? at : at - 1] as Entry | undefined;
    const isTooDeep = (entry: Entry) =>
      hasOwnLine
        ? entry.column > start - line
        : !entry.isBlock && (parentOf(entry)?.start ?? -1) >= line;
    while (!isAbove && owner && isTooDeep(owner)) owner = parentOf(owner);
    const written = text.slice(start, end).trimEnd();
    return { start, end, text: written, hasOwnLine, owner: outsideMerges(owner) };
  });
}

/** The entries of a text that a child comes from: by its key, and by its value. */
export function originsOf({ member, value }: Child, tree: SyntaxTree): number[] {
  return [
    ...(member && treeOf(member) === tree ? [tree.next(member._node)] : []),
    ...(treeOf(value) === tree ? [value._node] : []),
  ];
}

/** The entries of all the objects and lists in an element. */
export function childrenBelow(root: Element): Child[] {
  const found: Child[] = [];
  const collections = new Set(root._kind >= Kind.Sequence ? [root] : []);
  for (const collection of collections)
    for (const child of childrenOf(collection)) {
      found.push(child);
      if (child.value._kind >= Kind.Sequence) collections.add(child.value);
    }
  return found;
}

/** The entries of a text that stand anywhere in an element. */
export const originsBelow = (root: Element, tree: SyntaxTree): number[] =>
  childrenBelow(root).flatMap((child) => originsOf(child, tree));
