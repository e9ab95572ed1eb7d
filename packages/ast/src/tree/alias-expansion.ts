import { LimitError } from '../errors.js';
import { depthLimitError, type Limits, sizeLimitError } from '../limits.js';
import { Field, Kind } from './layout.js';
import type { SyntaxTree } from './syntax-tree.js';

/** A subtree with its aliases written out. */
interface Extent {
  nodes: number;
  characters: number;
  depth: number;
}

/** Refuses a tree that aliases would blow up, in one pass and without expanding any. */
export function checkAliasExpansion(tree: SyntaxTree, limits: Limits): void {
  const anchored = new Map<number, Extent>();
  const open: (Extent & { node: number })[] = [];
  let addedNodes = 0;
  let characters = tree.text.length;

  const complete = (node: number, extent: Extent) => {
    if (tree.anchors.has(node)) anchored.set(node, extent);
    const parent = open.at(-1);
    if (parent === undefined) return;
    parent.nodes += extent.nodes;
    parent.characters += extent.characters;
    parent.depth = Math.max(parent.depth, extent.depth + 1);
  };

  const expand = (alias: number): Extent => {
    const extent = anchored.get(tree.resolve(alias))!;
    addedNodes += extent.nodes;
    characters += extent.characters;
    if (addedNodes > limits.maxAliasExpansion) {
      throw new LimitError(
        `Aliases expand to more than the alias limit of ${limits.maxAliasExpansion} keys and ` +
          'values (option maxAliasExpansion)',
        { code: 'alias-limit', position: tree.range(alias) },
      );
    }
    if (characters > limits.maxSize) {
      const subject = 'The document with its aliases expanded';
      throw sizeLimitError(subject, limits.maxSize, tree.range(alias));
    }
    if (open.length + extent.depth > limits.maxDepth) {
      throw depthLimitError(limits.maxDepth, tree.range(alias));
    }
    return extent;
  };

  for (let node = 0; node < tree.nodes.length; node += Field.Size) {
    const kind = tree.kind(node);
    if (kind >= Kind.Sequence) open.push({ node, nodes: 1, characters: 0, depth: 1 });
    else if (kind === Kind.Alias) complete(node, expand(node));
    else complete(node, { nodes: 1, characters: tree.end(node) - tree.start(node), depth: 0 });

    while (open.length > 0 && tree.next(open[open.length - 1].node) === node + Field.Size) {
      const closed = open.pop()!;
      complete(closed.node, closed);
    }
  }
}
