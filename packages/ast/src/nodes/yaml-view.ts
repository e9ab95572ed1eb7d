import { Kind, Style } from '../tree/layout.js';
import type { SyntaxTree } from '../tree/syntax-tree.js';
import type { Node, ParseResult } from './base.js';
import { parseResultOf, withLazyChildren } from './view.js';
import * as yaml from './yaml.js';

const styleNames: Record<Style, yaml.YamlStyle> = {
  [Style.Plain]: 'Plain',
  [Style.Empty]: 'Plain',
  [Style.SingleQuoted]: 'SingleQuoted',
  [Style.DoubleQuoted]: 'DoubleQuoted',
  [Style.Literal]: 'Literal',
  [Style.Folded]: 'Folded',
  [Style.Block]: 'NextLine',
  [Style.Flow]: 'Explicit',
};

/** Node objects over a flat YAML tree. Aliases and merge keys stand as written. */
export function yamlView(tree: SyntaxTree): ParseResult {
  const directives = tree.directives.map(
    ({ name, start, end }) =>
      new yaml.YamlDirective({ content: name, range: tree.source.rangeOf(start, end) }),
  );
  const documents = tree.roots.map(
    (root) => new yaml.YamlDocument({ range: tree.range(root), children: [nodeView(tree, root)] }),
  );
  const parts = [...directives, ...documents].sort((a, b) => a.startIndex! - b.startIndex!);
  const stream = new yaml.YamlStream({ range: tree.source.rangeOf(0, tree.text.length) });
  return parseResultOf(
    tree,
    withChildren(tree, stream, () => parts),
  );
}

function nodeView(tree: SyntaxTree, node: number): Node {
  const range = tree.range(node);
  const kind = tree.kind(node);
  if (kind === Kind.Alias) return new yaml.YamlAlias({ range, content: tree.slice(node) });

  const anchor = tree.anchors.get(node);
  const tag = tree.tags.get(node);
  const options = {
    range,
    style: styleNames[tree.style(node)],
    isMissing: tree.style(node) === Style.Empty,
    anchor:
      anchor &&
      new yaml.YamlAnchor({
        name: anchor.name,
        range: tree.source.rangeOf(anchor.start, anchor.end),
      }),
    tag:
      tag &&
      new yaml.YamlTag({ explicitName: tag.name, range: tree.source.rangeOf(tag.start, tag.end) }),
  };
  if (kind === Kind.Sequence) {
    return withChildren(tree, new yaml.YamlSequence(options), () =>
      tree.children(node).map((item) => nodeView(tree, item)),
    );
  }
  if (kind === Kind.Mapping) {
    return withChildren(tree, new yaml.YamlMapping(options), () =>
      tree.children(node).flatMap((key, index) => (index % 2 === 0 ? pairView(tree, key) : [])),
    );
  }
  return new yaml.YamlScalar({ ...options, content: tree.scalarText(node) });
}

function pairView(tree: SyntaxTree, key: number): Node {
  const value = tree.next(key);
  const range = tree.source.rangeOf(tree.start(key), tree.end(value));
  return withChildren(tree, new yaml.YamlKeyValuePair({ range }), () => [
    nodeView(tree, key),
    nodeView(tree, value),
  ]);
}

/** Gives a node its children lazily, together with the comments that stand between them. */
function withChildren<T extends Node>(tree: SyntaxTree, node: T, makeParts: () => Node[]): T {
  return withLazyChildren(node, () => {
    const parts = makeParts();
    const gapStart = (index: number) =>
      index === 0 ? node.startIndex! : parts[index - 1].endIndex!;
    return [
      ...parts.flatMap((part, index) => [
        ...commentsIn(tree, gapStart(index), part.startIndex!),
        part,
      ]),
      ...commentsIn(tree, gapStart(parts.length), node.endIndex!),
    ];
  });
}

function commentsIn({ comments, source }: SyntaxTree, start: number, end: number): Node[] {
  let low = 0;
  let high = comments.length / 2;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (comments[middle * 2] < start) low = middle + 1;
    else high = middle;
  }
  const found: Node[] = [];
  for (let at = low * 2; comments[at] < end; at += 2) {
    const content = source.text.slice(comments[at], comments[at + 1]);
    found.push(
      new yaml.YamlComment({ content, range: source.rangeOf(comments[at], comments[at + 1]) }),
    );
  }
  return found;
}
