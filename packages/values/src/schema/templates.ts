// Ajv writes code for every property of a schema, which costs far more than judging one value. With
// this keyword, a property's schema is compiled when a value first has that property.
import { escape } from '@specdom/core/json-pointer';
import type { KeywordDefinition, ValidateFunction } from 'ajv';
import type { JsonSchema, JsonSchemaObject } from './keywords.js';

interface Property {
  readonly name: string;
  readonly schema: JsonSchema;
  validate?: ValidateFunction;
}

function validatorOf(
  properties: readonly Property[],
  compile: (schema: JsonSchema) => ValidateFunction,
): ValidateFunction {
  const validate = ((object: Record<string, unknown>, context) => {
    for (const property of properties) {
      const { name, schema } = property;
      if (!Object.hasOwn(object, name) || object[name] === undefined) continue;
      const own = (property.validate ??= compile(schema));
      const instancePath = `${context!.instancePath}/${escape(name)}`;
      if (own(object[name], { ...context!, instancePath })) continue;
      validate.errors = own.errors;
      return false;
    }
    return true;
  }) as ValidateFunction;
  return validate;
}

/** The keyword `lazyProperties`, and the change that moves the schemas of `properties` to it. */
export function lazyPropertiesKeyword(compile: (schema: JsonSchema) => ValidateFunction): {
  definition: KeywordDefinition;
  withLazyProperties: (schema: JsonSchema) => JsonSchema;
} {
  // The keyword's value is an index, so that Ajv does not search the schemas for ids.
  const lists: Property[][] = [];

  // It does not go into `anyOf` and its like. There Ajv lists more than a schema's first failure,
  // and `toMisfit` chooses among them.
  function withLazyProperties(schema: JsonSchema): JsonSchema {
    if (typeof schema !== 'object') return schema;
    const result: JsonSchemaObject = { ...schema };
    for (const keyword of ['items', 'additionalProperties', 'then', 'else'])
      if (schema[keyword]) result[keyword] = withLazyProperties(schema[keyword] as JsonSchema);
    if (schema.allOf) result.allOf = (schema.allOf as JsonSchema[]).map(withLazyProperties);
    if (schema.properties) {
      const entries = Object.entries(schema.properties as Record<string, JsonSchema>);
      // The names stay, for `additionalProperties` and `unevaluatedProperties`.
      result.properties = Object.fromEntries(entries.map(([name]) => [name, true]));
      result.lazyProperties =
        lists.push(entries.map(([name, part]) => ({ name, schema: part }))) - 1;
    }
    return result;
  }

  return {
    definition: {
      keyword: 'lazyProperties',
      type: 'object',
      // This is where `properties` runs, so the first failure is the same.
      before: 'patternProperties',
      compile: (index: number) => validatorOf(lists[index], compile) as never,
    },
    withLazyProperties,
  };
}
