// Finds the descriptions on the disk that may refer to a file.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import sortBy from 'ramda/es/sortBy';
import { glob } from './glob.cjs';

const HEAD_BYTES = 4096;
const VERSION_FIELD = /(?:^|[{,])\s*["']?(?:openapi|swagger|asyncapi|arazzo)["']?\s*:\s*["']?\d/m;
const MOST_ENTRIES = 200;
const LEVELS_UP = 4;

function isEntry(file: string): boolean {
  let descriptor: number | undefined;
  try {
    const head = Buffer.alloc(HEAD_BYTES);
    descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    return VERSION_FIELD.test(head.toString('utf8', 0, fs.readSync(descriptor, head)));
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

export class Entries {
  /** The editor's folders. */
  folders: readonly string[] = [];
  readonly #found = new Map<string, Promise<string[]>>();

  forget(): void {
    this.#found.clear();
  }

  /** In the file's workspace folder or, outside all of them, in the folders just above it. */
  readonly near = async (uri: string): Promise<string[]> => {
    const file = fileURLToPath(uri);
    const folder = this.folders.find((one) => !path.relative(one, file).startsWith('..'));
    const above = Array.from({ length: LEVELS_UP }, (_, level) =>
      path.resolve(file, '../'.repeat(level + 1)),
    );
    const entries = (
      await Promise.all(
        folder ? [this.#search(folder, '**/')] : above.map((one) => this.#search(one, '')),
      )
    ).flat();
    const distance = (entry: string) =>
      path.relative(path.dirname(entry), file).split(path.sep).length;
    return sortBy(distance, entries)
      .slice(0, MOST_ENTRIES)
      .map((entry) => pathToFileURL(entry).href);
  };

  #search(cwd: string, depth: string): Promise<string[]> {
    const search = async () =>
      (
        await glob(`${depth}*.{json,yaml,yml}`, {
          cwd,
          absolute: true,
          ignore: ['**/node_modules/**'],
          followSymbolicLinks: false,
        })
      )
        .filter(isEntry)
        .sort();
    if (!this.#found.has(cwd + depth)) this.#found.set(cwd + depth, search());
    return this.#found.get(cwd + depth)!;
  }
}
