import { decodeParameter } from '@specdom/values';
import { expect } from 'chai';
import fc from 'fast-check';
import { runs, trickyString } from '../../../config/test-support.js';

const list = { type: 'array', items: { type: 'integer' } };
const point = { type: 'object', properties: { x: { type: 'integer' }, on: { type: 'boolean' } } };
const [ids, at] = [[1, 2], { x: 1, on: true }];

describe('decodeParameter', () => {
  for (const [fields, wire, expected] of [
    [{ in: 'path', schema: list }, '1,2', ids],
    [{ in: 'path', explode: true, schema: point }, 'x=1,on=true', at],
    [{ in: 'path', style: 'label', explode: true, schema: list }, '.1.2', ids],
    [{ in: 'path', style: 'label', schema: list }, '1,2', undefined],
    [{ in: 'path', style: 'matrix', explode: true, schema: list }, ';p=1;p=2', ids],
    [{ in: 'path', style: 'matrix', schema: point }, ';p=x,1,on,true', at],
    [{ in: 'query', schema: list }, 'p=1&q=3&p=2', ids],
    [{ in: 'query', schema: list }, 'p=1', [1]],
    [{ in: 'query', schema: point }, 'x=1&on=true&q=3', at],
    [{ in: 'query', style: 'spaceDelimited', schema: list }, 'p=1%202', ids],
    [{ in: 'query', style: 'pipeDelimited', schema: list }, 'p=1|2', ids],
    [{ in: 'query', style: 'deepObject', schema: point }, 'p%5Bx%5D=1&p[on]=true', at],
    [
      { in: 'query', content: { 'application/json': { schema: point } } },
      'p=%7B%22x%22:1%7D',
      { x: 1 },
    ],
    [{ in: 'query', schema: { type: 'integer' } }, 'p=0x10', '0x10'],
    [{ in: 'query', schema: { type: ['string', 'integer'] } }, 'p=007', '007'],
    [{ in: 'query', schema: { type: 'string' } }, 'p=100%+sure', '100% sure'],
    [{ in: 'query', schema: list }, 'q=1', undefined],
    [{ in: 'header', schema: list }, '1, 2', ids],
    [{ in: 'cookie', explode: false, schema: list }, 'q=3; p=1,2', ids],
    [{ in: 'cookie', style: 'cookie', schema: { type: 'string' } }, 'p=a%20b', 'a%20b'],
    [
      { in: 'querystring', content: { 'application/x-www-form-urlencoded': { schema: point } } },
      'x=1&on=true',
      at,
    ],
    ...Object.entries({ csv: '1,2', ssv: '1+2', tsv: '1%092', pipes: '1%7C2', multi: '1&p=2' }).map(
      ([collectionFormat, text]) => [{ in: 'query', ...list, collectionFormat }, `p=${text}`, ids],
    ),
    [{ in: 'query', type: 'array', collectionFormat: 'pipes', items: list }, 'p=1,2|3', [ids, [3]]],
  ]) {
    it(`reads ${wire} in the ${fields.in} ${fields.style ?? fields.collectionFormat ?? ''}`, () =>
      expect(decodeParameter({ name: 'p', ...fields }, wire)).to.deep.equal(expected));
  }

  it('gives back any strings that were encoded', () => {
    const texts = fc.array(
      trickyString.filter((text) => text !== '' && text.isWellFormed()),
      { minLength: 1 },
    );
    const schema = { type: 'array', items: { type: 'string' } };
    const property = fc.property(texts, (items) => {
      const encoded = items.map(encodeURIComponent);
      expect(decodeParameter({ name: 'p', in: 'path', schema }, encoded.join())).to.deep.equal(
        items,
      );
      expect(
        decodeParameter(
          { name: 'p', in: 'query', schema },
          encoded.map((item) => `p=${item}`).join('&'),
        ),
      ).to.deep.equal(items);
    });
    fc.assert(property, runs(100));
  });

  it('keeps __proto__ as data', () => {
    const value = decodeParameter(
      { name: 'p', in: 'query', style: 'deepObject', schema: point },
      'p[__proto__][polluted]=1',
    );
    expect([JSON.stringify(value), {}.polluted]).to.deep.equal([
      '{"__proto__":{"polluted":"1"}}',
      undefined,
    ]);
  });
});
