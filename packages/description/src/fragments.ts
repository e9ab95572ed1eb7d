// A part of a file has no type of its own: it is what the reference to it expects.
import type { Element } from '@specdom/core';
import type { TableSlot } from '@specdom/core/internal';
import { isUnread, peekValue, retype, type Role, typeInPlace } from '@specdom/datamodel/internal';
import {
  childAt,
  type Document,
  elementAt,
  type Location,
  specNameOf,
} from '@specdom/reference/internal';
import type { Place } from './place.js';
import { Walk } from './walk.js';

const typeOf = (role: Role | undefined) => role?.elementClass ?? role?.shape;

export interface Typed {
  readonly element: Element;
  /** Whether a reference has given it its type, and not its own document. */
  readonly isFragment: boolean;
}

/**
 * Gives fragments their types in place, so that each stays one element, and editing it edits its
 * file.
 */
export class Fragments {
  /** Each element that a reference has typed, with what that expected. */
  readonly #slots = new WeakMap<Element, TableSlot>();
  /**
   * The fragments that a reference has led to since the last `release`. The others may still take a
   * new type.
   */
  #claimed = new WeakSet<Element>();
  readonly #revisions = new WeakMap<Document, number>();

  /**
   * @param typesCopies Types copies instead of the documents' own elements, for documents that a
   * caller owns.
   */
  constructor(private readonly typesCopies = false) {}

  slotOf(element: Element | undefined): TableSlot | undefined {
    return element && this.#slots.get(element);
  }

  /** How often a part of a document has got a new type. */
  revisionOf(document: Document): number {
    return this.#revisions.get(document) ?? 0;
  }

  /**
   * Lets the next reference to each fragment decide its type again, since the references may have
   * changed.
   */
  release(): void {
    this.#claimed = new WeakSet();
  }

  /**
   * Records which parts of a document's copy are fragments, since the copy keeps the types that
   * references gave them.
   */
  noteCopy(root: Place, copy: Element): void {
    if (this.revisionOf(root._origin.document) === 0) return;
    const enter = (element: Element, place: Place) => {
      const slot = this.slotOf(element);
      const copied = slot && elementAt(copy, place.keys);
      if (copied && copied._role === element._role) this.#slots.set(copied, slot);
    };
    const mayMatter = (element: Element) => !isUnread(element) || this.#slots.has(element);
    new Walk([{ enter }], { scope: 'everywhere', mayMatter }).run(root);
  }

  /** What stands at a location, for a reference under `key` that expects `slot`. */
  typed(
    { document, keys, element: located }: Location,
    slot: TableSlot | undefined,
    key?: string,
  ): Typed {
    const hasOwnTypes = specNameOf(document.root) !== undefined;
    if (hasOwnTypes && located._role !== undefined && this.revisionOf(document) === 0)
      return { element: located, isFragment: false };
    // The locator may have looked into a copy of the document.
    const line = [document.root!];
    for (const step of keys) line.push(childAt(line[line.length - 1], step) ?? located);
    const element = line[line.length - 1];
    const isFragment = line.some((one) => this.#slots.has(one));
    const isOwn = !isFragment && element._role !== undefined && hasOwnTypes;
    const role = isOwn
      ? undefined
      : slot?.roleFor(peekValue(element, element._kind), key, undefined);
    if (role === undefined) return { element, isFragment: !isOwn };

    const fits = typeOf(role) === typeOf(element._role);
    // If a fragment is used as two types, the element in its file has the first. The second gets a
    // copy.
    if (!fits && (this.typesCopies || line.some((one) => this.#claimed.has(one))))
      return { element: retype(element, slot, key), isFragment: true };
    if (fits && !this.#slots.has(element)) return { element, isFragment: true };

    this.#claimed.add(element);
    if (!fits) {
      typeInPlace(element, slot!, key);
      this.#slots.set(element, slot!);
      this.#revisions.set(document, this.revisionOf(document) + 1);
    }
    return { element, isFragment: true };
  }
}
