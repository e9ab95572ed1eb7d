// References between places, through the reference engine's locator.
import { type Element, SpecdomError } from '@specdom/core';
import type { TableSlot } from '@specdom/core/internal';
import type { Options } from '@specdom/reference';
import {
  type Document,
  type Documents,
  isSchema,
  type Location,
  Locator,
  Missing,
  rulesOf,
  schemaSlotOf,
  textAt,
} from '@specdom/reference/internal';
import { Fragments } from './fragments.js';
import { Place } from './place.js';

export type Outcome = Place | Missing | SpecdomError;

export class Links {
  /** If it is set, it is called with the outcome of each reference that is followed. */
  listener: ((outcome: Outcome) => void) | undefined;
  #locatorIfMade: Locator | undefined;
  /** By document, base and reference. */
  readonly #locations = new Map<Document, Map<string, Location>>();
  readonly #places = new Map<Location, Map<TableSlot | undefined, Place>>();
  readonly #ends = new Map<Place, { readonly end: Place; readonly hops: number }>();
  #hasIds = false;

  /** @param fragments What is known of the types that references have given, if the documents have been used before. */
  constructor(
    readonly documents: Documents,
    readonly options: Options,
    readonly fragments = new Fragments(),
  ) {
    this.forget();
  }

  /** Drops all that has been looked up, since a document has changed. */
  forget(): void {
    for (const known of [this.#locations, this.#places, this.#ends]) known.clear();
    this.fragments.release();
    this.#locatorIfMade = undefined;
    this.#hasIds = rulesOf(this.documents.entry.root).idField !== undefined;
  }

  /**
   * It is made at first use, because making it searches for ids, which would be wasted after an
   * edit that no query follows.
   */
  get #locator(): Locator {
    if (this.#locatorIfMade === undefined) {
      this.#locatorIfMade = new Locator(this.documents, this.options.resolve.maxHops);
      // A document that was given may be referred to by an id in it, and never by its location.
      for (const document of [this.documents.entry, ...this.documents.given()])
        this.#locatorIfMade.rootOf(document);
    }
    return this.#locatorIfMade;
  }

  /** Whether a schema's id or anchor, or a document's `$self`, has been met. */
  get hasIdentifiers(): boolean {
    return this.#locatorIfMade?.hasIdentifiers ?? false;
  }

  rootOf(document: Document): Place {
    const { root, base } = document;
    const slot =
      this.fragments.slotOf(root) ??
      ((root?.constructor as typeof Element | undefined)?._slot as TableSlot | undefined);
    return new Place(root, undefined, '', slot, {
      document,
      keys: [],
      outerBase: base,
      passed: undefined,
      isFragment: undefined,
      links: this,
    });
  }

  /** What a reference in an object leads to, typed as `slot` expects unless its document has typed it. */
  resolve(owner: Place, reference: string, slot: TableSlot | undefined): Outcome {
    const outcome = this.#resolve(owner, reference, slot);
    this.listener?.(outcome);
    return outcome;
  }

  #resolve(owner: Place, reference: string, slot: TableSlot | undefined): Outcome {
    const { document } = owner._origin;
    const base = this.#hasIds ? owner._base() : document.base;
    let known = this.#locations.get(document);
    if (known === undefined) this.#locations.set(document, (known = new Map<string, Location>()));
    const name = base === document.base ? reference : `${base} ${reference}`;
    let location = known.get(name);
    if (location === undefined) {
      try {
        const found = this.#locator.locate(reference, base, document, schemaSlotOf(slot));
        if (found instanceof Missing) return found;
        known.set(name, (location = found));
      } catch (error) {
        if (error instanceof SpecdomError) return error;
        throw error;
      }
    }
    return this.#typed(location, slot, owner);
  }

  /**
   * The schemas with a `$dynamicAnchor` in the schema resource around a place, each with the
   * anchor's name.
   */
  dynamicAnchorsAround(place: Place): [name: string, schema: Place][] {
    const anchors = this.#hasIds ? this.#locator.dynamicAnchorsOf(() => place._base()) : undefined;
    return Array.from(anchors ?? [], ([name, location]) => [
      name,
      this.#typed(location, place._slot, place),
    ]);
  }

  /** The place of a location, without giving its element a new type. */
  placeAt(
    { element, document, keys, outerBase, passed }: Location,
    slot?: TableSlot,
    isFragment?: boolean,
  ): Place {
    // The fields are named, since spreading is slow, and all origins then have one shape in V8.
    const origin = { document, keys, outerBase, passed, isFragment, links: this };
    return new Place(element, undefined, keys.at(-1) ?? '', slot, origin);
  }

  /** What the target of the `$ref` at a place should be. */
  slotFor({ _slot: slot }: Place): TableSlot | undefined {
    return (slot?.targetSlot as TableSlot | undefined) ?? slot;
  }

  /** A place, and each that its `$ref` leads on to. If one fails, the last does not exist. */
  chainFrom(start: Place): Place[] {
    const chain = new Set([start]);
    for (
      let place = start, reference = textAt(place.element, '$ref');
      reference !== undefined;
      reference = textAt(place.element, '$ref')
    ) {
      const next = this.resolve(place, reference, this.slotFor(place));
      if (
        !(next instanceof Place) ||
        chain.has(next) ||
        chain.size > this.options.resolve.maxHops
      ) {
        return [...chain, new Place(undefined, place, '$ref', undefined, place._origin)];
      }
      chain.add((place = next));
    }
    return [...chain];
  }

  /** The last of `chainFrom`. Each link is followed once, however many chains pass through it. */
  endOf(start: Place): Place {
    // The cache is bypassed, because the listener must be told of each reference on the way.
    if (this.listener) return this.chainFrom(start).at(-1)!;
    const passed: Place[] = [];
    let place: Outcome = start;
    while (
      place instanceof Place &&
      !this.#ends.has(place) &&
      passed.length <= this.options.resolve.maxHops
    ) {
      const reference = textAt(place.element, '$ref');
      if (reference === undefined) break;
      passed.push(place);
      place = this.resolve(place, reference, this.slotFor(place));
    }
    const { end, hops } =
      place instanceof Place
        ? (this.#ends.get(place) ?? { end: place, hops: 0 })
        : { hops: Infinity };
    if (end === undefined || hops + passed.length > this.options.resolve.maxHops)
      return this.chainFrom(start).at(-1)!;
    // The start is not cached, since it may be a temporary place that is never asked for again.
    for (let at = 1; at < passed.length; at++)
      this.#ends.set(passed[at], { end, hops: hops + passed.length - at });
    return end;
  }

  #typed(location: Location, slot: TableSlot | undefined, owner: Place): Place {
    let bySlot = this.#places.get(location);
    if (bySlot === undefined)
      this.#places.set(location, (bySlot = new Map<TableSlot | undefined, Place>()));
    let place = bySlot.get(slot);
    if (place === undefined) {
      const key = typeof owner.key === 'string' ? owner.key : undefined;
      const { element, isFragment } = this.fragments.typed(location, slot, key);
      const typed = element === location.element ? location : { ...location, element };
      // A schema under an unknown key of its file has not been searched for ids.
      if (isFragment && this.#hasIds && isSchema(element) && location.keys.length > 0)
        this.#locator.noteIdentifiers(typed, this.#locator.rootOf(location.document)?.element);
      bySlot.set(slot, (place = this.placeAt(typed, slot, isFragment)));
    }
    return place;
  }
}
