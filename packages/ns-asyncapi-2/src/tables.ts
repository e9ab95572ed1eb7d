import {
  any,
  boolean,
  classed,
  email,
  extend,
  list,
  literal,
  map,
  matching,
  named,
  object,
  orReference,
  patterned,
  required,
  since,
  string,
  toType,
  type TypeLike,
  uri,
  uriReferenceValue,
  when,
} from '@specdom/core/tables';
import { draft4, draft7 } from '@specdom/ns-json-schema/internal';
import { bindingTables } from './bindings/index.js';
import { OAuthFlow, OAuthFlows, SecurityScheme } from './security.js';

export { bindingTables };

export const NAME = /^[\w-]+$/;
/**
 * Matches a `schemaFormat` that is neither AsyncAPI's own nor JSON Schema draft 7, which is a
 * subset of AsyncAPI's.
 */
export const FOREIGN_FORMAT =
  /^(?!application\/(?:vnd\.aai\.asyncapi\b|schema(?:\+json|\+yaml)?;\s*version=draft-07$))/;
export const runtimeExpression = matching(
  /^\$message\.(?:header|payload)#(?:\/(?:[^/~]|~[01])*)*$/,
);

/** A section of the Components Object. */
export function components(name: string, value: TypeLike) {
  return named(`Components${name}`, map(value, { keyPattern: /^[\w.-]+$/, prose: ['keys'] }));
}

const documented = { tags: 'Tags', externalDocs: 'AnyExternalDocumentation' };

const OperationTrait = object({
  operationId: string,
  summary: string,
  description: string,
  security: since('2.4', named('OperationTraitSecurity', list('SecurityRequirement'))),
  ...documented,
  bindings: orReference('OperationBindings'),
});

const MessageTrait = object({
  messageId: since('2.4', string),
  headers: 'AnySchema',
  correlationId: orReference('CorrelationID'),
  schemaFormat: string,
  contentType: string,
  name: string,
  title: string,
  summary: string,
  description: string,
  ...documented,
  bindings: orReference('MessageBindings'),
  examples: named('MessageTraitExamples', list('MessageExample')),
  // The specification's text leaves this field out, but its official schema has it.
  deprecated: boolean,
});

/** https://www.asyncapi.com/docs/reference/specification/v2.6.0 */
export const tables = {
  AsyncApi2: object(
    {
      asyncapi: required('AsyncApiVersion'),
      id: 'Identifier',
      info: required('Info'),
      servers: 'Servers',
      defaultContentType: 'DefaultContentType',
      channels: required('Channels'),
      components: 'Components',
      ...documented,
    },
    { classes: ['api'] },
  ),
  AsyncApiVersion: classed(matching(/^2\.[0-6]\.\d+(?:-.+)?$/), 'spec-version', 'version'),
  Identifier: uri,
  DefaultContentType: string,
  Info: object(
    {
      title: required(string),
      version: required(classed(string, 'api-version', 'version')),
      description: string,
      termsOfService: uri,
      contact: 'Contact',
      license: 'License',
    },
    { classes: ['info'] },
  ),
  Contact: object({ name: string, url: uri, email }),
  License: object({ name: required(string), url: uri }),
  Tags: list('Tag', { element: 'tags', isUnique: true }),
  Tag: object({
    name: required(string),
    description: string,
    externalDocs: 'AnyExternalDocumentation',
  }),
  ExternalDocumentation: object({ description: string, url: required(uri) }),
  AnyExternalDocumentation: toType('ExternalDocumentation'),
  Reference: object(
    { $ref: required(uriReferenceValue) },
    { classes: ['json-reference', 'asyncapi-reference'], isOpen: true, extensions: false },
  ),

  Servers: patterned(orReference('Server'), {
    keyPattern: NAME,
    prose: ['keys'],
    keyClasses: ['server-name'],
    classes: ['servers'],
    extensions: false,
  }),
  Server: object({
    url: required(classed(string, 'server-url')),
    protocol: required(string),
    protocolVersion: string,
    description: string,
    variables: named('ServerVariables', map(orReference('ServerVariable'))),
    security: named('ServerSecurity', list('SecurityRequirement')),
    tags: since('2.5', 'Tags'),
    bindings: orReference('ServerBindings'),
  }),
  ServerVariable: object({
    enum: list(string, { isUnique: true }),
    default: string,
    description: string,
    examples: list(string),
  }),

  Channels: patterned('ChannelItem', {
    keyPattern: /^[^\s"<>\\^`|]*$/,
    keyRule: 'be a URI template, in which spaces and the like are percent-encoded',
    extensions: false,
  }),
  ChannelItem: object(
    {
      $ref: uriReferenceValue,
      description: string,
      servers: since(
        '2.2',
        list(classed(string, 'server-name'), {
          name: 'ChannelItemsServers',
          classes: ['channel-item-server-names-list'],
          isUnique: true,
        }),
      ),
      subscribe: 'Operation',
      publish: 'Operation',
      parameters: 'Parameters',
      bindings: orReference('ChannelBindings'),
      deprecated: boolean,
    },
    { referencedElement: 'channelItem' },
  ),
  Parameters: patterned(orReference('Parameter'), {
    keyPattern: NAME,
    prose: ['keys'],
    extensions: false,
  }),
  Parameter: object(
    { description: string, schema: 'AnySchema', location: runtimeExpression },
    { prose: ['type'] },
  ),

  OperationTrait,
  Operation: extend(OperationTrait, {
    security: since('2.4', named('OperationSecurity', list('SecurityRequirement'))),
    traits: named('OperationTraits', list(orReference('OperationTrait'))),
    message: when({ oneOf: true, $ref: false }, 'OperationMessageMap', orReference('Message')),
  }),
  OperationMessageMap: object(
    { oneOf: required(named('OperationMessage', list(orReference('Message')))) },
    { element: null, classes: ['operation-message-map'], extensions: false },
  ),

  MessageTrait,
  Message: extend(
    MessageTrait,
    {
      payload: 'AnySchema',
      examples: named('MessageExamples', list('MessageExample')),
      traits: named('MessageTraits', list(orReference('MessageTrait'))),
    },
    {
      variants: [{ when: { schemaFormat: FOREIGN_FORMAT }, fields: { payload: orReference(any) } }],
    },
  ),
  MessageExample: object(
    {
      headers: map(literal),
      payload: literal,
      name: since('2.1', string),
      summary: since('2.1', string),
    },
    { oneRequired: [['headers', 'payload']] },
  ),
  CorrelationID: object({ description: string, location: required(runtimeExpression) }),

  Schema: extend(
    draft7.JSONSchema,
    {
      base: null,
      links: null,
      enum: draft4.JSONSchema.fields.enum,
      discriminator: string,
      externalDocs: 'AnyExternalDocumentation',
      deprecated: boolean,
    },
    {
      element: 'schema',
      classes: ['json-schema-draft-7'],
      extensions: true,
      idField: undefined,
      dialectField: undefined,
    },
  ),
  AnySchema: orReference('Schema'),

  Components: object({
    schemas: components('Schemas', 'AnySchema'),
    servers: since('2.3', components('Servers', orReference('Server'))),
    serverVariables: since('2.4', components('ServerVariables', orReference('ServerVariable'))),
    channels: since('2.3', components('Channels', 'ChannelItem')),
    messages: components('Messages', orReference('Message')),
    securitySchemes: components('SecuritySchemes', orReference('SecurityScheme')),
    parameters: components('Parameters', orReference('Parameter')),
    correlationIds: components('CorrelationIDs', orReference('CorrelationID')),
    operationTraits: components('OperationTraits', orReference('OperationTrait')),
    messageTraits: components('MessageTraits', orReference('MessageTrait')),
    serverBindings: components('ServerBindings', orReference('ServerBindings')),
    channelBindings: components('ChannelBindings', orReference('ChannelBindings')),
    operationBindings: components('OperationBindings', orReference('OperationBindings')),
    messageBindings: components('MessageBindings', orReference('MessageBindings')),
  }),

  SecurityScheme,
  OAuthFlows,
  OAuthFlow,
  SecurityRequirement: patterned(list(string, { isUnique: true }), { extensions: false }),
  ...bindingTables(['keys', 'values']),
};
