// Normally `print` removes a comment with its entry, and copies it with its entry. A conversion,
// however, merges entries and repeats blocks without changing the meaning, so each comment should
// appear exactly once.
import type { SyntaxTree } from '@specdom/ast/internal';
import type { AnnotationElement, Element } from '@specdom/core';
import { createAnnotation } from '@specdom/core/internal/reading';
import { sourceOf } from '../print/index.js';
import { Layout } from '../print/layout.js';
import { CommentKeeper } from './keeper.js';
import { type Comment, commentsOf, originsBelow } from './owners.js';
import { Remains } from './remains.js';

function ownTreeOf(root: Element): SyntaxTree | undefined {
  const tree = sourceOf(root);
  return tree?.embedded?.tree ?? tree;
}

/** A file with comments, as it is before a conversion. */
class Commented {
  readonly comments: Comment[];
  readonly #layout: Layout;
  readonly #entries: Set<number>;
  readonly #earlier: CommentKeeper | undefined;

  constructor(root: Element, tree: SyntaxTree) {
    this.#layout = new Layout(tree);
    this.#entries = new Set(originsBelow(root, tree));
    this.#earlier = root._extras?.commentKeeper as CommentKeeper | undefined;
    this.comments = commentsOf(this.#layout);
  }

  /**
   * For each removed entry, its heir: the entry that takes over its comments. An entry without
   * comments gets one too, since it may be the heir from an earlier conversion.
   */
  heirsIn(root: Element): Map<number, number> {
    const remains = new Remains(root, this.#layout.tree);
    const heirs = new Map(this.#earlier?.heirs);
    for (const node of this.#entries) {
      const gone = remains.entries.has(node) ? undefined : this.#layout.entryOf(node);
      if (gone) heirs.set(node, remains.heirOf(gone));
    }
    return heirs;
  }
}

function warningOfLoss({ text, start, end }: Comment, { source }: SyntaxTree): AnnotationElement {
  const message = `The comment ${JSON.stringify(text)} is lost with its entry, since the text is no sound YAML`;
  return createAnnotation(
    'warning',
    'not-carried-over',
    message,
    source.rangeOf(start, end),
    source,
  );
}

/**
 * Runs a conversion of some files, and has `print` write each of their comments once. What other
 * edits remove still takes its comments along. Gives warnings of the comments that cannot be kept.
 * @param rootsOf Gives the files' roots, which the conversion may replace.
 */
export function keepingComments(
  rootsOf: () => Element[],
  convert: () => void,
): AnnotationElement[] {
  const files = new Map<SyntaxTree, Commented>();
  for (const root of rootsOf()) {
    const tree = ownTreeOf(root);
    if (tree?.comments.length) files.set(tree, new Commented(root, tree));
  }
  convert();
  const texts = new Set([...files.values()].flatMap((one) => one.comments.map(({ text }) => text)));
  return (files.size > 0 ? rootsOf() : []).flatMap((root) => {
    const tree = ownTreeOf(root);
    if (tree === undefined) return [];
    const file = files.get(tree);
    const heirs = file?.heirsIn(root) ?? new Map<number, number>();
    if (tree.format !== 'yaml' || tree.hasErrors)
      return (file?.comments ?? [])
        .filter(({ owner }) => owner && heirs.has(owner.value))
        .map((comment) => warningOfLoss(comment, tree));
    root._more().commentKeeper = new CommentKeeper(tree, heirs, texts);
    return [];
  });
}
