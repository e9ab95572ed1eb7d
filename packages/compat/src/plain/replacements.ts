import { LimitError, SpecdomError } from '@specdom/ast';
import { setOwn } from '@specdom/ast/internal';
import type { Options } from '@specdom/reference';
import { Missing } from '@specdom/reference/internal';
import { type Data, isRecord } from './data.js';
import { type Description, positionOfSite, type Site } from './description.js';
import { inWords } from './file-position.js';

export interface Policy {
  /** What becomes of the fields beside a `$ref`: they win, they are merged into the target's objects too, or they go. */
  readonly siblings: 'shallow' | 'deep' | 'dropped';
  /** The siblings that win whole, even where others are merged. */
  readonly preserved?: readonly string[];
  /** The most references in a chain, in place of the engine's limit. A dereference nests no deeper either. */
  readonly maxDepth?: number;
  /** Throws, or gives what takes the reference's place. */
  readonly onFailure: (site: Site, error: SpecdomError) => unknown;
  /** For a document that is not loaded. The reference stays. */
  readonly onMissing?: (site: Site) => void;
}

export const tooDeep = (maxDepth: number, where: string): RangeError =>
  new RangeError(
    `The schema is deeper than the limit of ${maxDepth} (option dereference.maxDepth)${where}`,
  );

/** Works out the value that replaces each reference. A reference that is to stay is its own replacement. */
export class Replacements {
  readonly #loops = new Map<unknown, Site>();
  readonly #values = new Map<unknown, unknown>();

  constructor(
    private readonly description: Description,
    private readonly policy: Policy,
  ) {}

  /** Whether some references lead only to each other. */
  get hasLoop(): boolean {
    return this.#loops.size > 0;
  }

  /** The replacement of a reference. Any other value is given back. */
  of(start: unknown): unknown {
    const { sites, options } = this.description;
    const chain = new Set<Site>();
    let value = start;
    for (let site = sites.get(value); site && !this.#values.has(value); site = sites.get(value)) {
      const target = chain.has(site) ? undefined : this.description.targetOf(site);
      if (target instanceof SpecdomError) {
        this.#values.set(value, this.policy.onFailure(site, target));
      } else if (target === undefined || target instanceof Missing) {
        if (target) this.policy.onMissing?.(site);
        else this.#loops.set(value, site);
        this.#values.set(value, value);
        chain.delete(site);
      } else {
        const { maxDepth } = this.policy;
        const hops = chain.add(site).size;
        if (maxDepth === undefined) checkHops(hops, site, options);
        else if (hops > maxDepth) throw tooDeep(maxDepth, inWords(positionOfSite(site)));
        value = target.value;
      }
    }
    const loop = this.#loops.get(value);
    if (this.#values.has(value)) value = this.#values.get(value);
    for (const { spot } of [...chain].reverse()) {
      this.#values.set(spot.value, (value = this.#withSiblings(spot.value, value)));
      if (loop) this.#loops.set(spot.value, loop);
    }
    return value;
  }

  /** The reference that closes the loop, if a reference that has been asked for leads only to references. */
  loopOf(reference: unknown): Site | undefined {
    return this.#loops.get(reference);
  }

  #withSiblings(reference: Data, target: unknown): unknown {
    if (
      this.policy.siblings === 'dropped' ||
      !isRecord(target) ||
      Object.keys(reference).length === 1
    )
      return target;
    return withSiblings(reference, target, this.policy, (value) =>
      this.description.sites.has(value),
    );
  }
}

/** Throws if a chain of references has grown too long at a site. */
export function checkHops(hops: number, site: Site, { resolve: { maxHops } }: Options): void {
  if (hops > maxHops)
    throw new LimitError(
      `A chain has more than the limit of ${maxHops} references${inWords(positionOfSite(site))}`,
      { code: 'hop-limit' },
    );
}

/** A new object with a reference's siblings, and the target's other fields. `onTaken` hears of each of those, with its keys. */
export function withSiblings(
  reference: Data,
  target: Data,
  { siblings, preserved = [] }: Policy,
  isReference: (value: unknown) => boolean,
  onTaken?: (value: unknown, keys: readonly string[]) => void,
): Data {
  const above = new Set<unknown>();
  const blends = (value: unknown): value is Data =>
    siblings === 'deep' && isRecord(value) && !isReference(value) && !above.has(value);

  function merge(near: Data, far: Data, keys: readonly string[]): Data {
    const merged = { ...near };
    above.add(near);
    for (const [key, value] of Object.entries(far)) {
      const own = near[key];
      if (!Object.hasOwn(near, key)) {
        setOwn(merged, key, value);
        onTaken?.(value, [...keys, key]);
      } else if (blends(own) && blends(value) && !(keys.length === 0 && preserved.includes(key))) {
        merged[key] = merge(own, value, [...keys, key]);
      }
    }
    return merged;
  }

  const own = { ...reference };
  delete own.$ref;
  return merge(own, target, []);
}
