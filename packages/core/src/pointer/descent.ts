// Speeds up a segment such as `..operationId`, for which json-p3 would look into every value, and
// so make every element.
import { Kind } from '@specdom/ast/internal';
import type { ArrayElement, Element, ObjectElement } from '@specdom/datamodel';
import type { PathKey } from '@specdom/traverse/internal';
import type { JSONPathNode, JSONPathQuery, JSONValue } from 'json-p3';
import { KeyFinder } from '../elements/key-finder.js';
import type { Views } from '../elements/views.js';
import { jsonP3 } from './json-p3.js';

type Segment = JSONPathQuery['segments'][number];

/** The names that a descendant segment selects, if it selects by nothing else. */
function namesOf(segment: Segment): string[] | undefined {
  const { NameSelector } = jsonP3.jsonpath.selectors;
  const names = segment.selectors.flatMap((one) => (one instanceof NameSelector ? one.name : []));
  // The flat tree knows a key by its text only if that is a string, which `200` or `null` need not be.
  const isString = (name: string) => /^[a-z$_]/i.test(name) && !/^(?:true|false|null)$/i.test(name);
  const isByName = names.length === segment.selectors.length && names.every(isString);
  return isByName && segment.toString().startsWith('..') ? names : undefined;
}

/** The children that may hold one of the names. Of members with one key, only the last counts. */
function holdersIn(element: Element, finder: KeyFinder): [PathKey, Element][] {
  if (element._kind === Kind.Sequence)
    return [...(element as ArrayElement)._items().entries()].filter(([, item]) =>
      finder.mayHold(item),
    );
  const object = element as ObjectElement;
  return object
    ._items()
    .filter((member) => finder.mayHold(member.value) && object.getMember(member._name()) === member)
    .map((member) => [member._name(), member.value]);
}

/**
 * Makes the descendant segments of a path skip the unread elements that cannot hold their names.
 */
export function skipUnread(
  path: JSONPathQuery,
  root: Element,
  views: Views,
  maxDepth: number,
): void {
  for (const segment of path.segments) {
    const names = namesOf(segment);
    if (names === undefined) continue;
    const finder = new KeyFinder(names);
    segment.lazyResolve = function* (nodes): Generator<JSONPathNode> {
      for (const { location: start, root: top } of nodes) {
        const first = start.reduce(
          (parent: Element, key) => (parent as ObjectElement).get(key)!,
          root,
        );
        const pending: [Element, PathKey[]][] = finder.mayHold(first) ? [[first, start]] : [];
        for (let next = pending.pop(); next; next = pending.pop()) {
          const [element, location] = next;
          if (location.length - start.length > maxDepth)
            throw new jsonP3.JSONPathRecursionLimitError('too deep', segment.token);
          for (const name of element._kind === Kind.Mapping ? names : [])
            if ((element as ObjectElement).hasKey(name)) {
              const value = views.of((element as ObjectElement).get(name)) as JSONValue;
              yield new jsonP3.JSONPathNode(value, [...location, name], top);
            }
          for (const [key, child] of holdersIn(element, finder).reverse())
            pending.push([child, [...location, key]]);
        }
      }
    };
  }
}
