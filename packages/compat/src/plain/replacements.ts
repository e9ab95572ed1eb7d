import { LimitError, SpecdomError } from '@specdom/ast';
import { setOwn } from '@specdom/ast/internal';
import { Missing } from '@specdom/reference/internal';
import { type Data, isRecord } from './data.js';
import { type Description, positionOfSite, type Site } from './description.js';
import { inWords } from './file-position.js';

export interface Policy {
  /** What becomes of the fields beside a `$ref`: they win, they are merged into the target's objects too, or they go. */
  readonly siblings: 'shallow' | 'deep' | 'dropped';
  /** Throws, or gives what takes the reference's place. */
  readonly onFailure: (site: Site, error: SpecdomError) => unknown;
  /** For a document that is not loaded. The reference stays. */
  readonly onMissing?: (site: Site) => void;
}

/** Works out the value that replaces each reference. A reference that is to stay is its own replacement. */
export class Replacements {
  /** Whether some references lead only to each other. */
  hasLoop = false;
  readonly #values = new Map<unknown, unknown>();

  constructor(
    private readonly description: Description,
    private readonly policy: Policy,
  ) {}

  /** Any value that is no reference gives itself. */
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
        else this.hasLoop = true;
        this.#values.set(value, value);
        chain.delete(site);
      } else if (chain.add(site).size > options.resolve.maxHops) {
        throw new LimitError(
          `A chain has more than the limit of ${options.resolve.maxHops} references${inWords(positionOfSite(site))}`,
          { code: 'hop-limit' },
        );
      } else {
        value = target.value;
      }
    }
    if (this.#values.has(value)) value = this.#values.get(value);
    for (const { spot } of [...chain].reverse())
      this.#values.set(spot.value, (value = this.#withSiblings(spot.value, value)));
    return value;
  }

  #withSiblings(reference: Data, target: unknown): unknown {
    if (
      this.policy.siblings === 'dropped' ||
      !isRecord(target) ||
      Object.keys(reference).length === 1
    )
      return target;
    const siblings = { ...reference };
    delete siblings.$ref;
    return this.#merged(siblings, target, new Set());
  }

  #merged(near: Data, far: Data, above: Set<unknown>): Data {
    const merged = { ...near };
    const blends = (value: unknown): value is Data =>
      this.policy.siblings === 'deep' &&
      isRecord(value) &&
      !this.description.sites.has(value) &&
      !above.has(value);
    above.add(near);
    for (const [key, value] of Object.entries(far)) {
      const own = near[key];
      if (!Object.hasOwn(near, key)) setOwn(merged, key, value);
      else if (blends(own) && blends(value)) merged[key] = this.#merged(own, value, above);
    }
    return merged;
  }
}
