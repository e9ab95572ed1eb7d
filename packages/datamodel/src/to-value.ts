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

  /**
   * The values made so far. A container is keyed by its content array, so that all the dereferenced
   * uses of one target, which share that array, give one value.
   */
  const values = new Map<unknown, unknown>();
  const unfilled: Element[] = [];
  const identityOf = (element: Element) => {
    const content = isUnread(element) ? undefined : element._read();
    return Array.isArray(content) ? content : element;
  };

  const begin = (element: Element | undefined): unknown => {
    if (element === undefined) return undefined;
    const kind = element._kind;
    if (kind < Kind.Other) return scalarValue(element, bigint);
    if (kind === Kind.Other && isBareLink(element)) return element.href?.toValue() ?? '';
    const identity = identityOf(element);
    if (values.has(identity)) return values.get(identity);
    const content = isUnread(element) ? undefined : element._read();
    let value = content;
    if (isUnread(element)) {
      value = plainValue(element._tree!.unwrapped(), element._node, bigint);
    } else if (kind !== Kind.Other || Array.isArray(content)) {
      value = kind >= Kind.Mapping ? {} : [];
      unfilled.push(element);
    } else if (content instanceof KeyValuePair) {
      values.set(identity, undefined);
      value = { key: begin(content.key), value: begin(content.value) };
    } else if (content instanceof Element) {
      values.set(identity, undefined);
      value = begin(content);
    }
    values.set(identity, value);
    return value;
  };

  const result = begin(root);
  for (let element = unfilled.pop(); element; element = unfilled.pop()) {
    const value = values.get(identityOf(element)) as Record<string, unknown> & unknown[];
    if (element._kind === Kind.Mapping) {
      // A Ref Element may stand among the members, until it is dereferenced.
      for (const member of element._read() as MemberElement[])
        if (member._kind === Kind.Member) setOwn(value, member._name(), begin(member.value));
    } else if (element._kind === Kind.Member) {
      value.key = begin((element as MemberElement).key);
      value.value = begin((element as MemberElement).value);
    } else {
      for (const item of element._read() as Element[]) value.push(begin(item));
    }
  }
  return result;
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
