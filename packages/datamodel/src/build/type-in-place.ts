import { Kind } from '@specdom/ast/internal';
import { type Element, isUnread, type MemberElement, peekValue, reseedMeta } from '../model.js';
import { PLAIN_KEY, type Role, type Slot } from '../role.js';

function giveRole(element: Element, role: Role | undefined): void {
  const earlier = element._role;
  element._role = role;
  if (element._extras?.meta && role !== earlier) reseedMeta(element, earlier);
}

/**
 * Gives an element, and all below it, the types that `retype` would give to a copy. The elements
 * stay the same objects, so an edit of them is an edit of their document.
 */
export function typeInPlace(root: Element, rootSlot: Slot, rootKey: string | undefined): void {
  const seen = new Set<Element>();
  const stack: [Element, Slot | undefined, string | undefined, Role | undefined][] = [
    [root, rootSlot, rootKey, undefined],
  ];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const [element, slot, key, parent] = top;
    // As in a copy, an element keeps its old type where the new slot has none for it.
    const role = slot?.roleFor(peekValue(element, element._kind), key, parent) ?? element._role;
    if (role === undefined || seen.size === seen.add(element).size) continue;
    const { elementClass } = role;
    if (elementClass && !(element instanceof elementClass))
      Object.setPrototypeOf(element, elementClass.prototype);
    giveRole(element, role);
    if (element._kind < Kind.Sequence || isUnread(element)) continue;

    for (const item of element._read() as Element[]) {
      if (element._kind === Kind.Sequence) {
        stack.push([item, role.slotAt(undefined), undefined, role]);
        continue;
      }
      const member = item as MemberElement;
      const name = member._name();
      const inner = role.slotAt(name);
      const madeKey = member._keyIfMade();
      giveRole(member, inner?.memberRole);
      if (madeKey?._role?.isKey) giveRole(madeKey, inner?.memberRole?.keyRole ?? PLAIN_KEY);
      if (member.value !== undefined) stack.push([member.value, inner, name, role]);
    }
  }
}
