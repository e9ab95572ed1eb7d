import { plainValue, treeOfValue } from '@specdom/ast/internal';
import { expect } from 'chai';
import fc from 'fast-check';
import { runs } from '../../../config/test-support.js';

describe('the tree of a value', () => {
  it('holds any JSON value', () => {
    fc.assert(
      fc.property(fc.json(), (text) => {
        const tree = treeOfValue(JSON.parse(text));
        expect(plainValue(tree, tree.roots[0], false)).to.deep.equal(JSON.parse(text));
      }),
      runs(300),
    );
  });

  it('does not follow later changes of the value', () => {
    const value = { tags: ['a'] };
    const tree = treeOfValue(value);
    value.tags.push('b');
    expect(plainValue(tree, tree.roots[0], false)).to.deep.equal({ tags: ['a'] });
  });

  it('is not made of what JSON cannot hold', () => {
    for (const item of [undefined, NaN, 1n, new Date(0), new Map(), () => {}])
      expect(treeOfValue({ list: [item] }), String(item)).to.equal(undefined);
  });

  it('is not made of a cycle, or of sharing that multiplies', () => {
    const cycle = {};
    Object.assign(cycle, { left: cycle, right: cycle });
    let shared = [];
    for (let level = 0; level < 60; level++) shared = [shared, shared];
    expect([treeOfValue(cycle), treeOfValue(shared)]).to.deep.equal([undefined, undefined]);
  });
});
