// The parts of a form under the names that they were sent with. The parsers' own results have lost those names.
import type { EventEmitter } from 'node:events';
import type { Readable } from 'node:stream';
import { formDecoded, type FormEntry, isRecord, pairsOf, Typed } from '@specdom/values/internal';
import type { Upload } from '../http.js';

export interface TextPart extends FormEntry {
  /** In a multipart body. It is `text/plain` if the part names none. */
  readonly mediaType?: string;
}

export const partsOfUrlencoded = (text: string): TextPart[] =>
  pairsOf(`&${text}`, 'query')
    .filter(([name]) => name !== '')
    .map(([name, encoded]) => ({ name, value: formDecoded(encoded), encoded }));

/** Undoes what a parser has made of the names, as far as that can be done. */
export function partsOfParsed(body: unknown, declares: (name: string) => boolean): TextPart[] {
  function partsOf(name: string, value: unknown): TextPart[] {
    if (typeof value === 'string') return [{ name, value }];
    const entries = Array.isArray(value) || isRecord(value) ? Object.entries(value as object) : [];
    if (entries.length === 0) return [{ name, value: new Typed(value) }];
    if (!Array.isArray(value) || value.some((item) => typeof item !== 'string'))
      return entries.flatMap(([key, part]) => partsOf(`${name}[${key}]`, part));
    const isRepeated = value.length > 1 && !declares(`${name}[]`);
    return entries.flatMap(([, item]) => partsOf(isRepeated ? name : `${name}[]`, item));
  }
  return Object.entries(isRecord(body) ? body : {}).flatMap(([name, part]) => partsOf(name, part));
}

/** HTML, multipart/form-data encoding algorithm: these three are escaped in a name. */
const unescaped = (name = '') => name.replace(/%(?:0A|0D|22)/gi, decodeURIComponent);

/** Listens to multer's parser for what multer renames or drops. */
export class MultipartListener {
  readonly parts: TextPart[] = [];
  /** Parts of the type `application/octet-stream` that have no file name. */
  readonly unnamedFiles: Upload[] = [];
  /** The field of such a part that was larger than a file may be. */
  oversizedField: string | undefined;

  listenTo(parser: EventEmitter): void {
    parser.on('field', (name: string | undefined, value: string, info: { mimeType: string }) =>
      this.parts.push({ name: unescaped(name), value, mediaType: info.mimeType }),
    );
    parser.on(
      'file',
      (name: string | undefined, file: Readable, info: { filename?: string; mimeType: string }) => {
        if (!info.filename) this.#keep(unescaped(name), file, info.mimeType);
      },
    );
  }

  #keep(fieldname: string, file: Readable, mimetype: string): void {
    const chunks: Buffer[] = [];
    file.on('data', (chunk: Buffer) => chunks.push(chunk));
    file.on('limit', () => (this.oversizedField = fieldname));
    file.on('end', () => {
      const buffer = Buffer.concat(chunks);
      // An empty one is how a browser says that no file was chosen.
      if (buffer.length > 0)
        this.unnamedFiles.push({
          fieldname,
          originalname: '',
          mimetype,
          size: buffer.length,
          buffer,
        });
    });
  }
}
