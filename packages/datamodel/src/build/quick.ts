import type { SyntaxTree } from '@specdom/ast/internal';
import { type Element, MemberElement, PENDING, StringElement } from '../model.js';
import type { Role } from '../role.js';

// Most elements are strings and members. `Element`'s constructor serves every class, so V8 cannot
// specialise it. The two constructors here each make one kind of object, which is quicker. They
// must set the same fields as the real classes do.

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
