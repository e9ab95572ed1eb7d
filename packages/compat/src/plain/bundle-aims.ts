// Finds the target of each reference of a bundle, before the entry is changed.
import { SpecdomError } from '@specdom/ast';
import { Missing } from '@specdom/reference/internal';
import { type Data, isData, ownValue } from './data.js';
import { type Description, type Site, sourceOf, type Target } from './description.js';
import { checkHops, type Policy } from './replacements.js';

export interface Aim {
  /** The direct target of the reference. */
  readonly first: Target;
  /** The target after following the references that have no siblings. */
  readonly final: Target;
  readonly hops: number;
}

export const hasSiblings = (reference: Data): boolean => Object.keys(reference).length > 1;

export class Aims {
  readonly #aims = new Map<Site, Aim>();
  /** For each reference that fails, the value that replaces it. */
  readonly substitutes = new Map<Site, unknown>();
  /** The targets outside the entry. */
  readonly #moved = new Set<unknown>();

  constructor(
    private readonly description: Description,
    private readonly policy: Policy,
    private readonly isExcluded: (site: Site) => boolean,
  ) {
    const { entry, sites } = description;
    const values = new Set<Data>();
    const visit = (site: Site) => {
      const final = this.#aim(site)?.final;
      if (!final || final.document === entry || !isData(final.value)) return;
      this.#moved.add(final.value);
      values.add(final.value);
    };
    for (const site of sites.values()) if (site.document === entry) visit(site);
    for (const value of values) {
      const site = sites.get(value);
      if (site) visit(site);
      for (const child of Object.values(value)) if (isData(child)) values.add(child);
    }
  }

  /**
   * The targets of a reference. `undefined` if it fails, is excluded, or names a document that is
   * not loaded.
   */
  of(site: Site): Aim | undefined {
    return this.#aims.get(site);
  }

  /** Whether a target lies inside another one that the bundle takes in. */
  isPart({ document, keys }: Target): boolean {
    let { value } = sourceOf(document);
    return keys.some((key) => this.#moved.has(value) || void (value = ownValue(value, key)));
  }

  #aim(site: Site): Aim | undefined {
    if (this.isExcluded(site) || this.substitutes.has(site)) return undefined;
    const first = this.description.targetOf(site);
    if (first instanceof Missing) return undefined;
    if (first instanceof SpecdomError)
      return void this.substitutes.set(site, this.policy.onFailure(site, first));
    const aim = this.#follow(first);
    this.#aims.set(site, aim);
    return aim;
  }

  #follow(first: Target): Aim {
    const { sites, options } = this.description;
    const passed = new Set<Site>();
    let final = first;
    for (let site = sites.get(final.value); site; site = sites.get(final.value)) {
      if (hasSiblings(site.spot.value) || this.isExcluded(site)) break;
      if (passed.has(site)) return { first, final: first, hops: 0 };
      const next = this.description.targetOf(site);
      if (next instanceof Missing || next instanceof SpecdomError) break;
      checkHops(passed.add(site).size, site, options);
      final = next;
    }
    return { first, final, hops: passed.size };
  }
}
