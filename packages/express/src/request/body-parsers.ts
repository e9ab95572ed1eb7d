import type { NestingOptions } from '@specdom/values/internal';
import bodyParser from 'body-parser';
import cookieParser from 'cookie-parser';
import multer from 'multer';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { essenceOf, type Handler, hasBody, isJson, type Request, type Upload } from '../http.js';
import { parseMediaType } from '../media-types.js';
import { MultipartListener, partsOfUrlencoded, type TextPart } from './form-parts.js';
import type { JsonOptions } from './json-body.js';
import { type Feed, refusingLateFiles } from './multipart-feed.js';
import { isPlain, readPlainText } from './plain-text.js';
import { unreadableBody } from './refusal.js';

type Settings = Readonly<Record<string, unknown>>;

/** Each goes to its library: `cookie-parser`, `body-parser` or `multer`. */
export interface ParseRequestOptions {
  readonly cookie?: Settings & { readonly secret?: string | string[] };
  readonly json?: Settings;
  readonly text?: Settings;
  readonly urlencoded?: Settings;
  readonly raw?: Settings;
  readonly multipart?: Settings & { readonly limits?: Settings };
}

/** What has been read of a body, beside `request.body` and `request.files`. */
export interface Received {
  /** It is still to be parsed. */
  readonly json?: { readonly text: string; readonly options: JsonOptions };
  /** Without these, a form's parts are to be found in `request.body`. */
  readonly parts?: readonly TextPart[];
  readonly nesting?: NestingOptions;
}

type Done = (error?: unknown, received?: Received) => void;
type Read = (request: Request, response: ServerResponse, done: Done) => void;
type Verify = (request: IncomingMessage, response: unknown, bytes: Buffer, charset: string) => void;

const MEGABYTE = 1024 * 1024;
const ALWAYS = { type: () => true, limit: MEGABYTE };

function jsonReader(options: Settings = {}): Read {
  const readText = bodyParser.text({ ...ALWAYS, ...options });
  const received = (text: unknown) =>
    typeof text === 'string' ? { json: { text, options: options as JsonOptions } } : undefined;
  // Any other option is about the reading, and so for body-parser.
  const hasDefaults = Object.keys(options).every((name) => name === 'strict' || name === 'reviver');
  return (request, response, done) => {
    const charset = parseMediaType(request.headers['content-type']!).parameters.get('charset');
    // RFC 7159 §8.1
    if (charset && !charset.startsWith('utf-'))
      return done({ status: 415, message: `unsupported charset "${charset.toUpperCase()}"` });
    if (hasDefaults && (charset ?? 'utf-8') === 'utf-8' && isPlain(request, ALWAYS.limit))
      return readPlainText(request, (error, text) => done(error, received(text)));
    readText(request, response, (error) => {
      const read = received(request.body);
      if (read) request.body = undefined;
      done(error, read);
    });
  };
}

function urlencodedReader(options: Settings = {}): Read {
  const { extended = true, depth, charsetSentinel, verify } = options;
  const nesting = { nests: extended ? 'all' : 'none', deepest: depth } as NestingOptions;
  const texts = new WeakMap<IncomingMessage, string>();
  const keepText: Verify = (request, response, bytes, charset) => {
    if (verify) (verify as Verify)(request, response, bytes, charset);
    // Other charsets are left to body-parser, whose flat result keeps the names but not their order.
    if (charset === 'utf-8' && !charsetSentinel)
      texts.set(request, new TextDecoder().decode(bytes));
  };
  const read = bodyParser.urlencoded({ ...ALWAYS, ...options, extended: false, verify: keepText });
  return (request, response, done) =>
    read(request, response, (error) => {
      const text = error ? undefined : texts.get(request);
      done(error, { nesting, parts: text === undefined ? undefined : partsOfUrlencoded(text) });
    });
}

function multipartReader(options: ParseRequestOptions['multipart'] = {}): Read {
  const listeners = new WeakMap<IncomingMessage, MultipartListener>();
  const feed = refusingLateFiles(options.streamHandler as Feed | undefined);
  const streamHandler: Feed = (request, parser) => {
    listeners.get(request)!.listenTo(parser);
    feed(request, parser);
  };
  const read = multer({
    // RFC 7578 §5.1
    defParamCharset: 'utf8',
    ...options,
    limits: { fileSize: 5 * MEGABYTE, files: 10, parts: 200, ...options.limits },
    streamHandler,
  } as multer.Options).any() as Handler;
  return (request, response, done) => {
    const listener = new MultipartListener();
    listeners.set(request, listener);
    read(request, response, (error) => {
      const { parts, unnamedFiles, oversizedField: field } = listener;
      if (error) return done(error);
      if (field !== undefined) return done({ status: 413, message: 'File too large', field });
      (request.files as Upload[] | undefined)?.push(...unnamedFiles);
      done(undefined, { parts });
    });
  };
}

function kindOf(type: string) {
  if (isJson(type)) return 'json';
  if (type.endsWith('urlencoded')) return 'form';
  if (type === 'multipart/form-data') return 'multipart';
  return /^text\/|[/+]xml$/.test(type) ? 'text' : 'raw';
}

/** Reads the cookies and the body, unless an earlier middleware has. */
export class BodyReader {
  readonly #readers: Readonly<Record<ReturnType<typeof kindOf>, Read>>;
  readonly #parseCookies: Handler;

  /** With options, there is always a `request.cookies`. */
  constructor(private readonly options?: ParseRequestOptions) {
    const { cookie, json, text, urlencoded, raw, multipart } = options ?? {};
    this.#parseCookies = cookieParser(cookie?.secret, cookie as object) as Handler;
    this.#readers = {
      json: jsonReader(json),
      text: bodyParser.text({ ...ALWAYS, ...text }),
      form: urlencodedReader(urlencoded),
      raw: bodyParser.raw({ ...ALWAYS, limit: 5 * MEGABYTE, ...raw }),
      multipart: multipartReader(multipart),
    };
  }

  readCookies(request: Request, response: ServerResponse): void {
    // cookie-parser is skipped where possible, because it adds three properties to the request, and
    // each is slow. It runs synchronously.
    if (request.headers.cookie !== undefined || this.options?.cookie?.secret)
      this.#parseCookies(request, response, () => undefined);
    else if (this.options) request.cookies ??= {};
  }

  readBody(request: Request, response: ServerResponse, done: Done): void {
    if (!hasBody(request) || request.readableEnded) return done();
    this.#readers[kindOf(essenceOf(request.headers['content-type']))](
      request,
      response,
      (error, received) => done(error && unreadableBody(error), received),
    );
  }
}
