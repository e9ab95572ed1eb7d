import { Kind } from '@specdom/ast/internal';
import type { Element, MemberElement } from '@specdom/datamodel';

/**
 * A lower bound on the characters that writing a tree takes, with shared elements counted at each
 * place. It takes linear time.
 */
export function leastWrittenSize(root: Element): number {
  /**
   * The size of each container, by its content. One that is still being measured counts as 0, so
   * that a cycle ends.
   */
  const sizes = new Map<unknown, number>();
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
    const content = (isMember ? (item as MemberElement).value : item)?._read();
    top.size += 2 + (isMember ? (item as MemberElement)._name().length : 0);
    if (!Array.isArray(content)) top.size += typeof content === 'string' ? content.length : 0;
    else if (sizes.has(content)) top.size += sizes.get(content)!;
    else {
      sizes.set(content, 0);
      open.push({ items: content as Element[], next: 0, size: 0 });
    }
  }
}
