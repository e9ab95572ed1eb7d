import { expect } from 'chai';
import express from 'express';
import { bodyOf, guard, multipart, URLENCODED, urlencoded } from './reading-support.js';
import { integer, listOf, objectOf, string } from './short-schemas.js';
import { onBothVersions } from './support.js';

const asJson = { contentType: 'application/json' };
const point = objectOf({ x: integer, y: integer });
const line = objectOf({ price: integer, tags: listOf(string) });

onBothVersions('forms', (serve) => {
  const guarding = (properties, encoding, settings) =>
    guard(serve, bodyOf(URLENCODED, objectOf(properties), encoding), settings);

  for (const [schema, encoding, text, expected] of [
    [string, asJson, 'a="x"', { a: 'x' }],
    [string, asJson, 'a={"x":1}', { a: '{"x":1}' }],
    [string, asJson, 'a=x', `400 The body's "/a" is not JSON`],
    [point, asJson, 'a={"x":"1"}', `400 The body's "/a/x" must be integer`],
    [listOf(integer), asJson, 'a=[1,2]', { a: [1, 2] }],
    [listOf(integer), asJson, 'a=1&a=2', { a: [1, 2] }],
    [listOf(point), {}, 'a={"x":1}', { a: [{ x: 1 }] }],
    [listOf(point), {}, 'a=[{"x":2}]', { a: [{ x: 2 }] }],
    [string, { ...asJson, style: 'form' }, 'a="y"', { a: '"y"' }],
    [listOf(string), { explode: false }, 'a=x%2Cy,z', { a: ['x,y', 'z'] }],
    [listOf(string), { explode: false }, 'a=x%2Cy', { a: ['x', 'y'] }],
    [listOf(integer), { style: 'pipeDelimited' }, 'a=1|2&a=3', { a: [1, 2, 3] }],
    [point, { explode: false }, 'a=x,1,y,2', { a: { x: 1, y: 2 } }],
    [point, { style: 'form' }, 'x=1&y=2&z=3', { a: { x: 1, y: 2 }, z: '3' }],
    [
      listOf(line),
      { style: 'deepObject' },
      'a[0][price]=1&a[0][tags][]=x&a[1][price]=2',
      { a: [{ price: 1, tags: ['x'] }, { price: 2 }] },
    ],
    [{ additionalProperties: string }, { style: 'deepObject' }, 'a[0]=x', { a: { 0: 'x' } }],
    [integer, {}, 'a=1&a=2', `400 The body's "/a" must be integer`],
    [integer, {}, 'b[c][]=1&d[0]=2&e=3&e=4', { b: { c: ['1'] }, d: ['2'], e: ['3', '4'] }],
  ]) {
    it(`reads ${text} with the encoding ${JSON.stringify(encoding)}`, async () => {
      const seen = await (await guarding({ a: schema }, { a: encoding }))(urlencoded(text));
      expect(seen.body ?? seen).to.deep.equal(expected);
    });
  }

  it('finds declared names that have brackets, in both kinds of form', async () => {
    const schema = objectOf({ 'ids[]': listOf(integer), 'user[âge]': integer, 'user[at]': point });
    const entries = ['ids[]', '1', 'user[âge]', '2', 'user[at][x]', '3', 'ids[]', '4'];
    const { form } = multipart(...entries);
    for (const [mediaType, init] of [
      ['multipart/form-data', { form }],
      [URLENCODED, { form: new URLSearchParams(form) }],
    ]) {
      const { body } = await (await guard(serve, bodyOf(mediaType, schema)))(init);
      expect(body).to.deep.equal({ 'ids[]': [1, 4], 'user[âge]': 2, 'user[at]': { x: 3 } });
    }
  });

  it('finds such names in OpenAPI 2, also after an earlier parser', async () => {
    const parameters = [
      {
        name: 'ids[]',
        in: 'formData',
        required: true,
        ...listOf(integer),
        collectionFormat: 'multi',
      },
      { name: 'user[age]', in: 'formData', ...integer },
      { name: 'size', in: 'formData', ...integer, default: 3 },
    ];
    for (const before of [[], [express.urlencoded({ extended: true })]]) {
      const send = await guard(serve, { parameters }, { version: '2.0', before });
      expect((await send(urlencoded('ids[]=1&ids[]=2&user[age]=7'))).body).to.deep.equal({
        'ids[]': [1, 2],
        'user[age]': 7,
        size: 3,
      });
      expect(await send(urlencoded('ids[]=x'))).to.match(/^400 The formData parameter "ids\[\]"/);
    }
  });

  it('reads a form whose media type is misnamed', async () => {
    const mediaType = 'multipart/x-www-form-urlencoded';
    const send = await guard(serve, bodyOf(mediaType, point));
    const { body } = await send({ body: 'x=1', headers: { 'content-type': mediaType } });
    expect(body).to.deep.equal({ x: 1 });
  });

  it('keeps __proto__ as data', async () => {
    const { body } = await (await guarding({}))(urlencoded('__proto__[polluted]=1'));
    expect([JSON.stringify(body), {}.polluted]).to.deep.equal([
      '{"__proto__":{"polluted":"1"}}',
      undefined,
    ]);
  });

  it("honours body-parser's options", async () => {
    const read = async (options, text) => {
      const send = await guarding({}, undefined, { parsing: { urlencoded: options } });
      const seen = await send(urlencoded(text));
      return seen.body ?? seen;
    };
    expect(await read({ extended: false }, 'a[b]=1')).to.deep.equal({ 'a[b]': '1' });
    expect(await read({ defaultCharset: 'iso-8859-1' }, 'a[b]=%E9')).to.deep.equal({
      a: { b: 'é' },
    });
    expect(await read({ depth: 1 }, 'a[b][c]=1')).to.equal(
      '400 The body cannot be read: "a" nests more than 1 levels deep',
    );
    expect(await read({ parameterLimit: 1 }, 'a=1&b=2')).to.match(/^413 /);
    const verify = () => {
      throw new Error('Unsigned');
    };
    expect(await read({ verify }, 'a=1')).to.equal('400 The body cannot be read: Unsigned');
  });
});
