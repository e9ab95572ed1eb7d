import { compileSchema } from '@specdom/values';
import { holdsBigint, isSameValue, narrowIntegers } from '@specdom/values/internal';
import { expect } from 'chai';
import { inspect } from 'node:util';
import { integer, judges, listOf, number, objectOf, shapeOf } from './support.js';

const LARGE = 2n ** 60n;

describe('a bigint', () => {
  for (const schema of [
    { type: 'string' },
    { type: ['string', 'null'] },
    { const: 4 },
    { enum: [3, 4] },
    { enum: [4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15] },
    { minimum: 4 },
    { maximum: 4 },
    { exclusiveMinimum: 4 },
    { exclusiveMaximum: 4 },
    { multipleOf: 2 },
    { type: 'integer', const: 4, enum: [4], minimum: 4, multipleOf: 4 },
  ])
    it(`has the misfit of the same number under ${JSON.stringify(schema)}`, () => {
      const misfitOf = compileSchema(schema);
      expect([3n, 4n, 5n].map(misfitOf)).to.deep.equal([3, 4, 5].map(misfitOf));
    });

  judges(
    'leaves the other parts of its value to their own keywords',
    { items: { minimum: 1, multipleOf: 2, minLength: 2, format: 'int32' } },
    [
      [[2n, 'ab', null, 4]],
      [[2n, 'a'], '/1 must NOT have fewer than 2 characters'],
      [[2n, 0], '/1 must be >= 1'],
      [[2n, 2 ** 31], '/1 must match format "int32"'],
    ],
  );

  judges('is found in a constant at any depth', { const: { ids: [LARGE, 1] } }, [
    [{ ids: [LARGE, 1] }],
    [{ ids: [Number(LARGE), 1] }],
    [{ ids: [LARGE + 1n, 1] }, 'must be equal to constant'],
    [{ ids: [1, 1] }, 'must be equal to constant'],
  ]);

  judges('bounds ordinary numbers too', { maximum: LARGE, multipleOf: 2n ** 55n }, [
    [0],
    [1, 'must be multiple of 36028797018963970'],
    [1e19, 'must be <= 1152921504606847000'],
  ]);

  it('is found behind thousands of other parts, and not in an object of a class', () => {
    const many = Array.from({ length: 3000 }, () => ({}));
    const cycle = { many };
    cycle.self = cycle;
    const values = [
      [{ id: LARGE }, ...many],
      cycle,
      null,
      [null],
      Object.assign(new Date(), { id: LARGE }),
    ];
    expect(values.map(holdsBigint)).to.deep.equal([true, false, false, false, false]);
  });

  it('keeps its digits in a shape', () =>
    expect(shapeOf({ A: { const: LARGE + 1n } }).listedValues).to.deep.equal([LARGE + 1n]));

  it('becomes a number in each part whose schema has fractions', () => {
    const A = objectOf({ ids: listOf(integer), pair: { prefixItems: [integer, number] } });
    const large = 10n ** 17n;
    expect(
      narrowIntegers({ ids: [large], pair: [large, large], a: 'text' }, shapeOf({ A })),
    ).to.deep.equal({
      ids: [large],
      pair: [large, 1e17],
      a: 'text',
    });
  });
});

describe('the equality of JSON values', () => {
  for (const [a, b, expected] of [
    [1, 1n, true],
    [1, '1', false],
    [null, null, true],
    [null, {}, false],
    ['a', ['a'], false],
    [{ a: 1, b: [2] }, { b: [2n], a: 1 }, true],
    [{ a: 1, b: 2 }, { a: 1, b: 3 }, false],
    [{ a: 1 }, { a: 1, b: 2 }, false],
    [{ a: undefined }, { b: undefined }, false],
    [['a'], { 0: 'a' }, false],
    [0, [], false],
  ])
    it(`is ${expected} for ${inspect(a)} and ${inspect(b)}`, () =>
      expect([isSameValue(a, b), isSameValue(b, a)]).to.deep.equal([expected, expected]));
});
