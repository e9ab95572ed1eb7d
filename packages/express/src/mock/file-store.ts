import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { parseExactJson, toJsonText } from '@specdom/values/internal';
import type { DataStore, Resource } from './store.js';

/** Readable, and with a hash: no request can name a path, and names that differ only in case stay apart. */
const fileNameOf = (text: string) =>
  `${text
    .replace(/[^a-z\d]+/gi, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 60)}_${createHash('sha256').update(text).digest('hex').slice(0, 16)}`;

const orIf =
  <T>(code: string, fallback: T) =>
  (error: NodeJS.ErrnoException): T => {
    if (error.code !== code) throw error;
    return fallback;
  };

/** A JSON file for each resource, so that writers do not get in each other's way. Each appears whole or not at all. */
export class FileDataStore implements DataStore {
  readonly #folder: string;

  constructor(folder = '.') {
    this.#folder = path.resolve(folder);
  }

  get(collection: string, name: string): Promise<Resource | undefined> {
    return this.#read(this.#fileOf(collection, name));
  }

  async list(collection: string): Promise<Resource[]> {
    const folder = path.join(this.#folder, fileNameOf(collection));
    const resources: (Resource | undefined)[] = [];
    for (const name of await fs.readdir(folder).catch(orIf<string[]>('ENOENT', [])))
      if (name.endsWith('.json')) resources.push(await this.#read(path.join(folder, name)));
    return resources.flatMap((resource) => resource ?? []).sort((a, b) => a.created - b.created);
  }

  async save(resource: Resource, onlyNew = false): Promise<boolean> {
    const file = this.#fileOf(resource.collection, resource.name);
    const draft = `${file}.${randomUUID()}.tmp`;
    await fs.mkdir(path.dirname(file), { recursive: true });
    try {
      await fs.writeFile(draft, `${toJsonText(resource, 2)}\n`);
      // Unlike renaming, linking fails where another process was first.
      return await (onlyNew ? fs.link(draft, file) : fs.rename(draft, file)).then(
        () => true,
        orIf('EEXIST', false),
      );
    } finally {
      await fs.rm(draft, { force: true });
    }
  }

  #fileOf(collection: string, name: string): string {
    return path.join(this.#folder, fileNameOf(collection), `${fileNameOf(name)}.json`);
  }

  #read(file: string): Promise<Resource | undefined> {
    return fs
      .readFile(file, 'utf8')
      .then((text) => parseExactJson(text) as Resource, orIf('ENOENT', undefined));
  }
}
