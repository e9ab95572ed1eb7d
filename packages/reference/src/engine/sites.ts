// Finds the sites of a document: each reference, with where it stands and what it expects.
import type { SpecdomError } from '@specdom/ast';
import { Kind } from '@specdom/ast/internal';
import {
  type Element,
  isObjectElement,
  isStringElement,
  type MemberElement,
  type ObjectElement,
  type StringElement,
} from '@specdom/core';
import { KeyFinder } from '@specdom/core/internal';
import { specificationOf, type TableSlot } from '@specdom/core/internal/tables';
import { escape } from '@specdom/core/json-pointer';
import { hasClass, type Slot } from '@specdom/datamodel/internal';
import type { Options } from '../options.js';
import type { Document } from './documents.js';
import { baseInside, type Location } from './locator.js';
import { isReferenceObject, isSchema, specNameOf, URL_FIELDS } from './rules.js';

/** What a reference leads to, typed as its referrer expects. Outside the entry it is always a copy. */
export interface Target {
  readonly element: Element;
  readonly location: Location;
  /** The first reference that led here. */
  readonly firstSite: Site;
}

/** An element where a walk met it. Through aliases or references, one element may occur several times. */
export interface Occurrence {
  readonly element: Element;
  readonly parent: Occurrence | undefined;
  /**
   * A member's name or an item's index. At the start of a target's walk, it is the key of the
   * reference that led there.
   */
  readonly key: string | number | undefined;
  readonly slot: Slot | undefined;
  /** The base URI inside the element. */
  readonly base: string;
  readonly isLiteral: boolean;
  readonly origin: Origin;
}

/** Where a walk started: the entry, or a target. */
export interface Origin {
  readonly document: Document;
  readonly target: Target | undefined;
}

export type SiteKind =
  'ref' | 'dynamicRef' | 'mapping' | 'operationRef' | 'operationId' | 'externalValue' | 'url';

/** One reference as it is written, and what following it gave. */
export interface Site {
  readonly kind: SiteKind;
  /** For `ref`, the object to replace. Otherwise the object that has the field. */
  readonly occurrence: Occurrence;
  /** The reference as it is written. */
  readonly text: StringElement;
  /** The same as a URI reference. */
  readonly reference: string;
  /**
   * The severity of a failure. It is `warning` where the specification allows no reference, and
   * `none` in literal data.
   */
  readonly severity: 'error' | 'warning' | 'none';
  /** What the target is expected to be. */
  readonly slot: Slot | undefined;
  target?: Target;
  failure?: SpecdomError;
}

export function keysOf(occurrence: Occurrence): string[] {
  const keys: string[] = [];
  for (let at = occurrence; at.parent; at = at.parent) keys.push(String(at.key));
  return keys.reverse();
}

/**
 * Whether the fields beside a `$ref` mean something. In a Reference Object they are ignored, except
 * for a few that override the target's.
 */
export const keepsSiblings = ({ occurrence }: Site): boolean =>
  !isReferenceObject(occurrence.element);

const DYNAMIC_FIELDS = ['$dynamicRef', '$recursiveRef'];
const REFERENCE_KEYS = [
  ...['$ref', '$dynamicRef', '$recursiveRef', '$id', '$anchor', 'reference'],
  ...['discriminator', 'mapping', 'defaultMapping', 'operationRef', 'operationId', 'externalValue'],
];
const KEYS = new KeyFinder(REFERENCE_KEYS);
const KEYS_WITH_URLS = new KeyFinder([...REFERENCE_KEYS, ...URL_FIELDS.values()]);

/** OpenAPI: a mapping's value is a schema's name or a URI reference. */
export function mappingReference(value: string): string {
  return /^[\w.-]+$/.test(value) && !/\.(?:json|ya?ml)$/i.test(value)
    ? `#/components/schemas/${value}`
    : value;
}

export class SiteFinder {
  readonly sites: Site[] = [];
  /** The `ref` sites, by the object to replace. */
  readonly siteOf = new Map<Element, Site>();
  /** Every container that was walked. */
  readonly walked = new Set<Element>();
  /** The further occurrences of `ref` sites: an element may stand twice, or be reached as a target first. */
  readonly otherOccurrences: Occurrence[] = [];
  readonly schemas: Occurrence[] = [];

  constructor(
    private readonly scope: Options['resolve']['references'],
    /** The entry follows no specification, so every `$ref` is meant as a reference. */
    private readonly isPlain: boolean,
    /**
     * A document in which `url` sites are not looked for, because it is not moved. Finding them
     * would read much more of it.
     */
    private readonly unmoved?: Document,
  ) {}

  walk(start: Occurrence): void {
    const findsURLs = start.origin.document !== this.unmoved;
    const keys = findsURLs ? KEYS_WITH_URLS : KEYS;
    const stack = keys.mayHold(start.element) ? [start] : [];
    for (let occurrence = stack.pop(); occurrence; occurrence = stack.pop()) {
      const { element } = occurrence;
      if (this.walked.size === this.walked.add(element).size) {
        if (this.siteOf.has(element)) this.otherOccurrences.push(occurrence);
        continue;
      }
      const site = this.refSiteAt(occurrence);
      if (site) this.siteOf.set(element, this.#add(site));
      if (site ? !keepsSiblings(site) : occurrence.isLiteral && this.scope !== 'everywhere')
        continue;
      if (element._kind === Kind.Mapping) this.#otherSites(occurrence, findsURLs);

      const items = element._read() as Element[];
      for (let index = items.length - 1; index >= 0; index--) {
        const member = element._kind === Kind.Mapping ? (items[index] as MemberElement) : undefined;
        if (keys.mayHold(member ? member.value : items[index]))
          stack.push(childOccurrence(occurrence, member ?? index));
      }
    }
  }

  /** The site for an element with a `$ref`, unless that does not count as a reference where it stands. */
  refSiteAt(occurrence: Occurrence): Site | undefined {
    const { element, key, parent, slot } = occurrence;
    if (!isObjectElement(element)) return undefined;
    const text = element.get(element.element === 'reusable' ? 'reference' : '$ref');
    if (!isStringElement(text)) return undefined;
    const site = (severity: Site['severity'], reference = text.content): Site => ({
      kind: 'ref',
      occurrence,
      text,
      reference,
      severity,
      slot: slot?.targetSlot ?? slot,
      target: undefined,
      failure: undefined,
    });

    if (element.element === 'reusable') {
      const [, section, name] = /^\$components\.([^.]+)\.(.+)$/s.exec(text.content) ?? [];
      return site(
        'error',
        name === undefined
          ? `#${text.content}`
          : `#/components/${section}/${encodeURIComponent(escape(name))}`,
      );
    }
    const isEntryRoot = parent === undefined && occurrence.origin.target === undefined;
    if (hasClass('reference-value', text) || this.isPlain || isEntryRoot) return site('error');
    if (this.scope === 'specification') return undefined;
    if (!occurrence.isLiteral || this.scope === 'everywhere') return site('warning');
    // Real descriptions keep long examples in files of their own.
    const isExample =
      key === 'example' || (key === 'value' && parent?.element.element === 'example');
    const isLocal = !/^(?:#|$|(?!file:)[a-z][a-z\d+.-]+:|\/\/)/i.test(text.content);
    return isExample && !parent?.isLiteral && element.length === 1 && isLocal
      ? site('none')
      : undefined;
  }

  #otherSites(occurrence: Occurrence, findsURLs: boolean): void {
    const owner = occurrence.element as ObjectElement;
    if (isSchema(owner)) {
      this.schemas.push(occurrence);
      for (const field of DYNAMIC_FIELDS)
        if (owner._role?.slotAt(field))
          this.#addText(occurrence, 'dynamicRef', owner.get(field), occurrence.slot, 'warning');
    } else if (owner.element === 'link' && specNameOf(owner)) {
      const { _slot } = specificationOf(owner)!.elementClass(
        'Operation',
      ) as unknown as typeof Element;
      this.#addText(occurrence, 'operationRef', owner.get('operationRef'), _slot);
      // Only a warning: real descriptions have stale ids, and a link is usable without its
      // operation.
      this.#addText(occurrence, 'operationId', owner.get('operationId'), undefined, 'warning');
    } else if (
      owner.element === 'example' &&
      owner._role?.slotAt('externalValue')?.isLiteral === false
    ) {
      this.#addText(occurrence, 'externalValue', owner.get('externalValue'));
    } else if (owner.element === 'discriminator') {
      const mapping = owner.get('mapping');
      for (const text of [
        ...(isObjectElement(mapping) ? mapping.map((value) => value) : []),
        owner.get('defaultMapping'),
      ])
        this.#addText(occurrence, 'mapping', text, occurrence.parent?.slot, 'warning');
    } else if (findsURLs && URL_FIELDS.has(owner.element)) {
      const field = URL_FIELDS.get(owner.element)!;
      const { declared } = (owner._role?.slotAt(field) as TableSlot | undefined) ?? {};
      // In OpenAPI 2.0, `termsOfService` is any text.
      if (declared?.kind === 'string' && declared.format)
        this.#addText(occurrence, 'url', owner.get(field));
    }
  }

  /** Adds a site for a field of an object, if the field is a string. */
  #addText(
    occurrence: Occurrence,
    kind: SiteKind,
    text: Element | undefined,
    slot?: Slot,
    severity: Site['severity'] = 'error',
  ): void {
    if (!isStringElement(text)) return;
    const reference = kind === 'mapping' ? mappingReference(text.content) : text.content;
    this.#add({
      kind,
      occurrence,
      text,
      reference,
      severity,
      slot,
      target: undefined,
      failure: undefined,
    });
  }

  #add(site: Site): Site {
    this.sites.push(site);
    return site;
  }
}

/** A mapping that names a component of the entry. */
export const isByName = (site: Site): boolean =>
  site.kind === 'mapping' && site.reference !== site.text.content;

export function childOccurrence(parent: Occurrence, at: MemberElement | number): Occurrence {
  const container = parent.element;
  const name = typeof at === 'number' ? undefined : at._name();
  const slot = container._role?.slotAt(name);
  const element = typeof at === 'number' ? (container._read() as Element[])[at] : at.value;
  const isLiteral =
    parent.isLiteral || (slot?.isLiteral === true && specNameOf(element) === undefined);
  return {
    element,
    parent,
    key: name ?? (at as number),
    slot,
    base: baseInside(element, parent.base),
    isLiteral,
    origin: parent.origin,
  };
}
