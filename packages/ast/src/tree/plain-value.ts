import { exactInteger } from '../scalars/numbers.js';
import { Field, Kind } from './layout.js';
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

  const unfilled: Unfilled = { nodes: [], containers: [] };
  const value = begin(tree, root, bigint, unfilled);
  while (unfilled.nodes.length > 0)
    fill(tree, unfilled.nodes.pop()!, unfilled.containers.pop()!, bigint, unfilled);
  return value;
}

type Container = unknown[] | Record<string, unknown>;

/** The containers that are still empty, and the node of each. */
interface Unfilled {
  readonly nodes: number[];
  readonly containers: Container[];
}

/** The value of a scalar, or an empty container that is filled later. */
function begin(tree: SyntaxTree, written: number, bigint: boolean, unfilled: Unfilled): unknown {
  const node = tree.resolve(written);
  const kind = tree.kind(node);
  if (kind < Kind.Sequence) {
    const exact = bigint && kind === Kind.Number ? exactInteger(tree.scalarText(node)) : undefined;
    return exact ?? tree.scalarValue(node);
  }
  const container = kind === Kind.Sequence ? new Array<unknown>(tree.childCount(node)) : {};
  unfilled.nodes.push(node);
  unfilled.containers.push(container);
  return container;
}

function fill(
  tree: SyntaxTree,
  node: number,
  container: Container,
  bigint: boolean,
  unfilled: Unfilled,
): void {
  const stop = tree.next(node);
  if (Array.isArray(container)) {
    for (let item = node + Field.Size, at = 0; item < stop; item = tree.next(item))
      container[at++] = begin(tree, item, bigint, unfilled);
  } else if (tree.hasMerge(node)) {
    for (const key of tree.keys(node))
      setOwn(container, tree.keyText(key), begin(tree, tree.next(key), bigint, unfilled));
  } else {
    for (let key = node + Field.Size; key < stop; key = tree.next(tree.next(key)))
      setOwn(container, tree.commonKeyText(key), begin(tree, tree.next(key), bigint, unfilled));
  }
}
