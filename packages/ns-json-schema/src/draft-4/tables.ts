// draft-zyp-json-schema-04, draft-fge-json-schema-validation-00 and draft-luff-json-hyper-schema-00
import {
  boolean,
  classed,
  count,
  list,
  marked,
  literal,
  map,
  number,
  object,
  oneOf,
  orReference,
  required,
  string,
  union,
  uri,
  uriReference,
  uriReferenceValue,
} from '@specdom/core/tables';
import { withKeywordClasses } from '../shared.js';

/** Marks a keyword of JSON Hyper-Schema. The meta-schema of JSON Schema does not check those. */
const HYPER_SCHEMA = { prose: ['type', 'values'] } as const;

const typeName = oneOf('array', 'boolean', 'integer', 'null', 'number', 'object', 'string');
export const schemaList = list('AnySchema', { minItems: 1 });
export const schemaMap = map('AnySchema');
const propertyNames = list(string, { minItems: 1, isUnique: true });

export const JSONSchema = object(
  {
    id: uriReference,
    $schema: uri,
    title: string,
    description: string,
    default: literal,
    format: string,
    multipleOf: { ...number, exclusiveMinimum: 0 },
    maximum: number,
    exclusiveMaximum: boolean,
    minimum: number,
    exclusiveMinimum: boolean,
    maxLength: count,
    minLength: count,
    pattern: { ...string, format: 'regex' },
    items: union('AnySchema', classed(schemaList, 'json-schema-items')),
    additionalItems: union('AnySchema', boolean),
    maxItems: count,
    minItems: count,
    uniqueItems: boolean,
    maxProperties: count,
    minProperties: count,
    additionalProperties: union('AnySchema', boolean),
    not: 'AnySchema',
    base: marked(string, HYPER_SCHEMA),
    media: 'Media',
    readOnly: boolean,
    ...withKeywordClasses({
      type: union(typeName, list(typeName, { minItems: 1, isUnique: true })),
      enum: list(literal, { minItems: 1, isUnique: true }),
      required: propertyNames,
      properties: schemaMap,
      patternProperties: schemaMap,
      dependencies: map(union('AnySchema', propertyNames)),
      allOf: schemaList,
      anyOf: schemaList,
      oneOf: schemaList,
      definitions: schemaMap,
      links: list('LinkDescription', HYPER_SCHEMA),
    }),
  },
  {
    element: 'JSONSchemaDraft4',
    isOpen: true,
    extensions: false,
    idField: 'id',
    dialectField: '$schema',
    referencedElement: 'schema',
    cases: [
      { when: { exclusiveMaximum: true }, requires: ['maximum'] },
      { when: { exclusiveMinimum: true }, requires: ['minimum'] },
    ],
  },
);

export const tables = {
  JSONSchema,
  /** What may stand where a schema is expected. */
  AnySchema: orReference('JSONSchema'),
  JSONReference: object(
    { $ref: required(uriReferenceValue) },
    { element: 'JSONReference', classes: ['json-reference'], isOpen: true, extensions: false },
  ),
  Media: object({ binaryEncoding: string, type: string }, { isOpen: true, extensions: false }),
  LinkDescription: object(
    {
      href: required(string),
      rel: required(string),
      title: string,
      targetSchema: 'AnySchema',
      mediaType: string,
      method: string,
      encType: string,
      schema: 'AnySchema',
    },
    { isOpen: true, extensions: false },
  ),
};
