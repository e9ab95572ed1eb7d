import { Kind, type SyntaxTree } from '@specdom/ast/internal';
import {
  type Element,
  type ElementClass,
  MemberElement,
  type ObjectElement,
  PENDING,
  StringElement,
} from '../model.js';
import type { Role } from '../role.js';

// A class's constructor runs those of all its ancestors, and V8 cannot specialise `Element`'s, since
// it serves every class. The constructors here only set the fields, which must be the same as the
// real classes set. Strings and members, which most elements are, each have one of their own.

type Fields = [
  content: unknown,
  tree: SyntaxTree | undefined,
  node: number,
  role: Role | undefined,
];

function QuickString(
  this: Element,
  content: unknown,
  tree: Fields[1],
  node: number,
  role: Fields[3],
) {
  this._content = content;
  this._tree = tree;
  this._node = node;
  this._role = role;
}
QuickString.prototype = StringElement.prototype;

function QuickMember(
  this: MemberElement,
  value: unknown,
  tree: Fields[1],
  node: number,
  role: Fields[3],
) {
  this._content = value;
  this._tree = tree;
  this._node = node;
  this._role = role;
  this._key = PENDING;
}
QuickMember.prototype = MemberElement.prototype;

export const quickString: (...fields: Fields) => StringElement = (content, tree, node, role) =>
  new (QuickString as unknown as new (...fields: Fields) => StringElement)(
    content,
    tree,
    node,
    role,
  );

export const quickMember: (...fields: Fields) => MemberElement = (value, tree, node, role) =>
  new (QuickMember as unknown as new (...fields: Fields) => MemberElement)(value, tree, node, role);

type Maker = new (tree: Fields[1], node: number, role: Fields[3]) => Element;

const makers = new WeakMap<ElementClass, Maker>();

function makerFor({ prototype }: ElementClass): Maker {
  const isObject = prototype._kind === Kind.Mapping;
  function Quick(this: ObjectElement, tree: Fields[1], node: number, role: Fields[3]) {
    this._content = PENDING;
    this._tree = tree;
    this._node = node;
    this._role = role;
    if (isObject) this._index = undefined;
  }
  Quick.prototype = prototype;
  return Quick as unknown as Maker;
}

/**
 * Makes an element that reads its content from a syntax node later. It is for specdom's own classes
 * only, since it does not run the class's constructor.
 */
export function pendingElement<T extends Element>(
  elementClass: ElementClass<T>,
  tree: SyntaxTree | undefined,
  node: number,
  role: Role | undefined,
): T {
  let Quick = makers.get(elementClass);
  if (Quick === undefined) makers.set(elementClass, (Quick = makerFor(elementClass)));
  return new Quick(tree, node, role) as T;
}
