// Validates one description again and again, as an editor does. Each result is that of `validate`.
import type { Place, ReadonlyDescription } from '@specdom/description';
import { type Entry, readEntry, toReferenceOptions } from '@specdom/description/internal/reading';
import { specificationOf } from '@specdom/core/internal';
import { mergeOptions, type Options, options as referenceOptions } from '@specdom/reference';
import { textAt } from '@specdom/reference/internal';
import { checkDesignSystem } from '../rules/design-system.js';
import { Run } from '../run.js';
import { Settings } from '../settings.js';
import type { Diagnostic, ValidateOptions } from '../types.js';
import { inspectionOf } from '../validate.js';
import { Memory } from './memory.js';

/**
 * A description whose files are loaded and typed. The rules that need the whole description have
 * not run yet.
 */
export interface Explored {
  readonly root: Place;
  readonly description: ReadonlyDescription;
  /** Runs those rules, once. It gives up, with `undefined`, when one of the files changes. */
  readonly diagnostics: () => Promise<Diagnostic[] | undefined>;
}

/** After working for so long, a validation lets the event loop turn. */
const SLICE_MS = 25;

const MOST_TRIES = 4;

const OUTDATED = new Error('A file has changed');

function pauses(): () => Promise<void> | undefined {
  let since = Date.now();
  return () => {
    if (Date.now() - since < SLICE_MS) return undefined;
    return new Promise((resolve) => setTimeout(resolve)).then(() => void (since = Date.now()));
  };
}

/**
 * The entry's specification and version. All rules, and the type of every fragment, depend on them.
 */
function versionOf({ parseResult: { result } }: Entry): string {
  const definition = specificationOf(result)?.definition;
  return `${definition?.name} ${textAt(result, definition?.version?.field)}`;
}

export class Revalidation {
  readonly #options: Options;
  readonly #settings: Settings;
  readonly #changed = new Set<string>();
  #memory = new Memory();
  #last: { readonly entry: Entry; readonly uri: string } | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  /** Counts the changes and the runs. */
  #epoch = 0;

  constructor(private readonly given: ValidateOptions) {
    this.#options = mergeOptions(referenceOptions, toReferenceOptions(given));
    this.#settings = new Settings(given);
  }

  /** The file with this URI has changed, or has been made or deleted. */
  forget(uri: string): void {
    this.#changed.add(uri);
  }

  /** Stops the rules that are still running for an earlier `explore`. */
  interrupt(): void {
    this.#epoch++;
  }

  /** @param input Gives the entry's text or location. It is called only if the entry has changed. */
  explore(input: () => string): Promise<Explored> {
    const epoch = ++this.#epoch;
    const explored = this.#queue.then(() => this.#explore(input, epoch));
    this.#queue = explored.catch(() => {
      this.#last = undefined;
      this.#memory = new Memory();
    });
    return explored;
  }

  async #explore(input: () => string, epoch: number): Promise<Explored> {
    this.#memory.forget(this.#changed);
    this.#changed.clear();
    const pause = pauses();
    let run: Run;
    let tries = 0;
    do {
      // Reading one file again may change the types in another, and so on. After a few tries the
      // memory is dropped, since a run from scratch is always right.
      if (++tries > MOST_TRIES) this.#memory = new Memory();
      const entry = await this.#entry(input);
      run = new Run(entry, this.#settings, this.#options, null, this.#memory);
      this.#last = { entry, uri: run.root._origin.document.uri };
      await run.explore(async () => pause());
    } while (!this.#memory.keep(run.root._origin.links));

    let diagnostics: Promise<Diagnostic[] | undefined> | undefined;
    const { root, description } = run;
    return { root, description, diagnostics: () => (diagnostics ??= this.#conclude(run, epoch)) };
  }

  async #entry(input: () => string): Promise<Entry> {
    const last = this.#last;
    if (last && this.#memory.documents.has(last.uri)) return last.entry;
    const entry = await readEntry(input(), this.#options);
    if (last && versionOf(last.entry) !== versionOf(entry)) this.#memory = new Memory();
    return entry;
  }

  async #conclude(run: Run, epoch: number): Promise<Diagnostic[] | undefined> {
    const pause = pauses();
    const check = () => {
      if (epoch !== this.#epoch) throw OUTDATED;
    };
    try {
      await run.conclude(() => (check(), pause()?.then(check)));
    } catch (error) {
      if (error === OUTDATED) return undefined;
      throw error;
    }
    const { designSystem } = this.given;
    if (designSystem !== undefined)
      await checkDesignSystem(designSystem, run.description, this.#options, run);
    return epoch === this.#epoch ? inspectionOf(run).diagnostics : undefined;
  }
}
