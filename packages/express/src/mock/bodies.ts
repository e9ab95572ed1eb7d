// A value or a file as the bytes of a media type.
import { isRecord, type Shape, toJsonText } from '@specdom/values/internal';
import { essenceOf, isJson } from '../http.js';
import { plainText } from './plain-text.js';
import { toXml } from './xml.js';

export interface Body {
  readonly mediaType: string;
  /** A string is sent in UTF-8. */
  readonly content: string | Buffer;
}

export const OCTETS = 'application/octet-stream';

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);

/** RFC 4180 */
function toCsv(value: unknown): string {
  const items = listOf(value);
  const names = [...new Set(items.filter(isRecord).flatMap((item) => Object.keys(item)))];
  const rows = items.map((item) =>
    isRecord(item)
      ? names.map((name) => (Object.hasOwn(item, name) ? item[name] : null))
      : listOf(item),
  );
  const cell = (part: unknown) => {
    const text = part === null ? '' : plainText(part);
    return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return [...(names.length > 0 ? [names] : []), ...rows]
    .map((row) => `${row.map(cell).join(',')}\r\n`)
    .join('');
}

const toForm = (value: unknown) =>
  new URLSearchParams(
    Object.entries(value as object).flatMap(([name, part]) =>
      listOf(part).map((item): [string, string] => [name, plainText(item)]),
    ),
  ).toString();

/** HTML §9.2.6. An object with `data` is the event itself, as in OpenAPI 3.2. Any other value is an event's data. */
function toEvent(item: unknown): string {
  const event = isRecord(item) && 'data' in item ? item : { data: item };
  const lines = ['event', 'id', 'retry', 'data']
    .filter((name) => event[name] !== undefined)
    .flatMap((name) =>
      plainText(event[name])
        .split(/\r\n?|\n/)
        .map((line) => `${name}: ${line}\n`),
    );
  return `${lines.join('')}\n`;
}

const eachItem = (write: (item: unknown) => string) => (value: unknown) =>
  listOf(value).map(write).join('');

const WRITERS: readonly [RegExp, (value: unknown, shape: Shape) => string][] = [
  [/[/+]xml$/, toXml],
  [/\/csv$/, toCsv],
  [/urlencoded$/, toForm],
  [/[/+](?:x-)?(?:ndjson|jsonl|jsonlines)$/, eachItem((item) => `${toJsonText(item)}\n`)],
  [/[/+]json-seq$/, eachItem((item) => `\x1e${toJsonText(item)}\n`)],
  [/\/event-stream$/, eachItem(toEvent)],
  // JSON is also YAML, JavaScript, text and bytes.
  [/^text\/|yaml$|javascript$|\/octet-stream$/, (value) => toJsonText(value)],
];

/** Whether the mock can write structured data in a media type. */
export const canWrite = (mediaType: string): boolean =>
  isJson(essenceOf(mediaType)) || WRITERS.some(([pattern]) => pattern.test(essenceOf(mediaType)));

/** In JSON, if there is no writer for the media type. A string is taken to be written already, except for JSON. */
export function bodyOf(value: unknown, mediaType: string, shape: Shape | undefined): Body {
  const essence = essenceOf(mediaType);
  if (Buffer.isBuffer(value)) return { mediaType, content: value };
  if (isJson(essence)) return { mediaType, content: toJsonText(value) };
  if (typeof value === 'string')
    return { mediaType, content: isText(essence) ? value : Buffer.from(value) };
  const write = WRITERS.find(([pattern]) => pattern.test(essence))?.[1];
  return write && shape
    ? { mediaType, content: write(value, shape) }
    : { mediaType: 'application/json', content: toJsonText(value) };
}

const isText = (essence: string) => essence !== OCTETS && canWrite(essence);

/** One transparent pixel, so that a page under development shows no broken image. */
const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAAC0lEQVR4nGNgAAIAAAUAAXpeqz8AAAAASUVORK5CYII=';

/** What stands in for a file that nobody has uploaded. */
export const placeholderFor = (mediaType: string): string | Buffer =>
  essenceOf(mediaType) === 'image/png' ? Buffer.from(PIXEL, 'base64') : 'string';
