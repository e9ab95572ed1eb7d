import { openDescriptionSync } from '@specdom/description';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { ref } from './support.js';

const operationsOf = (version, fields) =>
  openDescriptionSync(openApi(version, fields)).operations();
const header = (name, required) => ({ name, in: 'header', required });

describe('operations', () => {
  it('include webhooks, callbacks and additional methods', () => {
    const callbacks = { done: { '{$url}': ref('#/components/pathItems/Done') } };
    const operations = operationsOf('3.2.0', {
      paths: {
        '/a': { post: { callbacks }, query: {}, additionalOperations: { Copy: {} } },
        'x-no': { get: {} },
      },
      webhooks: { sold: { put: {} } },
      components: { pathItems: { Done: { post: { callbacks } } } },
    });
    expect(operations.map(({ kind, method, path }) => `${kind} ${method} ${path}`)).to.deep.equal([
      ...[
        'path POST /a',
        'callback POST {$url}',
        'path QUERY /a',
        'path Copy /a',
        'webhook PUT sold',
      ],
    ]);
    expect(operations[1].parent).to.equal(operations[0]);
  });

  it("take their Path Item's parameters, and compare headers without case", () => {
    const [{ parameters }] = operationsOf('3.1.0', {
      paths: {
        '/a': {
          parameters: [ref('#/components/parameters/Trace'), { name: 'Page', in: 'query' }],
          get: { parameters: [header('x-trace', false), { name: 'page', in: 'query' }] },
        },
      },
      components: { parameters: { Trace: header('X-Trace', true) } },
    });
    expect(parameters.map(({ name, required }) => [name, required])).to.deep.equal([
      ['Page', false],
      ['x-trace', false],
      ['page', false],
    ]);
  });

  it('take the security and servers that they do not override', () => {
    const operations = operationsOf('3.0.3', {
      security: [{ key: ['read'] }, {}],
      servers: [{ url: '/root' }],
      paths: {
        '/a': { get: {}, put: { security: [], servers: [] } },
        '/b': { servers: [{ url: '/item' }], get: {}, put: { servers: [{ url: '/own' }] } },
      },
      components: { securitySchemes: { key: { type: 'apiKey' } } },
    });
    expect(operations.map(({ servers }) => servers[0].url)).to.eql([
      '/root',
      '/root',
      '/item',
      '/own',
    ]);
    expect(operations.map(({ security }) => security.length)).to.deep.equal([2, 0, 2, 2]);
    const [[key], anonymous] = operations[0].security;
    expect([key.name, key.scopes, key.element.element, anonymous]).to.eql([
      'key',
      ['read'],
      'securityScheme',
      [],
    ]);
  });

  it('have one form in OpenAPI 2.0 and 3.0', () => {
    const schema = { type: 'object' };
    const content = { 'text/xml': { schema } };
    const summary = ({ parameters, body, responses, servers }) => ({
      parameters: parameters.map((one) => [one.name, one.in, one.schema.at('type').text]),
      body: [
        body.required,
        body.contents.map((one) => [one.mediaType, one.schema.at('type').text]),
      ],
      responses: responses.map(({ status, contents, headers }) => [
        status,
        contents.map(({ mediaType }) => mediaType),
        headers.map((one) => [one.name, one.schema.at('type').text]),
      ]),
      servers: servers.map(({ url }) => url),
    });
    const [old] = operationsOf('2.0', {
      ...{
        host: 'example.com',
        basePath: '/v1',
        schemes: ['https'],
        consumes: ['text/xml'],
        produces: ['text/csv'],
      },
      paths: {
        '/a': {
          parameters: [{ name: 'bike', in: 'body', required: true, schema }],
          put: {
            produces: ['text/xml'],
            parameters: [{ name: 'page', in: 'query', type: 'integer' }],
            responses: { 200: { schema, headers: { Left: { type: 'number' } } }, 204: {} },
          },
        },
      },
    });
    const [recent] = operationsOf('3.0.3', {
      servers: [{ url: 'https://example.com/v1' }],
      paths: {
        '/a': {
          put: {
            parameters: [{ name: 'page', in: 'query', schema: { type: 'integer' } }],
            requestBody: { required: true, content },
            responses: {
              200: { content, headers: { Left: { schema: { type: 'number' } } } },
              204: {},
            },
          },
        },
      },
    });
    expect(summary(old)).to.deep.equal(summary(recent));
    expect(summary(old).body).to.deep.equal([true, [['text/xml', 'object']]]);
  });
});
