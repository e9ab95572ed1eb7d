// Node's `fetch` and Axios accept a compressed body that ends early as if it were complete.
// Truncated YAML is often still valid, so bodies are decompressed here instead, strictly.
import { pipeline } from 'node:stream';
import zlib from 'node:zlib';

export const isKnownCoding = (coding: string): boolean =>
  /^(?:(?:x-)?gzip|deflate|br)$/i.test(coding.trim());

function decoderFor(coding: string, firstByte: number) {
  if (/gzip/i.test(coding)) return zlib.createGunzip();
  if (/br/i.test(coding)) return zlib.createBrotliDecompress();
  // RFC 9110 §8.4.1.2: some servers leave out the zlib wrapper.
  return (firstByte & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw();
}

async function* decode(body: ReadableStream<Uint8Array>, coding: string) {
  const reader = body.getReader();
  const { value: first } = await reader.read();
  if (first === undefined) return;
  async function* chunks() {
    for (let chunk = first; chunk; chunk = (await reader.read()).value) yield chunk;
  }
  // A failure is thrown to the reader of the last stream.
  yield* pipeline(chunks(), decoderFor(coding, first[0]), () => {}) as AsyncIterable<Uint8Array>;
}

/**
 * Takes a response whose body is still compressed with `coding`, and gives one whose body is
 * decoded.
 */
export function decompressed(response: Response, coding: string): Response {
  const { body, status, statusText, url } = response;
  if (body === null || !isKnownCoding(coding) || status > 599) return response;
  const headers = new Headers(response.headers);
  headers.set('content-encoding', coding);
  const decoded = decode(body, coding) as unknown as BodyInit;
  const result = new Response(decoded, { status, statusText, headers });
  return Object.defineProperty(result, 'url', { value: url });
}
