import type { SourceRange } from '@specdom/ast';
import type { Element } from './model.js';

/** All six positions of an element, or `undefined` if it has no source map. */
export function sourceRangeOf(element: Element | undefined): SourceRange | undefined {
  if (element?.startOffset === undefined) return undefined;
  const { startLine, startCharacter, startOffset, endLine, endCharacter, endOffset } = element;
  const range = { startLine, startCharacter, startOffset, endLine, endCharacter, endOffset };
  return Object.values(range).every(Number.isInteger) ? (range as SourceRange) : undefined;
}

export function hasElementSourceMap(element?: Element): boolean {
  return sourceRangeOf(element) !== undefined;
}

/** Gives an element the positions of another element, or of a range. */
export function assignSourceMap<T extends Element>(
  to: T,
  from: Element | SourceRange | undefined,
): T {
  to._more().range = {
    startLine: from?.startLine,
    startCharacter: from?.startCharacter,
    startOffset: from?.startOffset,
    endLine: from?.endLine,
    endCharacter: from?.endCharacter,
    endOffset: from?.endOffset,
  };
  return to;
}
