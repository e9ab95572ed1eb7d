import { openDescription } from '@specdom/description';
import { createMiddleware } from '@specdom/express';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { bikes, onBothVersions } from './support.js';

const gone = { $ref: '#/gone' };
const json = (schema) => ({ content: { 'application/json': { schema } } });
const withGet = (get, rest) => openApi('3.1.0', { paths: { '/a': { get } }, ...rest });

describe('a reference that fails', () => {
  const needed = {
    'a Path Item': openApi('3.1.0', { paths: { '/a': gone } }),
    'an operation': withGet(gone),
    'a parameter': withGet({ parameters: [gone] }),
    'a list of parameters': withGet({ parameters: gone }),
    'a list of requirements': withGet({}, { security: gone }),
    'a body': withGet({ requestBody: gone }),
    'a response': withGet({ responses: { 200: gone } }),
    "a schema's part": withGet(
      { requestBody: json({ $ref: '#/components/schemas/A' }) },
      { components: { schemas: { A: { properties: { a: gone } } } } },
    ),
    "a schema's values": withGet({ requestBody: json({ enum: gone }) }),
    'a security scheme': withGet(
      {},
      { security: [{ key: [] }], components: { securitySchemes: { key: gone } } },
    ),
  };
  for (const [what, description] of Object.entries(needed)) {
    it(`stops the start if it is ${what}`, async () => {
      const { code, message } = await failure(createMiddleware(description).ready);
      expect(code).to.equal('unresolved-reference');
      expect(message).to.match(/Cannot resolve "#\/gone".*, at "\/.*\/\$ref"/);
    });
  }

  it('stops the start if its file was not loaded', async () => {
    const description = withGet({ requestBody: json({ $ref: 'a.json' }) });
    const resolve = { external: false, baseURI: 'api.json' };
    expect((await failure(createMiddleware(description, { resolve }).ready)).message).to.include(
      'is not loaded',
    );
  });

  it('stops nothing if no operation needs it', async () => {
    const get = {
      description: gone,
      'x-samples': [gone],
      callbacks: { done: gone },
      responses: { 200: { links: { next: gone } } },
    };
    const middleware = createMiddleware(
      withGet(get, { webhooks: { new: gone }, components: { schemas: { Unused: gone } } }),
    );
    await middleware.ready;
    expect(middleware.routes).to.deep.equal([{ method: 'GET', path: '/a' }]);
  });
});

onBothVersions('the description', (serve) => {
  const save = inTemporaryFolder();

  const inOrder = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];
  for (const [root, count] of [
    [{ swagger: '2.0' }, 7],
    [{ openapi: '3.0.3' }, 8],
    [{ openapi: '3.2.0' }, 9],
  ]) {
    it(`lists methods in the order of the specification, in ${Object.values(root)}`, async () => {
      const methods = inOrder.slice(0, count);
      const written = Object.fromEntries(methods.toReversed().map((method) => [method, {}]));
      const paths = { '/a': { additionalOperations: { COPY: {} }, ...written } };
      const send = await serve({ ...root, paths }, (middleware) => middleware.validateRequest());
      const expected = [...methods, ...(root.openapi === '3.2.0' ? ['copy'] : [])];
      expect((await send('LOCK /a')).headers.allow).to.equal(expected.join(', ').toUpperCase());
    });
  }

  it('may be open already', async () => {
    const send = await serve(await openDescription(bikes), (middleware) => middleware.mock());
    expect((await send('GET /v1/bikes/1')).body.name).to.equal('Swift');
  });

  it('may have an operation in a file of its own', async () => {
    const parameters = [{ name: 'n', in: 'query', schema: { type: 'integer' } }];
    const file = save({
      'api.json': withGet({ $ref: 'get.json' }, { servers: [{ url: '/v1' }] }),
      'get.json': { parameters, responses: { 200: json({ $ref: 'a.json#seven' }) } },
      'a.json': { $defs: { a: { $anchor: 'seven', const: 7 } } },
    });
    const send = await serve(file, (middleware) => [
      middleware.validateRequest(),
      middleware.mock(),
    ]);
    expect((await send('GET /v1/a?n=x')).status).to.equal(400);
    expect((await send('GET /v1/a?n=1')).body).to.equal(7);
  });

  it('overrides a header without regard to case, in the metadata too', async () => {
    const header = (name, required) => ({ name, in: 'header', required, schema: {} });
    const pathItem = {
      parameters: [header('X-Trace', true)],
      get: { parameters: [header('x-trace', false)] },
    };
    const send = await serve(openApi('3.1.0', { paths: { '/a': pathItem } }), (middleware) => [
      middleware.metadata(),
      middleware.validateRequest(),
      (request, response) => response.json(request.swagger.params),
    ]);
    expect((await send('GET /a')).body).to.deep.equal([header('x-trace', false)]);
  });
});
