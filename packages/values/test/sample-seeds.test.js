import { sample } from '@specdom/values';
import { expect } from 'chai';
import { inspect } from 'node:util';
import { boolean, integer, listOf, number, objectOf, shapeOf, string } from './support.js';

const shown = (value) => inspect(value, { breakLength: Infinity });

// Users keep samples in their own tests, and the docs promise that a seed always gives the same value.
// These are the values of the seeds 1, 2, 3 and so on.
describe('the value of a seed', () => {
  for (const [schema, ...values] of [
    [string, 'qvpxncug', 'stnkdntrm', 'xcicaedue', 'jcribft'],
    [{ minLength: 12 }, 'qvpxncuggggg', 'stnkdntrmmmm', 'xcicaedueeee', 'jcribftttttt'],
    [{ minLength: 1, maxLength: 2 }, 'qv', 'st', 'xc', 'jc'],
    [
      { pattern: '^[a-z]+-\\d{2,}x{1,40}$' },
      'sx-2955xxxxxx',
      'sxd-519x',
      'prixhp-87634711x',
      'wekr-77940xxx',
    ],
    [{ pattern: '^.{2}[^a-z0-9]$' }, 'CzM', 'DZD', 'uGP', 'fWU'],
    [{ pattern: '^[^a-zA-Z0-9_.-]\\p{Lu}$' }, '[Z', '[Z', '=Y', '{X'],
    [{ pattern: '^[^!-~][^ -~]$' }, '鰃솂', '雦뿼', '締迿', '뷦➥'],
    [{ pattern: '^(ab)+$', maxLength: 4 }, 'abab', 'abab', 'abab', 'abab'],
    [
      { pattern: '^a\\d+z$', minLength: 12 },
      'a0311111136z',
      'a1222251903z',
      'a3925555559z',
      'a4666666666z',
    ],
    [{ pattern: '^a\\d{1,9}z$', maxLength: 3 }, 'a9z', 'a3z', 'a3z', 'a4z'],
    [{ allOf: [{ pattern: 'A\\d' }, { pattern: 'B\\d' }] }, 'B3A2', 'B1A2', 'B3A9', 'A4B6'],
    [
      { format: 'email', pattern: '^[a-c]' },
      'bzzwgbor@example.com',
      'cihiimvnzn@example.com',
      'chaaetixx@example.com',
      'clfhkgmdo@example.com',
    ],
    [{ format: 'date-time' }, '2030-10-02T03:06:13Z', '2030-11-24T04:53:29Z'],
    [{ format: 'duration' }, 'PT75H', 'PT89H', 'PT83H', 'PT64H'],
    [{ format: 'hostname' }, 'qvpxncug.example.com', 'stnkdntrm.example.com'],
    [{ format: 'ipv4' }, '192.0.2.191', '192.0.2.228', '192.0.2.213', '192.0.2.165'],
    [{ format: 'ipv6' }, '2001:db8::7504', '2001:db8::8952', '2001:db8::8359', '2001:db8::6459'],
    [{ format: 'uri' }, 'https://example.com/qvpxncug', 'https://example.com/stnkdntrm'],
    [
      { format: 'uuid' },
      'cad9e81c-44be-453f-888b-fe116dcb0525',
      'ebb8618b-a76b-4e23-893e-154557d8f8ca',
    ],
    [{ format: 'base64url' }, 'cXZweG5jdWc', 'c3Rua2RudHJt', 'eGNpY2FlZHVl', 'amNyaWJmdA'],
    [{ format: 'uint8' }, '96', '114', '107', '82'],
    [{ format: 'decimal' }, '750.5', '895.5', '835.5', '645.5'],
    [{ format: 'phone' }, '+12025550176', '+12025550187', '+12025550189', '+12025550163'],
    [{ format: 'char' }, 't', 'x', 'v', 'q'],
    [integer, 751, 896, 836, 646, 909, 459],
    [number, 157.25, 176, 225.75, 94.25, 20, 46],
    [{ ...integer, minimum: 10, maximum: 20 }, 18, 19, 19, 17, 20, 10],
    [{ ...number, minimum: -1, maximum: 1 }, 1, 1, -1, 1, 0, -1],
    [{ ...integer, maximum: 0 }, -751, -896, -836, -646, 0, 0],
    [{ ...integer, minimum: -(2 ** 31), maximum: 2 ** 31 - 1 }, 751, 896, 836, 646, 909, 459],
    [
      { ...integer, minimum: 2n ** 60n },
      1152921504606847727n,
      1152921504606847872n,
      1152921504606847812n,
      1152921504606847622n,
      1152921504606847885n,
      1152921504606847435n,
    ],
    [{ multipleOf: 0.01, minimum: 1, maximum: 2 }, 1.75, 1.9, 1.84, 1.65],
    [{ type: ['boolean', 'integer', 'null'] }, 629, 704, 903, 377, false, false],
    [{ enum: ['a', 'b', 'c'] }, 'c', 'c', 'c', 'b', 'c', 'b'],
    [{ ...integer, example: -1 }, -1, 896, 836, 646, 909, 459],
    [{ anyOf: [{ type: 'null' }, { const: 'a' }, { const: 'b' }] }, 'b', 'a', 'a', 'a', 'a', 'a'],
    [
      listOf(boolean),
      [true, true],
      [false, true, false],
      [false, false, true],
      [false, true],
      [true],
      [true],
    ],
    [
      listOf({ enum: [1, 2, 3] }, { uniqueItems: true }),
      [3, 1],
      [2, 3, 1],
      [1, 3, 2],
      [1, 3],
      [3],
      [3],
    ],
    [
      objectOf({ a: boolean, b: boolean }),
      { a: true, b: true },
      { a: true },
      { a: false },
      { a: true },
      { a: false, b: true },
      { a: false, b: true },
    ],
    [
      { additionalProperties: boolean },
      { property1: true, property2: false },
      { property1: true, property2: true },
      { property1: false, property2: false },
      { property1: true },
      { property1: false, property2: true },
      { property1: false },
    ],
    [{ ...integer, minimum: 0, maximum: 3, not: { enum: [0, 3] } }, 2, 1, 1, 2, 2, 1],
  ])
    it(`stays the same for ${shown(schema)}`, () =>
      expect(values.map((_, at) => sample(schema, { seed: at + 1 }))).to.deep.equal(values));
});

describe('the value that is found only by trying again', () => {
  const not = (schema, value) => ({ ...schema, not: { const: value } });
  for (const [schema, ...values] of [
    [not(integer, 0), 91, 751, 896, 836],
    [
      objectOf({ a: not(string, 'string'), b: integer }, { required: ['a', 'b'] }),
      { a: 'k', b: 0 },
      { a: 'pxncuggsx', b: 1000 },
      { a: 'nkdntrmk', b: 132 },
      { a: 'ic', b: 121 },
    ],
    [{ ...integer, minimum: 0, maximum: 20, not: { maximum: 16 } }, 18, 19, 18, 17],
    [
      listOf(integer, { uniqueItems: true, minItems: 2, maxItems: 2 }),
      [0, 91],
      [914, 794],
      [394, 742],
      [108, 121],
    ],
    [
      { minProperties: 2, propertyNames: { maxLength: 3 }, additionalProperties: { const: 1 } },
      { str: 1, iem: 1 },
      { vpx: 1, not: 1 },
      { tnk: 1, exc: 1 },
      { cic: 1, xss: 1 },
    ],
    [{ pattern: '^(?=.*[A-Z])(?=.*-).{3}$' }, 'W-J', '-Z6', 'uP-', '-vC'],
    [
      { pattern: '^(?=.{9})[ab]+$', maxLength: 12 },
      'ababbbaba',
      'babaaaabb',
      'aaaaaabaabbb',
      'baaaabaaabba',
    ],
    [{ pattern: '^(?!.{4})-\\d*$' }, '-07', '-7', '-68', '-47'],
    [
      { oneOf: [objectOf({ a: boolean }), objectOf({ b: boolean })] },
      { b: null },
      { b: null },
      { b: null },
      { b: null },
    ],
    [
      { anyOf: [{ const: 1 }, { const: 2 }, { const: 3 }], oneOf: [{ const: 3 }, { const: 2 }] },
      3,
      2,
      2,
      2,
    ],
    [
      {
        allOf: [
          { ...integer, multipleOf: 3 },
          { multipleOf: 5, minimum: 1 },
        ],
      },
      15,
      2250,
      2685,
      2505,
    ],
    [
      { anyOf: [{ ...string, minLength: 2, maxLength: 1 }, boolean, { type: 'null' }] },
      true,
      true,
      true,
      false,
    ],
  ])
    it(`stays the same for ${shown(schema)}, without a seed and with the first ones`, () =>
      expect(values.map((_, at) => sample(schema, { seed: at || undefined }))).to.deep.equal(
        values,
      ));
});

describe('the values of many seeds', () => {
  const upTo = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
  const lengthOf = (value) => Object.keys(value).length;
  const numberIn = (text) => Number(/(\d+)\D*$/.exec(text)[1]);

  for (const [title, A, measure, expected] of [
    ['words of up to ten letters', string, lengthOf, upTo(1, 10)],
    ['lists of up to three items', listOf(boolean), lengthOf, upTo(0, 3)],
    ['maps of up to two entries', { additionalProperties: boolean }, lengthOf, upTo(0, 2)],
    ['maps by pattern', { patternProperties: { '^a$': boolean } }, lengthOf, upTo(0, 2)],
    ['no entries in an object that says nothing of them', { type: 'object' }, lengthOf, [0]],
    [
      'no other entries beside properties',
      objectOf({ a: true }, { additionalProperties: boolean }),
      lengthOf,
      [0, 1],
    ],
    ['every number of a short range', { ...integer, minimum: 5, maximum: 9 }, Number, upTo(5, 9)],
    ['quarters', { ...number, minimum: 0, maximum: 1 }, Number, [0, 0.25, 0.5, 0.75, 1]],
    [
      'null too, where it is named',
      { type: ['boolean', 'null'] },
      String,
      ['true', 'false', 'null'],
    ],
    [
      'null too, where it is an option',
      { anyOf: [boolean, { type: 'null' }] },
      String,
      ['true', 'false', 'null'],
    ],
    ['lists too, where no type is named', {}, Array.isArray, [true, false]],
    ['no null, where it is only allowed', {}, (value) => value === null, [false]],
    ['an empty string only if nothing else fits', { pattern: '^a?$' }, String, ['a']],
    ['durations of under 100 seconds', { format: 'google-duration' }, numberIn, upTo(1, 99)],
  ])
    it(`are ${title}`, () => {
      const shape = shapeOf({ A });
      const found = new Set(upTo(1, 600).map((seed) => measure(sample(shape, { seed }))));
      expect([...found]).to.have.members(expected);
    });

  it('have no entries in a map, if only what is required is made', () => {
    const shape = shapeOf({ A: { additionalProperties: boolean } });
    for (const seed of upTo(1, 10))
      expect(sample(shape, { seed, requiredOnly: true })).to.deep.equal({});
  });
});
