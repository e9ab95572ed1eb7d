import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import net from 'node:net';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { bikes, onBothVersions } from './support.js';

onBothVersions('reading a JSON body', (serve) => {
  const echo = (request, response) => response.json(request.body.name);

  it('gives the same text with or without compression and a byte-order mark', async () => {
    const send = await serve(bikes, (middleware) => [middleware.validateRequest(), echo]);
    // Long enough to arrive in several chunks, which cut a character.
    const name = '自転車'.repeat(30_000);
    const text = JSON.stringify({ name });
    for (const init of [
      { body: text },
      { body: `\uFEFF${text}` },
      { body: gzipSync(text), headers: { 'content-encoding': 'gzip' } },
    ])
      expect((await send('POST /v1/bikes', init)).body === name).to.equal(true);
  });

  it("keeps the app's asynchronous context", async () => {
    const storage = new AsyncLocalStorage();
    const send = await serve(bikes, (middleware) => [
      (_request, _response, next) => storage.run('kept', next),
      middleware.validateRequest(),
      (_, response) => response.json(storage.getStore()),
    ]);
    expect((await send('POST /v1/bikes', { json: { name: 'A' } })).body).to.equal('kept');
    storage.disable();
  });

  it('refuses a body that the client breaks off', async () => {
    const seen = new EventTarget();
    const send = await serve(
      bikes,
      (middleware) => [
        middleware.validateRequest(),
        (request, response) => response.json(request.socket.localPort),
        (error, _request, _response, _next) =>
          seen.dispatchEvent(Object.assign(new Event('refusal'), { error })),
      ],
      { passErrors: true },
    );
    const head = 'Host: a\r\nContent-Type: application/json\r\nContent-Length: 99';
    const socket = net.connect((await send('GET /port')).body, '127.0.0.1');
    socket.write(`POST /v1/bikes HTTP/1.1\r\n${head}\r\n\r\n{"name":"A"}`, () => socket.destroy());
    const [{ error }] = await once(seen, 'refusal');
    expect(error).to.include({ status: 400 });
  });
});
