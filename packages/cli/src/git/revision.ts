// The files of a revision, by the paths that they would have if it were checked out.
import fs from 'node:fs';
import path from 'node:path';
import { sizeLimitError } from '@specdom/ast/internal';
import { askRepository, gitError, type GitObject, Objects } from './objects.js';

const MODES = { folder: '40000', link: '120000', submodule: '160000' };
/** As many as Linux follows. */
const MOST_LINKS = 40;

interface Entry {
  readonly mode: string;
  readonly id: string;
  readonly objects: Objects;
}

export interface Found {
  /** With the revision's symbolic links resolved. It may lie outside the repository. */
  readonly real: string;
  readonly entry?: Entry;
}

/** Each entry of a tree is a mode, a space, a name, a zero byte, and an id in binary. */
function entriesOf({ id, content }: GitObject, objects: Objects): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const bytes = content!;
  for (let at = 0; at < bytes.length;) {
    const [space, zero] = [bytes.indexOf(' ', at), bytes.indexOf(0, at)];
    const mode = bytes.toString('latin1', at, space).replace(/^0/, '');
    at = zero + 1 + id.length / 2;
    entries.set(bytes.toString('utf8', space + 1, zero), {
      mode,
      id: bytes.toString('hex', zero + 1, at),
      objects,
    });
  }
  return entries;
}

const isFolder = ({ mode }: Entry) => mode === MODES.folder || mode === MODES.submodule;

export class Revision {
  /** The work tree of the working directory. */
  readonly root = path.resolve(askRepository('--show-toplevel'));
  readonly #opened = [new Objects(this.root)];
  readonly #folders = new Map<string, Promise<Map<string, Entry>>>();

  constructor(readonly name: string) {}

  /** The names that lead from the root to a file. `undefined` if it lies outside. */
  stepsTo(file: string): string[] | undefined {
    const steps = path.relative(this.root, file).split(path.sep);
    return steps[0] === '..' || path.isAbsolute(steps[0]) ? undefined : steps;
  }

  async find(file: string, links = 0): Promise<Found> {
    const steps = this.stepsTo(file) ?? [];
    let entry: Entry | undefined;
    let folder = this.root;
    for (const [at, step] of steps.entries()) {
      if (!this.#folders.has(folder)) this.#folders.set(folder, this.#list(folder, entry));
      entry = (await this.#folders.get(folder)!).get(step);
      if (entry === undefined) break;
      if (entry.mode === MODES.link) {
        if (links === MOST_LINKS) throw gitError('its symbolic links form a loop');
        const target = String(await this.read(entry, Infinity));
        return this.find(path.resolve(folder, target, ...steps.slice(at + 1)), links + 1);
      }
      folder = path.join(folder, step);
    }
    return { real: file, entry };
  }

  async read(entry: Entry, maxSize: number): Promise<Buffer> {
    if (isFolder(entry)) throw gitError('it is a folder');
    const object = await entry.objects.get(entry.id, maxSize);
    if (object === undefined) throw gitError('this clone lacks its content');
    if (object.content === undefined) throw sizeLimitError('The document', maxSize);
    return object.content;
  }

  close(): void {
    for (const objects of this.#opened) objects.close();
  }

  /** @param entry `undefined` for the root. */
  async #list(folder: string, entry: Entry | undefined): Promise<Map<string, Entry>> {
    if (entry && !isFolder(entry)) return new Map();
    const objects =
      entry?.mode === MODES.submodule
        ? this.#submoduleAt(folder)
        : (entry?.objects ?? this.#opened[0]);
    const tree = await objects.get(`${entry?.id ?? this.name}^{tree}`);
    if (tree) return entriesOf(tree, objects);
    if (entry) throw gitError(`${folder} lacks the object ${entry.id}: fetch its history`);
    const advice =
      askRepository('--is-shallow-repository') === 'true'
        ? '. This is a shallow clone: fetch the revision, or give actions/checkout "fetch-depth: 0"'
        : '';
    throw gitError(
      `there is no such file, and git knows no revision ${JSON.stringify(this.name)}${advice}`,
    );
  }

  #submoduleAt(folder: string): Objects {
    if (!fs.existsSync(path.join(folder, '.git')))
      throw gitError(`the submodule ${folder} is not checked out`);
    this.#opened.push(new Objects(folder));
    return this.#opened.at(-1)!;
  }
}
