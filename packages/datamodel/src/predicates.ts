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

/** Whether a value is an element of any type, generic or of a specification. */
export const isElement = (value: unknown): value is Element => value instanceof Element;
/** Whether a value is a `StringElement`, or of a subclass. A plain string is not. */
export const isStringElement = (value: unknown): value is StringElement =>
  value instanceof StringElement;
/** Whether a value is a `NumberElement`, or of a subclass. A plain number is not. */
export const isNumberElement = (value: unknown): value is NumberElement =>
  value instanceof NumberElement;
/** Whether a value is a `BooleanElement`, or of a subclass. A plain boolean is not. */
export const isBooleanElement = (value: unknown): value is BooleanElement =>
  value instanceof BooleanElement;
/** Whether a value is the element for `null`. A plain `null` is not. */
export const isNullElement = (value: unknown): value is NullElement => value instanceof NullElement;
/** Whether a value is an `ArrayElement`, or of a subclass, such as a specification's list. */
export const isArrayElement = (value: unknown): value is ArrayElement =>
  value instanceof ArrayElement;
/** Whether a value is an `ObjectElement`, or of a subclass, such as a specification's object. */
export const isObjectElement = (value: unknown): value is ObjectElement =>
  value instanceof ObjectElement;
/** Whether a value is one entry of an object element, with its key and value. */
export const isMemberElement = (value: unknown): value is MemberElement =>
  value instanceof MemberElement;
/** Whether a value is Refract's hyperlink element. OpenAPI's Link Object is another type. */
export const isLinkElement = (value: unknown): value is LinkElement => value instanceof LinkElement;
/** Whether a value is Refract's pointer to another element. An object with a `$ref` is not. */
export const isRefElement = (value: unknown): value is RefElement => value instanceof RefElement;
/** Whether a value is an error or a warning in a parse result. */
export const isAnnotationElement = (value: unknown): value is AnnotationElement =>
  value instanceof AnnotationElement;
/** Whether a value is the element for a comment in the source. */
export const isCommentElement = (value: unknown): value is CommentElement =>
  value instanceof CommentElement;
/** Whether a value is what a parser returns: the holder of a document and its annotations. */
export const isParseResultElement = (value: unknown): value is ParseResultElement =>
  value instanceof ParseResultElement;
/** Whether a value is the element that holds another one's position in the text. */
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
