// Changes to a schema that has been translated.
import splitEvery from 'ramda/es/splitEvery';
import type { JsonSchema, JsonSchemaObject } from './keywords.js';

/** The condition by which a nullable schema is told from one that an author wrote with `if`. */
const IS_NULL = { type: 'null' };

/** What a nullable schema says of the values that are not null. `undefined` for any other schema. */
export const nonNullOf = (schema: JsonSchemaObject): JsonSchemaObject | undefined =>
  schema.if === IS_NULL ? (schema.else as JsonSchemaObject) : undefined;

/** Authors mean `nullable` to hold beside `enum`, `$ref` and `allOf` too. */
export function orNull(schema: JsonSchemaObject): JsonSchemaObject {
  const { type, default: fallback } = schema;
  const impliesType =
    type === undefined &&
    ['properties', 'additionalProperties', 'items'].some((name) => name in schema);
  if (
    impliesType ||
    [
      'enum',
      'const',
      '$ref',
      'not',
      'allOf',
      'anyOf',
      'oneOf',
      'prefixItems',
      'discriminator',
    ].some((name) => name in schema)
  ) {
    return {
      if: IS_NULL,
      else: schema,
      ...(fallback !== undefined && { default: fallback }),
    };
  }
  return type === undefined ? schema : { ...schema, type: [...new Set([type, 'null'].flat())] };
}

/**
 * Adds to the keyword `dependencies`, which also stands for `dependentRequired`. Each entry has a
 * list of names or a schema, and a property may have an entry in both keywords.
 */
export function addDependencies(
  schema: JsonSchemaObject,
  entries: readonly (readonly [property: string, dependency: unknown])[],
): void {
  const all = new Map<string, unknown>(Object.entries(schema.dependencies ?? {}));
  for (const [property, dependency] of entries) {
    const both = [all.get(property), dependency];
    if (!all.has(property)) all.set(property, dependency);
    else if (both.every(Array.isArray)) all.set(property, [...new Set(both.flat())]);
    else
      all.set(property, {
        allOf: both.map((one) => (Array.isArray(one) ? { required: one } : one)),
      });
  }
  schema.dependencies = Object.fromEntries(all);
}

/** Ajv passes over a property named `__proto__`, and throws at half a surrogate pair. A pattern can name either. */
export function matchOddNames(schema: JsonSchemaObject): void {
  const properties = schema.properties as Record<string, JsonSchema> | undefined;
  if (properties === undefined) return;
  for (const name of Object.keys(properties).filter((key) =>
    /^__proto__$|\p{Surrogate}/u.test(key),
  )) {
    const pattern = `^${Array.from(name, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`).join('')}$`;
    schema.patternProperties = {
      ...(schema.patternProperties as object),
      [pattern]: properties[name],
    };
    delete properties[name];
  }
}

const MOST_NESTED = 100;

/**
 * Splits very many properties into groups. Ajv nests the code of each property in that of the one
 * before, and would run out of stack at a few thousand.
 */
export function groupProperties(schema: JsonSchemaObject): void {
  if (schema.properties === undefined) return;
  const entries = Object.entries(schema.properties as Record<string, JsonSchema>);
  if (entries.length <= 2 * MOST_NESTED) return;
  const size = Math.max(MOST_NESTED, Math.ceil(Math.sqrt(entries.length)));
  const groups = splitEvery(size, entries).map((some) => ({
    properties: Object.fromEntries(some),
  }));
  // The names stay, for `additionalProperties`.
  schema.properties = Object.fromEntries(entries.map(([name]) => [name, true]));
  schema.allOf = [...((schema.allOf as JsonSchema[] | undefined) ?? []), ...groups];
}
