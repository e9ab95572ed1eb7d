// A flow collection cannot hold a block, and one line cannot hold comments. So when a block moves
// into a flow collection, that is rewritten in block style.
import { Kind, Style } from '@specdom/ast/internal';
import type { Element, MemberElement } from '@specdom/core';
import { isUnread } from '@specdom/datamodel/internal';
import { itemsOf } from '../same.js';
import type { Anchors } from './anchors.js';
import { type Child, childrenOf, matchChildren } from './children.js';
import { treeOf } from './embedded.js';
import type { Entry } from './entry.js';
import type { Layout } from './layout.js';

export const hasComments = (entry: Entry | undefined): boolean =>
  entry !== undefined && (entry.comment !== '' || entry.comments.length > 0);

/** A block, or another value of several lines that stands in one. */
export const standsOnLines = (layout: Layout, node: number): boolean =>
  layout.takesLines(node) || (!layout.isOnOneLine(node) && layout.entryOf(node)?.isBlock === true);

/**
 * Whether a collection holds only what was written in it. It allocates nothing, and is true of
 * nearly all collections.
 */
function hasOnlyItsOwn(collection: Element): boolean {
  const { _textTree: tree, _node: node } = collection;
  if (tree === undefined || tree.kind(node) === Kind.Alias || tree.hasMerge(node)) return false;
  if (collection._kind < Kind.Sequence) return true;
  if (isUnread(collection)) return tree.anchors.size === 0;
  const end = tree.next(node);
  for (const item of itemsOf(collection)) {
    const value = item._kind === Kind.Member ? (item as MemberElement).value : item;
    const isInside = value?._textTree === tree && node < value._node && value._node < end;
    if (!isInside || !hasOnlyItsOwn(value)) return false;
  }
  return true;
}

/** Whether a collection has gained, at any depth, a block of this text or the comments of a block's entry. */
export function holdsBlock(collection: Element, layout: Layout, anchors: Anchors): boolean {
  const { tree } = layout;
  const isFlow = collection._textTree?.style(collection._node) === Style.Flow;
  if (isFlow && hasOnlyItsOwn(collection)) return false;
  const nodeOf = (element: Element | undefined) =>
    element && treeOf(element) === tree ? element._node : undefined;
  const bringsComments = ({ member, value }: Child) => {
    const node = nodeOf(member) ?? nodeOf(value);
    const origin = node === undefined ? undefined : layout.entryOf(node);
    return origin?.isBlock && hasComments(origin);
  };
  const isWrittenOut = (node: number) =>
    standsOnLines(layout, tree.resolve(node)) && !anchors.isLive(node);
  const open = new Set([collection]);
  for (const element of open) {
    const own = nodeOf(element);
    const node = own === undefined ? undefined : tree.resolve(own);
    // An alias is written out if it has come to stand before its anchor.
    if (isUnread(element)) {
      const links = node === undefined ? [] : layout.anchorsAndAliasesIn(node);
      if (links.some(isWrittenOut)) return true;
      continue;
    }
    // What a merge key brings is not written here.
    const children =
      node !== undefined && tree.hasMerge(node)
        ? matchChildren(element, layout, node, anchors)
        : childrenOf(element);
    for (const child of children) {
      const from = nodeOf(child.value);
      if (from !== undefined && anchors.isLive(from)) continue;
      if (from !== undefined && isWrittenOut(from)) return true;
      if (node === undefined && bringsComments(child)) return true;
      if (child.value._kind >= Kind.Sequence) open.add(child.value);
    }
  }
  return false;
}
