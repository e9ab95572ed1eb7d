import { isParseResultElement, SpecdomError } from '@specdom/core';
import {
  type Document,
  type Loading,
  Missing,
  splitFragment,
  textAt,
} from '@specdom/reference/internal';
import type { Link } from './link.js';
import type { Links } from './links.js';
import type { Place } from './place.js';

/** The callbacks of an exploration. The description and the validator each have their own. */
export interface Explorer {
  /** Goes through the entry or a fragment, and gives each link there to `follow`. */
  walk(start: Place, follow: (link: Link) => void): void;
  /** Called for each link that resolves. Returning false keeps the walk out of its target. */
  reached?(link: Link, target: Place): boolean;
}

/**
 * Walks from the entry through all that it refers to, loading each file and typing each fragment on
 * the way.
 */
export class Exploration {
  /** In the order in which they were reached, the entry first. */
  readonly documents = new Set<Document>();
  /** The ids of the places that references lead to. */
  readonly targets = new Set<string>();
  /** Once it has ended: the links that lead nowhere. */
  readonly failed: [Link, SpecdomError][] = [];
  /** The links that lead to references. */
  readonly chained: [Link, Place][] = [];
  readonly #unwalked: Place[] = [];
  readonly #waiting: [Link, Missing][] = [];
  readonly #met = new Set<Place>();
  readonly #queued = new Set<string>();

  constructor(
    private readonly links: Links,
    private readonly explorer: Explorer,
  ) {
    this.documents.add(links.documents.entry);
  }

  *run(root: Place): Loading {
    this.#unwalked.push(root);
    do {
      this.#walkOn();
      while (this.#waiting.length > 0) {
        yield this.#waiting.map(([, missing]) => missing);
        for (const [link] of this.#waiting.splice(0)) this.#follow(link);
        this.#walkOn();
      }
      // A document that came later may declare the id that a reference lacked.
      for (const [link] of this.failed.splice(0)) this.#follow(link);
    } while (this.#unwalked.length > 0 || this.#waiting.length > 0);
    for (const [link] of this.failed) this.#noteBrokenFile(link);
  }

  /** How many links are left to be judged later. During one walk, the number only grows. */
  get unsettledCount(): number {
    return this.failed.length + this.chained.length + this.#waiting.length;
  }

  /** The links that lead only to references and back to themselves: one for each circle. */
  circles(): Link[] {
    const inCircle = new Set<string>();
    return this.chained.flatMap(([link, target]) => {
      if (this.links.endOf(target).exists || inCircle.has(link.owner.id)) return [];
      const chain = this.links.chainFrom(target);
      if (!chain.some(({ id }) => id === link.owner.id)) return [];
      for (const { id } of chain) inCircle.add(id);
      return [link];
    });
  }

  /**
   * A link may fail because a syntax error hides its target. The broken file is then added to the
   * description, so that its error is reported.
   */
  #noteBrokenFile({ owner, reference }: Link): void {
    const root = this.links.resolve(owner, splitFragment(reference)[0], undefined);
    if (root instanceof Missing || root instanceof SpecdomError) return;
    const { document } = root._origin;
    if (isParseResultElement(document.value) && !document.value.errors.isEmpty)
      this.documents.add(document);
  }

  #walkOn(): void {
    // The walk adds to the list as it goes.
    for (const place of this.#unwalked) this.explorer.walk(place, this.#follow);
    this.#unwalked.length = 0;
  }

  readonly #follow = (link: Link): void => {
    const target = this.links.resolve(link.owner, link.reference, link.slot);
    if (target instanceof Missing) {
      if (this.links.options.resolve.external) this.#waiting.push([link, target]);
    } else if (target instanceof SpecdomError) {
      this.failed.push([link, target]);
    } else {
      if (textAt(target.element, '$ref') !== undefined) this.chained.push([link, target]);
      const fits = this.explorer.reached?.(link, target) ?? true;
      // A Link Object's target is not walked: linking to an operation does not make it a part of
      // this description.
      if (fits && link.kind !== 'link' && !this.#met.has(target)) this.#queue(target);
    }
  };

  #queue(target: Place): void {
    this.#met.add(target);
    const { document, isFragment, passed = [] } = target._origin;
    for (const location of passed) this.documents.add(location.document);
    this.documents.add(document);
    if (document === this.links.documents.entry && !isFragment) return;
    const { id } = target;
    this.targets.add(id);
    const identity = `${id} ${target.element!.element}`;
    if (this.#queued.size < this.#queued.add(identity).size) this.#unwalked.push(target);
  }
}
