import { invalidArgument, Kind, type SyntaxTree } from '@specdom/ast/internal';
import {
  adopt,
  ArraySlice,
  type Attributes,
  CollectionElement,
  describeClass,
  type Element,
  itemsFromTree,
  type Meta,
  NumberElement,
} from '../model.js';

export type ItemCallback<Item, Result> = (item: Item, index: number) => Result;

/** A JSON array or YAML sequence, whose items are elements. Plain values that are put in become elements. */
export class ArrayElement<Item extends Element = Element> extends CollectionElement<Item> {
  constructor(content?: Iterable<unknown>, meta?: Meta, attributes?: Attributes) {
    super(content, meta, attributes);
  }

  override primitive(): 'array' {
    return 'array';
  }

  get(index: number): Item | undefined {
    return this._items()[index];
  }

  getValue(index: number): unknown {
    return this.get(index)?.toValue();
  }

  override set(index: number, value: unknown): this {
    const items = this._items();
    if (!Number.isInteger(index) || index < 0)
      throw invalidArgument(`${index} is not an array index`);
    while (items.length < index) items.push(this._toItem(null));
    items[index] = this._toItem(value);
    return this;
  }

  remove(index: number): Item | null {
    return this._items().splice(index, 1)[0] ?? null;
  }

  map<T>(callback: ItemCallback<Item, T>, thisArg?: unknown): T[] {
    return this._items().map(callback, thisArg);
  }

  /** Maps, and leaves out the falsy results. */
  compactMap<T>(callback: ItemCallback<Item, T>, thisArg?: unknown): NonNullable<T>[] {
    return this.map(callback, thisArg).filter(Boolean) as NonNullable<T>[];
  }

  filter(callback: ItemCallback<Item, unknown>, thisArg?: unknown): ArraySlice<Item> {
    return new ArraySlice(this._items().filter(callback, thisArg));
  }

  reject(callback: ItemCallback<Item, unknown>, thisArg?: unknown): ArraySlice<Item> {
    return this.filter((item, index) => !callback.call(thisArg, item, index));
  }

  /** As in minim, the index is an element. */
  forEach(callback: (item: Item, index: NumberElement) => void, thisArg?: unknown): void {
    this._items().forEach((item, index) => callback.call(thisArg, item, new NumberElement(index)));
  }

  override _load(tree: SyntaxTree): Element[] {
    return itemsFromTree(tree, tree.resolve(this._node), this._role);
  }

  override _toContent(value: unknown): Item[] {
    if (value === undefined || value === null) return [];
    if (typeof value !== 'object' || !(Symbol.iterator in value)) {
      throw invalidArgument("An ArrayElement's content is an array");
    }
    return Array.from(value as Iterable<unknown>, (item) => this._toItem(item));
  }

  override _toItem(value: unknown): Item {
    return adopt(value, this._role, undefined) as Item;
  }
}
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations repeat their parameters
export interface ArrayElement<Item extends Element = Element> {
  toValue(): unknown[];
}
describeClass(ArrayElement, 'array', Kind.Sequence);
