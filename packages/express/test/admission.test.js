import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { bodyOf, guard, multipart, URLENCODED, urlencoded } from './reading-support.js';
import { binary, integer, listOf, objectOf, string } from './short-schemas.js';
import { onBothVersions } from './support.js';

const as = (type, body) => ({ body, headers: { 'content-type': type } });
const file = (content, type) => new File([content], 'a', { type });
/** The body as the handler got it, or the refusal. */
const outcome = (seen) => (typeof seen === 'string' ? seen : seen.body);

onBothVersions('credentials', (serve) => {
  const securitySchemes = {
    basic: { type: 'http', scheme: 'Basic' },
    oauth: { type: 'oauth2', flows: {} },
    tls: { type: 'mutualTLS' },
    header: { type: 'apiKey', in: 'header', name: 'X-Key' },
    query: { type: 'apiKey', in: 'query', name: 'key' },
    cookie: { type: 'apiKey', in: 'cookie', name: 'key' },
  };
  const admitting = (description) =>
    serve(description, (middleware) => [
      middleware.validateRequest(),
      (_, response) => response.end(),
    ]);
  const needing = (...security) =>
    admitting(
      openApi('3.1.0', { paths: { '/a': { get: { security } } }, components: { securitySchemes } }),
    );

  // A text is the query, and an object the headers.
  for (const [name, present, ...absent] of [
    [
      'basic',
      { authorization: 'bASIC  a' },
      { authorization: 'Basic' },
      { authorization: 'a\tBasic a' },
    ],
    ['oauth', { authorization: 'Bearer a' }, { authorization: 'Basic a' }],
    ['tls', {}],
    ['header', { 'x-key': 'a' }, { 'x-key': '' }, '?X-Key=a'],
    ['query', '?b=1&key=a', '?key=', '?other=a', { cookie: 'key=a' }],
    ['cookie', { cookie: 'b=1; key=a' }, { cookie: 'key=' }, '?key=a'],
  ])
    it(`of the scheme "${name}" count only in their own place and form`, async () => {
      const send = await needing({ [name]: [] });
      const statusOf = async (sent) =>
        (
          await (typeof sent === 'string'
            ? send(`GET /a${sent}`)
            : send('GET /a', { headers: sent }))
        ).status;
      expect(await statusOf(present)).to.equal(200);
      for (const sent of absent) expect(await statusOf(sent), JSON.stringify(sent)).to.equal(401);
    });

  it('are asked for by a challenge for each scheme, and by the first that is missing', async () => {
    const send = await needing({ header: [], query: [] }, { oauth: [] });
    const { headers, body } = await send('GET /a', { headers: { 'x-key': 'a', host: '[::1]:80' } });
    expect(headers['www-authenticate']).to.equal('ApiKey realm="[::1]", Bearer realm="[::1]"');
    expect(body).to.include({
      in: 'query',
      field: 'key',
      detail: 'The query "key" lacks credentials: the operation needs header and query, or oauth',
    });
  });

  it('are no property of an exploded object in their own place', async () => {
    const parameters = [{ name: 'filter', in: 'query', schema: { type: 'object' } }];
    const security = [{ query: [] }, { header: [] }];
    const send = await serve(
      openApi('3.1.0', {
        paths: { '/a': { get: { security, parameters } } },
        components: { securitySchemes },
      }),
      (middleware) => [
        middleware.parseRequest(),
        ({ query }, response) => response.json(query.filter),
      ],
    );
    expect((await send('GET /a?key=a&X-Key=b&size=c')).body).to.eql({ 'X-Key': 'b', size: 'c' });
  });

  it('of the type basic in OpenAPI 2 are those of HTTP Basic', async () => {
    const send = await admitting(
      openApi('2.0', {
        paths: { '/a': { get: { security: [{ basic: [] }], responses: {} } } },
        securityDefinitions: { basic: { type: 'basic' } },
      }),
    );
    expect((await send('GET /a', { headers: { authorization: 'Basic a' } })).status).to.equal(200);
    expect((await send('GET /a')).body).to.include({ status: 401, field: 'Authorization' });
  });
});

onBothVersions('a body', (serve) => {
  const serving = (operation, parsing) =>
    serve(openApi('3.1.0', { paths: { '/a': { post: operation } } }), (middleware) => [
      middleware.parseRequest(parsing),
      middleware.validateRequest(),
      (_, response) => response.end(),
    ]);

  it('ends the connection if it is too large, and not if it is only malformed', async () => {
    const send = await serving(bodyOf('application/json', {}), { json: { limit: 4 } });
    const answerTo = async (body) => {
      const { status, headers } = await send('POST /a', {
        body,
        headers: { connection: 'keep-alive' },
      });
      return `${status} ${headers.connection}`;
    };
    expect(await answerTo('1234')).to.equal('200 keep-alive');
    expect(await answerTo('12345')).to.equal('413 close');
    expect(await answerTo('{')).to.equal('400 keep-alive');
  });

  it('may have a megabyte of JSON, to the byte', async () => {
    const send = await serving(bodyOf('application/json', {}));
    const statusOf = async (size) => (await send('POST /a', { body: '1'.padEnd(size) })).status;
    expect([await statusOf(2 ** 20), await statusOf(2 ** 20 + 1)]).to.eql([200, 413]);
  });

  it('may have ten files', async () => {
    const send = await serving(bodyOf('multipart/form-data', objectOf({ a: listOf(binary) })));
    const files = (count) =>
      multipart(
        ...Array(count)
          .fill(['a', file('x')])
          .flat(),
      );
    expect((await send('POST /a', files(10))).status).to.equal(200);
    expect((await send('POST /a', files(11))).status).to.equal(413);
  });

  it('may have a file of five megabytes, to the byte', async () => {
    const send = await serving(bodyOf('multipart/form-data', objectOf({ a: binary })));
    const statusOf = async (size) =>
      (await send('POST /a', multipart('a', file(Buffer.alloc(size))))).status;
    expect([await statusOf(5 * 2 ** 20), await statusOf(5 * 2 ** 20 + 1)]).to.eql([200, 413]);
  });

  it("is held to a field's contentType in its items, but not in its properties", async () => {
    const schema = objectOf({ list: listOf(binary), in: objectOf({ b: binary }) });
    const png = { contentType: 'image/png' };
    const send = await guard(serve, bodyOf('multipart/form-data', schema, { list: png, in: png }));
    const gif = file('x', 'image/gif');
    for (const name of ['list', 'list[]', 'list[0]'])
      expect(await send(multipart(name, gif)), name).to.match(/^415 .* but is image\/gif/);
    for (const name of ['in[b]', 'in[b1]', 'in[1b]'])
      expect((await send(multipart(name, gif))).files).to.have.keys(name);
  });

  it('is JSON only in a charset of Unicode', async () => {
    const send = await guard(serve, bodyOf('application/json', {}));
    expect(await send(as('application/json; charset=latin1', '1'))).to.equal(
      '415 The body cannot be read: unsupported charset "LATIN1"',
    );
  });

  it('must be an object or an array with the option strict', async () => {
    const send = await guard(serve, bodyOf('application/json', {}), {
      parsing: { json: { strict: true } },
    });
    expect(outcome(await send({ body: ' [1]' }))).to.eql([1]);
    expect(await send({ body: '"[1]"' })).to.include('must be an object or an array');
  });

  it('is revived alike with and without a large integer', async () => {
    const reviver = (key, value) => (key === 'drop' ? undefined : value === 1 ? 2 : value);
    const send = await guard(serve, bodyOf('application/json', {}), {
      parsing: { json: { reviver } },
    });
    for (const id of ['7', '9007199254740993']) {
      const { body } = await send({ body: `{"id":${id},"in":{"drop":0,"a":[1,null],"b":"ab"}}` });
      expect(body.in).to.eql({ a: [2, null], b: 'ab' });
    }
  });

  it('is judged as plain text by a schema that is no object', async () => {
    const send = await guard(serve, bodyOf('text/*', { ...integer, maximum: 9 }));
    expect(outcome(await send(as('text/plain', '7')))).to.equal(7);
    expect(await send(as('text/plain', '10'))).to.equal('400 The body must be <= 9');
    expect(outcome(await send(as('text/csv', '10')))).to.equal('10');
    const lenient = await guard(serve, bodyOf('text/plain', objectOf({})));
    expect(outcome(await lenient(as('text/plain', 'a')))).to.equal('a');
  });

  it('is text for the handler if it is text or XML, and else bytes', async () => {
    const send = await guard(serve, bodyOf('*/*', objectOf({})));
    for (const type of ['text/csv', 'application/xml', 'image/svg+xml'])
      expect(outcome(await send(as(type, 'a'))), type).to.equal('a');
    for (const type of ['application/xml-dtd', 'context/a', 'application/urlencoded-not'])
      expect(outcome(await send(as(type, 'a'))), type).to.eql(Buffer.from('a'));
  });

  it('must be JSON or a form for a structure, if OpenAPI 2 names no media type', async () => {
    const sending = async (schema, consumes) => {
      const parameters = [{ name: 'body', in: 'body', schema }];
      const send = await guard(serve, { parameters, consumes }, { version: '2.0' });
      return outcome(await send(as('text/csv', 'a')));
    };
    for (const schema of [objectOf({}), listOf(string)])
      expect(await sending(schema)).to.equal(
        '415 Content-Type must be JSON or a form, but is text/csv',
      );
    expect(await sending(string)).to.equal('a');
    expect(await sending(objectOf({}), ['text/csv'])).to.equal('a');
  });

  it('is judged after an earlier parser has read it', async () => {
    const parsedAs = async (body, type) => {
      const before = [
        (request, _, next) => request.resume().on('end', () => ((request.body = body), next())),
      ];
      const schema = objectOf({ a: integer, list: listOf(integer), in: objectOf({ b: integer }) });
      return outcome(await (await guard(serve, bodyOf(type, schema), { before }))(as(type, '-')));
    };
    expect(await parsedAs({ a: 'x' }, 'application/json')).to.include('"/a" must be integer');
    expect(await parsedAs({ a: 1, list: ['1', '2'], in: { b: '3' } }, URLENCODED)).to.eql({
      a: 1,
      list: [1, 2],
      in: { b: 3 },
    });
    expect(await parsedAs({ list: ['1', 2] }, URLENCODED)).to.eql({ list: [1, 2] });
    const deep = Array.from({ length: 2000 }).reduce((inner) => ({ inner }), {});
    expect(await parsedAs(deep, URLENCODED)).to.match(/^400 The body nests more than/);
  });

  it('gets the defaults of OpenAPI 2 for the fields that it lacks', async () => {
    const parameters = [
      { name: 'a', in: 'formData', type: 'integer', default: 1 },
      { name: 'b', in: 'formData', type: 'integer', default: 2 },
      { name: 'c', in: 'formData', type: 'integer' },
    ];
    const send = await guard(serve, { parameters, consumes: [URLENCODED] }, { version: '2.0' });
    expect(outcome(await send(urlencoded('a=5&=nameless&d=6')))).to.eql({ a: 5, b: 2, d: '6' });
    expect(outcome(await send())).to.eql({ a: 1, b: 2 });
  });
});

onBothVersions('the request that a handler gets', (serve) => {
  const query = (name, schema, more) => ({ name, in: 'query', schema, ...more });

  it('keeps the query parameters that are not declared, and lets them be replaced', async () => {
    const parameters = [query('a', integer), { name: 'b', in: 'header', schema: string }];
    const seen = await (await guard(serve, { parameters }))({}, '/a?a=1&b=2');
    expect({ ...seen }.query).to.eql({ a: 1, b: '2' });
    seen.query = {};
    expect(delete seen.query).to.equal(true);
  });

  it('has an empty value only where allowEmptyValue says so', async () => {
    const parameters = [query('a', integer, { allowEmptyValue: true }), query('b', integer)];
    const send = await guard(serve, { parameters });
    expect((await send({}, '/a?a=')).query).to.eql({ a: '' });
    expect(await send({}, '/a?a=x')).to.equal('400 The query parameter "a" must be integer');
    expect(await send({}, '/a?b=')).to.equal('400 The query parameter "b" must be integer');
  });

  it('has defaults inside a parameter, whose mistakes are named by their place', async () => {
    const schema = objectOf({ x: integer, y: { ...integer, default: 2 } });
    const send = await guard(serve, { parameters: [query('a', schema, { style: 'deepObject' })] });
    expect((await send({}, '/a?a[x]=1')).query.a).to.eql({ x: 1, y: 2 });
    expect(await send({}, '/a?a[x]=z')).to.include('"a" is invalid: "/x" must be integer');
  });

  it('is refused for a parameter that should be JSON and is not', async () => {
    const parameters = [
      { name: 'a', in: 'query', content: { 'application/json': { schema: objectOf({}) } } },
    ];
    const send = await guard(serve, { parameters });
    expect(await send({}, '/a?a=%7B')).to.match(/^400 The query parameter "a" /);
  });

  it('has cookies and the secret, although none were sent', async () => {
    expect((await (await guard(serve, {}, { parsing: {} }))()).cookies).to.eql({});
    const signing = await guard(serve, {}, { parsing: { cookie: { secret: 's' } } });
    expect((await signing()).secret).to.equal('s');
  });

  it('is refused for a path parameter that is not in its style', async () => {
    const parameters = [
      { name: 'id', in: 'path', required: true, style: 'matrix', schema: string },
    ];
    const send = await guard(serve, { parameters }, { path: '/{id}' });
    expect(await send({}, '/7')).to.equal(
      '400 The path parameter "id" is not written in its style',
    );
  });
});
