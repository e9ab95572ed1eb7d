import fs from 'node:fs';
import { FileDataStore, MemoryDataStore } from '@specdom/express';
import { compileSchema } from '@specdom/values';
import { expect } from 'chai';
import fc from 'fast-check';
import { inTemporaryFolder, jsonValue, runs } from '../../../config/test-support.js';
import {
  bike,
  content,
  crud,
  gives,
  integer,
  listOf,
  mockServer,
  object,
  string,
  takes,
} from './mock-support.js';
import { onBothVersions } from './support.js';

const secret = { ...string, writeOnly: true };

onBothVersions("the shape of the mock's answers", (serve) => {
  const mock = mockServer(serve);
  const save = inTemporaryFolder();
  /** What a schema shows of a value that was stored without one. */
  const readAs = async (schema, json) => {
    const send = await mock({ '/a': { put: takes({}), get: gives(schema) } });
    await send('PUT /a', { json });
    return (await send('GET /a')).body;
  };

  it('leaves out what does not fit and adds what is required, at any depth', async () => {
    const wheel = object({ size: integer, brand: string }, ['brand']);
    const schema = object({
      name: integer,
      wheels: listOf(wheel),
      frame: object({}, [], { additionalProperties: false }),
    });
    expect(
      await readAs(schema, {
        name: 'A',
        wheels: [{ size: 28 }, 'flat', { size: 'big', brand: 'B' }],
        frame: { a: 1 },
      }),
    ).to.deep.equal({ wheels: [{ size: 28, brand: 'string' }, { brand: 'B' }], frame: {} });
  });

  it('completes the alternative that keeps most, and names it', async () => {
    const kind = (name, own) =>
      object({ kind: string, [name]: integer, ...own }, ['kind', name], {
        additionalProperties: false,
      });
    const schemas = { Book: kind('pages'), Film: kind('minutes', { director: string }) };
    const oneOf = ['Book', 'Film'].map((name) => ({ $ref: `#/components/schemas/${name}` }));
    const send = await mock(
      {
        '/a': {
          put: { ...takes({}), ...gives({ oneOf, discriminator: { propertyName: 'kind' } }) },
        },
      },
      { components: { schemas } },
    );
    expect((await send('PUT /a', { json: { director: 'D' } })).body).to.deep.equal({
      director: 'D',
      kind: 'Film',
      minutes: 0,
    });
  });

  it('keeps as much as the counts allow', async () => {
    expect(
      await readAs(object({ a: integer, b: integer }, [], { maxProperties: 1 }), { a: 1, b: 2 }),
    ).to.deep.equal({ a: 1 });
    expect(
      await readAs(object({ a: listOf(integer, { maxItems: 2 }) }), { a: [1, 2, 3] }),
    ).to.deep.equal({ a: [1, 2] });
    expect(await readAs(object({ a: listOf(integer, { minItems: 2 }) }), { a: [7] })).to.deep.equal(
      { a: [7, 0] },
    );
    expect(
      await readAs(object({ a: listOf(integer, { uniqueItems: true }) }), { a: [7, 7, 8] }),
    ).to.deep.equal({ a: [7, 8] });
  });

  it('completes a deep value of a schema whose alternatives all contain it', async () => {
    const left = { $ref: '#/components/schemas/Term' };
    const oneOf = [...'abcde'].map((op) =>
      object({ op: { const: op }, id: integer, pin: secret, left }, ['op', 'id']),
    );
    const send = await mock(
      { '/a': { put: { ...takes({}), ...gives(left) } } },
      { components: { schemas: { Term: { oneOf } } } },
    );
    const nested = (fields, depth = 30) => ({
      ...fields,
      ...(depth > 0 && { left: nested(fields, depth - 1) }),
    });
    expect((await send('PUT /a', { json: nested({ op: 'e', pin: '9876' }) })).body).to.deep.equal(
      nested({ op: 'e', id: 0 }),
    );
  });

  it('gives the declared properties where nothing can fit', async () => {
    const send = await mock({
      '/a': { get: gives({ allOf: [bike], additionalProperties: false }) },
    });
    expect((await send('GET /a')).body).to.deep.equal({ id: 0, name: 'string' });
  });

  it('fits whatever was stored', async () => {
    const part = {
      oneOf: [object({ a: integer }, ['a']), listOf(string, { minItems: 1 }), { type: 'boolean' }],
    };
    const schema = object({ a: part, b: listOf(part, { maxItems: 2 }), c: secret }, ['a'], {
      maxProperties: 3,
    });
    const send = await mock({
      '/a': { put: { ...takes({}), ...gives(schema) }, get: gives(schema) },
    });
    const misfitOf = compileSchema(schema, { direction: 'response' });
    const parts = fc.record(
      { a: jsonValue, b: fc.array(jsonValue), c: jsonValue, d: jsonValue },
      { requiredKeys: [] },
    );
    await fc.assert(
      fc.asyncProperty(fc.oneof(jsonValue, parts), async (json) => {
        for (const { status, body } of [await send('PUT /a', { json }), await send('GET /a')])
          expect([status, misfitOf(body)]).to.deep.equal([200, undefined]);
      }),
      runs(40),
    );
  });

  describe('for what is no resource', () => {
    const report = object({ query: string, results: listOf(bike) });
    const found = [{ id: 0, name: 'string' }];

    it('answers a question with a sample, and stores nothing', async () => {
      const store = new MemoryDataStore();
      const question = takes(object({ query: string, name: string, limit: integer }));
      const send = await mock(
        {
          '/report': { post: { ...question, ...gives(report) } },
          '/matches': { post: { ...question, ...gives(listOf(bike)) } },
          '/search': {
            get: gives(listOf(bike)),
            post: { ...takes(object({ name: string })), ...gives(listOf(bike)) },
          },
          '/ids': { get: gives(report), post: { ...takes(listOf(string)), ...gives(report) } },
        },
        { store },
      );
      const json = { query: 'q', name: 'A', limit: 2 };
      const answer = await send('POST /report', { json });
      expect([answer.body, answer.headers.location]).to.deep.equal([
        { query: 'q', results: found },
        undefined,
      ]);
      expect((await send('POST /matches', { json })).body).to.deep.equal(found);
      expect((await send('POST /search', { json: { name: 'A' } })).body).to.deep.equal(found);
      expect((await send('POST /ids', { json: ['a'] })).body.results).to.deep.equal(found);
      for (const path of ['/report', '/matches', '/search', '/ids'])
        expect(await store.list(path)).to.deep.equal([]);
    });

    it('tells a question by the example or the map of a free-form answer', async () => {
      const question = takes(object({ text: string }));
      const send = await mock({
        '/mood': { post: { ...question, ...gives({ examples: [{ mood: 'glad' }] }) } },
        '/counts': {
          post: { ...question, ...gives({ additionalProperties: integer, minProperties: 1 }) },
        },
      });
      const json = { text: 'A' };
      expect((await send('POST /mood', { json })).body).to.deep.equal({ mood: 'glad' });
      expect((await send('POST /counts', { json })).headers).not.to.have.property('location');
    });

    it('gives a receipt only its own properties, and keeps the resource', async () => {
      const paths = crud();
      paths['/bikes'].post = {
        ...takes(bike),
        ...gives(object({ id: integer, state: { enum: ['queued'] } }), 202),
      };
      paths['/bikes/{id}'].delete = gives(object({ id: integer, deleted: { const: true } }));
      const send = await mock(paths);
      expect((await send('POST /bikes', { json: { name: 'A' } })).body).to.deep.equal({
        id: 1,
        state: 'queued',
      });
      expect((await send('GET /bikes/1')).body).to.deep.equal({ id: 1, name: 'A' });
      expect((await send('DELETE /bikes/1')).body).to.deep.equal({ id: 1, deleted: true });
    });

    it('lets no action replace a resource', async () => {
      const paths = crud();
      paths['/bikes/{id}'].post = {
        ...takes(object({ ring: integer })),
        ...gives(object({ ring: integer, heard: { const: true } })),
      };
      const send = await mock(paths);
      await send('POST /bikes', { json: { name: 'A' } });
      expect((await send('POST /bikes/1', { json: { ring: 2 } })).body).to.deep.equal({
        ring: 2,
        heard: true,
      });
      expect((await send('GET /bikes/1')).body).to.deep.equal({ id: 1, name: 'A' });
    });
  });

  it('puts a resource in the envelope of its response, and takes it out of that of its request', async () => {
    const paths = crud(object({ data: bike }, ['data']), bike);
    paths['/bikes'].get = gives(object({ data: listOf(bike) }));
    const send = await mock(paths);
    const stored = { id: 1, name: 'A' };
    expect((await send('POST /bikes', { json: { name: 'A' } })).body).to.deep.equal({
      data: stored,
    });
    expect((await send('GET /bikes/1')).body).to.deep.equal({ data: stored });
    expect((await send('GET /bikes')).body).to.deep.equal({ data: [stored] });

    const wrapped = await mock(crud(bike, object({ bike })));
    expect((await wrapped('POST /bikes', { json: { bike: { name: 'A' } } })).body).to.deep.equal(
      stored,
    );
  });

  it('takes a posted cart as one resource, although it has a list', async () => {
    const cart = object({ note: string, lines: listOf(object({ count: integer })) });
    const send = await mock({
      '/cart': { get: gives(cart), post: { ...takes(cart), ...gives(cart) } },
    });
    const json = { note: 'A', lines: [{ count: 2 }] };
    await send('POST /cart', { json });
    expect((await send('GET /cart')).body).to.deep.equal(json);
  });

  it('gives a new resource a name that fits its schema and its path', async () => {
    const id = { ...string, pattern: '^bk_[a-z]{8}$' };
    const send = await mock(crud(object({ id, name: string }), undefined, id));
    const { headers, body } = await send('POST /bikes', { json: { name: 'A' } });
    expect(headers.location)
      .to.match(/^\/bikes\/bk_[a-z]{8}$/)
      .and.include(body.id);
    expect((await send(`GET ${headers.location}`)).body).to.deep.equal(body);

    const numbered = await mock(crud(object({ name: string })));
    expect((await numbered('POST /bikes', { json: { name: 'A' } })).headers.location).to.equal(
      '/bikes/1',
    );
    expect((await numbered('GET /bikes/1')).body).to.deep.equal({ name: 'A' });

    const other = await mock(crud(object({ id: string, name: string })));
    expect((await other('PUT /bikes/7', { json: { name: 'A' } })).body.id).to.equal('7');
  });

  it('describes a deleted resource as the operation does, unless errors are passed on', async () => {
    const paths = crud();
    paths['/bikes/{id}'].get.responses[404] = content(object({ error: { const: 'gone' } }));
    const send = await mock(paths);
    await send('DELETE /bikes/1');
    expect(await send('GET /bikes/1')).to.deep.include({ status: 404, body: { error: 'gone' } });

    paths['/bikes/{id}'].delete.responses.default = content(bike);
    const general = await mock(paths);
    await general('DELETE /bikes/1');
    expect((await general('DELETE /bikes/1')).body.detail).to.equal('/bikes/1 has been deleted');

    const passing = await mock(paths, { options: { passErrors: true } });
    await passing('DELETE /bikes/1');
    expect((await passing('GET /bikes/1')).body).to.include('RequestError');
  });

  describe('with writeOnly', () => {
    const open = object({ id: integer, name: string });

    it("heeds the request's schema in every later answer", async () => {
      const send = await mock(
        crud(open, object({ name: string, locks: listOf(object({ pin: secret })) })),
      );
      const json = { name: 'A', locks: [{ pin: '9876', make: 'M' }] };
      const shown = { id: 1, name: 'A', locks: [{ make: 'M' }] };
      expect((await send('POST /bikes', { json })).body).to.deep.equal(shown);
      expect((await send('PATCH /bikes/1', { json })).body).to.deep.equal(shown);
      expect((await send('GET /bikes')).body).to.deep.equal([shown]);
    });

    it('heeds any branch, unless the value takes one in which the property is ordinary', async () => {
      const login = {
        anyOf: [
          object({ kind: { const: 'card' }, pin: secret }),
          object({ kind: { const: 'map' }, pin: string }),
          object({ email: string }),
        ],
      };
      expect(await readAs(login, { kind: 'card', pin: '9876' })).to.deep.equal({ kind: 'card' });
      expect(await readAs(login, { kind: 'map', pin: 'here' })).to.deep.equal({
        kind: 'map',
        pin: 'here',
      });
    });

    it('tells the branches apart below the choice too', async () => {
      const kind = (name, pin) => object({ kind: { const: name }, lock: object({ pin }) });
      const schema = { oneOf: [kind('card', secret), kind('map', string)] };
      const lock = { pin: '9876' };
      expect(await readAs(schema, { kind: 'card', lock })).to.deep.equal({
        kind: 'card',
        lock: {},
      });
      expect(await readAs(schema, { kind: 'map', lock })).to.deep.equal({ kind: 'map', lock });
    });

    it('keeps it out of a receipt and of Location', async () => {
      const send = await mock({
        ...crud(object({ name: string }), object({ code: secret, name: string }), string),
        '/check': {
          post: {
            ...takes(object({ pin: secret })),
            ...gives(object({ pin: string, ok: string })),
          },
        },
      });
      expect(
        (await send('POST /bikes', { json: { code: '9876', name: 'A' } })).headers.location,
      ).to.equal('/bikes/A');
      expect((await send('POST /check', { json: { pin: '9876' } })).body.pin).to.equal('string');
    });

    it('takes it out of examples', async () => {
      const example = { name: 'A', pin: '9876' };
      const schema = object({ name: string, pin: secret });
      const send = await mock({
        '/a': {
          get: {
            responses: {
              200: {
                content: { 'application/json': { schema, examples: { a: { value: example } } } },
              },
            },
          },
        },
        '/b': { get: gives({ anyOf: [schema, open], examples: [example] }) },
      });
      expect((await send('GET /a')).body).to.deep.equal({ name: 'A' });
      expect((await send('GET /a', { headers: { prefer: 'example=a' } })).body).to.deep.equal({
        name: 'A',
      });
      expect((await send('GET /b')).body).to.deep.equal({ name: 'A' });
    });
  });

  it('takes the first example that fits, or else mends one', async () => {
    const answerTo = async (...values) => {
      const examples = Object.fromEntries(values.map((value, at) => [`e${at}`, { value }]));
      const ok = { content: { 'application/json': { schema: bike, examples } } };
      return (await (await mock({ '/a': { get: { responses: { 200: ok } } } }))('GET /a')).body;
    };
    expect(await answerTo({ id: 'x', name: 'A' }, { id: 2, name: 'B' })).to.deep.equal({
      id: 2,
      name: 'B',
    });
    expect(await answerTo({ id: 'x', name: 'A' })).to.deep.equal({ id: 0, name: 'A' });
    expect(await answerTo('{"id": 3, "name": "C"}')).to.deep.equal({ id: 3, name: 'C' });
    expect(await answerTo(5)).to.deep.equal({ id: 0, name: 'string' });
  });

  it('sends a large integer with all its digits, as a number where the schema wants one', async () => {
    const digits = '1234567890123456789';
    const schema = object({ id: integer, parts: listOf(integer), label: string });
    const send = await mock(crud(schema, {}, string), {
      store: new FileDataStore(save.pathOf('store')),
    });
    await send(`PUT /bikes/${digits}`, { json: { parts: [digits], label: digits } });
    expect(String((await send('GET /bikes')).bytes)).to.equal(
      `[{"id":${digits},"parts":[${digits}],"label":"${digits}"}]`,
    );
  });

  for (const largeIntegers of ['string', 'bigint'])
    it(`keeps a posted large integer that reaches it as a ${largeIntegers}`, async () => {
      const store = new FileDataStore(save.pathOf('store'));
      const send = await mock(crud(object({ id: integer })), { store, options: { largeIntegers } });
      const body = '{"id":9223372036854775807}';
      const { headers } = await send('POST /bikes', { body });
      expect(String((await send(`GET ${headers.location}`)).bytes)).to.equal(body);
    });

  it("keeps a bigint's digits in the file store", async () => {
    const store = new FileDataStore(save.pathOf('store'));
    const resource = {
      collection: '/a',
      name: 'b',
      created: 1,
      modified: 1,
      data: { id: 2n ** 63n - 1n },
    };
    await store.save(resource);
    expect(await store.get('/a', 'b')).to.deep.equal(resource);
    const [file] = fs
      .readdirSync(save.pathOf('store'), { recursive: true })
      .filter((name) => name.endsWith('.json'));
    expect(fs.readFileSync(save.pathOf(`store/${file}`), 'utf8')).to.include(
      '\n    "id": 9223372036854775807\n',
    );
  });
});
