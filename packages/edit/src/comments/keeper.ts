// Reads what `print` would write, takes out the comments that it repeats, and puts in those that it lacks.
import { SourceText } from '@specdom/ast';
import { Kind, type SyntaxTree } from '@specdom/ast/internal';
import type { Element } from '@specdom/core';
import { fromTree } from '@specdom/datamodel/internal';
import { scanAgain } from '@specdom/parser-adapter-yaml-1-2/internal';
import { childrenOf } from '../print/children.js';
import type { Entry } from '../print/entry.js';
import { Layout } from '../print/layout.js';
import { applyEdits, type Edit, inTextOrder } from '../print/marks.js';
import { isSame } from '../same.js';
import { pool } from '../sequences.js';
import { composed } from './compose.js';
import { type Comment, commentsOf, originsBelow, originsOf, parentOf, WHOLE } from './owners.js';

/** Where the entries of a source stand in the text that is printed from it. */
class Whereabouts {
  /**
   * The printed entry for each entry of the source. Of several copies it is the least deep, which
   * is the component if there is one.
   */
  readonly places = new Map<number, Entry | undefined>([[WHOLE, undefined]]);
  readonly origins = new Map<Entry | undefined, number[]>([[undefined, [WHOLE]]]);

  constructor(root: Element, source: SyntaxTree, output: Layout) {
    const { tree } = output;
    const note = (origins: readonly number[], entry: Entry | undefined) => {
      for (const origin of origins) if (!this.places.has(origin)) this.places.set(origin, entry);
    };
    /** What is written as an alias, or with a merge key. */
    const implied = new Map<number, Element>();
    const pairs = new Map([[tree.roots[0], root]]);
    for (const [node, element] of pairs) {
      if (element._kind < Kind.Sequence) continue;
      const isAlias = tree.kind(node) === Kind.Alias;
      if (isAlias || tree.hasMerge(node)) implied.set(node, element);
      const children = childrenOf(element);
      const byName = new Map(children.map((child) => [child.name, child]));
      for (const entry of isAlias ? [] : output.entriesOf(node)) {
        const { key, index, value } = entry;
        const child = key === undefined ? children[index] : byName.get(tree.keyText(key));
        if (child === undefined) continue;
        this.origins.set(entry, originsOf(child, source));
        note(this.origins.get(entry)!, entry);
        pairs.set(value, child.value);
      }
    }
    for (const [node, element] of implied)
      note(originsBelow(element, source), output.entryOf(node));
  }
}

const depthOf = (entry: Entry | undefined): number => (entry ? depthOf(parentOf(entry)) + 1 : 0);

/** Above an entry or, if that stands inside a line, above the one that starts the line. */
function insertion({ text }: Comment, entry: Entry | undefined, layout: Layout): Edit {
  const startsLine = ({ start }: Entry) =>
    /^[ -]*$/.test(layout.text.slice(layout.lineStart(start), start));
  let holder = entry;
  while (holder && !startsLine(holder)) holder = parentOf(holder);
  const start = layout.lineStart(holder?.start ?? layout.tree.start(layout.tree.roots[0]));
  const lineEnd = /\r\n?|\n/.exec(layout.tree.text)?.[0] ?? '\n';
  return { start, end: start, text: layout.indentAt(start) + text + lineEnd };
}

function removal({ start, end, hasOwnLine }: Comment, layout: Layout): Edit {
  const line = layout.lineStart(start);
  return hasOwnLine
    ? { start: line, end: Math.min(layout.nextLine(start), layout.tree.text.length), text: '' }
    : { start: line + layout.text.slice(line, start).trimEnd().length, end, text: '' };
}

function hasValueOf(tree: SyntaxTree, text: string): boolean {
  const other = scanAgain(new SourceText(text));
  return (
    other?.hasErrors === false &&
    isSame(fromTree(tree, tree.roots[0]), fromTree(other, other.roots[0]))
  );
}

/**
 * Keeps each comment exactly once. It is stored on the root of a converted file, where `print`
 * finds it.
 */
export class CommentKeeper {
  /**
   * The tree is held through a function, so that a store's Proxy or deep freeze does not reach it.
   */
  private readonly isFor: (tree: SyntaxTree) => boolean;

  constructor(
    tree: SyntaxTree,
    /** For each entry that the conversion has removed, the one that takes over its comments. */
    readonly heirs: ReadonlyMap<number, number>,
    /** The comments of all the converted files. Each stays in its own file alone. */
    private readonly texts: ReadonlySet<string>,
  ) {
    this.isFor = (other) => other.unwrapped() === tree.unwrapped();
  }

  /** The edits of a source, changed so that each comment is in their result once. */
  mend(edits: Edit[], source: Layout, root: Element): Edit[] {
    if (edits.length === 0 || !this.isFor(source.tree)) return edits;
    const text = applyEdits(source.tree.text, edits);
    const printed = scanAgain(new SourceText(text));
    if (printed === undefined || printed.hasErrors) return edits;
    const output = new Layout(printed);
    const { places, origins } = new Whereabouts(root, source.tree, output);
    const { missing, spare } = this.compare(source, output, origins);
    const isWrapper = (entry?: Entry) => entry !== undefined && origins.get(entry)?.length === 0;
    const insertions = missing.flatMap((comment) => {
      let node: number | undefined = comment.owner?.value ?? WHOLE;
      while (node !== undefined && !places.has(node)) node = this.heirs.get(node);
      if (node === undefined) return [];
      // If its entry has been wrapped in new keys, the comment goes above those.
      let place = places.get(node);
      while (place?.index === 0 && isWrapper(parentOf(place))) place = parentOf(place);
      return insertion(comment, place, output);
    });
    const fixes = inTextOrder([...insertions, ...spare.map((one) => removal(one, output))]);
    // A comment may be what ends a block scalar. Removing it would make the next lines a part of
    // that scalar, so the result is checked.
    const isSafe = spare.length === 0 || hasValueOf(printed, applyEdits(text, fixes));
    return composed(edits, isSafe ? fixes : inTextOrder(insertions), text);
  }

  /**
   * Finds the missing and the repeated comments. Several may have the same text, so they are
   * matched by their owner first, and only then by their text.
   */
  private compare(source: Layout, output: Layout, origins: Whereabouts['origins']) {
    const missing = new Set(commentsOf(source));
    const keyOf = ({ owner, text }: Comment) => `${owner?.value ?? WHOLE} ${text}`;
    const keys = new Set([...missing].map(keyOf));
    const takeOwn = pool([...missing], keyOf);
    const [spare, unknown]: Comment[][] = [[], []];
    const written = commentsOf(output).map((comment) => ({
      comment,
      depth: depthOf(comment.owner),
    }));
    for (const { comment } of written.sort((a, b) => a.depth - b.depth)) {
      const key = (origins.get(comment.owner) ?? [])
        .map((origin) => `${origin} ${comment.text}`)
        .find((one) => keys.has(one));
      if (key === undefined) unknown.push(comment);
      else if (!missing.delete(takeOwn(key)!)) spare.push(comment);
    }
    const takeAlike = pool([...missing], ({ text }) => text);
    for (const comment of unknown)
      if (!missing.delete(takeAlike(comment.text)!) && this.texts.has(comment.text))
        spare.push(comment);
    return { missing: [...missing], spare };
  }
}
