import { compare } from '@specdom/changes';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import {
  api,
  integer,
  json,
  object,
  operation,
  query,
  ref,
  response,
  string,
  toldOf,
} from './support.js';

const list = { type: 'array', items: string };
const two = (fields, root) => api(fields, root, '2.0');
const paths = (all, root) => openApi('3.2.0', { paths: all, ...root });
const answering = (responses) => api({ responses });
const contents = (schemas) => ({
  content: Object.fromEntries(Object.entries(schemas).map(([type, schema]) => [type, { schema }])),
});
const RETYPED = 'is now an integer, and was a string (schema/type, schema/type), shown';

/** Each row has a name, the old description, the new one, and what is told of each change. */
function itTells(rows) {
  for (const [name, old, now, ...told] of rows)
    it(name, async () => expect(await toldOf(old, now)).to.eql(told));
}

describe('changes of operations', () => {
  const hooks = (...names) =>
    paths({}, { webhooks: Object.fromEntries(names.map((name) => [name, { post: operation() }])) });
  const calling = (item, url = '{$url}') => operation({ callbacks: { done: { [url]: item } } });
  const back = { post: operation() };
  const byId = (name, schema) => ({
    get: operation({ parameters: [query({ schema })], operationId: name }),
  });

  itTells([
    ['a new path', paths({}), paths({ '/a': back }), 'safe: POST /a is new (/paths, ~1a/post)'],
    [
      'a new webhook',
      hooks('a'),
      hooks('a', 'b'),
      'safe: POST b (webhook) is new (/webhooks, b/post)',
    ],
    [
      "braces in a webhook's name, which are no parameter",
      hooks('{a}'),
      hooks('{b}'),
      'breaking: POST {a} (webhook) is removed ({a}/post, /webhooks)',
      'safe: POST {b} (webhook) is new (/webhooks, {b}/post)',
    ],
    [
      'a callback that moves to another operation',
      paths({ '/a': { get: calling(back), put: operation() } }),
      paths({ '/a': { get: operation(), put: calling(back) } }),
      'breaking: POST {$url} (callback of GET /a) is removed ({$url}/post, ~1a/get)',
      'safe: POST {$url} (callback of PUT /a) is new (~1a/put, {$url}/post)',
    ],
    [
      'a callback that goes with its operation',
      paths({ '/a': { get: calling(back), put: operation() } }),
      paths({ '/a': { put: operation() } }),
      'breaking: GET /a is removed (~1a/get, paths/~1a)',
    ],
    [
      'a callback of two operations that goes',
      paths({ '/a': { put: operation(), get: calling({ ...back, put: operation() }) } }),
      paths({ '/a': { put: operation(), get: operation({ callbacks: {} }) } }),
      'breaking: The callback "{$url}" is removed (done/{$url}, get/callbacks)',
    ],
    [
      "a callback whose operation's path parameter is renamed",
      paths({ '/{a}': { get: calling(back) } }),
      paths({ '/{b}': { get: calling(back) } }),
    ],
    [
      'paths that differ only in their parameters, in another order',
      paths({ '/{a}': byId('a', string), '/{b}': byId('b', integer) }),
      paths({ '/{b}': byId('b', integer), '/{a}': byId('a', string) }),
    ],
    [
      'two such paths that are both renamed',
      paths({ '/{a}': byId('a', string), '/{b}': byId('b', integer) }),
      paths({ '/{c}': byId('a', string), '/{d}': byId('b', integer) }),
    ],
    [
      'an operation that stays deprecated and keeps its id',
      api({ deprecated: true, operationId: 'a' }),
      api({ deprecated: true, operationId: 'a', summary: 'New' }),
    ],
    ['deprecated: false', api(), api({ deprecated: false })],
    [
      'another id',
      api({ operationId: 'a' }),
      api({ operationId: 'b' }),
      'risky: POST /bikes now has the operationId "b" instead of the operationId "a" (post/operationId, post/operationId)',
    ],
    [
      'no id',
      api({ operationId: 'a' }),
      api(),
      'risky: POST /bikes no longer has the operationId "a" (post/operationId, ~1bikes/post)',
    ],
    [
      'an operation that a Path Item takes from a component',
      ...[string, integer].map((schema) =>
        paths(
          { '/a': ref('A', 'pathItems') },
          { components: { pathItems: { A: byId('a', schema) } } },
        ),
      ),
      `breaking: The query parameter "q" ${RETYPED}`,
    ],
  ]);
});

describe('changes of parameters and headers', () => {
  const taking = (...parameters) => api({ parameters });
  const inPath = (name, schema, more) => ({ name, in: 'path', required: true, schema, ...more });
  const at = (path, ...parameters) => paths({ [path]: { get: operation({ parameters }) } });
  const headers = (all) => answering({ 200: response({ headers: all }) });

  itTells([
    [
      'a parameter that is no longer required',
      taking(query({ required: true })),
      taking(query()),
      'safe: The query parameter "q" is no longer required (0/required, parameters/0)',
    ],
    [
      'a parameter that is now required',
      taking(query()),
      taking(query({ required: true })),
      'breaking: The query parameter "q" is now required (parameters/0, 0/required)',
    ],
    [
      'a parameter in another location',
      taking(query()),
      taking(query({ in: 'cookie' })),
      'breaking: The query parameter "q" is removed (parameters/0, post/parameters)',
      'safe: The cookie parameter "q" is new (post/parameters, parameters/0)',
    ],
    [
      'a query parameter that has the name of one in the path',
      at('/{a}', query({ name: 'a' })),
      at('/{b}', query({ name: 'b' })),
      'breaking: The query parameter "a" is removed (parameters/0, get/parameters)',
      'safe: The query parameter "b" is new (get/parameters, parameters/0)',
    ],
    [
      'path parameters that swap places, with the same list',
      at('/{a}/{b}', inPath('a', string), inPath('b', { type: ['string', 'integer'] })),
      at('/{b}/{a}', inPath('a', string), inPath('b', { type: ['string', 'integer'] })),
      'breaking: The path parameter "a" is now a string, and was a string or an integer (schema/type, schema/type), shown',
      'safe: The path parameter "b" is now a string or an integer, and was a string (schema/type, schema/type)',
    ],
    ['a path parameter that is now declared', at('/{a}'), at('/{a}', inPath('a', string))],
    ['a path parameter that is no longer declared', at('/{a}', inPath('a', string)), at('/{a}')],
    [
      'a path parameter that now says that it is required',
      at('/{a}', inPath('a', string, { required: undefined })),
      at('/{a}', inPath('a', string)),
    ],
    ...['/a', '/{c}'].map((path) => [
      `path parameters that ${path} lacks, in another order`,
      at(path, inPath('a', string), inPath('b', integer)),
      at(path, inPath('b', integer), inPath('a', string)),
    ]),
    [
      'a header whose name only starts with Accept',
      taking(query({ in: 'header', name: 'Accept-Language' })),
      api(),
      'breaking: The header parameter "Accept-Language" is removed (parameters/0, ~1bikes/post)',
    ],
    [
      'a parameter that moves to its Path Item',
      at('/a', query()),
      paths({ '/a': { parameters: [query()], get: operation() } }),
    ],
    ["a response's Content-Type", headers({ 'Content-Type': { schema: string } }), headers({})],
    [
      "a response's header that is now exploded",
      headers({ Size: { schema: object({}) } }),
      headers({ Size: { schema: object({}), explode: true } }),
      'breaking: The header "Size" of the response 200 now has the style "simple" with explode true instead of the style "simple" with explode false (headers/Size, Size/explode)',
    ],
  ]);

  describe('in how they are written', () => {
    const SCHEMAS = {
      scalar: { type: ['string', 'null'] },
      array: list,
      object: object({}),
      any: {},
    };
    const asJson = (type) => ({ content: { [type]: {} } });
    // The types for which the two give another text, by the Style Examples of OpenAPI 3.1.2.
    for (const [one, other, ...differing] of [
      [{}, { style: 'form', explode: true }],
      [{}, { style: 'pipeDelimited', explode: true }],
      [{ explode: false }, { style: 'spaceDelimited' }, 'array', 'object', 'any'],
      [{}, { style: 'deepObject', explode: true }, 'array', 'object', 'any'],
      [{ style: 'deepObject' }, { style: 'deepObject', explode: true }],
      [{ in: 'header' }, { in: 'header', explode: true }, 'object', 'any'],
      [{ in: 'header' }, { in: 'header', style: 'simple', allowReserved: true }],
      [{ in: 'cookie' }, { in: 'cookie', explode: false }, 'array', 'object', 'any'],
      [
        { in: 'path', style: 'label' },
        { in: 'path', style: 'label', explode: true },
        'array',
        'object',
        'any',
      ],
      [
        { in: 'path', style: 'label', explode: true },
        { in: 'path', style: 'matrix', explode: true },
        ...Object.keys(SCHEMAS),
      ],
    ])
      it(`${JSON.stringify(one)} and ${JSON.stringify(other)} differ for ${differing.join(', ') || 'none'}`, async () => {
        const [old, now] = [one, other].map((writing) =>
          taking(
            ...Object.entries(SCHEMAS).map(([name, schema]) =>
              query({ name, schema, required: true, ...writing }),
            ),
          ),
        );
        const { changes } = await compare(old, now);
        expect(changes.map(({ message }) => message.split('"')[1])).to.eql(differing);
      });

    itTells([
      [
        'another content',
        taking({ name: 'q', in: 'query', ...asJson('application/json') }),
        taking({ name: 'q', in: 'query', ...asJson('text/plain') }),
        'breaking: The query parameter "q" now has the content "text/plain" instead of the content "application/json" (0/content, 0/content)',
      ],
      [
        'the same content in other words',
        taking({ name: 'q', in: 'query', ...asJson('application/json') }),
        taking({ name: 'q', in: 'query', ...asJson('Application/JSON ; charset=utf-8') }),
      ],
      [
        'a style that differs only for a type that is new',
        taking(query({ explode: false })),
        taking(query({ schema: { type: ['string', 'array'] } })),
        'safe: The query parameter "q" is now an array or a string, and was a string (schema/type, schema/type)',
      ],
      [
        'a style that differs only for a type that is gone',
        taking(query({ explode: false, schema: { type: ['string', 'array'] } })),
        taking(query()),
        'breaking: The query parameter "q" is now a string, and was an array or a string (schema/type, schema/type), shown',
      ],
      [
        'allowEmptyValue',
        taking(query()),
        taking(query({ allowEmptyValue: true })),
        'safe: The query parameter "q" now has allowEmptyValue (parameters/0, 0/allowEmptyValue)',
      ],
    ]);
  });
});

describe('changes of bodies', () => {
  const body = (more) => api({ requestBody: more });
  const field = (name, more) => ({ name, in: 'formData', type: 'string', ...more });
  const whole = (more) => ({ name: 'body', in: 'body', schema: string, ...more });
  const encoded = (type, a, properties = { a: list }) =>
    body({ content: { [type]: { schema: object(properties), encoding: { a } } } });
  const part = (a, properties) => encoded('multipart/form-data', a, properties);
  const URLENCODED = 'application/x-www-form-urlencoded';
  const lists = (collectionFormat) =>
    two({
      consumes: [URLENCODED],
      parameters: [field('a', list), field('b', { ...list, collectionFormat })],
    });
  const rated = (Rate) => part({ headers: { Rate } });

  itTells([
    [
      'a new body',
      api(),
      body(json(string)),
      'safe: The request body is new (~1bikes/post, post/requestBody)',
    ],
    [
      'a new, required body',
      two(),
      two({ parameters: [whole({ required: true })] }),
      'breaking: The request body is new, and required (~1bikes/post, parameters/0)',
    ],
    [
      'a body that is no longer required',
      body({ ...json(string), required: true }),
      body(json(string)),
      'safe: The request body is no longer required (requestBody/required, post/requestBody)',
    ],
    ...[
      ['breaking: The request body is now required (post/requestBody, ~1bikes/post)', false],
      ['safe: The request body is no longer required (~1bikes/post, post/requestBody)', true],
    ].map(([told, isReversed]) => {
      const pair = [
        body(contents({ [URLENCODED]: object({ a: string }, { required: ['a'] }) })),
        two({ consumes: [URLENCODED], parameters: [field('a', { required: true })] }),
      ];
      return [
        `a form ${isReversed ? 'from' : 'to'} 2.0`,
        ...(isReversed ? pair.reverse() : pair),
        told,
      ];
    }),
    [
      "a field of a Path Item's form",
      ...['string', 'integer'].map((type) =>
        openApi('2.0', {
          paths: { '/a': { parameters: [field('a', { type })], post: operation() } },
        }),
      ),
      'breaking: "a" in the request body is now an integer, and was a string (0/type, 0/type), shown',
    ],
    [
      'a field of a form that goes',
      two({ parameters: [field('a'), field('b')] }),
      two({ parameters: [field('a')] }),
      'breaking: The request body no longer has the property "b" (parameters/1, ~1bikes/post)',
    ],
    [
      "a field's collectionFormat",
      lists('csv'),
      lists('pipes'),
      'breaking: The field "b" of the request body now has the style "pipeDelimited" with explode false instead of the style "form" with explode false (1/collectionFormat, 1/collectionFormat)',
    ],
    [
      "an operation's own consumes",
      two({ parameters: [whole()], consumes: ['a/b'] }, { consumes: ['a/c'] }),
      two({ parameters: [whole()] }, { consumes: ['a/c'] }),
      'breaking: The request body may no longer be "a/b" (consumes/0, /consumes)',
      'safe: The request body may now be "a/c" (post/consumes, consumes/0)',
    ],
    [
      'a consumes where there was none',
      two({ parameters: [whole()] }),
      two({ parameters: [whole()], consumes: ['a/b'] }),
    ],
    [
      'a consumes in OpenAPI 3, which has none',
      api({ requestBody: contents({ 'a/b': string, 'a/c': string }) }),
      api({ requestBody: contents({ 'a/b': string }), consumes: ['a/b'] }),
      'breaking: The request body may no longer be "a/c" (content/a~1c, requestBody/content)',
    ],
    [
      'a type that is now named within its range',
      body(contents({ 'text/*': string })),
      body(contents({ 'text/*': string, 'text/csv': integer })),
      `breaking: The request body ${RETYPED}`,
    ],
    [
      'a range that a request may no longer use',
      body(contents({ 'text/*': string })),
      body(contents({ 'text/csv': string })),
      'breaking: The request body may no longer be "text/*" (content/text~1*, requestBody/content)',
    ],
    ...[
      ['*/*', 'text/*'],
      ['text/*', 'text/csv'],
      ['text/csv', 'Text/CSV; Header="present";'],
    ].map(([wide, close]) => [
      `${close}, which is closer than ${wide}`,
      body(contents({ 'text/csv;header=present': string })),
      body(contents({ [wide]: integer, [close]: string })),
      `safe: The request body may now be "${wide}" (requestBody/content, content/${wide.replace('/', '~1')})`,
    ]),
    [
      'another parameter of a type',
      body(contents({ 'a/b;v=1': string })),
      body(contents({ 'a/b;v=2': string })),
      'breaking: The request body may no longer be "a/b;v=1" (content/a~1b;v=1, requestBody/content)',
      'safe: The request body may now be "a/b;v=2" (requestBody/content, content/a~1b;v=2)',
    ],
    ...['application/json', 'x-multipart/mixed', `${URLENCODED}-not`].map((type) => [
      `an encoding of ${type}, which is no form`,
      encoded(type, { contentType: 'a/b' }),
      encoded(type, { contentType: 'a/c' }),
    ]),
    ['the style of a part', part({}), part({ explode: false })],
    [
      'the headers of a field that is no part',
      encoded(URLENCODED, { headers: { A: { schema: string } } }),
      encoded(URLENCODED, {}),
    ],
    [
      "a field's encoding that goes",
      encoded(URLENCODED, { allowReserved: true }),
      encoded(URLENCODED, undefined),
      'breaking: The field "a" of the request body no longer has allowReserved (a/allowReserved, application~1x-www-form-urlencoded/encoding)',
    ],
    [
      "a part's types in another order",
      part({ contentType: 'a/b, a/c' }),
      part({ contentType: 'a/c,a/b' }),
    ],
    [
      'a part that no longer names its type',
      part({ contentType: 'a/b' }),
      part({}),
      'risky: The field "a" of the request body no longer has the contentType "a/b" (a/contentType, encoding/a)',
    ],
    [
      'a part that goes with its encoding',
      part({ contentType: 'a/b' }),
      part(undefined, {}),
      'breaking: The request body no longer has the property "a" (properties/a, schema/properties)',
    ],
    [
      "a part's optional header",
      part({}),
      rated({ schema: string }),
      'safe: The header "Rate" of the field "a" of the request body is new (encoding/a, headers/Rate)',
    ],
    ...[(schema) => ({ schema }), json].map((wrap, index) => [
      `the ${index ? 'content' : 'schema'} of a part's header`,
      rated(wrap(string)),
      rated(wrap(integer)),
      `breaking: The header "Rate" of the field "a" of the request body ${RETYPED}`,
    ]),
    [
      'a schema for the items of a stream',
      ...[{}, { itemSchema: string }].map((one) =>
        api({ requestBody: { content: { 'application/jsonl': one } } }, {}, '3.2.0'),
      ),
      'breaking: An item of the request body is now a string, and was of any type (content/application~1jsonl, itemSchema/type), shown',
    ],
    [
      'no schema for the items of a stream',
      ...[{ itemSchema: string }, {}].map((one) =>
        api({ requestBody: { content: { 'application/jsonl': one } } }, {}, '3.2.0'),
      ),
      'safe: An item of the request body is now of any type, and was a string (itemSchema/type, content/application~1jsonl)',
    ],
  ]);
});

describe('changes of responses', () => {
  const giving = (schema) => response(json(schema));
  const produced = (schema, produces = ['a/b']) =>
    two({ produces, responses: { 200: response({ schema }) } });
  const hook = (responses) => paths({}, { webhooks: { a: { post: { responses } } } });
  const NEW = (level, status) =>
    `${level}: The response ${status} is new (post/responses, responses/${status})`;

  itTells([
    [
      'a status that its range takes over',
      answering({ 404: giving(string), default: giving(string) }),
      answering({ '4XX': giving(integer), default: giving(string) }),
      `breaking: The response 4XX ${RETYPED}`,
    ],
    [
      'a status that leaves its range',
      answering({ '4XX': giving(string), default: giving(integer) }),
      answering({ 404: giving(integer), '4XX': giving(string), default: giving(integer) }),
      `breaking: The response 404 ${RETYPED}`,
      NEW('safe', 404),
    ],
    [
      'a new status beside one that stays',
      answering({ 200: giving(string), '5XX': giving(string) }),
      answering({ 200: giving(string), '5XX': giving(string), 404: giving(integer) }),
      NEW('safe', 404),
    ],
    [
      'a redirect, which does not fall to the default',
      answering({ 304: response(), default: response() }),
      answering({ default: response() }),
      'breaking: The response 304 is removed (responses/304, post/responses)',
    ],
    [
      'a first success',
      answering({ 404: response() }),
      answering({ 404: response(), 200: response() }),
      NEW('safe', 200),
    ],
    [
      'a second success beside a failure',
      answering({ 200: response(), 404: response() }),
      answering({ 200: response(), 404: response(), 201: response() }),
      NEW('risky', 201),
    ],
    [
      'a second success that a client may give',
      hook({ 200: response() }),
      hook({ 200: response(), 201: response() }),
      NEW('safe', 201),
    ],
    [
      'a response 204 that a range with content takes over',
      answering({ 204: response() }),
      answering({ '2XX': giving(string) }),
      'safe: The response 2XX may now be "application/json" (responses/204, content/application~1json)',
    ],
    [
      'a response 204 that leaves a range with content',
      answering({ '2XX': giving(string) }),
      answering({ '2XX': giving(string), 204: response() }),
      'breaking: The response 204 may no longer be "application/json" (content/application~1json, responses/204)',
      NEW('safe', 204),
    ],
    [
      'a header of a response 204',
      answering({ 204: response({ headers: { A: { schema: string } } }) }),
      answering({ 204: response() }),
      'breaking: The header "A" of the response 204 is removed (headers/A, responses/204)',
    ],
    [
      "an operation's own produces",
      produced(string),
      produced(string, ['a/c']),
      'breaking: The response 200 may no longer be "a/b" (produces/0, post/produces)',
      'safe: The response 200 may now be "a/c" (post/produces, produces/0)',
    ],
    [
      'a schema of 2.0 that goes',
      produced(string),
      produced(undefined),
      'breaking: The response 200 may no longer be "a/b" (responses/200, responses/200)',
    ],
    [
      'a schema of 2.0 that comes',
      produced(undefined),
      produced(string),
      'safe: The response 200 may now be "a/b" (responses/200, responses/200)',
    ],
  ]);
});

describe('changes of security', () => {
  const key = { type: 'apiKey', in: 'header', name: 'Key' };
  const bearer = { type: 'http', scheme: 'bearer' };
  const secured = (security, securitySchemes = { a: key, b: bearer }) =>
    api({ security }, { components: { securitySchemes } });
  const scheme = (a) => secured([{ a: [] }], { a });
  const defined = (a, name = 'a') =>
    two({ security: [{ [name]: [] }] }, { securityDefinitions: { [name]: a } });
  const oauth = (flows) => scheme({ type: 'oauth2', flows });
  const flow = (more) => ({ tokenUrl: 'urn:token', scopes: {}, ...more });
  const openId = (openIdConnectUrl) => scheme({ type: 'openIdConnect', openIdConnectUrl });
  const A = 'The security scheme "a"';
  const NEEDS = (level, now, old) =>
    `${level}: A request now needs ${now} instead of ${old} (post/security, post/security)`;

  itTells([
    [
      'both of two',
      secured([{ a: [] }, { b: [] }]),
      secured([{ a: [], b: [] }]),
      NEEDS('breaking', '"a" and "b"', '"a" or "b"'),
    ],
    [
      'no credentials as a choice',
      secured([{ a: [] }]),
      secured([{ a: [] }, {}]),
      NEEDS('safe', '"a" or no credentials', '"a"'),
    ],
    ['no credentials in other words', secured([]), secured([{}, { a: [] }])],
    [
      'another scheme of the same kind',
      ...['a', 'b'].map((name) => secured([{ [name]: [] }], { a: bearer, b: bearer })),
      NEEDS('breaking', '"b"', '"a"'),
    ],
    [
      'another scheme of the same kind in 2.0',
      ...['a', 'b'].map((name) =>
        two(
          { security: [{ [name]: [] }] },
          { securityDefinitions: { a: { type: 'basic' }, b: { type: 'basic' } } },
        ),
      ),
      NEEDS('breaking', '"b"', '"a"'),
    ],
    [
      'five scopes, which keep their order',
      secured([{ b: [...'abcd'] }]),
      secured([{ b: [...'abcde'] }]),
      NEEDS('breaking', '"b" with "a", "b", "c", "d" and "e"', '"b" with "a", "b", "c" and "d"'),
    ],
    [
      'a lost scope, which leads a long list',
      secured([{ b: [...'abcdef'] }]),
      secured([{ a: [], b: [...'abcde'] }]),
      NEEDS(
        'breaking',
        '"a" and "b" with "a", "b", "c", "d" and "e"',
        '"b" with "f", "a", "b", "c", "d" and 1 more',
      ),
    ],
    [
      'basic in 2.0 and in 3',
      defined({ type: 'basic' }),
      scheme({ type: 'http', scheme: 'basic' }),
    ],
    ['a renamed scheme of 2.0', defined(key), defined(key, 'b')],
    [
      'another type in 2.0',
      defined({ type: 'basic' }),
      defined(key),
      `breaking: ${A} now has a key in the header "key" instead of HTTP basic (securityDefinitions/a, securityDefinitions/a)`,
    ],
    [
      'another type, which makes its URLs of no account',
      openId('/a'),
      scheme({ type: 'mutualTLS' }),
      `breaking: ${A} now has the type "mutualTLS" instead of the type "openIdConnect" (securitySchemes/a, securitySchemes/a)`,
    ],
    [
      'a scheme that was not declared',
      secured([{ a: [] }], { a: {} }),
      scheme(bearer),
      `breaking: ${A} now has HTTP bearer instead of the type "" (securitySchemes/a, securitySchemes/a)`,
    ],
    ...[
      ['application', 'clientCredentials'],
      ['password', 'password'],
    ].map(([old, now]) => [
      `the flow ${old} of 2.0`,
      defined({ type: 'oauth2', flow: old, ...flow() }),
      oauth({ [now]: flow() }),
    ]),
    [
      'a flow of 2.0 that goes with its URL',
      defined({ type: 'oauth2', flow: 'password', ...flow() }),
      defined({ type: 'oauth2', flow: 'application', ...flow({ tokenUrl: 'urn:new' }) }),
      `breaking: ${A} no longer has the flow "password" (securityDefinitions/a, securityDefinitions/a)`,
    ],
    [
      'a URL of 2.0',
      defined({ type: 'oauth2', flow: 'password', ...flow() }),
      oauth({ password: flow({ tokenUrl: 'urn:new' }) }),
      `risky: ${A} now has the tokenUrl "urn:new" instead of the tokenUrl "urn:token" (a/tokenUrl, password/tokenUrl)`,
    ],
    [
      'a flow that goes, and a URL of another',
      oauth({ password: flow({ refreshUrl: '/again' }), clientCredentials: flow() }),
      oauth({ password: flow() }),
      `breaking: ${A} no longer has the flow "clientCredentials" (flows/clientCredentials, securitySchemes/a)`,
      `risky: ${A} no longer has the refreshUrl "/again" (password/refreshUrl, flows/password)`,
    ],
    [
      'a new flow and a new URL',
      oauth({ password: flow() }),
      oauth({ password: flow({ refreshUrl: '/again' }), clientCredentials: flow() }),
    ],
    [
      'the URL of OpenID Connect',
      openId('/a'),
      openId('/b'),
      `risky: ${A} now has the openIdConnectUrl "/b" instead of the openIdConnectUrl "/a" (a/openIdConnectUrl, a/openIdConnectUrl)`,
    ],
  ]);
});

describe('changes of servers', () => {
  const servedAt = (...servers) =>
    api({}, { servers: servers.map((one) => (one.url ? one : { url: one })) });
  const staged = (...values) => ({
    url: '/{stage}',
    variables: { stage: { default: values[0], enum: values } },
  });
  const hosted = (root) => two({}, { host: 'a.test', ...root });
  const hook = (url) => paths({}, { webhooks: { a: { post: operation({ servers: [{ url }] }) } } });

  itTells([
    [
      'a further one',
      servedAt('/a'),
      servedAt('/a', '/b'),
      'safe: The API is now also at "/b" (servers/0, servers/1)',
    ],
    [
      'one fewer',
      servedAt('/a', '/b'),
      servedAt('/a'),
      'risky: The API is no longer at "/b" (servers/1, servers/0)',
    ],
    ['another order', servedAt('/a', staged('b', 'c')), servedAt(staged('b', 'c'), '/a')],
    ['the default, written out', api(), servedAt('/')],
    [
      'the first',
      api(),
      servedAt('/a'),
      'risky: The API is no longer at "/", and is now at "/a" (, servers/0)',
    ],
    ['the values of a variable, written out', servedAt(staged('a', 'b')), servedAt('/b', '/a')],
    [
      'a further value of a variable',
      servedAt('/z', staged('a', 'b')),
      servedAt('/z', staged('a', 'c', 'b')),
      'safe: The API is now also at "/c" (servers/0, servers/1)',
    ],
    [
      'another default, among several servers',
      servedAt('/z', staged('a', 'b')),
      servedAt('/z', staged('b', 'a')),
      "risky: The API has another default for a server's variable (servers/0, servers/0)",
    ],
    ["a webhook's, which the client chooses", hook('/a'), hook('/b')],
    ['a scheme that 2.0 had left open', hosted(), hosted({ schemes: ['https'] })],
    ['a scheme that 2.0 now leaves open', hosted({ schemes: ['https'] }), hosted()],
    [
      'another scheme',
      hosted({ schemes: ['http'] }),
      hosted({ schemes: ['https'] }),
      'risky: The API is no longer at "http://a.test", and is now at "https://a.test" (/host, /host)',
    ],
    [
      'another port',
      hosted({ host: 'a.test:80' }),
      hosted({ host: 'a.other:80' }),
      'risky: The API is no longer at "//a.test:80", and is now at "//a.other:80" (/host, /host)',
    ],
    [
      'another basePath',
      two({}, { basePath: '/a' }),
      two({}, { basePath: '/b' }),
      'risky: The API is no longer at "/a", and is now at "/b" (/basePath, /basePath)',
    ],
  ]);
});
