// An embedded document is patched as if it stood alone, and the edits are then moved into its host.
import { SpecdomError } from '@specdom/ast';
import type { Embedding, SyntaxTree } from '@specdom/ast/internal';
import type { Element } from '@specdom/core';
import type { Edit } from './marks.js';

const LINE_BREAK = /\r\n?|\n/g;

/** The tree that an element was read from, without any host around its document. */
export function treeOf({ _textTree: tree }: Element): SyntaxTree | undefined {
  return tree?.embedded?.tree ?? tree;
}

/** The edits of a document as edits of its host. It throws where one could damage the host's own text. */
export function editsInHost(edits: readonly Edit[], embedding: Embedding): Edit[] {
  if (edits.length === 0) return [];
  const margin = marginOf(embedding);
  const isInBlockComment = /\*\s*$/.test(margin ?? leadAt(embedding, 0));
  return withoutTouching(edits).map((edit) => {
    const { start, end } = embedding.inHost(edit.start, edit.end);
    const refuse = (reason: string) =>
      new SpecdomError(
        `The change cannot be written into the text around the document: ${reason}. Write the document with toJSON or toYAML, and put it there yourself`,
        { code: 'invalid-change', position: embedding.host.rangeOf(start, end) },
      );
    if (isInBlockComment && edit.text.includes('*/')) throw refuse('"*/" would end the comment');
    const spansGap = end - start !== edit.end - edit.start;
    if (margin === undefined) {
      if (spansGap || /[\r\n]/.test(edit.text + embedding.text.slice(edit.start, edit.end)))
        throw refuse('it changes whole lines, and those of the document do not all start alike');
      return { start, end, text: edit.text };
    }
    const placed = withMargins(edit, embedding, margin);
    if (!removesOnlyMargins(placed, embedding, margin))
      throw refuse('it would remove text that is not part of the document');
    return placed;
  });
}

/** Two edits that touch would both claim the gap between them. */
function withoutTouching(edits: readonly Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    if (last?.end === edit.start)
      Object.assign(last, { end: edit.end, text: last.text + edit.text });
    else joined.push({ ...edit });
  }
  return joined;
}

/** What the host has on a line before an offset of the document. */
function leadAt(embedding: Embedding, offset: number): string {
  const at = embedding.afterGap(offset);
  return embedding.host.text.slice(at - embedding.host.positionAt(at).character, at);
}

/**
 * What the host puts before each line of the document, such as `// `, if that is always the same.
 * The first line does not count, since it may follow what opens a comment or a string.
 */
function marginOf(embedding: Embedding): string | undefined {
  const { pieces, text } = embedding;
  const hasGapInLine = pieces.some(
    ({ start }, index) =>
      index > 0 &&
      start > pieces[index - 1].end &&
      !embedding.startsLine(embedding.inDocument(start)),
  );
  if (hasGapInLine) return undefined;
  const margins = new Set<string>();
  for (const { index } of text.matchAll(/[\r\n][^\r\n]/g))
    margins.add(leadAt(embedding, index + 1));
  if (margins.size === 0) return leadAt(embedding, 0) === '' ? '' : undefined;
  return margins.size === 1 ? [...margins][0] : undefined;
}

function withMargins({ start, end, text }: Edit, embedding: Embedding, margin: string): Edit {
  const lines = text.replace(LINE_BREAK, (lineBreak) => lineBreak + margin);
  const startsLine = embedding.startsLine(start);
  const written = startsLine ? margin + lines : lines;
  const endsInMargin = text === '' ? startsLine : /[\r\n]$/.test(text);
  // The line after the edit keeps its own margin, and after the last line there is none.
  const keepsMargin = endsInMargin && embedding.startsLine(end);
  return {
    start: embedding.beforeGap(start),
    end: keepsMargin ? embedding.beforeGap(end) : embedding.afterGap(end),
    text: keepsMargin ? written.slice(0, written.length - margin.length) : written,
  };
}

function removesOnlyMargins({ start, end }: Edit, embedding: Embedding, margin: string): boolean {
  const { pieces, host } = embedding;
  return pieces.every((piece, index) => {
    const gapStart = pieces[index - 1]?.end;
    if (index === 0 || gapStart < start || piece.start > end) return true;
    const lines = host.text.slice(gapStart, piece.start).split(LINE_BREAK);
    return lines.every((line) => line.trimEnd() === margin.trimEnd());
  });
}
