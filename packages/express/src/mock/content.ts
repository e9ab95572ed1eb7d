// A request's body as the store holds it.
import { groupByName, isRecord } from '@specdom/values/internal';
import { essenceOf, isJson, type Request, type Upload } from '../http.js';
import { parseMediaType } from '../media-types.js';
import { OCTETS } from './bodies.js';
import type { Resource } from './store.js';

export type Content = Pick<Resource, 'data' | 'mediaType'>;

export interface File {
  readonly bytes: Buffer;
  readonly mediaType: string;
  readonly name?: string;
}

const described = ({ originalname, mimetype, size, buffer }: Upload) => ({
  originalname,
  mimetype,
  size,
  base64: buffer?.toString('base64'),
});

export function contentOf({ body, files, headers }: Request): Content {
  const mediaType = essenceOf(headers['content-type'] ?? OCTETS);
  if (Buffer.isBuffer(body)) return { data: body.toString('base64'), mediaType };
  if (typeof body === 'string' && !isJson(mediaType) && mediaType !== 'text/plain')
    return { data: Buffer.from(body).toString('base64'), mediaType: `${mediaType}; charset=utf-8` };
  const uploads = Object.values(files ?? {}).flat();
  if (uploads.length === 0) return { data: body ?? {} };
  const byField = groupByName(uploads.map((upload) => [upload.fieldname, described(upload)]));
  const fields = Array.from(
    byField,
    ([name, own]) => [name, own.length === 1 ? own[0] : own] as const,
  );
  return { data: { ...(body as object), ...Object.fromEntries(fields) } };
}

const isUpload = (value: unknown): value is ReturnType<typeof described> =>
  isRecord(value) &&
  ['originalname', 'mimetype', 'base64'].every((name) => typeof value[name] === 'string');

/** The bytes that were sent as the body, or else the first file of a form. */
export function fileIn({ data, mediaType }: Content): File | undefined {
  if (mediaType !== undefined) return { bytes: Buffer.from(data as string, 'base64'), mediaType };
  const upload = isRecord(data) ? Object.values(data).flat().find(isUpload) : undefined;
  return (
    upload && {
      bytes: Buffer.from(upload.base64!, 'base64'),
      mediaType: parseMediaType(upload.mimetype).text || OCTETS,
      name: upload.originalname,
    }
  );
}
