// Bundles in the way of json-schema-ref-parser: a target takes the place of one reference to it,
// which is its _home_, and the other references point there.
import { resolveURI, splitFragment } from '@specdom/reference/internal';
import { type Aim, Aims, hasSiblings } from './bundle-aims.js';
import { type Keys, type Link, Output, startsWith } from './bundle-output.js';
import { type Data, isData, isRecord, keysTo, valueAt } from './data.js';
import { type Description, type Site, sourceOf, type Target } from './description.js';
import { type Policy, withSiblings } from './replacements.js';

export interface BundlePolicy extends Policy {
  readonly isExcluded: (site: Site) => boolean;
  /** Whether a chain of references within the entry is shortened to point at its final target. */
  readonly shortensChains: boolean;
  readonly onBundled?: (site: Site, value: unknown, holder: unknown, key?: string) => void;
}

/** A reference in the output whose target is in another document. */
interface Use {
  readonly keys: Keys;
  readonly target: Target;
  readonly ranks: readonly number[];
}

const isBefore = (a: Use, b: Use) =>
  (a.ranks.map((rank, at) => rank - b.ranks[at]).find(Boolean) ?? 0) < 0;

class Bundler {
  readonly #aims: Aims;
  readonly #output: Output;
  /** Where each object of another document stands in the output. */
  readonly #homes = new Map<unknown, Keys[]>();
  /** The objects that have been copied, whole or into a reference's siblings. */
  readonly #copied = new Set<Data>();
  /** The targets that have taken a reference's place. */
  readonly #placed = new Set<unknown>();
  /**
   * For each merged object, the references that have been merged into it. It serves to detect
   * loops.
   */
  readonly #chains = new Map<Data, Set<Site>>();
  readonly #links: Link[] = [];
  /** The references that still wait for a home, as a stack: the last is placed next. */
  readonly #uses: Use[] = [];
  readonly #met: [Site, Keys][] = [];

  constructor(
    private readonly description: Description,
    private readonly policy: BundlePolicy,
  ) {
    this.#aims = new Aims(description, policy, policy.isExcluded);
    this.#output = new Output(description.root, description.entry.uri);
  }

  run(): unknown {
    const { entry, sites } = this.description;
    const { onBundled } = this.policy;
    const output = this.#output;
    const own = [...sites.values()].filter(({ document }) => document === entry);
    for (const site of own) this.#meet(site);
    for (let use = this.#uses.pop(); use; use = this.#uses.pop()) this.#place(use);

    this.#linkRepeats();
    output.write(this.#links.filter(({ from }) => isData(output.at(from))));
    for (const [site, keys] of this.#met)
      onBundled?.(
        site,
        output.at(keys),
        keys.length > 0 ? output.at(keys.slice(0, -1)) : undefined,
        keys.at(-1),
      );
    return output.root;
  }

  /**
   * A YAML alias or a shared object can put one reference at several places of the entry. This
   * makes the later places lead to the same value as the first.
   */
  #linkRepeats(): void {
    const { entry, sites, repeats } = this.description;
    if (repeats.length === 0) return;
    const output = this.#output;
    const targets = new Map(this.#links.map(({ from, to }) => [output.at(from), to]));
    for (const repeat of repeats) {
      const { value } = repeat.spot;
      const [from, first] = [keysTo(repeat.spot), keysTo(sites.get(value)!.spot)];
      if (repeat.document !== entry || this.policy.isExcluded(repeat) || output.at(from) !== value)
        continue;
      if (targets.has(value)) this.#point(from, targets.get(value)!);
      else if (output.at(first) !== value) this.#point(from, first, {});
    }
  }

  /**
   * Keeps, rewrites or queues one reference of the output. It stands at `movedTo`, or else where
   * the entry has it.
   */
  #meet(site: Site, movedTo?: Keys): void {
    const aim = this.#aims.of(site);
    const { substitutes } = this.#aims;
    if (!aim && !substitutes.has(site)) return;
    const stays = aim && !movedTo && this.#stays(site, aim);
    if (stays && !this.policy.onBundled) return;
    const keys = movedTo ?? keysTo(site.spot);
    // The reference may be gone, if it was a sibling of a reference that failed.
    if (!isData(this.#output.at(keys))) return;
    if (!aim) return this.#output.put(keys, substitutes.get(site));
    this.#met.push([site, keys]);
    if (stays) return;
    if (aim.final.document === this.description.entry) this.#point(keys, aim.final.keys);
    else this.#enqueue(keys, aim);
  }

  /** Whether one of the entry's references needs no rewriting. */
  #stays({ reference, base, document }: Site, { first, hops }: Aim): boolean {
    if (first.document !== document || first.isIndirect) return false;
    const [address] = splitFragment(reference);
    if (address !== '') return this.#output.isIdAround(first.keys, resolveURI(base, address));
    return hops === 0 || !this.policy.shortensChains || base !== this.description.rootBase;
  }

  /**
   * Queues a reference. The lowest ranks go first: a target before its parts, and then the
   * reference that is the best home for it.
   */
  #enqueue(keys: Keys, { final: target, hops }: Aim): void {
    const ranks = [
      this.#aims.isPart(target) ? target.keys.length : 0,
      Number(hasSiblings(this.#output.at(keys) as Data)),
      hops,
      Number(!/^(?:definitions|\$defs|components)$/.test(keys[0])),
      keys.length,
      keys.join('').length,
    ];
    const use = { keys, target, ranks };
    let [low, high] = [0, this.#uses.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isBefore(use, this.#uses[middle])) low = middle + 1;
      else high = middle;
    }
    this.#uses.splice(low, 0, use);
  }

  #point(from: Keys, to: Keys, replacement?: Data): void {
    if (replacement) this.#output.put(from, replacement);
    this.#links.push({ from, to });
  }

  /** A place in the output that holds a value, and that a reference at `from` can point to. */
  #homeOf(value: unknown, from: Keys): Keys | undefined {
    return this.#homes.get(value)?.find((to) => this.#output.canLink({ from, to }));
  }

  /** A string or a number is found by the object that holds it. */
  #homeOfTarget({ value, document, keys }: Target, from: Keys): Keys | undefined {
    if (isData(value)) return this.#homeOf(value, from);
    if (keys.length === 0) return undefined;
    const holder = this.#homeOf(valueAt(sourceOf(document).value, keys.slice(0, -1)), from);
    return holder && [...holder, keys.at(-1)!];
  }

  #place({ keys, target }: Use): void {
    const reference = this.#output.at(keys);
    if (!isData(reference)) return;
    const home = this.#homeOfTarget(target, keys);
    if (home) return this.#point(keys, home);
    const { value } = target;
    if (isRecord(value) && hasSiblings(reference)) return this.#merge(reference, value, keys);
    if (!isData(value)) return this.#output.put(keys, value);
    this.#placed.add(value);
    this.#copy(value, keys);
  }

  /**
   * Merges a target into a reference's siblings. Other references cannot point at the result, since
   * the siblings change its meaning.
   */
  #merge(reference: Data, target: Data, keys: Keys): void {
    const site = this.description.sites.get(target);
    const chain = this.#chains.get(reference) ?? new Set<Site>();
    if (site && chain.has(site)) return this.#point(keys, keys);
    const taken: [Data, Keys][] = [];
    const isReference = (value: unknown) => typeof (value as Data).$ref === 'string';
    const merged = withSiblings(reference, target, this.policy, isReference, (value, inner) => {
      if (isData(value)) taken.push([value, [...keys, ...inner]]);
    });
    this.#output.put(keys, merged);
    this.#output.noteMerged(merged, reference, keys, this.#copied.has(target));
    this.#copied.add(target);
    for (const [value, at] of taken) this.#copy(value, at);
    if (!site) return;
    this.#chains.set(merged, chain.add(site));
    this.#meet(site, keys);
  }

  /** Puts a copy of an object of another document into the output. */
  #copy(start: Data, startKeys: Keys): void {
    const { sites } = this.description;
    const work: [Data, Keys][] = [[start, startKeys]];
    const references: [Site, Keys][] = [];
    for (const [value, keys] of work) {
      const site = sites.get(value);
      const home = this.#homeOf(value, keys);
      // Copying would never end if the object contains itself, or if it is a reference that is
      // merged with an object that contains it.
      const outer = this.#homes
        .get(value)
        ?.find((at) => at.length >= startKeys.length && startsWith(keys, at));
      const to =
        outer ?? (this.#placed.has(value) || (site && hasSiblings(value)) ? home : undefined);
      if (to) {
        this.#point(keys, to, {});
        continue;
      }
      const copy = (Array.isArray(value) ? [...value] : { ...value }) as Data;
      this.#output.put(keys, copy);
      this.#output.noteMoved(copy, keys, this.#copied.has(value));
      this.#copied.add(value);
      this.#homes.set(value, [...(this.#homes.get(value) ?? []), keys]);
      if (site) references.push([site, keys]);
      for (const [key, child] of Object.entries(value))
        if (isData(child)) work.push([child, [...keys, key]]);
    }
    for (const [site, keys] of references) this.#meet(site, keys);
  }
}

/**
 * Bundles the entry in place, and gives its root. Nothing is changed until all targets have been
 * found.
 */
export const bundle = (description: Description, policy: BundlePolicy): unknown =>
  new Bundler(description, policy).run();
