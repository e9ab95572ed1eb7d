// Generated from the tables by `npm run generate`. Do not edit.

/** The Contact Object of OpenAPI 2.0, as plain data. */
export interface ContactObject {
  name?: string;
  url?: string;
  email?: string;
  [extension: `x-${string}`]: unknown;
}

/** The Definitions Object of OpenAPI 2.0, as plain data. */
export interface DefinitionsObject {
  [name: string]: SchemaObject | JSONReferenceObject;
}

/** The Example Object of OpenAPI 2.0, as plain data. */
export interface ExampleObject {
  [name: string]: unknown;
}

/** The External Documentation Object of OpenAPI 2.0, as plain data. */
export interface ExternalDocumentationObject {
  description?: string;
  url: string;
  [extension: `x-${string}`]: unknown;
}

/** The Header Object of OpenAPI 2.0, as plain data. */
export interface HeaderObject {
  type: 'string' | 'number' | 'integer' | 'boolean' | 'array';
  items?: ItemsObject;
  collectionFormat?: 'csv' | 'ssv' | 'tsv' | 'pipes';
  format?: string;
  default?: unknown;
  maximum?: number;
  exclusiveMaximum?: boolean;
  minimum?: number;
  exclusiveMinimum?: boolean;
  maxLength?: number;
  minLength?: number;
  pattern?: string;
  maxItems?: number;
  minItems?: number;
  uniqueItems?: boolean;
  enum?: unknown[];
  multipleOf?: number;
  description?: string;
  [extension: `x-${string}`]: unknown;
}

/** The Headers Object of OpenAPI 2.0, as plain data. */
export interface HeadersObject {
  [name: string]: HeaderObject;
}

/** The Info Object of OpenAPI 2.0, as plain data. */
export interface InfoObject {
  title: string;
  description?: string;
  termsOfService?: string;
  contact?: ContactObject;
  license?: LicenseObject;
  version: string;
  [extension: `x-${string}`]: unknown;
}

/** The Items Object of OpenAPI 2.0, as plain data. */
export interface ItemsObject {
  type: 'string' | 'number' | 'integer' | 'boolean' | 'array';
  items?: ItemsObject;
  collectionFormat?: 'csv' | 'ssv' | 'tsv' | 'pipes';
  format?: string;
  default?: unknown;
  maximum?: number;
  exclusiveMaximum?: boolean;
  minimum?: number;
  exclusiveMinimum?: boolean;
  maxLength?: number;
  minLength?: number;
  pattern?: string;
  maxItems?: number;
  minItems?: number;
  uniqueItems?: boolean;
  enum?: unknown[];
  multipleOf?: number;
  [extension: `x-${string}`]: unknown;
}

/** The JSON Reference Object of OpenAPI 2.0, as plain data. */
export interface JSONReferenceObject {
  $ref: string;
  [name: string]: unknown;
}

/** The License Object of OpenAPI 2.0, as plain data. */
export interface LicenseObject {
  name: string;
  url?: string;
  [extension: `x-${string}`]: unknown;
}

/** The Operation Object of OpenAPI 2.0, as plain data. */
export interface OperationObject {
  tags?: string[];
  summary?: string;
  description?: string;
  externalDocs?: ExternalDocumentationObject;
  operationId?: string;
  parameters?: (ParameterObject | ReferenceObject)[];
  responses: ResponsesObject;
  deprecated?: boolean;
  security?: SecurityRequirementObject[];
  consumes?: string[];
  produces?: string[];
  schemes?: ('http' | 'https' | 'ws' | 'wss')[];
  [extension: `x-${string}`]: unknown;
}

/** The Parameter Object of OpenAPI 2.0, as plain data. */
export interface ParameterObject {
  type?: 'string' | 'number' | 'integer' | 'boolean' | 'array' | 'file';
  items?: ItemsObject;
  collectionFormat?: 'csv' | 'ssv' | 'tsv' | 'pipes' | 'multi';
  format?: string;
  default?: unknown;
  maximum?: number;
  exclusiveMaximum?: boolean;
  minimum?: number;
  exclusiveMinimum?: boolean;
  maxLength?: number;
  minLength?: number;
  pattern?: string;
  maxItems?: number;
  minItems?: number;
  uniqueItems?: boolean;
  enum?: unknown[];
  multipleOf?: number;
  name: string;
  in: 'query' | 'header' | 'path' | 'formData' | 'body';
  description?: string;
  required?: boolean;
  schema?: SchemaObject | JSONReferenceObject;
  allowEmptyValue?: boolean;
  [extension: `x-${string}`]: unknown;
}

/** The Parameters Definitions Object of OpenAPI 2.0, as plain data. */
export interface ParametersDefinitionsObject {
  [name: string]: ParameterObject;
}

/** The Path Item Object of OpenAPI 2.0, as plain data. */
export interface PathItemObject {
  $ref?: string;
  get?: OperationObject;
  put?: OperationObject;
  post?: OperationObject;
  delete?: OperationObject;
  options?: OperationObject;
  head?: OperationObject;
  patch?: OperationObject;
  parameters?: (ParameterObject | ReferenceObject)[];
  [extension: `x-${string}`]: unknown;
}

/** The Paths Object of OpenAPI 2.0, as plain data. */
export interface PathsObject {
  [name: string]: PathItemObject;
}

/** The Reference Object of OpenAPI 2.0, as plain data. */
export interface ReferenceObject {
  $ref: string;
  [name: string]: unknown;
}

/** The Response Object of OpenAPI 2.0, as plain data. */
export interface ResponseObject {
  description: string;
  schema?: SchemaObject | JSONReferenceObject;
  headers?: HeadersObject;
  examples?: ExampleObject;
  [extension: `x-${string}`]: unknown;
}

/** The Responses Object of OpenAPI 2.0, as plain data. */
export interface ResponsesObject {
  default?: ResponseObject | ReferenceObject;
  [name: string]: ResponseObject | ReferenceObject | undefined;
}

/** The Responses Definitions Object of OpenAPI 2.0, as plain data. */
export interface ResponsesDefinitionsObject {
  [name: string]: ResponseObject;
}

/** The Schema Object of OpenAPI 2.0, as plain data. */
export interface SchemaObject {
  title?: string;
  description?: string;
  default?: unknown;
  format?: string;
  multipleOf?: number;
  maximum?: number;
  exclusiveMaximum?: boolean;
  minimum?: number;
  exclusiveMinimum?: boolean;
  maxLength?: number;
  minLength?: number;
  pattern?: string;
  items?: SchemaObject | JSONReferenceObject | (SchemaObject | JSONReferenceObject)[];
  maxItems?: number;
  minItems?: number;
  uniqueItems?: boolean;
  maxProperties?: number;
  minProperties?: number;
  additionalProperties?: SchemaObject | JSONReferenceObject | boolean;
  readOnly?: boolean;
  type?:
    | 'string'
    | 'number'
    | 'integer'
    | 'boolean'
    | 'array'
    | 'object'
    | 'null'
    | 'file'
    | ('string' | 'number' | 'integer' | 'boolean' | 'array' | 'object' | 'null')[];
  enum?: unknown[];
  required?: string[];
  properties?: { [name: string]: SchemaObject | JSONReferenceObject };
  allOf?: (SchemaObject | JSONReferenceObject)[];
  discriminator?: string;
  xml?: XmlObject;
  externalDocs?: ExternalDocumentationObject;
  example?: unknown;
  [extension: `x-${string}`]: unknown;
}

/** The Scopes Object of OpenAPI 2.0, as plain data. */
export interface ScopesObject {
  [name: string]: string;
}

/** The Security Definitions Object of OpenAPI 2.0, as plain data. */
export interface SecurityDefinitionsObject {
  [name: string]: SecuritySchemeObject;
}

/** The Security Requirement Object of OpenAPI 2.0, as plain data. */
export interface SecurityRequirementObject {
  [name: string]: string[];
}

/** The Security Scheme Object of OpenAPI 2.0, as plain data. */
export interface SecuritySchemeObject {
  type: 'basic' | 'apiKey' | 'oauth2';
  description?: string;
  name?: string;
  in?: 'query' | 'header';
  flow?: 'implicit' | 'password' | 'application' | 'accessCode';
  authorizationUrl?: string;
  tokenUrl?: string;
  scopes?: ScopesObject;
  [extension: `x-${string}`]: unknown;
}

/** A whole OpenAPI 2.0 document, as plain data. */
export interface Document {
  swagger: '2.0';
  info: InfoObject;
  host?: string;
  basePath?: string;
  schemes?: ('http' | 'https' | 'ws' | 'wss')[];
  consumes?: string[];
  produces?: string[];
  paths: PathsObject;
  definitions?: DefinitionsObject;
  parameters?: ParametersDefinitionsObject;
  responses?: ResponsesDefinitionsObject;
  securityDefinitions?: SecurityDefinitionsObject;
  security?: SecurityRequirementObject[];
  tags?: TagObject[];
  externalDocs?: ExternalDocumentationObject;
  [extension: `x-${string}`]: unknown;
}

/** The Tag Object of OpenAPI 2.0, as plain data. */
export interface TagObject {
  name: string;
  description?: string;
  externalDocs?: ExternalDocumentationObject;
  [extension: `x-${string}`]: unknown;
}

/** The Xml Object of OpenAPI 2.0, as plain data. */
export interface XmlObject {
  name?: string;
  namespace?: string;
  prefix?: string;
  attribute?: boolean;
  wrapped?: boolean;
  [extension: `x-${string}`]: unknown;
}
