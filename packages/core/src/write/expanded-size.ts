import { Field, Kind, type SyntaxTree } from '@specdom/ast/internal';
import type { Element, MemberElement } from '@specdom/datamodel';
import { isUnread } from '@specdom/datamodel/internal';

/** The same bound for a node of a flat tree. `undefined` if it has an alias, which may stand for much more. */
function leastSizeOfNode(tree: SyntaxTree, root: number): number | undefined {
  let size = 0;
  for (let node = root, stop = tree.next(root); node < stop; node += Field.Size) {
    const kind = tree.kind(node);
    if (kind === Kind.Alias) return undefined;
    size += 1 + (kind === Kind.String ? tree.scalarText(node).length : 0);
  }
  return size;
}

/**
 * A lower bound on the characters that writing a tree takes, with shared elements counted at each
 * place. It takes linear time.
 */
export function leastWrittenSize(root: Element): number {
  /**
   * The size of each container, by its content or, if it is unread, by itself. One that is still being measured counts as 0, so
   * that a cycle ends.
   */
  const sizes = new Map<unknown, number>();
  const unreadSizeOf = (element: Element) => {
    if (element._kind < Kind.Sequence || !isUnread(element)) return undefined;
    const size = sizes.get(element) ?? leastSizeOfNode(element._tree!.unwrapped(), element._node);
    if (size !== undefined) sizes.set(element, size);
    return size;
  };
  const open: { items: Element[]; next: number; size: number }[] = [
    { items: [root], next: 0, size: 0 },
  ];
  for (;;) {
    const top = open[open.length - 1];
    if (top.next === top.items.length) {
      sizes.set(open.pop()!.items, top.size);
      if (open.length === 0) return top.size;
      open[open.length - 1].size += top.size;
      continue;
    }
    const item = top.items[top.next++];
    const isMember = item._kind === Kind.Member;
    const value = isMember ? (item as MemberElement).value : item;
    top.size += 2 + (isMember ? (item as MemberElement)._name().length : 0);
    const unreadSize = value && unreadSizeOf(value);
    top.size += unreadSize ?? 0;
    const content = unreadSize === undefined ? value?._read() : undefined;
    if (!Array.isArray(content)) top.size += typeof content === 'string' ? content.length : 0;
    else if (sizes.has(content)) top.size += sizes.get(content)!;
    else {
      sizes.set(content, 0);
      open.push({ items: content as Element[], next: 0, size: 0 });
    }
  }
}
