import type { ArraySlice, MemberElement } from '../model.js';
import { model } from '../state.js';
import { Element, type ElementClass } from './element.js';

/** For an array, `key` is the index as a NumberElement, and there is no member. */
export type FindCallback = (value: Element, key: Element, member?: MemberElement) => unknown;

/** What arrays and objects share. An object's items are its members. */
export abstract class CollectionElement<Item extends Element = Element> extends Element {
  static empty<T extends Element>(this: ElementClass<T>): T {
    return new this();
  }

  static 'fantasy-land/empty'<T extends Element>(this: ElementClass<T>): T {
    return new this();
  }

  override get content(): Item[] {
    return this._items();
  }

  override set content(value: unknown) {
    this._write(value);
  }

  get length(): number {
    return this._items().length;
  }

  get isEmpty(): boolean {
    return this.length === 0;
  }

  get first(): Item | undefined {
    return this._items()[0];
  }

  get second(): Item | undefined {
    return this._items()[1];
  }

  get last(): Item | undefined {
    return this._items().at(-1);
  }

  [Symbol.iterator](): IterableIterator<Item> {
    return this._items().values();
  }

  getIndex(index: number): Item | undefined {
    return this._items()[index];
  }

  push(...values: unknown[]): this {
    for (const value of values) this._items().push(this._toItem(value));
    return this;
  }

  add(value: unknown): void {
    this.push(value);
  }

  unshift(value: unknown): void {
    this._items().unshift(this._toItem(value));
  }

  shift(): Item | undefined {
    return this._items().shift();
  }

  includes(value: unknown): boolean {
    return this._items().some((item) => item.equals(value));
  }

  contains(value: unknown): boolean {
    return this.includes(value);
  }

  flatMap<T>(callback: (item: Item, index: number) => T | readonly T[], thisArg?: unknown): T[] {
    return this.content.flatMap(callback, thisArg);
  }

  findElements(condition: FindCallback, { recursive = false } = {}): Element[] {
    return model
      .valuesBelow(this, recursive)
      .filter((entry) => condition(...entry))
      .map(([value]) => value);
  }

  /** Searches the values at every depth. */
  find(condition: FindCallback): ArraySlice {
    return new model.ArraySlice(this.findElements(condition, { recursive: true }));
  }

  findByElement(name: string): ArraySlice {
    return this.find((value) => value.element === name);
  }

  findByClass(name: string): ArraySlice {
    return this.find((value) => value.classes.includes(name));
  }

  getById(id: string): Element | undefined {
    return this.find((value) => value.meta.get('id')?.toValue() === id).first;
  }

  empty(): this {
    return this._withItems([]);
  }

  concat(other: CollectionElement): this {
    return this._withItems([...this, ...other]);
  }

  'fantasy-land/empty'(): this {
    return this.empty();
  }

  'fantasy-land/concat'(other: CollectionElement): this {
    return this.concat(other);
  }

  'fantasy-land/map'(transform: (item: Item) => unknown): this {
    return this._withItems(this._items().map((item) => transform(item)));
  }

  'fantasy-land/chain'(transform: (item: Item) => CollectionElement): this {
    return this._withItems(this._items().flatMap((item) => [...transform(item)]));
  }

  'fantasy-land/filter'(predicate: (item: Item) => unknown): this {
    return this._withItems(this._items().filter((item) => predicate(item)));
  }

  'fantasy-land/reduce'<T>(reducer: (memo: T, item: Item) => T, initial: T): T {
    return this._items().reduce((memo, item) => reducer(memo, item), initial);
  }

  /** As in minim, the running value is an element. Without `initial`, it starts as the first value. */
  reduce(
    reducer: (memo: Element, value: Element, key: Element, member: Element, self?: this) => unknown,
    initial?: unknown,
  ): Element | undefined {
    let memo = initial === undefined ? undefined : model.refract(initial);
    for (let index = 0; index < this.length; index++) {
      const [value, key, member] = model.entryOf(this, this._items()[index], index);
      if (index === 0 && initial === undefined) memo = value;
      else if (member) memo = model.refract(reducer(memo!, value, key, member, this));
      else memo = model.refract(reducer(memo!, value, key, this));
    }
    return memo;
  }

  _items(): Item[] {
    return this._read() as Item[];
  }

  abstract _toItem(value: unknown): Item;

  _withItems(items: unknown[]): this {
    return new (this.constructor as new (content: unknown) => this)(items);
  }
}
