import { refract, toValue } from '@specdom/core';
import { apply, applyOverlay, diff, merge, print } from '@specdom/edit';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import fc from 'fast-check';
import { failure, jsonValue, runs } from '../../../config/test-support.js';

const brief = (differences) => differences.map(({ type, path }) => `${type} ${path.join('/')}`);
const parameter = (name, more) => ({ name, in: 'query', ...more });

describe('diff, apply and merge', () => {
  it('make one document of another, plain or as elements', () => {
    const alike = fc.array(
      fc.oneof(
        fc.nat(3),
        fc.record({ name: fc.constantFrom('a', 'b'), n: fc.nat(1) }),
        fc.array(fc.nat(2)),
      ),
    );
    const property = fc.property(
      fc.oneof(fc.tuple(jsonValue, jsonValue), fc.tuple(alike, alike)),
      fc.boolean(),
      ([a, b], byIndex) => {
        expect(apply(a, diff(a, b, { byIndex }))).to.eql(b);
        expect(toValue(apply(refract(a), diff(refract(a), b, { byIndex })))).to.eql(b);
        expect(diff(a, structuredClone(a))).to.eql([]);
      },
    );
    fc.assert(property, runs(500));
  });

  it('match parameters by name and location', () => {
    const [a, b] = [
      { parameters: [parameter('a'), parameter('b')] },
      { parameters: [parameter('c'), parameter('b', { required: true }), parameter('a')] },
    ];
    expect(brief(diff(a, b, { ignoreParameterOrder: true }))).to.eql([
      'add parameters/1/required',
      'add parameters/0',
    ]);
  });

  it('compare across formats, to the last digit, with positions', async () => {
    const [json, yaml] = await Promise.all(
      ['{"a": 1.0, "id": 9223372036854775807}', 'id: 9223372036854775806\na: 1'].map((text) =>
        parse(text, { sourceMap: true }),
      ),
    );
    const differences = diff(json, yaml);
    expect(
      differences.map(({ before, after }) => [before.startCharacter, after.startCharacter]),
    ).to.eql([[17, 4]]);
    expect(print(apply(json, differences))).to.equal('{"a": 1.0, "id": 9223372036854775806}');
  });

  it('end on cycles', () => {
    const cycle = (n) => ((object) => Object.assign(object, { self: object }))({ n });
    expect(brief(diff(cycle(1), cycle(2)))).to.eql(['update n']);
  });

  it('treat __proto__ as a key', async () => {
    expect(
      (
        await failure(() =>
          apply({}, [{ type: 'add', path: ['__proto__', 'polluted'], changes: 1 }]),
        )
      ).code,
    ).to.equal('invalid-change');
    expect(Object.keys(apply({}, diff({}, JSON.parse('{"__proto__": {"a": 1}}'))))).to.eql([
      '__proto__',
    ]);
  });

  it('merge changes of one list', () => {
    const base = ['a', 'b', 'c'];
    const { diffs, conflicts } = merge(diff(base, ['b', 'c', 'd']), diff(base, ['x', 'a', 'b']));
    expect([apply(base, diffs), conflicts]).to.eql([['x', 'b', 'd'], []]);
  });

  it('tell agreement from conflict', () => {
    const base = { gone: { a: 1 }, edited: { a: 1 }, same: 1 };
    const { diffs, conflicts } = merge(
      diff(base, { same: 2, fresh: { p: 1 } }),
      diff(base, { gone: {}, edited: { a: 2 }, same: 2, fresh: { q: 1 } }),
    );
    expect(apply(base, diffs)).to.eql({ edited: { a: 1 }, same: 2, fresh: { p: 1, q: 1 } });
    expect(conflicts.map((sides) => sides.map(brief))).to.eql([
      [['delete edited'], ['update edited/a']],
    ]);
  });
});

describe('applyOverlay', () => {
  const applied = (document, actions, overlay = '1.1.0') =>
    toValue(applyOverlay(document, { overlay, actions }).result);

  it('merges objects, joins arrays and replaces primitives', () => {
    const actions = [
      { target: '$', update: { o: { b: 2 }, l: [2] } },
      { target: '$.l', update: 3 },
      { target: '$.p', update: null },
    ];
    expect(applied({ o: { a: 1 }, l: [1], p: 1 }, actions)).to.eql({
      o: { a: 1, b: 2 },
      l: [1, 2, 3],
      p: null,
    });
  });

  it('removes several items of a list, and what lies inside them', () => {
    expect(
      applied({ l: [{ x: { x: 1 } }, 1, { x: 1 }, 2] }, [{ target: '$..[?@.x]', remove: true }]),
    ).to.eql({ l: [1, 2] });
  });

  it('copies a node as it was, and gives each target its own', () => {
    const actions = [
      { target: '$.*', copy: '$.a' },
      { target: '$.b.l', update: 2 },
    ];
    expect(applied({ a: { l: [1] }, b: {}, c: {} }, actions)).to.eql({
      a: { l: [1, 1] },
      b: { l: [1, 2] },
      c: { l: [1] },
    });
  });

  it('types what it adds', () => {
    const { api } = applyOverlay(
      { openapi: '3.1.0', paths: {} },
      { overlay: '1.0.0', actions: [{ target: '$.paths', update: { '/a': { get: {} } } }] },
    );
    expect(api.paths.get('/a').GET.element).to.equal('operation');
  });

  it('refuses values of another kind in 1.1, at their place', async () => {
    const overlay = await parse('overlay: 1.1.0\nactions:\n  - target: $\n    update: {a: [1]}');
    expect((await failure(() => applyOverlay({ a: 1 }, overlay))).message).to.equal(
      '"/a" is a primitive, and cannot be merged with an array (line 4, column 17)',
    );
    expect(applied({ a: 1 }, [{ target: '$', update: { a: [1] } }], '1.0.0')).to.eql({ a: [1] });
  });
});
