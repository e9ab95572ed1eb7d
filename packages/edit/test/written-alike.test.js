import { diff } from '@specdom/edit';
import { parse } from '@specdom/parser';
import { expect } from 'chai';

async function changedPaths(...texts) {
  const [a, b] = await Promise.all(texts.map((text) => parse(text)));
  return diff(a.result, b.result).map(({ path }) => path.join('/'));
}

describe('diff of collections that are written alike', () => {
  it('finds only what differs beside them', async () =>
    expect(await changedPaths('{"a": {"b": [1]}, "c": 1}', '{"c": 2, "a": {"b": [1]}}')).to.eql([
      'c',
    ]));

  it('sees that an alias in them stands for another value', async () =>
    expect(await changedPaths('a: &x 1\nb: [*x]\n', 'a: &x 2\nb: [*x]\n')).to.include('b/0'));

  it('sees that another indentation gives another structure', async () =>
    expect(await changedPaths('a:\n  b:\n    c: 1\n', 'a:\n    b:\n    c: 1\n')).to.have.members([
      'a/b',
      'a/c',
    ]));

  it('sees that the indentation of a block scalar counts from its parent', async () =>
    expect(await changedPaths('a:\n b: |1\n    x\n', 'a:\n  b: |1\n    x\n')).to.eql(['a/b']));
});
