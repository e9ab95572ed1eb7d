import { defaultLimits, LimitError, type Limits, type SourcePosition } from '@specdom/ast';
import { invalidArgument, sizeLimitError, type SyntaxTree } from '@specdom/ast/internal';
import { type Element, isElement, isParseResultElement, toJSON, toYAML } from '@specdom/core';
import type { Use } from './anchor-owner.js';
import type { CommentKeeper } from '../comments/keeper.js';
import { editsInHost, treeOf } from './embedded.js';
import { Guard } from './guard.js';
import { Layout } from './layout.js';
import { applyEdits, type Edit, settle } from './marks.js';
import { Patcher } from './patcher.js';

/** The limits on size and depth that hold while `print` writes a document. */
export type PrintOptions = Partial<Pick<Limits, 'maxSize' | 'maxDepth'>> & {
  /** Private to specdom. */
  readonly _isTight?: boolean;
};

/** As in the Language Server Protocol. */
export interface TextEdit {
  readonly range: { readonly start: SourcePosition; readonly end: SourcePosition };
  readonly newText: string;
}

export function rootOf(element: Element): Element | undefined {
  if (!isElement(element)) throw invalidArgument('Expected a parse result, or its root');
  // An element that a visitor has put in the root's place lacks the class `result`.
  return isParseResultElement(element)
    ? (element.result ??
        element.content.find((item) => !/^(?:annotation|comment|parseResult)$/.test(item.element)))
    : element;
}

/** The syntax tree of the document, if the element is its parse result or its root. */
export function sourceOf(element: Element): SyntaxTree | undefined {
  const root = rootOf(element);
  return (
    element._extras?.tree ??
    (root?._textTree?.roots.includes(root._node) ? root._textTree : undefined)
  );
}

function editsTo(tree: SyntaxTree, element: Element, options: PrintOptions): Edit[] {
  const { embedded } = tree;
  if (embedded) return editsInHost(editsTo(embedded.tree, element, options), embedded.embedding);
  const root = rootOf(element);
  const { text, roots } = tree;
  if (root === undefined)
    return roots.length === 0
      ? []
      : [{ start: tree.source.contentStart, end: text.length, text: '' }];
  if (roots.length === 0)
    return [
      {
        start: text.length,
        end: text.length,
        text: (/[^\r\n\ufeff]$/.test(text) ? '\n' : '') + toYAML(root, options),
      },
    ];

  const layout = new Layout(tree);
  const isRoot = (item: Element) => treeOf(item) === tree && roots.includes(item._node);
  const others = isParseResultElement(element)
    ? element.content.filter((item) => item !== root && isRoot(item) && item._node !== roots[0])
    : [];
  const walk = (owners?: ReadonlyMap<number, Use>) => {
    const patcher = new Patcher(
      layout,
      new Guard(root, options),
      options._isTight ?? false,
      owners,
    );
    for (const document of [root, ...others]) {
      patcher.anchors.clear();
      patcher.patch(
        document === element || document !== root ? document._node : roots[0],
        document,
      );
    }
    return patcher;
  };
  try {
    // Where an anchor belongs is known only when all its uses have been met.
    const first = walk();
    const owners = first.anchors.misplaced();
    const edits = settle((owners.size > 0 ? walk(owners) : first).edits, layout);
    const keeper = root._extras?.commentKeeper as CommentKeeper | undefined;
    return keeper ? keeper.mend(edits, layout, root) : edits;
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new LimitError(
      'The output nests deeper than the depth limit for keeping a text, about a thousand levels',
      { code: 'depth-limit', cause },
    );
  }
}

function textWith(edits: readonly Edit[], tree: SyntaxTree, options: PrintOptions): string {
  const text = applyEdits(tree.text, edits);
  const { maxSize = defaultLimits.maxSize } = options;
  if (text.length > maxSize) throw sizeLimitError('The output', maxSize);
  return text;
}

function withPositions(edits: readonly Edit[], { source }: SyntaxTree): TextEdit[] {
  return edits.map(({ start, end, text }) => ({
    range: { start: source.positionAt(start), end: source.positionAt(end) },
    newText: text,
  }));
}

function editableSourceOf(element: Element): SyntaxTree {
  const tree = sourceOf(element);
  if (tree === undefined)
    throw invalidArgument('Only a parse result, or its root, has a text to edit');
  return tree;
}

/**
 * The text that a parse result or its root was read from, with only the changed parts rewritten.
 * Any other element is written anew: as JSON if it came from that, and otherwise as YAML.
 */
export function print(element: Element, options: PrintOptions = {}): string {
  const tree = sourceOf(element);
  const root = rootOf(element);
  if (tree) return textWith(editsTo(tree, element, options), tree, options);
  if (root === undefined) return '';
  return root._textTree?.format === 'json'
    ? `${toJSON(root, null, 2, options)}\n`
    : toYAML(root, options);
}

/** What `print` would change, as edits of the source text. They are in order, and do not overlap. */
export function textEdits(element: Element, options: PrintOptions = {}): TextEdit[] {
  const tree = editableSourceOf(element);
  return withPositions(editsTo(tree, element, options), tree);
}

/** What `print` and `textEdits` give, from one walk of the elements. */
export function patch(
  element: Element,
  options: PrintOptions = {},
): { text: string; edits: TextEdit[] } {
  const tree = editableSourceOf(element);
  const edits = editsTo(tree, element, options);
  return { text: textWith(edits, tree, options), edits: withPositions(edits, tree) };
}
