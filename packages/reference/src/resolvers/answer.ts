// From a server's answer to a document's bytes.
import { sizeLimitError } from '@specdom/ast/internal';
import { messageOf, ResolverError } from '../errors.js';
import { toLocation } from '../uri.js';

export const fetchFailure = (url: URL, reason: string, cause?: unknown): ResolverError =>
  new ResolverError(`Cannot fetch ${toLocation(url.href)}: ${reason}`, { code: 'http', cause });

/** `fetch` says only "fetch failed", and keeps the reason in its cause. */
export function reasonOf(error: unknown): string {
  const { cause, errors } = (error ?? {}) as { cause?: unknown; errors?: unknown[] };
  const inner = cause ?? errors?.[0];
  return (inner !== undefined && inner !== error && reasonOf(inner)) || messageOf(error);
}

async function readBody(response: Response, url: URL, maxSize: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = response.body?.getReader();
  const next = () =>
    reader?.read().catch((cause: unknown) => {
      const coding = response.headers.get('content-encoding');
      const fault = coding ? `${coding} body was cut off or damaged` : 'body was cut off';
      throw fetchFailure(url, `the ${fault} after ${size} bytes`, cause);
    });
  if (Number(response.headers.get('content-length')) > maxSize)
    throw sizeLimitError(toLocation(url.href), maxSize);
  for (let part = await next(); part?.value; part = await next()) {
    if ((size += part.value.length) > maxSize) throw sizeLimitError(toLocation(url.href), maxSize);
    chunks.push(part.value);
  }
  const body = new Uint8Array(size);
  chunks.reduce((offset, chunk) => (body.set(chunk, offset), offset + chunk.length), 0);
  return body;
}

function decodedAs(charset: string, body: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(charset, { fatal: true });
    // Unless it streams, some versions of Node read Windows-1252 as ISO 8859-1, and lose the euro sign.
    return decoder.decode(body, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function encodingNamed(charset: string): string | undefined {
  try {
    return new TextDecoder(charset).encoding;
  } catch {
    return undefined;
  }
}

/** A byte-order mark, or the zero byte that UTF-16 and UTF-32 have in an ASCII character. */
const showsItsEncoding = ([a, b, c]: Uint8Array) =>
  a === 0 || b === 0 || (a >= 0xfe && b >= 0xfe) || (a === 0xef && b === 0xbb && c === 0xbf);

const BINARY_TYPE = /^\s*(?:image|audio|video|font)\/|\/(?:octet-stream|pdf|g?zip)\b/i;

/** Text in a declared charset that the parsers would not detect, as UTF-8. Any other body as it is. */
function inUnicode(body: Uint8Array, type: string, url: URL): Uint8Array {
  const charset = /;\s*charset\s*=\s*"?([^\s";]+)/i.exec(type)?.[1];
  if (!charset || /^utf-?(?:8|16|32)$/i.test(charset)) return body;
  if (showsItsEncoding(body) || BINARY_TYPE.test(type)) return body;
  const encoding = encodingNamed(charset);
  // Servers declare ISO 8859-1 or ASCII by default, and real text in those is hardly ever valid UTF-8.
  const isDoubtful = encoding === undefined || encoding === 'windows-1252';
  if (isDoubtful && decodedAs('utf-8', body) !== undefined) return body;
  const text = encoding && decodedAs(encoding, body);
  if (text !== undefined) return new TextEncoder().encode(text);
  const fault = encoding ? 'the body is not valid in it' : 'that is not known here';
  throw fetchFailure(
    url,
    `the server declared the charset ${JSON.stringify(charset)}, and ${fault}`,
  );
}

const SNIFFED = 8192;
const PAGE_START =
  /^(?:\s|<!--(?:(?!-->)[^])*-->|<\?xml[^>]*>)*<(?:!doctype\s+html|html|head|body)[\s>]/i;
/** How JSON or YAML starts: with a bracket, a marker, an item or a key. */
const DATA_START = /^(?:[{[]|---|%YAML|-\s|(?:true|false)\s*$|(?:<<|[^<\s][^<]*?):(?:\s|$))/;

/**
 * Whether a body is an HTML page. Many servers label any text as HTML, so the media type alone does
 * not tell.
 */
function isPage(body: Uint8Array, type: string): boolean {
  // Without its zero bytes, ASCII in UTF-16 reads as in UTF-8.
  const read = (bytes: Uint8Array) => new TextDecoder().decode(bytes).replace(/[\0\uFFFD]/g, '');
  const start = read(body.subarray(0, SNIFFED));
  if (PAGE_START.test(start)) return true;
  if (!/^\s*(?:text\/html|application\/xhtml\+xml)\s*(?:;|$)/i.test(type)) return false;
  const line = /^[ \t]*([^\s#].*)/m.exec(start)?.[1];
  if (line === undefined) return false;
  // A script's warning, such as "Error: no session<br>", would pass for YAML.
  const hasMarkup = !/^[{[]/.test(line) && /<\/?[a-z]+ ?\/?>\s*$/i.test(line);
  const endsAsPage = /\n<\/(?:html|body)>\s*$/i.test(read(body.subarray(-100)));
  return !DATA_START.test(line) || hasMarkup || endsAsPage;
}

/** @param asked The URL before any redirect. A sign-in page may well end in `.html`. */
export async function documentIn(
  response: Response,
  asked: URL,
  url: URL,
  maxSize: number,
): Promise<Uint8Array> {
  const type = response.headers.get('content-type') ?? '';
  const body = inUnicode(await readBody(response, url, maxSize), type, url);
  if (!/\.x?html?$/i.test(asked.pathname) && isPage(body, type))
    throw fetchFailure(url, 'the server sent an HTML page, not JSON or YAML');
  return body;
}
