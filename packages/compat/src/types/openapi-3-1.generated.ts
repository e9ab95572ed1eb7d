// Generated from the tables by `npm run generate`. Do not edit.

/** The Callback Object of OpenAPI 3.1, as plain data. */
export interface CallbackObject {
  [name: string]: PathItemObject | ReferenceObject;
}

/** The Components Object of OpenAPI 3.1, as plain data. */
export interface ComponentsObject {
  schemas?: { [name: string]: SchemaObject | boolean };
  responses?: { [name: string]: ResponseObject | ReferenceObject };
  parameters?: { [name: string]: ParameterObject | ReferenceObject };
  examples?: { [name: string]: ExampleObject | ReferenceObject };
  requestBodies?: { [name: string]: RequestBodyObject | ReferenceObject };
  headers?: { [name: string]: HeaderObject | ReferenceObject };
  securitySchemes?: { [name: string]: SecuritySchemeObject | ReferenceObject };
  links?: { [name: string]: LinkObject | ReferenceObject };
  callbacks?: { [name: string]: CallbackObject | ReferenceObject };
  pathItems?: { [name: string]: PathItemObject | ReferenceObject };
  [extension: `x-${string}`]: unknown;
}

/** The Contact Object of OpenAPI 3.1, as plain data. */
export interface ContactObject {
  name?: string;
  url?: string;
  email?: string;
  [extension: `x-${string}`]: unknown;
}

/** The Discriminator Object of OpenAPI 3.1, as plain data. */
export interface DiscriminatorObject {
  propertyName: string;
  mapping?: { [name: string]: string };
  [extension: `x-${string}`]: unknown;
}

/** The Encoding Object of OpenAPI 3.1, as plain data. */
export interface EncodingObject {
  contentType?: string;
  headers?: { [name: string]: HeaderObject | ReferenceObject };
  style?: 'form' | 'spaceDelimited' | 'pipeDelimited' | 'deepObject';
  explode?: boolean;
  allowReserved?: boolean;
  [extension: `x-${string}`]: unknown;
}

/** The Example Object of OpenAPI 3.1, as plain data. */
export interface ExampleObject {
  summary?: string;
  description?: string;
  value?: unknown;
  externalValue?: string;
  [extension: `x-${string}`]: unknown;
}

/** The External Documentation Object of OpenAPI 3.1, as plain data. */
export interface ExternalDocumentationObject {
  description?: string;
  url: string;
  [extension: `x-${string}`]: unknown;
}

/** The Header Object of OpenAPI 3.1, as plain data. */
export interface HeaderObject {
  description?: string;
  required?: boolean;
  deprecated?: boolean;
  allowEmptyValue?: boolean;
  style?: 'simple';
  explode?: boolean;
  allowReserved?: boolean;
  schema?: SchemaObject | boolean;
  example?: unknown;
  examples?: { [name: string]: ExampleObject | ReferenceObject };
  content?: { [name: string]: MediaTypeObject };
  [extension: `x-${string}`]: unknown;
}

/** The Info Object of OpenAPI 3.1, as plain data. */
export interface InfoObject {
  title: string;
  description?: string;
  termsOfService?: string;
  contact?: ContactObject;
  license?: LicenseObject;
  version: string;
  summary?: string;
  [extension: `x-${string}`]: unknown;
}

/** The License Object of OpenAPI 3.1, as plain data. */
export interface LicenseObject {
  name: string;
  url?: string;
  identifier?: string;
  [extension: `x-${string}`]: unknown;
}

/** The Link Object of OpenAPI 3.1, as plain data. */
export interface LinkObject {
  operationRef?: string;
  operationId?: string;
  parameters?: { [name: string]: unknown };
  requestBody?: unknown;
  description?: string;
  server?: ServerObject;
  [extension: `x-${string}`]: unknown;
}

/** The Link Description Object of OpenAPI 3.1, as plain data. */
export interface LinkDescriptionObject {
  href: string;
  rel: string | string[];
  title?: string;
  targetSchema?: SchemaObject | boolean;
  hrefSchema?: SchemaObject | boolean;
  submissionSchema?: SchemaObject | boolean;
  $comment?: string;
  anchor?: string;
  anchorPointer?: string;
  description?: string;
  templatePointers?: { [name: string]: string };
  templateRequired?: string[];
  targetMediaType?: string;
  targetHints?: unknown;
  headerSchema?: SchemaObject | boolean;
  submissionMediaType?: string;
  [name: string]: unknown;
}

/** The Media Type Object of OpenAPI 3.1, as plain data. */
export interface MediaTypeObject {
  schema?: SchemaObject | boolean;
  example?: unknown;
  examples?: { [name: string]: ExampleObject | ReferenceObject };
  encoding?: { [name: string]: EncodingObject };
  [extension: `x-${string}`]: unknown;
}

/** The OAuth Flow Object of OpenAPI 3.1, as plain data. */
export interface OAuthFlowObject {
  authorizationUrl?: string;
  tokenUrl?: string;
  refreshUrl?: string;
  scopes: { [name: string]: string };
  [extension: `x-${string}`]: unknown;
}

/** The OAuth Flows Object of OpenAPI 3.1, as plain data. */
export interface OAuthFlowsObject {
  implicit?: OAuthFlowObject;
  password?: OAuthFlowObject;
  clientCredentials?: OAuthFlowObject;
  authorizationCode?: OAuthFlowObject;
  [extension: `x-${string}`]: unknown;
}

/** A whole OpenAPI 3.1 document, as plain data. */
export interface Document {
  openapi: string;
  info: InfoObject;
  servers?: ServerObject[];
  paths?: PathsObject;
  components?: ComponentsObject;
  security?: SecurityRequirementObject[];
  tags?: TagObject[];
  externalDocs?: ExternalDocumentationObject;
  jsonSchemaDialect?: string;
  webhooks?: { [name: string]: PathItemObject | ReferenceObject };
  [extension: `x-${string}`]: unknown;
}

/** The Operation Object of OpenAPI 3.1, as plain data. */
export interface OperationObject {
  tags?: string[];
  summary?: string;
  description?: string;
  externalDocs?: ExternalDocumentationObject;
  operationId?: string;
  parameters?: (ParameterObject | ReferenceObject)[];
  requestBody?: RequestBodyObject | ReferenceObject;
  responses?: ResponsesObject;
  callbacks?: { [name: string]: CallbackObject | ReferenceObject };
  deprecated?: boolean;
  security?: SecurityRequirementObject[];
  servers?: ServerObject[];
  [extension: `x-${string}`]: unknown;
}

/** The Parameter Object of OpenAPI 3.1, as plain data. */
export interface ParameterObject {
  name: string;
  in: 'query' | 'header' | 'path' | 'cookie';
  description?: string;
  required?: boolean;
  deprecated?: boolean;
  allowEmptyValue?: boolean;
  style?: string;
  explode?: boolean;
  allowReserved?: boolean;
  schema?: SchemaObject | boolean;
  example?: unknown;
  examples?: { [name: string]: ExampleObject | ReferenceObject };
  content?: { [name: string]: MediaTypeObject };
  [extension: `x-${string}`]: unknown;
}

/** The Path Item Object of OpenAPI 3.1, as plain data. */
export interface PathItemObject {
  $ref?: string;
  summary?: string;
  description?: string;
  get?: OperationObject;
  put?: OperationObject;
  post?: OperationObject;
  delete?: OperationObject;
  options?: OperationObject;
  head?: OperationObject;
  patch?: OperationObject;
  trace?: OperationObject;
  servers?: ServerObject[];
  parameters?: (ParameterObject | ReferenceObject)[];
  [extension: `x-${string}`]: unknown;
}

/** The Paths Object of OpenAPI 3.1, as plain data. */
export interface PathsObject {
  [name: string]: PathItemObject;
}

/** The Reference Object of OpenAPI 3.1, as plain data. */
export interface ReferenceObject {
  $ref: string;
  summary?: string;
  description?: string;
  [name: string]: unknown;
}

/** The Request Body Object of OpenAPI 3.1, as plain data. */
export interface RequestBodyObject {
  description?: string;
  content: { [name: string]: MediaTypeObject };
  required?: boolean;
  [extension: `x-${string}`]: unknown;
}

/** The Response Object of OpenAPI 3.1, as plain data. */
export interface ResponseObject {
  description: string;
  headers?: { [name: string]: HeaderObject | ReferenceObject };
  content?: { [name: string]: MediaTypeObject };
  links?: { [name: string]: LinkObject | ReferenceObject };
  [extension: `x-${string}`]: unknown;
}

/** The Responses Object of OpenAPI 3.1, as plain data. */
export interface ResponsesObject {
  default?: ResponseObject | ReferenceObject;
  [name: string]: ResponseObject | ReferenceObject | undefined;
}

/** The Schema Object of OpenAPI 3.1, as plain data. */
export interface SchemaObject {
  $schema?: string;
  title?: string;
  description?: string;
  default?: unknown;
  format?: string;
  multipleOf?: number;
  maximum?: number;
  exclusiveMaximum?: number;
  minimum?: number;
  exclusiveMinimum?: number;
  maxLength?: number;
  minLength?: number;
  pattern?: string;
  items?: SchemaObject | boolean;
  maxItems?: number;
  minItems?: number;
  uniqueItems?: boolean;
  maxProperties?: number;
  minProperties?: number;
  additionalProperties?: SchemaObject | boolean;
  not?: SchemaObject | boolean;
  base?: string;
  readOnly?: boolean;
  type?:
    | 'array'
    | 'boolean'
    | 'integer'
    | 'null'
    | 'number'
    | 'object'
    | 'string'
    | ('array' | 'boolean' | 'integer' | 'null' | 'number' | 'object' | 'string')[];
  enum?: unknown[];
  required?: string[];
  properties?: { [name: string]: SchemaObject | boolean };
  patternProperties?: { [name: string]: SchemaObject | boolean };
  allOf?: (SchemaObject | boolean)[];
  anyOf?: (SchemaObject | boolean)[];
  oneOf?: (SchemaObject | boolean)[];
  definitions?: { [name: string]: SchemaObject | boolean };
  links?: LinkDescriptionObject[];
  $id?: string;
  contains?: SchemaObject | boolean;
  propertyNames?: SchemaObject | boolean;
  const?: unknown;
  examples?: unknown[];
  $comment?: string;
  if?: SchemaObject | boolean;
  then?: SchemaObject | boolean;
  else?: SchemaObject | boolean;
  contentEncoding?: string;
  contentMediaType?: string;
  writeOnly?: boolean;
  $anchor?: string;
  $ref?: string;
  unevaluatedItems?: SchemaObject | boolean;
  unevaluatedProperties?: SchemaObject | boolean;
  maxContains?: number;
  minContains?: number;
  contentSchema?: SchemaObject | boolean;
  deprecated?: boolean;
  $vocabulary?: { [name: string]: boolean };
  $defs?: { [name: string]: SchemaObject | boolean };
  dependentSchemas?: { [name: string]: SchemaObject | boolean };
  dependentRequired?: { [name: string]: string[] };
  $dynamicAnchor?: string;
  $dynamicRef?: string;
  prefixItems?: (SchemaObject | boolean)[];
  discriminator?: DiscriminatorObject;
  xml?: XmlObject;
  externalDocs?: ExternalDocumentationObject;
  example?: unknown;
  [name: string]: unknown;
}

/** The Security Requirement Object of OpenAPI 3.1, as plain data. */
export interface SecurityRequirementObject {
  [name: string]: string[];
}

/** The Security Scheme Object of OpenAPI 3.1, as plain data. */
export interface SecuritySchemeObject {
  type: 'apiKey' | 'http' | 'mutualTLS' | 'oauth2' | 'openIdConnect';
  description?: string;
  name?: string;
  in?: 'query' | 'header' | 'cookie';
  scheme?: string;
  bearerFormat?: string;
  flows?: OAuthFlowsObject;
  openIdConnectUrl?: string;
  [extension: `x-${string}`]: unknown;
}

/** The Server Object of OpenAPI 3.1, as plain data. */
export interface ServerObject {
  url: string;
  description?: string;
  variables?: { [name: string]: ServerVariableObject };
  [extension: `x-${string}`]: unknown;
}

/** The Server Variable Object of OpenAPI 3.1, as plain data. */
export interface ServerVariableObject {
  enum?: string[];
  default: string;
  description?: string;
  [extension: `x-${string}`]: unknown;
}

/** The Tag Object of OpenAPI 3.1, as plain data. */
export interface TagObject {
  name: string;
  description?: string;
  externalDocs?: ExternalDocumentationObject;
  [extension: `x-${string}`]: unknown;
}

/** The Xml Object of OpenAPI 3.1, as plain data. */
export interface XmlObject {
  name?: string;
  namespace?: string;
  prefix?: string;
  attribute?: boolean;
  wrapped?: boolean;
  [extension: `x-${string}`]: unknown;
}
