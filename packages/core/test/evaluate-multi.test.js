import { refract, toValue } from '@specdom/core';
import { evaluate, evaluateMulti } from '@specdom/core/json-path';
import { expect } from 'chai';

describe("JSONPath in ApiDOM's argument order", () => {
  const root = refract({ sizes: [100, 1, 2], responses: { 200: 'ok' } });
  const values = (paths) =>
    evaluateMulti(paths, root).map(([path, found]) => [path, toValue(refract(found))]);

  it('pairs each path with what it selects, which is nothing if it is malformed', () => {
    expect(values(['$.sizes[?(@ < 10)]', '$.none', '%~'])).to.eql([
      ['$.sizes[?(@ < 10)]', [1, 2]],
      ['$.none', []],
      ['%~', []],
    ]);
  });

  it('takes a path as a list of steps', () => {
    expect(
      values([
        ['$', 'sizes', '0'],
        ['$', '*', 200],
      ]),
    ).to.eql([
      ["$['sizes'][0]", [100]],
      ['$[*][200]', ['ok']],
    ]);
  });

  it("evaluates one path to the tree's own elements", () => {
    expect(evaluate('$.sizes', root)).to.have.members([root.get('sizes')]);
  });
});
