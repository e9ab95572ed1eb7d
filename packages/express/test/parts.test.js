import { expect } from 'chai';
import { bodyOf, guard, multipart, URLENCODED, urlencoded } from './reading-support.js';
import { binary, integer, listOf, objectOf, string } from './short-schemas.js';
import { onBothVersions } from './support.js';

const file = (content, type = 'text/plain') => new File([content], 'a', { type });
const typedPart = (type, text) => ({
  headers: { 'content-type': 'multipart/form-data; boundary=b' },
  body: `--b\r\nContent-Disposition: form-data; name="a"\r\nContent-Type: ${type}\r\n\r\n${text}\r\n--b--\r\n`,
});
/** The body as the handler got it, or the status of the refusal. */
const outcome = (seen) => seen.body ?? parseInt(seen);

onBothVersions('a part of a multipart body', (serve) => {
  const size = objectOf({ width: integer });
  const [json, xml] = [{ contentType: 'application/json' }, { contentType: 'text/xml' }];
  const xmlOrText = { contentType: 'text/xml, text/plain' };
  const a = (...values) => multipart(...values.flatMap((value) => ['a', value]));
  const images = {
    anyOf: ['png', 'gif'].map((type) => ({ ...string, contentMediaType: `image/${type}` })),
  };
  for (const [title, schema, encoding, init, expected] of [
    ['a file of just the least size', { ...binary, minLength: 2 }, {}, a(file('xx')), {}],
    ['a file that fits a format', { ...string, format: 'date' }, {}, a(file('2031-04-09')), {}],
    ['a file that breaks a format', { ...string, format: 'date' }, {}, a(file('2031-04-99')), 400],
    ['a file among listed values', { ...string, enum: ['x'] }, {}, a(file('x')), {}],
    [
      'a file of a list that is too long',
      listOf({ ...binary, maxLength: 1 }),
      {},
      a(file('xx')),
      400,
    ],
    ['a file that holds a number', integer, {}, a(file('7')), { a: 7 }],
    ['a JSON file for a string', string, {}, a(file('"x"', 'application/json')), {}],
    ['a file of a type that an option has', images, {}, a(file('x', 'image/gif')), {}],
    ['a file of a type that no option has', images, {}, a(file('x', 'image/bmp')), 415],
    [
      'an encoded image as a text',
      { ...string, contentMediaType: 'image/png', contentEncoding: 'base64' },
      {},
      a('eA=='),
      { a: 'eA==' },
    ],
    [
      'SVG as a text',
      { ...string, contentMediaType: 'image/svg+xml' },
      {},
      a('<svg/>'),
      { a: '<svg/>' },
    ],
    [
      'a string that calls itself JSON',
      string,
      {},
      typedPart('application/json', '"x"'),
      { a: '"x"' },
    ],
    ['a string that is to be JSON', string, json, typedPart('application/json', '"x"'), { a: 'x' }],
    ['JSON that is broken', size, json, typedPart('application/json', '{'), 400],
    ['XML without a type', size, xml, a('<a/>'), { a: '<a/>' }],
    ['XML as a file', size, xml, a(file('<a/>', 'text/xml')), {}],
    [
      'XML where plain text is allowed too',
      size,
      xmlOrText,
      typedPart('text/xml', '<a/>'),
      { a: '<a/>' },
    ],
    ['plain text that is no object', size, xmlOrText, a('<a/>'), 400],
    ['XML for a number', integer, xml, typedPart('text/xml', '<a/>'), 400],
    ['empty bytes without a file name', binary, {}, typedPart('application/octet-stream', ''), 400],
  ])
    it(`is ${typeof expected === 'number' ? 'refused' : 'taken'} as ${title}`, async () => {
      const form = objectOf({ a: schema }, { required: ['a'] });
      const send = await guard(serve, bodyOf('multipart/form-data', form, { a: encoding }));
      expect(outcome(await send(init))).to.eql(expected);
    });

  it('is no file in OpenAPI 2 if it comes in a form that has none', async () => {
    const parameters = [{ name: 'a', in: 'formData', type: 'file', required: true }];
    const send = await guard(serve, { parameters, consumes: [URLENCODED] }, { version: '2.0' });
    expect(await send(urlencoded('a=x'))).to.include('"a" is required');
  });
});

onBothVersions('the parameters of one path segment', (serve) => {
  const inPath = (name, schema) => ({ name, in: 'path', required: true, schema });

  it('are never split so that the last is empty', async () => {
    const parameters = [inPath('a', { ...string, minLength: 3 }), inPath('b', string)];
    const send = await guard(serve, { parameters }, { path: '/{a}.{b}' });
    expect((await send({}, '/x.y.z')).pathParams).to.eql({ a: 'x.y', b: 'z' });
    expect(await send({}, '/x.y.')).to.match(/^400 The path parameter "a"/);
  });

  it("are not replaced by a template's query", async () => {
    const send = await guard(serve, { parameters: [inPath('a', string)] }, { path: '/{a}?b={a}' });
    expect((await send({}, '/x?b=y')).pathParams).to.eql({ a: 'x' });
  });
});
