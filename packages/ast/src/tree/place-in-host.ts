import type { Embedding, Span } from '../text/embedding.js';
import { SourceText } from '../text/source-text.js';
import { Field, Flag, Kind } from './layout.js';
import { type NodeProperty, SyntaxTree } from './syntax-tree.js';

/**
 * Converts the tree of an embedded document to the host's text and offsets. Its nodes keep their
 * indexes.
 */
export function placeInHost(tree: SyntaxTree, embedding: Embedding): SyntaxTree {
  const nodes = tree.nodes.slice();
  const stored = [...tree.stored];
  for (let node = 0; node < nodes.length; node += Field.Size) {
    const { start, end } = embedding.inHost(tree.start(node), tree.end(node));
    nodes[node + Field.Start] = start;
    nodes[node + Field.End] = end;
    const spansGap = end - start !== tree.end(node) - tree.start(node);
    if (spansGap && tree.kind(node) < Kind.Alias) {
      nodes[node + Field.Info] |= Flag.Stored;
      nodes[node + Field.Link] = stored.push(tree.scalarText(node)) - 1;
    }
  }

  const comments: number[] = [];
  for (let at = 0; at < tree.comments.length; at += 2) {
    const { start, end } = embedding.inHost(tree.comments[at], tree.comments[at + 1]);
    comments.push(start, end);
  }

  const placed = <Item extends Span>(item: Item): Item => ({
    ...item,
    ...embedding.inHost(item.start, item.end),
  });
  const placedByNode = (properties: ReadonlyMap<number, NodeProperty>) =>
    new Map(Array.from(properties, ([node, property]) => [node, placed(property)]));

  return new SyntaxTree({
    ...tree,
    source: embedding.host,
    nodes,
    stored,
    comments,
    issues: tree.issues.map(placed),
    directives: tree.directives.map(placed),
    anchors: placedByNode(tree.anchors),
    tags: placedByNode(tree.tags),
    embedded: {
      embedding,
      tree: new SyntaxTree({ ...tree, nodes: tree.nodes, source: new SourceText(embedding.text) }),
    },
  });
}
