// Reads the cookies and the body of any request, whether or not the description has its path.
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import type { Handler, ParseRequestOptions } from '@specdom/express';
import { type Feed, refusingLateFiles, type Upload } from '@specdom/express/internal';
import bodyParser from 'body-parser';
import cookieParser from 'cookie-parser';
import multer from 'multer';
import { jsonReader } from './exact-json.js';
import type { Exchange } from './http.js';

export const READER_OPTIONS = ['cookie', 'json', 'text', 'urlencoded', 'raw', 'multipart'] as const;

/**
 * Knows which files on the disk were uploaded. The mock sends only those, since stored data comes
 * from clients and could name any file.
 */
export class Uploads {
  readonly #folders = new Set([path.resolve(os.tmpdir())]);
  /** The uploads whose names were chosen by a storage engine of the app, and not by multer. */
  readonly #others = new Set<string>();

  addFolder(folder: string): void {
    this.#folders.add(path.resolve(folder));
  }

  add(file: string): void {
    if (!this.has(file)) this.#others.add(path.resolve(file));
  }

  /**
   * multer's random names are recognised by their form, so earlier uploads still count after a
   * restart.
   */
  has(file: string): boolean {
    const whole = path.resolve(file);
    const { dir, base } = path.parse(whole);
    return this.#others.has(whole) || (this.#folders.has(dir) && /^[\da-f]{32}$/.test(base));
  }
}

export function requestReader(options: ParseRequestOptions, uploads: Uploads) {
  const { cookie, json, text, urlencoded, raw, multipart } = options;
  if (typeof multipart?.dest === 'string') uploads.addFolder(multipart.dest);
  const limit = '1mb';
  const streamHandler = refusingLateFiles(multipart?.streamHandler as Feed | undefined);
  const readCookies = promisify(cookieParser(cookie?.secret, cookie as object) as Handler);
  const bodyReaders = [
    jsonReader({ limit, type: ['json', '*/json', '+json'], ...json }),
    bodyParser.text({ limit, type: 'text/*', ...text }),
    bodyParser.urlencoded({ limit, extended: true, ...urlencoded }),
    bodyParser.raw({ limit: '5mb', type: 'application/*', ...raw }),
    multer({ dest: os.tmpdir(), ...multipart, streamHandler } as multer.Options).any() as Handler,
  ].map((reader) => promisify(reader));

  return async ({ request, response }: Exchange): Promise<void> => {
    await readCookies(request, response);
    // With this mark, body parsers for Express 4 tell each other that the body has been read.
    const marked = request as { _body?: boolean };
    for (const read of bodyReaders) {
      if (marked._body || request.readableEnded) break;
      await read(request, response);
    }
    marked._body ||= request.readableEnded;
    request.body ??= {};
    for (const upload of Object.values<Upload | Upload[]>(request.files ?? {}).flat()) {
      Object.assign(upload, { extension: path.extname(upload.originalname).slice(1) });
      if (upload.path !== undefined) uploads.add(upload.path);
    }
  };
}
