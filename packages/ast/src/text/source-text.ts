import { Char } from './char.js';

/** 0-based, in UTF-16 units, as in the Language Server Protocol. */
export interface SourcePosition {
  readonly line: number;
  readonly character: number;
}

/** 0-based, in UTF-16 units, with an exclusive end. */
export interface SourceRange {
  readonly startLine: number;
  readonly startCharacter: number;
  readonly startOffset: number;
  readonly endLine: number;
  readonly endCharacter: number;
  readonly endOffset: number;
}

/** The encodings in which a document's bytes can be read. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** A document's text. A byte-order mark stays in it, so offsets index the text as it was given. */
export class SourceText {
  /** The offsets at which lines start. They are found only as far as they have been asked for. */
  readonly #lineStarts = [0];
  #searched = 0;
  #withLineFeeds: string | undefined;

  constructor(
    readonly text: string,
    readonly encoding: Encoding = 'utf-8',
    /** The path or URL that it was read from. */
    readonly uri?: string,
  ) {}

  /** The offset of the first character after a byte-order mark. */
  get contentStart(): number {
    return this.text.charCodeAt(0) === Char.ByteOrderMark ? 1 : 0;
  }

  get lineCount(): number {
    return this.#lines().length;
  }

  positionAt(offset: number): SourcePosition {
    const starts = this.#lines(offset);
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low, character: offset - starts[low] };
  }

  /** A position past the end of its line, or of the text, gives that end. */
  offsetAt({ line, character }: SourcePosition): number {
    if (line < 0) return 0;
    const starts = this.#lines(Infinity, line);
    if (line >= starts.length) return this.text.length;
    return starts[line] + Math.max(0, Math.min(character, this.lineText(line).length));
  }

  rangeOf(startOffset: number, endOffset: number): SourceRange {
    const start = this.positionAt(startOffset);
    const end = this.positionAt(endOffset);
    return {
      startLine: start.line,
      startCharacter: start.character,
      startOffset,
      endLine: end.line,
      endCharacter: end.character,
      endOffset,
    };
  }

  /** One line, without its line break. */
  lineText(line: number): string {
    const starts = this.#lines(Infinity, line);
    if (line < 0 || line >= starts.length) return '';
    if (line === starts.length - 1) return this.text.slice(starts[line]);
    const next = starts[line + 1];
    return this.text.slice(starts[line], next - (this.text.startsWith('\r\n', next - 2) ? 2 : 1));
  }

  /**
   * The offsets at which lines start, found at least as far as the line after `offset`, or the one
   * after `line`.
   */
  #lines(offset = Infinity, line = Infinity): readonly number[] {
    const starts = this.#lineStarts;
    const text = (this.#withLineFeeds ??= withoutLoneReturns(this.text));
    let from = this.#searched;
    while (from < text.length && from <= offset && starts.length <= line + 1) {
      const end = text.indexOf('\n', from);
      from = end < 0 ? text.length : end + 1;
      if (end >= 0) starts.push(from);
    }
    this.#searched = from;
    return starts;
  }
}

/** Turns each lone CR into LF. Offsets stay the same, and every line then ends in LF. */
export function withoutLoneReturns(text: string): string {
  return text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text;
}
