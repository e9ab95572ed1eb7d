import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect } from 'chai';
import { bodyOf, guard, multipart } from './reading-support.js';
import { binary, integer, listOf, objectOf, string } from './short-schemas.js';
import { onBothVersions } from './support.js';

const file = (content, type = 'image/png', name = 'a-long-name.png') =>
  new File([content], name, { type });
const json = (value) => file(JSON.stringify(value), 'application/json');
const size = objectOf({ width: integer }, { required: ['width'] });

/** A part without a file name, which `FormData` cannot give a type. */
const typedPart = (name, type, text) => ({
  headers: { 'content-type': 'multipart/form-data; boundary=b' },
  body: `--b\r\nContent-Disposition: form-data; name="${name}"\r\nContent-Type: ${type}\r\n\r\n${text}\r\n--b--\r\n`,
});

onBothVersions('uploads', (serve) => {
  let dest;
  before(() => (dest = mkdtempSync(path.join(tmpdir(), 'uploads-'))));
  after(() => rmSync(dest, { recursive: true }));

  const guarding = (schema, encoding, options) =>
    guard(
      serve,
      bodyOf('multipart/form-data', objectOf({ a: schema }, { required: ['a'] }), { a: encoding }),
      { parsing: { multipart: options } },
    );
  const outcome = (seen) => seen.body ?? seen;

  for (const storage of ['memory', 'disk']) {
    const stored = (schema, encoding = {}) =>
      guarding(schema, encoding, storage === 'disk' ? { dest } : {});

    it(`judges a file in ${storage} by its bytes`, async () => {
      const send = await stored({ ...binary, minLength: 2, maxLength: 4 });
      expect((await send(multipart('a', file('éé')))).files.a.size).to.equal(4);
      expect(await send(multipart('a', file('ééé')))).to.equal(
        `400 The body's "/a" must NOT have more than 4 bytes`,
      );
      expect(await send(multipart('a', file('x')))).to.match(/fewer than 2 bytes/);

      const choosy = await stored({
        anyOf: [{ maxLength: 1 }, { minLength: 4, pattern: '^%PDF' }],
      });
      expect(outcome(await choosy(multipart('a', file('%PDF-1'))))).to.deep.equal({});
      expect(await choosy(multipart('a', file('GIF89a')))).to.match(/^400 /);
    });

    it(`judges each file of a list in ${storage}`, async () => {
      const send = await stored({ ...listOf({ maxLength: 2 }), maxItems: 2, uniqueItems: true });
      const sendAll = (...contents) =>
        send(multipart(...contents.flatMap((one) => ['a', file(one)])));
      expect((await sendAll('x', 'y')).files.a).to.have.length(2);
      expect((await sendAll('x')).files.a.size).to.equal(1);
      expect(await sendAll('x', 'yyy')).to.match(/more than 2 bytes/);
      expect(await sendAll('x', 'x')).to.match(/duplicate/);
      expect(await sendAll('x', 'y', 'z')).to.match(/more than 2 items/);
    });

    it(`reads a JSON part that has a file name from ${storage}`, async () => {
      const send = await stored(size);
      expect((await send(multipart('a', json({ width: 3 })))).body).to.deep.equal({
        a: { width: 3 },
      });
      expect(await send(multipart('a', json({ width: '3' })))).to.match(
        /"\/a\/width" must be integer/,
      );
      expect(await send(multipart('a', file('{', 'application/json')))).to.match(
        /"\/a" is not JSON/,
      );
      const { body } = await (await stored(listOf(size)))(multipart('a', json({ width: 1 })));
      expect(body).to.deep.equal({ a: [{ width: 1 }] });
    });
  }

  const images = { contentType: 'image/*, application/pdf' };
  const refused = (allowed, sent) =>
    `415 The body's "/a" must be of the type ${allowed}, but is ${sent}`;
  for (const [title, schema, encoding, init, expected] of [
    ['a type in a range', binary, images, multipart('a', file('x')), {}],
    ['a type in a list', binary, images, multipart('a', file('x', 'application/pdf')), {}],
    [
      'another type',
      binary,
      images,
      multipart('a', file('x', 'text/html')),
      refused('image/* or application/pdf', 'text/html'),
    ],
    [
      'a text in place of a file',
      binary,
      images,
      multipart('a', 'x'),
      refused('image/* or application/pdf', 'text/plain'),
    ],
    [
      'contentMediaType',
      listOf({ contentMediaType: 'image/gif' }),
      {},
      multipart('a[]', file('x')),
      refused('image/gif', 'image/png'),
    ],
    [
      'contentType before contentMediaType',
      { contentMediaType: 'image/gif' },
      images,
      multipart('a', file('x')),
      {},
    ],
    [
      'any bytes',
      binary,
      { contentType: 'application/octet-stream' },
      multipart('a', file('x')),
      {},
    ],
    [
      'JSON for an object or a string',
      { oneOf: [size, string] },
      {},
      multipart('a', json({ width: 2 })),
      { a: { width: 2 } },
    ],
    [
      'a text in place of an image',
      { ...string, contentMediaType: 'image/gif' },
      {},
      multipart('a', 'x'),
      refused('image/gif', 'text/plain'),
    ],
    ['a JSON file', binary, { contentType: 'application/json' }, multipart('a', json([])), {}],
    [
      'a JSON string',
      string,
      { contentType: 'application/json' },
      multipart('a', json('x')),
      { a: 'x' },
    ],
    [
      'JSON in a text part',
      size,
      { contentType: 'application/json' },
      multipart('a', '{"width":1}'),
      { a: { width: 1 } },
    ],
    [
      'a text part that says it is JSON',
      listOf(integer),
      {},
      typedPart('a', 'application/json', '[1]'),
      { a: [1] },
    ],
    [
      'a text part of another type',
      size,
      { contentType: 'application/json' },
      typedPart('a', 'text/xml', '<a/>'),
      refused('application/json', 'text/xml'),
    ],
    [
      'XML, which is only read',
      size,
      { contentType: 'text/xml' },
      typedPart('a', 'text/xml', '<a/>'),
      { a: '<a/>' },
    ],
    [
      'a style',
      listOf(string),
      { explode: false },
      multipart('a', '1+1,100%25'),
      { a: ['1+1', '100%25'] },
    ],
    [
      'a file inside an object',
      objectOf({ n: integer, f: binary }, { required: ['f'] }),
      {},
      multipart('a[n]', '1', 'a[f]', file('x')),
      { a: { n: 1 } },
    ],
    [
      'a file beside a text',
      binary,
      {},
      multipart('a', 'x', 'a', file('x')),
      `400 The body's "/a" must be string`,
    ],
  ]) {
    it(`deals with ${title}`, async () =>
      expect(outcome(await (await guarding(schema, encoding))(init))).to.deep.equal(expected));
  }

  it('reads names as UTF-8', async () => {
    const send = await guarding(binary, {});
    const { files, body } = await send(
      multipart('a', file('x', 'image/png', 'vélo.png'), '名"', '1'),
    );
    expect([files.a.originalname, body]).to.deep.equal(['vélo.png', { '名"': '1' }]);
  });

  it('keeps bytes that have no file name, within the limit for files', async () => {
    const send = await guarding(binary, {}, { limits: { fileSize: 3 } });
    const bytes = (text) => send(typedPart('a', 'application/octet-stream', text));
    expect(String((await bytes('xyz')).files.a.buffer)).to.equal('xyz');
    expect(await bytes('wxyz')).to.match(/^413 /);
    expect(await bytes('')).to.equal(`400 The body's "/a" is required`);
  });

  it('judges the files of OpenAPI 2', async () => {
    const parameters = [
      { name: 'a[]', in: 'formData', type: 'file', required: true, maxLength: 2 },
    ];
    const send = await guard(serve, { parameters }, { version: '2.0' });
    expect((await send(multipart('a[]', file('x')))).files['a[]'].size).to.equal(1);
    expect(await send(multipart('a[]', file('x'), 'a[]', file('xyz')))).to.match(
      /more than 2 bytes/,
    );
    expect(await send(multipart('a[]', 'x'))).to.equal(
      '400 The formData parameter "a[]" is required',
    );
  });

  it('judges a body that is one file by its bytes', async () => {
    const send = await guard(serve, bodyOf('image/png', { maxLength: 2 }));
    const post = (body) => send({ body, headers: { 'content-type': 'image/png' } });
    expect((await post('xy')).body).to.have.length(2);
    expect(await post('xyz')).to.equal('400 The body must NOT have more than 2 bytes');
  });
});
