// Edits that keep members, and so their places and comments.
import {
  cloneShallow,
  type Element,
  isObjectElement,
  MemberElement,
  ObjectElement,
} from '@specdom/core';

export function objectAt(owner: Element | undefined, ...keys: string[]): ObjectElement | undefined {
  const found = keys.reduce(
    (parent, key) => (isObjectElement(parent) ? parent.get(key) : undefined),
    owner,
  );
  return isObjectElement(found) ? found : undefined;
}

export function rename(object: ObjectElement, from: string, to: string, value?: unknown): void {
  const member = object.getMember(from);
  if (member === undefined) return;
  if (object.hasKey(to)) object.remove(to);
  member.key = to;
  if (value !== undefined) member.value = value;
}

export function removeAll(object: ObjectElement, ...names: string[]): void {
  for (const name of names) object.remove(name);
}

/** Takes some members out, and puts a new one where the first of them stood, unless its value is `undefined`. */
export function gather(
  object: ObjectElement,
  names: readonly string[],
  name: string,
  valueOf: (members: MemberElement[]) => unknown,
): void {
  const members = object.content;
  const isTaken = (member: MemberElement) => names.includes(member._name());
  const at = members.findIndex(isTaken);
  const rest = members.filter((member) => !isTaken(member));
  const value = valueOf(members.filter(isTaken));
  object.content =
    value === undefined
      ? rest
      : rest.toSpliced(at < 0 ? rest.length : at, 0, new MemberElement(name, value));
}

export const objectOf = (members: readonly MemberElement[]): ObjectElement =>
  new ObjectElement(members);

/** A copy with members of its own, but the same values. */
export function copyWithout(object: ObjectElement, ...names: string[]): ObjectElement {
  const copy = cloneShallow(object);
  copy.content = object.content
    .filter((member) => !names.includes(member._name()))
    .map((member) => cloneShallow(member));
  return copy;
}
