import { BREAK } from '@specdom/ast';
import { ArraySlice, type Element, isElement } from '@specdom/datamodel';
import { childrenOf } from '@specdom/datamodel/internal';
import { visit } from './visit.js';

// ApiDOM puts the element last and SpecLynx puts it first. These take both orders.

type Test = (element: Element) => unknown;
type Guard<T extends Element> = (element: Element) => element is T;
type Either<Other> = [element: Element, other: Other] | [other: Other, element: Element];

function elementFirst<Other>([first, second]: Either<Other>): [Element, Other] {
  return (isElement(first) ? [first, second] : [second, first]) as [Element, Other];
}

/** The function that `forEach` calls, and a test that chooses the elements for it. */
export interface ForEachOptions {
  readonly callback?: (element: Element) => void;
  readonly predicate?: Test;
}

/** Calls back for an element and each one below it, in document order. */
export function forEach(...args: Either<((element: Element) => void) | ForEachOptions>): void {
  const [root, options] = elementFirst(args);
  const { callback, predicate }: ForEachOptions =
    typeof options === 'function' ? { callback: options } : options;
  visit(root, {
    enter(element: Element) {
      if (!predicate || predicate(element)) callback?.(element);
    },
  });
}

/** The element and those below it that pass a test. */
export function filter<T extends Element>(...args: Either<Guard<T>>): ArraySlice<T>;
export function filter(...args: Either<Test>): ArraySlice;
export function filter(...args: Either<Test>): ArraySlice {
  const [root, predicate] = elementFirst(args);
  const found: Element[] = [];
  forEach(root, { predicate, callback: (element) => found.push(element) });
  return new ArraySlice(found);
}

/** The elements of a tree that fail a test: the opposite of `filter`. */
export function reject(...args: Either<Test>): ArraySlice {
  const [root, predicate] = elementFirst(args);
  return filter(root, (element) => !predicate(element));
}

/** The first element that passes a test. */
export function find<T extends Element>(...args: Either<Guard<T>>): T | undefined;
export function find(...args: Either<Test>): Element | undefined;
export function find(...args: Either<Test>): Element | undefined {
  const [root, predicate] = elementFirst(args);
  let found: Element | undefined;
  visit(root, {
    enter(element: Element) {
      if (!predicate(element)) return undefined;
      found = element;
      return BREAK;
    },
  });
  return found;
}

/** Whether any element of a tree passes a test. It stops at the first that does. */
export function some(...args: Either<Test>): boolean {
  return find(...args) !== undefined;
}

/** The place in the source text at which `findAtOffset` looks. */
export interface FindAtOffsetOptions {
  readonly offset: number;
  /** Also finds an element that ends at the offset. */
  readonly includeRightBound?: boolean;
}

/** The innermost element whose source map holds an offset. It expands only the way there. */
export function findAtOffset(...args: Either<number | FindAtOffsetOptions>): Element | undefined {
  const [root, options] = elementFirst(args);
  const { offset, includeRightBound = false } =
    typeof options === 'number' ? { offset: options } : options;
  const entered = new Set<Element>();
  let found: Element | undefined;
  let candidates = [root];

  for (let element = candidates.pop(); element; element = candidates.pop()) {
    if (entered.has(element)) continue;
    const { startOffset: start, endOffset: end } = element;
    const isMapped = start !== undefined && end !== undefined;
    if (isMapped && (offset < start || offset > end || (offset === end && !includeRightBound)))
      continue;
    entered.add(element);
    // An element without a source map may still hold some that have one.
    candidates = (isMapped ? [] : candidates).concat(searchOrder(element));
    if (isMapped) found = element;
  }
  return found;
}

/** Last first, so that of two neighbours the one that starts at the offset wins; documents before annotations. */
function searchOrder(element: Element): Element[] {
  const children = childrenOf(element);
  return element.element === 'parseResult' ? children.toReversed() : children;
}

/** Maps each element below the root to its parent. */
export function parents(root: Element): WeakMap<Element, Element | undefined> {
  const edges = new WeakMap<Element, Element | undefined>([[root, undefined]]);
  const stack = [root];
  for (let parent = stack.pop(); parent; parent = stack.pop()) {
    const fresh = childrenOf(parent).filter((child) => !edges.has(child));
    for (const child of fresh.reverse()) {
      edges.set(child, parent);
      stack.push(child);
    }
  }
  return edges;
}
