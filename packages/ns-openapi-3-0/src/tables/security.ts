import {
  type Case,
  constrained,
  list,
  map,
  object,
  oneOf,
  patterned,
  required,
  string,
  uriReference,
} from '@specdom/core/tables';

const SCHEME_FIELDS = ['name', 'in', 'scheme', 'bearerFormat', 'flows', 'openIdConnectUrl'];

/**
 * The constraints of one type of scheme: it may have its own fields, and none of another type's.
 */
export function schemeType(type: string, requires: string[], ...optional: string[]): Case {
  const forbids = SCHEME_FIELDS.filter(
    (field) => !requires.includes(field) && !optional.includes(field),
  );
  return { when: { type: [type] }, requires, forbids };
}

export const SecurityScheme = object(
  {
    type: required(oneOf('apiKey', 'http', 'oauth2', 'openIdConnect')),
    description: string,
    name: string,
    in: oneOf('query', 'header', 'cookie'),
    scheme: string,
    bearerFormat: string,
    flows: 'OAuthFlows',
    openIdConnectUrl: uriReference,
  },
  {
    cases: [
      schemeType('apiKey', ['name', 'in']),
      schemeType('http', ['scheme'], 'bearerFormat'),
      schemeType('oauth2', ['flows']),
      schemeType('openIdConnect', ['openIdConnectUrl']),
      { when: { type: ['http'], scheme: /^(?!bearer$)/i }, forbids: ['bearerFormat'] },
    ],
  },
);

/**
 * The four flows of RFC 6749. Each requires its own URLs, and forbids the others.
 * @param laterUrls The URL fields of flows that a later version of OpenAPI adds.
 */
export function flowsWithout(...laterUrls: string[]) {
  const flow = (requires: string[], ...others: string[]) =>
    constrained('OAuthFlow', { requires, forbids: [...others, ...laterUrls] });
  return {
    implicit: flow(['authorizationUrl'], 'tokenUrl'),
    password: flow(['tokenUrl'], 'authorizationUrl'),
    clientCredentials: flow(['tokenUrl'], 'authorizationUrl'),
    authorizationCode: flow(['authorizationUrl', 'tokenUrl']),
  };
}

export const OAuthFlows = object(flowsWithout());

export const OAuthFlow = object({
  authorizationUrl: uriReference,
  tokenUrl: uriReference,
  refreshUrl: uriReference,
  scopes: required(map(string, { name: 'OAuthFlowScopes', classes: ['oauth-flow-scopes'] })),
});

export const SecurityRequirement = patterned(list(string), { extensions: false });
