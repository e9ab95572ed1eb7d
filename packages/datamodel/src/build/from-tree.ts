import { Field, Kind, Style, type SyntaxTree } from '@specdom/ast/internal';
import {
  ArrayElement,
  BooleanElement,
  Element,
  type ElementClass,
  type MemberElement,
  NullElement,
  NumberElement,
  ObjectElement,
  peekNode,
  PENDING,
  quickMember,
  quickString,
  StringElement,
  upcoming,
} from '../model.js';
import { markRole, type Role, type Slot } from '../role.js';

const OMITTED = markRole(['yaml-e-node', 'yaml-e-scalar']);

export function genericClass(kind: Kind): ElementClass {
  switch (kind) {
    case Kind.String:
      return StringElement;
    case Kind.Mapping:
      return ObjectElement;
    case Kind.Sequence:
      return ArrayElement;
    case Kind.Number:
      return NumberElement;
    case Kind.Boolean:
      return BooleanElement;
    case Kind.Null:
      return NullElement;
    default:
      return Element;
  }
}

/**
 * Makes an element that reads its content from a syntax node later. It is for specdom's own classes
 * only, since a user's constructor may not pass `PENDING` on to `super`.
 */
export function pendingElement<T extends Element>(
  elementClass: ElementClass<T>,
  tree: SyntaxTree | undefined,
  node: number,
  role: Role | undefined,
): T {
  upcoming.tree = tree;
  upcoming.node = node;
  upcoming.role = role;
  const element = new elementClass(PENDING as never);
  // Otherwise this global would keep the last document in memory.
  upcoming.tree = undefined;
  return element;
}

/** The element of a syntax node. It reads its content, and so makes its children, when first asked. */
export function fromTree(
  tree: SyntaxTree,
  node: number,
  slot?: Slot,
  key?: string,
  parent?: Role,
): Element {
  const target = tree.resolve(node);
  const kind = tree.kind(target);
  const role =
    kind === Kind.Null && tree.style(target) === Style.Empty
      ? OMITTED
      : slot?.roleFor(peekNode(tree, target, kind), key, parent);
  const elementClass = role?.elementClass;
  if (elementClass === undefined && kind === Kind.String)
    return quickString(PENDING, tree, node, role);
  return pendingElement(elementClass ?? genericClass(kind), tree, node, role);
}

function countChildren(tree: SyntaxTree, collection: number): number {
  let count = 0;
  const stop = tree.next(collection);
  for (let child = collection + Field.Size; child < stop; child = tree.next(child)) count++;
  return count;
}

// Arrays are made at their exact length: one grown by `push` keeps room for 17 items.

export function itemsFromTree(
  tree: SyntaxTree,
  sequence: number,
  role: Role | undefined,
): Element[] {
  const items = new Array<Element>(countChildren(tree, sequence));
  const slot = role?.slotAt(undefined);
  for (let at = 0, item = sequence + Field.Size; at < items.length; at++, item = tree.next(item)) {
    items[at] = fromTree(tree, item, slot, undefined, role);
  }
  return items;
}

export function membersFromTree(
  tree: SyntaxTree,
  mapping: number,
  role: Role | undefined,
): MemberElement[] {
  if (tree.hasMerge(mapping))
    return tree.keys(mapping).map((key) => memberFromTree(tree, key, role));
  const members = new Array<MemberElement>(countChildren(tree, mapping) / 2);
  for (let at = 0, key = mapping + Field.Size; at < members.length; at++) {
    members[at] = memberFromTree(tree, key, role);
    key = tree.next(tree.next(key));
  }
  return members;
}

function memberFromTree(tree: SyntaxTree, key: number, parent: Role | undefined): MemberElement {
  const name = parent === undefined ? undefined : tree.commonKeyText(key);
  const slot = parent?.slotAt(name);
  const value = fromTree(tree, tree.next(key), slot, name, parent);
  const member = quickMember(value, tree, key, slot?.memberRole);
  if (slot?.fieldName !== undefined) member._key = slot.fieldName;
  return member;
}
