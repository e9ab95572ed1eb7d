import { Field, Flag, Kind, Style, type SyntaxTree } from '@specdom/ast/internal';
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
  pendingElement,
  quickMember,
  quickString,
  StringElement,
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

/** The element of a syntax node. It reads its content, and so makes its children, when first asked. */
export function fromTree(
  tree: SyntaxTree,
  node: number,
  slot?: Slot,
  key?: string,
  parent?: Role,
): Element {
  const { nodes } = tree;
  const target = (nodes[node] & Flag.KindMask) === Kind.Alias ? nodes[node + Field.Link] : node;
  const kind: Kind = nodes[target] & Flag.KindMask;
  const role =
    nodes[target] === (Kind.Null | Style.Empty)
      ? OMITTED
      : slot?.roleFor(peekNode(tree, target, kind), key, parent);
  const elementClass = role?.elementClass;
  if (elementClass === undefined && kind === Kind.String)
    return quickString(PENDING, tree, node, role);
  return pendingElement(elementClass ?? genericClass(kind), tree, node, role);
}

// Arrays are made at their exact length: one grown by `push` keeps room for 17 items.

export function itemsFromTree(
  tree: SyntaxTree,
  sequence: number,
  role: Role | undefined,
): Element[] {
  const items = new Array<Element>(tree.childCount(sequence));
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
    return tree.keys(mapping).map((key) => memberFromTree(tree, key, tree.next(key), role));
  const members = new Array<MemberElement>(tree.childCount(mapping) / 2);
  for (let at = 0, key = mapping + Field.Size; at < members.length; at++) {
    const value = tree.next(key);
    members[at] = memberFromTree(tree, key, value, role);
    key = tree.next(value);
  }
  return members;
}

function memberFromTree(
  tree: SyntaxTree,
  key: number,
  valueNode: number,
  parent: Role | undefined,
): MemberElement {
  const name = parent === undefined ? undefined : tree.commonKeyText(key);
  const slot = parent?.slotAt(name);
  const value = fromTree(tree, valueNode, slot, name, parent);
  const member = quickMember(value, tree, key, slot?.memberRole);
  if (name !== undefined) member._key = slot?.fieldName ?? name;
  return member;
}
