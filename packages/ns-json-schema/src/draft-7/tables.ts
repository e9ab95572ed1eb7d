// draft-handrews-json-schema-01, -validation-01 and -hyperschema-01
import {
  boolean,
  extend,
  list,
  literal,
  map,
  required,
  string,
  without,
} from '@specdom/core/tables';
import * as draft6 from '../draft-6/tables.js';

export const JSONSchema = extend(
  draft6.JSONSchema,
  {
    media: null,
    $comment: string,
    if: 'AnySchema',
    then: 'AnySchema',
    else: 'AnySchema',
    contentEncoding: string,
    contentMediaType: string,
    writeOnly: boolean,
  },
  { element: 'JSONSchemaDraft7' },
);

export const tables = {
  ...without(draft6.tables, 'Media'),
  JSONSchema,
  LinkDescription: extend(draft6.tables.LinkDescription, {
    mediaType: null,
    submissionEncType: null,
    rel: required(string),
    $comment: string,
    anchor: string,
    anchorPointer: string,
    description: string,
    templatePointers: map(string),
    templateRequired: list(string, { isUnique: true }),
    targetMediaType: string,
    targetHints: literal,
    headerSchema: 'AnySchema',
    submissionMediaType: string,
  }),
};
