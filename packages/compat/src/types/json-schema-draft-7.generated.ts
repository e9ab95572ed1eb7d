// Generated from the tables by `npm run generate`. Do not edit.

/** The JSON Reference Object of JSON Schema draft-07, as plain data. */
export interface JSONReferenceObject {
  $ref: string;
  [name: string]: unknown;
}

/** A whole JSON Schema draft-07 document, as plain data. */
export interface Document {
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
  items?: Document | boolean | JSONReferenceObject | (Document | boolean | JSONReferenceObject)[];
  additionalItems?: Document | boolean | JSONReferenceObject;
  maxItems?: number;
  minItems?: number;
  uniqueItems?: boolean;
  maxProperties?: number;
  minProperties?: number;
  additionalProperties?: Document | boolean | JSONReferenceObject;
  not?: Document | boolean | JSONReferenceObject;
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
  properties?: { [name: string]: Document | boolean | JSONReferenceObject };
  patternProperties?: { [name: string]: Document | boolean | JSONReferenceObject };
  dependencies?: { [name: string]: Document | boolean | JSONReferenceObject | string[] };
  allOf?: (Document | boolean | JSONReferenceObject)[];
  anyOf?: (Document | boolean | JSONReferenceObject)[];
  oneOf?: (Document | boolean | JSONReferenceObject)[];
  definitions?: { [name: string]: Document | boolean | JSONReferenceObject };
  links?: LinkDescriptionObject[];
  $id?: string;
  contains?: Document | boolean | JSONReferenceObject;
  propertyNames?: Document | boolean | JSONReferenceObject;
  const?: unknown;
  examples?: unknown[];
  $comment?: string;
  if?: Document | boolean | JSONReferenceObject;
  then?: Document | boolean | JSONReferenceObject;
  else?: Document | boolean | JSONReferenceObject;
  contentEncoding?: string;
  contentMediaType?: string;
  writeOnly?: boolean;
  [name: string]: unknown;
}

/** The Link Description Object of JSON Schema draft-07, as plain data. */
export interface LinkDescriptionObject {
  href: string;
  rel: string;
  title?: string;
  targetSchema?: Document | boolean | JSONReferenceObject;
  hrefSchema?: Document | boolean | JSONReferenceObject;
  submissionSchema?: Document | boolean | JSONReferenceObject;
  $comment?: string;
  anchor?: string;
  anchorPointer?: string;
  description?: string;
  templatePointers?: { [name: string]: string };
  templateRequired?: string[];
  targetMediaType?: string;
  targetHints?: unknown;
  headerSchema?: Document | boolean | JSONReferenceObject;
  submissionMediaType?: string;
  [name: string]: unknown;
}
