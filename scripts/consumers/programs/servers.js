// The parts that stand on CommonJS packages which require Node's modules. An ESM bundle must give them `require`.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import express from 'express';
import { run } from 'specdom/cli';
import swagger, { MemoryDataStore, Resource } from 'specdom/compat/swagger-express-middleware';
import createMiddleware from 'specdom/express';

/** Without `fetch`, which jsdom lacks. */
async function send(server, method, path, body) {
  const { port } = server.address();
  const headers = body && { 'content-type': 'application/json' };
  const request = http.request({ host: '127.0.0.1', port, method, path, headers, agent: false });
  const [response] = await once(request.end(JSON.stringify(body)), 'response');
  return JSON.parse((await response.toArray()).join(''));
}

export const uses = {
  async 'serves a mock'() {
    const middleware = createMiddleware('bikes.yaml');
    await middleware.ready;
    const server = express()
      .use(middleware.metadata(), middleware.parseRequest(), middleware.validateRequest())
      .use(middleware.mock())
      .listen(0, '127.0.0.1');
    await once(server, 'listening');
    try {
      assert.equal((await send(server, 'PUT', '/bikes/1', { bought: 'soon' })).status, 400);
      await send(server, 'PUT', '/bikes/1', { name: 'Swift' });
      const patched = await send(server, 'PATCH', '/bikes/1', { bought: '2030-01-31' });
      assert.equal(`${patched.name} ${patched.bought}`, 'Swift 2030-01-31');
    } finally {
      server.close();
    }
  },

  async 'serves a store as swagger-express-middleware does'() {
    const app = express();
    const middleware = swagger('bikes.yaml', app);
    const store = new MemoryDataStore();
    store.save(new Resource('/bikes/1', { name: 'Swift' }));
    const server = app
      .use(middleware.metadata(), middleware.parseRequest(), middleware.mock(store))
      .listen(0, '127.0.0.1');
    await once(server, 'listening');
    try {
      const patched = await send(server, 'PATCH', '/bikes/1', { bought: '2030-01-31' });
      assert.equal(`${patched.name} ${patched.bought}`, 'Swift 2030-01-31');
    } finally {
      server.close();
    }
  },

  async 'runs the command'() {
    assert.equal(await run(['convert', 'bike.yaml', '-o', 'bike.json']), 0);
    assert.equal(JSON.parse(fs.readFileSync('bike.json', 'utf8')).type, 'object');
    assert.equal(await run(['validate', 'bikes.y*', '--format', 'sarif']), 0);
  },
};
