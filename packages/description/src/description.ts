import { rename } from './edits/rename.js';
import { type FileChange, Texts } from './edits/texts.js';
import type { Model } from './model.js';
import type { Place } from './place.js';
import { ReadonlyDescription } from './readonly-description.js';
import type { Reference } from './references/reference.js';
import { visitFiles } from './visit.js';
import type { PlaceVisitor } from './visitor.js';

/** An API, whatever its files, versions and references. `openDescription` makes one. */
export class Description extends ReadonlyDescription {
  readonly #model: Model;
  readonly #texts = new Texts();

  /** Private to specdom. */
  constructor(model: Model) {
    super(model);
    this.#model = model;
  }

  /**
   * The URI references that resolve, in the parts that the entry reaches. They were found when the
   * description was opened, so this is far quicker than `references`.
   */
  followed(): (Reference & { readonly to: Place })[] {
    const { followed, links } = this.#model.current();
    return followed.map(([{ kind, from }, to]) => {
      const through = to._origin.passed?.map((location) => links.placeAt(location));
      return { kind, from, to, ...(through && { through }) };
    });
  }

  /** Meets each value of each file once, with its place. A handler may edit in place, and return `BREAK` to stop. */
  visit<V extends object>(visitor: V & PlaceVisitor & ThisType<V>): void {
    const roots = this.documents.map(({ root }) => root);
    try {
      visitFiles(roots, visitor);
    } finally {
      this.noteEdits();
    }
  }

  /** Renames a component, an entry of a shared file, an operation's id, a tag, a channel, a server, a message, a workflow, a step, an input, an output or a source, with all its uses. */
  rename(what: Place | string, name: string): void {
    this.noteEdits();
    rename(this.#model.current(), what, name);
    this.noteEdits();
  }

  /** Each file that the edits have changed, with its old and new text. */
  changes(): FileChange[] {
    return this.#texts.changes(this.#model.everFiles);
  }

  /** Writes the changed files, all or none, and gives their paths. It refuses a file that has changed since it was read. */
  save(): Promise<string[]> {
    return new Promise((resolve) => resolve(this.#texts.save(this.#model.everFiles)));
  }

  /** Gives a file new text. Only that file is read again; the others keep their elements, and their edits. */
  async update(file: string, text: string | Uint8Array): Promise<void> {
    const [earlier, document] = await this.#model.replace(file, text);
    this.#texts.noteUpdate(earlier, document);
    await this.#model.load();
  }

  /**
   * Makes later queries take account of edits. Call it after you have added, removed or changed a
   * reference or a target outside `visit`. It loads no file: `refresh` does.
   */
  noteEdits(): void {
    this.#model.noteEdits();
  }

  /**
   * Like `noteEdits`, for an edit of the version. Every file gets new elements of that version, so
   * earlier elements and places no longer belong to the description.
   */
  retype(): void {
    this.#model.retype();
  }

  /** `noteEdits`, and loads the files that references now lead to. */
  async refresh(): Promise<void> {
    this.noteEdits();
    await this.#model.load();
  }
}
