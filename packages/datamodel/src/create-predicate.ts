import { Element, hasClass } from './model.js';

const helpers = {
  hasMethod: (name: string, value: unknown): boolean =>
    typeof (value as Record<string, unknown> | null | undefined)?.[name] === 'function',
  hasBasicElementProps: (value: unknown): value is Element => value instanceof Element,
  primitiveEq: (primitive: unknown, value: unknown): boolean =>
    value instanceof Element && value.primitive() === primitive,
  isElementType: (name: string, value: unknown): boolean =>
    value instanceof Element && value.element === name,
  hasClass: (name: string, value: unknown): boolean =>
    value instanceof Element && hasClass(name, value),
};

/** The small tests that `createPredicate` hands to its callback. */
export type PredicateHelpers = typeof helpers;
/** A test of any value that narrows it to one type of element. */
export type ElementPredicate<T extends Element> = (value: unknown) => value is T;

/** Makes a type guard for an element class of your own, out of the helpers that the callback gets. */
export function createPredicate<T extends Element>(
  create: (helpers: PredicateHelpers) => (value: unknown) => boolean,
): ElementPredicate<T> {
  return create(helpers) as ElementPredicate<T>;
}
