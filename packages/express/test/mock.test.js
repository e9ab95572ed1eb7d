import fs from 'node:fs';
import { FileDataStore } from '@specdom/express';
import { expect } from 'chai';
import { inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { bikes, onBothVersions } from './support.js';

const mocked = (store) => (middleware) => [middleware.validateRequest(), middleware.mock(store)];

onBothVersions('mock', (serve) => {
  const save = inTemporaryFolder();
  const fileStore = () => new FileDataStore(save.pathOf('store'));

  it('answers from the schema while nothing is stored', async () => {
    expect((await (await serve(bikes, mocked()))('GET /v1/bikes')).body).to.deep.equal([
      { id: 0, name: 'Swift', size: 'M' },
    ]);
  });

  it("prefers an example, and keeps a description's text out of the header's syntax", async () => {
    const ok = {
      headers: { 'X-Note': { example: 'a\r\nSet-Cookie: b' } },
      content: {
        'text/plain': { schema: { default: 'default' }, examples: { first: { value: 'example' } } },
      },
    };
    const send = await serve(
      openApi('3.0.3', { paths: { '/a': { get: { responses: { 404: {}, 202: ok } } } } }),
      mocked(),
    );
    const { status, headers, body } = await send('GET /a');
    expect([status, body, headers['x-note'], headers['set-cookie']]).to.deep.equal([
      202,
      'example',
      'aSet-Cookie: b',
      undefined,
    ]);
  });

  for (const [kind, storeOf] of Object.entries({ memory: () => undefined, files: fileStore })) {
    it(`keeps what is posted, in ${kind}`, async () => {
      const send = await serve(bikes, mocked(storeOf()));
      const created = await send('POST /v1/bikes', { json: { name: 'A' } });
      expect([created.status, created.headers.location, created.body]).to.deep.equal([
        201,
        '/v1/bikes/1',
        { id: 1, name: 'A', size: 'M' },
      ]);
      await send('POST /v1/bikes', { json: { name: 'B' } });
      await send('PATCH /v1/bikes/2', { json: { size: 'S' } });
      expect((await send('GET /v1/bikes?size=S')).body).to.deep.equal([
        { id: 2, name: 'B', size: 'S' },
      ]);
      await send('PUT /v1/bikes/2', { json: { name: 'C' } });
      expect((await send('DELETE /v1/bikes/1')).status).to.equal(204);
      expect((await send('GET /v1/bikes/1')).status).to.equal(404);
      expect((await send('GET /v1/bikes')).body).to.deep.equal([{ id: 2, name: 'C', size: 'M' }]);
    });
  }

  it('loses none of many writes, by two servers on one folder', async () => {
    const servers = [
      await serve(bikes, mocked(fileStore())),
      await serve(bikes, mocked(fileStore())),
    ];
    const names = Array.from({ length: 40 }, (_, at) => `bike${at}`);
    await Promise.all(
      names.map((name, at) => servers[at % 2]('POST /v1/bikes', { json: { name } })),
    );
    await Promise.all(
      names.map((name) => servers[0]('PATCH /v1/bikes/1', { json: { [name]: true } })),
    );
    const later = await serve(bikes, mocked(fileStore()));
    expect((await later('GET /v1/bikes')).body.map(({ name }) => name)).to.have.members(names);
    expect((await later('GET /v1/bikes/1')).body).to.include.keys(names);
  });

  it('stays in its folder', async () => {
    const item = {
      put: { requestBody: { content: { 'application/json': {} } } },
      get: { responses: { 200: { content: { 'application/json': {} } } } },
    };
    const send = await serve(
      openApi('3.1.0', { paths: { '/{a}/{b}': item } }),
      mocked(fileStore()),
    );
    await send('PUT /../..%2f..%2fout', { body: '{"__proto__":1}' });
    expect(JSON.stringify((await send('GET /../..%2f..%2fout')).body)).to.equal('{"__proto__":1}');
    expect(fs.readdirSync(save.pathOf('.'))).to.deep.equal(['store']);
  });

  it('heeds the status of an earlier middleware, and the setting "mock"', async () => {
    const conflict = (_request, response, next) => (response.status(409), next());
    expect(
      (await (await serve(bikes, (middleware) => [conflict, middleware.mock()]))('GET /v1/bikes'))
        .status,
    ).to.equal(409);
    expect(
      (
        await (
          await serve(bikes, (middleware, app) => (app.set('mock', false), middleware.mock()))
        )('GET /v1/bikes')
      ).status,
    ).to.equal(404);
  });
});
