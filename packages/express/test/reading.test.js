import { expect } from 'chai';
import { bodyOf, guard, multipart, URLENCODED, urlencoded } from './reading-support.js';
import { integer, objectOf, string } from './short-schemas.js';
import { onBothVersions } from './support.js';

const file = (content, type) => new File([content], 'a', { type });
const statusOf = (seen) => (typeof seen === 'string' ? parseInt(seen) : 200);

onBothVersions('the parameters that a handler gets', (serve) => {
  const header = { name: 'X-Size', in: 'header', schema: integer };
  const whole = (required) => ({
    name: 'all',
    in: 'querystring',
    required,
    content: { [URLENCODED]: { schema: objectOf({ a: integer }) } },
  });

  it("keep the case of their names, except a header's", async () => {
    const parameters = [header, { name: 'pageSize', in: 'query', schema: integer }];
    const send = await guard(serve, { parameters });
    const { query, headers } = await send({ headers: { 'X-Size': '1' } }, '/a?pageSize=2');
    expect([query, headers['x-size']]).to.eql([{ pageSize: 2 }, 1]);
  });

  it('lack a cookie if the request has none at all', async () => {
    const send = await guard(serve, { parameters: [{ name: 'a', in: 'cookie', schema: string }] });
    expect((await send()).cookies).to.eql({});
  });

  it('have a querystring beside others', async () => {
    const send = await guard(serve, { parameters: [header, whole()] }, { version: '3.2.0' });
    expect((await send({}, '/a?a=1')).query.all).to.eql({ a: 1 });
  });

  it('must have a required querystring', async () => {
    const send = await guard(serve, { parameters: [whole(true)] }, { version: '3.2.0' });
    expect(statusOf(await send())).to.equal(400);
  });

  it("must have one that the path's template puts in the query", async () => {
    const parameters = [{ name: 'id', in: 'path', required: true, schema: string }];
    const send = await guard(serve, { parameters }, { path: '/a?id={id}' });
    expect((await send({}, '/a?id=x')).pathParams).to.eql({ id: 'x' });
    expect(statusOf(await send())).to.be.within(400, 404);
  });
});

onBothVersions('the body that a handler gets', (serve) => {
  it('is whole, however many chunks it comes in', async () => {
    const send = await guard(serve, bodyOf('application/json', { type: 'array' }));
    // A socket is read 64 KiB at a time.
    for (const length of [70_000, 140_000])
      expect((await send({ json: ['a'.repeat(length)] })).body[0]).to.have.lengthOf(length);
  });

  it('is not nested without end', async () => {
    const send = await guard(serve, bodyOf('application/json', {}));
    expect(await send({ body: '['.repeat(5000) + ']'.repeat(5000) })).to.match(
      /^400 .*levels deep/,
    );
  });

  it('has the defaults of a 2.0 form, and no field that has none', async () => {
    const parameters = [
      { name: 'size', in: 'formData', type: 'integer', default: 1 },
      { name: 'note', in: 'formData', type: 'string' },
    ];
    const send = await guard(serve, { parameters, consumes: [URLENCODED] }, { version: '2.0' });
    expect((await send(urlencoded('other=a'))).body).to.eql({ size: 1, other: 'a' });
  });

  for (const [title, schema, contentType, part, status] of [
    [
      'XML for an object that names no type',
      objectOf({}),
      undefined,
      file('<a/>', 'text/xml'),
      400,
    ],
    ['a file that is no number', integer, 'text/csv', file('a', 'text/csv'), 400],
    [
      'a file of a type that its schema ignores',
      { ...integer, contentMediaType: 'a/b' },
      undefined,
      file('7', 'text/plain'),
      200,
    ],
  ])
    it(`gives ${status} for ${title}`, async () => {
      const encoding = contentType && { a: { contentType } };
      const send = await guard(
        serve,
        bodyOf('multipart/form-data', objectOf({ a: schema }), encoding),
      );
      expect(statusOf(await send(multipart('a', part)))).to.equal(status);
    });

  it('has a JSON file as a file, if its schema says nothing', async () => {
    const schema = objectOf({ a: {} });
    const encoding = { a: { contentType: 'application/json' } };
    const send = await guard(serve, bodyOf('multipart/form-data', schema, encoding));
    const { body, files } = await send(multipart('a', file('{', 'application/json')));
    expect([body, Object.keys(files)]).to.eql([{}, ['a']]);
  });
});
