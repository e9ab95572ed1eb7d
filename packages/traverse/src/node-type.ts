import type { KeyMap } from '@specdom/ast';
import { Kind } from '@specdom/ast/internal';
import { cloneShallow, Element, isElement } from '@specdom/datamodel';
import { baseTypeNameOf, typeNameOf } from '@specdom/datamodel/internal';

/** An element's own type: `InfoElement` for an Info Object. */
export function getNodeType(element: unknown): string | undefined {
  return element instanceof Element ? typeNameOf(element.element) : undefined;
}

/** The generic type that an element is built on: `ObjectElement` for an Info Object. */
export function getBaseNodeType(element: unknown): string | undefined {
  return element instanceof Element ? baseTypeNameOf(element) : undefined;
}

/** `isElement`, under the name that the options of a walk use. */
export const isNode: (value: unknown) => value is Element = isElement;

/** The copy that a walk makes of an element whose children were edited. */
export const cloneNode = <T extends Element>(element: T): T => cloneShallow(element);

const [NO_KEYS, CONTENT, KEY_AND_VALUE] = [[], ['content'], ['key', 'value']];

/** The properties that hold an element's children. */
export function getNodeKeys(element: unknown): readonly string[] {
  if (!isElement(element) || element._kind < Kind.Sequence) return NO_KEYS;
  return element._kind === Kind.Member ? KEY_AND_VALUE : CONTENT;
}

/** A `mutationFn` to build on. `null` leaves `undefined` in a list or a member, and deletes any other property. */
export function mutateNode(parent: object, key: string | number, value: Element | null): void {
  const holder = parent as Record<typeof key, unknown>;
  if (value === null && !Array.isArray(parent) && !isElement(parent)) delete holder[key];
  else holder[key] = value ?? undefined;
}

/** For each generic type of element, the properties that hold its children. */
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
