import { Kind } from '@specdom/ast/internal';
import {
  type CollectionElement,
  Element,
  KeyValuePair,
  MemberElement,
  NumberElement,
} from './model.js';

export function childrenOf(element: Element): Element[] {
  if (element instanceof MemberElement)
    return [element.key, element.value as Element].filter(Boolean);
  if (element._kind < Kind.Other) return [];
  const content = element._read();
  if (Array.isArray(content)) return content as Element[];
  if (content instanceof KeyValuePair) return [content.key!, content.value!].filter(Boolean);
  return content instanceof Element ? [content] : [];
}

/**
 * Calls back once for each element below the root, in document order. The callback gets what it
 * returned for the element's parent.
 */
function descend<State>(
  root: Element,
  initial: State,
  callback: (element: Element, inherited: State) => State,
): void {
  const seen = new Set([root]);
  const stack = childrenOf(root)
    .map((child): [Element, State] => [child, initial])
    .reverse();
  for (let top = stack.pop(); top; top = stack.pop()) {
    const [element, inherited] = top;
    if (seen.has(element)) continue;
    seen.add(element);
    const state = callback(element, inherited);
    for (const child of childrenOf(element).toReversed()) stack.push([child, state]);
  }
}

export function descendantsOf(root: Element): Element[] {
  const descendants: Element[] = [];
  descend(root, undefined, (element) => void descendants.push(element));
  return descendants;
}

export function findByNames(root: Element, names: readonly string[]): Element[] {
  const found: Element[] = [];
  const last = names.length - 1;
  const advance = (element: Element, matched: number) =>
    matched < last && element.element === names[matched] ? matched + 1 : matched;
  descend(root, advance(root, 0), (element, matched) => {
    if (matched === last && element.element === names[last]) found.push(element);
    return advance(element, matched);
  });
  return found;
}

export function freezeDeep(root: Element): void {
  const stack = [root];
  for (let element = stack.pop(); element; element = stack.pop()) {
    if (element.isFrozen) continue;
    const { meta, attributes } = element._more();
    for (const child of [meta, attributes, ...childrenOf(element)]) {
      if (child === undefined || child.isFrozen) continue;
      child.parent ??= element;
      stack.push(child);
    }
    // The first read of an object's `content` stores how its keys are looked up, so it has to
    // happen before the object is frozen.
    if (element._kind !== Kind.Member && Array.isArray(element.content))
      Object.freeze(element._read());
    Object.freeze(element);
  }
}

type Entry = [value: Element, key: Element, member?: MemberElement];

export function entryOf(collection: CollectionElement, item: Element, index: number): Entry {
  if (collection._kind !== Kind.Mapping) return [item, new NumberElement(index)];
  const member = item as MemberElement;
  return [member.value, member.key, member];
}

const entriesIn = (collection: CollectionElement): Entry[] =>
  collection._items().map((item, index) => entryOf(collection, item, index));

/** A collection's values with their keys. As in minim, a nested value comes before its container. */
export function valuesBelow(root: CollectionElement, recursive: boolean): Entry[] {
  if (!recursive) return entriesIn(root);
  const ordered: Entry[] = [];
  const expanded = new Set<Element>([root]);
  const stack = entriesIn(root);
  for (let entry = stack.pop(); entry; entry = stack.pop()) {
    const [value] = entry;
    if (value === undefined) continue;
    ordered.push(entry);
    if ((value._kind === Kind.Sequence || value._kind === Kind.Mapping) && !expanded.has(value)) {
      expanded.add(value);
      for (const nested of entriesIn(value as CollectionElement)) stack.push(nested);
    }
  }
  return ordered.reverse();
}
