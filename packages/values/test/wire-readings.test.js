import { decodeParameter } from '@specdom/values';
import { expect } from 'chai';
import { failure } from '../../../config/test-support.js';
import { boolean, integer, listOf, number, objectOf, string } from './support.js';

const decode = (fields, wire) => decodeParameter({ name: 'p', in: 'query', ...fields }, wire);
const content = (mediaType, schema, encoding) => ({
  content: { [mediaType]: { schema, encoding } },
});
const FORM = 'application/x-www-form-urlencoded';

function reads(rows, fieldsOf = (fields) => fields) {
  for (const [fields, wire, expected] of rows)
    it(`reads ${wire}`, () => expect(decode(fieldsOf(fields), wire)).to.deep.equal(expected));
}

describe('decodeParameter, with a repeated name', () => {
  const filter = objectOf({ a: listOf(integer), b: integer });
  reads([
    [{ schema: filter }, 'a=1&a=2&b=3&b=4', { a: [1, 2], b: ['3', '4'] }],
    [{ in: 'cookie', schema: filter }, 'a=1; a=2', { a: [1, 2] }],
    [{ in: 'header', explode: true, schema: filter }, 'a=1, a=2', { a: [1, 2] }],
    [{ in: 'header', schema: filter }, 'a,1, a,2', { a: [1, 2] }],
    [{ in: 'path', style: 'matrix', explode: true, schema: filter }, ';a=1;a=2', { a: [1, 2] }],
    [{ explode: false, schema: filter }, 'p=b,1,b,2', { b: ['1', '2'] }],
    [{ in: 'querystring', ...content(FORM, filter) }, 'a=3&a=4', { a: [3, 4] }],
    [content('application/json', filter), 'p={"b":1}&p={"b":2}', [{ b: 1 }, { b: 2 }]],
    [{ style: 'deepObject', schema: string }, 'p=a+b&p=c', ['a b', 'c']],
  ]);
});

describe('decodeParameter, with deepObject', () => {
  const lines = listOf(objectOf({ id: integer, tags: listOf(string) }));
  const range = { anyOf: [objectOf({ gt: integer }), integer] };
  const clearable = { anyOf: [listOf(string), { type: 'string', enum: [''] }] };
  reads(
    [
      [listOf(integer), 'p[]=1', [1]],
      [listOf(integer), 'p[10]=3&p[2]=2&p[0]=1', [1, 2, 3]],
      [listOf(integer), 'p[4294967294]=1', [1]],
      [listOf(integer), 'p[0]=1&p[0]=2', [['1', '2']]],
      [listOf(listOf(integer)), 'p[0][]=1&p[0][]=2&p[1][0]=3', [[1, 2], [3]]],
      [lines, 'p[0][id]=1&p[1][id]=2&p[0][tags][]=a', [{ id: 1, tags: ['a'] }, { id: 2 }]],
      [lines, 'p[][id]=1&p[][tags][]=a&p[][id]=2', [{ id: 1, tags: ['a'] }, { id: 2 }]],
      [{ additionalProperties: integer }, 'p[0]=1&p[1]=2', { 0: 1, 1: 2 }],
      [{ type: 'object' }, 'p[a][0]=x&p[b][5000]=y', { a: ['x'], b: { 5000: 'y' } }],
      [{ type: 'object' }, 'p[a]=1&p[a][b]=2', { a: ['1', { b: '2' }] }],
      [{ type: 'object' }, 'p[c][b]=2&p[c]=1', { c: ['1', { b: '2' }] }],
      [range, 'p[gt]=5', { gt: 5 }],
      [range, 'p=5', 5],
      [range, 'p=5&p[gt]=6', ['5', { gt: '6' }]],
      [clearable, 'p=', ''],
      [clearable, 'p=a', ['a']],
      [clearable, 'p[0]=', ['']],
      [listOf(string), 'pp[]=1&p[a=2', undefined],
    ],
    (schema) => ({ style: 'deepObject', schema }),
  );

  it('keeps every level, and refuses more than 32', async () => {
    const nested = (depth) =>
      decode({ style: 'deepObject', schema: { type: 'object' } }, `p${'[a]'.repeat(depth)}=1`);
    expect(JSON.stringify(nested(32))).to.equal(`${'{"a":'.repeat(32)}"1"${'}'.repeat(32)}`);
    expect(await failure(() => nested(33))).to.include({
      code: 'depth-limit',
      message: '"p" nests more than 32 levels deep',
    });
  });

  it('comes to an end where several alternatives have the same recursive part', () => {
    const self = { $ref: '#/$defs/rule' };
    const branch = (op) => objectOf({ op: { const: op }, of: listOf(self) }, { required: ['op'] });
    const rule = { oneOf: [branch('and'), branch('or'), branch('not'), integer] };
    const text = `${'{"op":"or","of":['.repeat(40)}9007199254740993${']}'.repeat(40)}`;
    const parameter = { name: 'p', in: 'header', ...content('application/json', self) };
    let value = decodeParameter(parameter, text, { root: { $defs: { rule } } });
    while (value.of) [value] = value.of;
    expect(value).to.equal(9007199254740993n);
  });

  it('comes to an end on a misfit deep inside recursive alternatives', () => {
    const self = { $ref: '#/$defs/tree' };
    const tree = { anyOf: [listOf(self), { additionalProperties: self, type: 'object' }, boolean] };
    const value = decodeParameter(
      { name: 'p', in: 'query', style: 'deepObject', schema: self },
      `p${'[0]'.repeat(16)}[a][b]=x`,
      { root: { $defs: { tree } } },
    );
    expect(JSON.stringify(value)).to.contain('"x"');
  });
});

describe('decodeParameter, finding the types of texts', () => {
  const small = { anyOf: [{ type: 'integer', maximum: 5 }, string] };
  const kind = (name, id) => objectOf({ kind: { const: name }, id }, { required: ['kind'] });
  const either = { oneOf: [kind('count', integer), kind('code', string)] };
  reads([
    [{ schema: small }, 'p=5', 5],
    [{ schema: small }, 'p=7', '7'],
    [{ schema: { oneOf: [integer, { enum: ['all'] }] } }, 'p=007', 7],
    [{ schema: { anyOf: [boolean, listOf(integer)] } }, 'p=3', [3]],
    [{ schema: { type: ['string', 'null'], format: 'date' } }, 'p=', null],
    [
      { schema: { prefixItems: [boolean, string], items: number } },
      'p=true&p=1&p=2',
      [true, '1', 2],
    ],
    [
      { schema: { patternProperties: { '^n': integer, '^s': string } } },
      'n=1&s=2',
      { n: 1, s: '2' },
    ],
    [
      { schema: objectOf({ a: string }, { patternProperties: { '^n': integer } }) },
      'n1=1&z=2',
      { n1: 1 },
    ],
    [{ schema: either }, 'kind=count&id=7', { kind: 'count', id: 7 }],
    [{ schema: either }, 'kind=code&id=7', { kind: 'code', id: '7' }],
    [{ schema: { anyOf: [listOf(string), listOf(boolean)] } }, 'p=true&p=x', ['true', 'x']],
    [{ in: 'path', schema: { anyOf: [listOf(integer), string] } }, 'a,b', 'a,b'],
    [
      { in: 'path', schema: { anyOf: [listOf(integer), objectOf({ a: integer })] } },
      'a,1',
      { a: 1 },
    ],
    [{ in: 'path', explode: true, schema: { anyOf: [objectOf({}), integer] } }, '4', 4],
    [{ in: 'path', style: 'label', explode: true, schema: listOf(number) }, '.1%2E5.2', [1.5, 2]],
    [
      {
        in: 'querystring',
        ...content(FORM, objectOf({ ids: listOf(integer) }), { ids: { explode: false } }),
      },
      'ids=1,2',
      { ids: [1, 2] },
    ],
  ]);

  it('comes to an end where a list holds only lists', () => {
    const schema = listOf({ $ref: '#/$defs/list' });
    const value = decodeParameter({ name: 'p', in: 'query', schema }, 'p=a', {
      root: { $defs: { list: schema } },
    });
    expect(value.flat(Infinity)).to.deep.equal(['a']);
  });
});

describe('decodeParameter, with integers beyond 2^53', () => {
  reads([
    [{ schema: integer }, 'p=9007199254740991', 9007199254740991],
    [{ schema: integer }, 'p=-9007199254740993', -9007199254740993n],
    [{ schema: integer }, 'p=9007199254740993.0', 9007199254740993n],
    [{ schema: integer }, 'p=-1.234567890123456789e18', -1234567890123456789n],
    [{ schema: integer }, 'p=9007199254740993.5', '9007199254740993.5'],
    [
      { schema: { anyOf: [{ ...integer, maximum: 9007199254740993n }, listOf(integer)] } },
      'p=9007199254740993',
      9007199254740993n,
    ],
    [{ schema: number }, 'p=9007199254740995', 9007199254740995n],
    [{ schema: number }, 'p=10000000000000000', 1e16],
    [{ schema: { ...number, format: 'double' } }, 'p=9007199254740997', 9007199254740996],
    [{ schema: { type: ['integer', 'string'] } }, 'p=9007199254740999', '9007199254740999'],
    [
      { schema: { anyOf: [{ type: 'integer', enum: [9007199254740993n] }, boolean] } },
      'p=9007199254740993',
      9007199254740993n,
    ],
    [
      content('application/json', objectOf({ id: integer, size: number })),
      'p={"id":10000000000000000,"size":10000000000000000}',
      { id: 10n ** 16n, size: 1e16 },
    ],
  ]);
});
