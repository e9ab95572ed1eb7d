import {
  boolean,
  type Case,
  classed,
  constrained,
  extend,
  keyed,
  list,
  literal,
  marked,
  matching,
  named,
  object,
  type ObjectType,
  oneOf,
  orReference,
  patterned,
  required,
  string,
  type Type,
  uri,
  union,
} from '@specdom/core/tables';
import { draft4 } from '@specdom/ns-json-schema/internal';
import { tables as v3_0 } from '@specdom/ns-openapi-3-0/internal';

const keywords = draft4.JSONSchema.fields;
const uniqueList = (item: Type | string) => list(item, { isUnique: true });
const schemes = uniqueList(oneOf('http', 'https', 'ws', 'wss'));
const parameters = uniqueList(orReference('Parameter'));
const response = orReference(keyed('Response', 'http-status-code'));
const definitionsOf = (value: Type | string) => patterned(value, { extensions: false });

const TYPES = ['string', 'number', 'integer', 'boolean', 'array'];
const COLLECTION_FORMATS = ['csv', 'ssv', 'tsv', 'pipes'];
const SHARED_KEYWORDS = [
  ...[
    'format',
    'default',
    'maximum',
    'exclusiveMaximum',
    'minimum',
    'exclusiveMinimum',
    'maxLength',
    'minLength',
  ],
  ...['pattern', 'maxItems', 'minItems', 'uniqueItems', 'enum', 'multipleOf'],
];

/**
 * A response's root schema, which alone may have the type `file`. It may be a reference to a
 * definition, so such a definition may have that type too.
 */
const schemaOrFile = orReference('Schema', { via: 'JSONReference' });

const arrayNeedsItems: Case = { when: { type: ['array'] }, requires: ['items'], isProse: true };

const valueType = classed(oneOf(...TYPES), 'json-schema-type');

/** The subset of JSON Schema that describes a value outside the body. */
const Items: ObjectType = object(
  {
    type: marked(valueType, { required: true, prose: ['presence'] }),
    items: 'Items',
    collectionFormat: oneOf(...COLLECTION_FORMATS),
    ...Object.fromEntries(SHARED_KEYWORDS.map((name) => [name, keywords[name]])),
  },
  { classes: ['json-schema-draft-4'], cases: [arrayNeedsItems] },
);

const Parameter = extend(
  Items,
  {
    name: required(string),
    in: required(oneOf('query', 'header', 'path', 'formData', 'body')),
    description: string,
    required: marked(boolean, { default: false }),
    schema: 'AnySchema',
    type: classed(oneOf(...TYPES, 'file'), 'json-schema-type'),
    allowEmptyValue: boolean,
    collectionFormat: oneOf(...COLLECTION_FORMATS, 'multi'),
  },
  {
    cases: [
      arrayNeedsItems,
      {
        when: { in: ['body'] },
        requires: ['schema'],
        forbids: [...Object.keys(Items.fields), 'allowEmptyValue'],
      },
      {
        when: { in: ['query', 'header', 'path', 'formData'] },
        requires: ['type'],
        forbids: ['schema'],
      },
      { when: { in: ['query', 'header', 'path'] }, narrows: { type: oneOf(...TYPES) } },
      {
        when: { in: ['header', 'path'] },
        forbids: ['allowEmptyValue'],
        narrows: { collectionFormat: oneOf(...COLLECTION_FORMATS) },
      },
      {
        when: { in: ['path'] },
        requires: ['required'],
        narrows: { required: { ...boolean, enum: [true] } },
      },
    ],
  },
);

const OAUTH_FIELDS = ['flow', 'authorizationUrl', 'tokenUrl', 'scopes'];

const SecurityScheme = object(
  {
    type: required(oneOf('basic', 'apiKey', 'oauth2')),
    description: string,
    name: string,
    in: oneOf('query', 'header'),
    flow: oneOf('implicit', 'password', 'application', 'accessCode'),
    authorizationUrl: uri,
    tokenUrl: uri,
    scopes: 'Scopes',
  },
  {
    cases: [
      { when: { type: ['basic'] }, forbids: ['name', 'in', ...OAUTH_FIELDS] },
      { when: { type: ['apiKey'] }, requires: ['name', 'in'], forbids: OAUTH_FIELDS },
      { when: { type: ['oauth2'] }, requires: ['flow'], forbids: ['name', 'in'] },
      { when: { type: ['oauth2'] }, requires: ['scopes'], isProse: true },
      { when: { flow: ['implicit'] }, requires: ['authorizationUrl'], forbids: ['tokenUrl'] },
      {
        when: { flow: ['password', 'application'] },
        requires: ['tokenUrl'],
        forbids: ['authorizationUrl'],
      },
      { when: { flow: ['accessCode'] }, requires: ['authorizationUrl', 'tokenUrl'] },
    ],
  },
);

const schemaType = oneOf(...TYPES, 'object', 'null');

/**
 * https://spec.openapis.org/oas/v2.0. The objects that did not change in 3.0 are imported from its
 * tables.
 */
export const tables = {
  Swagger: object(
    {
      swagger: required('SwaggerVersion'),
      info: required('Info'),
      host: classed(matching(/^[^{}/ :\\]+(?::\d+)?$/), 'swagger-host'),
      basePath: classed(matching(/^\//), 'swagger-base-path'),
      schemes: named('SwaggerSchemes', schemes),
      consumes: named('SwaggerConsumes', uniqueList(string)),
      produces: named('SwaggerProduces', uniqueList(string)),
      paths: required('Paths'),
      definitions: 'Definitions',
      parameters: 'ParametersDefinitions',
      responses: 'ResponsesDefinitions',
      securityDefinitions: 'SecurityDefinitions',
      security: named('SwaggerSecurity', uniqueList('SecurityRequirement'), 'security'),
      tags: named('SwaggerTags', uniqueList('Tag')),
      externalDocs: 'ExternalDocumentation',
    },
    { classes: ['api'] },
  ),
  SwaggerVersion: classed(oneOf('2.0'), 'spec-version', 'version'),
  Info: extend(v3_0.Info, { termsOfService: string }),
  Contact: extend(v3_0.Contact, { url: uri }),
  License: extend(v3_0.License, { url: uri }),
  Tag: v3_0.Tag,
  ExternalDocumentation: extend(v3_0.ExternalDocumentation, { url: required(uri) }),
  Reference: v3_0.Reference,

  Paths: v3_0.Paths,
  PathItem: extend(v3_0.PathItem, {
    summary: null,
    description: null,
    trace: null,
    servers: null,
    parameters: named('PathItemParameters', parameters, 'parameters'),
  }),
  Operation: extend(v3_0.Operation, {
    requestBody: null,
    callbacks: null,
    servers: null,
    tags: named('OperationTags', uniqueList(string), 'tags'),
    consumes: named('OperationConsumes', uniqueList(string)),
    produces: named('OperationProduces', uniqueList(string)),
    parameters: named('OperationParameters', parameters, 'parameters'),
    schemes: named('OperationSchemes', schemes),
    security: named('OperationSecurity', uniqueList('SecurityRequirement'), 'security'),
  }),
  Parameter,
  Items,
  Responses: object(
    { default: response },
    {
      entries: { value: response, keyPattern: /^\d{3}$/, keyRule: 'be a status code or "default"' },
      minEntries: 1,
    },
  ),
  Response: object({
    description: required(string),
    schema: schemaOrFile,
    headers: 'Headers',
    examples: 'Example',
  }),
  Headers: definitionsOf(keyed('Header', 'header-name')),
  Header: extend(Items, { description: string, type: required(valueType) }),
  Example: definitionsOf(literal),

  Schema: extend(
    v3_0.Schema,
    {
      oneOf: null,
      anyOf: null,
      not: null,
      nullable: null,
      writeOnly: null,
      deprecated: null,
      type: classed(
        union(
          oneOf(...TYPES, 'object', 'null', 'file'),
          list(schemaType, { isUnique: true, minItems: 1 }),
        ),
        'json-schema-type',
      ),
      enum: keywords.enum,
      items: keywords.items,
      discriminator: string,
    },
    { cases: draft4.JSONSchema.cases!.map((rule) => ({ ...rule, isProse: true })) },
  ),
  AnySchema: orReference(
    constrained('Schema', { narrows: { type: oneOf(...TYPES, 'object', 'null') } }),
    { via: 'JSONReference' },
  ),
  JSONReference: draft4.tables.JSONReference,
  Xml: extend(v3_0.Xml, { namespace: string }),

  Definitions: definitionsOf(schemaOrFile),
  ParametersDefinitions: definitionsOf('Parameter'),
  ResponsesDefinitions: definitionsOf('Response'),
  SecurityDefinitions: definitionsOf('SecurityScheme'),
  SecurityScheme,
  Scopes: patterned(string),
  SecurityRequirement: patterned(uniqueList(string), { extensions: false }),
};
