import { once } from 'node:events';
import http from 'node:http';
import { createMiddleware } from '@specdom/express';
import express5 from 'express';
import express4 from 'express4';

/** Runs a suite on Express 4 and 5. It gets a function that starts a server, and gives one to send requests to it. */
export function onBothVersions(title, suite) {
  for (const [version, express] of Object.entries({ 4: express4, 5: express5 })) {
    describe(`${title}, on Express ${version}`, () => {
      const servers = [];
      afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));
      suite(async (description, handlersOf, options) => {
        const app = express().set('env', 'test');
        const server = app
          .use(handlersOf(createMiddleware(description, options), app))
          .listen(0, '127.0.0.1');
        servers.push(server);
        await once(server, 'listening');
        return (line, init) => request(server.address().port, line, init);
      });
    });
  }
}

/** Not `fetch`, which would tidy the path. */
async function request(port, line, { json, form, headers = {}, body = JSON.stringify(json) } = {}) {
  const [method, path] = line.split(' ');
  const encoded = form && new Response(form);
  const content = encoded ? Buffer.from(await encoded.arrayBuffer()) : body;
  const described =
    content === undefined
      ? {}
      : {
          'content-type': encoded?.headers.get('content-type') ?? 'application/json',
          'content-length': Buffer.byteLength(content),
        };
  const sent = http.request({
    host: '127.0.0.1',
    port,
    method,
    path,
    agent: false,
    headers: { ...described, ...headers },
  });
  const [response] = await once(sent.end(content), 'response');
  sent.on('error', () => {});
  const bytes = Buffer.concat(await response.toArray());
  const text = bytes.toString();
  const isJson = text !== '' && /[/+]json(?:;|$)/.test(response.headers['content-type']);
  return {
    status: response.statusCode,
    headers: response.headers,
    body: isJson ? JSON.parse(text) : text,
    bytes,
  };
}

const json = (schema) => ({ content: { 'application/json': { schema } } });
const bike = { $ref: '#/components/schemas/Bike' };
const gives = (schema, status = 200) => ({
  responses: { [status]: { description: '', ...(schema && json(schema)) } },
});
const takesBike = { requestBody: { required: true, ...json(bike) } };

export const bikes = {
  openapi: '3.1.0',
  info: { title: 'Bikes', version: '1' },
  servers: [{ url: 'https://example.com/v1' }],
  paths: {
    '/bikes': {
      get: {
        parameters: [
          { name: 'limit', in: 'query', schema: { type: 'integer', maximum: 50, default: 10 } },
          { name: 'size', in: 'query', schema: { type: 'array', items: { type: 'string' } } },
        ],
        ...gives({ type: 'array', items: bike }),
      },
      post: { ...takesBike, ...gives(bike, 201) },
    },
    '/bikes/mine': { get: { security: [{ basic: [] }, { key: [] }], ...gives(bike) } },
    '/bikes/{id}': {
      parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }],
      get: { operationId: 'getBike', ...gives(bike) },
      put: { ...takesBike, ...gives(bike) },
      patch: { requestBody: json({ type: 'object' }), ...gives(bike) },
      delete: gives(undefined, 204),
    },
    '/photos': {
      post: {
        requestBody: {
          content: {
            'multipart/form-data': {
              schema: {
                required: ['photo'],
                properties: { photo: { type: 'string' }, stars: { type: 'integer' } },
              },
            },
          },
        },
        ...gives(),
      },
    },
  },
  components: {
    securitySchemes: {
      basic: { type: 'http', scheme: 'basic' },
      key: { type: 'apiKey', in: 'header', name: 'X-Key' },
    },
    schemas: {
      Bike: {
        type: 'object',
        required: ['id', 'name'],
        properties: {
          id: { type: 'integer', readOnly: true },
          name: { type: 'string', examples: ['Swift'] },
          size: { enum: ['S', 'M'], default: 'M' },
        },
      },
    },
  },
};
