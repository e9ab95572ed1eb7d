import { decode, LimitError, SpecdomError } from '@specdom/ast';
import { type Element, StringElement } from '@specdom/core';
import { hasClass, peekValue, retype, retypeWithoutMeta } from '@specdom/datamodel/internal';
import type { Options } from '../options.js';
import { isRemote, resolveURI, splitFragment } from '../uri.js';
import { Document, type Documents, type Loading, Missing } from './documents.js';
import { baseInside, type Location, Locator } from './locator.js';
import { isSchema, schemaSlotOf, specNameOf } from './rules.js';
import {
  isByName,
  type Origin,
  type Occurrence,
  type Site,
  SiteFinder,
  type SiteKind,
  type Target,
} from './sites.js';

export interface GraphSettings {
  /** The kinds of reference to follow. References of other kinds are listed, but not followed. */
  readonly kinds: readonly SiteKind[];
  /** File-to-file hops beyond this are left alone. */
  readonly depth?: number;
  /** A target in the entry is used as it is, whatever type its referrer expects. */
  readonly keepsEntryTypes?: boolean;
  /** Targets are not searched for further references. */
  readonly walksOnDemand?: boolean;
  /** The entry's `url` sites are found too, and not only those of the other documents. */
  readonly movesEntry?: boolean;
}

const GENERIC = {};
const LITERAL = {};

/** Every reference that can be reached from a start, with its target. It changes no reference. */
export class Graph {
  readonly finder: SiteFinder;
  readonly locator: Locator;
  /** The targets, by the element that was located, and then by the type that it was given. */
  readonly #targets = new Map<Element, Map<unknown, Target>>();
  /** By base, then by reference. */
  readonly #locations = new Map<string, Map<string, Location>>();
  readonly #lastSites = new Map<Location, Site>();
  #resolvedCount = 0;

  constructor(
    readonly documents: Documents,
    readonly options: Options,
    private readonly settings: GraphSettings,
  ) {
    this.finder = new SiteFinder(
      options.resolve.references,
      specNameOf(documents.entry.root) === undefined,
      settings.movesEntry ? undefined : documents.entry,
    );
    this.locator = new Locator(documents, options.resolve.maxHops);
    for (const document of [documents.entry, ...documents.given()]) this.locator.rootOf(document);
  }

  get sites(): readonly Site[] {
    return this.finder.sites;
  }

  /** Where a walk starts: at the entry's root, or at an element taken from the entry. */
  startOccurrence(element: Element): Occurrence {
    const document = this.documents.entry;
    const { root, base } = document;
    const outerBase = root && root !== element ? baseInside(root, base) : base;
    const slot =
      element.element === 'reference' ? undefined : (element.constructor as typeof Element)._slot;
    const origin: Origin = { document, target: undefined };
    return {
      element,
      parent: undefined,
      key: undefined,
      slot,
      base: baseInside(element, outerBase),
      isLiteral: false,
      origin,
    };
  }

  /** Resolves the sites found so far, and all that they lead to. */
  link(): Promise<void> {
    return this.documents.supply(this.linking());
  }

  *linking(): Loading {
    const { sites } = this.finder;
    let waiting: Site[] = [];
    for (;;) {
      const missing: Missing[] = [];
      const retried = waiting;
      waiting = [];
      const attempt = (site: Site) => {
        const needed = this.resolve(site);
        if (needed === undefined) return;
        missing.push(needed);
        waiting.push(site);
      };
      retried.forEach(attempt);
      while (this.#resolvedCount < sites.length) attempt(sites[this.#resolvedCount++]);

      if (missing.length > 0) yield missing;
      else if (!this.#retryFailures()) break;
    }
    this.#checkChains();
  }

  /** Gives a site its target or its failure, unless a document is missing for that. */
  resolve(site: Site): Missing | undefined {
    if (!this.settings.kinds.includes(site.kind) || site.kind === 'operationId') return undefined;
    const { document } = site.occurrence.origin;
    const { internal, external } = this.options.resolve;
    const { entry } = this.documents;
    const from = isByName(site) ? entry : document;
    const base = site.kind === 'mapping' ? from.base : site.occurrence.base;
    const isTooDeep =
      document.depth >= (this.settings.depth ?? Infinity) && !this.#isAtHand(site.reference, base);
    if ((!external || isTooDeep) && this.#leaves(site.reference, base, from)) return undefined;
    if (
      site.severity === 'none' &&
      isRemote(resolveURI(base, splitFragment(site.reference)[0]) ?? '')
    )
      return undefined;
    const isSkipped = !internal && document === entry;
    if (isSkipped && !this.#leaves(site.reference, base, from)) return undefined;
    try {
      const location = this.#locate(site, base, from);
      if (location instanceof Missing) return location;
      // Most references to one target expect the same type of it.
      const last = this.#lastSites.get(location);
      const isAlike =
        last &&
        last.slot === site.slot &&
        last.kind === site.kind &&
        last.occurrence.isLiteral === site.occurrence.isLiteral;
      site.target = (isAlike ? last.target : undefined) ?? this.targetAt(location, site);
      if (!isAlike) this.#lastSites.set(location, site);
      site.failure = undefined;
    } catch (error) {
      if (!(error instanceof SpecdomError)) throw error;
      site.failure = error;
    }
    return undefined;
  }

  /** The target for a location, typed for a site and walked at its first use. */
  targetAt(location: Location, site: Site): Target {
    const { element: located, document } = location;
    const { slot, occurrence } = site;
    const key = typeof occurrence.key === 'string' ? occurrence.key : undefined;
    const isLiteral =
      site.kind === 'externalValue' || (site.kind === 'ref' && occurrence.isLiteral);
    const role = slot?.roleFor(peekValue(located, located._kind), key, undefined);
    const type = role?.elementClass ?? role?.shape ?? (isLiteral ? LITERAL : GENERIC);
    const isInEntry = document === this.documents.entry;
    const fits =
      role === undefined || type === located.constructor || type === located._role?.shape;
    const isUsedAsItIs = isInEntry && (fits || this.settings.keepsEntryTypes);

    const byType = this.#targets.get(located) ?? new Map<unknown, Target>();
    const known = byType.get(isUsedAsItIs ? located : type);
    if (known) return known;

    const element = isUsedAsItIs ? located : this.#copy(location, site, key);
    const target = { element, location, firstSite: site };
    this.#targets.set(located, byType.set(isUsedAsItIs ? located : type, target));
    // A schema under an unknown key of its file has not been searched for ids.
    if (!fits && isSchema(element))
      this.locator.noteIdentifiers(
        { ...location, element: retype(located, slot, key, undefined) },
        this.locator.rootOf(document)?.element,
      );
    if (
      !this.settings.walksOnDemand &&
      (!isLiteral || this.options.resolve.references === 'everywhere')
    )
      this.finder.walk(occurrenceOf(target));
    return target;
  }

  /** The next site in a chain: that of the target, if the target is itself a reference. */
  next({ target }: Site): Site | undefined {
    return target && this.finder.siteOf.get(target.element);
  }

  #copy({ element, document }: Location, { slot, kind }: Site, key: string | undefined): Element {
    if (kind === 'ref' && hasClass('binary', element)) {
      // A `$ref` to a Markdown or text file means its text.
      const bytes = Uint8Array.from(atob((element as StringElement).content), (character) =>
        character.charCodeAt(0),
      );
      return new StringElement(decode(bytes).text.replace(/^\uFEFF/, ''));
    }
    // The meta of a root marks it as a parse's result, which the copy is not.
    const isRoot = element === this.locator.rootOf(document)?.element;
    return isRoot ? retypeWithoutMeta(element, slot, key) : retype(element, slot, key, undefined);
  }

  #locate(site: Site, base: string, from: Document): Location | Missing {
    // Under a schema's id, the result also depends on the referring document, so it is not cached.
    if (base !== from.uri)
      return this.locator.locate(site.reference, base, from, schemaSlotOf(site.slot));
    let known = this.#locations.get(base);
    if (known === undefined) this.#locations.set(base, (known = new Map<string, Location>()));
    const earlier = known.get(site.reference);
    const location =
      earlier ?? this.locator.locate(site.reference, base, from, schemaSlotOf(site.slot));
    if (!earlier && !(location instanceof Missing)) known.set(site.reference, location);
    return location;
  }

  /**
   * Whether a reference names a file that is already loaded within the depth limit. Such a
   * reference must be followed, or the bundle would hold that file's parts and also refer to the
   * originals.
   */
  #isAtHand(reference: string, base: string): boolean {
    const known = this.documents.get(resolveURI(base, splitFragment(reference)[0]) ?? '');
    return known instanceof Document && known.depth <= this.settings.depth!;
  }

  /** Whether a reference names a document other than its own and the entry. */
  #leaves(reference: string, base: string, from: Document): boolean {
    const uri = resolveURI(base, splitFragment(reference)[0]) ?? '';
    const holder = this.locator.documentIdentifiedBy(uri)?.uri ?? uri;
    return holder !== from.uri && holder !== this.documents.entry.uri;
  }

  /** A document that came later may declare the id that a reference lacked. */
  #retryFailures(): boolean {
    const failed = this.sites.filter((site) => site.failure && schemaSlotOf(site.slot));
    for (const site of failed) this.resolve(site);
    return failed.some((site) => site.target);
  }

  /** Marks as failed each chain of references that is circular, or longer than `maxHops`. */
  #checkChains(): void {
    const { maxHops } = this.options.resolve;
    const hops = new Map<Site, number>();
    for (const first of this.sites) {
      if (this.next(first) === undefined) continue;
      const chain = new Set<Site>();
      let site: Site | undefined = first;
      for (; site && !hops.has(site) && !chain.has(site); site = this.next(site)) chain.add(site);
      let count = (site && hops.get(site)) ?? 0;
      if (site && chain.has(site))
        this.#fail(
          site,
          new SpecdomError('It leads only to references, and back to itself', {
            code: 'circular-reference',
          }),
        );
      for (const link of [...chain].reverse()) {
        if (++count > maxHops) {
          this.#fail(
            link,
            new LimitError(
              `It starts a chain of more than ${maxHops} references (option maxHops)`,
              { code: 'hop-limit' },
            ),
          );
          count = 0;
        }
        hops.set(link, count);
      }
    }
  }

  #fail(site: Site, failure: SpecdomError): void {
    site.target = undefined;
    site.failure = failure;
  }
}

/** Where the walk of a target starts. */
export function occurrenceOf(target: Target): Occurrence {
  const { element, location, firstSite: site } = target;
  return {
    element,
    parent: undefined,
    key: site.occurrence.key,
    slot: site.slot,
    base: baseInside(element, location.outerBase),
    isLiteral: site.occurrence.isLiteral,
    origin: { document: location.document, target },
  };
}
