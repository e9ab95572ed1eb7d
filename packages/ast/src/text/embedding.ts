import type { SourceText } from './source-text.js';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * A document that stands inside another text, its host, in one piece or in several with gaps between
 * them, such as the lines of a comment without their marks.
 */
export class Embedding {
  /** The pieces joined. */
  readonly text: string;
  /** Where each piece starts in `text`. */
  readonly #starts: number[] = [];

  /** @param pieces At least one, in order, by their offsets in the host. */
  constructor(
    readonly host: SourceText,
    readonly pieces: readonly Span[],
  ) {
    this.text = pieces.map(({ start, end }) => host.text.slice(start, end)).join('');
    let length = 0;
    for (const { start, end } of pieces) {
      this.#starts.push(length);
      length += end - start;
    }
  }

  /** The host's offset for an offset of the document. Between two pieces, it is the later one's start. */
  afterGap(offset: number): number {
    return this.#inPiece(this.#pieceAt(offset), offset);
  }

  /** The host's offset for an offset of the document. Between two pieces, it is the earlier one's end. */
  beforeGap(offset: number): number {
    return this.#inPiece(this.#pieceAt(offset - 1), offset);
  }

  /** The shortest span of the host that holds a span of the document. An empty one stays on its line. */
  inHost(start: number, end: number): Span {
    if (start < end) return { start: this.afterGap(start), end: this.beforeGap(end) };
    const at = this.startsLine(start) ? this.afterGap(start) : this.beforeGap(start);
    return { start: at, end: at };
  }

  /** The document's offset for an offset of the host. A gap counts as the start of the next piece. */
  inDocument(hostOffset: number): number {
    const { pieces } = this;
    const index = lastIndexWhere(pieces.length, (at) => pieces[at].start <= hostOffset);
    const { start, end } = pieces[index];
    return this.#starts[index] + Math.max(0, Math.min(hostOffset, end) - start);
  }

  /** Whether a line break comes right before an offset of the document. */
  startsLine(offset: number): boolean {
    const before = this.text[offset - 1];
    return before === '\n' || (before === '\r' && this.text[offset] !== '\n');
  }

  #pieceAt(offset: number): number {
    const starts = this.#starts;
    return lastIndexWhere(starts.length, (at) => starts[at] <= offset);
  }

  #inPiece(index: number, offset: number): number {
    return this.pieces[index].start + offset - this.#starts[index];
  }
}

/** The last index of the leading run that passes a test, or else 0. */
function lastIndexWhere(length: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, length - 1];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
