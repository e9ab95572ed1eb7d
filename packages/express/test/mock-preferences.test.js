import { expect } from 'chai';
import { bike, content, crud, mockServer, object } from './mock-support.js';
import { onBothVersions } from './support.js';

onBothVersions("the mock's heed of Prefer", (serve) => {
  const mock = mockServer(serve);
  const saying = (text) => content(object({ error: { const: text } }));
  const examples = (named, schema) => ({
    content: { 'application/json': { schema, examples: named } },
  });
  const responses = {
    200: examples(
      {
        swift: { value: { id: 1, name: 'Swift' } },
        'a, "b"': { dataValue: { id: 2, name: 'Odd' } },
        größe: { serializedValue: '{"id": 3, "name": "Text"}' },
        broken: { value: { id: 'none' } },
      },
      bike,
    ),
    400: saying('bad'),
    404: examples({ gone: { value: 'gone' }, never: { value: 'never' } }),
    '4XX': saying('client'),
    503: saying('busy'),
    default: saying('other'),
  };
  const ask = async (prefer, own = responses) => {
    const send = await mock({ '/a': { get: { responses: own } } }, { version: '3.2.0' });
    const { status, body } = await send('GET /a', { headers: { prefer } });
    return [status, body];
  };

  for (const [prefer, expected] of [
    ['code=404', [404, 'gone']],
    ['code=404, example=never', [404, 'never']],
    ['respond-async; Example = "never";code="404", code=400', [404, 'never']],
    ['code=409', [409, { error: 'client' }]],
    ['code=4xx', [401, { error: 'client' }]],
    ['code=5XX', [503, { error: 'busy' }]],
    ['code=502', [502, { error: 'other' }]],
    ['code=default', [500, { error: 'other' }]],
    ['example="a, \\"b\\""', [200, { id: 2, name: 'Odd' }]],
    [Buffer.from('example=größe').toString('latin1'), [200, { id: 3, name: 'Text' }]],
    ['example=broken', [200, { id: 'none' }]],
    ['return=minimal', [200, { id: 1, name: 'Swift' }]],
  ])
    it(`answers ${prefer}`, async () => expect(await ask(prefer)).to.deep.equal(expected));

  for (const [prefer, status, detail] of [
    ['code=500', 404, 'The operation has no response for the preferred code 500: it has 200, 404'],
    [
      'code=100',
      400,
      'The preferred code must be a status from 200 to 599, a range such as 4XX, or default, but is "100"',
    ],
    [
      'example=gone',
      404,
      'The response 200 has no example "gone": it has none with a name. Add code=404 for that of another response',
    ],
    ['code=404, example=x', 404, 'The response 404 has no example "x": it has "gone", "never"'],
  ])
    it(`refuses ${prefer}`, async () => {
      const [, problem] = await ask(prefer, { 200: content(bike), 404: responses[404] });
      expect(problem).to.include({ status, detail, in: 'header', field: 'Prefer' });
    });

  it('takes the same from the query', async () => {
    const send = await mock({ '/a': { get: { responses } } });
    expect((await send('GET /a?__code=404&__example=never')).body).to.equal('never');
  });

  it('makes a new value for dynamic=true', async () => {
    const values = new Set();
    for (let count = 0; count < 5; count++)
      values.add(
        (
          await ask('dynamic=true', { 200: content({ type: 'string', pattern: '^[0-9]{30}$' }) })
        )[1],
      );
    expect(values.size).to.be.above(1);
  });

  it('stores nothing for a preferred error, and still stores for a success', async () => {
    const paths = crud();
    paths['/bikes'].post.responses[409] = saying('taken');
    paths['/bikes/{id}'].delete.responses[403] = {};
    const send = await mock(paths);
    const post = (name, prefer) => send('POST /bikes', { json: { name }, headers: { prefer } });
    expect((await post('A', 'code=409')).body).to.deep.equal({ error: 'taken' });
    expect((await post('B', 'example=unknown')).status).to.equal(404);
    await post('C', 'code=201');
    expect((await send('DELETE /bikes/1', { headers: { prefer: 'code=403' } })).status).to.equal(
      403,
    );
    expect((await send('GET /bikes')).body).to.deep.equal([{ id: 1, name: 'C' }]);
  });

  it('sends a serialised example as it is', async () => {
    const csv = { examples: { a: { dataValue: [[1]], serializedValue: 'one\r\n' } } };
    expect(
      await ask('example=a', { 200: { content: { 'application/json': {}, 'text/csv': csv } } }),
    ).to.deep.equal([200, 'one\r\n']);
  });
});
