import type { Element, ElementClass } from '@specdom/datamodel';

/** A field that a specification names for an object. */
export interface FixedField {
  readonly name: string;
  readonly required?: boolean;
}

/** The static `fixedFields` of a class, or of an element's class: as a list, or with `indexed` by name. */
export function fixedFields(
  subject: Element | ElementClass,
  options: { readonly indexed: true },
): Record<string, FixedField>;
export function fixedFields(
  subject: Element | ElementClass,
  options?: { readonly indexed?: false },
): readonly FixedField[];
export function fixedFields(
  subject: Element | ElementClass,
  { indexed = false }: { readonly indexed?: boolean } = {},
): readonly FixedField[] | Record<string, FixedField> {
  const elementClass: object = typeof subject === 'function' ? subject : subject.constructor;
  const fields = (elementClass as { fixedFields?: readonly FixedField[] }).fixedFields ?? [];
  return indexed ? Object.fromEntries(fields.map((field) => [field.name, field])) : fields;
}
