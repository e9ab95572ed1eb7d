import {
  type Case,
  constrained,
  map,
  object,
  oneOf,
  required,
  string,
  uri,
} from '@specdom/core/tables';

const SCHEME_FIELDS = ['name', 'in', 'scheme', 'bearerFormat', 'flows', 'openIdConnectUrl'];
const WITHOUT_FIELDS = [
  ...['userPassword', 'X509', 'symmetricEncryption', 'asymmetricEncryption'],
  ...['plain', 'scramSha256', 'scramSha512', 'gssapi'],
];

const only = (types: string[], requires: string[], ...optional: string[]): Case => ({
  when: { type: types },
  requires,
  forbids: SCHEME_FIELDS.filter((field) => ![...requires, ...optional].includes(field)),
});

export const SecurityScheme = object(
  {
    type: required(
      oneOf('apiKey', 'httpApiKey', 'http', 'oauth2', 'openIdConnect', ...WITHOUT_FIELDS),
    ),
    description: string,
    name: string,
    in: oneOf('user', 'password', 'query', 'header', 'cookie'),
    scheme: string,
    bearerFormat: string,
    flows: 'OAuthFlows',
    openIdConnectUrl: uri,
  },
  {
    cases: [
      only(WITHOUT_FIELDS, []),
      { ...only(['apiKey'], ['in']), narrows: { in: oneOf('user', 'password') } },
      {
        ...only(['httpApiKey'], ['name', 'in']),
        narrows: { in: oneOf('query', 'header', 'cookie') },
      },
      only(['http'], ['scheme'], 'bearerFormat'),
      { when: { type: ['oauth2'] }, requires: ['flows'] },
      { ...only(['oauth2'], ['flows']), isProse: true, isOpenInSchema: true },
      only(['openIdConnect'], ['openIdConnectUrl']),
    ],
  },
);

const withToken = constrained('OAuthFlow', {
  requires: ['tokenUrl'],
  forbids: ['authorizationUrl'],
});

export const OAuthFlows = object({
  implicit: constrained('OAuthFlow', { requires: ['authorizationUrl'], forbids: ['tokenUrl'] }),
  password: withToken,
  clientCredentials: withToken,
  authorizationCode: constrained('OAuthFlow', { requires: ['authorizationUrl', 'tokenUrl'] }),
});

export const OAuthFlow = object({
  authorizationUrl: uri,
  tokenUrl: uri,
  refreshUrl: uri,
  scopes: required(map(string, { name: 'OAuthFlowScopes', classes: ['oauth-flow-scopes'] })),
});
