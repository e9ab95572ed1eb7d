import fs from 'node:fs';
import { isModule } from '@specdom/validator/internal/config';

/** The state of each file that was looked for, also of those that were not there. */
export class Stamps {
  readonly #stamps = new Map<string, string | undefined>();

  /** @param textOf Gives the text of an open buffer. */
  constructor(private readonly textOf: (file: string) => string | undefined) {}

  /** Gives `undefined` if there is no such file. */
  watch(file: string): string | undefined {
    if (!this.#stamps.has(file)) this.#stamps.set(file, this.#stampOf(file));
    return this.#stamps.get(file);
  }

  hasChanged(): boolean {
    return [...this.#stamps].some(([file, stamp]) => this.#stampOf(file) !== stamp);
  }

  clear(): void {
    this.#stamps.clear();
  }

  /**
   * A text that changes whenever the file does. A module's buffer is ignored, since only the saved
   * file is run.
   */
  #stampOf(file: string): string | undefined {
    const text = isModule(file) ? undefined : this.textOf(file);
    if (text !== undefined) return `buffer ${text}`;
    try {
      const stats = fs.statSync(file, { throwIfNoEntry: false });
      return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : undefined;
    } catch {
      return undefined;
    }
  }
}
