// draft-wright-json-schema-01, -validation-01 and -hyperschema-01
import {
  extend,
  list,
  literal,
  map,
  number,
  string,
  union,
  uriReference,
} from '@specdom/core/tables';
import * as draft4 from '../draft-4/tables.js';
import { withKeywordClasses } from '../shared.js';

export const propertyNames = list(string, { isUnique: true });

export const JSONSchema = extend(
  draft4.JSONSchema,
  {
    id: null,
    $id: uriReference,
    exclusiveMaximum: number,
    exclusiveMinimum: number,
    additionalItems: 'AnySchema',
    additionalProperties: 'AnySchema',
    contains: 'AnySchema',
    propertyNames: 'AnySchema',
    const: literal,
    ...withKeywordClasses({
      enum: list(literal),
      examples: list(literal),
      required: propertyNames,
      dependencies: map(union('AnySchema', propertyNames)),
    }),
  },
  { element: 'JSONSchemaDraft6', idField: '$id', orBoolean: true, cases: [] },
);

export const tables = {
  ...draft4.tables,
  JSONSchema,
  LinkDescription: extend(draft4.tables.LinkDescription, {
    rel: string,
    method: null,
    encType: null,
    schema: null,
    hrefSchema: 'AnySchema',
    submissionSchema: 'AnySchema',
    submissionEncType: string,
  }),
};
