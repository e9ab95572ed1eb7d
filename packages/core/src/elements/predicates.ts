import {
  type Element,
  includesClasses,
  isBooleanElement,
  isMemberElement,
  isObjectElement,
  type BooleanElement,
  type ObjectElement,
} from '@specdom/datamodel';

/** Any object with a `$ref` key, whatever its type. */
export function isReferenceLikeElement(value: unknown): value is ObjectElement {
  return isObjectElement(value) && value.hasKey('$ref');
}

/** `true` or `false` in the place of a schema. */
export function isBooleanJsonSchemaElement(value: unknown): value is BooleanElement {
  return isBooleanElement(value) && includesClasses(['boolean-json-schema'], value);
}

/** A member whose key starts with `x-`. */
export function isSpecificationExtension(member: Element): boolean {
  return isMemberElement(member) && member._name().startsWith('x-');
}
