import {
  type SpecificationDefinition,
  type Tables,
  type Type,
  type TypeLike,
  classed,
} from '@specdom/core/tables';

/** Gives each keyword's value the class `json-schema-<keyword>`. */
export function withKeywordClasses(
  keywords: Readonly<Record<string, TypeLike>>,
): Record<string, Type> {
  return Object.fromEntries(
    Object.entries(keywords).map(([name, type]) => [name, classed(type, `json-schema-${name}`)]),
  );
}

/** @param draft As in its media type, such as `draft-07`. */
export function draftDefinition<Draft extends string>(
  draft: Draft,
  dialect: string,
  tables: Tables,
): SpecificationDefinition<`json-schema-${Draft}`, 'JSONSchema'> {
  const location = dialect
    .replace(/^https?:|#$/g, '')
    .replace(/schema$/, '')
    .replaceAll('.', '\\.');
  return {
    name: `json-schema-${draft}`,
    title: `JSON Schema ${draft}`,
    tables,
    root: 'JSONSchema',
    reference: 'JSONReference',
    dialect,
    version: { field: '$schema', accepts: new RegExp(`^https?:${location}(?:hyper-)?schema#?$`) },
    mediaTypes: { bases: ['application/schema'], versions: [draft] },
  };
}
