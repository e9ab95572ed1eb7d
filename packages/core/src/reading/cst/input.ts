import { defaultLimits, SourceText } from '@specdom/ast';
import { Embedding, resolveLimits, sizeLimitError } from '@specdom/ast/internal';
import type { ParseOptions } from '../input.js';
import type { FullTree, IncludedRange, Point } from './binding.js';

type Callback = (index: number, position: Point) => string | null | undefined;

/** The text that a tree was parsed from and, if only ranges of it were included, where those are. */
export function inputOf(tree: FullTree, options: ParseOptions): SourceText | Embedding {
  const ranges = tree.getIncludedRanges?.() ?? [];
  const host = new SourceText(wholeText(tree, ranges, options));
  const { length } = host.text;
  const clamped = ranges.map(({ startIndex, endIndex }) => ({
    start: Math.min(startIndex, length),
    // `web-tree-sitter` gives the end of an open range as a negative number.
    end: endIndex < 0 ? length : Math.min(endIndex, length),
  }));
  const pieces = clamped.filter(({ start, end }) => start < end);
  const included = pieces.reduce((sum, { start, end }) => sum + end - start, 0);
  if (ranges.length === 0 || included === length) return host;
  return new Embedding(host, pieces.length > 0 ? pieces : clamped.slice(0, 1));
}

function wholeText(
  tree: FullTree,
  ranges: readonly IncludedRange[],
  options: ParseOptions,
): string {
  const kept = tree.textCallback ?? tree.input;
  if (typeof kept === 'string') return kept;
  if (typeof kept === 'function') {
    // The option limits the document, which may be a small part of this text.
    const maxSize = Math.max(resolveLimits(options).maxSize, defaultLimits.maxSize);
    return textFromCallback(kept as Callback, ranges, maxSize);
  }
  const { text, startIndex, startPosition } = tree.rootNode;
  return blanks(startIndex, { row: 0, column: 0 }, startPosition) + text;
}

/**
 * Collects the text from a parse callback. It passes both the index and the position, as
 * tree-sitter does, since a callback may use either.
 */
function textFromCallback(
  callback: Callback,
  ranges: readonly IncludedRange[],
  maxSize: number,
): string {
  let text = '';
  let position: Point = { row: 0, column: 0 };
  for (let nextRange = 0; ;) {
    let chunk = callback(text.length, position);
    if (!chunk) {
      // A callback need not answer outside the included ranges.
      while (ranges[nextRange]?.startIndex <= text.length) nextRange++;
      const range = ranges.at(nextRange);
      if (range === undefined || range.startIndex > maxSize) return text;
      chunk = blanks(range.startIndex - text.length, position, range.startPosition);
    }
    if (text.length + chunk.length > maxSize) throw sizeLimitError('The text of the tree', maxSize);
    text += chunk;
    position = positionAfter(chunk, position);
  }
}

/** For tree-sitter, only a line feed ends a row. */
function positionAfter(chunk: string, from: Point): Point {
  let { row } = from;
  let lineStart = -from.column;
  for (let at = chunk.indexOf('\n'); at >= 0; at = chunk.indexOf('\n', lineStart)) {
    row++;
    lineStart = at + 1;
  }
  return { row, column: chunk.length - lineStart };
}

/**
 * White space with the same length and line count as a piece of text that the binding does not
 * give.
 */
function blanks(length: number, from: Point, to: Point): string {
  const lines = to.row > from.row ? '\n'.repeat(to.row - from.row) + ' '.repeat(to.column) : '';
  return lines.padStart(length).slice(0, length);
}
