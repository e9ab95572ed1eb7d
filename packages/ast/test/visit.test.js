import { promisify } from 'node:util';
import { BREAK, mergeAllVisitors, visit } from '@specdom/ast';
import { expect } from 'chai';

const leaf = (value) => ({ type: 'leaf', value });
const branch = (...children) => ({ type: 'branch', children });
const keyMap = { branch: ['children'] };
const sample = () => branch(leaf(1), branch(leaf(2)), leaf(3));

function values(root, options, answer = () => undefined) {
  const seen = [];
  visit(root, { leaf: (node) => (seen.push(node.value), answer(node)) }, { keyMap, ...options });
  return seen;
}

describe('the generic visit', () => {
  it('follows keyMap, or `children` without one', () => {
    expect(values(sample())).to.deep.equal([1, 2, 3]);
    expect(values(sample(), { keyMap: {} })).to.deep.equal([]);
    expect(values(sample(), { keyMap: null })).to.deep.equal([1, 2, 3]);
  });

  it('edits a copy, even of a frozen tree', () => {
    const root = Object.freeze(sample());
    const edited = visit(
      root,
      { leaf: ({ value }) => ({ 1: null, 2: leaf(20) })[value] },
      { keyMap },
    );
    expect(edited).to.deep.equal(branch(branch(leaf(20)), leaf(3)));
    expect(root).to.deep.equal(sample());
    expect(edited.children[1]).to.equal(root.children[2]);
  });

  it('assigns state to the visitor', () => {
    const visitor = {
      leaf({ value }) {
        this.sum += value;
      },
    };
    visit(sample(), visitor, { keyMap, state: { sum: 10 } });
    expect(visitor.sum).to.equal(16);
  });

  it('stops at BREAK, or at breakSymbol', () => {
    const stop = Symbol('stop');
    expect(values(sample(), {}, () => BREAK)).to.deep.equal([1]);
    expect(values(sample(), { breakSymbol: stop }, () => stop)).to.deep.equal([1]);
  });

  it('takes visitFnGetter, nodeTypeGetter and nodePredicate', () => {
    const seen = [];
    const root = {
      kind: 'pair',
      left: { kind: 'atom', name: 'a' },
      right: { kind: 'atom', hidden: true },
    };
    visit(
      root,
      { onatom: ({ name }) => void seen.push(name) },
      {
        keyMap: { pair: ['left', 'right'] },
        nodeTypeGetter: (node) => node.kind,
        nodePredicate: (node) => !node.hidden,
        visitFnGetter: (visitor, type, isLeaving) => (isLeaving ? null : visitor[`on${type}`]),
      },
    );
    expect(seen).to.deep.equal(['a']);
  });

  it('skips a node that is its own ancestor, unless detectCycles is off', () => {
    const root = branch(leaf(1));
    root.children.push(root);
    const cycles = [];
    expect(values(root, { detectCyclesCallback: (_, key) => cycles.push(key) })).to.deep.equal([1]);
    expect(cycles).to.deep.equal([1]);
    let laps = 0;
    expect(
      values(root, { detectCycles: false }, () => (++laps === 3 ? BREAK : undefined)),
    ).to.deep.equal([1, 1, 1]);
  });

  it("does not take Object.prototype's methods for handlers", () => {
    const root = { type: 'toString' };
    expect(visit(root, {}, { keyMap })).to.equal(root);
  });

  it('has an asynchronous form, and merges visitors', async () => {
    const double = { leaf: async ({ value }) => leaf(value * 2) };
    const increment = { leaf: ({ value }) => leaf(value + 1) };
    const merged = mergeAllVisitors([double, increment], { exposeEdits: true });
    expect(await promisify(visit)(sample(), merged, { keyMap })).to.deep.equal(
      branch(leaf(3), branch(leaf(5)), leaf(7)),
    );
  });
});
