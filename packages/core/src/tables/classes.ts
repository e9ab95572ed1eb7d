import {
  Element,
  type ElementClass,
  type Meta,
  type ObjectElement,
  refract,
  type RefractOptions,
} from '@specdom/datamodel';
import { describeClass, genericClass, hasClass } from '@specdom/datamodel/internal';
import { any } from './builders.js';
import type { ClassEntry } from './catalogue.js';
import type { FixedField } from './fixed-fields.js';
import { kinds } from './roles.js';
import type { Type } from './types.js';

/** The class of a specification's element. */
export interface SemanticClass<
  T extends Element = Element,
  Content = unknown,
> extends ElementClass<T> {
  new (content?: Content, meta?: Meta, attributes?: Meta): T;
  /**
   * Makes the element from a JavaScript value or a generic element, keeping source maps. It also
   * works apart from its class. As a callback of `map`, it is given an index in place of options.
   */
  readonly refract: (typeof Element)['refract'] &
    ((value: unknown, options?: RefractOptions | number) => T);
}

/**
 * The class of a list or map that keeps the generic element name, and is recognised by its
 * `classes`.
 */
export interface ContainerClass<T extends Element = Element> extends SemanticClass<T, object> {
  readonly primaryClass: string;
}

/** Members of every element that a specification's field of the same name may override. */
const OVERRIDABLE = new Set(['title', 'description', 'links', 'items']);

/** These fields also get a `<name>Field` accessor, because SpecLynx ApiDOM gives them one. */
const ALSO_SUFFIXED = new Set(['links', 'items', 'delete']);

/**
 * The names of a field's accessors. Normally that is the field's own name. If elements already use
 * that name, they are `<name>Prop` as in ApiDOM (or what the table says), and `<name>Field` as in
 * SpecLynx ApiDOM.
 */
export function accessorNames(field: string, type: Type): readonly string[] {
  const isReserved = isReservedName(field);
  const names = new Set(type.accessors ?? (isReserved ? [`${field}Prop`] : []));
  if (!isReserved) names.add(field);
  if (isReserved || ALSO_SUFFIXED.has(field)) names.add(`${field}Field`);
  return [...names];
}

/** An object's fields, and the other keys that have accessors. */
export function accessibleFields(type: Type): [name: string, type: Type][] {
  if (type.kind !== 'object') return [];
  const others = (type.otherAccessors ?? []).map((name): [string, Type] => [name, any]);
  return [...others, ...Object.entries(type.fields)];
}

export function isReservedName(name: string): boolean {
  return name in genericClass(kinds.object).prototype && !OVERRIDABLE.has(name);
}

function accessor(field: string, type: Type): PropertyDescriptor {
  return {
    configurable: true,
    get(this: ObjectElement) {
      return this.get(field) ?? (type.default === undefined ? undefined : refract(type.default));
    },
    set(this: ObjectElement, value: unknown) {
      if (value === undefined) this.remove(field);
      else this.set(field, value);
    },
  };
}

export function createClass({ name, type, element }: ClassEntry, specName: string): typeof Element {
  const elementClass = class extends (genericClass(kinds[type.kind]) as typeof Element) {};
  if (element !== undefined) describeClass(elementClass, element);
  else Object.defineProperty(elementClass, 'primaryClass', { value: type.classes?.[0] });
  Object.defineProperty(elementClass, 'name', { value: `${name}Element` });
  let fixedFields: FixedField[] | undefined;
  Object.defineProperty(elementClass, 'fixedFields', {
    configurable: true,
    get: () =>
      (fixedFields ??= Object.entries(type.kind === 'object' ? type.fields : {}).map(
        ([field, { required = false }]) => ({ name: field, required }),
      )),
    // A subclass may list fields of its own.
    set(this: object, value: unknown) {
      Object.defineProperty(this, 'fixedFields', { value, writable: true, configurable: true });
    },
  });
  Object.defineProperties(elementClass.prototype, {
    specName: { value: specName },
    specType: { value: name },
    _otherType: { value: type.otherName && `${type.otherName}Element` },
  });

  for (const [field, fieldType] of accessibleFields(type)) {
    for (const property of accessorNames(field, fieldType)) {
      Object.defineProperty(elementClass.prototype, property, accessor(field, fieldType));
    }
  }
  for (const [property, { of }] of Object.entries(
    (type.kind === 'object' && type.metaAccessors) || {},
  )) {
    Object.defineProperty(elementClass.prototype, property, {
      get(this: ObjectElement) {
        return of.map((field) => this.get(field)?.meta.get(property)).find(Boolean);
      },
    });
  }
  return elementClass;
}

/**
 * An element of the same name and kind passes too, so that OpenAPI 3.0's `isInfoElement` accepts
 * the Info Object of 3.1.
 */
export function createClassPredicate({ type, element }: ClassEntry): (value: unknown) => boolean {
  const kind = kinds[type.kind];
  const isNamed = (value: Element) =>
    element === undefined ? hasClass(type.classes?.[0] ?? '', value) : value.element === element;
  return (value) => value instanceof Element && value._kind === kind && isNamed(value);
}
