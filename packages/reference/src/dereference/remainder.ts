// The extra work of dereferencing when its result is to be written out as a valid description.
import type { AnnotationElement, Element, ObjectElement } from '@specdom/core';
import { ImplicitChoices } from '../bundle/discriminators.js';
import { Homes } from '../bundle/homes.js';
import { forgetIdentifiers } from '../bundle/resources.js';
import { isAddress, placeWrittenBy, publishable, textInEntry } from '../bundle/staying.js';
import { annotationAt } from '../engine/failures.js';
import type { Graph } from '../engine/graph.js';
import { elementAt } from '../engine/locator.js';
import { isSchema } from '../engine/rules.js';
import { isByName, type Site } from '../engine/sites.js';
import type { StandIns } from '../engine/stand-ins.js';
import { fragmentFor } from '../uri.js';
import { repeatedIds } from './repeated-ids.js';

/** AsyncAPI 3 has places where a Reference Object must stand, such as an operation's `channel`. */
export const isDemanded = ({ kind, occurrence }: Site): boolean =>
  kind === 'ref' && occurrence.slot?.targetSlot !== undefined;

/** The references that remain after dereferencing. It must be made before any is replaced. */
export class Remainder {
  readonly #homes: Homes;
  readonly #pointing: readonly Site[];
  readonly #choices: ImplicitChoices | undefined;
  readonly #warnings: AnnotationElement[] = [];

  constructor(
    private readonly graph: Graph,
    root: Element,
    private readonly isInlined: (site: Site) => boolean,
  ) {
    const { asDocument } = graph.options.dereference.dereferenceOpts;
    const homes = (this.#homes = new Homes(graph, root));
    const kept = graph.sites.filter(
      (site) => site.kind === 'ref' && site.target && !isInlined(site),
    );
    const mappings = graph.sites.filter(
      (site) => site.kind === 'mapping' && site.target && !isByName(site),
    );
    this.#pointing = [...kept, ...mappings];
    this.#choices = asDocument ? new ImplicitChoices(graph, homes) : undefined;
    this.#settleInlined();
    if (asDocument)
      this.#warnings.push(...repeatedIds(graph, isInlined), ...this.#lostScopes(kept.length > 0));
    // Under an `$id`, a pointer from the root would mean something else.
    if (kept.length > 0)
      forgetIdentifiers(
        graph.finder.schemas.map(({ element }) => element).filter((schema) => schema !== root),
      );
  }

  /**
   * Rewrites the remaining references to point into the document, and adds their targets to it as a
   * bundle would. Returns the warnings.
   */
  finish(root: Element, standIns: StandIns): AnnotationElement[] {
    const { entry } = this.graph.documents;
    const valueOf = (element: Element) => standIns.valueOf(element);
    const homes = this.#homes;
    const prescribed = (site: Site) =>
      isDemanded(site) ? this.#placeNamedBy(site, root) : undefined;
    const homeless = this.#pointing.filter((site) => prescribed(site) === undefined);
    const places = homes.house(
      homeless.map(({ target }) => target!),
      root,
      valueOf,
    );
    for (const site of this.#pointing)
      site.text.content = fragmentFor(prescribed(site) ?? places.get(site.target!)!);
    const warnings = this.#choices?.keep(root, valueOf, this.isInlined) ?? [];
    for (const site of this.graph.sites) {
      if (!isAddress(site) || (site.target && (site.kind === 'ref' || site.kind === 'mapping')))
        continue;
      const text = publishable(site, textInEntry(site, entry, entry.base, homes), warnings);
      if (text !== site.reference) site.text.content = text;
    }
    return [...this.#warnings, ...warnings];
  }

  /**
   * The keys that a required reference must point to. In AsyncAPI 3, an operation must refer to the
   * message in its own channel, and not to a copy of it elsewhere.
   */
  #placeNamedBy(site: Site, root: Element): readonly string[] | undefined {
    const homes = this.#homes;
    const isInSection = (_: Element, home: readonly string[]) => homes.sections.depthOf(home) >= 0;
    const written = placeWrittenBy(site);
    if (written?.uri === this.graph.documents.entry.uri && elementAt(root, written.keys))
      return written.keys;
    const { document, keys } = site.target!.location;
    return (
      (written && homes.find(written.uri, written.keys, isInSection)) ??
      homes.find(document.uri, keys, isInSection)
    );
  }

  /**
   * Makes the place where a target was inlined its home. A section's entry is preferred, since it
   * has a name.
   */
  #settleInlined(): void {
    const homes = this.#homes;
    const settle = (first: Site, keys: readonly string[]) => {
      for (
        let site: Site | undefined = first;
        site?.target && this.isInlined(site);
        site = this.graph.next(site)
      ) {
        if (homes.isInEntry(site.target) || homes.has(site.target) || !isWhole(site)) break;
        homes.settle(site.target, keys);
      }
    };
    const sites = this.graph.sites.filter(
      ({ kind, target }) => kind === 'ref' && target && !homes.isInEntry(target),
    );
    // A whole section may be in a file of its own. The places of its entries are known only once
    // the section has a home.
    const isEntryOrAbove = (keys: readonly string[]) =>
      keys.length <= 2 || homes.sections.depthOf(keys) === 0;
    for (const isFirstRound of [true, false])
      for (const site of sites) {
        const target = site.target!;
        // Pointing into another schema would hide a schema's name.
        if (homes.has(target) || (!isFirstRound && isSchema(target.element))) continue;
        const keys = homes.keysOfSite(site);
        if (keys && (!isFirstRound || isEntryOrAbove(keys))) settle(site, keys);
      }
  }

  /** JSON Schema 2020-12 §8.2.3.2: where a dynamic reference leads depends on the resources that it was reached through. */
  #lostScopes(forgetsIds: boolean): AnnotationElement[] {
    const { entry } = this.graph.documents;
    return this.graph.sites.flatMap((site) => {
      const { base, origin } = site.occurrence;
      const isLost = base === origin.document.base ? origin.document !== entry : forgetsIds;
      if (site.kind !== 'dynamicRef' || !isLost) return [];
      const reason = `The dynamic reference ${JSON.stringify(site.reference)} loses its scope, and may lead elsewhere. Bundling keeps it`;
      return annotationAt(site, 'warning', { code: 'not-carried-over', reason });
    });
  }
}

/** Whether what takes a reference's place is its target, and nothing more. */
const isWhole = ({ occurrence }: Site) => (occurrence.element as ObjectElement).length === 1;
