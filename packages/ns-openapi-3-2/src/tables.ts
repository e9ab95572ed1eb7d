import {
  boolean,
  classed,
  constrained,
  extend,
  keyed,
  list,
  literal,
  map,
  marked,
  matching,
  named,
  oneOf,
  orReference,
  patterned,
  required,
  string,
  uriReference,
  without,
} from '@specdom/core/tables';
import { byLocation, components, flowsWithout, method } from '@specdom/ns-openapi-3-0/internal';
import { inPath, pathName, tables as v3_1 } from '@specdom/ns-openapi-3-1/internal';

/** RFC 9110 §5.6.2 */
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const OTHER_METHOD = new RegExp(
  `^(?!(?:GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE|QUERY)$)${TOKEN.source.slice(1)}`,
);

const headersOf = (owner: string, ...keyMeta: string[]) =>
  named(`${owner}Headers`, map(orReference(keyed('Header', ...keyMeta)), { keyPattern: TOKEN }));

const encodings = { prefixEncoding: list('Encoding'), itemEncoding: 'Encoding' };
const byNameOrByPosition = [
  ['encoding', 'prefixEncoding'],
  ['encoding', 'itemEncoding'],
];
const withContent = { when: { content: true }, forbids: ['style', 'explode', 'allowReserved'] };

/** https://spec.openapis.org/oas/v3.2.0, as its difference from 3.1. */
export const tables = {
  ...without(v3_1, 'OpenApi3_1'),

  OpenApi3_2: extend(v3_1.OpenApi3_1, {
    $self: { ...uriReference, pattern: /^[^#]*$/ },
    webhooks: named('Webhooks', map(keyed('PathItem', 'webhook-name'))),
  }),
  Openapi: classed(matching(/^3\.2\.\d+(?:-.+)?$/), 'spec-version', 'version'),
  Server: extend(v3_1.Server, { name: string }),
  Tag: extend(v3_1.Tag, { summary: string, parent: string, kind: string }),
  Components: extend(v3_1.Components, {
    pathItems: components('PathItems', 'PathItem'),
    mediaTypes: components('MediaTypes', 'AnyMediaType'),
  }),

  PathItem: extend(v3_1.PathItem, {
    query: method('QUERY'),
    additionalOperations: map(keyed('Operation', 'http-method'), { keyPattern: OTHER_METHOD }),
  }),
  Callback: patterned(keyed('PathItem', 'runtime-expression')),
  Response: extend(v3_1.Response, {
    summary: string,
    description: string,
    headers: headersOf('Response', 'header-name'),
  }),

  Parameter: extend(
    v3_1.Parameter,
    { in: required(oneOf('query', 'querystring', 'header', 'path', 'cookie')) },
    {
      cases: [
        withContent,
        ...inPath,
        ...byLocation,
        { when: { in: ['querystring'] }, requires: ['content'] },
        { when: { in: ['querystring', 'path', 'header', 'cookie'] }, forbids: ['allowEmptyValue'] },
        { when: { in: ['path'] }, narrows: { name: pathName } },
        {
          when: { in: ['header'] },
          forbids: ['allowReserved'],
          narrows: { name: matching(TOKEN) },
        },
        { when: { in: ['cookie'] }, narrows: { style: oneOf('form', 'cookie') } },
        { when: { style: ['cookie'] }, forbids: ['allowReserved'] },
      ],
    },
  ),
  Header: extend(v3_1.Header, {}, { cases: [withContent] }),
  AnyMediaType: orReference('MediaType'),
  MediaType: extend(
    v3_1.MediaType,
    // The text's table leaves `description` out, but its official schema has it.
    { description: string, itemSchema: 'Schema', ...encodings },
    { exclusive: [['example', 'examples'], ...byNameOrByPosition] },
  ),
  Encoding: extend(
    v3_1.Encoding,
    {
      headers: headersOf('Encoding', 'headerName', 'header-name'),
      encoding: map('Encoding'),
      ...encodings,
    },
    { exclusive: byNameOrByPosition },
  ),
  Example: extend(
    v3_1.Example,
    { dataValue: literal, serializedValue: string },
    {
      exclusive: [
        ['value', 'dataValue'],
        ['value', 'serializedValue', 'externalValue'],
      ],
    },
  ),

  Discriminator: extend(v3_1.Discriminator, { defaultMapping: string }),
  Xml: extend(
    v3_1.Xml,
    { nodeType: oneOf('element', 'attribute', 'text', 'cdata', 'none') },
    {
      exclusive: [
        ['nodeType', 'attribute'],
        ['nodeType', 'wrapped'],
      ],
    },
  ),

  SecurityScheme: extend(
    v3_1.SecurityScheme,
    { oauth2MetadataUrl: uriReference, deprecated: marked(boolean, { default: false }) },
    {
      cases: [
        ...v3_1.SecurityScheme.cases!,
        { when: { type: /^(?!oauth2$)/ }, forbids: ['oauth2MetadataUrl'] },
      ],
    },
  ),
  OAuthFlows: extend(v3_1.OAuthFlows, {
    ...flowsWithout('deviceAuthorizationUrl'),
    deviceAuthorization: constrained('OAuthFlow', {
      requires: ['deviceAuthorizationUrl', 'tokenUrl'],
      forbids: ['authorizationUrl'],
    }),
  }),
  OAuthFlow: extend(v3_1.OAuthFlow, { deviceAuthorizationUrl: uriReference }),
};
