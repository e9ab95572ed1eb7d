import {
  boolean,
  classed,
  extend,
  list,
  literal,
  map,
  named,
  object,
  oneOf,
  required,
  string,
  uri,
} from '@specdom/core/tables';
import { draft4 } from '@specdom/ns-json-schema/internal';

/** The keywords that OpenAPI adds to JSON Schema in every version 3. */
export const openApiKeywords = {
  discriminator: 'Discriminator',
  xml: 'Xml',
  externalDocs: 'ExternalDocumentation',
  example: literal,
};

export const Schema = extend(
  draft4.JSONSchema,
  {
    id: null,
    $schema: null,
    additionalItems: null,
    patternProperties: null,
    dependencies: null,
    definitions: null,
    base: null,
    links: null,
    media: null,
    type: classed(
      oneOf('array', 'boolean', 'integer', 'number', 'object', 'string'),
      'json-schema-type',
    ),
    enum: classed(list(literal, { minItems: 1 }), 'json-schema-enum'),
    items: 'AnySchema',
    nullable: boolean,
    writeOnly: boolean,
    deprecated: boolean,
    ...openApiKeywords,
  },
  {
    element: 'schema',
    classes: ['json-schema-draft-4'],
    isOpen: false,
    otherAccessors: ['additionalItems'],
    extensions: true,
    idField: undefined,
    dialectField: undefined,
    cases: [...draft4.JSONSchema.cases!, { when: { type: ['array'] }, requires: ['items'] }].map(
      (rule) => ({ ...rule, isProse: true }),
    ),
  },
);

export const Discriminator = object(
  { propertyName: required(string), mapping: named('DiscriminatorMapping', map(string)) },
  { extensions: false, isOpen: true },
);

export const Xml = object({
  name: string,
  namespace: uri,
  prefix: string,
  attribute: boolean,
  wrapped: boolean,
});
