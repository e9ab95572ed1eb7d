// Builds the document that most rules see: each `$ref` is replaced by its target, which all its
// uses share.
import { type Container, isContainer } from '../data.js';
import type { References } from './references.js';

interface Frame {
  readonly written: Container;
  /** The keys of its children. `undefined` for a reference, whose only child is its target. */
  readonly keys: readonly string[] | undefined;
  next: number;
  /**
   * The resolved value. One that has no reference inside is the written value itself, and not a
   * copy.
   */
  result: unknown;
}

export class Resolution {
  readonly root: unknown;
  /** The values that references lead to, as they are in `root`. */
  readonly shared = new Set<unknown>();
  /** The objects whose `$ref` has been replaced. */
  readonly replaced = new Set<Container>();
  readonly #done = new Map<unknown, unknown>();
  readonly #open = new Set<unknown>();
  readonly #frames: Frame[] = [];

  constructor(
    data: unknown,
    private readonly references: References,
  ) {
    let result = this.#enter(data);
    for (let frame = this.#frames.at(-1); frame; frame = this.#frames.at(-1)) {
      const { written, keys } = frame;
      if (frame.next > 0) this.#take(frame, result);
      if (frame.next < (keys?.length ?? 1)) {
        const at = frame.next++;
        result = this.#enter(
          keys ? written[keys[at]] : references.sites.get(written)!.target.value,
        );
        continue;
      }
      this.#frames.pop();
      this.#open.delete(written);
      result = frame.result;
      if (result !== written || this.#frames.at(-1)?.keys === undefined)
        this.#done.set(written, result);
    }
    this.root = result;
  }

  /** Gives the result at once, or else opens a frame that will. */
  #enter(written: unknown): unknown {
    if (!isContainer(written)) return written;
    if (this.#done.has(written)) return this.#done.get(written);
    const site = this.references.sites.get(written);
    // A circle through several files is cut where it closes.
    const isCut =
      this.#open.has(written) || (site !== undefined && this.#open.has(site.target.value));
    if (isCut || this.references.circular.has(written)) return written;
    this.#open.add(written);
    this.#frames.push({
      written,
      keys: site ? undefined : Object.keys(written),
      next: 0,
      result: written,
    });
    return undefined;
  }

  /** Puts the result of a frame's last part in its place. */
  #take(frame: Frame, part: unknown): void {
    const { written, keys } = frame;
    if (keys === undefined) {
      frame.result = part;
      this.replaced.add(written);
      if (isContainer(part)) this.shared.add(part);
      return;
    }
    const key = keys[frame.next - 1];
    if (Object.is(part, written[key])) return;
    // The copy has each key as its own already, so `__proto__` is set like any other.
    if (frame.result === written)
      frame.result = Array.isArray(written) ? [...written] : { ...written };
    (frame.result as Container)[key] = part;
  }
}
