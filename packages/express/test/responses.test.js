import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { ResponseError } from '@specdom/express';
import { expect } from 'chai';
import fc from 'fast-check';
import { openApi } from '../../../config/test-support.js';
import { bikes, onBothVersions } from './support.js';

const schema = {
  type: 'object',
  required: ['id', 'password'],
  properties: {
    id: { type: 'integer', readOnly: true, multipleOf: 2 },
    password: { type: 'string', writeOnly: true },
  },
};
const content = { 'application/json': { schema }, 'text/*': {} };
const headers = {
  'X-Left': { required: true, schema: { type: 'integer', minimum: 0 } },
  'X-Ids': { schema: { type: 'array', items: { type: 'integer' } } },
  'Set-Cookie': { schema: { type: 'string', pattern: '^\\w+=\\w+$' } },
  'Content-Type': { required: true, schema: { const: 'ignored' } },
  Date: { required: true },
};
const responses = {
  200: { content },
  201: {},
  202: { headers },
  204: {},
  302: {},
  '4XX': { content: { 'application/json': { schema: { required: ['why'] } } } },
};
const parameters = [{ name: 'n', in: 'query', schema: { type: 'integer' } }];
const users = openApi('3.1.0', {
  paths: { '/{name}': { get: { parameters, responses }, options: { responses: { 200: {} } } } },
});

const secret = '{"id":2,"password":"hunter2"}';
const JSON_TYPE = { 'Content-Type': 'application/json' };
const senders = {
  json: (response, text) => response.json(JSON.parse(text)),
  send: (response, text) => response.type('json').send(Buffer.from(text)),
  writeHead: (response, text) => response.writeHead(200, 'Fine', JSON_TYPE).end(text),
  'a list of headers': (response, text) =>
    response.writeHead(200, Object.entries(JSON_TYPE).flat()).end(text),
  'write and its callback': (response, text) =>
    response.type('json').write(text.slice(0, 3), () => response.end(text.slice(3))),
  'an encoding': (response, text) =>
    response.type('json').end(Buffer.from(text).toString('hex'), 'hex'),
  pipe: (response, text) => Readable.from([...text]).pipe(response.type('json')),
};

onBothVersions('validateResponse', (serve) => {
  const onError = (error, _request, response, _next) =>
    setImmediate(() =>
      response.status(502).json([error instanceof ResponseError, error.problem.field]),
    );
  const answering = (answer, options, passErrors = false) =>
    serve(
      users,
      (middleware) => [
        middleware.validateResponse(options),
        middleware.CORS(),
        middleware.files(),
        middleware.validateRequest(),
        (_, response, next) => void answer(response, next),
        passErrors ? onError : [],
      ],
      { passErrors },
    );
  const answerOf = async (...args) => (await answering(...args))('GET /a');

  for (const [how, sendText] of Object.entries(senders)) {
    const [good, bad] = ['{"id":2}', secret].map((text) => (response) => sendText(response, text));

    it(`judges a body sent with ${how}`, async () => {
      expect(await answerOf(good)).to.deep.include({ status: 200, body: { id: 2 } });
      expect((await answerOf(bad)).body).to.deep.equal({
        title: 'Internal Server Error',
        status: 500,
        detail: `The response's body's "/password" is write-only`,
        in: 'body',
        field: '/password',
      });
    });

    it(`hands on a misfit sent with ${how}, or only tells of it`, async () => {
      expect((await answerOf(bad, {}, true)).body).to.deep.equal([true, '/password']);
      const told = [];
      const onMisfit = ({ problem }, { url }) => told.push(url, problem.field);
      expect((await answerOf(bad, { onMisfit })).body).to.deep.equal(JSON.parse(secret));
      expect(told).to.deep.equal(['/a', '/password']);
    });
  }

  const accepted = (fields) => (response) => response.status(202).set(fields).end();
  for (const [answer, detail] of [
    [(r) => r.sendStatus(203), 'status must be one of 200, 201, 202, 204, 302, 4XX, but is 203'],
    [(r) => r.status(404).json({}), `body's "/why" is required`],
    [(r) => r.status(201).json({}), 'body is not allowed with status 201'],
    [(r) => r.end(), 'body is required'],
    [(r) => r.type('json').send(secret.slice(0, -1)), 'body is not JSON'],
    [(r) => r.type('json').send('{"id":9007199254740993}'), `body's "/id" must be multiple of 2`],
    [
      (r) => r.type('png').end('a'),
      'header "Content-Type" must be one of application/json, text/*, but is image/png',
    ],
    [accepted({}), 'header "X-Left" is required'],
    [accepted({ 'X-Left': -1 }), 'header "X-Left" must be >= 0'],
    [accepted({ 'X-Left': 0, 'X-Ids': '1,a' }), 'header "X-Ids" is invalid: "/1" must be integer'],
  ])
    it(`says that the ${detail}`, async () =>
      expect((await answerOf(answer)).body.detail).to.equal(`The response's ${detail}`));

  for (const [what, line, answer, status, init] of [
    [
      'headers',
      'GET /a',
      accepted({ 'X-Left': 0, 'X-Ids': [1, 2], 'Set-Cookie': ['a=1', 'b=2'] }),
      202,
    ],
    ['HEAD', 'HEAD /a', (r) => r.json({ id: 2 }), 200],
    ['a 204', 'GET /a', (r) => r.status(204).json({}), 204],
    ['a 304', 'GET /a', (r) => r.json({ id: 2 }), 304, { headers: { 'if-none-match': '*' } }],
    ['a part', 'GET /a', (r) => r.status(206).type('text').send('a'), 206],
    ['a redirect', 'GET /a', (r) => r.redirect('/b'), 302],
    ['sendStatus', 'GET /a', (r) => r.sendStatus(201), 201],
    ['a refusal', 'GET /a?n=x', undefined, 400],
    ['the bundle', 'GET /api-docs', undefined, 200],
    [
      'a preflight',
      'OPTIONS /a',
      undefined,
      204,
      { headers: { 'access-control-request-method': 'GET' } },
    ],
  ])
    it(`lets ${what} through`, async () =>
      expect((await (await answering(answer))(line, init)).status).to.equal(status));

  it("leaves the app's own failure, and its answer to a refusal", async () => {
    expect((await answerOf((_, next) => next(new Error('Oops')))).body).to.include('Oops');
    expect((await (await answering(undefined, {}, true))('GET /a?n=x')).body).to.deep.equal([
      false,
      'n',
    ]);
  });

  it('does not read a compressed body', async () => {
    const answer = (r) => r.type('json').set('Content-Encoding', 'gzip').end(gzipSync('{"id":2}'));
    const told = [];
    const send = await answering(answer, { onMisfit: (error) => told.push(error) });
    // The client of these tests cannot read it either.
    await send('GET /a').catch(({ name }) => told.push(name));
    expect(told).to.deep.equal(['SyntaxError']);
  });

  it("drops the handler's headers with its body, and keeps those of CORS", async () => {
    const { headers } = await answerOf((response) => response.cookie('a', 'b').json({}));
    expect(headers).to.include({ 'access-control-allow-origin': '*' });
    expect(headers).not.to.have.any.keys('set-cookie', 'etag');
  });

  it('sends the pieces of a stream as they come', async () => {
    const { body } = await answerOf((response) => {
      const { socket } = response;
      response.type('text/event-stream').flushHeaders();
      const afterHead = socket.bytesWritten;
      response.write('a');
      response.end(` ${afterHead > 0} ${socket.bytesWritten > afterHead}`);
    });
    expect(body).to.equal('a true true');
  });

  it('refuses a stream by its head, even one that never ends', async () => {
    const events = (response) => {
      response.writeHead(203, { 'Content-Type': 'text/event-stream' });
      for (const piece of ['a', 'b']) response.write(piece);
    };
    for (const passErrors of [false, true])
      expect((await answerOf(events, {}, passErrors)).body).to.include({ in: 'status' });
    const file = (response) => Readable.from(['a', 'b']).pipe(response.type('png'));
    expect((await answerOf(file, {}, true)).body).to.deep.equal([true, 'Content-Type']);
  });

  it('sends JSON beyond the limit unjudged', async () => {
    const { body } = await answerOf((response) => senders.pipe(response, '{"id":"a"}'), {
      limit: 4,
    });
    expect(body).to.deep.equal({ id: 'a' });
  });

  it('breaks off if the handler fails in the middle of a body', async () => {
    const half = (response, next) => response.type('json').write('{', () => next(new Error()));
    expect(await answerOf(half).catch(({ code }) => code)).to.equal('ECONNRESET');
  });

  it('changes no body that fits, wherever it is cut', async () => {
    let pieces;
    const send = await answering((response) => Readable.from(pieces).pipe(response.type('json')));
    const property = fc.asyncProperty(
      fc.string({ unit: 'grapheme' }),
      fc.nat(30),
      async (note, at) => {
        const bytes = Buffer.from(JSON.stringify({ note, id: 2 }));
        pieces = [bytes.subarray(0, at), bytes.subarray(at)];
        expect((await send('GET /a')).body).to.deep.equal({ note, id: 2 });
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it("takes the mock's answers", async () => {
    const send = await serve(bikes, (middleware) => [
      middleware.validateResponse(),
      middleware.mock(),
    ]);
    expect((await send('POST /v1/bikes', { json: { name: 'A' } })).status).to.equal(201);
  });

  it('reads OpenAPI 2', async () => {
    const ids = { type: 'array', items: { type: 'integer' }, collectionFormat: 'pipes' };
    const get = { responses: { default: { schema, headers: { 'X-Ids': ids } } } };
    const send = await serve(openApi('2.0', { paths: { '/a': { get } } }), (middleware) => [
      middleware.validateResponse(),
      ({ query }, response) => response.set('X-Ids', query.ids).json({ id: Number(query.id) }),
    ]);
    const fields = [];
    for (const query of ['ids=1|2&id=2', 'ids=1,2&id=2', 'ids=1&id=1'])
      fields.push((await send(`GET /a?${query}`)).body.field);
    expect(fields).to.deep.equal([undefined, 'X-Ids', '/id']);
  });
});
