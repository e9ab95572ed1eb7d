import { expect } from 'chai';
import { crud, integer, listOf, mockServer, object, string } from './mock-support.js';
import { onBothVersions } from './support.js';

const HTTP_DATE = /^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d GMT$/;

onBothVersions("the mock's headers", (serve) => {
  const mock = mockServer(serve);
  const sentFor = async (headers, settings, status = 200) =>
    (
      await (
        await mock({ '/a': { get: { responses: { [status]: { headers } } } } }, settings)
      )('GET /a')
    ).headers;

  it('gives each standard one a value in its own syntax', async () => {
    const syntax = {
      'Last-Modified': HTTP_DATE,
      Date: HTTP_DATE,
      Expires: HTTP_DATE,
      ETag: /^"\w+"$/,
      Location: /^\/a$/,
      Link: /^<\/a>; rel="self"$/,
      'Retry-After': /^\d+$/,
      'Set-Cookie': /^\w+=\w+; Path=\/$/,
      'Content-Disposition': /^attachment; filename="file"$/,
      'Cache-Control': /^no-cache$/,
      'X-RateLimit-Remaining': /^\d+$/,
    };
    const sent = await sentFor(
      Object.fromEntries(Object.keys(syntax).map((name) => [name, { schema: string }])),
    );
    for (const [name, pattern] of Object.entries(syntax))
      expect(String(sent[name.toLowerCase()]), name).to.match(pattern);
  });

  it('heeds their schemas and examples', async () => {
    const sent = await sentFor({
      Location: { schema: { ...string, format: 'uri' } },
      Expires: { schema: { ...string, format: 'date-time' } },
      'Retry-After': { schema: { ...integer, minimum: 30 } },
      'Cache-Control': { schema: { enum: ['private'] } },
      ETag: { schema: string, example: 'W/"1"' },
      'X-Count': { schema: integer, example: 'many' },
    });
    expect(sent.location).to.match(/^http:\/\/127\.0\.0\.1:\d+\/a$/);
    expect(sent.expires).to.match(/^\d{4}-.*Z$/);
    expect(sent).to.include({
      'retry-after': '30',
      'cache-control': 'private',
      etag: 'W/"1"',
      'x-count': '0',
    });
  });

  it('writes a value in its style', async () => {
    const schema = object({ a: { const: 1 }, b: { const: 'é' } });
    const plain = object({ a: { const: 1 }, b: { const: 'c' } });
    expect(
      await sentFor({
        'X-Simple': { schema: plain },
        'X-Exploded': { schema: plain, explode: true },
        'X-Json': { content: { 'application/json': { schema } } },
        'Set-Cookie': { schema: listOf(string), example: ['a=1', 'b=2'] },
      }),
    ).to.deep.include({
      'x-simple': 'a,1,b,c',
      'x-exploded': 'a=1,b=c',
      'x-json': '{"a":1,"b":"\\u00e9"}',
      'set-cookie': ['a=1', 'b=2'],
    });
    const piped = { ...listOf(integer), collectionFormat: 'pipes', default: [1, 2] };
    expect(await sentFor({ 'X-Piped': piped }, { version: '2.0' })).to.include({
      'x-piped': '1|2',
    });
  });

  it('does not redirect a path to itself', async () => {
    expect(await sentFor({ Location: { schema: string } }, {}, 302)).to.include({ location: '/' });
  });

  it('changes the ETag with the resource', async () => {
    const paths = crud();
    paths['/bikes/{id}'].get.responses[200].headers = { ETag: { schema: string } };
    const send = await mock(paths);
    const tags = [];
    for (const name of ['A', 'A', 'B']) {
      await send('PUT /bikes/1', { json: { name } });
      tags.push((await send('GET /bikes/1')).headers.etag);
    }
    expect(tags[0]).to.equal(tags[1]).and.not.equal(tags[2]);
  });
});
