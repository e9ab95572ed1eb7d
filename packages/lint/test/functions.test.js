import { expect } from 'chai';
import fc from 'fast-check';
import * as core from '../dist/functions/index.js';
import { run } from './support.js';

/** The findings for the field `x` of a document, which is a text or else the value of that field. */
async function findingsIn(document, name, functionOptions, resolved = true) {
  const then = { field: 'x', function: core[name], functionOptions };
  const findings = await run(document, { rule: { given: '$', resolved, then } });
  return findings.map(({ path, message }) => `${path.join('/')}: ${message}`);
}

const findings = (x, ...more) => findingsIn(JSON.stringify({ x }), ...more);

const passes = (name, options) => (input) => core[name](input, options, { path: [] }).length === 0;

describe('the core functions', () => {
  for (const [name, options, good, bad] of [
    ['truthy', null, ['a', 1, [], {}], ['', 0, false, null, undefined]],
    ['falsy', null, ['', 0, false, null, undefined], ['a', 1, [], {}]],
    ['defined', null, ['', null], [undefined]],
    ['undefined', null, [undefined], ['', null]],
    ['enumeration', { values: [1, 'a'] }, [1, 'a', undefined, [], {}], ['1', null, true]],
    [
      'length',
      { min: 2, max: 2 },
      [2, 'ab', [0, 0], { a: 0, b: 0 }, null, true, undefined],
      [1, 'abc', [], {}],
    ],
    ['xor', { properties: ['a', 'b', 'c'] }, [{ a: null }, [], 'a'], [{}, { a: 1, c: 1 }]],
    [
      'or',
      { properties: ['a', 'constructor'] },
      [{ a: null }, { a: 1, constructor: 1 }, null],
      [{}],
    ],
    ['pattern', { match: '^a' }, ['ab', 1, undefined], ['Ab', '']],
    ['pattern', { match: '/^a/gi' }, ['ab', 'Ab', 'a'], ['b']],
    ['pattern', { notMatch: /\/$/g }, ['a'], ['a/', '/', '/']],
    ['casing', { type: 'flat' }, ['ab1', '', 1], ['aB', '1a']],
    ['casing', { type: 'camel' }, ['aB', 'aBc1D'], ['aBC', 'aBCd', 'Ab']],
    ['casing', { type: 'pascal' }, ['A', 'AB', 'AbCd'], ['ABC', 'aB']],
    ['casing', { type: 'kebab' }, ['a-1b'], ['a-', 'a--b', 'a_b']],
    ['casing', { type: 'cobol' }, ['A-B1'], ['A-b']],
    ['casing', { type: 'snake', disallowDigits: true }, ['a_b'], ['a_1', 'a1']],
    ['casing', { type: 'macro' }, ['A_1'], ['_A']],
    ['casing', { type: 'pascal', separator: { char: '.' } }, ['Ab.Cd'], ['.Ab', 'Ab-Cd', 'Ab.']],
    [
      'casing',
      { type: 'kebab', separator: { char: '/', allowLeading: true } },
      ['/', '/a-b/c'],
      ['//a', 'a/'],
    ],
    ['casing', { type: 'kebab', separator: { char: '-' } }, ['a-b'], [`${'a-'.repeat(60)}!`]],
    [
      'alphabetical',
      null,
      [['a', 'B'], ['10', '9'], [9, '10'], [{}], 'ba'],
      [
        [10, 9],
        [{}, {}],
      ],
    ],
    [
      'alphabetical',
      { keyedBy: 'k' },
      [[{ k: 'a' }, { k: 'a' }]],
      [
        [{ k: 'b' }, { k: 'a' }],
        [{ k: 'a' }, {}],
        [1, 2],
      ],
    ],
  ])
    it(`${name} judges with ${JSON.stringify(options)}`, () => {
      expect([...good, ...bad].filter(passes(name, options))).to.deep.equal(good);
    });

  it('gives one result for each pattern that fails', async () => {
    expect(await findings('a', 'pattern', { match: 'b', notMatch: 'a' })).to.deep.equal([
      'x: "a" does not match the pattern b',
      'x: "a" matches the forbidden pattern a',
    ]);
  });

  it('points at the first item that is out of order, or at the list if that is sorted by a key', async () => {
    expect(await findings(['a', 'd', 'c', 'b'], 'alphabetical')).to.deep.equal([
      'x/1: "d" belongs after "c"',
    ]);
    expect(await findings([{ k: 2 }, { k: 1 }], 'alphabetical', { keyedBy: 'k' })).to.deep.equal([
      'x: 2 belongs after 1',
    ]);
  });

  it('takes the order of numeric keys from the file', async () => {
    expect(await findingsIn('{ "x": { "404": 1, "200": 1 } }', 'alphabetical')).to.deep.equal([
      'x/404: "404" belongs after "200"',
    ]);
  });

  it('passes any list that has been sorted', () => {
    const sorted = fc.array(fc.string()).map((list) => list.sort((a, b) => a.localeCompare(b)));
    fc.assert(fc.property(sorted, passes('alphabetical', null)), { seed: 1 });
  });

  it('finds the objects that nothing refers to', async () => {
    const text = JSON.stringify({ x: { 'a/b': {}, c: {} }, y: { $ref: '#/x/a~1b' } });
    const options = { reusableObjectsLocation: '#/x' };
    expect(await findingsIn(text, 'unreferencedReusableObject', options, false)).to.deep.equal([
      'x/c: Nothing refers to "c"',
    ]);
  });

  for (const [name, options, message] of [
    ['pattern', null, 'needs the option "match" or "notMatch"'],
    ['length', { min: '1' }, 'needs its option "min" to be a number'],
    ['alphabetical', { by: 'a' }, 'has no option "by": it has "keyedBy"'],
    ['xor', { properties: ['a'] }, 'at least two names'],
    ['casing', { type: 'title' }, 'one of "flat"'],
    ['casing', { type: 'flat', separator: { char: 'ab' } }, 'one character'],
    ['enumeration', [], 'takes its options as an object'],
    ['schema', { schema: {}, dialect: 'draft3' }, '"dialect"'],
    ['unreferencedReusableObject', { reusableObjectsLocation: 'x' }, 'a pointer'],
  ])
    it(`${name} refuses ${JSON.stringify(options)}`, () => {
      expect(() => core[name].validator(options)).to.throw(message);
    });
});

describe('the function schema', () => {
  const all = (x, schema) => findings(x, 'schema', { schema, allErrors: true });
  const string = { type: 'string' };

  it('reports a value that is missing', async () => {
    expect(await all(undefined, {})).to.deep.equal([': "x" property is missing']);
  });

  it('stops at the first error, unless all are asked for', async () => {
    const schema = { items: string };
    const expected = ['x/0: Item 0 must be string', 'x/1: Item 1 must be string'];
    expect(await all([1, 2], schema)).to.deep.equal(expected);
    expect(await findings([1, 2], 'schema', { schema })).to.deep.equal(expected.slice(0, 1));
  });

  it('takes the dialect from $schema or the options, and otherwise draft 7', async () => {
    const $schema = 'http://json-schema.org/draft-04/schema#';
    expect(await all(2, { $schema, maximum: 2, exclusiveMaximum: true })).to.deep.equal([
      'x: The value must be < 2',
    ]);
    expect(await all(2, { $schema: $schema.replace('4', '6'), const: 1 })).to.deep.equal([
      'x: The value must equal 1',
    ]);
    const schema = { prefixItems: [string] };
    expect(await all([1], schema)).to.deep.equal([]);
    expect(await findings([1], 'schema', { schema, dialect: 'draft2020-12' })).to.have.length(1);
  });

  it('checks the formats that it knows, and takes a time without an offset', async () => {
    expect(await all('a', { format: 'email' })).to.deep.equal([
      'x: The value must match format "email"',
    ]);
    expect(await all('a', { format: 'unheard-of' })).to.deep.equal([]);
    expect(await all('2020-01-01T00:00:00', { format: 'date-time' })).to.deep.equal([]);
  });

  it('uses errorMessage, and lets prepareResults change the errors', async () => {
    expect(await all({}, { required: ['a', 'b'], errorMessage: 'Give both' })).to.deep.equal([
      'x: Give both',
    ]);
    const options = {
      schema: { items: string },
      allErrors: true,
      prepareResults: (errors) => errors.shift(),
    };
    expect(await findings([1, 2], 'schema', options)).to.deep.equal(['x/1: Item 1 must be string']);
  });

  it('reports a missed enum only if its neighbours have no other error', async () => {
    const schema = { properties: { a: { allOf: [{ enum: [1] }, { enum: [2] }] }, b: string } };
    expect(await all({ a: 0 }, schema)).to.deep.equal(['x/a: "a" must be one of 1, 2']);
    expect(await all({ a: 0, b: 0 }, schema)).to.deep.equal(['x/b: "b" must be string']);
  });

  it('reports only the deeper errors of an anyOf, but all of a oneOf', async () => {
    const choices = [string, { properties: { b: string } }];
    const within = (keyword) => all({ a: { b: 1 } }, { properties: { a: { [keyword]: choices } } });
    expect(await within('anyOf')).to.deep.equal(['x/a/b: "b" must be string']);
    expect(await within('oneOf')).to.have.length(3);
  });

  it('follows references to the root, in two schemas with one $id', async () => {
    for (const type of ['array', 'object']) {
      const schema = { $id: 'urn:a:b', type, items: { $ref: '#' } };
      expect((await all([1], schema))[0]).to.contain(`must be ${type}`);
    }
    expect(await all([1], { type: 'array', items: { $ref: '#' } })).to.deep.equal([
      'x/0: Item 0 must be array',
    ]);
  });

  it('reports a faulty schema, but a failed reference only in an unresolved document', async () => {
    expect((await all(1, { type: 2 }))[0]).to.contain('schema is invalid');
    const options = { schema: { $ref: '#/no' } };
    expect(await findings(1, 'schema', options)).to.deep.equal([]);
    expect((await findings(1, 'schema', options, false))[0]).to.contain('#/no');
  });
});
