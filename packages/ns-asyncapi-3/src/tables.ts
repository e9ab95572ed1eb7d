import {
  any,
  classed,
  extend,
  list,
  marked,
  matching,
  named,
  nullValue,
  object,
  oneOf,
  orReference,
  patterned,
  referenceTo,
  required,
  string,
  union,
  when,
  without,
} from '@specdom/core/tables';
import {
  bindingTables,
  components,
  FOREIGN_FORMAT,
  runtimeExpression,
  tables as v2,
} from '@specdom/ns-asyncapi-2/internal';

const securityOf = (owner: string) =>
  named(`${owner}Security`, list(orReference('SecurityScheme')));
const messagesOf = (owner: string) => named(`${owner}Messages`, list(referenceTo('Message')));
const byId = (entry: string, ...classes: string[]) =>
  patterned(orReference(entry), { classes, extensions: false });

const OperationTrait = extend(v2.OperationTrait, {
  operationId: null,
  title: string,
  security: securityOf('OperationTrait'),
});
const requiredInProse = { required: true, prose: ['presence'] } as const;
const messageChanges = { messageId: null, schemaFormat: null, headers: 'SchemaInAnyFormat' };

/** https://www.asyncapi.com/docs/reference/specification/v3.1.0, as its difference from 2.6. */
export const tables = {
  ...without(v2, 'AsyncApi2', 'ChannelItem', 'OperationMessageMap', 'SecurityRequirement'),
  ...bindingTables([]),

  AsyncApi3: extend(v2.AsyncApi2, {
    tags: null,
    externalDocs: null,
    channels: 'Channels',
    operations: 'Operations',
  }),
  AsyncApiVersion: classed(matching(/^3\.[01]\.\d+(?:-.+)?$/), 'spec-version', 'version'),
  Info: extend(v2.Info, { tags: 'Tags', externalDocs: 'AnyExternalDocumentation' }),
  Tags: list(orReference('Tag'), { element: 'tags', isUnique: true }),
  AnyExternalDocumentation: orReference('ExternalDocumentation'),

  Server: extend(v2.Server, {
    url: null,
    host: required(string),
    pathname: string,
    title: string,
    summary: string,
    security: securityOf('Server'),
    externalDocs: 'AnyExternalDocumentation',
  }),

  Channels: byId('Channel'),
  Channel: object({
    address: union(string, nullValue),
    messages: 'Messages',
    title: string,
    summary: string,
    description: string,
    servers: named('ChannelServers', list(referenceTo('Server'), { isUnique: true })),
    parameters: 'Parameters',
    tags: 'Tags',
    externalDocs: 'AnyExternalDocumentation',
    bindings: orReference('ChannelBindings'),
  }),
  Parameter: extend(v2.Parameter, {
    schema: null,
    enum: list(string),
    default: string,
    examples: list(string),
  }),

  Operations: byId('Operation', 'operations'),
  OperationTrait,
  Operation: extend(OperationTrait, {
    action: required(oneOf('send', 'receive')),
    channel: required(referenceTo('Channel')),
    security: securityOf('Operation'),
    traits: v2.Operation.fields.traits,
    messages: messagesOf('Operation'),
    reply: orReference('OperationReply'),
  }),
  OperationReply: object({
    address: orReference('OperationReplyAddress'),
    channel: referenceTo('Channel'),
    messages: messagesOf('OperationReply'),
  }),
  OperationReplyAddress: object({ description: string, location: required(runtimeExpression) }),

  Messages: byId('Message', 'messages'),
  MessageTrait: extend(v2.MessageTrait, messageChanges),
  Message: extend(
    v2.Message,
    { ...messageChanges, payload: 'SchemaInAnyFormat' },
    { variants: [] },
  ),
  SchemaInAnyFormat: orReference(
    when(
      { schemaFormat: true },
      'MultiFormatSchema',
      when({ schema: true }, 'MultiFormatSchema', 'Schema'),
    ),
  ),
  MultiFormatSchema: object(
    // The specification calls `schemaFormat` required, but also gives it a default, so it is
    // optional here.
    { schemaFormat: string, schema: marked('AnySchema', requiredInProse) },
    {
      prose: ['keys'],
      variants: [
        {
          when: { schemaFormat: FOREIGN_FORMAT },
          fields: { schema: marked(orReference(any), requiredInProse) },
        },
      ],
    },
  ),

  Components: extend(v2.Components, {
    schemas: components('Schemas', 'SchemaInAnyFormat'),
    channels: components('Channels', orReference('Channel')),
    operations: components('Operations', orReference('Operation')),
    replies: components('Replies', orReference('OperationReply')),
    replyAddresses: components('ReplyAddresses', orReference('OperationReplyAddress')),
    externalDocs: components('ExternalDocumentation', 'AnyExternalDocumentation'),
    tags: components('Tags', orReference('Tag')),
  }),

  SecurityScheme: extend(
    v2.SecurityScheme,
    { scopes: list(string) },
    {
      cases: [
        ...v2.SecurityScheme.cases!,
        { when: { type: /^(?!oauth2$|openIdConnect$)/ }, forbids: ['scopes'] },
      ],
    },
  ),
  OAuthFlow: extend(v2.OAuthFlow, { scopes: null, availableScopes: v2.OAuthFlow.fields.scopes }),
};
