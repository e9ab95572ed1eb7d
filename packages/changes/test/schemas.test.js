import { compare } from '@specdom/changes';
import { expect } from 'chai';
import { integer, object, receiving, ref, sending, string } from './support.js';

const number = { type: 'number' };
const list = (more) => ({ type: 'array', ...more });
const either = (...anyOf) => ({ anyOf });
const all = (...allOf) => ({ allOf });
const needing = (...required) => ({ required });
const range = (minimum, maximum, more) => ({ ...integer, minimum, maximum, ...more });
const text = (more) => ({ ...string, ...more });
const tagged = (kind, more) => object({ kind: { enum: [kind].flat() }, ...more }, needing('kind'));
const named = (...names) => object(Object.fromEntries(names.map((name) => [name, string])));

const [RECEIVED, OLDER] = [{ using: receiving }, { version: '3.0.4' }];
const short = ({ pointer }) =>
  pointer.replace(/^.*?json\/schema\/?|^\/components\/schemas\//, '') || '.';

/**
 * Each row has the old schema and the new one, perhaps options, and then each change: its level, its
 * message with "it" for the body, its places below the schema, and its example.
 */
function itTells(rows) {
  for (const [old, now, ...rest] of rows) {
    const { using = sending, version, schemas } = typeof rest[0] === 'object' ? rest.shift() : {};
    const title = `${JSON.stringify(old)} becomes ${JSON.stringify(now)}`;
    it(`${title}${using === sending ? '' : ' in a response'}${version ? ` in ${version}` : ''}`, async () => {
      const sides = [old, now].map((one) =>
        using(one, { components: { schemas: { ...schemas } } }, version),
      );
      const told = (await compare(...sides)).changes.map((change) => {
        const message = change.message.replace(/the (?:request body|response 200)/i, 'it');
        const example = 'example' in change ? ` ${JSON.stringify(change.example)}` : '';
        return `${change.level}: ${message} (${short(change.old)}, ${short(change.new)})${example}`;
      });
      expect(told).to.eql(rest);
    });
  }
}

describe('changes of types', () =>
  itTells([
    [
      list({ items: false }),
      list({ items: string }),
      'safe: An item of it is now allowed (items, items/type)',
    ],
    [{ type: ['string', 'null'] }, string, 'breaking: it may no longer be null (type, type) null'],
    [
      { type: ['object', 'null'] },
      number,
      'breaking: it is now a number, and was an object or null (type, type) {}',
    ],
    [
      either(string, { type: 'boolean' }),
      either(string),
      'breaking: it is now a string, and was a string or a boolean (anyOf/1/type, .) true',
    ],
    [
      text({ nullable: true }),
      string,
      OLDER,
      'breaking: it may no longer be null (nullable, type) null',
    ],
    [
      text({ nullable: true }),
      text({ nullable: false }),
      OLDER,
      'breaking: it may no longer be null (nullable, nullable) null',
    ],
    [
      text({ nullable: true }),
      { ...integer, nullable: true },
      OLDER,
      'breaking: it is now an integer or null, and was a string or null (type, type) "string"',
    ],
    [
      text({ nullable: true }),
      { type: ['string', 'null'] },
      'safe: it may now be null, as "nullable" had no effect there (nullable, type)',
    ],
    [
      { type: ['string', 'null'] },
      text({ nullable: false }),
      'breaking: it may no longer be null (type, nullable) null',
    ],
    [
      { type: ['string', 'null'] },
      text({ 'x-nullable': true }),
      'breaking: it may no longer be null (type, x-nullable) null',
    ],
    [
      {},
      { type: ['object', 'array', 'string', 'number', 'boolean'] },
      'risky: it may no longer be null (., type) null',
    ],
    [
      { type: ['object', 'array', 'string', 'number', 'boolean', 'null'] },
      { type: ['object', 'array', 'string', 'number', 'boolean'] },
      'breaking: it may no longer be null (type, type) null',
    ],
    [
      {},
      { type: ['object', 'array', 'string', 'number', 'null'] },
      'breaking: it is now an object, an array, a string, a number or null, and was of any type (., type) true',
    ],
    [
      { ...either(string, integer), nullable: true },
      either(string, integer),
      OLDER,
      'breaking: it may no longer be null (nullable, .) null',
    ],
    [{ enum: ['a', null] }, { enum: ['a'] }, 'breaking: it may no longer be null (., .) null'],
    [{ items: string }, list({ items: string })],
    [
      { minimum: 1 },
      { ...number, minimum: 1 },
      'breaking: it is now a number, and was of any type (., type) {}',
    ],
    [text({ format: 'binary' }), {}],
    [{}, text({ format: 'binary' })],
    [
      text({ format: 'binary' }),
      integer,
      'breaking: it is now an integer, and was a string (type, type) "string"',
    ],
    [
      integer,
      { contentMediaType: 'image/png' },
      'safe: it is now of any type, and was an integer (type, .)',
    ],
    [
      {},
      text({ contentMediaType: 'text/html' }),
      'breaking: it is now a string, and was of any type (., type) {}',
    ],
    [
      text({ format: 'binary' }),
      text({ contentMediaType: 'image/png', contentEncoding: 'base64' }),
      'breaking: it now has the format "byte" (format, .)',
    ],
  ]));

describe('changes of defaults', () =>
  itTells([
    [string, text({ default: 'a' })],
    [{ default: { a: 1, b: [1, 2] } }, { default: { b: [1, 2], a: 1 }, title: 'Same' }],
    [
      { default: { b: [1, null], a: 1 } },
      {},
      'risky: it no longer has the default {"a":1,"b":[1,null]} (default, .)',
    ],
    [
      text({ default: 'a' }),
      integer,
      'breaking: it is now an integer, and was a string (type, type) "a"',
    ],
    [{ enum: ['a', 'b'], default: 'c' }, { enum: ['a', 'b'] }],
    [
      { enum: ['a', 'b'], default: 'a' },
      { enum: ['a', 'b'] },
      'risky: it no longer has the default "a" (default, .)',
    ],
    [
      { enum: ['a', 'b'], default: 'c' },
      { enum: ['a', 'b'], default: 'a' },
      'risky: it now has the default "a" instead of the default "c" (default, default)',
    ],
    [
      ref('A'),
      string,
      { schemas: { A: text({ default: 'a' }) } },
      'risky: it no longer has the default "a" (A/default, .)',
    ],
    [
      text({ default: 'a'.repeat(78) }),
      string,
      `risky: it no longer has the default "${'a'.repeat(78)}" (default, .)`,
    ],
    [
      text({ default: 'a'.repeat(79) }),
      string,
      `risky: it no longer has the default "${'a'.repeat(79)}… (default, .)`,
    ],
  ]));

describe('changes of listed values', () =>
  itTells([
    [
      { enum: [...'abcdefg'] },
      { enum: ['a'] },
      'breaking: it may no longer be "b", "c", "d", "e", "f" or 1 more (enum, enum) "b"',
    ],
    [{ enum: ['a'] }, { enum: ['a', 'b'] }, 'safe: it may now be "b" (enum, enum)'],
    [
      { const: 'a' },
      { const: 'b' },
      'breaking: it may no longer be "a", and may now be "b" (const, const) "a"',
    ],
    [{ enum: ['a', 1, 2] }, { enum: ['a', 1] }, 'breaking: it may no longer be 2 (enum, enum) 2'],
    [
      { enum: [1, 1.5] },
      { enum: [1] },
      'breaking: it is now an integer, and was a number (., .) 1.5',
    ],
    [{ enum: [1.5, 2.5] }, { enum: [1.5] }, 'breaking: it may no longer be 2.5 (enum, enum) 2.5'],
    [
      { enum: [[1], [2], {}] },
      { enum: [[1], {}] },
      'breaking: it may no longer be [2] (enum, enum) [2]',
    ],
    [{ enum: [{ a: 1, b: 2 }, null] }, { enum: [null, { b: 2, a: 1 }] }],
    [
      { enum: [{}, null] },
      { enum: [{ a: 1 }, null] },
      'breaking: it may no longer be {}, and may now be {"a":1} (enum, enum) {}',
    ],
    [{ type: 'boolean' }, { const: false }, 'breaking: it may no longer be true (., const) true'],
    [{ type: 'boolean' }, { const: true }, 'breaking: it may no longer be false (., const) false'],
    [text({ enum: ['a', 'bb'], maxLength: 1 }), { enum: ['a'] }],
    [
      text({ maxLength: 1 }),
      { enum: ['a', 'bb'] },
      'breaking: it must now be "a" or "bb" (., enum) "s"',
    ],
    [
      { enum: ['a', 'bb'] },
      text({ maxLength: 1 }),
      'breaking: it is no longer limited to "a" and "bb", and may no longer be "bb" (enum, .) "bb"',
    ],
    [
      text({ maxLength: 1 }),
      either(text({ maxLength: 1 }), { const: 'bb' }),
      'safe: it may now be "bb" (., anyOf/1/const)',
    ],
    [
      either({ const: 'a' }, { const: 'b' }, { const: 'c' }),
      either({ const: 'a' }, { const: 'c' }),
      'breaking: it may no longer be "b" (anyOf/1/const, anyOf) "b"',
    ],
    [
      either({ enum: ['a'] }, { enum: ['b', 'c'] }),
      either({ enum: ['a', 'b'] }),
      'breaking: it may no longer be "c" (anyOf/1/enum, anyOf/0/enum) "c"',
    ],
    [
      either({ const: 'a' }, string),
      either({ const: 'a' }),
      'breaking: it must now be "a" (anyOf, anyOf/0/const) "string"',
    ],
    [range(0, 6, { multipleOf: 3 }), { enum: [0, 3, 6] }],
    [range(1, 3), { enum: [1, 2] }, 'breaking: it may no longer be 3 (., enum) 3'],
    [
      range(1, 256),
      { enum: [1] },
      'breaking: it may no longer be 2, 3, 4, 5, 6 or 250 more (., enum) 2',
    ],
    [range(1, 257), { enum: [1] }, RECEIVED, 'safe: it must now be 1 (., enum)'],
    [{ ...integer, maximum: 3 }, { enum: [3] }, 'breaking: it must now be 3 (., enum) 0'],
    [
      { ...number, minimum: 1, maximum: 2 },
      { enum: [1, 1.5, 2] },
      RECEIVED,
      'safe: it must now be 1, 1.5 or 2 (., enum)',
    ],
    [
      range(1, 3),
      range(1, 2),
      'breaking: it now has maximum 2 instead of maximum 3 (maximum, maximum) 3',
    ],
  ]));

describe('changes of bounds', () =>
  itTells([
    [
      { ...number, minimum: 1 },
      { ...number, minimum: 2 },
      'breaking: it now has minimum 2 instead of minimum 1 (minimum, minimum) 1',
    ],
    [
      { ...number, maximum: 5 },
      { ...number, exclusiveMaximum: 5 },
      'breaking: it now has exclusiveMaximum 5 instead of maximum 5 (maximum, exclusiveMaximum) 5',
    ],
    [
      { ...number, exclusiveMinimum: 1 },
      { ...number, exclusiveMinimum: 1, title: 'Same' },
    ],
    [
      { ...number, minimum: 0.2 },
      { ...number, minimum: 0.1 },
      'safe: it now has minimum 0.1 instead of minimum 0.2 (minimum, minimum)',
    ],
    [
      { ...integer, minimum: 0.2 },
      { ...integer, exclusiveMinimum: 0.9 },
    ],
    [
      { ...integer, minimum: 1 },
      { ...number, minimum: 0.5 },
      'safe: it is now a number, and was an integer (type, type)',
    ],
    [
      { ...number, minimum: 0.5 },
      { ...integer, minimum: 1 },
      RECEIVED,
      'safe: it is now an integer, and was a number (type, type)',
    ],
    [integer, { ...integer, minimum: 0 }, 'breaking: it now has minimum 0 (., minimum) -1'],
    [
      { ...integer, minimum: 1, exclusiveMinimum: 4 },
      { ...integer, minimum: 5 },
    ],
    [
      all(text({ maxLength: 9 }), { maxLength: 3 }, { maxLength: 5 }),
      all(text({ maxLength: 9 }), { maxLength: 2 }),
      'breaking: it now has maxLength 2 instead of maxLength 3 (allOf/1/maxLength, allOf/1/maxLength) "str"',
    ],
    [
      text({ minLength: 1 }),
      text({ minLength: 3 }),
      'breaking: it now has minLength 3 instead of minLength 1 (minLength, minLength) "st"',
    ],
    [string, text({ minLength: 1 }), RECEIVED, 'safe: it now has minLength 1 (., minLength)'],
    [string, text({ maxLength: 70_000 }), 'breaking: it now has maxLength 70000 (., maxLength)'],
    [
      list({ items: { const: 1 }, maxItems: 1 }),
      list({ items: { const: 1 } }),
      RECEIVED,
      'breaking: it no longer has maxItems 1 (maxItems, .) [1,1]',
    ],
    [
      object({ a: { const: 1 } }),
      object({ a: { const: 1 } }, { maxProperties: 0 }),
      'breaking: it now has maxProperties 0 (., maxProperties) {"a":1}',
    ],
    [
      either(text({ maxLength: 2 }), text({ minLength: 8 })),
      either(text({ minLength: 8 }), text({ maxLength: 1 })),
      'breaking: it now has maxLength 1 instead of maxLength 2 (anyOf/0/maxLength, anyOf/1/maxLength) "st"',
    ],
    [
      either({ ...number, maximum: 5 }, integer),
      either({ ...number, maximum: 4 }, integer),
      RECEIVED,
      'safe: it now has maximum 4 instead of maximum 5 (anyOf/0/maximum, anyOf/0/maximum)',
    ],
  ]));

describe('changes of patterns, formats and steps', () =>
  itTells([
    ...[
      ['uri', 'uri-reference'],
      ['email', 'idn-email'],
    ].map(([old, now]) => [
      text({ format: old }),
      text({ format: now }),
      `safe: it now has the format "${now}" instead of the format "${old}" (format, format)`,
    ]),
    [string, text({ format: 'password' })],
    [string, text({ contentEncoding: 'quoted-printable' })],
    [text({ format: 'date' }), string, 'safe: it no longer has the format "date" (format, .)'],
    [text({ format: 'date' }), all(text({ format: 'date' }), { format: 'date' })],
    [number, { ...number, format: 'float' }, 'breaking: it now has the format "float" (., format)'],
    [
      number,
      all({ ...number, format: 'float' }, { format: 'money' }),
      'breaking: it now has the format "float" and "money" (., allOf/0/format)',
    ],
    [
      { ...number, format: 'money' },
      number,
      RECEIVED,
      'risky: it no longer has the format "money" (format, .)',
    ],
    [
      integer,
      { ...integer, format: 'int32' },
      'breaking: it now has the format "int32" (., format) 3000000000',
    ],
    [
      range(-(2 ** 31) - 1, 0),
      range(-(2 ** 31) - 1, 0, { format: 'int32' }),
      'breaking: it now has the format "int32" (., format)',
    ],
    [range(0, 2 ** 62), range(0, 2 ** 62, { format: 'int64' })],
    [
      range(0, 2 ** 63 * 1.5),
      range(0, 2 ** 63 * 1.5, { format: 'int64' }),
      RECEIVED,
      'safe: it now has the format "int64" (., format)',
    ],
    [
      range(0, 1),
      range(0, 1, { format: 'money' }),
      'risky: it now has the format "money" (., format)',
    ],
    [
      { ...number, minimum: 0, maximum: 1 },
      { ...number, minimum: 0, maximum: 1, format: 'int32' },
      RECEIVED,
      'safe: it now has the format "int32" (., format)',
    ],
    [string, text({ pattern: '' }), 'breaking: it now has the pattern "" (., pattern)'],
    [
      string,
      text({ pattern: '^[a-z]*$' }),
      'breaking: it now has the pattern "^[a-z]*$" (., pattern) "A"',
    ],
    [
      text({ pattern: 'a' }),
      all(text({ pattern: 'a' }), { pattern: 'b' }),
      RECEIVED,
      'safe: it now has the pattern "a" and "b" instead of the pattern "a" (pattern, allOf/0/pattern)',
    ],
    [
      { ...number, multipleOf: 0.3 },
      { ...number, multipleOf: 0.1 },
      'safe: it now has the multipleOf 0.1 instead of the multipleOf 0.3 (multipleOf, multipleOf)',
    ],
    [
      { ...number, multipleOf: 1e8 },
      { ...number, multipleOf: 0.07 * 100 },
      RECEIVED,
      'breaking: it now has the multipleOf 7.000000000000001 instead of the multipleOf 100000000 (multipleOf, multipleOf)',
    ],
    [{ ...integer, multipleOf: 4 }, all({ ...integer, multipleOf: 4 }, { multipleOf: 2 })],
    [
      integer,
      { ...integer, multipleOf: 2 },
      'breaking: it now has the multipleOf 2 (., multipleOf) 1',
    ],
    [integer, { ...integer, multipleOf: 1 }],
    [
      either(number, { ...integer, multipleOf: 2 }),
      either({ ...number, multipleOf: 0.5 }, integer),
      'breaking: it now has the multipleOf 0.5 (anyOf/0, anyOf/0/multipleOf) 1.001',
    ],
  ]));

describe('changes of arrays and conditions', () => {
  const ones = (more) => list({ items: { enum: [1, 2] }, ...more });
  const containing = (more) => ones({ contains: { const: 1 }, ...more });
  itTells([
    [
      ones({ maxItems: 2 }),
      ones({ maxItems: 2, uniqueItems: true }),
      'breaking: it may no longer repeat an item (., uniqueItems) [1,1]',
    ],
    [
      ones({ uniqueItems: true }),
      ones({ uniqueItems: false }),
      RECEIVED,
      'breaking: it may now repeat an item (uniqueItems, uniqueItems) [1,1]',
    ],
    [
      containing({ minContains: 0 }),
      containing(),
      RECEIVED,
      'safe: it no longer has minContains 0 (minContains, .)',
    ],
    [
      containing({ minContains: 2 }),
      containing(),
      'safe: it no longer has minContains 2 (minContains, .)',
    ],
    [
      containing(),
      containing({ maxContains: 1 }),
      RECEIVED,
      'safe: it now has maxContains 1 (., maxContains)',
    ],
    [
      containing({ maxContains: 2 }),
      containing({ maxContains: 1 }),
      RECEIVED,
      'safe: it now has maxContains 1 instead of maxContains 2 (maxContains, maxContains)',
    ],
    [
      ones(),
      containing({ minContains: 2 }),
      RECEIVED,
      'safe: it now has a "contains" (., contains)',
    ],
    [containing({ minContains: 2 }), ones(), 'safe: it no longer has a "contains" (contains, .)'],
    [
      list({ prefixItems: [{ const: 1 }] }),
      list({ prefixItems: [{ const: 1 }, string] }),
      'breaking: An item of it is now a string, and was of any type (., prefixItems/1/type) [1,{}]',
    ],
    [
      list({ prefixItems: [true, true], items: false }),
      list({ prefixItems: [true, false], items: true }),
      RECEIVED,
      'breaking: An item of it is now allowed (items, items)',
      'safe: An item of it is no longer allowed (prefixItems/1, prefixItems/1)',
    ],
    [
      all(text({ not: { const: 'a' } }), { not: { const: 'b' } }),
      all(text({ not: { const: 'b' } }), { not: { const: 'a' } }),
    ],
    [
      all(text({ not: { const: 'a' } }), { not: { const: 'b' } }),
      text({ not: { const: 'b' } }),
      RECEIVED,
      'breaking: it no longer has a "not" (allOf/0/not, not) "a"',
    ],
    [
      text({ not: { const: 'a' } }),
      all(text({ not: { const: 'a' } }), { not: { const: 'b' } }),
      'breaking: it now has a "not" (not, allOf/0/not) "b"',
    ],
    [list(), list({ not: { const: [7] } }), 'breaking: it now has a "not" (., not) [7]'],
    [
      object({}),
      object({}, { not: { const: { a: 7 } } }),
      'breaking: it now has a "not" (., not) {"a":7}',
    ],
  ]);
});

describe('changes of properties', () => {
  const one = { const: 1 };
  const depending = (dependentRequired) =>
    object({ a: one, b: one, c: one }, { dependentRequired });
  const schemas = {
    Full: named('id', 'a', 'b', 'c'),
    Less: named('id', 'a', 'b'),
    Mini: object({ id: integer }),
  };
  itTells([
    [
      object({}),
      object({ a: one }),
      'safe: it has the new property "a" (properties, properties/a)',
    ],
    [
      object({}),
      object({ a: one }, needing('a')),
      'breaking: it has the new required property "a" (properties, properties/a) {}',
    ],
    [
      object({}),
      object({ a: { default: 1 } }, needing('a')),
      'risky: it has the new required property "a" (properties, properties/a) {}',
    ],
    [object({}), object({}, needing('a')), 'breaking: it now requires "a" (., required/0) {}'],
    [
      object({}, needing('a')),
      object({ a: string }, needing('a')),
      RECEIVED,
      'safe: "a" in it is now a string, and was of any type (properties, properties/a/type)',
    ],
    [
      object({}, needing('a')),
      object({}),
      RECEIVED,
      'breaking: it no longer requires "a" (required/0, .) {}',
    ],
    [
      all(object({ a: one }, needing('a')), needing('b', 'c')),
      all(object({ a: one }, needing('a')), needing('b')),
      'safe: it no longer requires "c" (allOf/1/required/1, allOf/0/required)',
    ],
    [
      object({ a: string }),
      object({ a: integer }, needing('a')),
      'breaking: it now requires "a" (., required/0) {}',
      'breaking: "a" in it is now an integer, and was a string (properties/a/type, properties/a/type) {"a":"string"}',
    ],
    [
      object({ a: one }, needing('a')),
      object({}),
      RECEIVED,
      'breaking: it no longer has the property "a" (properties/a, properties) {}',
    ],
    [
      object({ a: string }),
      object({}),
      RECEIVED,
      'breaking: it no longer has the property "a" (properties/a, properties) {"a":{}}',
    ],
    [
      object({ a: one }),
      object({ a: { ...one, readOnly: true } }),
      'breaking: it now has the property "a" as readOnly (properties/a, properties/a) {"a":1}',
    ],
    [
      object({ a: { ...one, readOnly: true } }),
      object({ a: one }),
      'safe: it has the new property "a" (properties/a, properties/a)',
    ],
    [
      object({ a: { ...one, readOnly: true } }, needing('a')),
      object({ a: one }, needing('a')),
      'breaking: it has the new required property "a" (properties/a, properties/a) {}',
    ],
    [
      object({ a: false }),
      object({ a: one }),
      'safe: it has the new property "a" (properties/a, properties/a)',
    ],
    [object({ a: false }), object({})],
    [
      object({ a: one }),
      object({}, { additionalProperties: {} }),
      'breaking: it no longer has the property "a" (properties/a, properties)',
    ],
    [
      object({ a: one }, { additionalProperties: false }),
      object({}, { additionalProperties: false }),
      'breaking: it no longer has the property "a" (properties/a, properties) {"a":1}',
    ],
    [
      object({ a: one }, { additionalProperties: string }),
      object({}, { additionalProperties: string }),
      'breaking: "a" in it is now a string, and was an integer (properties/a, additionalProperties/type) {"a":1}',
    ],
    [
      named('a', 'b'),
      named(),
      'breaking: it no longer has the property "a" (properties/a, properties)',
      'breaking: it no longer has the property "b" (properties/b, properties)',
    ],
    [
      ref('Full'),
      ref('Less'),
      { schemas },
      'breaking: it no longer has the property "c" (Full/properties/c, Less/properties)',
    ],
    [
      ref('Full'),
      { ...ref('Mini'), ...needing('id') },
      { schemas },
      'breaking: it no longer has the properties "a", "b" and "c" (Full/properties/a, Mini/properties) {"a":"string"}',
      'breaking: it now requires "id" (Full, required/0) {}',
      'breaking: "id" in it is now an integer, and was a string (Full/properties/id/type, Mini/properties/id/type) {"id":"string"}',
    ],
    [
      all(ref('Full'), ref('Less')),
      ref('Less'),
      { schemas: { ...schemas, Less: named('id') } },
      'breaking: it no longer has the properties "a", "b" and "c" (Full/properties/a, Less/properties)',
    ],
    [
      all(named('a'), named('b')),
      all(named('a'), named('b', 'c')),
      'safe: it has the new property "c" (allOf/1/properties, allOf/1/properties/c)',
    ],
    [
      object({ other: one }, { additionalProperties: one }),
      object({ other: one }, { additionalProperties: false }),
      'breaking: An unnamed property of it is no longer allowed (additionalProperties, additionalProperties) {"x-other":1}',
    ],
    [
      object({}, { additionalProperties: one }),
      object({}, { additionalProperties: one, patternProperties: { '^a$': false } }),
      'breaking: A property that matches "^a$" of it is no longer allowed (additionalProperties, patternProperties/^a$) {"a":1}',
    ],
    [
      object({}, { additionalProperties: false, patternProperties: { '^a$': one } }),
      object({}, { additionalProperties: false }),
      'breaking: A property that matches "^a$" of it is no longer allowed (patternProperties/^a$, .) {"a":1}',
    ],
    [
      object({ map: object({}, { additionalProperties: object({ a: one }) }) }),
      object({ map: object({}, { additionalProperties: object({ a: { const: 2 } }) }) }),
      'breaking: "map.*.a" in it may no longer be 1, and may now be 2 (properties/map/additionalProperties/properties/a/const, properties/map/additionalProperties/properties/a/const) {"map":{"other":{"a":1}}}',
    ],
    [
      list({ items: object({ 'a.b': one }) }),
      list({ items: object({ 'a.b': { const: 2 } }) }),
      'breaking: "[].a.b" in it may no longer be 1, and may now be 2 (items/properties/a.b/const, items/properties/a.b/const) [{"a.b":1}]',
    ],
    [depending({ a: ['b'], c: ['b'] }), depending({ c: ['b'], a: ['b'] })],
    [
      depending({ a: ['b'] }),
      depending({ a: ['b'], c: ['b'] }),
      'breaking: it now requires "b" beside "c" (dependentRequired, dependentRequired) {"c":1}',
    ],
    [
      depending({ a: ['b', 'c'] }),
      depending({ a: ['b'] }),
      'safe: it no longer requires "c" beside "a" (dependentRequired, dependentRequired)',
    ],
  ]);
});

describe('changes of options', () => {
  const one = { const: 1 };
  const closed = (schema) => ({ ...schema, additionalProperties: false });
  const must = (...names) => ({ ...named(...names), required: names });
  const schemas = {
    A: tagged('a'),
    B: tagged('b'),
    C: named('c'),
    D: named('d'),
    Twin: named('c'),
  };
  const sized = (maxLength) => object({ a: ref(`Max${maxLength}`) });
  const limits = {
    Max1: text({ maxLength: 1 }),
    Max2: text({ maxLength: 2 }),
    Max3: text({ maxLength: 3 }),
  };
  itTells([
    [
      either(ref('A'), ref('B')),
      either(ref('A')),
      { schemas },
      'breaking: it no longer has the option "B" (anyOf/1, .) {"kind":"b"}',
    ],
    [
      either(ref('A')),
      either(ref('A'), ref('B')),
      { schemas },
      'safe: it now has the option "B" (., anyOf/1)',
    ],
    [either(ref('C'), ref('D')), either(ref('D'), ref('Twin')), { schemas }],
    [
      either(tagged('a'), { type: 'object' }),
      tagged('a'),
      'breaking: it no longer has an option that is an object (anyOf/1, .) {}',
    ],
    [
      either(tagged('a'), { type: 'object' }),
      { type: 'object', title: 'Any' },
      'breaking: it no longer has the option whose "kind" is "a" (anyOf/0, .)',
    ],
    [{ type: 'object' }, either({ type: 'object' }, tagged('a'))],
    [named('a', 'b'), either(named('a', 'b'), { ...named('a', 'b'), ...needing('a') })],
    [
      either(tagged('a', { n: one }), tagged('b', { n: one })),
      either(tagged('a', { n: one }), tagged('c', { n: one })),
      'breaking: it no longer has the option whose "kind" is "b" (anyOf/1, .) {"kind":"b"}',
      'safe: it now has the option whose "kind" is "c" (., anyOf/1)',
    ],
    [
      either(tagged('z'), must('a', 'b')),
      either(must('a', 'c'), tagged('z')),
      'breaking: it no longer has the property "b" (anyOf/1/properties/b, anyOf/0/properties) {"a":"string","b":"string"}',
      'breaking: it has the new required property "c" (anyOf/1/properties, anyOf/0/properties/c) {"a":"string","b":"string"}',
    ],
    [
      either(tagged('z'), closed(named('a', 'b'))),
      either(closed(named('a', 'c', 'd')), tagged('z')),
      'breaking: it no longer has the option with "a" and "b" (anyOf/1, .) {"a":"string","b":"string"}',
      'safe: it now has the option with "a", "c" and "d" (., anyOf/0)',
    ],
    [
      either(tagged('z'), tagged('a')),
      either(tagged('a', named(...'bcdefgh').properties), tagged('z')),
      ...[...'bcdefgh'].map(
        (name) =>
          `safe: it has the new property "${name}" (anyOf/1/properties, anyOf/0/properties/${name})`,
      ),
    ],
    [
      either(named('a', 'b', 'c'), named('a', 'x', 'y')),
      either(named('a', 'x', 'y', 'b'), named('a', 'b', 'c', 'x')),
      'safe: it has the new property "x" (anyOf/0/properties, anyOf/1/properties/x)',
      'safe: it has the new property "b" (anyOf/1/properties, anyOf/0/properties/b)',
    ],
    [
      either(sized(1), sized(2), sized(3)),
      either(sized(3), sized(1), sized(2)),
      { schemas: limits },
    ],
    [
      either(sized(1), sized(2)),
      either(sized(3), sized(1)),
      { schemas: limits },
      'safe: "a" in it now has maxLength 3 instead of maxLength 2 (Max2/maxLength, Max3/maxLength)',
    ],
    [
      either(list({ items: ref('A') }), list({ items: ref('B') })),
      either(list({ items: ref('A') })),
      { schemas },
      'breaking: it no longer has the option "B" (anyOf/1, .) [{"kind":"b"}]',
    ],
    [
      either(list({ items: tagged('a') }), list({ items: tagged('b') })),
      either(list({ items: tagged('b'), maxItems: 9 }), list({ items: tagged('a'), maxItems: 9 })),
      RECEIVED,
      'safe: it now has maxItems 9 (anyOf/0, anyOf/1/maxItems)',
      'safe: it now has maxItems 9 (anyOf/1, anyOf/0/maxItems)',
    ],
    [
      either(list({ items: one }), list({ items: string })),
      list({ items: one }),
      'breaking: it no longer has an option that is an array (anyOf/1, .) ["string"]',
    ],
    [
      either(object({ a: one }, needing('a')), object({ b: one }, needing('b'))),
      either(object({ a: { enum: [1, 2] } }, needing('a')), object({ b: one }, needing('b'))),
      'safe: "a" in it may now be 2 (anyOf/0/properties/a/const, anyOf/0/properties/a/enum)',
    ],
    [
      either(object({ a: one }), object({ b: one })),
      either(object({ a: { const: 'x' } }, { title: 'A' }), object({ b: one })),
      'breaking: it no longer has the option whose "a" is 1 (anyOf/0, .) {"a":1,"b":0}',
      'safe: it now has the option whose "a" is "x" (., anyOf/0)',
    ],
    [
      either(named('a'), named('b')),
      either(object({ a: text({ minLength: 1 }) }), named('b')),
      'breaking: "a" in it now has minLength 1 (anyOf/0/properties/a, anyOf/0/properties/a/minLength) {"a":"","b":0}',
    ],
    [
      { oneOf: [named('a'), named('b')] },
      { oneOf: [{ ...named('a'), maxProperties: 0 }, named('b')] },
      'breaking: it now has maxProperties 0 (oneOf/0, oneOf/0/maxProperties) {"b":0}',
    ],
    [
      { ...object({ a: one }), if: needing('a'), then: needing('b') },
      { ...object({ a: one }), if: needing('a'), then: needing('b', 'c') },
      'breaking: it now requires "c" (if/required, then/required/1) {"a":1,"b":{}}',
    ],
  ]);

  describe('that split or merge an object', () =>
    itTells([
      [
        object({ a: { enum: ['x', null] } }),
        either(object({ a: { const: 'x' } }), object({ a: { type: 'null' } })),
      ],
      [
        tagged(['a', 'b'], { n: integer }),
        either(tagged('a', { n: integer }), tagged('b', { n: { ...integer, minimum: 0 } })),
        'breaking: "n" in it now has minimum 0 (properties/n, anyOf/1/properties/n/minimum) {"kind":"b","n":-1}',
      ],
      [
        either(tagged('a'), tagged('b')),
        tagged(['a', 'b', 'c']),
        RECEIVED,
        'breaking: "kind" in it may now be "c" (anyOf/0/properties/kind/enum, properties/kind/enum) {"kind":"c"}',
      ],
      [tagged(['a', 'b', 'c']), either(tagged(['a', 'b']), tagged('c'))],
      [
        tagged(['a', 'b']),
        either(tagged('a'), tagged('b'), tagged('c')),
        'safe: it now has the option whose "kind" is "c" (., anyOf/2)',
      ],
      [
        either(tagged(['a', 'b', 'x']), tagged(['c', 'y'])),
        either(tagged('a'), tagged('b'), tagged('c')),
        'breaking: "kind" in it may no longer be "x" (anyOf/0/properties/kind/enum, anyOf/0/properties/kind/enum) {"kind":"x"}',
        'breaking: "kind" in it may no longer be "y" (anyOf/1/properties/kind/enum, anyOf/2/properties/kind/enum) {"kind":"y"}',
      ],
      [
        tagged(['a', 'b'], { n: one }),
        either({ ...tagged('a', { n: one }), required: ['kind', 'n'] }, tagged('b', { n: one })),
        'breaking: An option of it now requires "n" (required, anyOf/0/required/1) {"kind":"a"}',
      ],
      [
        tagged(['a', 'b']),
        either({ ...tagged('a', { n: one }), required: ['kind', 'n'] }, tagged('b')),
        'breaking: An option of it has the new required property "n" (properties, anyOf/0/properties/n) {"kind":"a"}',
      ],
      [
        either(tagged('a', { n: one }), tagged('b', { n: one })),
        { ...tagged(['a', 'b'], { n: one }), required: ['kind', 'n'] },
        'breaking: it now requires "n" (anyOf/0/required, required/1) {"kind":"a"}',
      ],
      [
        either(tagged('a', { n: one }), tagged('b')),
        either({ ...tagged('a', { n: one }), required: ['kind', 'n'] }, tagged('b')),
        'breaking: it now requires "n" (anyOf/0/required, anyOf/0/required/1) {"kind":"a"}',
      ],
      [
        tagged(['a', 'b'], { n: one }),
        either(tagged('a'), tagged('b')),
        'breaking: it no longer has the property "n" (properties/n, anyOf/0/properties)',
      ],
    ]));

  describe('that come to overlap', () => {
    const OVERLAP = 'may now fit several options of its "oneOf", which a strict validator refuses';
    const [low, high] = [range(0, 0), { ...integer, minimum: 1 }];
    itTells([
      [
        { oneOf: [string] },
        { oneOf: [string, text({ minLength: 1 })] },
        `risky: it ${OVERLAP} (oneOf, oneOf) "string"`,
      ],
      [{ oneOf: [string] }, { oneOf: [string, text({ minLength: 1 })] }, RECEIVED],
      [{ oneOf: [low, high] }, { oneOf: [high, low] }],
      [
        { oneOf: [string] },
        { oneOf: [string, low] },
        'safe: it is now a string or an integer, and was a string (., oneOf/1/type)',
      ],
      [
        { oneOf: [text({ maxLength: 3 })] },
        { oneOf: [text({ maxLength: 2 }), text({ maxLength: 1 })] },
        'breaking: it now has maxLength 2 instead of maxLength 3 (oneOf/0/maxLength, oneOf/0/maxLength) "str"',
      ],
    ]);
  });
});

describe('the example of a change', () => {
  const one = { const: 1 };
  const short = text({ minLength: 1 });
  const A = '"a" in it now has minLength 1';
  itTells([
    [
      named('a'),
      either(object({ a: short }), named('b')),
      `breaking: ${A} (properties/a, anyOf/0/properties/a/minLength) {"a":"","b":0}`,
      'safe: it now has the option with "b" (., anyOf/1)',
    ],
    [
      either(named('a'), object({ b: integer, c: {}, d: { ...string, readOnly: true } })),
      either(object({ a: short }), object({ b: integer, c: {}, d: { ...string, readOnly: true } })),
      `breaking: ${A} (anyOf/0/properties/a, anyOf/0/properties/a/minLength) {"a":"","b":"string"}`,
    ],
    [
      either(
        object({ a: string, b: one }, needing('b')),
        object({ b: { const: 2 }, c: string }, needing('b')),
      ),
      either(
        object({ a: short, b: one }, needing('b')),
        object({ b: { const: 2 }, c: string }, needing('b')),
      ),
      `breaking: ${A} (anyOf/0/properties/a, anyOf/0/properties/a/minLength) {"b":1,"a":""}`,
    ],
    [
      object({ a: string, b: one, c: one }, needing('b')),
      object({ a: short, b: one, c: one }, needing('b')),
      `breaking: ${A} (properties/a, properties/a/minLength) {"b":1,"a":""}`,
    ],
    [
      list({ items: { enum: [1, 2] }, minItems: 2 }),
      list({ items: one, minItems: 2 }),
      'breaking: An item of it may no longer be 2 (items/enum, items/const) [2,1]',
    ],
    [
      list({ prefixItems: [one, { enum: [2, 3] }, { const: 2 }] }),
      list({ prefixItems: [one, { enum: [2, 3] }, { const: 2 }], uniqueItems: true }),
      'breaking: it may no longer repeat an item (., uniqueItems) [1,2,2]',
    ],
    [
      list({ prefixItems: [one], items: { const: 2 }, minItems: 3 }),
      list({ prefixItems: [one], items: { const: 2 }, minItems: 3, uniqueItems: true }),
      'breaking: it may no longer repeat an item (., uniqueItems) [1,2,2]',
    ],
    [
      string,
      text({ pattern: '^[^!]*$' }),
      'breaking: it now has the pattern "^[^!]*$" (., pattern) "!"',
    ],
    [
      number,
      { ...number, multipleOf: 1 },
      'breaking: it now has the multipleOf 1 (., multipleOf) 0.5',
    ],
    [
      { ...integer, format: 'money' },
      { ...integer, format: 'int64' },
      'breaking: it now has the format "int64" instead of the format "money" (format, format) 10000000000000000000',
    ],
  ]);
});

describe('changes among many options', () => {
  const closed = (...names) => ({ ...named(...names), additionalProperties: false });
  const choices = (count, last) =>
    all(
      ...Array.from({ length: count }, (_, at) => either(needing(`a${at}`), needing(`b${at}`))),
      last,
    );
  itTells([
    [
      { type: ['string', 'integer'] },
      { enum: ['a', 1] },
      'breaking: it must now be "a" (., enum) "string"',
      'breaking: it must now be 1 (., enum) 0',
    ],
    [
      either(closed('a', 'b', 'c'), closed('a', 'b', 'd')),
      either(closed('a', 'b', 'c', 'x'), tagged('z')),
      'breaking: it no longer has the option with "a", "b" and "d" (anyOf/1, .) {"a":"string","b":"string","d":"string"}',
      'safe: it now has the option whose "kind" is "z" (., anyOf/1)',
      'safe: it has the new property "x" (anyOf/0/properties, anyOf/0/properties/x)',
    ],
    [
      either(closed(...'abcdef'), tagged('z')),
      either(closed(...'abcwxyz'), tagged('z')),
      RECEIVED,
      ...[...'def'].map(
        (name) =>
          `breaking: it no longer has the property "${name}" (anyOf/0/properties/${name}, anyOf/0/properties)`,
      ),
      ...[...'wxyz'].map(
        (name) =>
          `safe: it has the new property "${name}" (anyOf/0/properties, anyOf/0/properties/${name})`,
      ),
    ],
    [
      either({ type: 'object', maxProperties: 1 }, tagged('z')),
      either({ type: 'object', maxProperties: 2 }, tagged('z')),
      'safe: it now has maxProperties 2 instead of maxProperties 1 (anyOf/0/maxProperties, anyOf/0/maxProperties)',
    ],
    ...[2, 7].map((count) => [
      choices(count, { type: 'object' }),
      choices(count, { type: 'object', maxProperties: 99 }),
      RECEIVED,
      `safe: it now has maxProperties 99 (allOf/0/anyOf/0, allOf/${count}/maxProperties)`,
    ]),
    [all(either(string, integer), either({ type: 'boolean' }, integer)), integer],
    [
      all(
        either(text({ maxLength: 1 }), text({ minLength: 5 })),
        either({ maxLength: 1 }, { const: 'a' }),
      ),
      text({ maxLength: 9 }),
      RECEIVED,
      'breaking: it now has maxLength 9 instead of maxLength 1 (allOf/0/anyOf/0/maxLength, maxLength) "string"',
    ],
  ]);

  it('tell an option by its name, whatever else changes in it', async () => {
    const [old, now] = [
      { A: tagged('a'), B: named('b') },
      { A: tagged('x'), B: named('b', 'c') },
    ].map((schemas) => sending(either(ref('A'), ref('B')), { components: { schemas } }));
    expect((await compare(old, now)).changes.map(({ message }) => message)).to.eql([
      '"kind" in the request body may no longer be "a", and may now be "x"',
      'The request body has the new property "c"',
    ]);
  });

  it('take no property for moved that an option of the same name has lost', async () => {
    const schemas = { A: named('a', 'b', 'c'), B: named('a', 'c') };
    const old = receiving(either(ref('A'), tagged('z')), { components: { schemas } });
    const now = receiving(either(ref('A'), ref('B'), tagged('z')), {
      components: { schemas: { ...schemas, A: named('a', 'b') } },
    });
    const { changes } = await compare(old, now);
    expect(changes.map(({ code }) => code)).to.include('property-removed');
  });
});
