import {
  Element,
  type ElementClass,
  type Meta,
  type ObjectElement,
  refract,
} from '@specdom/datamodel';
import { describeClass, genericClass, hasClass } from '@specdom/datamodel/internal';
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
  /** Makes the element from a JavaScript value or a generic element, keeping source maps. */
  readonly refract: (typeof Element)['refract'];
}

/** The class of a list or map that is generic but for its classes. */
export interface ContainerClass<T extends Element = Element> extends SemanticClass<T, object> {
  readonly primaryClass: string;
}

/** Fields take these names over. One with any other name that elements have gets the accessor `<name>Prop`. */
const OVERRIDABLE = new Set(['title', 'description', 'links', 'items']);

export function accessorNames(field: string, type: Type): readonly string[] {
  return type.accessors ?? [isReservedName(field) ? `${field}Prop` : field];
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
  Object.defineProperty(elementClass, 'fixedFields', {
    // A subclass may list fields of its own.
    writable: true,
    value: Object.entries(type.kind === 'object' ? type.fields : {}).map(
      ([field, { required = false }]): FixedField => ({ name: field, required }),
    ),
  });
  Object.defineProperties(elementClass.prototype, {
    specName: { value: specName },
    specType: { value: name },
  });

  for (const [field, fieldType] of Object.entries(type.kind === 'object' ? type.fields : {})) {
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
