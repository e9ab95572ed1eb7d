// What OpenAPI and AsyncAPI have in common.
import type { Purposes } from './types.js';

export const externalDocs = 'A link to more documentation elsewhere.';

export const root = {
  info: 'The title, version and other facts about the API as a whole.',
  components: 'Reusable objects, which take effect only where something refers to them.',
  externalDocs,
};

export const securityScheme = {
  type: 'The kind of authentication, which decides what other fields apply.',
  description: 'How to get and use the credentials, for readers.',
  name: 'The name of the header, query parameter or cookie that carries the key.',
  in: 'Where the key is sent.',
  scheme:
    'The HTTP authentication scheme in the `Authorization` header, such as `basic` or `bearer`.',
  bearerFormat: 'A hint at how the bearer token is made, such as `JWT`.',
  flows: 'The OAuth 2 flows by which a client can get a token.',
  openIdConnectUrl:
    'The URL at which clients discover the settings of the OpenID Connect provider.',
};

export const oauthFlow = {
  authorizationUrl: 'The URL at which the user grants access.',
  tokenUrl: 'The URL at which a client gets a token.',
  refreshUrl: 'The URL at which a client renews a token.',
  deviceAuthorizationUrl: 'The URL at which a device asks for a code for its user to enter.',
  scopes: 'The scopes that a client can ask for, each with what it permits.',
  availableScopes: 'The scopes that a client can ask for, each with what it permits.',
};

export const shared: Purposes = {
  Info: {
    title: 'The name of the API.',
    summary: 'What the API does, in one line.',
    description: 'What the API does and how to use it, in CommonMark.',
    version: 'The version of this description, which is not that of the specification.',
    termsOfService: 'The URL of the terms under which the API may be used.',
    contact: 'Whom to ask about the API.',
    license: 'The license under which the API is offered.',
    tags: 'Labels that group the application with others.',
    externalDocs,
  },
  Contact: {
    name: 'The person or team to ask.',
    url: 'A web page on which to get in touch.',
    email: 'The address to write to.',
  },
  License: {
    name: 'The name of the license.',
    url: 'Where the text of the license is.',
    identifier: 'The license as an SPDX expression, such as `Apache-2.0`.',
  },
  Tag: {
    name: 'The name by which the tag is used.',
    summary: 'A short title to show for the tag.',
    description: 'What the things with this tag have in common.',
    parent: 'The name of the tag under which this one is nested.',
    kind: 'What sort of tag it is, such as `nav`, `badge` or `audience`.',
    externalDocs,
  },
  ExternalDocumentation: {
    description: 'What readers will find there.',
    url: 'Where the documentation is.',
  },
  Reference: {
    $ref: 'The address of the object that stands in for this one.',
    summary: 'A summary to show here in place of that of the target.',
    description: 'A description to show here in place of that of the target.',
  },
  ServerVariable: {
    enum: 'The only values that the variable may take.',
    default: 'The value that is used when no other is chosen.',
    description: 'What the variable selects.',
    examples: 'Sample values of the variable.',
  },
  OAuthFlows: {
    implicit: 'The flow in which the browser gets a token straight from the authorization URL.',
    password: 'The flow in which a client trades the name and password of a user for a token.',
    clientCredentials: 'The flow in which a client gets a token for itself, with no user.',
    authorizationCode:
      'The flow in which a user grants a code, which the client trades for a token.',
    deviceAuthorization:
      'The flow in which a user approves a device from another one that has a browser.',
  },
  OAuthFlow: oauthFlow,
};
