import type { SourceRange } from '@specdom/ast';
import { sourceRangeOf, type StringElement } from '@specdom/datamodel';

/**
 * The position in the document of a part of a string. If escapes or line folding keep it from being
 * worked out, it gives the whole string's range.
 */
export function rangeInString(
  element: StringElement,
  { start, end }: { readonly start: number; readonly end: number },
): SourceRange | undefined {
  const whole = sourceRangeOf(element);
  const source = element._tree?.source;
  if (whole === undefined || source === undefined) return whole;
  const offset = source.text.slice(whole.startOffset, whole.endOffset).indexOf(element.content);
  return offset < 0
    ? whole
    : source.rangeOf(whole.startOffset + offset + start, whole.startOffset + offset + end);
}
