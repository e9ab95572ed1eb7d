import { exactInteger } from '../scalars/numbers.js';
import { Kind } from './layout.js';
import type { SyntaxTree } from './syntax-tree.js';

/** Assigns an own property, also when it is named `__proto__`. */
export function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else
    Object.defineProperty(object, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

/** Below this length, building a value is quicker than a call of `JSON.parse`. */
const SHORT_TEXT = 64;

/** The JavaScript value of a subtree, made without any element. */
export function plainValue(tree: SyntaxTree, root: number, bigint: boolean): unknown {
  const isLong = tree.end(root) - tree.start(root) > SHORT_TEXT;
  if (tree.format === 'json' && isLong && !bigint && !tree.hasErrors) {
    return JSON.parse(tree.slice(root));
  }

  const unfilledNodes: number[] = [];
  const unfilled: (unknown[] | Record<string, unknown>)[] = [];
  const begin = (written: number): unknown => {
    const node = tree.resolve(written);
    const kind = tree.kind(node);
    if (kind < Kind.Sequence) {
      const exact =
        bigint && kind === Kind.Number ? exactInteger(tree.scalarText(node)) : undefined;
      return exact ?? tree.scalarValue(node);
    }
    const container = kind === Kind.Sequence ? [] : {};
    unfilledNodes.push(node);
    unfilled.push(container);
    return container;
  };

  const value = begin(root);
  for (let container = unfilled.pop(); container; container = unfilled.pop()) {
    const node = unfilledNodes.pop()!;
    if (Array.isArray(container)) {
      for (const item of tree.children(node)) container.push(begin(item));
    } else {
      for (const key of tree.keys(node))
        setOwn(container, tree.keyText(key), begin(tree.next(key)));
    }
  }
  return value;
}
