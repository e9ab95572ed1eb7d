import { LimitError, SpecdomError } from '@specdom/ast';
import { cloneDeep, type Element, isArrayElement, isObjectElement } from '@specdom/core';
import { Views } from '@specdom/core/internal';
import { Documents } from '../engine/documents.js';
import { errorAt } from '../engine/failures.js';
import { Graph, occurrenceOf } from '../engine/graph.js';
import { childOccurrence, type Occurrence, type Site } from '../engine/sites.js';
import { standInFor } from '../engine/stand-ins.js';
import { DereferenceError, ResolverError } from '../errors.js';
import { File } from '../file.js';
import type { Options } from '../options.js';
import type { ReferenceSet } from '../reference-set.js';
import { toLocation } from '../uri.js';

/** Follows references one at a time, as they are read. It replaces none. */
class Follower {
  /**
   * The occurrence that holds each member, and each array's content. Objects are tracked by member,
   * since a merged object has members from several places.
   */
  readonly #owners = new Map<unknown, Occurrence>();
  readonly #shown = new Map<Element, Element>();

  constructor(private readonly graph: Graph) {}

  childOf(parent: Element, key: string | number): Element | undefined {
    const member = isObjectElement(parent) ? parent.getMember(key) : undefined;
    const owner = this.#owners.get(member ?? parent._read());
    if (owner) return this.show(childOccurrence(owner, member ?? (key as number)));
    return member ? member.value : (parent._read() as Element[])[key as number];
  }

  /** The element of an occurrence or, if that is a reference, what it leads to. */
  show(start: Occurrence): Element {
    const chain = new Map<Element, Site>();
    let occurrence = start;
    while (!this.#shown.has(occurrence.element)) {
      this.#open(occurrence);
      const site = this.graph.finder.refSiteAt(occurrence);
      if (site && this.#resolves(site, chain)) {
        chain.set(occurrence.element, site);
        occurrence = occurrenceOf(site.target!);
      } else {
        this.#shown.set(occurrence.element, occurrence.element);
      }
    }
    let value = this.#shown.get(occurrence.element)!;
    for (const [element, site] of [...chain].reverse())
      this.#shown.set(element, (value = standInFor(site, value)));
    return value;
  }

  #open(occurrence: Occurrence): void {
    const { element } = occurrence;
    const holders = isObjectElement(element)
      ? element._items()
      : isArrayElement(element)
        ? [element._items()]
        : [];
    for (const holder of holders)
      if (!this.#owners.has(holder)) this.#owners.set(holder, occurrence);
  }

  #resolves(site: Site, chain: ReadonlyMap<Element, Site>): boolean {
    const { maxHops } = this.graph.options.resolve;
    const missing = this.graph.resolve(site);
    let { failure } = site;
    if (missing) {
      const reason = `${toLocation(missing.uri)} is not loaded: make the view from what resolve() returns`;
      failure = new ResolverError(reason, { code: 'unresolved-reference' });
    } else if (chain.has(site.occurrence.element)) {
      failure = new SpecdomError('It leads only to references, and back to itself', {
        code: 'circular-reference',
      });
    } else if (chain.size >= maxHops) {
      failure = new LimitError(
        `It ends a chain of more than ${maxHops} references (option maxHops)`,
        { code: 'hop-limit' },
      );
    }
    if (failure && site.severity === 'error') throw errorAt(site, failure, DereferenceError);
    return !failure && site.target !== undefined;
  }
}

export function viewOf(
  { uri, parseResult }: File,
  options: Options,
  refSet: ReferenceSet | null,
): unknown {
  const documents = new Documents(
    new File({ uri, parseResult: cloneDeep(parseResult!) }),
    options,
    refSet,
  );
  const { root } = documents.entry;
  const graph = new Graph(documents, options, { kinds: ['ref'], walksOnDemand: true });
  const follower = new Follower(graph);
  return new Views((parent, key) => follower.childOf(parent, key)).of(
    root && follower.show(graph.startOccurrence(root)),
  );
}
