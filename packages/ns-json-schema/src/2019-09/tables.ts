// draft-handrews-json-schema-02, -validation-02 and -hyperschema-02
import {
  boolean,
  count,
  extend,
  list,
  map,
  matching,
  required,
  string,
  toType,
  union,
  uriReference,
  uriReferenceValue,
  without,
} from '@specdom/core/tables';
import { schemaMap } from '../draft-4/tables.js';
import { propertyNames } from '../draft-6/tables.js';
import * as draft7 from '../draft-7/tables.js';
import { withKeywordClasses } from '../shared.js';

export const JSONSchema = extend(
  draft7.JSONSchema,
  {
    // `definitions` stays: the meta-schemas still describe it, and real schemas use it.
    dependencies: null,
    $id: { ...uriReference, pattern: /^[^#]*#?$/ },
    $anchor: matching(/^[A-Za-z][-A-Za-z0-9.:_]*$/),
    $ref: uriReferenceValue,
    $recursiveAnchor: boolean,
    $recursiveRef: uriReference,
    unevaluatedItems: 'AnySchema',
    unevaluatedProperties: 'AnySchema',
    maxContains: count,
    minContains: count,
    contentSchema: 'AnySchema',
    deprecated: boolean,
    ...withKeywordClasses({
      $vocabulary: map(boolean),
      $defs: schemaMap,
      dependentSchemas: schemaMap,
      dependentRequired: map(propertyNames),
    }),
  },
  { element: 'JSONSchema201909' },
);

export const tables = {
  ...without(draft7.tables, 'JSONReference'),
  JSONSchema,
  // From this draft on, `$ref` is an ordinary keyword, so an object that has it is still a schema.
  AnySchema: toType('JSONSchema'),
  LinkDescription: extend(draft7.tables.LinkDescription, {
    rel: required(union(string, list(string, { minItems: 1 }))),
  }),
};
