import { AnnotationElement, CommentElement, ParseResultElement } from './elements/parse-result.js';
import { SourceMapElement } from './elements/source-map.js';
import {
  ArrayElement,
  BooleanElement,
  Element,
  hasClass,
  LinkElement,
  MemberElement,
  NullElement,
  NumberElement,
  ObjectElement,
  RefElement,
  StringElement,
} from './model.js';

export { hasElementSourceMap } from './source-map.js';

export const isElement = (value: unknown): value is Element => value instanceof Element;
export const isStringElement = (value: unknown): value is StringElement =>
  value instanceof StringElement;
export const isNumberElement = (value: unknown): value is NumberElement =>
  value instanceof NumberElement;
export const isBooleanElement = (value: unknown): value is BooleanElement =>
  value instanceof BooleanElement;
export const isNullElement = (value: unknown): value is NullElement => value instanceof NullElement;
export const isArrayElement = (value: unknown): value is ArrayElement =>
  value instanceof ArrayElement;
export const isObjectElement = (value: unknown): value is ObjectElement =>
  value instanceof ObjectElement;
export const isMemberElement = (value: unknown): value is MemberElement =>
  value instanceof MemberElement;
export const isLinkElement = (value: unknown): value is LinkElement => value instanceof LinkElement;
export const isRefElement = (value: unknown): value is RefElement => value instanceof RefElement;
export const isAnnotationElement = (value: unknown): value is AnnotationElement =>
  value instanceof AnnotationElement;
export const isCommentElement = (value: unknown): value is CommentElement =>
  value instanceof CommentElement;
export const isParseResultElement = (value: unknown): value is ParseResultElement =>
  value instanceof ParseResultElement;
export const isSourceMapElement = (value: unknown): value is SourceMapElement =>
  value instanceof SourceMapElement;

/** True for a generic element: one that no specification has given a type of its own. */
export function isPrimitiveElement(value: unknown): boolean {
  return isElement(value) && (value.element === value.primitive() || value.element === 'member');
}

// ApiDOM puts the names first and SpecLynx the element. These take both orders.
type NamesAndElement =
  [names: readonly string[], element: unknown] | [element: unknown, names: readonly string[]];

function namesFirst([first, second]: NamesAndElement): [readonly string[], unknown] {
  return (Array.isArray(first) ? [first, second] : [second, first]) as [string[], unknown];
}

/** Whether an element has every one of these classes. */
export function includesClasses(...args: NamesAndElement): boolean {
  const [classes, element] = namesFirst(args);
  return classes.every((name) => isElement(element) && hasClass(name, element));
}

/** Whether an element's `symbols` attribute lists every one of these. */
export function includesSymbols(...args: NamesAndElement): boolean {
  const [symbols, element] = namesFirst(args);
  const listed = isElement(element) ? element._extras?.attributes?.get('symbols') : undefined;
  return symbols.every((symbol) => isArrayElement(listed) && listed.includes(symbol));
}
