// Finds the entry files of descriptions on the disk. This is for Node only, so it has its own subpath.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { defaultLimits } from '@specdom/ast';
import { parse } from '@specdom/parser';
import sortBy from 'ramda/es/sortBy';
import { isEntry, mayBeEntry } from './recognition.js';

const MOST_ENTRIES = 200;
const LEVELS_UP = 4;

/** Without its zero bytes, UTF-16 or UTF-32 reads as ASCII does. */
const asASCII = (bytes: Buffer) => bytes.toString('latin1').replaceAll('\0', '');

function itemsOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The JSON and YAML files of a folder, sorted. It leaves out what is hidden, `node_modules` and links to folders. */
export function documentFilesIn(folder: string, isDeep = true): string[] {
  return itemsOf(folder)
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((item) => {
      const file = path.join(folder, item.name);
      if (item.isDirectory()) return isDeep ? documentFilesIn(file) : [];
      return /\.(?:json|ya?ml)$/i.test(item.name) ? file : [];
    })
    .sort();
}

/** Whether a file is the entry of a description. It may have mistakes. */
export async function isEntryFile(file: string): Promise<boolean> {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile() || stats.size > defaultLimits.maxSize) return false;
    const bytes = fs.readFileSync(file);
    const text = asASCII(bytes);
    return mayBeEntry(text) && isEntry(await parse(bytes), text);
  } catch {
    return false;
  }
}

/** Whether a path is the folder, or lies below it. */
export function isInside(folder: string, file: string): boolean {
  const way = path.relative(folder, file);
  return way.split(path.sep)[0] !== '..' && !path.isAbsolute(way);
}

/** Finds the entries that may refer to a file, and remembers the folders that it has searched. */
export class Entries {
  readonly #found = new Map<string, Promise<string[]>>();

  /** @param folders Projects, such as an editor's folders. Each is searched as a whole for a file in it. */
  constructor(public folders: readonly string[] = []) {}

  forget(): void {
    this.#found.clear();
  }

  /** The nearest first: those in the file's project or, outside all projects, in the folders just above it. */
  async nearFile(file: string): Promise<string[]> {
    const project = this.folders.find((one) => isInside(one, file));
    const searches = project
      ? [this.#search(project, true)]
      : foldersAbove(file).map((folder) => this.#search(folder, false));
    const distance = (entry: string) =>
      path.relative(path.dirname(entry), file).split(path.sep).length;
    return sortBy(distance, (await Promise.all(searches)).flat()).slice(0, MOST_ENTRIES);
  }

  /** `nearFile`, from and to `file:` URLs. */
  readonly near = async (uri: string): Promise<string[]> =>
    (await this.nearFile(fileURLToPath(uri))).map((entry) => pathToFileURL(entry).href);

  /**
   * The `file:` URLs of the files whose text passes a test, and of those that cannot be read.
   * It reads all projects anew and, for a file outside them, that file's own folder.
   */
  readonly matching = (uri: string, test: (text: string) => boolean): Promise<string[]> => {
    const file = fileURLToPath(uri);
    const files = new Set([
      ...this.folders.flatMap((folder) => documentFilesIn(folder)),
      ...documentFilesIn(path.dirname(file), false),
    ]);
    const found = [...files].filter((one) => mayPass(one, test));
    return Promise.resolve(found.map((one) => pathToFileURL(one).href));
  };

  #search(folder: string, isDeep: boolean): Promise<string[]> {
    const search = async () => {
      const entries: string[] = [];
      for (const file of documentFilesIn(folder, isDeep))
        if (await isEntryFile(file)) entries.push(file);
      return entries;
    };
    const key = `${isDeep} ${folder}`;
    if (!this.#found.has(key)) this.#found.set(key, search());
    return this.#found.get(key)!;
  }
}

function mayPass(file: string, test: (text: string) => boolean): boolean {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return (
      stats?.isFile() === true &&
      stats.size <= defaultLimits.maxSize &&
      test(asASCII(fs.readFileSync(file)))
    );
  } catch {
    return true;
  }
}

function foldersAbove(file: string): string[] {
  const levels = Array.from({ length: LEVELS_UP }, (_, level) => '../'.repeat(level + 1));
  return [...new Set(levels.map((up) => path.resolve(file, up)))];
}
