// A request that other middleware has read or changed before it is judged.
import { expect } from 'chai';
import { bodyOf, guard, multipart, URLENCODED, urlencoded } from './reading-support.js';
import { binary, integer, listOf, objectOf, string } from './short-schemas.js';
import { onBothVersions } from './support.js';

const as = (type, body = '-') => ({ body, headers: { 'content-type': type } });
const outcome = (seen) => (typeof seen === 'string' ? seen : seen.body);
const changing = (change) => [(request, _, next) => (change(request), next())];
/** Reads the body, and leaves these members on the request. */
const leaving = (members) => [
  (request, _, next) => request.resume().on('end', () => (Object.assign(request, members), next())),
];

onBothVersions('after earlier middleware', (serve) => {
  it('a form keeps the values that have their types already', async () => {
    const body = {
      none: null,
      day: new Date(0),
      bytes: Buffer.from('a'),
      list: [],
      object: {},
      one: ['a'],
      two: ['a', 'b'],
      mixed: ['a', { b: ['c'] }, ['d', 'e']],
    };
    const send = await guard(serve, bodyOf(URLENCODED, {}), { before: leaving({ body }) });
    expect(outcome(await send(as(URLENCODED)))).to.eql(body);
  });

  it('a list is a repeated name, unless the name is declared with brackets', async () => {
    const schema = objectOf({ a: listOf(integer), 'b[]': listOf(integer) });
    const send = await guard(serve, bodyOf(URLENCODED, schema, { a: { explode: false } }), {
      before: leaving({ body: { a: ['1,2', '3'], b: ['4', '5'] } }),
    });
    expect(outcome(await send(as(URLENCODED)))).to.eql({ a: [1, 2, 3], 'b[]': [4, 5] });
  });

  it('a body is not read again', async () => {
    for (const type of ['application/json; charset=latin1', 'multipart/form-data; boundary=b']) {
      const send = await guard(serve, bodyOf('*/*', {}), { before: leaving({ body: { a: 'b' } }) });
      expect(outcome(await send(as(type))), type).to.eql({ a: 'b' });
    }
  });

  it('a body stays as it was set if the options say not to read it', async () => {
    const send = await guard(serve, bodyOf('application/json', objectOf({ a: integer })), {
      before: changing((request) => (request.body = { a: 1 })),
      parsing: { json: { type: () => false } },
    });
    expect(outcome(await send({ json: { a: 2 } }))).to.eql({ a: 1 });
  });

  it('the fields of OpenAPI 2 may come from elsewhere than a body', async () => {
    const parameters = [{ name: 'a', in: 'formData', type: 'integer' }];
    const before = changing((request) => (request.body = { a: '1', b: '2' }));
    const operation = { parameters, consumes: [URLENCODED] };
    const send = await guard(serve, operation, { version: '2.0', before });
    expect(outcome(await send())).to.eql({ a: 1, b: '2' });
  });

  it('JSON is refused if its stream has been set to give text', async () => {
    const before = changing((request) => request.setEncoding('utf8'));
    const send = await guard(serve, bodyOf('application/json', {}), { before });
    expect(await send({ json: {} })).to.equal(
      '400 The body cannot be read: stream encoding should not be set',
    );
  });

  it('a header is judged as it was changed', async () => {
    const parameters = ['From', 'Referer', 'X-Size'].map((name) => ({
      name,
      in: 'header',
      schema: integer,
    }));
    const before = changing(({ headers }) => Object.assign(headers, { from: '1', 'x-size': '2' }));
    const send = await guard(serve, { parameters }, { before });
    const { headers } = await send({ headers: { from: 'a', 'x-size': ['b', 'c'] } });
    expect(headers).to.include({ from: 1, 'x-size': 2 }).and.not.to.have.property('referer');
  });

  it('the query and the cookies stay the same objects if no parameter is in them', async () => {
    const [query, cookies] = [{ a: '1' }, { b: '2' }];
    const before = changing((request) =>
      Object.defineProperty(Object.assign(request, { cookies }), 'query', { value: query }),
    );
    const parameters = [{ name: 'a', in: 'header', schema: string }];
    const seen = await (await guard(serve, { parameters }, { before }))();
    expect(seen.query).to.equal(query);
    expect(seen.cookies).to.equal(cookies);
  });

  const LARGEST_READ = 16 * 2 ** 20;
  const buffer = Buffer.from('7');
  const seven = { ...string, pattern: '^7$' };
  const tooLarge = `413 The body's "/a" is too large to be read as a value`;
  for (const [title, schema, uploads, expected] of [
    ['of 16 MB is read', integer, [{ buffer, size: LARGEST_READ }], { a: 7 }],
    ['of a byte more is not', integer, [{ buffer, size: LARGEST_READ + 1 }], tooLarge],
    ['in memory is read there', integer, [{ buffer, size: 1, path: 'elsewhere' }], { a: 7 }],
    ['that is in no file is no value', integer, [{ size: 1, path: 'store:a' }], tooLarge],
    ['without its bytes fails a pattern', seven, [{ size: 1 }], /^400 .* must match pattern/],
    ['without a size is empty', { ...binary, maxLength: 0 }, [{}], {}],
    [
      'without its bytes is like no other',
      { ...listOf(binary), uniqueItems: true },
      [{ size: 1 }, { size: 1 }],
      {},
    ],
  ])
    it(`an upload ${title}`, async () => {
      const files = uploads.map((one) => ({ fieldname: 'a', mimetype: 'text/plain', ...one }));
      const send = await guard(serve, bodyOf('multipart/form-data', objectOf({ a: schema })), {
        before: leaving({ files }),
      });
      const result = outcome(await send(multipart('a', '-')));
      if (expected instanceof RegExp) expect(result).to.match(expected);
      else expect(result).to.eql(expected);
    });

  it('a form without uploads has no files', async () => {
    const send = await guard(serve, bodyOf(URLENCODED, {}), { before: leaving({ body: {} }) });
    expect(await send(urlencoded('a=1'))).not.to.have.property('files');
  });
});
