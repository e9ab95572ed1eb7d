// The headers and the body of a mock's response.
import { randomInt } from 'node:crypto';
import path from 'node:path';
import type { Header } from '@specdom/description';
import { RequestError } from '@specdom/express';
import {
  essenceOf,
  isJson,
  parseMediaType,
  valueAt,
  withoutWriteOnly,
} from '@specdom/express/internal';
import { holdsBigint, type Shape, toJsonText } from '@specdom/values/internal';
import { type Exchange, type Response, sendFile } from '../http.js';
import { bytesIn, presented, uploadIn } from './values.js';

export interface Facts {
  readonly location: string;
  readonly modified: Date;
  readonly isFile: boolean;
}

/**
 * Sets the declared headers that describe the resource, unless they already have a value or a
 * default.
 */
export function setResourceHeaders(
  { request, response }: Exchange,
  declared: readonly Header[],
  facts: Facts,
): void {
  for (const { name, schema } of declared) {
    const key = name.toLowerCase();
    const fallback = valueAt(schema.at('default'));
    const lacksFileName =
      key === 'content-disposition' && facts.isFile && fallback === 'attachment';
    if (response.hasHeader(key) || (fallback !== undefined && !lacksFileName)) continue;
    if (key === 'location') response.setHeader(name, facts.location);
    if (key === 'last-modified') response.setHeader(name, facts.modified.toUTCString());
    if (key === 'set-cookie')
      response.cookie('swagger', request.cookies?.swagger ?? `random${randomInt(2 ** 47)}`);
    if (key === 'content-disposition') {
      // Express also sets `Content-Type` from a file's name, so the earlier value is kept here.
      const type = response.getHeader('Content-Type');
      response.attachment(path.posix.basename(facts.location));
      if (type === undefined) response.removeHeader('Content-Type');
      else response.setHeader('Content-Type', type);
    }
  }
}

/**
 * Sets `Content-Type` to the first suitable media type of the response, unless an earlier
 * middleware has set one.
 */
function setType(
  response: Response,
  produces: readonly string[],
  suits: (essence: string) => boolean,
  fallback: string,
): void {
  const type = produces.find((one) => /^[^*]+\/[^*]+$/.test(one) && suits(essenceOf(one)));
  if (!response.hasHeader('Content-Type'))
    response.set('Content-Type', parseMediaType(type ?? fallback).text);
}

/** An object or a list goes as JSON, and any other type as text. */
export function sendValue(
  response: Response,
  value: unknown,
  shape: Shape,
  produces: readonly string[],
): void {
  const shown = withoutWriteOnly(presented(value, shape), shape);
  if (shape.types.size === 0 || shape.types.has('object') || shape.types.has('array')) {
    setType(response, produces, isJson, 'application/json');
    if (holdsBigint(shown)) response.send(toJsonText(shown));
    else response.json(shown);
  } else {
    setType(response, produces, (type) => /^text\/|[/+]xml$/.test(type), 'text/plain');
    response.send(
      typeof shown === 'string'
        ? shown
        : typeof shown === 'bigint'
          ? String(shown)
          : JSON.stringify(shown),
    );
  }
}

/** Throws 410 if the value has no file. @param maySend Whether a file on the disk may go out. */
export async function sendAsFile(
  { request, response }: Exchange,
  value: unknown,
  produces: readonly string[],
  maySend: (file: string) => boolean,
): Promise<void> {
  const content = typeof value === 'string' ? value : bytesIn(value);
  if (content !== undefined) {
    setType(response, produces, () => true, 'application/octet-stream');
    response.send(content);
    return;
  }
  const upload = uploadIn(value);
  const bytes = bytesIn(upload?.buffer);
  const gone = () =>
    new RequestError(410, `${request.path} has no uploaded file`, {
      in: 'path',
      field: request.path,
    });
  if (!upload || !(bytes ?? maySend(upload.path!))) throw gone();
  if (typeof upload.mimetype === 'string') setType(response, [], () => false, upload.mimetype);
  // An uploaded file must never run as a page in a browser.
  response.setHeader('Content-Security-Policy', 'sandbox');
  if (bytes) response.send(bytes);
  else
    await sendFile(response, path.resolve(upload.path!)).catch((error: NodeJS.ErrnoException) => {
      throw error.code === 'ENOENT' ? gone() : error;
    });
}
