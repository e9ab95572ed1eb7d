// Some plain proofs that no value fits a schema, with none of specdom's code. A schema that they pass may still be impossible.
import { followed } from './plain-ajv.js';

const DEEPEST = 6;
const ANNOTATION = /^(?:description|title|default|x-.*)$/;

function partsOf(document, schema, found = new Set()) {
  const own = followed(document, schema);
  if (typeof own !== 'object' || own === null || found.has(own)) return [...found];
  found.add(own);
  for (const part of own.allOf ?? []) partsOf(document, part, found);
  return [...found];
}

const meaningOf = (schema) =>
  JSON.stringify(schema, (key, value) =>
    ANNOTATION.test(key) && typeof value !== 'object' ? undefined : value,
  );

/** Whether an open object's schema takes all that another does. */
function takesAllOf(wide, narrow) {
  const { properties = {}, required = [], type = narrow.type, ...rest } = wide;
  return (
    meaningOf(rest) === '{}' &&
    type === narrow.type &&
    required.every((name) => narrow.required?.includes(name)) &&
    Object.entries(properties).every(
      ([name, schema]) => meaningOf(schema) === meaningOf(narrow.properties?.[name]),
    )
  );
}

/**
 * A closed object lacks a property that is required of it, or each option of a `oneOf` lies within
 * another, or no listed value has the type, or one of these holds for a required property.
 */
export function isUnsatisfiable(document, schema, depth = 0) {
  const parts = partsOf(document, schema);
  if (parts.some((part) => hasOnlyOverlaps(document, part) || listsOnlyTexts(part))) return true;
  const isObject = parts.some(({ type, nullable }) => type === 'object' && !nullable);
  if (depth > DEEPEST || !isObject) return false;
  const isClosedTo = (name, { additionalProperties, patternProperties, properties = {} }) =>
    additionalProperties === false && !patternProperties && !Object.hasOwn(properties, name);
  const isImpossible = (name) =>
    parts.some(
      (part) =>
        isClosedTo(name, part) || isUnsatisfiable(document, part.properties?.[name], depth + 1),
    );
  return parts.flatMap(({ required = [] }) => required).some(isImpossible);
}

const listsOnlyTexts = ({ type, enum: values }) =>
  ['integer', 'number', 'boolean'].includes(type) &&
  values?.every((one) => typeof one === 'string');

function hasOnlyOverlaps(document, { oneOf = [] }) {
  const options = oneOf.map((option) => followed(document, option));
  const isWithinAnother = (one, at) =>
    options.some((other, index) => index !== at && takesAllOf(other, one));
  return options.length > 1 && options.every(isWithinAnother);
}
