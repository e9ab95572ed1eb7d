import { exactInteger, Kind, plainValue, setOwn } from '@specdom/ast/internal';
import {
  type ArrayElement,
  ArraySlice,
  type BooleanElement,
  Element,
  isUnread,
  KeyValuePair,
  LinkElement,
  type MemberElement,
  type NumberElement,
  type ObjectElement,
  ObjectSlice,
  PENDING,
  type StringElement,
} from './model.js';
import type { ValueOf } from './value-of.js';

/** How `toValue` gives the numbers that JavaScript would round. */
export interface ToValueOptions {
  /** Gives integers beyond `Number.MAX_SAFE_INTEGER` as bigints, with all their digits. */
  readonly bigint?: boolean;
}

/** An element's JavaScript value. Cycles and sharing stay. What is no element is returned as it is. */
export function toValue(element: StringElement, options?: ToValueOptions): string;
export function toValue(element: BooleanElement, options?: ToValueOptions): boolean;
export function toValue(element: NumberElement): number;
export function toValue<Item extends Element>(element: ArrayElement<Item>): ValueOf<Item>[];
export function toValue<Item extends Element>(
  element: ArrayElement<Item>,
  options?: ToValueOptions,
): ValueOf<Item, number | bigint>[];
export function toValue(element: ObjectElement, options?: ToValueOptions): Record<string, unknown>;
export function toValue(
  element: StringElement | undefined,
  options?: ToValueOptions,
): string | undefined;
export function toValue<T>(element: T): ValueOf<T>;
export function toValue<T>(element: T, options?: ToValueOptions): ValueOf<T, number | bigint>;
export function toValue(root: unknown, options?: ToValueOptions): unknown {
  const bigint = options?.bigint === true;
  if (root instanceof ArraySlice || root instanceof ObjectSlice) {
    return (root.elements as Element[]).map((element) => toValue(element, options));
  }
  if (!(root instanceof Element)) return root;
  if (root._kind < Kind.Other) return scalarValue(root, bigint);

  const conversion = new Conversion(bigint);
  const result = conversion.begin(root);
  conversion.finish();
  return result;
}

type Container = Record<string, unknown> & unknown[];

/** One call of `toValue`. It makes each container empty and fills it later, so it needs no recursion. */
class Conversion {
  /**
   * The values made so far. A container is keyed by its content array, so that all the dereferenced
   * uses of one target, which share that array, give one value.
   */
  readonly #values = new Map<unknown, unknown>();
  readonly #unfilled: Element[] = [];
  /** The value of each of those. */
  readonly #containers: Container[] = [];

  constructor(private readonly bigint: boolean) {}

  begin(element: Element | undefined): unknown {
    if (element === undefined) return undefined;
    const kind = element._kind;
    if (kind < Kind.Other) return scalarValue(element, this.bigint);
    if (kind === Kind.Other && isBareLink(element)) return element.href?.toValue() ?? '';
    const content = isUnread(element) ? PENDING : element._read();
    const identity = Array.isArray(content) ? content : element;
    const values = this.#values;
    let value = values.get(identity);
    if (value !== undefined || (kind === Kind.Other && values.has(identity))) return value;

    if (content === PENDING) {
      value = plainValue(element._tree!.unwrapped(), element._node, this.bigint);
    } else if (kind !== Kind.Other || Array.isArray(content)) {
      value = kind >= Kind.Mapping ? {} : [];
      this.#unfilled.push(element);
      this.#containers.push(value as Container);
    } else {
      // A plain element may hold itself.
      values.set(identity, undefined);
      value = this.#wrapped(content);
    }
    values.set(identity, value);
    return value;
  }

  finish(): void {
    while (this.#unfilled.length > 0) this.#fill(this.#unfilled.pop()!, this.#containers.pop()!);
  }

  #wrapped(content: unknown): unknown {
    if (content instanceof KeyValuePair)
      return { key: this.begin(content.key), value: this.begin(content.value) };
    return content instanceof Element ? this.begin(content) : content;
  }

  #fill(element: Element, value: Container): void {
    const kind = element._kind;
    if (kind === Kind.Member) {
      value.key = this.begin((element as MemberElement).key);
      value.value = this.begin((element as MemberElement).value);
      return;
    }
    const items = element._read() as MemberElement[];
    for (let at = 0; at < items.length; at++) {
      const item = items[at];
      if (kind !== Kind.Mapping) value.push(this.begin(item));
      // A Ref Element may stand among the members, until it is dereferenced.
      else if (item._kind === Kind.Member) setOwn(value, item._name(), this.begin(item.value));
    }
  }
}

/** As in ApiDOM, the value of a hyperlink without content is its address. */
const isBareLink = (element: Element): element is LinkElement =>
  element instanceof LinkElement && element.content === undefined;

function scalarValue(element: Element, bigint: boolean): unknown {
  const exact =
    bigint && element._kind === Kind.Number
      ? exactInteger((element as NumberElement).literal)
      : undefined;
  return exact ?? element._read();
}
