import bodyParser from 'body-parser';
import cookieParser from 'cookie-parser';
import multer from 'multer';
import type { ServerResponse } from 'node:http';
import { essenceOf, type Handler, hasBody, isJson, type Next, type Request } from '../http.js';
import { RequestError } from '../problem.js';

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

const MEGABYTE = 1024 * 1024;

function refusal(cause: unknown): RequestError {
  const {
    status,
    code,
    message,
    field = '',
  } = cause as { status?: number; code?: string; message: string; field?: string };
  const isTooLarge = status === 413 || /^LIMIT_(?!UNEXPECTED)/.test(code ?? '');
  return new RequestError(
    isTooLarge ? 413 : status === 415 ? 415 : 400,
    `The body cannot be read: ${message}`,
    { in: 'body', field: field && `/${field}` },
    isTooLarge ? { Connection: 'close' } : {},
  );
}

/** Reads the cookies and the body, unless an earlier middleware has. With options, there is always a `request.cookies`. */
export function bodyReader(options?: ParseRequestOptions) {
  const { cookie, json, text, urlencoded, raw, multipart } = options ?? {};
  const always = { type: () => true, limit: MEGABYTE };
  const parseCookies = cookieParser(cookie?.secret, cookie as object) as Handler;
  // Each new property of a request is slow, and that parser adds three.
  const cookies = (request: Request, response: ServerResponse, next: Next) => {
    if (request.headers.cookie !== undefined || cookie?.secret)
      return parseCookies(request, response, next);
    if (options) request.cookies ??= {};
    next();
  };
  const parsers = {
    json: bodyParser.json({ ...always, strict: false, ...json }),
    text: bodyParser.text({ ...always, ...text }),
    form: bodyParser.urlencoded({ ...always, extended: true, ...urlencoded }),
    raw: bodyParser.raw({ ...always, limit: 5 * MEGABYTE, ...raw }),
    multipart: multer({
      ...multipart,
      limits: { fileSize: 5 * MEGABYTE, files: 10, parts: 200, ...multipart?.limits },
    }).any() as Handler,
  };
  const parserFor = (type: string) =>
    isJson(type)
      ? 'json'
      : type === 'application/x-www-form-urlencoded'
        ? 'form'
        : type === 'multipart/form-data'
          ? 'multipart'
          : /^text\/|[/+]xml$/.test(type)
            ? 'text'
            : 'raw';

  return (request: Request, response: ServerResponse, next: Next): void =>
    cookies(request, response, () => {
      if (!hasBody(request) || request.readableEnded) return next();
      parsers[parserFor(essenceOf(request.headers['content-type']))](
        request,
        response,
        (error: unknown) => next(error && refusal(error)),
      );
    });
}
