// Judges a body by a description that is plain data, with Ajv and none of specdom's code.
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { valueAt } from './self-contained.js';

const ONE = ['items', 'additionalProperties', 'not', 'if', 'then', 'else', 'contains'];
const SCHEMAS = [...ONE, 'propertyNames', 'unevaluatedProperties', 'unevaluatedItems'];
const LISTS = ['allOf', 'anyOf', 'oneOf', 'prefixItems'];
const MAPS = ['properties', 'patternProperties', 'dependentSchemas'];
const ASSERTIONS =
  /^(?:type|enum|const|format|pattern|required|dependentRequired|multipleOf|uniqueItems|(?:exclusiveM|m)(?:in|ax)imum|(?:min|max)(?:Length|Items|Properties|Contains))$/;

/** With the flag `u` where the pattern allows it. One that JavaScript cannot read asks for nothing. */
function regExp(pattern) {
  for (const flags of ['u', ''])
    try {
      return new RegExp(pattern, flags);
    } catch {
      continue;
    }
  return /(?:)/;
}

/** What a Reference Object leads to. */
export function followed(document, object) {
  const seen = new Set();
  while (typeof object?.$ref === 'string' && !seen.has(object)) {
    seen.add(object);
    object = valueAt(document, object.$ref);
  }
  return object;
}

/**
 * Gives a function from a Schema Object to Ajv's validator. It passes over discriminators, as Ajv does.
 * @param withheld The flag of the properties that a body may not have: `readOnly` for a request.
 */
export function bodyValidators(document, withheld = 'writeOnly') {
  const isOlder = document.openapi.startsWith('3.0');
  const options = { strict: false, logger: false, validateSchema: false, inlineRefs: false };
  const ajv = new (isOlder ? Ajv : Ajv2020)({
    ...options,
    verbose: true,
    multipleOfPrecision: 8,
    code: { regExp, optimize: false },
  });
  addFormats(ajv);
  const ids = new Map();
  const isWithheld = (schema) => schema?.[withheld] || followed(document, schema)?.[withheld];

  function idOf(schema) {
    if (!ids.has(schema)) ids.set(schema, `schema${ids.size}`);
    return ids.get(schema);
  }

  function converted(schema) {
    if (typeof schema !== 'object' || schema === null) return schema ?? true;
    const result = {};
    if (typeof schema.$ref === 'string') result.$ref = idOf(valueAt(document, schema.$ref));
    if (result.$ref && isOlder) return result;
    for (const [key, value] of Object.entries(schema)) {
      if (ASSERTIONS.test(key)) result[key] = value;
      else if (SCHEMAS.includes(key)) result[key] = converted(value);
      else if (LISTS.includes(key)) result[key] = value.map(converted);
      else if (MAPS.includes(key))
        result[key] = Object.fromEntries(
          Object.entries(value).map(([name, part]) => [name, !isWithheld(part) && converted(part)]),
        );
    }
    if (schema.discriminator) result.$comment = 'discriminator';
    result.required &&= result.required.filter((name) => result.properties?.[name] !== false);
    // OpenAPI 3.0.3, Schema Object: `nullable` acts only beside `type`, and an exclusive bound is a flag.
    if (isOlder && schema.nullable && schema.type) result.type = [schema.type, 'null'];
    for (const [flag, bound] of [
      ['exclusiveMinimum', 'minimum'],
      ['exclusiveMaximum', 'maximum'],
    ])
      if (typeof schema[flag] === 'boolean')
        result[flag] = schema[flag] ? schema[bound] : undefined;
    return result;
  }

  const added = new Set();
  return (schema) => {
    const id = idOf(schema);
    // Converting a schema adds those that it refers to, which this loop then meets.
    for (const [one, key] of ids)
      if (!added.has(key)) {
        added.add(key);
        ajv.addSchema({ allOf: [converted(one)] }, key);
      }
    return ajv.getSchema(id);
  };
}
