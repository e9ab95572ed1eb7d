import { Char } from '@specdom/ast/internal';

/** The byte for U+FEFF, and the one for every other character beyond ASCII. */
export const BYTE_ORDER_MARK = 255;
const OTHER = 128;

/** How many line feeds follow the text, so that a scanner may look ahead without testing for the end. */
const PADDING = 8;

/** The encoder's bytes are of no use after a character beyond ASCII, so it is given short pieces. */
const PIECE = 4096;

const FIRST_OTHER = /[\x80-\uffff]/;
const LAST_OTHER = /[\x80-\uffff][^\x80-\uffff]*$/;

// Some test environments, such as jsdom, have no TextEncoder.
const encoder = typeof TextEncoder === 'function' ? new TextEncoder() : undefined;

/**
 * One byte for each UTF-16 unit of a text: its code if it is ASCII, and otherwise a byte above 127.
 * The scanner reads these, because V8 is slow to compile code with many calls of `charCodeAt`.
 */
export function charCodesOf(text: string): Uint8Array {
  const codes = new Uint8Array(text.length + PADDING);
  for (let start = 0; start < text.length;)
    start += addPiece(text.slice(start, start + PIECE), codes.subarray(start));
  return codes.fill(Char.LineFeed, text.length);
}

/** Writes the codes of a text, at least up to its last character beyond ASCII. Gives their number. */
function addPiece(piece: string, codes: Uint8Array): number {
  if (encoder === undefined) return copyCodes(piece, codes, 0, piece.length);
  const { read, written } = encoder.encodeInto(piece, codes);
  if (read === piece.length && written === read) return read;
  return copyCodes(piece, codes, piece.search(FIRST_OTHER), piece.search(LAST_OTHER) + 1);
}

function copyCodes(piece: string, codes: Uint8Array, start: number, end: number): number {
  for (let at = start; at < end; at++) {
    const code: Char = piece.charCodeAt(at);
    codes[at] = code === Char.ByteOrderMark ? BYTE_ORDER_MARK : Math.min(code, OTHER);
  }
  return end;
}
