import { invalidArgument } from '@specdom/ast/internal';
import type { Element } from '@specdom/core';
import { compile } from '@specdom/core/json-pointer';
import sortBy from 'ramda/es/sortBy';
import type { Graph } from '../engine/graph.js';
import { childAt } from '../engine/locator.js';
import { isSchema } from '../engine/rules.js';
import { keysOf, type Site, type Target } from '../engine/sites.js';
import { namesFor } from './names.js';
import { openSection, OTHER_SECTION, Sections } from './sections.js';

type Keys = readonly string[];

/** The home of each target from another document: the keys at which it stands in the output. */
export class Homes {
  readonly sections: Sections;
  /** The entries that were added to sections. */
  readonly added = new Map<Target, Keys>();
  readonly #homes = new Map<Target, Keys>();
  /** The targets that have a home, by the URI of their document and then by pointer. */
  readonly #byLocation = new Map<string, Map<string, Target[]>>();

  constructor(
    private readonly graph: Graph,
    root: Element,
  ) {
    this.sections = new Sections(root);
  }

  isInEntry(target: Target): boolean {
    return target.location.document === this.graph.documents.entry;
  }

  settle(target: Target, keys: Keys): void {
    const { document, keys: inDocument } = target.location;
    if (!this.#homes.has(target)) {
      const byPointer = this.#byLocation.get(document.uri) ?? new Map<string, Target[]>();
      const pointer = compile(inDocument);
      if (!byPointer.get(pointer)?.push(target)) byPointer.set(pointer, [target]);
      this.#byLocation.set(document.uri, byPointer);
    }
    this.#homes.set(target, keys);
  }

  has(target: Target): boolean {
    return this.#homes.has(target);
  }

  /** Where a site stands in the output, if its surroundings have a home yet. */
  keysOfSite({ occurrence }: Site): Keys | undefined {
    const { target } = occurrence.origin;
    const start: Keys | undefined =
      target === undefined
        ? []
        : this.isInEntry(target)
          ? target.location.keys
          : (this.#homes.get(target) ?? this.inSection(target));
    return start?.concat(keysOf(occurrence));
  }

  /**
   * Finds where a part of another document is in the output, if something that contains it already
   * has a home.
   */
  find(
    uri: string,
    keys: Keys,
    accepts: (element: Element, home: Keys) => boolean,
  ): Keys | undefined {
    const byPointer = this.#byLocation.get(uri);
    for (let length = keys.length; byPointer && length >= 0; length--) {
      for (const outer of byPointer.get(compile(keys.slice(0, length))) ?? []) {
        const rest = keys.slice(length);
        // What lies beside a reference may be dropped or moved.
        const step = (parent: Element | undefined, key: string) =>
          parent && !this.#isReplaced(parent) ? childAt(parent, key) : undefined;
        const element = rest.reduce(step, outer.element);
        const home = [...this.#homes.get(outer)!, ...rest];
        if (element && accepts(element, home)) return home;
      }
    }
    return undefined;
  }

  /** A place in a section that holds the target already, with the same type. */
  inSection({ element, location }: Target): Keys | undefined {
    return this.find(
      location.document.uri,
      location.keys,
      (found, home) =>
        found.constructor === element.constructor && this.sections.depthOf(home) >= 0,
    );
  }

  /** Adds a target to its section, under a free name. */
  add(target: Target, value: Element, root: Element): Keys {
    const preferred = this.sections.for(value) ?? OTHER_SECTION;
    const keys = openSection(root, preferred) ? preferred : OTHER_SECTION;
    const section = openSection(root, keys);
    if (section === undefined)
      throw invalidArgument(
        'A document whose root is no object has no place for what refers to itself',
      );
    for (const name of namesFor(target.location)) {
      if (section.hasKey(name)) continue;
      section.set(name, value);
      this.settle(target, [...keys, name]);
      break;
    }
    this.added.set(target, this.#homes.get(target)!);
    return this.#homes.get(target)!;
  }

  /**
   * Gives each target a home that a reference can point to. Outer targets come first, so that a
   * target inside another is not copied a second time.
   */
  house(
    targets: Iterable<Target>,
    root: Element,
    valueOf: (element: Element) => Element,
  ): Map<Target, Keys> {
    const ordered = sortBy(({ location }) => location.keys.length, [...new Set(targets)]);
    const homeOf = (target: Target) =>
      this.isInEntry(target)
        ? target.location.keys
        : (this.inSection(target) ?? this.add(target, valueOf(target.element), root));
    return new Map(ordered.map((target) => [target, homeOf(target)]));
  }

  #isReplaced(element: Element): boolean {
    const site = this.graph.finder.siteOf.get(element);
    return site !== undefined && !(site.severity === 'error' && isSchema(element));
  }
}
