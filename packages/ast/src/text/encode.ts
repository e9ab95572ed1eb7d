import type { Encoding } from './source-text.js';

/** The reverse of `decode`. A byte-order mark is a character of the text, and so comes back too. */
export function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  const isLittleEndian = encoding.endsWith('le');
  const view = new DataView(new ArrayBuffer(text.length * 4));
  let size = 0;
  if (encoding.startsWith('utf-16')) {
    for (; size < text.length * 2; size += 2)
      view.setUint16(size, text.charCodeAt(size / 2), isLittleEndian);
  } else {
    for (const character of text) {
      view.setUint32(size, character.codePointAt(0)!, isLittleEndian);
      size += 4;
    }
  }
  return new Uint8Array(view.buffer, 0, size);
}
