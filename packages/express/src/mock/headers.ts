// Values for the headers that a response declares.
import { createHash } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { Header } from '@specdom/description';
import {
  delimiterOf,
  isRecord,
  places,
  readParameter,
  type Serialisation,
  type Shape,
  toJsonText,
} from '@specdom/values/internal';
import type { Schemas } from '../description/schemas.js';
import { essenceOf, isHeaderName, isJson, type Request } from '../http.js';
import { examplesIn, fittingExample } from './examples.js';
import { usualSampleOf } from './fitting.js';
import { plainText } from './plain-text.js';

/** What is known of an answer, beyond its description. */
export interface Circumstances {
  readonly request: Request;
  readonly status: number;
  readonly body: string | Buffer;
  /** The path of a resource that was added. */
  readonly location?: string;
  /** When a stored resource last changed, in milliseconds since 1970. */
  readonly modified?: number;
  /** That of an uploaded file. */
  readonly fileName?: string;
}

/** These describe the bytes and the connection, which a description cannot know. */
const OWN_HEADERS =
  /^(?:content-(?:type|length|encoding)|transfer-encoding|connection|keep-alive|trailer|access-control-.*)$/i;

const HOUR = 3_600_000;

/** RFC 9110 §5.6.7, or else RFC 3339 for a schema that asks for it. */
const dates = (time: number) => [new Date(time).toUTCString(), new Date(time).toISOString()];

const urls = ({ headers }: Request, path: string) => [
  path,
  `http://${headers.host ?? 'localhost'}${path}`,
];

const ownPath = ({ baseUrl, path }: Request) =>
  // A reference that starts with two slashes would name a host.
  `${baseUrl}${path}`
    .replace(/^[/\\]+/, '/')
    .replace(/[^\w!$%&'()*+,./:;=@~-]/g, encodeURIComponent);

const digestOf = (body: string | Buffer, algorithm: string) =>
  createHash(algorithm).update(body).digest('base64');

/** RFC 6266 §4.3 */
function attachment(fileName = 'file'): string {
  const plain = fileName.replace(/[^ -~]|["\\%]/g, '_');
  const escaped = Array.from(Buffer.from(fileName), (byte) => byte.toString(16).padStart(2, '0'));
  return `attachment; filename="${plain}"${plain === fileName ? '' : `; filename*=UTF-8''%${escaped.join('%')}`}`;
}

const CONSTANTS: Readonly<Record<string, readonly unknown[]>> = {
  'accept-patch': ['application/merge-patch+json'],
  'accept-ranges': ['none'],
  age: ['0', 0],
  'cache-control': ['no-cache'],
  'content-language': ['en'],
  'content-security-policy': ["default-src 'none'"],
  pragma: ['no-cache'],
  'proxy-authenticate': ['Basic realm="api"'],
  'referrer-policy': ['no-referrer'],
  'retry-after': ['1', 1],
  'set-cookie': ['session=mock; Path=/'],
  'strict-transport-security': ['max-age=0'],
  vary: ['Accept'],
  'www-authenticate': ['Bearer realm="api"'],
  'x-content-type-options': ['nosniff'],
  'x-frame-options': ['DENY'],
};

/** The values that a header's own specification allows, the most usual first. */
function wellFormed(name: string, circumstances: Circumstances): readonly unknown[] {
  const { request, status, body, location, modified = Date.now(), fileName } = circumstances;
  const size = Buffer.byteLength(body);
  switch (name) {
    case 'date':
      return dates(Date.now());
    case 'last-modified':
      return dates(modified);
    case 'expires':
    case 'sunset':
      return dates(Date.now() + HOUR);
    case 'deprecation':
      return [`@${Math.floor(Date.now() / 1000)}`];
    case 'etag':
      return [`"${createHash('sha256').update(body).digest('hex').slice(0, 16)}"`];
    case 'location':
      // A redirect to the same path would never end.
      return urls(request, location ?? (status >= 300 && status < 400 ? '/' : ownPath(request)));
    case 'content-location':
    case 'operation-location':
      return urls(request, location ?? ownPath(request));
    case 'link':
      return [`<${ownPath(request)}>; rel="self"`];
    case 'allow':
      return [request.method];
    case 'content-disposition':
      return [attachment(fileName)];
    case 'content-range':
      return [size === 0 || status === 416 ? `bytes */${size}` : `bytes 0-${size - 1}/${size}`];
    case 'content-md5':
      return [digestOf(body, 'md5')];
    case 'content-digest':
    case 'repr-digest':
      return [`sha-256=:${digestOf(body, 'sha256')}:`];
    default:
      if (/rate-?limit-(?:limit|remaining|reset)$/.test(name)) return ['60', 60];
      return Object.hasOwn(CONSTANTS, name) ? CONSTANTS[name] : [];
  }
}

/** The first that fits, alone or as the one item of a list. */
const firstFitting = (values: readonly unknown[], shape: Shape) =>
  [...values, ...values.map((value) => [value])].find((value) => shape.fits(value));

/** In the style `simple`, in OpenAPI 2's `collectionFormat`, or as JSON content. */
function textOf(value: unknown, how: Serialisation): string {
  if (how.mediaType !== undefined && isJson(essenceOf(how.mediaType)))
    return toJsonText(value).replace(
      /[^ -~]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  if (Array.isArray(value))
    return value
      .map((item) => (how.items ? textOf(item, how.items) : plainText(item)))
      .join(delimiterOf(how));
  if (!isRecord(value)) return value === null ? '' : plainText(value);
  return Object.entries(value)
    .map(([name, part]) => `${name}${how.explode ? '=' : ','}${plainText(part)}`)
    .join(',');
}

/** Removes control and non-ASCII characters, so that a description's text cannot end the header. */
const printable = (text: string) => text.replace(/[^\t -~]/g, '');

function linesOf(header: Header, shape: Shape, circumstances: Circumstances): string[] {
  const name = header.name.toLowerCase();
  const how = readParameter(places, header.place, 'header');
  const examples = [header.place, ...header.place.at('content').children()].flatMap(examplesIn);
  const serialised = examples.at(0)?.text;
  if (serialised !== undefined) return [serialised];
  const isGiven = ['example', 'examples', 'default'].some((key) => shape.get(key) !== undefined);
  const value =
    fittingExample(examples, shape) ??
    (isGiven ? undefined : firstFitting(wellFormed(name, circumstances), shape)) ??
    (shape.types.size === 0 && !isGiven ? 'string' : usualSampleOf(shape));
  // RFC 6265 §3: cookies cannot share a line.
  return name === 'set-cookie' && Array.isArray(value)
    ? value.map((cookie) => textOf(cookie, how))
    : [textOf(value, how)];
}

/** Sets what the store knows, declared or not, and then each declared header that no middleware has set. */
export function setHeaders(
  response: ServerResponse,
  declared: readonly Header[],
  schemas: Schemas,
  circumstances: Circumstances,
): void {
  const known = { Location: circumstances.location, 'Last-Modified': circumstances.modified };
  for (const [name, fact] of Object.entries(known)) {
    if (fact === undefined) continue;
    const values = wellFormed(name.toLowerCase(), circumstances) as string[];
    const header = declared.find((one) => one.name.toLowerCase() === name.toLowerCase());
    const fitting = header && values.find((one) => schemas.ofResponse(header.schema).fits(one));
    response.setHeader(name, printable(fitting ?? values[0]));
  }
  for (const header of declared) {
    const { name, schema } = header;
    if (!isHeaderName(name) || OWN_HEADERS.test(name) || response.hasHeader(name)) continue;
    const lines = linesOf(header, schemas.ofResponse(schema), circumstances).map(printable);
    response.setHeader(name, lines.length === 1 ? lines[0] : lines);
  }
}
