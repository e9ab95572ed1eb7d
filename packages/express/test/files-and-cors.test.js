import { createMiddleware } from '@specdom/express';
import { expect } from 'chai';
import { inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { bikes, onBothVersions } from './support.js';

onBothVersions('files', (serve) => {
  const save = inTemporaryFolder();

  it("serves the bundle and the description's files, and no others", async () => {
    const entry = save({
      'api.json': openApi('3.1.0', { components: { schemas: { A: { $ref: 'parts/a b.yaml' } } } }),
      'parts/a b.yaml': 'type: string # Kept\n',
      'secret.yaml': 'a: 1',
    });
    const send = await serve(entry, (middleware) => middleware.files());
    expect((await send('GET /api-docs/')).body.components.schemas.A).to.deep.equal({
      type: 'string',
    });
    expect((await send('GET /api-docs/parts/a%20b.yaml')).body).to.equal('type: string # Kept\n');
    for (const name of ['secret.yaml', 'parts/../secret.yaml', 'parts/..%2fsecret.yaml'])
      expect((await send(`GET /api-docs/${name}`)).status).to.equal(404);
  });

  it('serves an object, under the base path', async () => {
    const send = await serve(bikes, (middleware) =>
      middleware.files({ useBasePath: true, apiPath: '/spec' }),
    );
    expect((await send('GET /v1/spec')).body).to.deep.equal(bikes);
  });
});

onBothVersions('CORS', (serve) => {
  const preflight = (origin) => [
    'OPTIONS /v1/bikes',
    {
      headers: {
        origin,
        'access-control-request-method': 'POST',
        'access-control-request-headers': 'x-key',
      },
    },
  ];

  it('allows any origin, without credentials', async () => {
    const { status, headers } = await (
      await serve(bikes, (middleware) => middleware.CORS())
    )(...preflight('https://a.example'));
    expect(status).to.equal(204);
    expect(headers).to.include({
      'access-control-allow-origin': '*',
      'access-control-allow-methods': 'GET, POST',
      'access-control-allow-headers': 'x-key',
    });
    expect(headers).not.to.have.property('access-control-allow-credentials');
  });

  it('exposes the headers that the responses declare', async () => {
    const responses = {
      200: { headers: { ETag: {}, 'X-Total': {}, 'Access-Control-Max-Age': {}, 'no, name': {} } },
      429: { headers: { 'x-total': {}, 'Retry-After': {} } },
    };
    const paths = { '/a': { get: { responses }, put: {} } };
    const send = await serve(openApi('3.1.0', { paths }), (middleware) => middleware.CORS());
    const exposed = async (line) => (await send(line)).headers['access-control-expose-headers'];
    expect(await exposed('GET /a')).to.equal('ETag, X-Total, Retry-After');
    expect(await exposed('PUT /a')).to.equal(undefined);
  });

  it('allows credentials to listed origins alone', async () => {
    const send = await serve(bikes, (middleware) =>
      middleware.CORS({ origins: ['https://a.example'], credentials: true }),
    );
    expect((await send(...preflight('https://a.example'))).headers).to.include({
      'access-control-allow-credentials': 'true',
      vary: 'Origin',
    });
    expect((await send(...preflight('https://b.example'))).headers).not.to.have.property(
      'access-control-allow-origin',
    );
    expect(() => createMiddleware(bikes).CORS({ credentials: true })).to.throw('list of origins');
  });
});
