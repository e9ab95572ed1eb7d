// draft-bhutton-json-schema-01 and -validation-01
import { extend, matching, uriReference } from '@specdom/core/tables';
import * as draft201909 from '../2019-09/tables.js';
import { schemaList } from '../draft-4/tables.js';
import { withKeywordClasses } from '../shared.js';

const anchor = matching(/^[A-Za-z_][-A-Za-z0-9._]*$/);

export const JSONSchema = extend(
  draft201909.JSONSchema,
  {
    $recursiveAnchor: null,
    $recursiveRef: null,
    additionalItems: null,
    $anchor: anchor,
    $dynamicAnchor: anchor,
    $dynamicRef: uriReference,
    items: 'AnySchema',
    ...withKeywordClasses({ prefixItems: schemaList }),
  },
  { element: 'JSONSchema202012' },
);

export const tables = { ...draft201909.tables, JSONSchema };
