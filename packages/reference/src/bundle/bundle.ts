import type { AnnotationElement, Element, ObjectElement, ParseResultElement } from '@specdom/core';
import { compile } from '@specdom/core/json-pointer';
import { findCycles } from '../engine/cycles.js';
import { checkSyntax, Documents, type Loading, withoutLoading } from '../engine/documents.js';
import { annotationAt, settleFailures } from '../engine/failures.js';
import { Graph } from '../engine/graph.js';
import type { Location } from '../engine/locator.js';
import { isReferenceObject, rulesOf } from '../engine/rules.js';
import { isByName, keysOf, type Occurrence, type Site, type Target } from '../engine/sites.js';
import { replaceRoot, StandIns } from '../engine/stand-ins.js';
import { BundleError } from '../errors.js';
import type { File } from '../file.js';
import type { Options } from '../options.js';
import { fragmentFor, resolveURI, splitFragment } from '../uri.js';
import { ImplicitChoices } from './discriminators.js';
import { Homes } from './homes.js';
import { forgetIdentifiers, Resources } from './resources.js';
import { isAddress, publishable, textInEntry } from './staying.js';
import { treeShake, type Use } from './tree-shake.js';

class Bundler {
  readonly annotations: AnnotationElement[] = [];
  readonly #homes: Homes;
  readonly #inlined = new Set<Site>();

  constructor(
    readonly graph: Graph,
    private readonly resources: Resources,
    private root: Element,
  ) {
    this.#homes = new Homes(graph, root);
  }

  get additions(): Addition[] {
    return Array.from(this.#homes.added, ([{ location }, keys]) => ({ keys, from: location }));
  }

  run(): Element {
    const { graph, resources } = this;
    const homes = this.#homes;
    const choices = new ImplicitChoices(graph, homes);
    this.#chooseInlined();
    const ownersOfSites = new Set(graph.sites.map(({ occurrence }) => occurrence.origin.target));
    const isMoved = (target: Target | undefined) =>
      target && !homes.isInEntry(target) && !resources.embedded.has(target.location.document);
    forgetIdentifiers(
      graph.finder.schemas
        .filter(({ origin: { target } }) => isMoved(target) && ownersOfSites.has(target))
        .map(({ element }) => element),
    );

    const standIns = new StandIns(graph.finder, (site) => this.#inlined.has(site));
    standIns.replaceAll();
    const root = (this.root = standIns.valueOf(this.root));

    const pointing = new Map<Site, Target>();
    for (const site of graph.sites)
      if (this.#becomesPointer(site)) pointing.set(site, this.#finalTarget(site));
    const places = homes.house(pointing.values(), root, (element) => standIns.valueOf(element));
    const shakeable = [...homes.added.values()];
    resources.identify();
    for (const target of resources.embedded.values()) homes.add(target, target.element, root);

    const valueOf = (element: Element) => standIns.valueOf(element);
    this.annotations.push(...choices.keep(root, valueOf, (site) => this.#inlined.has(site)));

    const fragments = new Map<Target | undefined, string>();
    places.forEach((keys, target) => fragments.set(target, fragmentFor(keys)));
    for (const site of graph.sites) {
      const reference = fragments.get(pointing.get(site)) ?? this.#otherReference(site);
      if (reference !== undefined && site.occurrence.element.element !== 'reusable')
        site.text.content = reference;
    }
    if (graph.options.bundle.treeShake) {
      const uses = Array.from(pointing, ([site, target]): Use => ({
        from: homes.keysOfSite(site),
        to: places.get(target)!,
      }));
      treeShake(root, shakeable, uses);
    }
    return root;
  }

  #isEmbedded(target: Target | undefined): boolean {
    return target !== undefined && this.resources.embedded.has(target.location.document);
  }

  /**
   * Chooses the references to replace with their targets: those at a place where the specification
   * allows no reference, those whose target has no section, and those that are themselves a
   * section's entry.
   */
  #chooseInlined(): void {
    const homes = this.#homes;
    const { ownSections = [] } = rulesOf(this.root);
    const isOwn = ({ occurrence }: Site) =>
      occurrence.origin.target === undefined &&
      ownSections.some((field) => field === keysOf(occurrence)[0]);
    const { sites } = this.graph;
    const uses = new Map<Target | undefined, number>();
    for (const { target } of sites) uses.set(target, (uses.get(target) ?? 0) + 1);
    // Many tools follow no `$ref` in a Path Item or Channel Item, so one that is used once stays in place.
    const isSoleItem = (target: Target) =>
      /^(?:path|channel)Item$/.test(target.element.element) && uses.get(target) === 1;

    for (const site of [...sites.filter(isOwn), ...sites.filter((other) => !isOwn(other))]) {
      const { target } = site;
      if (
        site.kind !== 'ref' ||
        !target ||
        homes.isInEntry(target) ||
        this.#isEmbedded(target) ||
        this.resources.isUnderId(site)
      )
        continue;
      const keys = homes.keysOfSite(site);
      const isPlain = (site.occurrence.element as ObjectElement).length === 1;
      const final = this.#finalTarget(site);
      const livesElsewhere = (one: Target) =>
        compile(homes.inSection(one) ?? keys!) !== compile(keys!);
      const isEntry =
        keys !== undefined &&
        homes.sections.depthOf(keys) === 0 &&
        isPlain &&
        !livesElsewhere(target) &&
        !livesElsewhere(final);
      const mayPoint =
        site.severity === 'error' &&
        (homes.isInEntry(final) ||
          (homes.sections.for(final.element) !== undefined && !isSoleItem(target)));
      if (mayPoint && !isEntry) continue;
      this.#inlined.add(site);
      if (isEntry) this.#settleChain(site, final, keys);
      else if (keys && isPlain && !homes.has(target)) homes.settle(target, keys);
    }

    this.#cutCycles();
  }

  /** A reference that closes a cycle cannot be inlined. */
  #cutCycles(): void {
    const { graph } = this;
    const holders = new Set<Element>();
    const inlined = [...this.#inlined].map(({ occurrence }) => occurrence);
    for (const start of [...inlined, ...graph.finder.otherOccurrences])
      for (let at: Occurrence | undefined = start; at; at = at.parent) holders.add(at.element);
    const roots = [this.root, ...graph.sites.map(({ target }) => target?.element)].filter(
      (element): element is Element => holders.has(element!),
    );
    for (const site of findCycles(graph, roots, (other) => this.#inlined.has(other), holders).cuts)
      this.#inlined.delete(site);
  }

  /**
   * Inlines a chain of references that starts at a section's entry, so that the entry becomes the
   * home of the final target.
   */
  #settleChain(first: Site, final: Target, keys: readonly string[]): void {
    for (let site = first; !this.#homes.isInEntry(site.target!); site = this.graph.next(site)!) {
      this.#inlined.add(site);
      this.#homes.settle(site.target!, keys);
      if (site.target === final) break;
    }
  }

  /**
   * The target at the end of a chain of references, skipping the files that only refer to another.
   */
  #finalTarget(first: Site): Target {
    let site = first;
    // AsyncAPI 3 prescribes where such a reference must point.
    if (first.slot !== first.occurrence.slot && first.kind === 'ref') return first.target!;
    for (
      let next = this.graph.next(site);
      next?.target && !this.#homes.isInEntry(site.target!) && !this.#isEmbedded(next.target);
      next = this.graph.next(site)
    ) {
      const { element } = next.occurrence;
      if (
        (element as ObjectElement).length > 1 &&
        !(isReferenceObject(element) && !rulesOf(element).overrides)
      )
        break;
      site = next;
    }
    return site.target!;
  }

  #becomesPointer(site: Site): boolean {
    const { target, occurrence, reference } = site;
    if (
      !target ||
      this.#inlined.has(site) ||
      isByName(site) ||
      this.#isEmbedded(target) ||
      this.resources.isUnderId(site)
    )
      return false;
    if (occurrence.origin.document !== this.graph.documents.entry) return true;
    const named = resolveURI(occurrence.base, splitFragment(reference)[0]) ?? '';
    // The entry's references to itself stay as they are, unless they go by its file name.
    if (this.#homes.isInEntry(target))
      return !reference.startsWith('#') && !this.graph.locator.documentIdentifiedBy(named);
    return !(reference.startsWith('#') && site.slot !== occurrence.slot && site.kind === 'ref');
  }

  /** The new text of a reference that does not become a pointer, if it needs one. */
  #otherReference(site: Site): string | undefined {
    const { occurrence, reference, target } = site;
    if (this.#inlined.has(site) || !isAddress(site)) return undefined;
    if (this.#isEmbedded(target)) return this.resources.referenceTo(site);

    if (this.resources.isUnderId(site)) {
      const uri = resolveURI(occurrence.base, splitFragment(reference)[0]);
      if (target && !this.graph.locator.documentIdentifiedBy(uri ?? '')) {
        const reason = `${JSON.stringify(reference)} stays outside the bundle: under an $id, only a schema file can be embedded`;
        this.annotations.push(
          annotationAt(site, 'warning', { code: 'unresolved-reference', reason }),
        );
      }
      const text = publishable(site, reference, this.annotations);
      return text === reference ? undefined : text;
    }
    if (target) return undefined;
    const moved = textInEntry(site, this.graph.documents.entry, this.resources.base, this.#homes);
    const text = publishable(site, moved, this.annotations);
    return text === reference ? undefined : text;
  }
}

/** Finds all that the entry refers to. */
function* prepare(documents: Documents, root: Element, options: Options): Loading<Bundler> {
  const graph = new Graph(documents, options, {
    kinds: ['ref', 'mapping', 'dynamicRef'],
    depth: options.bundle.depth,
    keepsEntryTypes: true,
  });
  graph.finder.walk(graph.startOccurrence(root));
  yield* graph.linking();
  const resources = new Resources(graph, root);
  yield* resources.gather();
  return new Bundler(graph, resources, root);
}

/** Brings all that a document refers to into it. `file.parseResult` is changed. */
export async function bundleFile(file: File, options: Options): Promise<ParseResultElement> {
  const result = file.parseResult!;
  const documents = new Documents(file, options, options.bundle.refSet);
  const { root, location } = documents.entry;
  checkSyntax(result, location);
  if (root === undefined) return result;

  const bundler = await documents.supply(prepare(documents, root, options));
  const annotations = settleFailures(bundler.graph.sites, BundleError);
  replaceRoot(result, root, bundler.run());
  for (const annotation of [...annotations, ...bundler.annotations]) result.push(annotation);
  return result;
}

/** A component that bundling adds: its keys in the bundle, and where it comes from. */
export interface Addition {
  readonly keys: readonly string[];
  readonly from: Location;
}

/** What a bundle of these documents would add to the entry. It loads nothing, and changes none of them. */
export function additionsTo(loaded: Documents, options: Options): Addition[] {
  const documents = loaded.closedCopy();
  const { root } = documents.entry;
  const bundler = root && withoutLoading(prepare(documents, root, options));
  bundler?.run();
  return bundler?.additions ?? [];
}
