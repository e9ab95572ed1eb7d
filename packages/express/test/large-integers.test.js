import { gzipSync } from 'node:zlib';
import { createMiddleware } from '@specdom/express';
import { expect } from 'chai';
import express from 'express';
import { bodyOf, guard, multipart, URLENCODED, urlencoded } from './reading-support.js';
import { integer, listOf, objectOf } from './short-schemas.js';
import { bikes, onBothVersions } from './support.js';

const ID = '1234567890123456789';
const int64 = { type: 'integer', format: 'int64' };
const order = objectOf({ id: int64, weight: { type: 'number', format: 'double' } });
const takesOrder = bodyOf('application/json', order);

onBothVersions('integers beyond 2^53', (serve) => {
  for (const [largeIntegers, id] of [
    [undefined, ID],
    ['bigint', BigInt(ID)],
  ]) {
    const options = { largeIntegers };

    it(`reach the handler as a ${typeof id} in parameters`, async () => {
      const parameters = [
        { name: 'id', in: 'path', required: true, schema: int64 },
        { name: 'ids', in: 'query', schema: listOf(int64) },
        { name: 'since', in: 'query', schema: { ...int64, default: BigInt(ID) } },
      ];
      const send = await guard(serve, { parameters }, { path: '/a/{id}', options });
      const { pathParams, query } = await send({}, `/a/${ID}?ids=1&ids=${ID}`);
      expect([pathParams, query]).to.deep.equal([{ id }, { ids: [1, id], since: id }]);
    });

    it(`reach the handler as a ${typeof id} in each kind of body`, async () => {
      const json = new Blob([`{"id":${ID}}`], { type: 'application/json' });
      const plain = { body: ID, headers: { 'content-type': 'text/plain' } };
      const withDefault = objectOf({ id: { ...int64, default: BigInt(ID) } });
      for (const [mediaType, schema, init, body] of [
        ['application/json', order, { body: `{"id":${ID},"x":[${ID}]}` }, { id, x: [id] }],
        ['application/json', order, { body: `{"weight":${ID}}` }, { weight: Number(ID) }],
        ['application/json', int64, { body: ID }, id],
        ['application/json', withDefault, { json: {} }, { id }],
        ['text/plain', int64, plain, id],
        [URLENCODED, order, urlencoded(`id=${ID}`), { id }],
        ['multipart/form-data', objectOf({ order }), multipart('order', json), { order: { id } }],
      ]) {
        const send = await guard(serve, bodyOf(mediaType, schema), { options });
        expect((await send(init)).body).to.deep.equal(body);
      }
    });
  }

  it('are judged by all their digits, and a string is still no integer', async () => {
    const send = await guard(serve, takesOrder);
    expect((await send({ body: '{"id":9223372036854775807}' })).body.id).to.match(/807$/);
    expect(await send({ body: '{"id":9223372036854775808}' })).to.match(/^400 The body's "\/id"/);
    expect(await send({ json: { id: ID } })).to.equal(`400 The body's "/id" must be integer`);
  });

  it('keep their digits in other charsets and compressed', async () => {
    const send = await guard(serve, takesOrder);
    const text = `{"id":${ID}}`;
    const typed = (charset) => ({ 'content-type': `application/json; charset=${charset}` });
    for (const init of [
      { body: Buffer.from(text, 'utf16le'), headers: typed('utf-16le') },
      { body: gzipSync(text), headers: { 'content-encoding': 'gzip' } },
    ])
      expect((await send(init)).body).to.deep.equal({ id: ID });
    expect(await send({ body: text, headers: typed('latin1') })).to.match(/^415 /);
  });

  it("honour body-parser's options", async () => {
    const [keys, verified] = [[], []];
    const json = {
      strict: true,
      reviver: (key, value) => (keys.push(key), key === 'secret' ? undefined : value),
      verify: (_request, _response, bytes) => verified.push(bytes.length),
    };
    const send = await guard(serve, takesOrder, { parsing: { json } });
    expect((await send({ body: `{"id":${ID},"secret":1}` })).body).to.deep.equal({ id: ID });
    expect((await send({ body: '{"secret":1}' })).body).to.deep.equal({});
    expect([keys, verified]).to.deep.equal([
      ['id', 'secret', '', 'secret', ''],
      [37, 12],
    ]);
    expect(await send({ body: ID })).to.match(/^400 The body cannot be read/);
  });

  it('stay as an earlier parser has left them', async () => {
    const operation = bodyOf('application/json', objectOf({ id: integer }));
    const send = await guard(serve, operation, { before: [express.json()] });
    expect((await send({ body: `{"id":${ID}}` })).body).to.deep.equal({ id: Number(ID) });
  });
});

describe('the option largeIntegers', () => {
  it('refuses an unknown value', () =>
    expect(() => createMiddleware(bikes, { largeIntegers: 'number' })).to.throw(
      'The option largeIntegers must be "string" or "bigint"',
    ));
});
