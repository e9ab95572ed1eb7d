import type { SourceRange, SourceText } from '@specdom/ast';
import { hidePasswords } from '@specdom/ast/internal';
import { type Colour, displayWidth, type Painter, printable } from './terminal.js';

export type Lines = Omit<SourceRange, 'startOffset' | 'endOffset'>;

const LINES_BEFORE = 2;
const WIDTH = 100;

const show = (text: string) => printable(text.replace(/^\uFEFF/, '').replaceAll('\t', '→'));

/** How far from the part that is shown a URL may start or end. A minified document is one long line. */
const URL_REACH = 5000;

/** A line with the passwords near a column starred out, and each character still in its place. */
function lineOf(source: SourceText, line: number, column: number): string {
  const text = source.lineText(line);
  const [start, end] = [Math.max(0, column - URL_REACH), column + URL_REACH];
  const near = hidePasswords(text.slice(start, end), ({ length }) => '*'.repeat(length));
  return text.slice(0, start) + near + text.slice(end);
}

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
    const text = lineOf(source, line, from);
    const tail = text.length > from + WIDTH ? '…' : '';
    rows.push(gutter(String(line + 1)) + lead + show(text.slice(from, from + WIDTH)) + tail);
  }

  const text = lineOf(source, startLine, from);
  const to = Math.min(endLine === startLine ? endCharacter : text.length, from + WIDTH);
  const indent = ' '.repeat(displayWidth(lead + show(text.slice(from, startCharacter))));
  const marks = '^'.repeat(Math.max(1, displayWidth(show(text.slice(startCharacter, to)))));
  rows.push(gutter('') + indent + paint(colour, marks));
  return rows.join('\n');
}
