import { openDescriptionSync } from '@specdom/description';
import { compileSchema, decodeParameter, sample } from '@specdom/values';
import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';

const pageOf = (name, type) => ({
  $id: `https://example.com/${name}`,
  $ref: 'page',
  $defs: { item: { $dynamicAnchor: 'item', type } },
});
const schemas = {
  Page: {
    $id: 'https://example.com/page',
    type: 'array',
    items: { $dynamicRef: '#item' },
    $defs: { item: { $dynamicAnchor: 'item', not: { type: 'null' } } },
  },
  Numbers: pageOf('numbers', 'integer'),
  Names: pageOf('names', 'string'),
  Both: {
    properties: {
      numbers: { $ref: 'https://example.com/numbers' },
      names: { $ref: 'https://example.com/names' },
    },
  },
};
const root = openApi('3.1.0', { components: { schemas } });
const description = openDescriptionSync(root);

describe('$dynamicRef', () => {
  const ways = {
    'a place': (name) => compileSchema(description.find(name)),
    'a part of a plain root': (name) => compileSchema(schemas[name], { root }),
  };
  for (const [way, compiled] of Object.entries(ways))
    it(`leads to the anchor of each schema that uses it, from ${way}`, () => {
      const pointers = (name, values) => values.map((value) => compiled(name)(value)?.pointer);
      expect(pointers('Page', [[1, 'a'], [null]])).to.deep.equal([undefined, '/0']);
      expect(pointers('Numbers', [[1], [1, 'a']])).to.deep.equal([undefined, '/1']);
      expect(
        pointers('Both', [{ numbers: [1], names: ['a'] }, { numbers: ['a'] }, { names: [1] }]),
      ).to.deep.equal([undefined, '/numbers/0', '/names/0']);
    });

  it('makes the extension of a recursive schema hold at every level', () => {
    const misfitOf = compileSchema({
      $id: 'https://example.com/strict',
      $dynamicAnchor: 'node',
      allOf: [{ $ref: 'tree' }],
      unevaluatedProperties: false,
      $defs: {
        tree: {
          $id: 'tree',
          $dynamicAnchor: 'node',
          properties: { children: { items: { $dynamicRef: '#node' } } },
        },
      },
    });
    expect(misfitOf({ children: [{ children: [] }] })).to.equal(undefined);
    expect(misfitOf({ children: [{ chlidren: [] }] })?.pointer).to.equal('/children/0/chlidren');
  });

  it('is a plain reference where its target has no dynamic anchor', () => {
    const inner = {
      $id: 'inner',
      items: { $dynamicRef: '#item' },
      $defs: { a: { $anchor: 'item', type: 'integer' } },
    };
    const outer = { $dynamicAnchor: 'item', type: 'string' };
    const misfitOf = compileSchema({
      $id: 'https://example.com/',
      allOf: [inner],
      $defs: { outer },
    });
    expect([[1], ['a']].map((value) => misfitOf(value)?.pointer)).to.deep.equal([undefined, '/0']);
  });

  it('leads to the outermost of several resources in one schema', () => {
    const inner = (id, type, more) => ({
      $id: id,
      $defs: { item: { $dynamicAnchor: 'item', type } },
      ...more,
    });
    const list = inner('list', 'boolean', {
      items: { $dynamicRef: '#item', allOf: [{ minimum: 1 }] },
    });
    const misfitOf = compileSchema({
      $id: 'https://example.com/',
      allOf: [inner('numbers', 'integer', { allOf: [list] })],
    });
    expect([[1], [true], [0]].map((value) => misfitOf(value)?.message)).to.deep.equal([
      undefined,
      'must be integer',
      'must be >= 1',
    ]);
  });

  it('keeps a schema apart for each set of anchors that it is met with', () => {
    const anchor = (name, type) => ({ [name]: { $dynamicAnchor: name, type } });
    const pairOf = ($id, $defs) => ({ $id, allOf: [{ $ref: 'pair' }], $defs });
    const misfitOf = compileSchema({
      $id: 'https://example.com/',
      properties: {
        both: pairOf('both', { ...anchor('left', 'integer'), ...anchor('right', 'integer') }),
        plain: { $ref: 'pair' },
        left: pairOf('left', anchor('left', 'integer')),
        right: pairOf('right', anchor('right', 'integer')),
      },
      $defs: {
        pair: {
          $id: 'pair',
          prefixItems: [{ $dynamicRef: '#left' }, { $dynamicRef: '#right' }],
          $defs: { ...anchor('left', 'string'), ...anchor('right', 'string') },
        },
      },
    });
    expect(misfitOf({ both: [1, 1], plain: ['a', 'a'], left: [1, 'a'], right: ['a', 1] })).to.equal(
      undefined,
    );
  });

  it('is a plain reference where it has a pointer or no fragment', () => {
    const misfitOf = compileSchema({
      $id: 'https://example.com/',
      prefixItems: [{ $dynamicRef: '#/$defs/n' }, { $dynamicRef: 'count' }],
      $defs: { n: { $id: 'count', type: 'integer' } },
    });
    expect([[1, 1], ['a'], [1, 'a']].map((value) => misfitOf(value)?.pointer)).to.deep.equal([
      undefined,
      '/0',
      '/1',
    ]);
  });

  it('counts for decoding and for samples', () => {
    const parameter = { name: 'n', in: 'query', schema: { $ref: 'https://example.com/numbers' } };
    expect(decodeParameter(parameter, 'n=1&n=2', { root })).to.deep.equal([1, 2]);
    expect(sample(description.find('Both'))).to.deep.equal({ numbers: [0], names: ['string'] });
  });

  it('is refused if it leads nowhere', () => {
    expect(() => compileSchema({ $dynamicRef: '#nowhere' }, { root })).to.throw('nowhere');
  });
});
