// The two built-in stores. Both keep JSON, so what is read back is a copy.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { callbackify, promisify } from 'node:util';
import { DataStore, type Opened, type Saved } from './data-store.js';
import { Resource } from './resource.js';

const parseList = (text = '[]') => [Resource.parse(text)].flat();

/** Keeps the mock's resources until the process ends. */
export class MemoryDataStore extends DataStore {
  readonly #texts = new Map<string, string>();

  __openDataStore(collection: string, callback: Opened): void {
    callback(null, parseList(this.#texts.get(collection)));
  }

  __saveDataStore(collection: string, resources: Resource[], callback: Saved): void {
    this.#texts.set(collection, JSON.stringify(resources));
    callback(null);
  }
}

/**
 * Escapes a segment of a request's path for use as a file name, so that it cannot lead out of the
 * folder.
 */
const fileNameOf = (segment: string) =>
  segment.replace(/^\.+$|[\\:\0]/g, (text) =>
    Buffer.from(text).toString('hex').replace(/../g, '%$&'),
  );

/** A file for each collection: `/pets/fido/photos` is in `pets/fido/photos.json`. */
export class FileDataStore extends DataStore {
  readonly #folder: string;

  constructor(baseDir = '.') {
    super();
    this.#folder = path.resolve(baseDir);
  }

  __openDataStore(collection: string, callback: Opened): void {
    const read = async () => {
      try {
        return parseList(await promisify(fs.readFile)(this.#fileOf(collection), 'utf8'));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
        throw error;
      }
    };
    callbackify(read)(callback);
  }

  /** The file appears whole or not at all. */
  __saveDataStore(collection: string, resources: Resource[], callback: Saved): void {
    const file = this.#fileOf(collection);
    const draft = `${file}.${randomUUID()}.tmp`;
    const write = async () => {
      await promisify(fs.mkdir)(path.dirname(file), { recursive: true });
      try {
        await promisify(fs.writeFile)(draft, JSON.stringify(resources, null, 2));
        await fs.promises.rename(draft, file);
      } finally {
        await fs.promises.rm(draft, { force: true });
      }
    };
    callbackify(write)(callback);
  }

  #fileOf(collection: string): string {
    return path.join(this.#folder, `${collection.split('/').map(fileNameOf).join('/')}.json`);
  }
}
