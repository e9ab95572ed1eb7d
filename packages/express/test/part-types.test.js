// How the media type of a part, its Encoding Object and its schema decide what it is.
import { expect } from 'chai';
import { bodyOf, guard, multipart, URLENCODED, urlencoded } from './reading-support.js';
import { binary, integer, listOf, objectOf, string } from './short-schemas.js';
import { onBothVersions } from './support.js';

const [JSON_TYPE, XML, PNG, GIF] = ['application/json', 'text/xml', 'image/png', 'image/gif'];
const text = (value) => multipart('a', value);
const file = (type, content = 'x', name = 'a') =>
  multipart(name, new File([content], 'a', { type }));
const typed = (type, value) => ({
  headers: { 'content-type': 'multipart/form-data; boundary=b' },
  body: `--b\r\nContent-Disposition: form-data; name="a"\r\nContent-Type: ${type}\r\n\r\n${value}\r\n--b--\r\n`,
});
const size = objectOf({ width: integer }, { required: ['width'] });
const media = (contentMediaType, more) => ({ ...string, contentMediaType, ...more });
const base64 = { contentEncoding: 'base64' };
const sizeOrLetter = { oneOf: [size, { ...string, maxLength: 1 }] };
/** The handler finds it in `request.files` alone. */
const FILE = undefined;

onBothVersions('the type of a part', (serve) => {
  const guarding = (schema, contentType, mediaType = 'multipart/form-data') =>
    guard(serve, bodyOf(mediaType, objectOf({ a: schema }), contentType && { a: { contentType } }));

  // Each row has a schema, a `contentType`, the part, and the field's value or the status.
  for (const [title, [schema, contentType, part, expected]] of Object.entries({
    'a text for a string': [string, PNG, text('x'), 'x'],
    'a text for a schema without a type': [{}, PNG, text('x'), 415],
    'a text for encoded bytes': [base64, PNG, text('eA=='), 'eA=='],
    'a text for a list of files': [listOf(binary), PNG, text('x'), 415],
    'a text for a file that may be JSON': [binary, `${PNG}, ${JSON_TYPE}`, text('x'), 'x'],
    'a text for a type that ends like an image': [media('x-image/png'), '', text('x'), 'x'],
    'a text for an image or a table': [
      { anyOf: [media(PNG), media('text/csv')] },
      '',
      text('x'),
      415,
    ],
    'any file for an encoded image': [media(PNG, base64), '', file(GIF), FILE],
    'a file of a listed contentMediaType': [media(`${PNG}, ${GIF}`), '', file(GIF), FILE],
    'a file that no string option takes': [{ anyOf: [integer, media(PNG)] }, '', file(GIF), 415],
    'a file for a type that ends like bytes': [
      binary,
      'x-application/octet-stream',
      file(GIF),
      415,
    ],
    'a file of another type for a number': [integer, 'text/csv', file(XML, '7'), 415],
    'a file of any type for a number': [listOf(integer), '', file(XML, '7'), [7]],
    'a file that is no JSON for a JSON string': [string, JSON_TYPE, file(GIF), 415],
    'an image for an object or a string': [sizeOrLetter, '', file(GIF), FILE],
    'a JSON file among other types': [string, `${JSON_TYPE}, ${PNG}`, file(JSON_TYPE, '{'), FILE],
    'a JSON file for a list of files': [listOf(binary), JSON_TYPE, file(JSON_TYPE, '{'), FILE],
    'a JSON object for a string that holds one': [string, JSON_TYPE, file(JSON_TYPE, '{}'), FILE],
    'JSON for a list of objects or strings': [
      listOf(sizeOrLetter),
      '',
      file(JSON_TYPE, '{"width":1}'),
      [{ width: 1 }],
    ],
    'a JSON string for a number': [integer, '', typed(JSON_TYPE, '"7"'), 400],
    'a JSON file with a string for a number': [integer, '', file(JSON_TYPE, '"7"'), 400],
    'JSON for a string among other types': [
      string,
      `${JSON_TYPE}, ${XML}`,
      typed(JSON_TYPE, '"x"'),
      'x',
    ],
    'XML for a list of objects': [listOf(size), XML, typed(XML, '<a/>'), ['<a/>']],
    'XML for an object or a short string': [sizeOrLetter, XML, typed(XML, '<a/>'), 400],
    'XML where JSON is allowed too': [size, `${JSON_TYPE}, ${XML}`, typed(XML, '<a/>'), '<a/>'],
    'XML without a type where JSON is allowed': [size, `${JSON_TYPE}, ${XML}`, text('<a/>'), 400],
    'a JSON file that misfits where XML is allowed': [
      size,
      `${JSON_TYPE}, ${XML}`,
      file(JSON_TYPE, '{}'),
      400,
    ],
    'a type that ends like plain text': [size, 'x-text/plain', text('<a/>'), '<a/>'],
    'bytes without a file name': [binary, '', typed('application/octet-stream', 'x'), FILE],
  }))
    it(`${typeof expected === 'number' ? 'refuses' : 'admits'} ${title}`, async () => {
      const seen = await (await guarding(schema, contentType))(part);
      expect(typeof seen === 'string' ? parseInt(seen) : seen.body.a).to.eql(expected);
      if (expected === FILE) expect(seen.files.a).to.include({ fieldname: 'a' });
    });

  it('is taken from the description in a URL-encoded form', async () => {
    const sending = async (contentType) =>
      (await guarding(size, contentType, URLENCODED))(urlencoded('a=<a/>'));
    expect((await sending(XML)).body).to.eql({ a: '<a/>' });
    expect(await sending(`${XML}, text/plain`)).to.equal(`400 The body's "/a" must be object`);
  });

  it("is free inside an item, whatever the list's contentType", async () => {
    const send = await guarding(listOf(objectOf({ b: binary })), PNG);
    expect((await send(file(GIF, 'x', 'a[0][b]'))).files).to.have.keys('a[0][b]');
  });

  it('leaves a file its size for the bounds of each option', async () => {
    const between = (minLength, maxLength) => ({ ...binary, minLength, maxLength });
    const send = await guarding({ oneOf: [between(0, 0), between(2, 2), between(5, 6)] });
    const admitted = [];
    for (const length of [0, 1, 2, 3, 4, 5, 6, 7])
      if ((await send(file(PNG, 'x'.repeat(length)))).files) admitted.push(length);
    expect(admitted).to.eql([0, 2, 5, 6]);
  });

  it('leaves a file its bytes for each keyword that compares them', async () => {
    for (const schema of [
      { const: '2031-04-09' },
      { not: { not: { const: '2031-04-09' } } },
      { allOf: [binary, { format: 'date' }] },
    ]) {
      const send = await guarding({ ...string, ...schema });
      expect((await send(file(PNG, '2031-04-09'))).body).to.eql({});
      expect(await send(file(PNG, '2031-04-99'))).to.match(/^400 The body's "\/a"/);
    }
  });
});
