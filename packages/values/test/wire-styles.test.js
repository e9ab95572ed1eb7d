import { openDescriptionSync } from '@specdom/description';
import { decodeParameter, writingOf } from '@specdom/values';
import { expect } from 'chai';
import { inspect } from 'node:util';
import { openApi } from '../../../config/test-support.js';
import { boolean, integer, listOf, number, objectOf, string } from './support.js';

const decode = (fields, wire) => decodeParameter({ name: 'p', in: 'query', ...fields }, wire);
const shown = (value) => inspect(value, { breakLength: Infinity, depth: 5 });

/** Each row is a parameter's fields, a text, and its value. */
function reads(rows, fieldsOf = (fields) => fields) {
  for (const [fields, wire, expected] of rows)
    it(`reads ${shown(wire)} as ${shown(expected)} by ${shown(fields)}`, () =>
      expect(decode(fieldsOf(fields), wire)).to.deep.equal(expected));
}

describe('decodeParameter, with the Style Examples of OpenAPI 3.2', () => {
  const kinds = [
    [string, 'blue'],
    [listOf(string), ['blue', 'black']],
    [objectOf({ R: integer, G: integer }), { R: 100, G: 200 }],
  ];
  for (const [location, style, explode, ...wires] of [
    ['path', 'matrix', false, ';p=blue', ';p=blue,black', ';p=R,100,G,200'],
    ['path', 'matrix', true, ';p=blue', ';p=blue;p=black', ';R=100;G=200'],
    ['path', 'label', false, '.blue', '.blue,black', '.R,100,G,200'],
    ['path', 'label', true, '.blue', '.blue.black', '.R=100.G=200'],
    ['path', 'simple', false, 'blue', 'blue,black', 'R,100,G,200'],
    ['header', 'simple', true, 'blue', 'blue,black', 'R=100,G=200'],
    ['query', 'form', false, '?p=blue', 'p=blue,black', 'p=R,100,G,200'],
    ['query', 'form', true, 'p=blue', 'p=blue&p=black', 'R=100&G=200'],
    ['query', 'spaceDelimited', false, 'p=blue', 'p=blue%20black', 'p=R%20100%20G%20200'],
    ['query', 'pipeDelimited', false, 'p=blue', 'p=blue%7Cblack', 'p=R%7C100%7CG%7C200'],
    ['cookie', 'cookie', false, 'p=blue', 'p=blue,black', 'p=R,100,G,200'],
    ['cookie', 'cookie', undefined, 'p=blue', 'p=blue; p=black', 'R=100; G=200'],
  ])
    it(`reads ${wires.join(' and ')} in the style ${style}`, () =>
      expect(
        kinds.map(([schema], at) => decode({ in: location, style, explode, schema }, wires[at])),
      ).to.deep.equal(kinds.map(([, value]) => value)));
});

describe('decodeParameter, with escapes', () =>
  reads([
    [{ schema: string }, 'p=a+b%2B=?', 'a b+=?'],
    [{ name: 'a b', schema: string }, 'a+b=1', '1'],
    [{ name: 'a b', schema: string }, 'a%20b', ''],
    [{ schema: { type: 'object' } }, '&=1&&a', { '': '1', a: '' }],
    [{ in: 'path', schema: string }, 'a+b%20', 'a+b '],
    [{ in: 'cookie', schema: string }, 'q=1;p=a+b%20', 'a+b '],
    [{ in: 'header', schema: string }, 'a+b%20', 'a+b%20'],
    [{ in: 'path', schema: listOf(string) }, 'a%2Cb,%20c', ['a,b', ' c']],
    [{ in: 'path', schema: listOf({}) }, 'a%2Cb', ['a,b']],
    [{ in: 'path', schema: { prefixItems: [integer], items: string } }, '1,a%2Cb', [1, 'a,b']],
    [{ in: 'path', schema: { prefixItems: [string], items: integer } }, 'a%2Cb,1', ['a,b', 1]],
    [{ in: 'path', schema: listOf(integer) }, '1%2C2', [1, 2]],
    [{ in: 'path', ...listOf(string) }, 'a%2Cb', ['a', 'b']],
    [
      { in: 'path', explode: true, schema: { type: 'object' } },
      'a%3D=%2C, b=1',
      { 'a=': ',', ' b': '1' },
    ],
  ]));

describe('decodeParameter, with a text that is not as its schema expects', () => {
  const point = objectOf({ x: integer });
  const either = (...anyOf) => ({ anyOf });
  reads([
    [{ in: 'path', style: 'matrix', schema: string }, 'p=a', undefined],
    [{ in: 'path', style: 'matrix', explode: true, schema: point }, ';x=1;y=2', { x: 1, y: '2' }],
    [{ in: 'path', schema: point }, 'x,1,y', 'x,1,y'],
    [{ in: 'path', schema: point }, 'x=1', 'x=1'],
    [{ in: 'path', schema: {} }, '1,2', '1,2'],
    [{ in: 'path', explode: true, schema: point }, 'x', { x: '' }],
    [{ in: 'path', explode: true, schema: either(point, string) }, 'x', 'x'],
    [{ in: 'path', explode: true, schema: either(point, string) }, 'x=1', { x: 1 }],
    [{ in: 'path', explode: true, schema: either(point, listOf(integer)) }, '1,2', [1, 2]],
    [{ in: 'path', schema: either(listOf(string), string) }, 'a', 'a'],
    [{ in: 'path', schema: either(listOf(string), string) }, 'a,b', ['a', 'b']],
    [{ in: 'path', schema: either(listOf(integer), integer) }, '1', [1]],
    [{ in: 'path', schema: either(listOf(integer), boolean) }, 'true', true],
    [{ in: 'path', schema: either(listOf(integer), boolean) }, 'a,b', ['a', 'b']],
    [{ in: 'path', schema: either(point, boolean) }, 'x,a', { x: 'a' }],
    [{ explode: false, schema: listOf(string) }, 'p=', []],
    [{ explode: false, schema: listOf(integer) }, 'p=1,2&p=3', [1, 2, 3]],
    [{ explode: false, schema: string }, 'p=a,b&p=c+d', ['a,b', 'c d']],
    [{ explode: false, schema: point }, 'x=1', undefined],
    [{ schema: listOf(string) }, 'p=a,b', ['a,b']],
    [{ schema: point }, 'y=1', undefined],
    [{ schema: point }, 'p={"x":1}', { x: 1 }],
    [{ schema: point }, 'p=[1]', '[1]'],
    [{ schema: objectOf({ p: integer, q: integer }) }, 'p=1&q=2', { p: 1, q: 2 }],
  ]);
});

describe('decodeParameter, with an exploded object', () =>
  reads(
    [
      [{ type: 'object' }, 'a=1&b[c]=2', { a: '1', 'b[c]': '2' }],
      [{ type: 'object', additionalProperties: false }, 'a=1', { a: '1' }],
      [{ patternProperties: { '^a': integer } }, 'a=1&b=2', { a: 1, b: '2' }],
      [
        { patternProperties: { '^a': integer, '^c': true }, additionalProperties: false },
        'a=1&b=2',
        { a: 1 },
      ],
      [objectOf({ a: integer }, { additionalProperties: true }), 'a=1&b=2', { a: 1, b: '2' }],
      [objectOf({ a: integer }, { additionalProperties: false }), 'a=1&b=2', { a: 1 }],
      [
        objectOf(
          { a: integer },
          { anyOf: [{ additionalProperties: false }, { additionalProperties: integer }] },
        ),
        'a=1&b=2',
        { a: 1, b: 2 },
      ],
      [objectOf({ a: objectOf({ b: integer }) }), 'a[b]=1&c[b]=2', { a: { b: 1 } }],
      [objectOf({ 'a[b]': integer, a: string }), 'a[b]=1', { 'a[b]': 1 }],
    ],
    (schema) => ({ schema }),
  ));

describe('decodeParameter, with one text', () =>
  reads(
    [
      [boolean, 'p=false', false],
      [boolean, 'p=1', '1'],
      [boolean, 'p=', ''],
      [integer, 'p=true', 'true'],
      [integer, 'p=null', 'null'],
      [{ type: 'null' }, 'p=null', null],
      [{ type: 'null' }, 'p=nil', 'nil'],
      [{ type: ['string', 'null'] }, 'p=null', 'null'],
      [{ type: ['string', 'boolean'] }, 'p=true', true],
      [{ type: ['string', 'number'] }, 'p=1.5', 1.5],
      [{ type: ['string', 'number'] }, 'p=1.50', '1.50'],
      [{ type: ['string', 'object'] }, 'p={}', '{}'],
      [{ type: ['string', 'integer'], minimum: 5, minLength: 5 }, 'p=1', 1],
      [string, 'p=1', '1'],
      [integer, 'p={}', '{}'],
      [number, 'p=-1.5E-1', -0.15],
      [number, 'p=1e999', '1e999'],
      [number, 'p=%201', ' 1'],
      [number, 'p=1%20', '1 '],
      [number, 'p=1.', '1.'],
      [number, 'p=1e20', 1e20],
      [number, 'p=1.00000000000000000001', 1],
      [integer, 'p=1.00000000000000000001', '1.00000000000000000001'],
      [integer, 'p=1.5', 1.5],
      [integer, 'p=1.50e1', 15],
      [integer, 'p=100e-2', 1],
      [integer, 'p=1e-400', '1e-400'],
      [integer, 'p=1e20', 10n ** 20n],
      [{ ...number, format: 'float', allOf: [{ format: 'id' }] }, 'p=9007199254740993', 2 ** 53],
      [{ ...number, format: 'decimal' }, 'p=9007199254740993', 2n ** 53n + 1n],
      [listOf(listOf(listOf(integer))), 'p=1', [[[1]]]],
      [listOf(listOf(listOf(listOf(integer)))), 'p=1', [[['1']]]],
      [{ prefixItems: [integer], items: string }, 'p=1', [1]],
    ],
    (schema) => ({ schema }),
  ));

describe('decodeParameter, with brackets', () => {
  const any = { type: 'object' };
  reads(
    [
      [any, 'p[a][99]=x&p[b][100]=y', { a: ['x'], b: { 100: 'y' } }],
      [
        any,
        'p[a][01]=x&p[b][1a]=y&p[c][a1]=z',
        { a: { '01': 'x' }, b: { '1a': 'y' }, c: { a1: 'z' } },
      ],
      [any, 'p[a][0]=x&p[a][b]=y', { a: { 0: 'x', b: 'y' } }],
      [any, 'p[a][]=z&p[a][0]=y&p[a]=x', { a: ['x', 'y', 'z'] }],
      [any, 'p[a][]=x', { a: ['x'] }],
      [any, 'p[a][0]=y&p[a]=x', { a: ['x', 'y'] }],
      [any, 'p[a][][b]=x&p[a][]=y', { a: [{ b: 'x' }, 'y'] }],
      [listOf(string), 'p[0]=x&p[b]=y', { 0: 'x', b: 'y' }],
      [listOf(string), 'p[5000000000]=b&p[4999999999]=a', ['a', 'b']],
      [
        listOf(any),
        'p[][a][x]=1&p[][a][y]=2&p[][a][x]=3',
        [{ a: { x: '1', y: '2' } }, { a: { x: '3' } }],
      ],
      [listOf(any), 'p[][a]=1&p[][a][x]=2', [{ a: '1' }, { a: { x: '2' } }]],
      [listOf(any), 'p[][a][x]=1&p[][a]=2', [{ a: { x: '1' } }, { a: '2' }]],
      [any, 'q[a]=1&pa]=2&p[a]b=3', undefined],
    ],
    (schema) => ({ style: 'deepObject', schema }),
  );

  it('takes more than 100 indexes for a list if none is missing', () => {
    const wire = Array.from({ length: 150 }, (_, at) => `p[a][${at}]=x`).join('&');
    expect(decode({ style: 'deepObject', schema: any }, wire).a).to.deep.equal(
      Array(150).fill('x'),
    );
  });
});

describe('decodeParameter, with parts that must fit the same option', () => {
  const kind = (name, id) => objectOf({ kind: { const: name }, id });
  const either = { oneOf: [string, kind('count', integer), kind('code', string)] };
  const deep = (schema, wire) => decode({ style: 'deepObject', schema }, wire);

  it('keeps the likeliest reading if none fits', () =>
    expect(deep(either, 'p[kind]=other&p[id]=7')).to.deep.equal({ kind: 'other', id: 7 }));

  it('reads each of many items again', () => {
    const wire = Array(200).fill('p[][kind]=code&p[][id]=7').join('&');
    expect(deep(listOf(either), wire)).to.deep.equal(Array(200).fill({ kind: 'code', id: '7' }));
  });

  it('reads again for each of forty options, but only so often for each part', () => {
    const many = {
      oneOf: [
        ...Array.from({ length: 40 }, (_, at) => kind(`kind${at}`, integer)),
        kind('code', string),
      ],
    };
    const others = Array.from({ length: 18 }, (_, at) => `&p[][other${at}]=a`).join('');
    const items = deep(listOf(many), Array(12).fill(`p[][kind]=code&p[][id]=7${others}`).join('&'));
    const ids = items.map(({ id }) => id);
    expect([ids.slice(0, 4), ids.includes(7)]).to.deep.equal([['7', '7', '7', '7'], true]);
  });

  it('reads again through three choices within each other, and no more', () => {
    const within = (count) =>
      count === 1 ? either : { oneOf: [kind('count', integer), within(count - 1)] };
    expect([3, 4].map((count) => deep(within(count), 'p[kind]=code&p[id]=7').id)).to.deep.equal([
      '7',
      7,
    ]);
  });

  it('reads indexes again as the keys that the option asks for', () =>
    expect(
      deep(
        { oneOf: [kind('list', listOf(string)), kind('map', { type: 'object' })] },
        'p[kind]=map&p[id][0]=a',
      ),
    ).to.deep.equal({ kind: 'map', id: { 0: 'a' } }));
});

describe('decodeParameter, with content', () => {
  const content = (mediaType, schema, more) => ({ content: { [mediaType]: { schema } }, ...more });
  const FORM = 'application/x-www-form-urlencoded';
  const large = '10000000000000000';
  reads([
    [content('application/json', integer), 'p="1"', '1'],
    [content('application/json', integer), 'p=null', null],
    [content('application/json', integer), 'p=007', '007'],
    [content('application/json', integer), 'q=1', undefined],
    [content('application/problem+JSON; charset=utf-8', {}), 'p=[1]', [1]],
    [content('application/json-seq', {}), 'p=[1]', '[1]'],
    [content('text/plain', integer), 'p=007', 7],
    [content('text/plain', listOf(integer)), 'p=1&p=2', [1, 2]],
    [content('text/plain', string, { in: 'header' }), '?a', '?a'],
    [content('text/plain', string, { in: 'querystring' }), '?a?', 'a?'],
    [content('text/plain', string, { in: 'querystring' }), 'a?', 'a?'],
    [content(FORM, objectOf({ a: string, b: integer })), 'p=a%3Dx%2By%26b%3D1', { a: 'x y', b: 1 }],
    [content(FORM, objectOf({ a: string }), { in: 'querystring' }), 'a=x%26y', { a: 'x&y' }],
    [content('application/json', listOf(integer)), `p=${large}`, 10n ** 16n],
    [content('application/json', listOf(integer)), `p=[${large}]`, [10n ** 16n]],
    [
      content('application/json', { type: ['array', 'number'], items: integer }),
      `p=${large}`,
      1e16,
    ],
    [content('application/json', listOf(number)), `p=${large}`, 1e16],
    [content('application/json', integer), `p=${large}`, 10n ** 16n],
  ]);

  it('keeps the digits of an integer too large for any number', () =>
    expect(
      decode(content('application/json', { ...number, format: 'double' }), `p=${'9'.repeat(400)}`),
    ).to.equal(10n ** 400n - 1n));

  it('refuses JSON that nests more than 200 levels below its top', () => {
    const nested = (depth, inner = 'null') =>
      decode(
        content('application/json', {}),
        `p=[1,${'['.repeat(depth)}${inner}${']'.repeat(depth)}]`,
      );
    expect(nested(200)).to.have.length(2);
    expect(() => nested(201))
      .to.throw('JSON nests more than 200 levels deep')
      .with.property('code', 'depth-limit');
    expect(() => nested(1001, large))
      .to.throw()
      .with.property('code', 'depth-limit');
  });
});

describe('decodeParameter, with the encodings of a form', () => {
  const point = objectOf({ x: integer, tags: listOf(string) });
  const json = { contentType: 'application/json' };
  const form = ([f, encoding]) => ({
    in: 'querystring',
    content: {
      'application/x-www-form-urlencoded': {
        schema: objectOf({ f, other: integer }),
        encoding: { f: encoding },
      },
    },
  });
  reads(
    [
      [[point, {}], 'f={"x":1}', { f: { x: 1 } }],
      [
        [point, { explode: true }],
        'x=1&tags[]=a&other=2&y=3',
        { f: { x: 1, tags: ['a'] }, other: 2, y: '3' },
      ],
      [[point, { explode: false }], 'f=x,1&x=2', { f: { x: 1 }, x: '2' }],
      [[{ type: 'object' }, { allowReserved: false }], 'x=1&other=2', { f: { x: '1' }, other: 2 }],
      [[string, { explode: true }], 'x=1', { x: '1' }],
      [[point, { style: 'deepObject', explode: true }], 'f[x]=1&x=2', { f: { x: 1 }, x: '2' }],
      [[listOf(string), { style: 'deepObject' }], 'f=a,b', { f: ['a,b'] }],
      [[listOf(string), { explode: false }], 'f=a%2Cb+c', { f: ['a', 'b c'] }],
      [[listOf(string), { explode: false }], 'f=a%2Cb&f=c+d,e', { f: ['a,b', 'c d', 'e'] }],
      [[listOf(string), { explode: false }], 'f=a,b&f[]=c', { f: ['a,b', 'c'] }],
      [[listOf(integer), { style: 'pipeDelimited', ...json }], 'f=1|2', { f: [1, 2] }],
      [[listOf(point), {}], 'f=[{"x":1}]', { f: [{ x: 1 }] }],
      [[listOf(point), {}], 'f={"x":1}&f={"x":2}', { f: [{ x: 1 }, { x: 2 }] }],
      [[listOf(point), {}], 'f=x', { f: ['x'] }],
      [[listOf(integer), {}], 'f=[1]', { f: ['[1]'] }],
      [[listOf(integer), { contentType: 'text/plain, application/json' }], 'f=[1]', { f: [1] }],
      [[listOf(integer), { contentType: 'text/plain, application/json' }], 'f=01', { f: [1] }],
      [[listOf({ type: ['object', 'string'] }), {}], 'f=[a', { f: ['[a'] }],
      [[{ ...listOf(point), type: ['array', 'string'] }, {}], 'f=[a', { f: '[a' }],
      [[{ type: 'integer', items: point }, {}], 'f=[a', { f: '[a' }],
      [[string, { contentType: 'application/json,' }], 'f="a"', { f: 'a' }],
      [[string, json], 'f={"x":1}', { f: '{"x":1}' }],
      [[string, json], 'f=null', { f: null }],
      [[string, json], 'f=1', { f: 1 }],
      [[integer, json], 'f={}', { f: {} }],
      [[{ type: ['string', 'array'] }, json], 'f=[1]', { f: [1] }],
      [[{ type: ['string', 'object'] }, json], 'f=[1]', { f: '[1]' }],
      [[{ type: ['string', 'object'] }, json], 'f={}', { f: {} }],
      [[listOf(integer), json], 'f=1', { f: [1] }],
      [[listOf(integer), json], 'f="a"', { f: ['a'] }],
      [[listOf(listOf(integer)), json], 'f=[1]', { f: [[1]] }],
      [[point, json], 'f[x]=01', { f: { x: 1 } }],
    ],
    form,
  );

  it('names a field that is not the JSON that it is said to be', () =>
    expect(() => decode(form([point, json]), 'f={x'))
      .to.throw('The field "f" is not JSON')
      .that.includes({ code: 'json-syntax', field: 'f' }));
});

describe('the parameters of OpenAPI 2.0', () => {
  const lists = (collectionFormat, items) => ({ ...listOf(items), collectionFormat });
  reads([
    [listOf(integer), 'p=1,2', [1, 2]],
    [lists('multi', listOf(integer)), 'p=1,2', [[1, 2]]],
    [lists('multi', listOf(integer)), 'p=1,2&p=3', [[1, 2], [3]]],
    [lists('pipes', lists('ssv', listOf(integer))), 'p=1,2+3|4', [[[1, 2], [3]], [[4]]]],
    [lists('constructor', integer), 'p=1,2', [1, 2]],
    [{ type: 'string', schema: listOf(integer) }, 'p=1&p=2', [1, 2]],
  ]);

  it('come to an end where the items are their own list', () => {
    const items = { type: 'array' };
    items.items = items;
    expect(decode(items, 'p=a').flat(Infinity)).to.deep.equal(['a']);
  });
});

describe('writingOf', () => {
  const writing = (object, location) =>
    writingOf(
      openDescriptionSync(openApi('3.2.0', { 'x-it': object })).root.child('x-it'),
      location,
    );
  const usual = {
    style: 'form',
    explode: true,
    mediaType: undefined,
    allowEmptyValue: false,
    allowReserved: false,
  };
  for (const [object, expected, location] of [
    [{}, {}],
    [{}, { style: 'simple', explode: false }, 'header'],
    [{ in: 'path' }, { style: 'simple', explode: false }],
    [{ in: 'cookie', allowEmptyValue: true }, { allowEmptyValue: true }, 'header'],
    [
      { type: 'array', collectionFormat: 'tsv' },
      { style: 'tabDelimited', explode: false },
    ],
    [{ type: 'array', collectionFormat: 'multi' }, {}],
  ])
    it(`fills in the defaults of ${shown(object)} in the ${location ?? 'query'}`, () =>
      expect(writing(object, location)).to.deep.equal({ ...usual, ...expected }));
});
