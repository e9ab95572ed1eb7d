import { type Element, isArrayElement, isObjectElement } from '@specdom/core';
import type { Place } from '@specdom/description';
import { objectAt } from '../members.js';

/** JSON Schema allows none of these to be empty. */
const COMBINERS: readonly unknown[] = ['allOf', 'anyOf', 'oneOf'];

/** Takes entries out of their objects and lists. A property also leaves `required`. */
export function removeAll(places: readonly Place[]): void {
  const doomed = new Set(places.map(({ element }) => element));
  const parents = new Map(places.map(({ parent }) => [parent!.element!, parent!]));
  for (const [owner, { key, parent }] of parents) {
    const isGone = (item: Element) =>
      doomed.has(isObjectElement(owner) ? (item._content as Element) : item);
    const names = isObjectElement(owner)
      ? owner.content.filter(isGone).map((member) => member._name())
      : [];
    owner.content = (owner.content as Element[]).filter((item) => !isGone(item));

    if (COMBINERS.includes(key) && isArrayElement(owner) && owner.isEmpty)
      objectAt(parent?.element)?.remove(String(key));

    const schema =
      key === 'properties' && isObjectElement(parent?.element) ? parent.element : undefined;
    const required = schema?.get('required');
    if (!isArrayElement(required)) continue;
    required.content = required.content.filter(({ content }) => !names.includes(content as string));
    if (required.isEmpty) schema!.remove('required');
  }
}
