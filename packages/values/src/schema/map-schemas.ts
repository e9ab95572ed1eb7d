import type { JsonSchema, JsonSchemaObject } from './keywords.js';
import { nonNullOf } from './rewrites.js';

const HOLDS_ONE =
  /^(?:not|if|then|else|contains|propertyNames|additionalProperties|items|unevaluatedItems|unevaluatedProperties)$/;
const HOLDS_LIST = /^(?:allOf|anyOf|oneOf|prefixItems)$/;
const HOLDS_NAMES = /^(?:properties|patternProperties|dependentSchemas|dependencies)$/;
/** Their schemas judge a part of the value, and not the value itself. */
const DESCENDS = /^(?:properties|patternProperties|additionalProperties|items|prefixItems)$/;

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
  const entries = Object.entries(schema).map(([keyword, value]): [string, unknown] => {
    const inner = (part: unknown) =>
      mapSchemas(part as JsonSchema, change, isPart || DESCENDS.test(keyword));
    // A nullable schema is known by the identity of its condition.
    if (keyword === 'if' && nonNullOf(schema)) return [keyword, value];
    if (HOLDS_NAMES.test(keyword))
      return [
        keyword,
        Object.fromEntries(
          Object.entries(value as object).map(([name, part]) => [name, inner(part)]),
        ),
      ];
    return [
      keyword,
      HOLDS_LIST.test(keyword)
        ? (value as unknown[]).map(inner)
        : HOLDS_ONE.test(keyword)
          ? inner(value)
          : value,
    ];
  });
  return change(Object.fromEntries(entries), isPart);
}
