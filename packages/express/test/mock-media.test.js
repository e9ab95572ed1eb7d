import { MemoryDataStore } from '@specdom/express';
import { expect } from 'chai';
import {
  bike,
  byId,
  content,
  gives,
  integer,
  listOf,
  mockServer,
  object,
  string,
  takes,
} from './mock-support.js';
import { onBothVersions } from './support.js';

onBothVersions("the mock's media types", (serve) => {
  const mock = mockServer(serve);
  const binary = { ...string, format: 'binary' };
  const bytes = Buffer.from([0xff, 0, 0xfe, 10]);
  const raw = (type, body = bytes) => ({ body, headers: { 'content-type': type } });
  const upload = (type = 'image/png', name = 'bike.png') => {
    const form = new FormData();
    form.set('photo', new Blob([bytes], { type }), name);
    return { form };
  };
  const typed = ({ headers, bytes: sent }) => [headers['content-type'], sent];
  const anything = { requestBody: { content: { '*/*': {} } } };

  for (const [described, sent, expected] of [
    [content(binary, 'image/png'), raw('image/png'), 'image/png'],
    [content(binary, 'image/png'), upload(), 'image/png'],
    [content(undefined, 'image/*'), upload('image/gif'), 'image/gif'],
    [content(undefined, '*/*'), raw('audio/ogg'), 'audio/ogg'],
    [content(undefined, 'application/pdf'), raw('application/octet-stream'), 'application/pdf'],
    [content(binary, 'application/octet-stream'), upload(), 'application/octet-stream'],
    [
      { content: { 'application/json': { schema: bike }, 'image/gif': {}, 'image/png': {} } },
      raw('image/png'),
      'image/png',
    ],
  ])
    it(`gives ${sent.form ? 'an upload' : 'bytes'} back as ${expected} for ${Object.keys(described.content)}`, async () => {
      const send = await mock({ '/a': { put: anything, get: { responses: { 200: described } } } });
      await send('PUT /a', sent);
      expect(typed(await send('GET /a'))).to.deep.equal([expected, bytes]);
    });

  it('gives a file of OpenAPI 2.0 back, with or without a schema', async () => {
    for (const schema of [{ type: 'file' }, undefined]) {
      const put = {
        consumes: ['multipart/form-data'],
        parameters: [{ name: 'photo', in: 'formData', type: 'file' }],
      };
      const get = { produces: ['image/png'], responses: { 200: { schema } } };
      const send = await mock({ '/a': { put, get } }, { version: '2.0' });
      await send('PUT /a', upload());
      expect(typed(await send('GET /a'))).to.deep.equal(['image/png', bytes]);
    }
  });

  it('names a posted file in JSON, and serves it under that name', async () => {
    const download = content(binary, 'image/*');
    download.headers = { 'Content-Disposition': { schema: string } };
    const send = await mock({
      '/photos': {
        post: { ...anything, ...gives(object({ id: integer }), 201) },
        get: gives(listOf(object({ id: integer }))),
      },
      '/photos/{id}': { ...byId(), get: { responses: { 200: download } } },
    });
    expect((await send('POST /photos', raw('image/gif'))).body).to.deep.equal({ id: 1 });
    expect((await send('GET /photos')).body).to.deep.equal([{ id: 1 }]);
    const answer = await send(`GET ${(await send('POST /photos', upload())).headers.location}`);
    expect(typed(answer)).to.deep.equal(['image/png', bytes]);
    expect(answer.headers).to.include({
      'content-disposition': 'attachment; filename="bike.png"',
      'content-security-policy': 'sandbox',
    });
  });

  it('answers an upload with the file, where nothing else reads it', async () => {
    const send = await mock({
      '/a': { post: { ...anything, ...gives(binary, 200, 'image/png') } },
    });
    expect(typed(await send('POST /a', upload()))).to.deep.equal(['image/png', bytes]);
  });

  it('gives text back in its own type', async () => {
    const send = await mock({ '/a': { put: anything, get: gives(string, 200, 'text/*') } });
    await send('PUT /a', raw('text/csv', 'é,b'));
    expect(typed(await send('GET /a'))).to.deep.equal([
      'text/csv; charset=utf-8',
      Buffer.from('é,b'),
    ]);
  });

  it('gives posted XML back, unless it may hold a secret', async () => {
    const readBack = async (schema) => {
      const send = await mock({
        '/a': { put: takes(schema, 'application/xml'), get: gives(schema, 200, 'application/xml') },
      });
      await send('PUT /a', raw('application/xml', '<a><pin>9876</pin></a>'));
      return (await send('GET /a')).body;
    };
    expect(await readBack(object({ pin: string }))).to.equal('<a><pin>9876</pin></a>');
    expect(await readBack(object({ pin: { ...string, writeOnly: true } }))).not.to.include('9876');
  });

  it('has a stand-in for a file that nobody uploaded', async () => {
    const send = await mock({
      '/a': { get: gives(binary, 200, 'image/*') },
      '/b': { get: gives({}, 200, 'application/zip') },
    });
    const [type, image] = typed(await send('GET /a'));
    expect([type, image.toString('latin1', 1, 4)]).to.deep.equal(['image/png', 'PNG']);
    expect(typed(await send('GET /b'))).to.deep.equal(['application/zip', Buffer.from('string')]);
  });

  const rows = { type: 'array', examples: [[{ a: 1, b: 'x,"y"' }, { a: 2 }]] };
  for (const [type, schema, text] of [
    ['text/csv', rows, 'a,b\r\n1,"x,""y"""\r\n2,\r\n'],
    ['application/x-ndjson', rows, '{"a":1,"b":"x,\\"y\\""}\n{"a":2}\n'],
    [
      'text/event-stream',
      { const: [{ event: 'e', data: 'a\nb' }] },
      'event: e\ndata: a\ndata: b\n\n',
    ],
    ['application/x-www-form-urlencoded', { const: { a: [1, 2], b: '&' } }, 'a=1&a=2&b=%26'],
    ['application/yaml', bike, '{"id":0,"name":"string"}'],
    ['application/json; version=2', bike, '{"id":0,"name":"string"}'],
  ])
    it(`writes ${type}`, async () => {
      const send = await mock({ '/a': { get: gives(schema, 200, type) } });
      expect(typed(await send('GET /a')).map(String)).to.deep.equal([
        `${type}; charset=utf-8`,
        text,
      ]);
    });

  it('writes one item of a stream', async () => {
    const ok = { content: { 'application/jsonl': { itemSchema: bike } } };
    const send = await mock({ '/a': { get: { responses: { 200: ok } } } }, { version: '3.2.0' });
    expect((await send('GET /a')).body).to.equal('{"id":0,"name":"string"}\n');
  });

  it('writes XML by the XML Objects, in which a posted key stays a name', async () => {
    const Bike = object({
      id: { ...integer, xml: { attribute: true } },
      name: { ...string, xml: { prefix: 'b', namespace: 'urn:b' } },
      tags: listOf({ ...string, xml: { name: 'tag' } }, { xml: { wrapped: true } }),
      sizes: listOf(integer),
    });
    const get = gives({ $ref: '#/components/schemas/Bike' }, 200, 'application/xml');
    const send = await mock(
      { '/a': { put: takes({}), get } },
      { components: { schemas: { Bike } } },
    );
    await send('PUT /a', { json: { id: 1, name: '<A>', tags: ['t'], sizes: [1, 2], '<x>': null } });
    expect((await send('GET /a')).body.split('\n')[1]).to.equal(
      '<Bike id="1"><b:name xmlns:b="urn:b">&#60;A&#62;</b:name><tags><tag>t</tag></tags><sizes>1</sizes><sizes>2</sizes><_x_></_x_></Bike>',
    );
  });

  it('holds Accept against the successes by itself, before it stores anything', async () => {
    const store = new MemoryDataStore();
    const responses = {
      201: content(bike),
      202: content(string, 'text/plain'),
      400: content(string, 'text/html'),
    };
    const send = await mock({ '/a': { post: { ...takes(bike), responses } } }, { store });
    const post = (headers) => send('POST /a', { json: { name: 'A' }, headers });
    expect((await post({ accept: 'text/html' })).body).to.include({ status: 406, field: 'Accept' });
    expect(await store.list('/a')).to.deep.equal([]);
    expect((await post({ accept: 'text/plain' })).status).to.equal(202);
    expect((await post({ accept: 'application/json', prefer: 'code=400' })).status).to.equal(400);
  });
});
