import {
  type Case,
  classed,
  extend,
  keyed,
  list,
  map,
  matching,
  named,
  oneOf,
  orReference,
  patterned,
  required,
  string,
  toType,
  type TypeLike,
  uriReference,
  without,
} from '@specdom/core/tables';
import { draft202012 } from '@specdom/ns-json-schema/internal';
import {
  components,
  componentSections,
  openApiKeywords,
  parametersOf,
  requiredInPath,
  schemeType,
  tables as v3_0,
} from '@specdom/ns-openapi-3-0/internal';

/** The JSON Schema dialect of schemas that name none. */
export const DIALECT = 'https://spec.openapis.org/oas/3.1/dialect/base';

const pathItemOnly = Object.keys(v3_0.PathItem.fields).filter(
  (field) => !['$ref', 'summary', 'description'].includes(field),
);

/**
 * OpenAPI 3.1.0 allows a Reference Object in place of some Path Items. If a field that only a Path
 * Item has stands beside the `$ref`, the object is a Path Item instead.
 */
const orPathItemReference = (pathItem: TypeLike) => orReference(pathItem, { unless: pathItemOnly });

const repeatsInProse = { prose: ['uniqueness'] } as const;

/** The official schema asks for `required` only beside a `schema`. */
export const inPath: readonly Case[] = [
  { ...requiredInPath, when: { in: ['path'], content: false } },
  { ...requiredInPath, when: { in: ['path'], content: true }, isProse: true },
];

/** A template expression names a path parameter, and has no braces inside. */
export const pathName = { ...matching(/^[^{}]+$/), patternRule: 'be a name without braces' };

/** https://spec.openapis.org/oas/v3.1.2, as its difference from 3.0. */
export const tables = {
  ...without(v3_0, 'OpenApi3_0'),

  OpenApi3_1: extend(
    v3_0.OpenApi3_0,
    {
      jsonSchemaDialect: 'JsonSchemaDialect',
      paths: 'Paths',
      tags: named('Tags', list('Tag')),
      webhooks: named('Webhooks', map(orPathItemReference(keyed('PathItem', 'webhook-name')))),
    },
    { dialectField: 'jsonSchemaDialect', oneRequired: [['paths', 'components', 'webhooks']] },
  ),
  Openapi: classed(matching(/^3\.1\.\d+(?:-.+)?$/), 'spec-version', 'version'),
  JsonSchemaDialect: { ...uriReference, default: DIALECT },

  Info: extend(v3_0.Info, { summary: string }),
  License: extend(v3_0.License, { identifier: string }, { exclusive: [['identifier', 'url']] }),
  ServerVariable: extend(v3_0.ServerVariable, { enum: list(string, { minItems: 1 }) }),
  Components: extend(v3_0.Components, {
    ...componentSections(components),
    schemas: components('Schemas', keyed('Schema', 'schemaName')),
    pathItems: components('PathItems', orPathItemReference('PathItem')),
  }),
  Reference: extend(v3_0.Reference, { summary: string, description: string }),

  PathItem: extend(v3_0.PathItem, { parameters: parametersOf('PathItem', repeatsInProse) }),
  Operation: extend(v3_0.Operation, {
    parameters: parametersOf('Operation', repeatsInProse),
    responses: 'Responses',
  }),
  Callback: patterned(orPathItemReference(keyed('PathItem', 'runtime-expression'))),
  Parameter: extend(
    v3_0.Parameter,
    {},
    {
      cases: [
        ...v3_0.Parameter.cases!.filter((rule) => rule !== requiredInPath),
        ...inPath,
        {
          when: { in: ['path', 'header', 'cookie'] },
          forbids: ['allowEmptyValue', 'allowReserved'],
        },
        { when: { in: ['path'], content: false }, narrows: { name: pathName } },
      ],
    },
  ),
  Link: extend(v3_0.Link, {}, { oneRequired: [['operationRef', 'operationId']], cases: [] }),
  Example: extend(v3_0.Example, {}, { exclusive: [['value', 'externalValue']], cases: [] }),
  Header: extend(v3_0.Header, {}, { forbids: ['allowEmptyValue', 'allowReserved'] }),

  Schema: extend(draft202012.JSONSchema, openApiKeywords, { element: 'schema', extensions: true }),
  AnySchema: toType('Schema'),
  LinkDescription: draft202012.tables.LinkDescription,
  Discriminator: extend(v3_0.Discriminator, {}, { extensions: true, isOpen: false }),

  SecurityScheme: extend(
    v3_0.SecurityScheme,
    { type: required(oneOf('apiKey', 'http', 'mutualTLS', 'oauth2', 'openIdConnect')) },
    { cases: [...v3_0.SecurityScheme.cases!, schemeType('mutualTLS', [])] },
  ),
};
