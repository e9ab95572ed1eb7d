// What a part of a multipart body is to its schema (OpenAPI 3.1.2, Encoding Object and Working with Binary Data).
import { readFileSync } from 'node:fs';
import {
  countsOf,
  type FormEntry,
  isJsonType,
  jsonField,
  Opaque,
  sampleOf,
  type Shape,
  Typed,
} from '@specdom/values/internal';
import type { Upload } from '../http.js';
import { mostSpecific, parseMediaType } from '../media-types.js';
import type { TextPart } from './form-parts.js';
import { bodyRefusal } from './refusal.js';

/** What the description says of the place of a part. */
export interface PartRule {
  readonly field: string;
  readonly pointer: string;
  readonly shape: Shape;
  /** From the Encoding Object. */
  readonly contentTypes: readonly string[];
}

/** A larger file is judged by its size alone. */
const MOST_BYTES_READ = 16 * 1024 * 1024;

/** Each part of a list is one item. */
const shapesOfPart = (shape: Shape) => (shape.types.has('array') ? [shape, shape.items] : [shape]);

function isBinary(shape: Shape): boolean {
  if (shape.anywhere('format').includes('binary')) return true;
  const isMedia = shape
    .anywhere('contentMediaType')
    .some((type) => /^(?:image|audio|video|font)\/(?!.*\+xml)/i.test(String(type)));
  return (isMedia || shape.types.size === 0) && shape.anywhere('contentEncoding').length === 0;
}

const mayBeObject = (shape: Shape) => shapesOfPart(shape).some(({ types }) => types.has('object'));

/** Whether a file could be the value. A schema that names only other types asks for the file's content. */
const takesFiles = ({ shape }: PartRule) =>
  shapesOfPart(shape).some(({ types }) => types.size === 0 || types.has('string'));

function allowedTypes({ shape, contentTypes }: PartRule): readonly string[] {
  if (contentTypes.length > 0) return contentTypes;
  // With `contentEncoding`, this keyword describes what the part's text decodes to.
  const typesOf = (one: Shape): string[] => {
    if (one.get('contentEncoding') !== undefined) return ['*/*'];
    const own = one.get('contentMediaType');
    if (typeof own === 'string') return own.split(',').map((type) => type.trim());
    const options = one.choices.at(0)?.options.filter((option) => option.allows('string'));
    return options?.flatMap(typesOf) ?? ['*/*'];
  };
  return shapesOfPart(shape)
    .filter((one) => one.allows('string'))
    .flatMap(typesOf);
}

function checkType(sent: string, allowed: readonly string[], { pointer }: PartRule): void {
  // Authors write `application/octet-stream` for any bytes.
  const ranges = allowed.map((type) =>
    parseMediaType(/^application\/octet-stream/i.test(type) ? '*/*' : type),
  );
  if (ranges.length > 0 && !mostSpecific(ranges, parseMediaType(sent), (range) => range))
    throw bodyRefusal(pointer, `must be of the type ${allowed.join(' or ')}, but is ${sent}`, 415);
}

/** `undefined` if there are too many, or if a storage engine of the app's own has taken them away. */
function bytesOf({ buffer, path, size }: Upload): Buffer | undefined {
  if (size > MOST_BYTES_READ) return undefined;
  if (buffer !== undefined || path === undefined) return buffer;
  try {
    return readFileSync(path);
  } catch {
    // Some engines give a URL as the path.
    return undefined;
  }
}

/** Refuses bytes that break the `minLength` or `maxLength` that a schema certainly has. */
export function checkSize(size: number, shape: Shape, pointer: string): void {
  const [fewest, most] = countsOf(shape, 'Length');
  if (size > most) throw bodyRefusal(pointer, `must NOT have more than ${most} bytes`);
  if (size < fewest) throw bodyRefusal(pointer, `must NOT have fewer than ${fewest} bytes`);
}

/**
 * The string that is validated in place of a file: one character for each byte. If the bytes do not
 * matter, it is a shorter string that passes and fails the same bounds.
 */
function standInFor(upload: Upload, serial: number, { shape, pointer }: PartRule): string {
  const shapes = shapesOfPart(shape);
  const anywhere = (keyword: string) => shapes.flatMap((one) => one.anywhere(keyword));
  const { size = 0 } = upload as Partial<Upload>;
  checkSize(size, shape.allows('string') ? shape : shape.items, pointer);
  const needsBytes =
    ['pattern', 'enum', 'const', 'uniqueItems', 'not'].some((name) => anywhere(name).length > 0) ||
    anywhere('format').some((format) => format !== 'binary');
  const bytes = needsBytes ? bytesOf(upload) : undefined;
  if (bytes) return bytes.toString('latin1');
  const bounds = [...anywhere('minLength'), ...anywhere('maxLength')] as number[];
  const length = Math.min(size, Math.max(0, ...bounds.filter((bound) => bound <= size)) + 1);
  // Each file gets a character of its own, so that no two are equal under `uniqueItems`.
  return String.fromCharCode(0x100 + serial).repeat(length);
}

/** A structure in a media type that is neither JSON nor plain text, such as XML, is not read. */
function isUnreadable(mediaType: string, rule: PartRule): boolean {
  const { contentTypes, shape } = rule;
  const isOther = (type: string) => !isJsonType(type) && !/^text\/plain/i.test(type);
  return (
    contentTypes.length > 0 &&
    !takesFiles(rule) &&
    mayBeObject(shape) &&
    (mediaType === 'text/plain' ? contentTypes.every(isOther) : isOther(mediaType)) &&
    !contentTypes.every(isJsonType)
  );
}

/** Any value that fits, for a part that cannot be judged. */
const unjudged = ({ shape }: PartRule, kept?: string) =>
  new Typed(new Opaque(sampleOf(shape.allows('object') ? shape : shape.items, {}), kept));

/** @param serial Tells the uploads of a request apart. */
export function entryOfUpload(upload: Upload, serial: number, rule: PartRule): FormEntry {
  const { fieldname: name, mimetype } = upload;
  const { field, pointer, shape, contentTypes } = rule;
  const isOnlyJson = contentTypes.length > 0 && contentTypes.every(isJsonType);
  const isJsonValue =
    isJsonType(mimetype) &&
    (isOnlyJson || mayBeObject(shape)) &&
    !shapesOfPart(shape).some(isBinary);
  const isFile = takesFiles(rule) && !isJsonValue;
  checkType(mimetype, isFile ? allowedTypes(rule) : contentTypes, rule);
  if (isFile) return { name, value: new Typed(new Opaque(standInFor(upload, serial, rule))) };
  if (isUnreadable(mimetype, rule)) return { name, value: unjudged(rule) };

  const bytes = bytesOf(upload);
  if (bytes === undefined) throw bodyRefusal(pointer, 'is too large to be read as a value', 413);
  const text = new TextDecoder().decode(bytes);
  if (!isJsonType(mimetype)) return { name, value: text };
  const json = jsonField(text, shape, field);
  // A string that is to hold JSON has come as a file.
  const value = json.value === text ? new Opaque(text) : json.value;
  return { name, value: new Typed(value) };
}

export function entryOfText(part: TextPart, rule: PartRule): FormEntry {
  const { name, value, mediaType } = part;
  const { field, shape, contentTypes } = rule;
  if (typeof value !== 'string') return part;
  if (mediaType !== undefined) {
    // A browser cannot give a text a media type, so one without a type is refused only in place of a file.
    if (mediaType !== 'text/plain') checkType(mediaType, contentTypes, rule);
    else if (shapesOfPart(shape).some(isBinary) && !allowedTypes(rule).some(isJsonType))
      checkType(mediaType, allowedTypes(rule), rule);
    if (isJsonType(mediaType) && (contentTypes.length > 0 || !takesFiles(rule)))
      return { name, value: jsonField(value, shape, field) };
  }
  return isUnreadable(mediaType ?? 'text/plain', rule)
    ? { name, value: unjudged(rule, value) }
    : part;
}
