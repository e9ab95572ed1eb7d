// Finds the place of a caller's schema or parameter within the `root` that came with it.
import {
  type Element,
  isArrayElement,
  isElement,
  isObjectElement,
  isParseResultElement,
  refract,
} from '@specdom/core';
import {
  borrow,
  Description,
  Place,
  placeBeside,
  typedRootOf,
} from '@specdom/description/internal';
import { isUnread } from '@specdom/datamodel/internal';
import once from 'ramda/es/once';
import { type Context, descend, type Given } from './given.js';

function entriesOf(value: object): [string, unknown][] {
  if (!isElement(value)) return Object.entries(value);
  // An unread element has made no children, so the caller's element cannot be among them.
  if (isUnread(value)) return [];
  if (isArrayElement(value)) return value.map((item, index) => [String(index), item]);
  return isObjectElement(value) ? value.keys().map((key) => [key, value.get(key)]) : [];
}

/** The shortest way to an element among elements, or to an object among plain ones. */
function keysTo(wanted: unknown, root: object): string[] | undefined {
  const ways = new Map<unknown, [parent: unknown, key: string] | undefined>([[root, undefined]]);
  for (const parent of ways.keys()) {
    if (ways.has(wanted)) break;
    for (const [key, child] of entriesOf(parent as object))
      if (typeof child === 'object' && child !== null && !ways.has(child))
        ways.set(child, [parent, key]);
  }
  if (!ways.has(wanted)) return undefined;
  const keys: string[] = [];
  for (let way = ways.get(wanted); way; way = ways.get(way[0])) keys.unshift(way[1]);
  return keys;
}

const atPlace = (place: Place): Given => ({
  element: place.element,
  contexts: () => [{ place, givenAt: atPlace }],
});

function atRoot(element: Element): Given {
  const givenAt = (place: Place): Given => ({
    element: descend(root, place.keys).element,
    contexts: () => [{ place, givenAt }],
  });
  const root: Given = { element, contexts: once(() => [{ place: borrow(element), givenAt }]) };
  return root;
}

const beside = (root: Given, element: Element): Context[] =>
  root.contexts().map((context) => ({
    ...context,
    place: placeBeside(context.place, element),
    isOutside: true,
  }));

/**
 * @param value An element, a plain value or a place.
 * @param toElement For a value that is no part of the root.
 */
export function givenIn(
  value: unknown,
  root: object | undefined,
  toElement: (value: unknown) => Element = refract,
): Given {
  if (value instanceof Place) return atPlace(value);
  if (root === undefined) return { element: toElement(value), contexts: () => [] };
  if (root instanceof Description) {
    const element = toElement(value);
    const contexts = () => {
      const place = root.placeOf(element);
      return place ? atPlace(place).contexts() : beside(atPlace(root.root), element);
    };
    return { element, contexts: once(contexts) };
  }
  if (!isElement(root)) {
    const [whole, keys] = [atRoot(typedRootOf(root)), keysTo(value, root)];
    if (keys) return descend(whole, keys);
    const element = toElement(value);
    return { element, contexts: once(() => beside(whole, element)) };
  }
  const top = (isParseResultElement(root) ? root.result : undefined) ?? root;
  const [whole, element] = [atRoot(top), toElement(value)];
  const contexts = () => {
    const keys = isElement(value) ? keysTo(value, top) : undefined;
    return keys ? descend(whole, keys).contexts() : beside(whole, element);
  };
  return { element, contexts: once(contexts) };
}

/** A schema that is no part of a root is a document itself: its references may point to its own parts. */
export function asSchema({ element, contexts }: Given): Given {
  const schema: Given = {
    element,
    contexts: once(() => {
      const outer = contexts();
      if (!outer.every(({ isOutside }) => isOutside)) return outer;
      const givenAt = ({ keys }: Place) => descend(schema, keys);
      return [...outer, { place: borrow(element!), givenAt, isOwn: true }];
    }),
  };
  return schema;
}
