import type { SyntaxTree } from '../tree/syntax-tree.js';
import { ErrorNode, type Node, ParseResult } from './base.js';

/** Makes a node create its children from the flat tree when they are first read. */
export function withLazyChildren<T extends Node>(node: T, make: () => Node[]): T {
  const settle = (target: Node, value: Node[]) => {
    Object.defineProperty(target, 'children', { value, writable: true, enumerable: true });
    return value;
  };
  let children: Node[] | undefined;
  return Object.defineProperty(node, 'children', {
    enumerable: true,
    configurable: true,
    get: () => (children ??= make()),
    set(this: Node, value: Node[]) {
      settle(this, value);
    },
  });
}

export function parseResultOf(tree: SyntaxTree, root: Node): ParseResult {
  const errors = tree.issues
    .filter((issue) => issue.severity === 'error')
    .map(
      ({ message, start, end }) =>
        new ErrorNode({ value: message, range: tree.source.rangeOf(start, end) }),
    );
  return new ParseResult({ children: [root, ...errors], range: root.range });
}
