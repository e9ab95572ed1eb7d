import { exactInteger, Kind, type SyntaxTree } from '@specdom/ast/internal';
import {
  type Element,
  type MemberElement,
  type NumberElement,
  type ObjectElement,
  refract,
  toValue,
} from '@specdom/core';
import { isUnread } from '@specdom/datamodel/internal';

/** An element that JSON has no word for, such as a Ref Element, stands for its value. */
export const asData = (element: Element): Element =>
  element._kind === Kind.Other || element._kind === Kind.Member
    ? refract(toValue(element))
    : element;

export const membersOf = (object: Element): MemberElement[] =>
  (object as ObjectElement)._items().filter(({ value }) => value !== undefined);

/** Of members with one key, the last counts. */
export const membersByName = (object: Element): Map<string, MemberElement> =>
  new Map(membersOf(object).map((member) => [member._name(), member]));

export const itemsOf = (array: Element): Element[] => array._read() as Element[];

/** Whether two unread collections are written alike, in texts where that gives the same value. */
function areWrittenAlike({ _tree: tree, _node: node }: Element, other: Element): boolean {
  const isPlain = (one: SyntaxTree) =>
    one.text !== '' && one.anchors.size === 0 && !one.embedded && !one.hasErrors;
  // A YAML collection's text lacks the indentation of its first line.
  const columnOf = (one: SyntaxTree, at: number) =>
    one.format === 'json' ? -1 : one.range(at).startCharacter;
  return (
    tree!.slice(node) === other._tree!.slice(other._node) &&
    [tree!, other._tree!].every(isPlain) &&
    columnOf(tree!, node) === columnOf(other._tree!, other._node)
  );
}

/** Whether two elements are known to have the same value, without reading their children. */
export function isShared(a: Element, b: Element): boolean {
  if (!isUnread(a)) return a._kind >= Kind.Sequence && !isUnread(b) && a._read() === b._read();
  if (!isUnread(b)) return false;
  const isOneNode =
    a._tree!.nodes === b._tree!.nodes && a._tree!.resolve(a._node) === a._tree!.resolve(b._node);
  return isOneNode || areWrittenAlike(a, b);
}

export function isSameScalar(a: Element, b: Element): boolean {
  if (a._kind !== b._kind || !Object.is(a.content, b.content)) return false;
  return (
    a._kind !== Kind.Number ||
    exactInteger((a as NumberElement).literal) === exactInteger((b as NumberElement).literal)
  );
}

/** Whether two elements have one value. Key order does not count; the digits of long integers do. */
export function isSame(left: Element, right: Element): boolean {
  const compared = new Map<Element, Set<Element>>();
  const pairs = [[left, right]];
  for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
    const [a, b] = pair.map(asData);
    if (a._kind !== b._kind) return false;
    if (a._kind <= Kind.Other) {
      if (!isSameScalar(a, b)) return false;
    } else if (!isShared(a, b) && !compared.get(a)?.has(b)) {
      compared.set(a, (compared.get(a) ?? new Set<Element>()).add(b));
      const [ours, theirs] = [a, b].map(valuesByKey);
      if (ours.size !== theirs.size) return false;
      for (const [key, value] of ours) {
        if (!theirs.has(key)) return false;
        pairs.push([value, theirs.get(key)!]);
      }
    }
  }
  return true;
}

function valuesByKey(collection: Element): Map<string | number, Element> {
  return new Map<string | number, Element>(
    collection._kind === Kind.Sequence
      ? itemsOf(collection).entries()
      : membersOf(collection).map((member) => [member._name(), member.value]),
  );
}
