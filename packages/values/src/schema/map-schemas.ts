import { setOwn } from '@specdom/ast/internal';
import type { JsonSchema, JsonSchemaObject } from './keywords.js';
import { nonNullOf } from './rewrites.js';

/** The keywords that hold one schema. `items` is not among them, since older drafts also allow a list there. */
export const HOLDS_ONE = [
  'not',
  'if',
  'then',
  'else',
  'contains',
  'propertyNames',
  'additionalProperties',
  'unevaluatedItems',
  'unevaluatedProperties',
];
export const HOLDS_LIST = ['allOf', 'anyOf', 'oneOf', 'prefixItems'];
/** The keywords of a translated schema that hold schemas by name. */
export const HOLDS_NAMED = ['properties', 'patternProperties', 'dependentSchemas', 'dependencies'];

const HOLDERS = new Map<string, 'one' | 'list' | 'names'>([
  ...[...HOLDS_ONE, 'items'].map((keyword) => [keyword, 'one'] as const),
  ...HOLDS_LIST.map((keyword) => [keyword, 'list'] as const),
  ...HOLDS_NAMED.map((keyword) => [keyword, 'names'] as const),
]);
/** Their schemas judge a part of the value, and not the value itself. */
const DESCENDING = new Set([
  'properties',
  'patternProperties',
  'additionalProperties',
  'items',
  'prefixItems',
]);

/** The schemas of a keyword such as `properties`, each changed. */
export function mapNamed(
  schemas: unknown,
  change: (schema: JsonSchema, name: string) => JsonSchema,
): JsonSchemaObject {
  const result = {};
  for (const name of Object.keys(schemas as object))
    setOwn(result, name, change((schemas as Record<string, JsonSchema>)[name], name));
  return result;
}

/**
 * A translated schema with each schema in it changed, innermost first.
 * `isPart` says that it judges a part of the value, and that no `unevaluated…` keyword looks into it.
 */
export function mapSchemas(
  schema: JsonSchema,
  change: (schema: JsonSchemaObject, isPart: boolean) => JsonSchemaObject,
  isInPart = false,
): JsonSchema {
  if (typeof schema !== 'object' || Array.isArray(schema)) return schema;
  const isPart = isInPart && !('unevaluatedProperties' in schema || 'unevaluatedItems' in schema);
  const result = { ...schema };
  for (const keyword in schema) {
    const holds = HOLDERS.get(keyword);
    // A nullable schema is known by the identity of its condition.
    if (holds === undefined || (keyword === 'if' && nonNullOf(schema))) continue;
    const inner = (part: JsonSchema) => mapSchemas(part, change, isPart || DESCENDING.has(keyword));
    const value = schema[keyword];
    if (holds === 'names') result[keyword] = mapNamed(value, inner);
    else if (holds === 'list') result[keyword] = (value as JsonSchema[]).map(inner);
    else result[keyword] = inner(value as JsonSchema);
  }
  return change(result, isPart);
}
