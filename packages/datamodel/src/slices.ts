import {
  cloneDeep,
  type Element,
  type MemberCallback,
  type MemberElement,
  refract,
} from './model.js';

type Redefined =
  'map' | 'filter' | 'find' | 'forEach' | 'includes' | 'push' | 'unshift' | 'keys' | 'values';
const ArrayBase = Array as unknown as new <T>() => Omit<T[], Redefined>;

/** A real array of elements, with minim's methods. */
abstract class Slice<Item extends Element> extends ArrayBase<Item> {
  static get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  constructor(elements: readonly Item[] = []) {
    super();
    for (const element of elements) Array.prototype.push.call(this, element);
  }

  get elements(): Item[] {
    return [...this];
  }

  get isEmpty(): boolean {
    return this.length === 0;
  }

  get first(): Item | undefined {
    return this[0];
  }

  get(index: number): Item | undefined {
    return this[index];
  }

  getValue(index: number): unknown {
    return this[index]?.toValue();
  }

  toValue(): unknown[] {
    return Array.from(this, (element) => element.toValue());
  }

  find(test: ItemTest<Item>, thisArg?: unknown): Item | undefined {
    return this.elements.find(toCallback(test), thisArg);
  }

  includes(value: unknown): boolean {
    return this.some((element) => element === value || element.equals(value));
  }

  push(value: unknown): this {
    Array.prototype.push.call(this, refract(value));
    return this;
  }

  add(value: unknown): void {
    this.push(value);
  }

  unshift(value: unknown): void {
    Array.prototype.unshift.call(this, refract(value));
  }

  clone(): this {
    return cloneDeep(this as never);
  }
}

/** A callback, an element name, or an element class. */
export type ItemTest<Item> =
  ((item: Item, index: number) => unknown) | string | (abstract new (...args: never[]) => Element);

function toCallback<Item extends Element>(
  test: ItemTest<Item>,
): (item: Item, index: number) => unknown {
  if (typeof test === 'string') return (item) => item.element === test;
  const isClass = (test.prototype as Partial<Element> | undefined)?._kind !== undefined;
  return isClass ? (item) => item instanceof test : (test as (item: Item) => unknown);
}

/** Elements that a search or a filter has chosen. It is no element, and they keep their parents. */
export class ArraySlice<Item extends Element = Element> extends Slice<Item> {
  map<T>(callback: (item: Item, index: number) => T, thisArg?: unknown): T[] {
    return this.elements.map(callback, thisArg);
  }

  compactMap<T>(callback: (item: Item, index: number) => T, thisArg?: unknown): NonNullable<T>[] {
    return this.map(callback, thisArg).filter(Boolean) as NonNullable<T>[];
  }

  filter(test: ItemTest<Item>, thisArg?: unknown): ArraySlice<Item> {
    return new ArraySlice(this.elements.filter(toCallback(test), thisArg));
  }

  reject(test: ItemTest<Item>, thisArg?: unknown): ArraySlice<Item> {
    const callback = toCallback(test);
    return this.filter((item, index) => !callback.call(thisArg, item, index));
  }

  forEach(callback: (item: Item, index: number) => void, thisArg?: unknown): void {
    this.elements.forEach(callback, thisArg);
  }
}

/** Members that were chosen from an object. Its callbacks get the value, the key and the member. */
export class ObjectSlice<Value extends Element = Element> extends Slice<MemberElement<Value>> {
  map<T>(callback: MemberCallback<Value, T>, thisArg?: unknown): T[] {
    return Array.from(this, (member) => callback.call(thisArg, member.value, member.key, member));
  }

  filter(callback: MemberCallback<Value, unknown>, thisArg?: unknown): ObjectSlice<Value> {
    const verdicts = this.map(callback, thisArg);
    return new ObjectSlice(this.elements.filter((_, index) => verdicts[index]));
  }

  reject(callback: MemberCallback<Value, unknown>, thisArg?: unknown): ObjectSlice<Value> {
    return this.filter((...args) => !callback.apply(thisArg, args));
  }

  forEach(
    callback: (...args: [...Parameters<MemberCallback<Value, void>>, index: number]) => void,
    thisArg?: unknown,
  ): void {
    this.elements.forEach((member, index) =>
      callback.call(thisArg, member.value, member.key, member, index),
    );
  }

  keys(): string[] {
    return Array.from(this, (member) => member._name());
  }

  values(): unknown[] {
    return this.map((value) => value?.toValue());
  }
}
