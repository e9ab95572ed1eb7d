import type { KeyMap } from '@specdom/ast';
import { Element } from '@specdom/datamodel';
import { baseTypeNameOf, typeNameOf } from '@specdom/datamodel/internal';

/** An element's own type: `InfoElement` for an Info Object. */
export function getNodeType(element: unknown): string | undefined {
  return element instanceof Element ? typeNameOf(element.element) : undefined;
}

/** The generic type that an element is built on: `ObjectElement` for an Info Object. */
export function getBaseNodeType(element: unknown): string | undefined {
  return element instanceof Element ? baseTypeNameOf(element) : undefined;
}

export const keyMap: KeyMap = Object.freeze({
  ObjectElement: ['content'],
  ArrayElement: ['content'],
  MemberElement: ['key', 'value'],
  StringElement: [],
  NumberElement: [],
  BooleanElement: [],
  NullElement: [],
  RefElement: [],
  LinkElement: [],
  AnnotationElement: [],
  CommentElement: [],
  ParseResultElement: ['content'],
  SourceMapElement: ['content'],
});
