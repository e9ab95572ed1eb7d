import type { Element } from '@specdom/core';
import { sourceOf, textEdits } from '@specdom/edit/internal';
import type { Position, TextEdit } from 'vscode-languageserver-types';

/** What `print` would change in the text of a parse result. @param isBuffer Whether the editor has given that text. */
export function editsOf(result: Element, isBuffer = true): TextEdit[] {
  const edits = textEdits(result, { _isTight: true });
  if (isBuffer || !sourceOf(result)!.text.startsWith('\ufeff')) return edits;
  // An editor drops the byte-order mark when it opens a file.
  const shifted = ({ line, character }: Position) => ({
    line,
    character: line === 0 ? Math.max(character - 1, 0) : character,
  });
  return edits.map(({ range, newText }) => ({
    range: { start: shifted(range.start), end: shifted(range.end) },
    newText,
  }));
}
