import { type Element, isArrayElement, isObjectElement, isStringElement } from '@specdom/core';
import type { TableSlot } from '@specdom/core/internal';
import { compile, escape } from '@specdom/core/json-pointer';
import { baseInside, childAt, type Location } from '@specdom/reference/internal';
import { failureOfChain } from './failures.js';
import type { Links } from './links.js';
import { type Range, rangeOf, toRange } from './ranges.js';

/** Where a walk or a followed reference starts. */
export interface Origin extends Omit<Location, 'element'> {
  readonly links: Links;
  /** Whether it has its type from a reference, and not from its document. */
  readonly isFragment?: boolean;
}

/** A place in a document. It need not exist, so a rule can ask for any path without checks. */
export class Place {
  private base: string | undefined = undefined;
  private path: string | undefined = undefined;

  constructor(
    readonly element: Element | undefined,
    /** `undefined` for a root, and for the target of a reference. */
    readonly parent: Place | undefined,
    /** A member's name or an item's index. */
    readonly key: string | number,
    /** Private to specdom: what is expected here. */
    readonly _slot: TableSlot | undefined,
    readonly _origin: Origin,
  ) {}

  get exists(): boolean {
    return this.element !== undefined;
  }

  /** The string that stands here, if one does. */
  get text(): string | undefined {
    return isStringElement(this.element) ? this.element.content : undefined;
  }

  /** The path or URL of the document. */
  get file(): string {
    return this._origin.document.location ?? '';
  }

  /** From the root of the file. */
  get keys(): string[] {
    const keys: string[] = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the start of a loop
    for (let at: Place = this; at.parent; at = at.parent) keys.push(String(at.key));
    return [...this._origin.keys, ...keys.reverse()];
  }

  get pointer(): string {
    if (this.path !== undefined) return this.path;
    // Neighbours share the pointers of the places above them.
    const line: Place[] = [this];
    for (let at = this.parent; at && at.path === undefined; at = at.parent) line.push(at);
    for (let at = line.pop(); at; at = line.pop())
      at.path = at.parent ? `${at.parent.path}/${escape(at.key)}` : compile(at._origin.keys);
    return this.path!;
  }

  /** Where a message about it points: at a scalar, at the key of a list or an object, or else at the nearest place above that exists. */
  get range(): Range {
    return toRange(rangeOf(this));
  }

  /** A string that is the same for all places with the same file and pointer. */
  get id(): string {
    return `${this._origin.document.uri}#${this.pointer}`;
  }

  /** The place below this one. It passes through references on the way, but does not follow one at the end. */
  at(...keys: readonly (string | number)[]): Place {
    return keys.reduce<Place>((place, key) => place.#holderOf(key).child(key), this);
  }

  /** The items of a list, or the values of an object, past a reference. Extensions are left out. */
  children(): Place[] {
    const target = this.follow();
    const { element } = target;
    if (isArrayElement(element)) return element._items().map((_, index) => target.child(index));
    const keys = isObjectElement(element) ? [...new Set(element.keys())] : [];
    return keys
      .map((key) => target.child(key))
      .filter(
        ({ _slot }) => !_slot?.memberRole?.seed().classes.includes('specification-extension'),
      );
  }

  /**
   * The place at the end of the chain of references that starts here. It does not exist if a
   * reference fails, or leads to a file that is not loaded.
   */
  follow(): Place {
    return this.#refers() ? this._origin.links.endOf(this) : this;
  }

  /** Like `follow`, but a reference that fails throws an error with its position. */
  followOrThrow(): Place {
    const end = this.follow();
    if (this.exists && !end.exists) throw failureOfChain(this);
    return end;
  }

  /** The place right below this one, as it is written: no reference is followed. */
  child(key: string | number): Place {
    const { element } = this;
    const slot = element?._role?.slotAt(isArrayElement(element) ? undefined : String(key)) as
      TableSlot | undefined;
    const child =
      typeof key === 'number' && isArrayElement(element)
        ? element.get(key)
        : element && childAt(element, String(key));
    return new Place(child, this, key, this._slotBelow(slot, child), this._origin);
  }

  /**
   * The slot of a child. Where the tables expect no type, it is the slot that a reference to the
   * child has given it, if any.
   */
  _slotBelow(slot: TableSlot | undefined, child: Element | undefined): TableSlot | undefined {
    const mayBeFragment =
      (slot === undefined || slot.acceptsAnything) && child?._role !== undefined;
    return (mayBeFragment ? this._origin.links.fragments.slotOf(child) : undefined) ?? slot;
  }

  /** The base URI inside the element. */
  _base(): string {
    const outer = () => this.parent?._base() ?? this._origin.outerBase;
    return (this.base ??= this.element ? baseInside(this.element, outer()) : outer());
  }

  #refers(): boolean {
    return isObjectElement(this.element) && this.element.hasKey('$ref');
  }

  /** The place that has a key: this one, or one that its chain of references leads to. */
  #holderOf(key: string | number): Place {
    if (key === '$ref' || !this.#refers()) return this;
    const chain = this._origin.links.chainFrom(this);
    const holds = ({ element }: Place) =>
      element && element.element !== 'reference' && childAt(element, String(key));
    return chain.find(holds) ?? chain[chain.length - 1];
  }
}
