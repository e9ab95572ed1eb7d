// From a position to a typed place, and back.
import type { SourceText } from '@specdom/ast';
import {
  type Element,
  isArrayElement,
  isObjectElement,
  sourceRangeOf,
  type StringElement,
} from '@specdom/core';
import { rangeInString, type TableSlot } from '@specdom/core/internal';
import { parse as parsePointer } from '@specdom/core/json-pointer';
import { retype } from '@specdom/datamodel/internal';
import { Place, targetOf, toRange } from '@specdom/description/internal';
import {
  childAt,
  decodeLeniently,
  type Document,
  resolveURI,
  splitFragment,
} from '@specdom/reference/internal';
import type { Range } from 'vscode-languageserver-types';
import { isLink, type Link, uriOf } from './analysis.js';
import type { View } from './view.js';

export interface Cursor {
  readonly place: Place;
  readonly isOnKey: boolean;
  readonly offset: number;
}

const startsWith = (keys: readonly string[], start: readonly string[]): boolean =>
  start.every((key, at) => keys[at] === key);

export const elementAt = (root: Element | undefined, keys: readonly string[]) =>
  keys.reduce((parent, key) => parent && childAt(parent, key), root);

export const sourceOf = (document: Document | undefined): SourceText | undefined =>
  document?.value._extras?.tree?.source;

function keysAt(root: Element | undefined, offset: number): { keys: string[]; isOnKey: boolean } {
  const holds = (part: Element) => part.startOffset! <= offset && offset <= part.endOffset!;
  const keys: string[] = [];
  for (let element = root; ; element = childAt(element!, keys[keys.length - 1])) {
    const member = isObjectElement(element) ? element.content.findLast(holds) : undefined;
    const index = isArrayElement(element) ? element.content.findLastIndex(holds) : -1;
    if (member === undefined && index < 0) return { keys, isOnKey: false };
    keys.push(member?._name() ?? String(index));
    if (member && holds(member.key)) return { keys, isOnKey: true };
  }
}

/**
 * The types that references expect at places in a document. A reference that fails counts too, such
 * as one to a file that is still empty.
 */
function expectations(
  { description, links }: View,
  { uri }: Document,
): { keys: readonly string[]; slot: TableSlot | undefined }[] {
  const failed = (description?.references() ?? []).flatMap(({ from, failure }) => {
    const { text = '', key, parent, _origin } = from;
    if (failure === undefined || key !== '$ref' || parent?._slot === undefined) return [];
    const [address, fragment] = splitFragment(text);
    const isHere =
      address !== '' &&
      /^(?:\/(?:[^~]|~[01])*)?$/.test(fragment) &&
      resolveURI(_origin.document.base, address) === uri;
    return isHere
      ? { keys: parsePointer(decodeLeniently(fragment)), slot: _origin.links.slotFor(parent) }
      : [];
  });
  return [
    ...links
      .filter(({ to }) => uriOf(to) === uri && to._slot)
      .map(({ to }) => ({ keys: to.keys, slot: to._slot })),
    ...failed,
  ];
}

/** @param root The document's own, or that of its text with a change. */
export function cursorAt(
  analysis: View,
  document: Document,
  root: Element | undefined,
  offset: number,
): Cursor {
  const { keys, isOnKey } = keysAt(root, offset);
  const origin = { ...analysis.root!._origin, document, outerBase: document.base };
  const known = root?._role
    ? []
    : expectations(analysis, document).sort((a, b) => b.keys.length - a.keys.length);
  // A part that nothing refers to yet gets the type of its neighbours.
  const expected =
    known.find((one) => startsWith(keys, one.keys)) ??
    known.find((one) => keys.length >= one.keys.length && startsWith(keys, one.keys.slice(0, -1)));
  const above = keys.slice(0, expected?.keys.length ?? 0);
  const slot =
    expected?.slot ??
    ((root?.constructor as typeof Element | undefined)?._slot as TableSlot | undefined);
  const start = elementAt(root, above);
  let place = new Place(
    expected && start ? retype(start, slot, above.at(-1)) : start,
    undefined,
    above.at(-1) ?? '',
    slot,
    { ...origin, keys: above },
  );
  for (const key of keys.slice(above.length))
    place = place.child(isArrayElement(place.element) ? Number(key) : key);
  return { place, isOnKey, offset };
}

export function keyElementOf({ parent, key, keys, _origin }: Place): Element | undefined {
  const owner = parent
    ? parent.element
    : keys.length > 0
      ? elementAt(_origin.document.root, keys.slice(0, -1))
      : undefined;
  return isObjectElement(owner) ? owner.getKey(key) : undefined;
}

export const rangeOfElement = (element: Element | undefined): Range =>
  toRange(sourceRangeOf(element));

/** Its key or, without one, where it starts. */
export function rangeOfName(place: Place): Range {
  const { start } = rangeOfElement(place.element);
  return keyElementOf(place) ? rangeOfElement(keyElementOf(place)) : { start, end: start };
}

/** The text that makes a link. */
export const elementOfLink = ({ from, onKey }: Link): Element | undefined =>
  onKey ? keyElementOf(from) : from.element;

/**
 * The reference at the cursor. A string may hold several names: if the cursor is on none of them,
 * the last is meant.
 */
export function linkAt({ description }: View, cursor: Cursor): Link | undefined {
  const { place, isOnKey, offset } = cursor;
  const { id, key, text, parent } = place;
  // Indexing all references takes a while in a large description, and the usual questions do without.
  const mayName =
    isOnKey && key !== '$ref'
      ? parent?.element?.element === 'securityRequirement'
      : text !== undefined;
  if (description === undefined || !mayName) return undefined;
  if (
    key === '$ref' &&
    text !== undefined &&
    parent?.element?._role &&
    uriOf(place) === uriOf(description.root)
  ) {
    const to = targetOf(place);
    return to instanceof Place ? { kind: '$ref', from: place, to } : undefined;
  }
  const here = description
    .references(place)
    .filter(({ from, onKey = false }) => (onKey === isOnKey || key === '$ref') && from.id === id);
  const underCursor = here.filter(({ from, onKey, span }) => {
    const range = span && !onKey ? rangeInString(from.element as StringElement, span) : undefined;
    return range && range.startOffset <= offset && offset <= range.endOffset;
  });
  const atEnd = here.filter(({ onKey, span }) => onKey || !span || span.end === text?.length);
  return (underCursor.length > 0 ? underCursor : atEnd).find(isLink);
}
