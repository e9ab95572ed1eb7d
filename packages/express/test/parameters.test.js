import { expect } from 'chai';
import { guard, URLENCODED } from './reading-support.js';
import { integer, listOf, objectOf, string } from './short-schemas.js';
import { onBothVersions } from './support.js';

const query = (name, schema, more) => ({ name, in: 'query', schema, ...more });

onBothVersions('parameters', (serve) => {
  const guarding = (...parameters) => guard(serve, { parameters }, { version: '3.2.0' });

  it('judges every value of a repeated name', async () => {
    const send = await guarding(query('filter', objectOf({ genre: listOf({ enum: ['a', 'b'] }) })));
    expect((await send({}, '/a?genre=a&genre=b')).query.filter).to.deep.equal({
      genre: ['a', 'b'],
    });
    expect(await send({}, '/a?genre=x&genre=b')).to.equal(
      '400 The query parameter "filter" is invalid: "/genre/0" must be one of "a", "b"',
    );
  });

  it('judges a repeated header that Node would drop', async () => {
    const send = await guarding({ name: 'From', in: 'header', schema: { enum: ['a'] } });
    expect((await send({ headers: { from: 'a' } })).headers.from).to.equal('a');
    expect(await send({ headers: { from: ['a', 'x'] } })).to.match(/^400 The header parameter/);
  });

  it("leaves to other parameters their names, but not a header's", async () => {
    const send = await guarding(
      query('counts', { type: 'object', additionalProperties: integer }),
      query('expand', listOf(string), { style: 'deepObject' }),
      query('page', objectOf({ after: string })),
      query('expand[all]', string),
      { name: 'b', in: 'header', schema: string },
    );
    const seen = await send({}, '/a?a=1&b=2&expand[]=x&after=y&expand[all]=z');
    expect(seen.query).to.deep.include({
      counts: { a: 1, b: 2 },
      expand: ['x'],
      page: { after: 'y' },
      'expand[all]': 'z',
    });
  });

  it('gives a querystring parameter its types and defaults', async () => {
    const schema = objectOf({ page: integer, limit: { ...integer, default: 20 } });
    const content = { [URLENCODED]: { schema } };
    const send = await guarding({ name: 'search', in: 'querystring', content });
    expect((await send({}, '/a?page=2')).query.search).to.deep.equal({ page: 2, limit: 20 });
  });

  for (const [path, url, expected] of [
    ['/{name}{type}', '/a.b.json', { name: 'a.b', type: '.json' }],
    ['/{name}.{type}', '/a.b.json', { name: 'a.b', type: 'json' }],
    ['/{name}.{type}', '/a.b.xml', '400 The path parameter "type" must be one of "json", ".json"'],
    ['/{name}?as={type}', '/a?as=json', { name: 'a', type: 'json' }],
  ]) {
    it(`reads ${url} by the template ${path}`, async () => {
      const parameters = Object.entries({ name: string, type: { enum: ['json', '.json'] } }).map(
        ([name, schema]) => ({ name, in: 'path', required: true, schema }),
      );
      const seen = await (await guard(serve, { parameters }, { path }))({}, url);
      expect(seen.pathParams ?? seen).to.deep.equal(expected);
    });
  }

  it('keeps the cookies that are not declared', async () => {
    const send = await guarding({ name: 'n', in: 'cookie', schema: integer });
    const { cookies } = await send({ headers: { cookie: 'n=1; other=a' } });
    expect({ ...cookies }).to.deep.equal({ n: 1, other: 'a' });
  });

  it('refuses what nests too deeply', async () => {
    const send = await guarding(query('p', {}, { style: 'deepObject' }), {
      name: 'q',
      in: 'query',
      content: { 'application/json': {} },
    });
    expect(await send({}, `/a?p${'[a]'.repeat(40)}=1`)).to.equal(
      '400 The query parameter "p" cannot be read: "p" nests more than 32 levels deep',
    );
    expect(await send({}, `/a?q=${'['.repeat(3000)}${']'.repeat(3000)}`)).to.equal(
      '400 The query parameter "q" cannot be read: JSON nests more than 200 levels deep',
    );
  });
});
