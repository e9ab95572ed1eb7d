import type { YamlSchemaName } from '@specdom/ast';
import { Char, type TreeBuilder } from '@specdom/ast/internal';
import { charCodesOf } from './char-codes.js';

/** Thrown where our scanner is not sure of the text. Recovery then takes over. */
export class Unsure extends Error {}

/** Made once: an error's stack trace costs more than scanning a small file. */
const UNSURE = new Unsure();

export function giveUp(): never {
  throw UNSURE;
}

export const isBlankOrEnd = (char: Char): boolean =>
  char === Char.Space || char === Char.LineFeed || char === Char.Return || char === Char.Tab;

/** §5.1 allows these nowhere. Each loop that passes over any text gives up at one. */
export const isControl = (char: Char): boolean => char < Char.Space && !isBlankOrEnd(char);

/** The indentation that stands for the end of the text. */
export const END = -2;

/** A place in the text, and how to get from one line's content to the next. */
export class Cursor {
  /** The offset of the next character to read. */
  at = 0;
  /** After `nextLine`: the column of `at`, or `END`. */
  indent = 0;
  lineStart = 0;
  /** The end of the last node. */
  end = 0;
  readonly length: number;
  /** One byte for each character, and some line feeds after the text's end: see `charCodesOf`. */
  readonly codes: Readonly<Record<number, Char>>;

  /** @param text Each of its lines ends in LF or CRLF, but for the last. */
  constructor(
    readonly text: string,
    readonly builder: TreeBuilder,
    readonly schema: YamlSchemaName,
  ) {
    this.length = text.length;
    this.codes = charCodesOf(text);
  }

  lineEnd(from: number): number {
    const { codes } = this;
    for (let at = from; ; at++) {
      const char = codes[at];
      if (char >= Char.Space) continue;
      if (char === Char.LineFeed) return at;
      if (isControl(char)) giveUp();
    }
  }

  skipBlanks(from: number): number {
    const { codes } = this;
    let at = from;
    while (codes[at] === Char.Space || codes[at] === Char.Tab) at++;
    return at;
  }

  skipSpaces(from: number): number {
    const { codes } = this;
    let at = from;
    while (codes[at] === Char.Space) at++;
    return at;
  }

  /** Records the comment at `start`, and gives the offset of its line's LF. */
  comment(start: number): number {
    const end = this.lineEnd(start);
    this.builder.comments.push(start, this.codes[end - 1] === Char.Return ? end - 1 : end);
    return end;
  }

  /** The rest of the line must be blank or a comment. Gives the offset of its LF. */
  restOfLine(from: number): number {
    const at = this.skipBlanks(from);
    const char = this.codes[at];
    if (char === Char.LineFeed) return at;
    if (char === Char.Return) return at + 1;
    return char === Char.Hash && isBlankOrEnd(this.codes[at - 1]) ? this.comment(at) : giveUp();
  }

  /** Moves from the LF at `lineFeed` to the next content, past blank lines and comments. */
  nextLine(lineFeed: number): void {
    for (let start = lineFeed + 1; start < this.length;) {
      const at = this.skipSpaces(start);
      const char = this.codes[at];
      if (char > Char.Hash || char === Char.DoubleQuote || char === Char.Exclamation) {
        if (at === start && this.isMarker(at)) return this.endOfDocument(at);
        this.lineStart = start;
        this.indent = at - start;
        this.at = at;
        return;
      }
      // A tab may not indent.
      if (char === Char.Tab) giveUp();
      start = (char === Char.Hash ? this.comment(at) : this.restOfLine(at)) + 1;
    }
    this.endOfDocument(this.length);
  }

  /** `nextLine` outside brackets. The second argument says that the line before has left its value to this one. */
  protected nextBlockLine(lineFeed: number, _isAwaited: boolean): void {
    this.nextLine(lineFeed);
  }

  /** §9.1.2: `---` or `...` at the start of a line. */
  isMarker(at: number): boolean {
    const { text } = this;
    return (
      (text.startsWith('---', at) || text.startsWith('...', at)) && isBlankOrEnd(this.codes[at + 3])
    );
  }

  private endOfDocument(at: number): void {
    this.at = at;
    this.indent = END;
  }
}
