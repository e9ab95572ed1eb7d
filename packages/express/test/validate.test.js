import { createMiddleware } from '@specdom/express';
import { expect } from 'chai';
import { failure, openApi } from '../../../config/test-support.js';
import { bikes, onBothVersions } from './support.js';

const echo = ({ query, pathParams, body, files, swagger }, response) =>
  response.json({
    query,
    pathParams,
    body,
    files: Object.keys(files ?? {}),
    operationId: swagger?.operation?.operationId,
  });
const guarded = (middleware) => [
  middleware.metadata(),
  middleware.parseRequest(),
  middleware.validateRequest(),
  echo,
];

function formOf(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return form;
}

onBothVersions('validateRequest', (serve) => {
  let send;
  beforeEach(async () => (send = await serve(bikes, guarded)));

  it('gives values their types and defaults', async () => {
    expect((await send('GET /v1/bikes?size=S')).body.query).to.deep.equal({
      limit: 10,
      size: ['S'],
    });
    expect((await send('GET /v1/bikes/7')).body).to.deep.include({
      pathParams: { id: 7 },
      operationId: 'getBike',
    });
    expect((await send('POST /v1/bikes', { json: { name: 'A' } })).body.body).to.deep.equal({
      name: 'A',
      size: 'M',
    });
  });

  for (const [line, init, status, field, headers = {}] of [
    ['GET /v1/bikes?limit=51', {}, 400, 'limit'],
    ['GET /v1/bikes?limit=1&limit=2', {}, 400, 'limit'],
    ['GET /V1/Bikes/?limit=x', {}, 400, 'limit'],
    ['GET /v1/bikes/%E0', {}, 400, 'id'],
    ['POST /v1/bikes', {}, 400, ''],
    ['POST /v1/bikes', { json: {} }, 400, '/name'],
    ['POST /v1/bikes', { json: { id: 1, name: 'A' } }, 400, '/id'],
    ['POST /v1/photos', { form: formOf({ stars: '1' }) }, 400, '/photo'],
    [
      'GET /v1/bikes/mine',
      {},
      401,
      'Authorization',
      { 'www-authenticate': 'Basic realm="127.0.0.1", ApiKey realm="127.0.0.1"' },
    ],
    ['GET /v1/trikes', {}, 404, '/v1/trikes'],
    ['DELETE /v1/bikes', {}, 405, 'DELETE', { allow: 'GET, HEAD, POST' }],
    ['GET /v1/bikes', { headers: { accept: 'text/html' } }, 406, 'Accept'],
    ['GET /v1/bikes', { json: {} }, 413, ''],
    [
      'POST /v1/bikes',
      { body: 'a', headers: { 'content-type': 'text/plain' } },
      415,
      'Content-Type',
      { accept: 'application/json' },
    ],
  ]) {
    it(`answers ${status} to ${line}, for "${field}"`, async () => {
      const response = await send(line, init);
      expect(response.body).to.include({ status, field });
      expect(response.headers).to.include({
        'content-type': 'application/problem+json; charset=utf-8',
        ...headers,
      });
      expect(response.status).to.equal(status);
    });
  }

  it('takes any one of the listed credentials', async () => {
    for (const headers of [{ authorization: 'Basic YTpi' }, { 'x-key': 'a' }])
      expect((await send('GET /v1/bikes/mine', { headers })).status).to.equal(200);
  });

  it('leaves other base paths alone', async () =>
    expect((await send('GET /health')).status).to.equal(200));

  it('drops a value that only the query parser of Express would see', async () => {
    expect((await send('GET /v1/bikes?size[a]=1')).body.query).not.to.have.property('size');
  });

  it('reads uploads', async () => {
    const { body } = await send('POST /v1/photos', {
      form: formOf({ photo: new Blob(['a']), stars: '4' }),
    });
    expect(body).to.deep.include({ body: { stars: 4 }, files: ['photo'] });
  });

  it('goes on after malformed, oversized and deep bodies', async () => {
    const statuses = [];
    for (const body of [
      '{"name":',
      JSON.stringify({ name: 'a'.repeat(1_100_000) }),
      '['.repeat(50_000) + ']'.repeat(50_000),
    ])
      statuses.push((await send('POST /v1/bikes', { body })).status);
    statuses.push(
      (
        await send('POST /v1/photos', {
          body: '--b\r\ncut',
          headers: { 'content-type': 'multipart/form-data; boundary=b' },
        })
      ).status,
    );
    statuses.push(
      (await send('POST /v1/bikes', { body: '{}', headers: { 'content-encoding': 'gzip' } }))
        .status,
    );
    expect([...statuses, (await send('GET /v1/bikes')).status]).to.deep.equal([
      400, 413, 400, 400, 400, 200,
    ]);
  });

  it('keeps __proto__ as data', async () => {
    expect(
      (await send('POST /v1/bikes', { body: '{"__proto__":{"name":"A"}}' })).body.field,
    ).to.equal('/name');
    const { body } = await send('POST /v1/bikes', {
      body: '{"name":"A","__proto__":{"polluted":1}}',
    });
    expect([Object.keys(body.body), {}.polluted]).to.deep.equal([
      ['name', '__proto__', 'size'],
      undefined,
    ]);
  });

  it('reads OpenAPI 2', async () => {
    const parameters = [
      {
        name: 'ids',
        in: 'formData',
        required: true,
        type: 'array',
        items: { type: 'integer' },
        collectionFormat: 'pipes',
      },
    ];
    const post = await serve(
      openApi('2.0', {
        basePath: '/api',
        paths: { '/a': { post: { parameters, responses: {} } } },
      }),
      guarded,
    );
    expect(
      (await post('POST /api/a', { form: new URLSearchParams({ ids: '1|2' }) })).body.body,
    ).to.deep.equal({ ids: [1, 2] });
    expect((await post('POST /api/a')).body).to.include({ status: 400, field: 'ids' });
  });

  it("reads OpenAPI 3.2's further methods", async () => {
    const ask = await serve(
      openApi('3.2.0', {
        paths: { '/a': { additionalOperations: { COPY: { operationId: 'copy' } } } },
      }),
      guarded,
    );
    expect([
      (await ask('COPY /a')).body.operationId,
      (await ask('GET /a')).headers.allow,
    ]).to.deep.equal(['copy', 'COPY']);
  });

  it("hands refusals to the app's handler on request", async () => {
    const handle = (error, _request, response, _next) => response.status(418).json(error.status);
    const ask = await serve(bikes, (middleware) => [middleware.validateRequest(), handle], {
      passErrors: true,
    });
    expect(await ask('GET /v1/trikes')).to.include({ status: 418, body: 404 });
  });

  it('lets nothing through if the description is broken', async () => {
    expect((await (await serve('openapi: [\n', guarded))('GET /a')).status).to.equal(500);
  });
});

describe('createMiddleware', () => {
  it('calls back with the description', async () => {
    const [error, , api] = await new Promise((resolve) =>
      createMiddleware(bikes, (a, b, c) => resolve([a, b, c])),
    );
    expect([error, api.info.title]).to.deep.equal([null, 'Bikes']);
  });

  it('refuses what is no OpenAPI', async () => {
    expect(await failure(createMiddleware({ asyncapi: '3.0.0' }).ready)).to.include({
      code: 'unknown-version',
    });
  });
});
