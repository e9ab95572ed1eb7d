// A caller's own elements are read as they are. A description is used only to find where their
// references lead.
import { type Element, isArrayElement, isObjectElement } from '@specdom/core';
import type { Place } from '@specdom/description';

/** A value that the caller gave, or one that it leads to. */
export interface Given {
  readonly element: Element | undefined;
  /** Its name or index in its parent. */
  readonly key?: string | number;
  /**
   * The contexts in which its references are looked up, in order. They are worked out only when the
   * first reference is met.
   */
  readonly contexts: () => readonly Context[];
}

/** A value's place in one document. */
export interface Context {
  readonly place: Place;
  /** Maps another place of that document back to the caller's own value. */
  readonly givenAt: (place: Place) => Given;
  /** The value is not a part of the document, and only refers into it. */
  readonly isOutside?: boolean;
  /** The document is the schema itself, and not one that the caller has named. */
  readonly isOwn?: boolean;
}

export function childOf({ element, contexts }: Given, key: string | number): Given {
  return {
    key,
    element: isObjectElement(element)
      ? element.get(String(key))
      : isArrayElement(element)
        ? element.get(Number(key))
        : undefined,
    contexts: () => contexts().map((context) => ({ ...context, place: context.place.child(key) })),
  };
}

export const descend = (start: Given, keys: readonly string[]): Given =>
  keys.reduce(childOf, start);
