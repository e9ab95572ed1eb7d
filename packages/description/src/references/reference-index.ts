// Every reference in the files of a description, in both directions.
import { type Element, isObjectElement, SpecdomError } from '@specdom/core';
import { KeyFinder } from '@specdom/core/internal';
import { type Interest, typeNameOf } from '@specdom/datamodel/internal';
import { type Document, isSchema, Missing, specNameOf } from '@specdom/reference/internal';
import { failureAt } from '../failures.js';
import { dynamicLinksAt, type Link, LINK_KEYS, linksAt } from '../link.js';
import type { Model } from '../model.js';
import type { Place } from '../place.js';
import { Walk } from '../walk.js';
import { ById, idsAround } from './by-id.js';
import { FINDERS, Scope } from './names.js';
import { byName, type Reference, targetsOf } from './reference.js';
import { subtypeReferences } from './subtypes.js';

/**
 * The objects of one file that may hold references. This stays valid while that file does not
 * change.
 */
export interface Mentions {
  readonly links: Link[];
  /** The objects that may hold references by name. */
  readonly holders: Place[];
  readonly discriminating: Place[];
}

const MENTIONING = new KeyFinder([...LINK_KEYS, '$dynamicRef', 'discriminator']);
const HOLDER_TYPES = new Set(Object.keys(FINDERS).map(typeNameOf));

const isHolder = ({ _role, element }: Element) =>
  _role !== undefined && Object.hasOwn(FINDERS, element);

/** It also reads the parts that nothing refers to, since a rename must reach those too. */
export function mentionsIn(root: Place): Mentions {
  const mentions: Mentions = { links: [], holders: [], discriminating: [] };
  const admit = (place: Place) => {
    const { element } = place;
    mentions.links.push(...linksAt(place), ...dynamicLinksAt(place));
    if (isHolder(element!)) mentions.holders.push(place);
    if (
      isObjectElement(element) &&
      isSchema(element) &&
      element._role?.slotAt('discriminator')?.isFixedField &&
      element.hasKey('discriminator')
    )
      mentions.discriminating.push(place);
    return place;
  };
  const holders: Interest = { wants: (type) => HOLDER_TYPES.has(type), memo: new Map() };
  const mayMatter = (element: Element): boolean =>
    isHolder(element) || element._role?.mayHold(holders) === true || MENTIONING.mayHold(element);
  new Walk([], { scope: 'outside-literals', admit, mayMatter }).run(root);
  return mentions;
}

export class ReferenceIndex {
  readonly all: readonly Reference[];
  /** The URI references, each with how it was resolved. */
  readonly linkOf = new Map<Reference, Link>();
  readonly #scopes = new Map<Document, Scope>();
  #bySource: ById<Reference> | undefined;
  #byTarget: ById<Reference> | undefined;

  constructor(private readonly model: Model) {
    const mentions = model.files.map((file) => model.mentionsIn(file));
    const written = mentions.flatMap(({ links, holders }) => [
      ...links.map((link) => this.#resolve(link)),
      ...holders.flatMap((place) => FINDERS[place.element!.element](place, this.scopeOf(place))),
    ]);
    const owners = mentions.flatMap(({ discriminating }) => discriminating);
    const mapped = written.filter(({ kind }) => kind === 'mapping');
    this.all = [...written, ...subtypeReferences(model.root, owners, mapped)];
  }

  /** Those that stand at or below a place. */
  within(id: string): Reference[] {
    return (this.#bySource ??= new ById(this.all, ({ from }) => [from.id])).within(id);
  }

  /** Those that lead to a place, into it or through it. */
  into(id: string): Reference[] {
    return (this.#byTarget ??= new ById(this.all, (reference) =>
      targetsOf(reference).map(({ id }) => id),
    )).within(id);
  }

  /**
   * The scope in which names at a place are looked up. It is the entry's, unless the place is in an
   * unreferenced part of another API's document.
   */
  scopeOf(place: Place): Scope {
    const { model } = this;
    const { document, links } = place._origin;
    const { entry } = links.documents;
    const isOtherApi =
      document !== entry &&
      specNameOf(document.root) !== undefined &&
      links.fragments.slotOf(document.root) === undefined &&
      !idsAround(place.id).some((id) => model.exploration.targets.has(id));
    const owner = isOtherApi ? document : entry;
    if (!this.#scopes.has(owner)) {
      const objects = (name: string) =>
        (isOtherApi ? [document] : model.files)
          .flatMap((file) => model.mentionsIn(file).holders)
          .filter(
            (holder) =>
              holder.element!.element === name && this.scopeOf(holder) === this.#scopes.get(owner),
          );
      this.#scopes.set(owner, new Scope(links.rootOf(owner), objects));
    }
    return this.#scopes.get(owner)!;
  }

  #resolve(link: Link): Reference {
    const { kind, from, reference, slot } = link;
    const { links } = this.model;
    const isName = reference !== from.text;
    const outcome = links.resolve(isName ? this.scopeOf(from).root : link.owner, reference, slot);
    if (outcome instanceof SpecdomError || outcome instanceof Missing)
      return { kind, from, to: undefined, failure: failureAt(from, outcome) };
    if (isName) return byName(kind, from, outcome);

    const through = outcome._origin.passed?.map((location) => links.placeAt(location));
    const resolved = { kind, from, to: outcome, ...(through && { through }) };
    this.linkOf.set(resolved, link);
    return resolved;
  }
}
