import type { Element } from '@specdom/datamodel';
import { getNodeType, visit } from '@specdom/traverse';

/** The tree's types as an S-expression, for debugging and snapshots. */
export function sexprs(element: Element): string {
  let text = '';
  let depth = 0;
  visit(element, {
    enter(node: Element) {
      text += `${depth > 0 ? '\n' : ''}${'  '.repeat(depth++)}(${getNodeType(node)}`;
    },
    leave() {
      depth--;
      text += ')';
    },
  });
  return text;
}
