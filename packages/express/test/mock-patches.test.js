import { expect } from 'chai';
import { crud, integer, mockServer, object, string } from './mock-support.js';
import { onBothVersions } from './support.js';

onBothVersions('a JSON Patch to the mock', (serve) => {
  const schema = object({ id: integer, name: string, state: { enum: ['new', 'sold'] } }, ['state']);
  const stored = { id: 1, name: 'A', tags: ['a', 'b'], state: 'new' };
  async function start() {
    const send = await mockServer(serve)(crud(schema, {}));
    await send('POST /bikes', { json: { name: 'A', tags: ['a', 'b'] } });
    const patch = (json, path = '/bikes/1', type = 'application/json-patch+json') =>
      send(`PATCH ${path}`, { json, headers: { 'content-type': type } });
    return { send, patch };
  }

  it('takes each kind of step', async () => {
    const { send, patch } = await start();
    await patch([
      { op: 'test', path: '/tags', value: ['a', 'b'] },
      { op: 'copy', from: '/tags', path: '/a~1b' },
      { op: 'add', path: '/tags/-', value: 'd' },
      { op: 'add', path: '/tags/2', value: 'c' },
      { op: 'remove', path: '/tags/0' },
      { op: 'move', from: '/name', path: '/title' },
      { op: 'replace', path: '/state', value: 'sold' },
    ]);
    expect((await send('GET /bikes/1')).body).to.deep.equal({
      id: 1,
      title: 'A',
      state: 'sold',
      tags: ['b', 'c', 'd'],
      'a/b': ['a', 'b'],
    });
  });

  it('knows one that comes as plain JSON, and takes __proto__ as a key', async () => {
    const { patch } = await start();
    const { bytes } = await patch(
      [{ op: 'add', path: '/__proto__', value: { a: 1 } }],
      undefined,
      'application/json',
    );
    expect(String(bytes)).to.include('"__proto__":{"a":1}');
  });

  it('stores nothing where nothing is stored, and revives nothing', async () => {
    const { send, patch } = await start();
    const steps = [{ op: 'add', path: '/name', value: 'B' }];
    expect((await patch(steps, '/bikes/2')).body).to.deep.equal({
      id: 0,
      name: 'string',
      state: 'new',
    });
    expect((await send('GET /bikes')).body).to.deep.equal([stored]);
    await send('DELETE /bikes/1');
    expect((await patch(steps)).status).to.equal(404);
  });

  const doubling = Array.from({ length: 30 }, (_, at) => ({
    op: 'copy',
    from: '',
    path: `/${at}`,
  }));
  for (const [steps, status, detail] of [
    [
      [{ op: 'remove', path: '/bell' }],
      409,
      `The patch's "/1/path" names "/bell", which is no place in the resource`,
    ],
    [
      [{ op: 'add', path: '/tags/3', value: 1 }],
      409,
      `The patch's "/1/path" names "/tags/3", which is no place in the resource`,
    ],
    [
      [{ op: 'test', path: '/id', value: '1' }],
      409,
      `The patch's "/1/value" differs from that of the resource`,
    ],
    [[{ op: 'add', path: 'name', value: 1 }], 400, `The patch's "/1/path" must be a JSON Pointer`],
    [[{ op: 'add', path: '/name' }], 400, `The patch's "/1/value" is required`],
    [
      [{ op: 'move', from: '/tags', path: '/tags/0' }],
      400,
      `The patch's "/1/path" lies inside the value that is moved`,
    ],
    [
      [{ op: 'swap', path: '' }],
      400,
      `The patch's "/1/op" must be one of add, remove, replace, move, copy, test`,
    ],
    [doubling, 422, 'The patch would make the resource too large'],
  ])
    it(`changes nothing if: ${detail}`, async () => {
      const { send, patch } = await start();
      const { body } = await patch([{ op: 'replace', path: '/name', value: 'B' }, ...steps]);
      expect(body).to.include({ status, detail });
      expect((await send('GET /bikes/1')).body).to.deep.equal(stored);
    });
});
