// OpenAPI 3.2.0, Options for Mapping Values to Schemas: without a mapping, the property's value is a
// component's name, and an inline alternative cannot be chosen. Renaming or inlining must not change that.
import {
  type AnnotationElement,
  type Element,
  isObjectElement,
  isStringElement,
  type ObjectElement,
  type StringElement,
} from '@specdom/core';
import { itemsIn } from '@specdom/core/internal';
import { annotationAt } from '../engine/failures.js';
import type { Graph } from '../engine/graph.js';
import { elementAt } from '../engine/locator.js';
import { isSchema } from '../engine/rules.js';
import { isByName, type Site, type Target } from '../engine/sites.js';
import { fragmentFor } from '../uri.js';
import type { Homes } from './homes.js';
import { subtypesLeftBehind } from './left-behind.js';
import { writtenNameOf } from './names.js';

const partsOf = (schema: Element, keyword: string) =>
  isObjectElement(schema) ? itemsIn(schema, keyword) : [];

/**
 * Whether an element is only a reference. A schema with keywords beside its `$ref` is a different
 * schema from its target.
 */
const isPlainReference = (element: Element) =>
  !isSchema(element) || (element as ObjectElement).length === 1;

export function addMapping(
  discriminator: ObjectElement,
  { value, target }: { readonly value: string; readonly target: string },
): void {
  if (!isObjectElement(discriminator.get('mapping'))) discriminator.set('mapping', {});
  (discriminator.get('mapping') as ObjectElement).set(value, target);
}

/** A schema that has a name: one of the entry's components, or one that stands in another file. */
type Named = { readonly name: string } & (
  { readonly keys: readonly string[] } | { readonly target: Target }
);

/** A schema that a discriminator chooses by its name alone. */
interface Choice {
  /** An object, or in OpenAPI 2 and AsyncAPI a string. */
  readonly discriminator: Element;
  readonly schema: Named;
  /** The reference that makes it an alternative or a subtype. */
  readonly site: Site;
  /** The values of the mapping that name it. */
  readonly texts?: readonly StringElement[];
}

/**
 * Records which schemas each discriminator chooses by their names. It must be made before any
 * reference is replaced.
 */
export class ImplicitChoices {
  readonly #choices: Choice[] = [];
  readonly #section: readonly string[];
  /** The name of each schema, by the schema and by each reference that leads to it. */
  readonly #names = new Map<Element, Named>();
  /** The sites of each discriminator's `mapping` and `defaultMapping`. */
  readonly #mappings = new Map<Element, Site[]>();

  constructor(
    private readonly graph: Graph,
    private readonly homes: Homes,
  ) {
    const owners = graph.finder.schemas
      .map(({ element }) => element as ObjectElement)
      .filter((schema) => schema.hasKey('discriminator'));
    this.#section = (owners.length > 0 && homes.sections.for(owners[0])) || [];
    if (this.#section.length === 0) return;
    for (const site of graph.sites.filter(({ kind }) => kind === 'mapping')) {
      const { element } = site.occurrence;
      if (!this.#mappings.get(element)?.push(site)) this.#mappings.set(element, [site]);
    }
    this.#findNames();
    for (const owner of owners) this.#noteAlternatives(owner);
    for (const [element, schema] of this.#names)
      if (!graph.finder.siteOf.has(element) || partsOf(element, 'allOf').length > 0)
        this.#noteSubtype(element, schema);
  }

  /**
   * Writes out each choice that the output's names no longer make. Gives a warning where there is no mapping to do that.
   * @param isInlined Whether a reference has been replaced by its target.
   */
  keep(
    root: Element,
    valueOf: (element: Element) => Element,
    isInlined: (site: Site) => boolean,
  ): AnnotationElement[] {
    const warnings = subtypesLeftBehind(this.graph);
    for (const { discriminator, schema, site, texts } of this.#choices) {
      const homeOf = (target: Target) => this.homes.house([target], root, valueOf).get(target)!;
      const keys = () =>
        'keys' in schema ? schema.keys : homeOf(this.#pastPlainReferences(schema.target));
      if (texts) {
        for (const text of texts)
          if (text.content !== keys().at(-1)) text.content = fragmentFor(keys());
        continue;
      }
      const isKept =
        !isInlined(site) && fragmentFor(keys()) === fragmentFor([...this.#section, schema.name]);
      if (isKept) continue;
      if (isObjectElement(discriminator)) {
        addMapping(discriminator, { value: schema.name, target: fragmentFor(keys()) });
        continue;
      }
      const fate = isInlined(site)
        ? 'holds a copy of the schema that it extends'
        : `is now "${keys().at(-1)}"`;
      const reason = `The discriminator can no longer choose "${schema.name}", which ${fate}: this version has no mapping`;
      warnings.push(annotationAt(site, 'warning', { code: 'not-carried-over', reason }));
    }
    return warnings;
  }

  #pastPlainReferences(first: Target): Target {
    let target = first;
    for (const element of this.#chainFrom(first.element)) {
      if (this.homes.isInEntry(target) || !isPlainReference(element)) break;
      target = this.graph.finder.siteOf.get(element)?.target ?? target;
    }
    return target;
  }

  /** An element, and each that its `$ref` leads on to. */
  #chainFrom(start: Element): Element[] {
    const chain = new Set([start]);
    for (const element of chain) {
      const target = this.graph.finder.siteOf.get(element)?.target;
      if (target) chain.add(target.element);
    }
    return [...chain];
  }

  /**
   * Finds each schema's name. A name that the entry gives it wins, and otherwise the first name on
   * the way to it.
   */
  #findNames(): void {
    const names = this.#names;
    const name = (start: Element, schema: Named) => {
      for (const element of this.#chainFrom(start)) {
        if (!names.has(element)) names.set(element, schema);
        if (!isPlainReference(element)) break;
      }
    };
    const section = elementAt(this.graph.documents.entry.root, this.#section);
    const components = (isObjectElement(section) ? section._items() : []).map(
      (member) =>
        [member.value, { name: member._name(), keys: [...this.#section, member._name()] }] as const,
    );
    for (const [element, schema] of components) names.set(element, schema);
    for (const [element, schema] of components) name(element, schema);
    for (const { target, kind } of this.graph.sites) {
      if (
        !target ||
        kind === 'dynamicRef' ||
        this.homes.isInEntry(target) ||
        names.has(target.element)
      )
        continue;
      const end = this.#endOf(target.element);
      const written = isSchema(end) ? writtenNameOf(target.location) : undefined;
      const isEntrys = 'keys' in (names.get(end) ?? {});
      if (written !== undefined && !isEntrys) name(target.element, { name: written, target });
    }
  }

  #noteAlternatives(owner: ObjectElement): void {
    for (const alternative of [...partsOf(owner, 'oneOf'), ...partsOf(owner, 'anyOf')]) {
      const site = this.graph.finder.siteOf.get(alternative);
      const named = this.#chainFrom(alternative).find((element) => this.#names.has(element));
      if (site && named) this.#note(owner, named, site);
    }
  }

  #noteSubtype(subtype: Element, schema: Named): void {
    const { siteOf } = this.graph.finder;
    // Each schema that it extends, with the first reference on the way there.
    const family = new Map(partsOf(subtype, 'allOf').map((part) => [part, siteOf.get(part)]));
    for (const [part, via] of family) {
      for (const next of [siteOf.get(part)?.target?.element ?? [], partsOf(part, 'allOf')].flat())
        if (!family.has(next)) family.set(next, via ?? siteOf.get(next));
      if (via && isSchema(part) && this.#names.get(part) !== schema) this.#note(part, subtype, via);
    }
  }

  #note(owner: Element, chosen: Element, site: Site): void {
    const discriminator = isObjectElement(owner) ? owner.get('discriminator') : undefined;
    if (!isObjectElement(discriminator) && !isStringElement(discriminator)) return;
    const schema = this.#names.get(chosen)!;
    const isAlternative = site.occurrence.parent?.key !== 'allOf';
    const end = this.#endOf(chosen);
    const mappings = this.#mappings.get(discriminator) ?? [];
    const leadsThere = ({ target }: Site) =>
      target !== undefined && this.#endOf(target.element) === end;
    // A mapping's bare name is normally looked up in the entry. If an alternative or subtype in
    // another file has that name, it is the one that is meant.
    const ownName =
      'target' in schema || !isAlternative
        ? schema.name
        : site.target && writtenNameOf(site.target.location);
    const naming = mappings.filter(
      (one) => isByName(one) && one.text.content === ownName && !leadsThere(one),
    );
    if (naming.length > 0)
      this.#choices.push({ discriminator, schema, site, texts: naming.map(({ text }) => text) });

    const isWritten =
      elementAt(discriminator, ['mapping', schema.name]) !== undefined ||
      [...naming, ...mappings.filter(leadsThere)].some(
        ({ text }) => text !== elementAt(discriminator, ['defaultMapping']),
      );
    if (!isWritten) this.#choices.push({ discriminator, schema, site });
  }

  #endOf(start: Element): Element {
    return this.#chainFrom(start).at(-1)!;
  }
}
