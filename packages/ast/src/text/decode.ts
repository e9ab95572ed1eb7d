import { ParserError } from '../errors.js';
import { type Encoding, SourceText } from './source-text.js';

/**
 * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
 * Throws a `ParserError` with the code `encoding` at the first bytes that are not valid.
 */
export function decode(bytes: Uint8Array): SourceText {
  const encoding = detectEncoding(bytes);
  const text = encoding.startsWith('utf-32')
    ? decodeUtf32(bytes, encoding)
    : decodeUtf8Or16(bytes, encoding);
  return new SourceText(text, encoding);
}

/** YAML 1.2.2 §5.2: a document starts with a byte-order mark or an ASCII character. */
function detectEncoding({ 0: a, 1: b, 2: c, 3: d }: Uint8Array): Encoding {
  if (a === 0 && b === 0 && (c === 0 || (c === 0xfe && d === 0xff))) return 'utf-32be';
  if (c === 0 && d === 0 && (b === 0 || (a === 0xff && b === 0xfe))) return 'utf-32le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== undefined)) return 'utf-16be';
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  return 'utf-8';
}

const strictDecoder = (encoding: Encoding) =>
  new TextDecoder(encoding, { fatal: true, ignoreBOM: true });

interface NodeBuffers {
  isAscii(bytes: Uint8Array): boolean;
  isUtf8(bytes: Uint8Array): boolean;
  transcode?: (
    bytes: Uint8Array,
    from: 'utf8',
    to: 'utf16le',
  ) => { toString(encoding: 'utf16le'): string };
}

const LARGE = 1 << 20;

/** Beyond ASCII, Node's transcoder is several times quicker than its TextDecoder. */
function transcoded(bytes: Uint8Array): string | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): NodeBuffers } };
  const buffers = bytes.length > LARGE ? process?.getBuiltinModule?.('node:buffer') : undefined;
  return buffers?.transcode && !buffers.isAscii(bytes) && buffers.isUtf8(bytes)
    ? buffers.transcode(bytes, 'utf8', 'utf16le').toString('utf16le')
    : undefined;
}

function decodeUtf8Or16(bytes: Uint8Array, encoding: Encoding): string {
  try {
    return (
      (encoding === 'utf-8' ? transcoded(bytes) : undefined) ??
      strictDecoder(encoding).decode(bytes)
    );
  } catch (cause) {
    const valid = longestValidText(bytes, encoding);
    const offset = encoding === 'utf-8' ? new TextEncoder().encode(valid).length : valid.length * 2;
    throw encodingError(bytes, encoding, valid, offset, cause);
  }
}

/** `TextDecoder` does not say where it failed, so bisect. A stream may end inside a character. */
function longestValidText(bytes: Uint8Array, encoding: Encoding): string {
  let text = '';
  let low = 0;
  let high = bytes.length;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    try {
      text = strictDecoder(encoding).decode(bytes.subarray(0, middle), { stream: true });
      low = middle;
    } catch {
      high = middle - 1;
    }
  }
  return text;
}

function decodeUtf32(bytes: Uint8Array, encoding: Encoding): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const littleEndian = encoding === 'utf-32le';
  const chunks: string[] = [];
  const codes: number[] = [];
  const flush = () => {
    chunks.push(String.fromCodePoint(...codes.splice(0)));
    return chunks;
  };
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const code = offset + 4 <= bytes.length ? view.getUint32(offset, littleEndian) : Infinity;
    if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) {
      throw encodingError(bytes, encoding, flush().join(''), offset);
    }
    if (codes.push(code) === 4096) flush();
  }
  return flush().join('');
}

function encodingError(
  bytes: Uint8Array,
  encoding: Encoding,
  validText: string,
  byteOffset: number,
  cause?: unknown,
): ParserError {
  const byte = bytes[byteOffset].toString(16).toUpperCase().padStart(2, '0');
  const advice =
    encoding === 'utf-8'
      ? 'It may be in a legacy code page such as Windows-1252: save it as UTF-8'
      : 'It may be damaged or cut off';
  return new ParserError(
    `The document's encoding is not valid ${encoding.toUpperCase()}: ` +
      `byte 0x${byte} at offset ${byteOffset} starts no character. ${advice}`,
    {
      code: 'encoding',
      cause,
      position: new SourceText(validText).rangeOf(validText.length, validText.length),
    },
  );
}
