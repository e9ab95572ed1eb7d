// spectral:asyncapi, for versions 2 and 3.
import { aas2, aas3 } from '../../formats.js';
import * as core from '../../functions/index.js';
import type { RuleDefinition, RulesetDefinition } from '../../rulesets/definition.js';
import type { Format, Then } from '../../types.js';
import { validStructure } from '../validation.js';
import * as names from './names.js';
import * as at from './places.js';
import { fitting, fittingExamples, fittingPayload, validPayload } from './schemas.js';
import { validAsWritten, validResolved } from './structure.js';

type Rules = Record<string, RuleDefinition>;

const LATEST_VERSION = '3.1.0';

const advice = (
  description: string,
  given: RuleDefinition['given'],
  then: RuleDefinition['then'],
): RuleDefinition => ({ description, given, then });

const demand: typeof advice = (...parts) => ({
  ...advice(...parts),
  severity: 'error',
  message: '{{error}}',
});

const optional: typeof advice = (...parts) => ({ ...advice(...parts), recommended: false });

const has = (field: string): Then => ({ field, function: core.truthy });

const lacks = (notMatch: string, field?: string): Then => ({
  field,
  function: core.pattern,
  functionOptions: { notMatch },
});

const fits = (schema: object, field?: string): Then => ({
  field,
  function: core.schema,
  functionOptions: { schema, allErrors: true },
});

const unused = (section: string): RuleDefinition => ({
  description: `Something should refer to each of the components' ${section}`,
  message: '{{error}}',
  resolved: false,
  given: `$.components.${section}`,
  then: {
    function: core.unreferencedReusableObject,
    functionOptions: { reusableObjectsLocation: `#/components/${section}` },
  },
});

const common: Rules = {
  'channel-parameters': demand(
    "A channel's parameters are those in its address",
    ['$.channels', '$.components.channels'],
    names.channelParameters,
  ),
  'info-contact': advice('The info should have a contact', '$', has('info.contact')),
  'info-contact-properties': advice(
    'The contact should have a name, a url and an email',
    '$.info.contact',
    ['name', 'url', 'email'].map(has),
  ),
  'info-description': advice('The info should have a description', '$', has('info.description')),
  'info-license': advice('The info should have a license', '$', has('info.license')),
  'info-license-url': optional('The license should have a url', '$', has('info.license.url')),
  'latest-version': {
    ...advice(
      `The latest version of AsyncAPI is ${LATEST_VERSION}`,
      '$.asyncapi',
      fits({ const: LATEST_VERSION }),
    ),
    severity: 'info',
  },
  'parameter-description': optional(
    'The parameter should have a description',
    at.PARAMETERS,
    has('description'),
  ),
  servers: advice(
    'The document should have a server',
    '$',
    fits({ type: 'object', minProperties: 1 }, 'servers'),
  ),
  'unused-components-schema': unused('schemas'),
  'unused-components-server': unused('servers'),
};

/** Where a version keeps what both have. */
interface Layout {
  /** Of a channel. */
  readonly address: { readonly given: string; readonly field: string };
  /** Of a server: the field that has its host, and all that make its URL. */
  readonly host: string;
  readonly urlParts: readonly string[];
  /** The object that has the document's own tags. */
  readonly tagsOwner: string;
  readonly tagged: readonly string[];
  readonly operations: string;
  readonly headers: readonly string[];
  readonly schemaFormats: readonly string[];
}

function rulesFor({
  address,
  host,
  urlParts,
  tagsOwner,
  tagged,
  operations,
  headers,
  schemaFormats,
}: Layout): Rules {
  const addressWithout = (what: string, pattern: string) =>
    advice(
      `A channel's address should have no ${what}`,
      address.given,
      lacks(pattern, address.field),
    );
  const url = at.below(['$.servers.*.'], ...urlParts);
  return {
    'channel-no-empty-parameter': addressWithout('empty {}', '\\{\\}'),
    'channel-no-query-nor-fragment': addressWithout('query or fragment', '[?#]'),
    'channel-no-trailing-slash': addressWithout('slash at its end', './$'),
    'headers-schema-type-object': demand(
      'The headers are a schema of the type object',
      headers,
      fits({ type: 'object', required: ['type'], properties: { type: { enum: ['object'] } } }),
    ),
    'operation-description': advice(
      'The operation should have a description',
      operations,
      has('description'),
    ),
    'payload-unsupported-schemaFormat': {
      ...advice('A payload with a schemaFormat is not checked', schemaFormats, {
        field: 'schemaFormat',
        function: core.undefined,
      }),
      severity: 'info',
    },
    'server-no-empty-variable': advice(
      "A server's URL should have no empty {}",
      url,
      lacks('\\{\\}'),
    ),
    'server-no-trailing-slash': advice(
      "A server's URL should have no slash at its end",
      `$.servers.*.${host}`,
      lacks('/$'),
    ),
    'server-not-example-com': optional(
      'A server should not be at example.com',
      `$.servers.*.${host}`,
      lacks('example\\.com'),
    ),
    'tag-description': optional(
      'The tag should have a description',
      `${tagsOwner}.tags[*]`,
      has('description'),
    ),
    tags: advice('The document should have tags', tagsOwner, has('tags')),
    'tags-alphabetical': optional('The tags should be sorted by name', tagsOwner, {
      field: 'tags',
      function: core.alphabetical,
      functionOptions: { keyedBy: 'name' },
    }),
    'tags-uniqueness': demand('Each tag of a list has its own name', tagged, names.uniqueTags),
  };
}

const SCHEMAS = ['$.components.schemas.*', ...at.below(at.PARAMETERS, '.schema')];

const version2: Rules = {
  ...rulesFor({
    address: { given: '$.channels', field: '@key' },
    host: 'url',
    urlParts: ['url'],
    tagsOwner: '$',
    tagged: at.TAGGED_2,
    operations: at.OPERATION_2,
    headers: at.below([...at.MAIN_MESSAGES_2, `${at.OPERATION_2}.message.traits.*`], '.headers'),
    schemaFormats: at.MAIN_MESSAGES_2,
  }),
  schema: demand('The document has the structure of AsyncAPI 2', '$', { function: validStructure }),
  'channel-servers': demand("A channel's servers exist", '$.channels.*', names.channelServers),
  'message-examples': demand(
    "A message's examples fit its payload and headers",
    at.MESSAGES_2,
    fittingExamples,
  ),
  'message-messageId-uniqueness': demand(
    'Each message has its own id',
    '$',
    names.uniqueMessageIds,
  ),
  'operation-operationId': demand('Each operation has an id', at.OPERATION_2, names.hasOperationId),
  'operation-operationId-uniqueness': demand(
    'Each operation has its own id',
    '$',
    names.uniqueOperationIds,
  ),
  'operation-security': demand(
    "An operation's security schemes and scopes exist",
    `${at.OPERATION_2}.security.*`,
    names.knownSecurity,
  ),
  payload: demand('A payload is a Schema Object', at.MAIN_MESSAGES_2, validPayload),
  'payload-default': demand(
    "A payload's default fits it",
    at.MAIN_MESSAGES_2,
    fittingPayload('default'),
  ),
  'payload-examples': demand(
    "A payload's examples fit it",
    at.MAIN_MESSAGES_2,
    fittingPayload('examples'),
  ),
  'schema-default': demand("A schema's default fits it", SCHEMAS, fitting('default')),
  'schema-examples': demand("A schema's examples fit it", SCHEMAS, fitting('examples')),
  'server-security': demand(
    "A server's security schemes and scopes exist",
    '$.servers.*.security.*',
    names.knownSecurity,
  ),
  'server-variables': demand(
    "A server's variables are those in its URL",
    at.SERVERS,
    names.serverVariables,
  ),
};

const version3: Rules = {
  ...rulesFor({
    address: { given: '$.channels.*', field: 'address' },
    host: 'host',
    urlParts: ['host', 'pathname'],
    tagsOwner: '$.info',
    tagged: at.TAGGED_3,
    operations: '$.operations.*',
    headers: at.below([...at.MAIN_MESSAGES_3, '$.channels.*.messages.*.traits.*'], '.headers'),
    schemaFormats: at.below(['$.components.messages.*', '$.channels.*.messages.*'], '.payload'),
  }),
  'document-resolved': demand('All files have the structure of AsyncAPI 3', '$', {
    function: validResolved,
  }),
  'document-unresolved': {
    ...demand('The document has the structure of AsyncAPI 3', '$', { function: validAsWritten }),
    resolved: false,
  },
  'channel-servers': {
    description: 'A channel of the root must refer to a server in "#/servers"',
    severity: 'error',
    resolved: false,
    given: '$.channels.*.servers.*',
    then: { field: '$ref', function: core.pattern, functionOptions: { match: '#/servers/' } },
  },
  'operation-security': demand(
    "An operation's security schemes and scopes exist",
    '$.operations.*.security.*',
    names.knownSecurity,
  ),
};

const named = (prefix: string, formats: Format[], rules: Rules): Rules =>
  Object.fromEntries(
    Object.entries(rules).map(([name, rule]) => [prefix + name, { ...rule, formats }]),
  );

const ruleset: RulesetDefinition = {
  formats: [aas2, aas3],
  rules: {
    ...named('asyncapi-', [aas2, aas3], common),
    ...named('asyncapi-', [aas2], version2),
    ...named('asyncapi-3-', [aas3], version3),
  },
};

export default ruleset;
