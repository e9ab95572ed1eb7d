import { Char } from '@specdom/ast/internal';

/** The byte for U+FEFF, and the one for every other character beyond ASCII. */
export const BYTE_ORDER_MARK = 255;
const OTHER = 128;

/** How many line feeds follow the text, so that a scanner may look ahead without testing for the end. */
const PADDING = 8;

/** One character beyond ASCII sends its whole piece through the slow loop, so pieces are short. */
const PIECE = 4096;

// Some test environments, such as jsdom, have no TextEncoder.
const encoder = typeof TextEncoder === 'function' ? new TextEncoder() : undefined;

/**
 * One byte for each UTF-16 unit of a text: its code if it is ASCII, and otherwise a byte above 127.
 * Scanners read these in place of `charCodeAt`, which V8 takes several times as long to compile.
 */
export function charCodesOf(text: string): Uint8Array {
  const codes = new Uint8Array(text.length + PADDING);
  for (let start = 0; start < text.length; start += PIECE) {
    const piece = text.slice(start, start + PIECE);
    const done = encoder?.encodeInto(piece, codes.subarray(start));
    if (done?.read !== piece.length || done.written !== piece.length)
      copyCodes(piece, codes, start);
  }
  return codes.fill(Char.LineFeed, text.length);
}

function copyCodes(piece: string, codes: Uint8Array, start: number): void {
  for (let at = 0; at < piece.length; at++) {
    const code: Char = piece.charCodeAt(at);
    codes[start + at] = code === Char.ByteOrderMark ? BYTE_ORDER_MARK : Math.min(code, OTHER);
  }
}
