// What the middleware needs beyond decodeParameter: whole forms, files, and several parameters in one query.
import {
  claims,
  coerce,
  decodeWire,
  FormLayout,
  Opaque,
  pairsOf,
  places,
  readParameter,
  replaceOpaque,
  Typed,
} from '@specdom/values/internal';
import { expect } from 'chai';
import { boolean, integer, listOf, objectOf, placeOf, shapeOf, string } from './support.js';

const of = (A) => shapeOf({ A });
const encodings = (hows) =>
  new Map(
    Object.entries(hows).map(([name, serialisation]) => [
      name,
      { serialisation, contentTypes: [] },
    ]),
  );

describe('the field that a name of a form belongs to', () => {
  const schema = objectOf(
    { a: true, 'b[c]': true, 'b[c][d]': true },
    { patternProperties: { '^m\\[\\w\\]$': true, '^n': true } },
  );
  for (const [name, nests, field, ...keys] of [
    ['a[b][]', undefined, 'a', 'b', ''],
    ['a[b', undefined, 'a[b'],
    ['[a]', undefined, '[a]'],
    ['b[c]', undefined, 'b[c]'],
    ['b[c][e]', undefined, 'b[c]', 'e'],
    ['b[c][d][e]', undefined, 'b[c][d]', 'e'],
    ['m[x]', undefined, 'm[x]'],
    ['n[x]', undefined, 'n', 'x'],
    ['z[x]', undefined, 'z', 'x'],
    ['z[x]', 'declared', 'z[x]'],
    ['a[x]', 'declared', 'a', 'x'],
    ['a[x]', 'none', 'a[x]'],
  ])
    it(`is ${field} for ${name}, where ${nests ?? 'all'} nest`, () =>
      expect(new FormLayout(of(schema), undefined, { nests }).pathOf(name)).to.deep.equal({
        field,
        keys,
      }));

  it('is a deepObject even where none nest', () => {
    const layout = new FormLayout(of(schema), encodings({ a: { style: 'deepObject' } }), {
      nests: 'none',
    });
    expect(layout.pathOf('a[x]')).to.deep.equal({ field: 'a', keys: ['x'] });
  });

  it('is the exploded object that declares it, or else the one that takes any name', () => {
    const exploded = { style: 'form', explode: true };
    const layout = new FormLayout(
      of(objectOf({ rest: { type: 'object' }, point: objectOf({ x: integer }), list: true })),
      encodings({ rest: exploded, point: exploded }),
    );
    expect(['x', 'y[z]', 'list[0]'].map((name) => layout.pathOf(name))).to.deep.equal([
      { field: 'point', keys: ['x'] },
      { field: 'rest', keys: ['y', 'z'] },
      { field: 'list', keys: ['0'] },
    ]);
  });

  it('may nest only as deeply as it is told', () =>
    expect(() => new FormLayout(of(schema), undefined, { deepest: 1 }).pathOf('a[b][c]')).to.throw(
      '"a" nests more than 1 levels deep',
    ));

  it('has the shape of an item or of a property, as its schema says', () => {
    const both = {
      type: ['array', 'object'],
      prefixItems: [integer],
      items: string,
      additionalProperties: boolean,
    };
    const layout = new FormLayout(of(objectOf({ both, map: { additionalProperties: boolean } })));
    const typeAt = (name) => layout.shapeAt(layout.pathOf(name)).get('type');
    expect(['both[]', 'both[1]', 'both[a1]', 'both[1a]', 'map[1]'].map(typeAt)).to.deep.equal([
      'integer',
      'string',
      'boolean',
      'boolean',
      'boolean',
    ]);
  });
});

describe('a part that has its type already', () => {
  const file = new Opaque('its name', 'its bytes');

  it('is not split or parsed', () => {
    const shape = of(objectOf({ a: listOf(string) }));
    const entries = [{ name: 'a', value: new Typed('x,y') }];
    for (const hows of [
      encodings({ a: { style: 'form' } }),
      new Map([['a', { contentTypes: ['application/json'] }]]),
    ])
      expect(coerce(new FormLayout(shape, hows).gather(entries), shape)).to.deep.equal({
        a: ['x,y'],
      });
  });

  it('is judged by its stand-in, if it is a file', () => {
    const read = (schema) => coerce(new Typed(file), of(schema));
    expect(read({ anyOf: [listOf(string), string] })).to.equal(file);
    expect(read({ anyOf: [listOf(string), { ...string, maxLength: 1 }] })).to.deep.equal([file]);
    expect(read(listOf(integer))).to.deep.equal([file]);
  });

  it('stays as it is without a wrapper', () => {
    const date = new Date();
    expect(coerce({ a: 1, b: date, c: '2' }, of({ additionalProperties: integer }))).to.deep.equal({
      a: 1,
      b: date,
      c: 2,
    });
  });

  it('is replaced by what is kept of it, and takes with it what held nothing else', () => {
    const dropped = new Opaque('its name');
    const value = { a: file, b: [dropped], c: { d: dropped }, e: [dropped, 1], f: [], g: {} };
    expect(replaceOpaque(value, 'kept')).to.deep.equal({ a: 'its bytes', e: [1], f: [], g: {} });
    expect(replaceOpaque(value, 'standIn').c).to.deep.equal({ d: 'its name' });
  });
});

describe('a parameter among others', () => {
  const point = objectOf({ x: integer });
  const how = (fields) =>
    readParameter(places, placeOf({ A: { name: 'p', in: 'query', ...fields } }));

  for (const [fields, schema, expected] of [
    [{}, point, 'p x x[y]'],
    [{}, { ...point, type: 'string' }, 'p'],
    [{ explode: false }, point, 'p'],
    [{ style: 'deepObject', explode: true }, point, 'p p[x]'],
    [{ content: { 'application/json': {} } }, point, 'p'],
  ])
    it(`claims ${expected} with ${JSON.stringify(fields)} and the type ${schema.type}`, () =>
      expect(
        ['p', 'p[x]', 'px', 'x', 'x[y]', 'y']
          .filter((name) => claims(how(fields), of(schema), name))
          .join(' '),
      ).to.equal(expected));

  it('leaves the names of the others, except those that it declares itself', () => {
    const read = (fields, schema, wire, ...foreign) =>
      decodeWire(how(fields), of(schema), pairsOf(wire, 'query'), (name) => foreign.includes(name));
    expect(
      read({}, { ...point, additionalProperties: true }, 'x=1&y=2&z=3', 'x', 'y'),
    ).to.deep.equal({ x: 1, z: '3' });
    expect(read({ style: 'deepObject' }, point, 'p[x]=1&p[y]=2', 'p[y]')).to.deep.equal({ x: 1 });
    expect(read({ style: 'deepObject' }, integer, 'p=1', 'p')).to.equal(1);
  });
});
