import { parse } from '@specdom/parser';
import { compileSchema } from '@specdom/values';
import { parseExactJson, toJsonText } from '@specdom/values/internal';
import { expect } from 'chai';
import fc from 'fast-check';
import { runs } from '../../../config/test-support.js';

describe('multipleOf', () => {
  const fits = (value, multipleOf) => compileSchema({ multipleOf })(value) === undefined;

  it('takes every amount with two decimals as a multiple of 0.01', () => {
    const misfitOf = compileSchema({ multipleOf: 0.01 });
    fc.assert(
      fc.property(fc.integer({ min: -1e13, max: 1e13 }), (cents) => {
        expect(misfitOf(Number(`${cents}e-2`))).to.equal(undefined);
        expect(misfitOf(Number(`${cents}5e-3`))?.message).to.equal('must be multiple of 0.01');
      }),
      runs(200),
    );
  });

  it('has no tolerance, for small and for large numbers', () => {
    const cases = [
      [1e-10, 1, false],
      [3e-12, 1e-12, true],
      [1.000000001, 0.5, false],
      [1e21, 2, true],
      [1.5e-7, 0.5, false],
      [5, 1e21, false],
      [100, 1e21, false],
      [1e20, 1e21, false],
      [Infinity, 2, false],
      [1e308, 0.123456789, false],
      [9007199254740991, 2, false],
      [9007199254740993n, 3, true],
      [9007199254740993n, 2, false],
      [9007199254740993n, 0.5, true],
    ];
    expect(cases.map(([value, step]) => [value, step, fits(value, step)])).to.deep.equal(cases);
  });
});

describe('integers beyond 2^53', () => {
  async function misfits(schemaText, values) {
    const misfitOf = compileSchema((await parse(schemaText)).result);
    return values.map(misfitOf).map((one) => one && `${one.pointer} ${one.message}`.trim());
  }

  it('are integers and numbers, and nothing else', async () => {
    const schema = '{"prefixItems": [{"type": "integer"}, {"type": "number"}, {"type": "string"}]}';
    const large = 2n ** 60n;
    expect(
      await misfits(schema, [
        [large, large],
        [large, 1, large],
        [1.5, large],
      ]),
    ).to.deep.equal([undefined, '/2 must be string', '/0 must be integer']);
  });

  it('are held against bounds by all their digits', async () => {
    const schema = '{"minimum": 9007199254740993, "exclusiveMaximum": 9007199254740995}';
    expect(
      await misfits(
        schema,
        [2n, 3n, 4n, 5n].map((last) => 9007199254740990n + last),
      ),
    ).to.deep.equal([
      'must be >= 9007199254740993',
      undefined,
      undefined,
      'must be < 9007199254740995',
    ]);
  });

  it('must fit int64', async () => {
    const values = [2n ** 63n - 1n, -(2n ** 63n), 2n ** 63n];
    expect(await misfits('{"format": "int64"}', values)).to.deep.equal([
      undefined,
      undefined,
      'must match format "int64"',
    ]);
  });

  it('are told apart in enum and uniqueItems', async () => {
    const [a, b] = [9007199254740993n, 9007199254740992n];
    expect(await misfits('{"enum": [9007199254740993]}', [a, b])).to.deep.equal([
      undefined,
      'must be one of 9007199254740993',
    ]);
    const schema = '{"uniqueItems": true, "items": {"type": "integer"}}';
    expect(
      (
        await misfits(schema, [
          [a, b],
          [a, a],
        ])
      ).map(Boolean),
    ).to.deep.equal([false, true]);
  });

  it('are found in a value that contains itself', () => {
    const value = { deep: { id: 2n ** 60n } };
    value.self = value;
    const schema = { properties: { deep: { properties: { id: { maximum: 1 } } } } };
    expect(compileSchema(schema)(value).pointer).to.equal('/deep/id');
  });

  it('keep their digits through JSON', () => {
    const text =
      '{"a":[-1234567890123456789,1.5,"1234567890123456789"],"__proto__":1000000000000000}';
    expect(parseExactJson(text).a).to.deep.equal([
      -1234567890123456789n,
      1.5,
      '1234567890123456789',
    ]);
    expect(toJsonText(parseExactJson(text))).to.equal(text);
  });
});
