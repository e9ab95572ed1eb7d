// Splits long lists of schemas. Ajv's time for one function grows with the square of its length,
// and it nests the code of each item of a list in that of the one before.
import type { JsonSchema, JsonSchemaObject } from '@specdom/values/internal';
import splitEvery from 'ramda/es/splitEvery';

const LONGEST = 100;

/** Gives a schema a function of its own, and gives the schema that calls it. */
type Extract = (schema: JsonSchemaObject) => JsonSchemaObject;

const isLong = (list: unknown): list is JsonSchema[] =>
  Array.isArray(list) && list.length > LONGEST;

/** A schema that allows the same, with its long lists moved into short functions. Its own subschemas are short already. */
export function split(schema: JsonSchemaObject, extract: Extract): JsonSchemaObject {
  const result = { ...schema };
  const grouped = (keyword: string, list: JsonSchema[]) =>
    splitEvery(LONGEST, list).map((some) => extract({ [keyword]: some }));

  if (isLong(schema.oneOf)) {
    // Just one group has an option that fits, and just one option of that group does.
    const conditions = ['anyOf', 'oneOf'].map((keyword) =>
      split({ oneOf: grouped(keyword, schema.oneOf as JsonSchema[]) }, extract),
    );
    result.allOf = [...((schema.allOf ?? []) as JsonSchema[]), ...conditions];
    delete result.oneOf;
  }
  for (const keyword of ['allOf', 'anyOf'])
    while (isLong(result[keyword])) result[keyword] = grouped(keyword, result[keyword]);
  // Many properties come in groups under `allOf`.
  return Object.keys(result.properties ?? {}).length >= LONGEST ? extract(result) : result;
}
