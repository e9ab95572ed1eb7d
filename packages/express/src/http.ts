// What this package needs of Express, which is the same in versions 4 and 5.
import type { IncomingMessage, ServerResponse } from 'node:http';

export type Next = (error?: unknown) => void;

/** A middleware function, as Express takes it. It asks only for Node's own request and response. */
export type Handler = (request: IncomingMessage, response: ServerResponse, next: Next) => void;

export interface Upload {
  readonly fieldname: string;
  readonly originalname: string;
  readonly mimetype: string;
  readonly size: number;
  readonly buffer?: Buffer;
  /** Where it is stored on disk. */
  readonly path?: string;
}

export interface Request extends IncomingMessage {
  readonly path: string;
  readonly baseUrl: string;
  readonly app: { get(setting: string): unknown };
  query: Record<string, unknown>;
  cookies?: Record<string, unknown>;
  pathParams?: Record<string, unknown>;
  body?: unknown;
  files?: Upload[] | Record<string, Upload | Upload[]>;
}

export const hasBody = ({ headers }: Request): boolean =>
  headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0;

export const queryOf = ({ url = '' }: Request): string =>
  url.includes('?') ? url.slice(url.indexOf('?') + 1) : '';

/** A media type without its parameters. */
export const essenceOf = (mediaType = ''): string =>
  (mediaType.includes(';') ? mediaType.slice(0, mediaType.indexOf(';')) : mediaType)
    .trim()
    .toLowerCase();

export const isJson = (mediaType: string): boolean => /[/+]json$/.test(mediaType);

/** RFC 9110 §5.1 */
export const isHeaderName = (name: string): boolean => /^[\w!#$%&'*+.^`|~-]+$/.test(name);

export function send(response: ServerResponse, mediaType: string, body: string | Buffer): void {
  response.setHeader(
    'Content-Type',
    typeof body === 'string' ? `${mediaType}; charset=utf-8` : mediaType,
  );
  response.setHeader('Content-Length', Buffer.byteLength(body));
  response.setHeader('X-Content-Type-Options', 'nosniff');
  response.end(body);
}
