import { Flag, Kind, Style, SyntaxTree } from '@specdom/ast/internal';
import { giveUp } from '../scanner/cursor.js';
import { TokenReader } from './tokens.js';

/** §8.1.1 */
const BLOCK_HEADER = /[|>](?:([1-9])[-+]?|[-+]([1-9])?)?/y;
/** §9.1.2: no scalar may have one at the start of a line. */
const DOCUMENT_MARKER = /(?:---|\.\.\.)(?![^ \t\r\n])/y;
/** §5.7: a backslash, with an escape that has its digits and names a code point, if one follows. */
const ESCAPES =
  /\\([0abt\tnvfre "/\\N_LP\r\n]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})?/g;
/** §7.3.3: what would have ended a plain scalar. */
const PLAIN_STOP = /:[ \t\r\n]|[ \t\r\n]#/;

/** Adds scalars as strings. `parent` is the indentation of the enclosing block collection, or -1. */
export class ScalarReader extends TokenReader {
  /** §7.3 */
  protected flowScalar(node: number, style: Style, parent: number): number {
    const start = this.nodes.starts[node];
    const written = this.token(node);
    let isEncoded = written.includes('\n');
    if (isEncoded) this.#checkContinuations(written, start, parent);
    if (style === Style.Plain) {
      if (PLAIN_STOP.test(written)) giveUp();
    } else if (style === Style.SingleQuoted) isEncoded ||= written.slice(1, -1).includes("'");
    else if (written.includes('\\')) {
      for (const [, escape] of written.matchAll(ESCAPES)) if (escape === undefined) giveUp();
      isEncoded = true;
    }
    if (style !== Style.Plain && !/^(["'])[^]*\1$/.test(written)) giveUp();
    return this.builder.add(
      Kind.String | style | (isEncoded ? Flag.Encoded : 0),
      start,
      this.at,
      0,
    );
  }

  /** §8.1. Its node tells no indentation, and ends before the line breaks that belong to the value. */
  protected blockScalar(node: number, parent: number): number {
    const { text, builder } = this;
    const start = this.nodes.starts[node];
    this.moveTo(start);
    BLOCK_HEADER.lastIndex = start;
    const [header, before, after] = BLOCK_HEADER.exec(text) ?? giveUp();
    const explicit = Number(before ?? after ?? 0);
    const keeps = header.includes('+');
    this.at = start + header.length;
    const headerEnd = this.#nextLine(start);
    this.moveTo(headerEnd);
    if (explicit > 0 && parent < 0) giveUp();

    let indent = explicit > 0 ? parent + explicit : -1;
    let contentEnd = -1;
    let widestBlank = 0;
    let line = headerEnd;
    for (; line < text.length; line = this.#nextLine(line)) {
      const spaces = this.indentOf(line);
      if (this.#isLineEnd(line + spaces)) widestBlank = Math.max(widestBlank, spaces);
      else if (line >= this.nodes.ends[node] && (indent < 0 || spaces < indent)) {
        // §8.1.1.2: the empty lines after it may hold only spaces.
        if (text[line + spaces] === '\t') giveUp();
        break;
      } else {
        if (indent < 0) indent = spaces;
        if (spaces < indent || indent <= parent || this.#isMarker(line)) giveUp();
        if (contentEnd < 0 && explicit === 0 && widestBlank > indent) giveUp();
        widestBlank = 0;
        contentEnd = this.#nextLine(line);
      }
    }

    const info = Kind.String | (header.startsWith('|') ? Style.Literal : Style.Folded);
    if (contentEnd < 0) {
      if (widestBlank > 0) giveUp();
      const breaks = keeps ? text.slice(headerEnd, line).replaceAll('\r', '') : '';
      // As in `parse`, a scalar without content takes in the first empty line after it.
      this.at = this.lineStart = keeps ? line : Math.min(line, this.#nextLine(headerEnd));
      return builder.addDecoded(info, start, this.at, breaks);
    }
    // Readers disagree on whether spaces alone at the end are content.
    if (widestBlank > indent || (keeps && line > contentEnd && text[line - 1] !== '\n')) giveUp();
    this.at = this.lineStart = keeps ? line : contentEnd;
    return builder.add(info | Flag.Encoded, start, this.at, indent);
  }

  /** The characters of a scalar that has been added. */
  protected textOf(added: number): string {
    return new SyntaxTree(this.builder).scalarText(added);
  }

  /** A further line of a flow scalar is empty, or indented more than the parent. */
  #checkContinuations(written: string, start: number, parent: number): void {
    for (let at = written.indexOf('\n'); at >= 0; at = written.indexOf('\n', at + 1)) {
      const line = (this.lineStart = start + at + 1);
      const spaces = this.indentOf(line);
      if (!this.#isLineEnd(line + spaces) && (spaces <= parent || this.#isMarker(line))) giveUp();
    }
  }

  #nextLine(from: number): number {
    return this.text.indexOf('\n', from) + 1 || this.text.length;
  }

  #isLineEnd(at: number): boolean {
    return at === this.text.length || this.text[at] === '\n' || this.text[at] === '\r';
  }

  #isMarker(lineStart: number): boolean {
    DOCUMENT_MARKER.lastIndex = lineStart;
    return DOCUMENT_MARKER.test(this.text);
  }
}
