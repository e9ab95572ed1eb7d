import type { SourceRange } from '@specdom/ast';
import type { Element } from './model.js';

/** Whatever may have positions: an element, a syntax node or a plain object. */
export type SourceMapShape = { -readonly [Name in keyof SourceRange]?: number | undefined };

/** All six names, each with its position or `undefined`. */
export function positionsOf(source: SourceMapShape | undefined): SourceMapShape {
  const { startLine, startCharacter, startOffset, endLine, endCharacter, endOffset } = source ?? {};
  return { startLine, startCharacter, startOffset, endLine, endCharacter, endOffset };
}

/** All six positions of an element, or `undefined` if it has no source map. */
export function sourceRangeOf(element: SourceMapShape | undefined): SourceRange | undefined {
  if (element?.startOffset === undefined) return undefined;
  const range = positionsOf(element);
  return Object.values(range).every(Number.isInteger) ? (range as SourceRange) : undefined;
}

/** Whether an element knows its position in the text, as it does if parsed with `sourceMap: true`. */
export function hasElementSourceMap(element?: Element): boolean {
  return sourceRangeOf(element) !== undefined;
}

/** Gives an element the positions of another element, or of a range. */
export function assignSourceMap<T extends Element>(
  to: T,
  from: Element | SourceRange | undefined,
): T {
  to._more().range = positionsOf(from);
  return to;
}
