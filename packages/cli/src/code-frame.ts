import type { SourceRange, SourceText } from '@specdom/ast';
import { type Colour, displayWidth, type Painter, printable } from './terminal.js';

export type Lines = Omit<SourceRange, 'startOffset' | 'endOffset'>;

const LINES_BEFORE = 2;
const WIDTH = 100;

const show = (text: string) => printable(text.replace(/^\uFEFF/, '').replaceAll('\t', '→'));

/** The lines that lead to a range, with the range underlined. Long lines are cut to the part around it. */
export function codeFrame(
  source: SourceText,
  range: Lines,
  colour: Colour,
  paint: Painter,
): string {
  const { startLine, startCharacter, endLine, endCharacter } = range;
  const from = startCharacter > WIDTH - 20 ? startCharacter - WIDTH / 2 : 0;
  const lead = from > 0 ? '…' : '';
  const gutter = (label: string) =>
    paint('dim', `  ${label.padStart(String(startLine + 1).length)} | `);

  const rows: string[] = [];
  for (let line = Math.max(0, startLine - LINES_BEFORE); line <= startLine; line++) {
    const text = source.lineText(line);
    const tail = text.length > from + WIDTH ? '…' : '';
    rows.push(gutter(String(line + 1)) + lead + show(text.slice(from, from + WIDTH)) + tail);
  }

  const text = source.lineText(startLine);
  const to = Math.min(endLine === startLine ? endCharacter : text.length, from + WIDTH);
  const indent = ' '.repeat(displayWidth(lead + show(text.slice(from, startCharacter))));
  const marks = '^'.repeat(Math.max(1, displayWidth(show(text.slice(startCharacter, to)))));
  rows.push(gutter('') + indent + paint(colour, marks));
  return rows.join('\n');
}
