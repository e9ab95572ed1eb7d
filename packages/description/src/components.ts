// Where a document keeps what it reuses.
import { rulesOf } from '@specdom/reference/internal';
import type { Place } from './place.js';

/** A named, reusable part of a description, such as a schema in `components`. */
export interface Component {
  /** As the document calls it, such as `schemas` or `definitions`. */
  readonly section: string;
  readonly name: string;
  /** The entry in its section. That may be a reference. */
  readonly place: Place;
}

/** The root's fields that hold components, and nothing else. */
export function componentFieldsOf({ element }: Place): string[] {
  const { sections, securitySection = [] } = rulesOf(element);
  // The later drafts of JSON Schema still allow `definitions`.
  return [
    ...new Set([sections, securitySection, sections.includes('$defs') ? 'definitions' : []].flat()),
  ];
}

export function componentsOf(root: Place): Component[] {
  return componentFieldsOf(root)
    .flatMap((field) => (field === 'components' ? root.at(field).children() : root.child(field)))
    .flatMap((section) =>
      section
        .children()
        .map((place) => ({ section: String(section.key), name: String(place.key), place })),
    );
}

export function securitySchemesOf(root: Place): Place {
  const { securitySection } = rulesOf(root.element);
  return securitySection ? root.at(securitySection) : root.at('components', 'securitySchemes');
}

const SCHEMA_SECTIONS = new Set(['schemas', 'definitions', '$defs', 'inputs']);

export const holdsSchemas = (section: string): boolean => SCHEMA_SECTIONS.has(section);
