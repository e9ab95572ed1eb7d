import { defaultLimits } from '@specdom/ast';
import { sizeLimitError } from '@specdom/ast/internal';
import type { Element } from '@specdom/core';
import { type PrintOptions, sourceOf, type TextEdit, textEdits } from './print/index.js';
import { applyEdits } from './print/marks.js';

/** What `print` and `textEdits` give, from one walk of the elements. */
export function patch(
  element: Element,
  options: PrintOptions = {},
): { text: string; edits: TextEdit[] } {
  const edits = textEdits(element, options);
  const { source } = sourceOf(element)!;
  const text = applyEdits(
    source.text,
    edits.map(({ range, newText }) => ({
      start: source.offsetAt(range.start),
      end: source.offsetAt(range.end),
      text: newText,
    })),
  );
  const { maxSize = defaultLimits.maxSize } = options;
  if (text.length > maxSize) throw sizeLimitError('The output', maxSize);
  return { text, edits };
}
