import { Char, Flag, Kind, plainKind, Style } from '@specdom/ast/internal';
import { BYTE_ORDER_MARK } from './char-codes.js';
import { Cursor, giveUp, isBlankOrEnd, isControl } from './cursor.js';

/** §5.7 */
const ESCAPE =
  /\\(?:[0abt\tnvfre "/\\N_LP\r\n]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})/y;
/** §8.1.1 */
const BLOCK_HEADER = /[|>](?:[1-9][-+]?|[-+][1-9]?)?/y;
// eslint-disable-next-line no-control-regex -- a name ends before one
const ANCHOR_NAME = /[^\0-\x1f\s,[\]{}:]+/y;

export const isFlowIndicator = (char: Char): boolean =>
  char === Char.Comma ||
  char === Char.OpenBracket ||
  char === Char.CloseBracket ||
  char === Char.OpenBrace ||
  char === Char.CloseBrace;

/** When a character may start a plain scalar (§7.3.3 ns-plain-first). */
const enum Starts {
  Always = 1,
  /** For `-`, `?` and `:`, which need a character after them that is not blank. */
  InBlock = 2,
  /** The same inside brackets, where that character may not be a comma or a bracket either. */
  InFlow = 4,
}

/** By character code: when it starts a plain scalar, and which starts it allows as the second character. */
const AS_FIRST = new Uint8Array(256).fill(Starts.Always, Char.Exclamation);
for (const indicator of `,[]{}#&*!|>'"%@\``) AS_FIRST[indicator.charCodeAt(0)] = 0;
for (const indicator of '-?:') AS_FIRST[indicator.charCodeAt(0)] = Starts.InBlock | Starts.InFlow;
AS_FIRST[BYTE_ORDER_MARK] = 0;
const AS_SECOND = AS_FIRST.map((_, char) =>
  isBlankOrEnd(char)
    ? Starts.Always
    : Starts.Always | Starts.InBlock | (isFlowIndicator(char) ? 0 : Starts.InFlow),
);

/** The scalars. `parent` is the indentation of the enclosing block collection, or -1. */
export class ScalarScanner extends Cursor {
  /** Of the last quoted scalar: its kind, style and flags. */
  protected quotedInfo = 0;
  /** Of the last quoted scalar. */
  protected isMultiline = false;

  protected startsPlain(at: number, inFlow: boolean): boolean {
    const here = Starts.Always | (inFlow ? Starts.InFlow : Starts.InBlock);
    return (AS_FIRST[this.codes[at]] & AS_SECOND[this.codes[at + 1]] & here) !== 0;
  }

  /** Where plain text in a block stops: at `: `, ` #` or the line break. */
  protected plainStop(from: number): number {
    const { codes } = this;
    for (let at = from; ; at++) {
      const char = codes[at];
      if (char > Char.Colon) continue;
      if (char === Char.Colon) {
        if (isBlankOrEnd(codes[at + 1])) return at;
      } else if (char === Char.LineFeed || char === Char.Return) return at;
      else if (char === Char.Hash && isBlankOrEnd(codes[at - 1])) return at;
      else if (char < Char.Space && char !== Char.Tab) giveUp();
    }
  }

  protected trimEnd(stop: number): number {
    let end = stop;
    while (isBlankOrEnd(this.codes[end - 1])) end--;
    return end;
  }

  /** A plain scalar in a block, whose first line stops at `firstStop`. It ends on the next line's content. */
  protected plain(start: number, firstStop: number, parent: number): void {
    const { comments } = this.builder;
    let isFolded = false;
    let end: number;
    for (let stop = firstStop; ; stop = this.plainStop(this.at)) {
      end = this.trimEnd(stop);
      const commentCount = comments.length;
      this.nextBlockLine(this.codes[stop] === Char.LineFeed ? stop : this.restOfLine(stop), false);
      if (this.indent <= parent || comments.length !== commentCount) break;
      isFolded = true;
    }
    const info = isFolded
      ? Kind.String | Flag.Encoded
      : plainKind(this.text, start, end, this.schema);
    this.builder.add(info, start, (this.end = end), 0);
  }

  /** The end of the quoted scalar at `start` (§7.3.1, §7.3.2). It adds no node. */
  protected quoted(start: number, parent: number): number {
    const { text, codes, length } = this;
    const quote = codes[start];
    let info = Kind.String | (quote === Char.DoubleQuote ? Style.DoubleQuoted : Style.SingleQuoted);
    this.isMultiline = false;
    for (let at = start + 1; at < length; at++) {
      const char = codes[at];
      if (char > Char.Backslash) continue;
      if (char === quote) {
        if (quote === Char.DoubleQuote || this.codes[at + 1] !== quote) {
          this.quotedInfo = info;
          return at + 1;
        }
        at++;
        info |= Flag.Encoded;
      } else if (char === Char.LineFeed) {
        this.continuation(at + 1, parent);
        this.isMultiline = true;
        info |= Flag.Encoded;
      } else if (char === Char.Backslash && quote === Char.DoubleQuote) {
        ESCAPE.lastIndex = at;
        if (!ESCAPE.test(text)) break;
        if (this.codes[at + 1] !== Char.LineFeed) at++;
        info |= Flag.Encoded;
      } else if (isControl(char)) break;
    }
    return giveUp();
  }

  /** A further line of a flow node is empty, or indented more than the parent. */
  protected continuation(lineStart: number, parent: number): void {
    const at = this.skipSpaces(lineStart);
    const char = this.codes[at];
    if (char === Char.LineFeed || char === Char.Return) return;
    if (at - lineStart <= parent || (at === lineStart && this.isMarker(at))) giveUp();
  }

  /** §8.1. It ends on the next line's content. */
  protected blockScalar(start: number, parent: number): void {
    BLOCK_HEADER.lastIndex = start;
    const header = BLOCK_HEADER.exec(this.text)![0];
    if (parent < 0) giveUp();
    let indent = parent + Number(header.replace(/\D/g, ''));
    // Without a digit in the header, the first line of content tells the indentation.
    if (indent === parent) indent = -1;
    let contentEnd = -1;
    let widestBlank = 0;

    let line = this.restOfLine(start + header.length) + 1;
    while (line < this.length) {
      const at = this.skipSpaces(line);
      const char = this.codes[at];
      const isBlank = char === Char.LineFeed || char === Char.Return;
      if (isBlank) {
        widestBlank = Math.max(widestBlank, at - line);
      } else {
        if (indent < 0) indent = Math.max(at - line, parent + 1);
        if (at - line < indent) break;
        if (contentEnd < 0 && widestBlank > indent) giveUp();
        widestBlank = 0;
      }
      line = this.lineEnd(at) + 1;
      if (!isBlank) contentEnd = line;
    }
    // Without content, or with white space of its own at the end, the rules are subtle.
    if (contentEnd < 0 || widestBlank > indent) giveUp();
    const keeps = header.includes('+');
    if (keeps && line > this.length && line !== contentEnd) giveUp();

    const style = this.codes[start] === Char.Pipe ? Style.Literal : Style.Folded;
    this.end = Math.min(keeps ? line : contentEnd, this.length);
    this.builder.add(Kind.String | style | Flag.Encoded, start, this.end, indent);
    this.nextBlockLine(line - 1, false);
  }

  /** Reads the anchor or alias at `start`, and gives its end. */
  protected anchorOrAlias(start: number): number {
    ANCHOR_NAME.lastIndex = start + 1;
    const name = ANCHOR_NAME.exec(this.text)?.[0] ?? giveUp();
    const end = start + 1 + name.length;
    if (this.codes[start] === Char.Asterisk) this.builder.alias(name, start, (this.end = end));
    else if (isBlankOrEnd(this.codes[end])) this.builder.anchor(name, start, end);
    else giveUp();
    return end;
  }
}
