// A fragment names no specification, so it is judged through the descriptions that refer to it.
import fs from 'node:fs';
import path from 'node:path';
import { SpecdomError } from '@specdom/ast';
import { openDescription } from '@specdom/description';
import { Entries } from '@specdom/description/internal/entries';
import { mergeOptions, options as defaults } from '@specdom/reference';
import { type AccessFlags, accessOptions } from '../access.js';
import type { Located } from '../diagnostics/formats.js';
import type { Checked } from './check.js';
import { isLocal } from './targets.js';

/** The same for all paths to one file. */
function identityOf(file: string): string {
  try {
    return isLocal(file) ? fs.realpathSync.native(file) : file;
  } catch {
    return path.resolve(file);
  }
}

/** The files that an entry refers to. Nobody has asked for this entry, so nothing is fetched for it. */
async function localFilesOf(entry: string, flags: AccessFlags): Promise<string[]> {
  const resolvers = defaults.resolve.resolvers.filter(({ name }) => name === 'file');
  try {
    const options = mergeOptions(accessOptions(flags), { resolve: { resolvers } });
    return (await openDescription(entry, options)).documents.map(({ file }) => file);
  } catch (error) {
    if (error instanceof SpecdomError) return [];
    throw error;
  }
}

/** What the descriptions that refer to some files have found in them. */
export class Fragments {
  /** By identity. A file is here once a description is known to refer to it. */
  readonly #found = new Map<string, Located[]>();
  readonly #checkedEntries = new Set<string>();
  readonly #triedEntries = new Set<string>();

  constructor(
    private readonly flags: AccessFlags,
    private readonly check: (entry: string) => Promise<Checked>,
  ) {}

  /** `undefined` if no description is known to refer to the file. */
  foundIn(file: string): readonly Located[] | undefined {
    return this.#found.get(identityOf(file));
  }

  note(entry: string, { found, reached }: Checked): void {
    this.#checkedEntries.add(identityOf(entry));
    this.#noteReached(reached);
    for (const located of found)
      this.#found.get(identityOf(located.diagnostic.file))?.push(located);
  }

  /** Checks the entries in the folders just above the files, as far as they refer to one of them. */
  searchAbove(files: readonly string[]): Promise<void> {
    return this.#search(files, new Entries());
  }

  /** `searchAbove`, for the entries anywhere in the working directory. */
  searchWorkingDirectory(files: readonly string[]): Promise<void> {
    return this.#search(files, new Entries([process.cwd()]));
  }

  async #search(files: readonly string[], entries: Entries): Promise<void> {
    const wanted = new Set(files.map(identityOf).filter((file) => !this.#found.has(file)));
    for (const file of wanted) {
      for (const entry of await entries.nearFile(file)) {
        if (this.#found.has(file)) break;
        const identity = identityOf(entry);
        if (this.#triedEntries.has(identity)) continue;
        this.#triedEntries.add(identity);
        // These include the files that only an extension refers to, which validation does not read.
        const reached = await localFilesOf(entry, this.flags);
        const isNeeded = reached.map(identityOf).some((one) => wanted.has(one));
        if (!isNeeded) continue;
        this.#noteReached(reached);
        if (!this.#checkedEntries.has(identity)) this.note(entry, await this.check(entry));
      }
    }
  }

  #noteReached(files: readonly string[]): void {
    for (const file of files.map(identityOf)) if (!this.#found.has(file)) this.#found.set(file, []);
  }
}
