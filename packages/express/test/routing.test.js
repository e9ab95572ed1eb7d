import { createMiddleware } from '@specdom/express';
import { expect } from 'chai';
import fc from 'fast-check';
import { openApi } from '../../../config/test-support.js';
import { onBothVersions } from './support.js';

const named = (middleware) => [
  middleware.metadata(),
  middleware.validateRequest(),
  ({ swagger, pathParams }, response) =>
    response.json({ path: swagger?.pathName ?? 'outside', pathParams }),
];
/** The template that a request reached, `outside`, or the status of its refusal. */
const outcome = ({ status, body }) => (status === 200 ? body.path : status);

const id = { name: 'id', in: 'path', required: true, schema: { type: 'integer' } };
const books = { '/books': { get: {} }, '/books/{id}': { get: { parameters: [id] } } };
const library = (url, variables, paths = books) =>
  openApi('3.1.0', { servers: [{ url, variables }], paths });
const any = (value) => ({ x: { default: value } });

onBothVersions('a server variable', (serve) => {
  const regions = Array.from({ length: 150 }, (_, at) => `r${at}`);
  for (const [url, variables, outcomes] of [
    [
      'https://example.com/{x}/v1',
      any('central'),
      {
        '/central/v1/books': '/books',
        '/Harbour/V1/books/': '/books',
        '/north/harbour/v1/books/7': '/books/{id}',
        '/harbour/v1/books/x': 400,
        '/harbour/v1/maps': 404,
        '/harbour/v2/books': 'outside',
        '/v1/books': 'outside',
      },
    ],
    ['/v{x}', any('1'), { '/v2/books/x': 400, '/w2/books/x': 'outside', '/video/a': 'outside' }],
    [
      'https://example.com/{x}',
      any('api/v1'),
      { '/v2/books/x': 400, '/a/b/c/books/x': 400, '/api/v1/maps/books': 404, '/up': 'outside' },
    ],
    ['https://example.com{x}', any('/v1'), { '/books/x': 400, '/a/b/books/x': 400 }],
    ['https://example.com{x}', any(''), { '/books/x': 400, '/a/books/x': 400, '/up': 404 }],
    ['{x}', any('https://example.com/v1'), { '/books/x': 400, '/v2/books/x': 400 }],
    ['{x}/v1', any('https://example.com'), { '/a/v1/books/x': 400, '/books/x': 'outside' }],
    ['{x}/v1', any('example.com'), { '/v1/books/x': 400 }],
    ['https://{x}/v1', any('example.com'), { '/v1/books/x': 400, '/a/v1/books/x': 'outside' }],
    ['{x}://example.com/v1', any('https'), { '/v1/books/x': 400, '/a/v1/books/x': 'outside' }],
    ['/{x}/v1', { x: {} }, { '/a/v1/books/x': 400 }],
    [
      '/{x}/{version}',
      { ...any('central'), version: { default: 'v1', enum: ['v1', 'v2'] } },
      { '/a/v2/books/x': 400, '/a/v3/books/x': 'outside' },
    ],
    ['/{x}', { x: { default: 'r0', enum: regions } }, { '/r149/books/x': 400 }],
  ])
    it(`is matched in ${url}, with the default "${variables.x.default}"`, async () => {
      const send = await serve(library(url, variables), named);
      for (const [path, expected] of Object.entries(outcomes))
        expect(outcome(await send(`GET ${path}`)), path).to.equal(expected);
    });

  it('takes any value, and is no path parameter', async () => {
    const send = await serve(library('/{id}/v1', { id: { default: 'central' } }), named);
    const segments = fc.array(fc.string({ minLength: 1 }), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(segments, fc.nat(), async (value, book) => {
      const { body } = await send(
        `GET /${value.map(encodeURIComponent).join('/')}/v1/books/${book}`,
      );
      expect(body).to.deep.equal({ path: '/books/{id}', pathParams: { id: book } });
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it('may be in the mount point', async () => {
    const send = await serve(library('/{x}/v1', any('central')), (middleware, app) => {
      app.use('/:branch/v1', named(middleware));
      return (_, response) => response.end();
    });
    expect(outcome(await send('GET /harbour/v1/books/x'))).to.equal(400);
  });

  it('does not swallow the start of a path that lacks the method', async () => {
    const paths = { ...books, '/{name}': { delete: {} } };
    const send = await serve(library('{x}', any('https://example.com'), paths), named);
    expect(outcome(await send('DELETE /books/7'))).to.equal(405);
  });

  it('is listed with its default', async () => {
    const middleware = createMiddleware(library('/{x}', any('v1')));
    await middleware.ready;
    expect(middleware.routes.map(({ path }) => path)).to.deep.equal([
      '/v1/books',
      '/v1/books/{id}',
    ]);
  });
});

onBothVersions('a slash at the end', (serve) => {
  it('tells two paths apart, and is optional where there is one', async () => {
    const templates = ['/a', '/a/', '/b/{id}/', '/b/{id}', '/c', '/d/'];
    const paths = Object.fromEntries(templates.map((template) => [template, { get: {} }]));
    const send = await serve(openApi('3.1.0', { paths }), named);
    const reached = [];
    for (const path of ['/a', '/a/', '/b/1/', '/b/1', '/c/', '/d'])
      reached.push(outcome(await send(`GET ${path}`)));
    expect(reached).to.deep.equal(templates);
  });
});

onBothVersions('what applies to an operation', (serve) => {
  it("is its own servers, or else its Path Item's, or else the root's", async () => {
    const paths = {
      '/a': { servers: [{ url: '/item' }], get: {}, put: { servers: [{ url: '/own' }] } },
      '/b': { get: {} },
    };
    const send = await serve(library('/root', undefined, paths), named);
    for (const [line, expected] of Object.entries({
      'PUT /own/a': '/a',
      'PUT /item/a': 405,
      'PUT /root/a': 404,
      'GET /item/a': '/a',
      'GET /own/a': 405,
      'GET /root/b': '/b',
    }))
      expect(outcome(await send(line)), line).to.equal(expected);
  });

  const key = (name) => ({ type: 'apiKey', in: 'header', name });
  const secured = openApi('3.1.0', {
    security: [{ a: [], b: [] }, { c: [] }],
    paths: { '/closed': { get: {} }, '/open': { get: { security: [] } } },
    components: { securitySchemes: { a: key('A'), b: key('B'), c: key('C') } },
  });

  it('is all the schemes of one requirement', async () => {
    const send = await serve(secured, named);
    const statuses = [];
    for (const headers of [{ a: '1' }, { b: '1' }, { a: '1', b: '1' }, { c: '1' }])
      statuses.push((await send('GET /closed', { headers })).status);
    expect(statuses).to.deep.equal([401, 401, 200, 200]);
  });

  it("is no security if its list is empty, whatever the root's", async () =>
    expect(outcome(await (await serve(secured, named))('GET /open'))).to.equal('/open'));

  const n = (location, schema) => ({
    name: 'n',
    in: location,
    schema: { type: 'integer', ...schema },
  });
  const overriding = (inherited, own) =>
    openApi('3.1.0', { paths: { '/a': { parameters: [inherited], get: { parameters: [own] } } } });

  it("is its own parameter, in place of the Path Item's", async () => {
    const send = await serve(
      overriding(n('query', { maximum: 5 }), n('query', { maximum: 9 })),
      named,
    );
    expect([(await send('GET /a?n=9')).status, (await send('GET /a?n=10')).status]).to.deep.equal([
      200, 400,
    ]);
  });

  it('is both parameters of one name, if their locations differ', async () => {
    const send = await serve(overriding(n('header'), n('query')), named);
    expect((await send('GET /a?n=1', { headers: { n: 'x' } })).body).to.include({ in: 'header' });
    expect((await send('GET /a?n=x', { headers: { n: '1' } })).body).to.include({ in: 'query' });
  });

  for (const [version, bounds, least] of [
    ['2.0', { minimum: 3 }, 3],
    ['3.0.4', { minimum: 3 }, 3],
    ['3.0.4', { minimum: 3, exclusiveMinimum: false }, 3],
    ['3.0.4', { minimum: 3, exclusiveMinimum: true }, 4],
    ['3.1.0', { minimum: 3 }, 3],
    ['3.1.0', { exclusiveMinimum: 3 }, 4],
  ])
    it(`is at least ${least} for ${JSON.stringify(bounds)} in ${version}`, async () => {
      const { schema, ...rest } = n('query', bounds);
      const parameters = [{ ...rest, ...(version === '2.0' ? schema : { schema }) }];
      const send = await serve(
        openApi(version, { paths: { '/a': { get: { parameters } } } }),
        named,
      );
      expect((await send(`GET /a?n=${least}`)).status).to.equal(200);
      expect((await send(`GET /a?n=${least - 1}`)).status).to.equal(400);
    });
});
