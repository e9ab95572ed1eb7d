// The URI references that one object holds.
import type { Element, ObjectElement } from '@specdom/core';
import { specificationOf, type TableSlot } from '@specdom/core/internal';
import { isRemote, isSchema, mappingReference, textAt } from '@specdom/reference/internal';
import type { Place } from './place.js';

export interface Link {
  readonly kind: '$ref' | 'mapping' | 'link';
  /** The string. */
  readonly from: Place;
  /** The object whose base it is resolved against. */
  readonly owner: Place;
  /** The string, as a URI reference. */
  readonly reference: string;
  /** What the target should be. */
  readonly slot: TableSlot | undefined;
  /** Whether the specification has a reference here. */
  readonly isExpected: boolean;
}

/** The keys without which an unread subtree holds no link. */
export const LINK_KEYS = ['$ref', 'mapping', 'defaultMapping', 'operationRef'];

const NONE: readonly Link[] = [];

/** In a part of a file that nothing refers to, a discriminator has no type. */
export const isDiscriminator = ({ element, key, _slot }: Place): boolean =>
  element?.element === 'discriminator' ||
  (key === 'discriminator' && _slot === undefined && element?.element === 'object');

/** The link of one value of a discriminator's `mapping`, or of its `defaultMapping`. */
export function mappingLink(from: Place, discriminator: Place): Link | undefined {
  if (from.text === undefined) return undefined;
  const { links, document } = from._origin;
  const reference = mappingReference(from.text);
  // A bare name is that of one of the entry's components.
  const owner = links.rootOf(reference === from.text ? document : links.documents.entry);
  const slot = discriminator.parent?._slot;
  return { kind: 'mapping', from, owner, reference, slot, isExpected: true };
}

function mappings(discriminator: Place): Link[] {
  return [
    ...discriminator.child('mapping').children(),
    discriminator.child('defaultMapping'),
  ].flatMap((from) => mappingLink(from, discriminator) ?? []);
}

function linkedOperation(owner: Place): Link[] {
  const from = owner.child('operationRef');
  // A remote `operationRef` names an operation of another API, so it is not fetched.
  if (from.text === undefined || isRemote(from.text)) return [];
  const { _slot } = specificationOf(owner.element)!.elementClass(
    'Operation',
  ) as unknown as typeof Element;
  return [
    { kind: 'link', from, owner, reference: from.text, slot: _slot as TableSlot, isExpected: true },
  ];
}

/** Whether an object's `$ref` is a field of its type. */
function expectsReference(place: Place): boolean {
  const element = place.element!;
  const isRootSchema = place.parent === undefined && isSchema(element);
  return element._role?.slotAt('$ref')?.isFixedField === true || isRootSchema;
}

/**
 * Whether an object has a `$ref` at a place where the specification allows none. It is then only a
 * placeholder for its target.
 */
export const isPlaceholder = (place: Place): boolean =>
  textAt(place.element, '$ref') !== undefined && !expectsReference(place);

export function linksAt(place: Place): readonly Link[] {
  const owner = place.element as ObjectElement;
  const others = isDiscriminator(place)
    ? mappings(place)
    : owner.element === 'link'
      ? linkedOperation(place)
      : NONE;
  const reference = textAt(owner, '$ref');
  if (reference === undefined) return others;
  const slot = place._origin.links.slotFor(place);
  const from = place.child('$ref');
  return [
    ...others,
    { kind: '$ref', from, owner: place, reference, slot, isExpected: expectsReference(place) },
  ];
}

/** Where a schema's `$dynamicRef` leads unless an outer schema has the same anchor (JSON Schema 2020-12 §8.2.3.2). */
export function dynamicLinksAt(owner: Place): readonly Link[] {
  const reference = isSchema(owner.element!) ? textAt(owner.element, '$dynamicRef') : undefined;
  if (reference === undefined || !owner.element!._role?.slotAt('$dynamicRef')?.isFixedField)
    return NONE;
  const from = owner.child('$dynamicRef');
  return [{ kind: '$ref', from, owner, reference, slot: owner._slot, isExpected: true }];
}
