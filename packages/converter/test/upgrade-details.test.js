// One small input for each decision of the upgrade and of `sanitize`, with all of its warnings.
import { sanitize, upgrade } from '@specdom/converter';
import { evaluateJsonPointer, toValue } from '@specdom/core';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';

const string = { type: 'string' };
const responses = { 200: { description: 'OK' } };

/** The upgrade has this value at a pointer, and one warning with each of these texts. */
function check(document, to, pointer, expected, warned = []) {
  const { api, warnings } = upgrade(document, { to });
  expect(toValue(evaluateJsonPointer(api, pointer))).to.eql(expected);
  const messages = toValue(warnings);
  expect(messages).to.have.length(warned.length);
  warned.forEach((text, at) => expect(messages[at]).to.include(text));
}

describe('an operation of OpenAPI 2.0', () => {
  const list = (location, more) => ({ name: 'a', in: location, type: 'array', ...more });
  const listed = (location, items, more) => ({
    parameters: [{ name: 'a', in: location, schema: { type: 'array', items }, ...more }],
  });
  const field = (more) => ({ name: 'a', in: 'formData', ...string, ...more });
  const form = (type, a, more) => ({
    content: { [type]: { schema: { type: 'object', properties: { a } }, ...more } },
  });
  const body = { name: 'body', in: 'body', schema: string };
  const header = (name, location = 'header') => [
    { parameters: [{ name, in: location, ...string }] },
    { parameters: [{ name, in: location, schema: string }] },
  ];
  const URLENCODED = 'application/x-www-form-urlencoded';

  for (const [title, given, expected, ...warned] of [
    ['a list without items', { parameters: [list('header')] }, listed('header', {})],
    [
      'a list with spaces',
      { parameters: [list('query', { collectionFormat: 'ssv' })] },
      listed('query', {}, { style: 'spaceDelimited', explode: false }),
    ],
    [
      'a list with pipes in a header',
      { parameters: [list('header', { collectionFormat: 'pipes' })] },
      listed('header', {}, { 'x-collectionFormat': 'pipes' }),
      'no style for "pipes"',
    ],
    [
      'a list of lists',
      {
        parameters: [
          list('header', {
            items: {
              type: 'array',
              collectionFormat: 'pipes',
              items: { ...string, collectionFormat: 'csv' },
            },
          }),
        ],
      },
      listed('header', { type: 'array', 'x-collectionFormat': 'pipes', items: string }),
      'an array inside an array',
    ],
    [
      'a format for what is no list',
      { parameters: [list('query', { ...string, collectionFormat: 'tsv', 'x-nullable': true })] },
      { parameters: [{ name: 'a', in: 'query', schema: { ...string, nullable: true } }] },
    ],
    ['the header Accept', ...header('Accept'), 'ignores a header parameter named Accept'],
    ['the header X-Accept', ...header('X-Accept')],
    ['the header Accept-Language', ...header('Accept-Language')],
    ['a query parameter named accept', ...header('accept', 'query')],
    [
      'an optional field',
      { parameters: [field({ required: false, 'x-nullable': true })], consumes: ['text/plain'] },
      { requestBody: form(URLENCODED, { ...string, nullable: true }) },
    ],
    [
      'a field that may be empty',
      { parameters: [field({ allowEmptyValue: true })] },
      { requestBody: form(URLENCODED, string) },
      'has no "allowEmptyValue"',
    ],
    [
      'a field that repeats',
      { parameters: [list('formData', { items: string, collectionFormat: 'multi' })] },
      { requestBody: form(URLENCODED, { type: 'array', items: string }) },
    ],
    [
      'a body beside a form',
      { parameters: [field(), body] },
      { requestBody: { content: { 'application/json': { schema: string } } } },
      'the form is left out',
    ],
    [
      'a file as the answer',
      { responses: { 200: { description: 'OK', schema: { type: 'file' } } } },
      {
        responses: {
          200: {
            description: 'OK',
            content: { 'application/octet-stream': { schema: { ...string, format: 'binary' } } },
          },
        },
      },
    ],
    ['schemes without a host', { schemes: ['wss'] }, {}],
  ])
    it(`is upgraded with ${title}`, () => {
      const document = openApi('2.0', { paths: { '/a': { post: { responses, ...given } } } });
      check(document, '3.0', '/paths/~1a/post', { responses, ...expected }, warned);
    });

  it('gets its request body after its parameters, or else before its responses', () => {
    const keysOf = (pathItem) =>
      Object.keys(
        toValue(upgrade(openApi('2.0', { paths: { '/a': pathItem } }), { to: '3.0' }).api).paths[
          '/a'
        ].post,
      );
    const parameters = [body, { name: 'a', in: 'query', ...string }];
    expect(keysOf({ post: { parameters, summary: '', responses } })).to.eql([
      'parameters',
      'requestBody',
      'summary',
      'responses',
    ]);
    expect(keysOf({ parameters, post: { summary: '', responses } })).to.eql([
      'summary',
      'requestBody',
      'responses',
    ]);
  });
});

describe('the root of OpenAPI 2.0', () => {
  const oauth = { type: 'oauth2', flow: 'password', tokenUrl: '/t' };
  const flow = (more) => ({
    components: {
      securitySchemes: { a: { type: 'oauth2', flows: { password: { tokenUrl: '/t', ...more } } } },
    },
  });
  for (const [given, expected, ...warned] of [
    [{ basePath: '/' }, {}],
    [{ host: 'example.com', basePath: '/v1/' }, { servers: [{ url: '//example.com/v1' }] }],
    [{ basePath: '/v1', schemes: ['https'] }, { servers: [{ url: '/v1' }] }, 'Without a "host"'],
    [{ securityDefinitions: { a: oauth } }, flow({ scopes: {} })],
    [
      { securityDefinitions: { a: { ...oauth, scopes: { 'x-read': '', 'x-note': 1 } } } },
      flow({ scopes: { 'x-read': '' }, 'x-note': 1 }),
    ],
    [
      { definitions: { '«Café»': string, Cafe: {}, '?': {} } },
      { components: { schemas: { 'Cafe-2': string, Cafe: {}, component: {} } } },
      'becomes "Cafe-2"',
      'becomes "component"',
    ],
    [
      { securityDefinitions: { 'a b': { type: 'basic' } }, security: [{ 'a b': [] }] },
      {
        components: { securitySchemes: { a_b: { type: 'http', scheme: 'basic' } } },
        security: [{ a_b: [] }],
      },
      'becomes "a_b"',
    ],
  ])
    it(`is upgraded with ${JSON.stringify(given)}`, () =>
      check(openApi('2.0', given), '3.0', '', openApi('3.0.3', expected), warned));
});

describe('a schema of OpenAPI 2.0', () => {
  for (const [A, expected, ...warned] of [
    [{ type: 'null' }, { ...string, nullable: true, enum: [null] }],
    [{ type: ['integer'] }, { type: 'integer' }],
    [
      { type: ['string', 'array', 'null'] },
      {
        anyOf: [
          { ...string, nullable: true },
          { type: 'array', items: {} },
        ],
      },
    ],
    [{ type: 'array' }, { type: 'array', items: {} }],
    [
      { type: 'array', items: [string] },
      { type: 'array', items: { anyOf: [string] } },
      'no tuples',
    ],
  ])
    it(`is upgraded from ${JSON.stringify(A)}`, () =>
      check(
        openApi('2.0', { definitions: { A } }),
        '3.0',
        '/components/schemas/A',
        expected,
        warned,
      ));
});

describe('OpenAPI 3.0', () => {
  const B = { $ref: '#/components/schemas/B' };
  const orNull = (schema) => ({ anyOf: [schema, { type: 'null' }] });
  for (const [A, expected, ...warned] of [
    [{ minimum: 1, exclusiveMinimum: false }, { minimum: 1 }],
    [
      { type: 'integer', format: 'byte' },
      { type: 'integer', format: 'byte' },
    ],
    [
      { ...string, format: 'base64' },
      { ...string, contentEncoding: 'base64' },
    ],
    [{ enum: [null], nullable: true }, { enum: [null] }],
    [{ ...string, anyOf: [B], nullable: true }, orNull({ ...string, anyOf: [B] })],
    [{ enum: ['a'], anyOf: [B], nullable: true }, orNull({ enum: ['a'], anyOf: [B] })],
    [{ oneOf: [B, {}], nullable: true }, orNull({ oneOf: [B, {}] })],
    [{ allOf: [B, B], nullable: true }, orNull({ allOf: [B, B] })],
    [
      { ...B, title: 'A', subtitle: 1, titles: 2 },
      { ...B, title: 'A' },
      '"subtitle" had no effect',
      '"titles" had no effect',
    ],
    [
      { discriminator: { propertyName: 'a', 'x-b': 1, mappings: 2 } },
      { discriminator: { propertyName: 'a', 'x-b': 1, 'x-mappings': 2 } },
      'has no field "mappings"',
    ],
  ])
    it(`has its schema ${JSON.stringify(A)} upgraded`, () => {
      const document = openApi('3.0.3', { components: { schemas: { A, B: string } } });
      check(document, '3.1', '/components/schemas/A', expected, warned);
    });

  for (const [values, expected, ...warned] of [
    [['a'], { enum: ['a'] }],
    [['b'], { enum: ['b', 'a'] }, 'must now be in "enum"'],
    [[], {}, 'may no longer be empty'],
  ])
    it(`has a server's variable with the values ${JSON.stringify(values)} upgraded`, () => {
      const servers = [{ url: '/{v}', variables: { v: { default: 'a', enum: values } } }];
      check(
        openApi('3.0.3', { servers }),
        '3.1',
        '/servers/0/variables/v',
        { default: 'a', ...expected },
        warned,
      );
    });
});

describe('sanitize', () => {
  const sanitized = (document) => toValue(sanitize(document).api);
  const info = { title: 'API', version: '1.0' };

  it('adds paths unless the version lets another field stand for them', () => {
    expect(sanitized({ openapi: '3.0.3', info: null, components: {} })).to.eql({
      openapi: '3.0.3',
      info,
      components: {},
      paths: {},
    });
    expect(Object.keys(sanitized({ webhooks: {} }))).to.eql(['openapi', 'info', 'webhooks']);
  });

  it('refuses what is no object', () => expect(() => sanitize([])).to.throw('Only an object'));
});

describe('upgrade', () => {
  it('makes a form multipart if one of its fields is a file', () => {
    const parameters = ['string', 'file'].map((type) => ({ name: type, in: 'formData', type }));
    const { api } = upgrade(
      openApi('2.0', { paths: { '/a': { post: { parameters, responses } } } }),
    );
    expect(toValue(api).paths['/a'].post.requestBody.content).to.have.keys('multipart/form-data');
  });

  it("gives an operation servers only for schemes other than the root's", () => {
    const paths = { '/a': { get: { responses }, put: { responses, schemes: ['https'] } } };
    const document = openApi('2.0', { host: 'example.com', schemes: ['https'], paths });
    check(document, '3.0', '/paths/~1a', { get: { responses }, put: { responses } });
  });

  it('refuses another specification, and a version that it cannot write', () => {
    expect(() => upgrade({ asyncapi: '3.0.0' })).to.throw('Only OpenAPI documents');
    for (const to of ['2', '4.0'])
      expect(() => upgrade(openApi('2.0'), { to })).to.throw('must be "3.0", "3.1" or "3.2"');
  });
});
