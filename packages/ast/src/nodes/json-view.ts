import { Flag, Kind, Style } from '../tree/layout.js';
import type { SyntaxTree } from '../tree/syntax-tree.js';
import type { Node, ParseResult } from './base.js';
import * as json from './json.js';
import { parseResultOf, withLazyChildren } from './view.js';

/** Node objects over a flat JSON tree. */
export function jsonView(tree: SyntaxTree): ParseResult {
  const children = tree.roots.map((root) => valueView(tree, root));
  const range = tree.source.rangeOf(0, tree.text.length);
  return parseResultOf(tree, new json.JsonDocument({ children, range }));
}

function valueView(tree: SyntaxTree, node: number): Node {
  const range = tree.range(node);
  switch (tree.kind(node)) {
    case Kind.Mapping:
      return withLazyChildren(new json.JsonObject({ range }), () =>
        tree.keys(node).map((key) => propertyView(tree, key)),
      );
    case Kind.Sequence:
      return withLazyChildren(new json.JsonArray({ range }), () =>
        tree.children(node).map((item) => valueView(tree, item)),
      );
    case Kind.String:
      return new json.JsonString({ range, children: stringParts(tree, node) });
    case Kind.Number:
      return new json.JsonNumber({ range, value: tree.slice(node) });
    case Kind.Boolean: {
      const Leaf = tree.scalarValue(node) ? json.JsonTrue : json.JsonFalse;
      return new Leaf({ range, value: tree.slice(node) });
    }
    default: {
      const isMissing = tree.style(node) === Style.Empty;
      return new json.JsonNull({ range, value: tree.slice(node), isMissing });
    }
  }
}

function propertyView(tree: SyntaxTree, key: number): Node {
  const value = tree.next(key);
  return new json.JsonProperty({
    range: tree.source.rangeOf(tree.start(key), tree.end(value)),
    children: [
      new json.JsonKey({ range: tree.range(key), children: stringParts(tree, key) }),
      valueView(tree, value),
    ],
  });
}

function stringParts(tree: SyntaxTree, node: number): Node[] {
  // A recovered string's escapes may be broken, so it is one part.
  if (tree.nodes[node] & Flag.Stored) {
    return [new json.JsonStringContent({ range: tree.range(node), value: tree.scalarText(node) })];
  }
  const offset = tree.start(node) + 1;
  const parts = tree
    .slice(node)
    .slice(1, -1)
    .matchAll(/\\u....|\\.|[^\\]+/g);
  return Array.from(parts, ({ 0: value, index }) => {
    const Part = value.startsWith('\\') ? json.JsonEscapeSequence : json.JsonStringContent;
    return new Part({
      value,
      range: tree.source.rangeOf(offset + index, offset + index + value.length),
    });
  });
}
