// The limits, defaults and rare shapes of a request.
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { bodyOf, guard, multipart, URLENCODED, urlencoded } from './reading-support.js';
import { binary, integer, listOf, objectOf, string } from './short-schemas.js';
import { onBothVersions } from './support.js';

const as = (type, body) => ({ body, headers: { 'content-type': type } });
const outcome = (seen) => (typeof seen === 'string' ? seen : seen.body);
const statusOf = (seen) => (typeof seen === 'string' ? parseInt(seen) : 200);
const inPath = (name, schema) => ({ name, in: 'path', required: true, schema });

onBothVersions('a refusal', (serve) => {
  const admitting = (pathItem, before = []) =>
    serve(
      openApi('3.1.0', {
        paths: { '/a': pathItem },
        components: { securitySchemes: { basic: { type: 'http', scheme: 'basic' } } },
      }),
      (middleware) => [
        ...before,
        middleware.validateRequest(),
        (request, response) => response.json({ hasCookies: 'cookies' in request }),
      ],
    );

  it('names a realm for a request without a host', async () => {
    const before = [({ headers }, _, next) => (delete headers.host, next())];
    const send = await admitting({ get: { security: [{ basic: [] }] } }, before);
    expect((await send('GET /a')).headers['www-authenticate']).to.equal('Basic realm="api"');
  });

  it('lists HEAD once if it is described beside GET', async () => {
    const send = await admitting({ get: {}, head: {} });
    expect((await send('PUT /a')).headers.allow).to.equal('GET, HEAD');
  });

  it("is for the body's type before it is for a parameter", async () => {
    const parameters = [{ name: 'b', in: 'query', required: true, schema: string }];
    const send = await admitting({ post: { parameters, ...bodyOf('application/json', {}) } });
    expect((await send('POST /a', as('text/csv', 'a'))).status).to.equal(415);
  });

  it('takes a body without a type for bytes', async () => {
    const before = [({ headers }, _, next) => (delete headers['content-type'], next())];
    const send = await admitting({ post: bodyOf('application/json', {}) }, before);
    expect((await send('POST /a', { json: {} })).body.detail).to.equal(
      'Content-Type must be one of application/json, but is application/octet-stream',
    );
  });

  it('is not needed for a request without cookies, which gets none without parseRequest', async () => {
    const send = await admitting({ get: {} });
    expect((await send('GET /a')).body).to.eql({ hasCookies: false });
    expect((await send('GET /a', { headers: { cookie: 'a=1' } })).body.hasCookies).to.equal(true);
  });

  it('of malformed JSON leaves no text in the body for error handlers', async () => {
    const send = await serve(
      openApi('3.1.0', { paths: { '/a': { post: bodyOf('application/json', {}) } } }),
      (middleware) => [
        middleware.parseRequest({ json: { limit: 9 } }),
        ({ problem }, { body }, response, _next) => response.json({ field: problem.field, body }),
      ],
      { passErrors: true },
    );
    expect((await send('POST /a', { body: '{' })).body).to.eql({ field: '' });
  });
});

onBothVersions('the reading of a body', (serve) => {
  const anything = (parsing) => guard(serve, bodyOf('*/*', {}), { parsing });

  it('takes five megabytes of bytes, to the byte', async () => {
    const send = await anything();
    const sending = async (size) => statusOf(await send(as('image/png', Buffer.alloc(size))));
    expect(await sending(5 * 2 ** 20)).to.equal(200);
    // Compressed, it is not refused while the client is still writing.
    const body = gzipSync(Buffer.alloc(5 * 2 ** 20 + 1), { level: 1 });
    const headers = { 'content-type': 'image/png', 'content-encoding': 'gzip' };
    expect(statusOf(await send({ body, headers }))).to.equal(413);
  });

  it('takes 200 parts', async () => {
    const send = await anything();
    const part = '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\nx\r\n';
    const sending = (count) =>
      send(as('multipart/form-data; boundary=b', `${part.repeat(count)}--b--\r\n`));
    expect(outcome(await sending(200)).a).to.have.length(200);
    expect(await sending(201)).to.equal('413 The body cannot be read: Too many parts');
  });

  it("heeds body-parser's limit beside the options strict and reviver", async () => {
    const send = await anything({ json: { strict: true, limit: 2 } });
    expect(await send({ json: [1] })).to.equal(
      '413 The body cannot be read: request entity too large',
    );
  });

  it('heeds the charset that a form names in its first field', async () => {
    const send = await anything({ urlencoded: { charsetSentinel: true } });
    expect(outcome(await send(urlencoded('utf8=%26%2310003%3B&a=%E9')))).to.eql({ a: 'é' });
  });

  it("heeds multer's option streamHandler", async () => {
    const fed = [];
    const streamHandler = (request, parser) => (fed.push(request.url), request.pipe(parser));
    const send = await anything({ multipart: { streamHandler } });
    expect([outcome(await send(multipart('a', 'x'))), fed]).to.eql([{ a: 'x' }, ['/a']]);
  });

  it('gives an empty object for JSON that has no text', async () => {
    const init = { body: gzipSync(''), headers: { 'content-encoding': 'gzip' } };
    expect(outcome(await (await anything())(init))).to.eql({});
  });

  it('keeps what a reviver makes of a small integer', async () => {
    const reviver = (key, value) => (key === 'a' ? BigInt(value) : value);
    const send = await anything({ json: { reviver } });
    expect(outcome(await send({ json: { a: 1 } }))).to.eql({ a: 1n });
  });

  it('gives no form for a type alone, or for a type that only ends like one', async () => {
    const send = await anything();
    expect(outcome(await send(urlencoded('')))).to.equal(undefined);
    expect(outcome(await send(as('x-multipart/form-data', 'a')))).to.eql(Buffer.from('a'));
  });

  it('keeps a question mark at the start of a form', async () => {
    expect(outcome(await (await anything())(urlencoded('?a=1')))).to.eql({ '?a': '1' });
  });

  it("counts the levels of a part's name as those of any form", async () => {
    expect(await (await anything())(multipart(`a${'[b]'.repeat(250)}`, 'x'))).to.equal(
      '400 The body cannot be read: "a" nests more than 32 levels deep',
    );
  });

  it('holds no text to the bounds of bytes', async () => {
    const send = await guard(serve, bodyOf('text/csv', { maxLength: 1 }));
    expect(outcome(await send(as('text/csv', 'a,b')))).to.equal('a,b');
  });

  it('adds no defaults to a patch', async () => {
    const operation = bodyOf('application/json', objectOf({ a: { default: 1 } }));
    const send = await serve(
      openApi('3.1.0', { paths: { '/a': { put: operation, patch: operation } } }),
      (middleware) => [middleware.validateRequest(), ({ body }, response) => response.json(body)],
    );
    expect((await send('PUT /a', { json: {} })).body).to.eql({ a: 1 });
    expect((await send('PATCH /a', { json: {} })).body).to.eql({});
  });

  it('gives a named file once, and names the field of one that is too large', async () => {
    const send = await serve(
      openApi('3.1.0', {
        paths: { '/a': { post: bodyOf('multipart/form-data', objectOf({ 'a/b': binary })) } },
      }),
      (middleware) => [
        middleware.parseRequest({ multipart: { limits: { fileSize: 2 } } }),
        ({ files }, response) => response.json(files['a/b'].originalname),
      ],
    );
    const sending = (content) => send('POST /a', multipart('a/b', new File([content], 'c')));
    expect((await sending('x')).body).to.equal('c');
    expect((await sending('xyz')).body).to.include({ status: 413, field: '/a~1b' });
  });

  it('of OpenAPI 2 makes no field of a missing file, of a prototype or of bytes', async () => {
    const parameters = [
      { name: 'a', in: 'formData', type: 'file', default: 'x' },
      { name: 'constructor', in: 'formData', type: 'integer' },
    ];
    const consumes = [URLENCODED, 'image/png'];
    const send = await guard(serve, { parameters, consumes }, { version: '2.0' });
    expect(outcome(await send(urlencoded('b=1')))).to.eql({ b: '1' });
    expect(outcome(await send(as('image/png', 'x')))).to.eql({});
  });
});

onBothVersions('a parameter', (serve) => {
  const ending = { enum: ['json', 'b.json'] };
  const name = (length) => 'a.'.padEnd(length, 'a');
  const both = (first, second) => [inPath('a', first), inPath('b', second)];

  for (const [title, path, parameters, url, expected] of [
    [
      'is split at the first place where both fit',
      '/{a}.{b}',
      both(string, ending),
      '/x.y.b.json',
      { a: 'x.y', b: 'b.json' },
    ],
    [
      'is split only at the text between the two',
      '/{a}--{b}',
      both({ ...string, minLength: 2 }, string),
      '/x--y--z',
      { a: 'x--y', b: 'z' },
    ],
    [
      'is split after as many as 255 characters',
      '/{a}.{b}',
      both(string, ending),
      `/${name(255)}.json`,
      { a: name(255), b: 'json' },
    ],
    ['is not split after more', '/{a}.{b}', both(string, ending), `/${name(256)}.json`, 400],
    [
      'is split by its own schema, and not by that of a namesake',
      '/{a}.{b}',
      [{ name: 'b', in: 'query', schema: string }, ...both(string, ending)],
      '/x.y.json',
      { a: 'x.y', b: 'json' },
    ],
    ['may follow an undeclared one', '/{a}.{b}', [inPath('b', string)], '/x.y', { b: 'y' }],
    ['may precede an undeclared one', '/{a}.{b}', [inPath('a', string)], '/x.y', { a: 'x' }],
    [
      "in a template's query has spaces for plus signs, and all values of its key",
      '/a?c={a}&d={b}',
      both(string, listOf(integer)),
      '/a?d=1&c=x+y&e=3&d=2',
      { a: 'x y', b: [1, 2] },
    ],
    [
      "in a template's query is not made up for a neighbour",
      '/a?c={a}.{b}',
      both(string, string),
      '/a?c=x',
      400,
    ],
  ])
    it(title, async () => {
      const seen = await (await guard(serve, { parameters }, { path }))({}, url);
      expect(seen.pathParams ?? statusOf(seen)).to.eql(expected);
    });

  it('is refused for a field of a querystring that is no JSON', async () => {
    const encoding = { a: { contentType: 'application/json' } };
    const { content } = bodyOf(URLENCODED, objectOf({ a: {} }), encoding).requestBody;
    const parameters = [{ name: 'all', in: 'querystring', content }];
    const send = await guard(serve, { parameters }, { version: '3.2.0' });
    expect(await send({}, '/a?a=%7B')).to.equal(
      '400 The querystring parameter "all" cannot be read: The field "a" is not JSON',
    );
  });

  it('leaves out each API key of a requirement that has several', async () => {
    const key = (name) => ({ type: 'apiKey', in: 'query', name });
    const parameters = [{ name: 'filter', in: 'query', schema: { type: 'object' } }];
    const send = await serve(
      openApi('3.1.0', {
        paths: { '/a': { get: { security: [{ id: [], key: [] }], parameters } } },
        components: { securitySchemes: { id: key('id'), key: key('key') } },
      }),
      (middleware) => [
        middleware.validateRequest(),
        ({ query }, response) => response.json(query.filter),
      ],
    );
    expect((await send('GET /a?id=1&key=2&size=3')).body).to.eql({ size: '3' });
  });

  it('in an unknown place does not stop the request', async () => {
    const parameters = [{ name: 'a', in: 'elsewhere', schema: string }];
    expect(statusOf(await (await guard(serve, { parameters }))())).to.equal(200);
  });
});
