import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { inherits, promisify } from 'node:util';
import createMiddleware, {
  DataStore,
  FileDataStore,
  MemoryDataStore,
  Resource,
} from '@specdom/compat/swagger-express-middleware';
import { expect } from 'chai';
import express5 from 'express';
import express4 from 'express4';
import fc from 'fast-check';
import { failure, inTemporaryFolder, withVariables } from '../../../config/test-support.js';

const bike = {
  required: ['name'],
  properties: {
    name: { type: 'string' },
    bought: { type: 'string', format: 'date' },
    parts: { type: 'object' },
  },
};
const gives = (schema, status = 200, headers = {}) => ({
  responses: { [status]: { description: '', schema, headers } },
});
const location = { Location: { type: 'string' } };
const body = { name: 'bike', in: 'body', required: true, schema: bike };
const inPath = (name, type) => ({ name, in: 'path', required: true, type });
const inQuery = (name, type, more) => ({ name, in: 'query', type, ...more });

const shop = {
  swagger: '2.0',
  info: { title: 'Bikes', version: '1' },
  basePath: '/v1',
  securityDefinitions: { key: { type: 'apiKey', in: 'header', name: 'Key' } },
  paths: {
    '/bikes': {
      get: {
        parameters: [inQuery('parts.gears', 'integer')],
        ...gives({ type: 'array', items: bike }),
      },
      post: { parameters: [body], ...gives(bike, 201, location) },
    },
    '/bikes/{name}': {
      parameters: [inPath('name', 'string')],
      get: gives({ properties: { code: { default: 7 }, result: bike } }),
      put: { parameters: [body], ...gives(bike) },
      patch: { parameters: [body], ...gives(bike) },
      delete: { responses: { default: { description: '' } } },
    },
    '/photos': {
      post: {
        consumes: ['multipart/form-data'],
        parameters: [{ name: 'photo', in: 'formData', type: 'file', maxLength: 9 }],
        ...gives(undefined, 201, location),
      },
    },
    '/photos/{name}': {
      parameters: [inPath('name', 'string')],
      get: gives({ type: 'file' }),
      put: { parameters: [{ ...body, schema: {} }], ...gives() },
    },
    '/rides/{id}': {
      get: {
        parameters: [
          inPath('id', 'integer'),
          inQuery('day', 'string', { format: 'date', minimum: '2020-01-01' }),
          inQuery('tags', 'array', { items: { type: 'string' }, default: 'flat,dry' }),
          inQuery('level', 'string', { format: 'byte' }),
        ],
        ...gives(),
      },
    },
    '/till': { get: { security: [{ key: [] }], ...gives() } },
  },
};

const accountWith = (secret) => ({
  schema: {
    type: 'object',
    properties: { serial: { type: 'integer', minimum: 0 }, [secret]: { writeOnly: true } },
  },
});
const givesAccount = {
  200: { description: '', content: { 'application/json': accountWith('pin') } },
};
const accounts = {
  openapi: '3.0.3',
  info: shop.info,
  paths: {
    '/accounts/{name}': {
      parameters: [{ name: 'name', in: 'path', required: true, schema: { type: 'string' } }],
      get: { responses: givesAccount },
      put: {
        requestBody: {
          content: {
            'application/json': accountWith('password'),
            'application/x-www-form-urlencoded': accountWith('password'),
          },
        },
        responses: givesAccount,
      },
    },
  },
};

const ask = (store, method, ...args) => promisify(store[method]).call(store, ...args);

describe('the swagger-express-middleware front', () => {
  const save = inTemporaryFolder();
  const setVariables = withVariables('SPECDOM_ALLOW');

  for (const [version, express] of Object.entries({ 4: express4, 5: express5 }))
    describe(`on Express ${version}`, () => {
      let server;
      afterEach(() => server.close().closeAllConnections());

      /** Gives a function that sends a request. Errors come back as their message. */
      async function serve(addRoutes = () => {}, description = shop) {
        const app = express();
        const middleware = createMiddleware(description, app);
        app.use(middleware.metadata(), middleware.CORS(), middleware.files());
        app.use(middleware.parseRequest({ multipart: { dest: save.pathOf('uploads') } }));
        app.use(middleware.validateRequest());
        addRoutes(app);
        app.use(middleware.mock());
        app.use((error, _, response, next) =>
          error.status ? response.status(error.status).json(error.message) : next(error),
        );
        await once((server = app.listen(0, '127.0.0.1')), 'listening');
        return async (line, sent, headers = {}) => {
          const [method, path] = line.split(' ');
          const isJson = sent && !(sent instanceof FormData || sent instanceof URLSearchParams);
          const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, {
            method,
            headers: { ...headers, ...(isJson && { 'content-type': 'application/json' }) },
            body: isJson && typeof sent !== 'string' ? JSON.stringify(sent) : sent,
          });
          const text = await response.text();
          const header = (name) => response.headers.get(name);
          const value = /json/.test(header('content-type')) ? JSON.parse(text) : text;
          return { status: response.status, header, text, value };
        };
      }

      it('answers a form that has files after its closing boundary', async () => {
        await serve();
        const file =
          '--b\r\nContent-Disposition: form-data; name="photo"; filename="a"\r\n\r\nx\r\n';
        const response = await fetch(`http://127.0.0.1:${server.address().port}/v1/photos`, {
          method: 'POST',
          headers: { 'content-type': 'multipart/form-data; boundary=b' },
          body: `${file}--b--\r\n${file}${file}`,
        });
        expect(await response.text()).to.include('A file follows the closing boundary');
      });

      it('gives parameters their types, dates and defaults', async () => {
        let seen;
        const send = await serve((app) =>
          app.get('/v1/rides/:id', ({ params, query }, response) => {
            seen = { ...params, ...query };
            response.end();
          }),
        );
        await send('GET /v1/rides/7?day=2024-05-01&tags=&level=255');
        expect(seen).to.eql({
          id: 7,
          day: new Date('2024-05-01'),
          tags: ['flat', 'dry'],
          level: 255,
        });
        expect((await send('GET /v1/rides/7?level=256')).status).to.equal(400);
        expect((await send('GET /v1/rides/7?day=2019-12-31')).value).to.equal(
          'The query parameter "day" must be >= 2020-01-01',
        );
      });

      it('passes refusals to the error handlers, with their headers set', async () => {
        const send = await serve();
        expect((await send('POST /v1/bikes', {})).value).to.equal(`The body's "/name" is required`);
        expect((await send('PUT /v1/bikes')).header('allow')).to.equal('GET, POST');
        expect((await send('GET /v1/till')).header('www-authenticate')).to.equal(
          'Basic realm="127.0.0.1"',
        );
      });

      it('follows the routing settings of the app', async () => {
        const send = await serve((app) =>
          app.enable('strict routing').enable('case sensitive routing'),
        );
        for (const [path, status] of Object.entries({ bikes: 200, 'bikes/': 404, Bikes: 404 }))
          expect((await send(`GET /v1/${path}`)).status, path).to.equal(status);
      });

      it('stores, merges, replaces, filters and deletes', async () => {
        const send = await serve();
        const swift = { name: 'Swift 2', bought: '2024-05-01', parts: { gears: 3 } };
        const added = await send('POST /v1/bikes', swift);
        const path = added.header('location');
        expect([added.value, path]).to.eql([swift, '/v1/bikes/Swift%202']);
        expect((await send(`GET ${path}`)).value).to.eql({ code: 7, result: swift });
        expect((await send('GET /v1/bikes?parts.gears=3')).value).to.eql([swift]);
        expect((await send('GET /v1/bikes?parts.gears=4')).value).to.eql([]);
        const change = { name: 'Swift 2', parts: { bells: 1 } };
        expect((await send(`PATCH ${path}`, change)).value.parts).to.eql({ gears: 3, bells: 1 });
        expect((await send(`PUT ${path}`, change)).value).to.eql(change);
        expect((await send(`DELETE ${path}`)).status).to.equal(204);
        expect((await send(`GET ${path}`)).status).to.equal(404);
      });

      it('keeps the digits of a large integer, in JSON and in a form', async () => {
        const bodies = [];
        const note = (app) => app.use((request, _, next) => (bodies.push(request.body), next()));
        const send = await serve(note, accounts);
        const serial = '9007199254740993';
        const saved = await send('PUT /accounts/a', `{"serial":${serial}}`);
        await send('PUT /accounts/b', new URLSearchParams({ serial }));
        expect(bodies).to.eql([{ serial }, { serial }]);
        expect(saved.text).to.equal(`{"serial":${serial}}`);
        expect((await send('GET /accounts/b')).text).to.equal(saved.text);
        expect((await send('PUT /accounts/a', `{"serial":-${serial}}`)).status).to.equal(400);
      });

      it('gives back nothing that a request or a response marks as writeOnly', async () => {
        const send = await serve(undefined, accounts);
        const saved = await send('PUT /accounts/a', { serial: 1, password: 'p', pin: 'q' });
        expect(saved.value).to.eql({ serial: 1 });
        expect((await send('GET /accounts/a')).value).to.eql({ serial: 1 });
      });

      it('gives back an upload, and no other file that stored data names', async () => {
        const send = await serve();
        const upload = (text) => {
          const form = new FormData();
          form.set('photo', new Blob([text], { type: 'image/png' }), 'swift.png');
          return send('POST /v1/photos', form);
        };
        expect((await upload('ten pixels')).status).to.equal(413);
        expect((await upload('pixels')).header('location')).to.equal('/v1/photos/swift.png');
        const { value, header } = await send('GET /v1/photos/swift.png');
        expect([value, header('content-type')]).to.eql(['pixels', 'image/png']);
        await send('PUT /v1/photos/other', { photo: { path: save({ 'private.txt': 'mine' }) } });
        expect((await send('GET /v1/photos/other')).status).to.equal(410);
      });

      it('answers a preflight for the origin that asks', async () => {
        const send = await serve();
        const { header } = await send('OPTIONS /v1/bikes', undefined, {
          origin: 'https://a.example',
        });
        const allowed = ['origin', 'methods', 'credentials'].map((one) =>
          header(`access-control-allow-${one}`),
        );
        expect(allowed).to.eql(['https://a.example', 'GET, POST', 'true']);
      });

      it('serves the description dereferenced, and its files as they are', async () => {
        const paths = { '/a': { get: gives({ $ref: 'bike.json' }) } };
        save({ 'bike.json': bike, 'other.json': {} });
        const send = await serve(undefined, save({ 'api.json': { ...shop, paths } }));
        expect((await send('GET /api-docs')).value.paths['/a'].get).to.eql(gives(bike));
        expect((await send('GET /api-docs/bike.json')).value).to.eql(bike);
        expect((await send('GET /api-docs/other.json')).status).to.equal(404);
      });

      it('keeps the references of a description that has a circle', async () => {
        const definitions = { part: { properties: { inner: { $ref: '#/definitions/part' } } } };
        const send = await serve(undefined, { ...shop, definitions });
        expect((await send('GET /api-docs')).value.definitions).to.eql(definitions);
      });
    });

  it('is a function for require', () => {
    const required = createRequire(import.meta.url)('@specdom/compat/swagger-express-middleware');
    expect(required).to.equal(createMiddleware).and.to.include({ Resource, DataStore });
  });

  it('is the only front that loads the middleware', () => {
    const program = `for (const name of ['ref-parser', 'swagger-parser', 'schema-validator', 'scalar', 'json-magic'])
      require('@specdom/compat/' + name);
      console.log(Object.keys(require.cache).some((file) => file.includes('body-parser')));`;
    expect(String(execFileSync(process.execPath, ['--no-warnings', '-e', program]))).to.equal(
      'false\n',
    );
  });

  it('refuses an unknown option by name', () => {
    expect(() => createMiddleware().files({ apipath: '/' })).to.throw(
      'files has no option "apipath"',
    );
  });

  it('lets an object refer only to the files in SPECDOM_ALLOW', async () => {
    const referringTo = ($ref) =>
      createMiddleware({ ...shop, paths: { '/a': { get: gives({ $ref }) } } }, () => {}).ready;
    expect((await failure(referringTo('package.json'))).message).to.include('SPECDOM_ALLOW');
    const file = save({ 'shared/bike.json': bike });
    setVariables({ SPECDOM_ALLOW: save.pathOf('shared') });
    await referringTo(file);
  });

  describe('stores', () => {
    it('lose none of the saves that overlap', async () => {
      const store = new FileDataStore(save.pathOf('data'));
      await Promise.all([1, 2, 3].map((id) => ask(store, 'save', new Resource('/Bikes', id, id))));
      const again = new FileDataStore(save.pathOf('data'));
      expect((await ask(again, 'getCollection', 'bikes/')).map(({ data }) => data)).to.eql([
        1, 2, 3,
      ]);
    });

    it('write no file outside their folder', async () => {
      await ask(new FileDataStore(save.pathOf('a/b')), 'save', new Resource('/../bikes/1', {}));
      expect(fs.readdirSync(save.pathOf('a'))).to.eql(['b']);
    });

    it('may inherit without a class', async () => {
      function Shelf() {
        DataStore.call(this);
      }
      inherits(Shelf, DataStore);
      Shelf.prototype.__openDataStore = (collection, done) =>
        done(null, [new Resource(collection, 'swift', 3)]);
      expect((await ask(new Shelf(), 'get', '/bikes/Swift')).data).to.equal(3);
    });

    it('merge __proto__ as an ordinary key', () => {
      const resource = new Resource('/a', {});
      resource.merge(JSON.parse('{"__proto__": {"gears": 3}}'));
      expect([JSON.stringify(resource.data), {}.gears]).to.eql([
        '{"__proto__":{"gears":3}}',
        undefined,
      ]);
    });

    it('give back any JSON that was saved', () =>
      fc.assert(
        fc.asyncProperty(fc.string(), fc.json(), async (name, text) => {
          const store = new MemoryDataStore();
          const path = `/bikes/x${encodeURIComponent(name)}`;
          await ask(store, 'save', new Resource(path, JSON.parse(text)));
          expect(JSON.stringify((await ask(store, 'delete', new Resource(path))).data)).to.equal(
            text,
          );
          expect(await ask(store, 'get', path)).to.equal(undefined);
        }),
        { seed: 1, numRuns: 50 },
      ));
  });
});
