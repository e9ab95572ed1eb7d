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
    [
      'a form of the media type that it consumes',
      {
        parameters: [field({ 'x-example': { a: 'x' } })],
        consumes: ['Multipart/mixed', 'text/plain; a=multipart/b'],
      },
      { requestBody: form('Multipart/mixed', { ...string, example: 'x' }) },
      'only the values of "a"',
    ],
    [
      'a field with tabs',
      { parameters: [list('formData', { items: string, collectionFormat: 'tsv' })] },
      {
        requestBody: form(
          URLENCODED,
          { type: 'array', items: string, 'x-collectionFormat': 'tsv' },
          { encoding: { a: { style: 'form', explode: false } } },
        ),
      },
      'no style for "tsv"',
    ],
    [
      'a list that repeats',
      { parameters: [list('query', { collectionFormat: 'multi' })] },
      listed('query', {}, { style: 'form', explode: true }),
    ],
    [
      'a list with pipes',
      { parameters: [list('query', { collectionFormat: 'pipes' })] },
      listed('query', {}, { style: 'pipeDelimited', explode: false }),
    ],
    ['a parameter that is no object', { parameters: ['a'] }, { parameters: ['a'] }],
    ['responses that are no object', { responses: 'none' }, { responses: 'none' }],
    [
      'an answer without a body',
      { produces: ['text/csv'], responses: { ...responses, 'x-note': { schema: string } } },
      { responses: { ...responses, 'x-note': { schema: string } } },
    ],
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
    expect(keysOf({ parameters, post: { summary: '', tags: [] } })).to.eql([
      'summary',
      'tags',
      'requestBody',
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
    [
      { parameters: { a: { name: 'a', in: 'formData', ...string } } },
      {},
      'No operation has this parameter',
    ],
    [
      { definitions: { 'a b': {}, 'a/b': {} }, security: [{ 'a b': [] }] },
      { components: { schemas: { a_b: {}, 'a_b-2': {} } }, security: [{ 'a b': [] }] },
      'becomes "a_b"',
      'becomes "a_b-2"',
    ],
    [
      { securityDefinitions: { a: { ...oauth, scopes: { read: null } } } },
      flow({ scopes: { read: null } }),
    ],
    [{ definitions: 'none' }, { components: { schemas: 'none' } }],
    [
      { definitions: { $ref: 'all.yaml' } },
      { components: { schemas: { $ref: 'all.yaml' } } },
      '"all.yaml" is not upgraded: bundle the description first',
    ],
    [
      { consumes: ['text/csv'], 'x-types': { $ref: '#/consumes' } },
      { 'x-types': { $ref: '#/consumes' } },
      'The target of "#/consumes" has no place in the new version',
    ],
    [
      { securityDefinitions: { a: { type: 'apiKey', name: 'key', in: 'query' } } },
      { components: { securitySchemes: { a: { type: 'apiKey', name: 'key', in: 'query' } } } },
    ],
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
    [{ type: ['null', 'integer'] }, { type: 'integer', nullable: true }],
    [{ type: ['integer', 'string'] }, { anyOf: [{ type: 'integer' }, string] }],
    [
      { type: 'array', items: string },
      { type: 'array', items: string },
    ],
    [{ discriminator: { propertyName: 'a' } }, { discriminator: { propertyName: 'a' } }],
    [
      { items: { $ref: '#/definitions/A', type: 'file', 'x-nullable': true } },
      { items: { $ref: '#/components/schemas/A', type: 'file', nullable: true } },
    ],
    [
      { type: ['string', 'array', 'null'] },
      {
        anyOf: [
          { ...string, nullable: true },
          { type: 'array', items: {} },
        ],
      },
    ],
    [
      { type: ['integer', 'string'], anyOf: [{ minimum: 1 }] },
      { allOf: [{ anyOf: [{ type: 'integer' }, string] }], anyOf: [{ minimum: 1 }] },
    ],
    [
      { type: ['integer', 'string'], anyOf: [{ minimum: 1 }], allOf: [{ maximum: 2 }] },
      {
        anyOf: [{ minimum: 1 }],
        allOf: [{ maximum: 2 }, { anyOf: [{ type: 'integer' }, string] }],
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
    [
      { minimum: 1, exclusiveMinimum: 2 },
      { minimum: 1, exclusiveMinimum: 2 },
    ],
    [{ maximum: 1, exclusiveMaximum: true }, { exclusiveMaximum: 1 }],
    [
      { ...string, format: 'date', nullable: false },
      { ...string, format: 'date' },
    ],
    [{ ...string, format: 'binary' }, { contentMediaType: 'application/octet-stream' }],
    [{ type: ['string'], nullable: true }, { type: ['string', 'null'] }],
    [{ type: ['null', 'string'], nullable: true }, { type: ['null', 'string'] }],
    [
      { ...string, enum: ['a'], nullable: true },
      { type: ['string', 'null'], enum: ['a', null] },
      'null is added to its "enum"',
    ],
    [{ example: 1, examples: [2] }, { examples: [1, 2] }],
    [{ anyOf: [{}], nullable: true }, orNull({})],
    [{ oneOf: [B], nullable: true }, { oneOf: [B, { type: 'null' }] }],
    [{ oneOf: [{ ...B, nullable: true }], nullable: true }, orNull({ oneOf: [orNull(B)] })],
    [
      { oneOf: [{ ...string, nullable: true }], nullable: true },
      orNull({ oneOf: [{ type: ['string', 'null'] }] }),
    ],
    [{ oneOf: [true], nullable: true }, orNull({ oneOf: [true] })],
    [{ anyOf: [B], not: B, nullable: true }, orNull({ anyOf: [B], not: B })],
    [{ anyOf: B, nullable: true }, orNull({ anyOf: B })],
    [{ allOf: [B], minLength: 1, nullable: true }, orNull({ allOf: [B], minLength: 1 })],
    [
      { allOf: [B], title: 'A', nullable: true },
      { ...orNull(B), title: 'A' },
    ],
    [
      { anyOf: [B], discriminator: { propertyName: 'a' }, nullable: true },
      orNull({ anyOf: [B], discriminator: { propertyName: 'a' } }),
    ],
    [
      { discriminator: { propertyName: 'a', mapping: {}, 'my-mapping': 1 } },
      { discriminator: { propertyName: 'a', mapping: {}, 'x-my-mapping': 1 } },
      'has no field "my-mapping"',
    ],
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

  it("has a server's variable without values, or without a default, left alone", () => {
    const variables = { a: { default: 'a' }, b: { enum: ['b'] } };
    check(
      openApi('3.0.3', { servers: [{ url: '/', variables }] }),
      '3.1',
      '/servers/0/variables',
      variables,
    );
  });

  it('adds no second null to a oneOf whose option refers to a nullable schema', () => {
    const schemas = { A: { oneOf: [B], nullable: true }, B: { ...string, nullable: true } };
    check(
      openApi('3.0.3', { components: { schemas } }),
      '3.1',
      '/components/schemas/A',
      orNull({ oneOf: [B] }),
    );
  });

  it('has a binary body named after its media type, unless that is a range', () => {
    const contentOf = (png, any) => ({ 'image/png': { schema: png }, 'image/*': { schema: any } });
    const binary = { ...string, format: 'binary' };
    check(
      openApi('3.0.3', {
        components: { requestBodies: { A: { content: contentOf(binary, binary) } } },
      }),
      '3.1',
      '/components/requestBodies/A/content',
      contentOf(
        { contentMediaType: 'image/png' },
        { contentMediaType: 'application/octet-stream' },
      ),
    );
  });

  for (const [from, to] of [
    ['3.0.3', '3.1'],
    ['3.1.0', '3.2'],
  ])
    it(`keeps the flags of a query only there, on the way to ${to}`, () => {
      const flags = { allowEmptyValue: true, allowReserved: true };
      const components = (others) => ({
        parameters: {
          a: { name: 'a', in: 'query', ...flags },
          b: { name: 'b', in: 'cookie', ...others },
        },
        headers: { c: { ...others } },
      });
      check(openApi(from, { components: components(flags) }), to, '/components', components({}));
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

describe('OpenAPI 3.1', () => {
  for (const [xml, expected] of [
    [{ attribute: true, wrapped: true }, { nodeType: 'attribute' }],
    [{ attribute: false, wrapped: true }, { nodeType: 'element' }],
    [
      { attribute: false, wrapped: false },
      { attribute: false, wrapped: false },
    ],
  ])
    it(`has its XML ${JSON.stringify(xml)} upgraded`, () =>
      check(
        openApi('3.1.0', { components: { schemas: { A: { xml } } } }),
        '3.2',
        '/components/schemas/A/xml',
        expected,
      ));

  for (const [path, ...warned] of [
    ['/{a}/{b}/{c?}'],
    ['/{a}/{a}', 'may no longer appear twice'],
    ['/a#b', 'may no longer have "?" or "#"'],
  ])
    it(`has its path ${path} kept`, () =>
      check(
        openApi('3.1.0', { paths: { [path]: {} } }),
        '3.2',
        '',
        openApi('3.2.0', { paths: { [path]: {} } }),
        warned,
      ));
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

  it('keeps the version and the info that there are, and puts a new info after the version', () => {
    const document = { ...openApi('3.2.0'), info: { title: 'Bikes', version: '2' } };
    expect(sanitized(document)).to.eql(document);
    expect(
      Object.entries(sanitized({ paths: {}, openapi: '3.0.3', tags: [] })).map(([key]) => key),
    ).to.eql(['paths', 'openapi', 'info', 'tags']);
    expect(sanitized({ openapi: '3.0.3', paths: {} })).to.eql({
      openapi: '3.0.3',
      info,
      paths: {},
    });
  });

  for (const [tags, expected] of [
    [undefined, [{ name: 'a' }, { name: 'b' }]],
    [null, [{ name: 'a' }, { name: 'b' }]],
    [[{ name: 'b', description: 'B' }], [{ name: 'b', description: 'B' }, { name: 'a' }]],
    ['none', 'none'],
  ])
    it(`declares the tags of operations, where the root has ${JSON.stringify(tags)}`, () => {
      const paths = { '/a': { get: { tags: ['a', 1, 'b'] }, put: { tags: ['a'] } } };
      expect(sanitized({ paths, ...(tags !== undefined && { tags }) }).tags).to.eql(expected);
    });

  it('leaves an unknown type of security, and a map of scopes, alone', () => {
    const components = {
      securitySchemes: { a: { type: 'Magic', flows: { implicit: { scopes: { ride: 'Rides' } } } } },
    };
    expect(sanitized({ components }).components).to.eql(components);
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

  it('gives an operation its own servers, and none without a host', () => {
    const paths = { '/a': { get: { schemes: ['wss'] } } };
    const document = (more) => openApi('2.0', { basePath: '/v1', paths, ...more });
    check(document({ host: 'example.com' }), '3.0', '/paths/~1a/get', {
      servers: [{ url: 'wss://example.com/v1' }],
    });
    check(document(), '3.0', '/paths/~1a/get', {});
  });

  it('puts what it gathers where the first part stood, or else at the end', () => {
    const parameters = {
      a: { type: 'string', name: 'a', in: 'query', format: 'date' },
      b: { name: 'b', in: 'query' },
    };
    const { components } = toValue(upgrade(openApi('2.0', { parameters })).api);
    expect(Object.values(components.parameters).map(Object.keys)).to.eql([
      ['schema', 'name', 'in'],
      ['name', 'in', 'schema'],
    ]);
  });

  it('warns once of each file that a schema or a mapping needs, and of no other', () => {
    const A = {
      discriminator: { propertyName: 'a', mapping: { a: 'mapped.yaml' } },
      allOf: [
        { $ref: 'base.yaml#/A' },
        { $ref: 'base.yaml#/B' },
        { $ref: '#/gone' },
        { $ref: '#gone' },
      ],
    };
    const document = openApi('3.0.3', {
      components: { schemas: { A }, links: { next: { operationRef: 'linked.yaml#/a' } } },
      'x-notes': { $ref: 'notes.yaml' },
    });
    check(document, '3.2', '/openapi', '3.2.0', [
      '"mapped.yaml" is not upgraded',
      '"base.yaml" is not upgraded',
    ]);
  });

  it('leaves a document that has its version already, and Arazzo, as they are', () => {
    for (const document of [
      openApi('3.1.1', { paths: { '/a': { $ref: 'a.yaml' } } }),
      openApi('3.2.0'),
      { arazzo: '1.0.0', workflows: [{ steps: [{ dependsOn: [] }] }] },
    ])
      check(document, undefined, '', document);
  });

  it('asks for a text to be parsed first', () =>
    expect(() => upgrade('swagger: "2.0"')).to.throw('parse text first'));

  it('refuses another specification, and a version that it cannot write', () => {
    expect(() => upgrade({ asyncapi: '3.0.0' })).to.throw('Only OpenAPI documents');
    for (const to of ['2', '4.0'])
      expect(() => upgrade(openApi('2.0'), { to })).to.throw('must be "3.0", "3.1" or "3.2"');
  });
});
