import { refract, toValue, toYAML } from '@specdom/core';
import { query } from '@specdom/core/json-path';
import { isUnread } from '@specdom/datamodel/internal';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import fc from 'fast-check';
import { runs } from '../../../config/test-support.js';

const pointersOf = (root, path) => query(root, path).map(({ pointer }) => pointer);

describe('a descendant segment with names', () => {
  it('leaves unread what cannot hold them', async () => {
    const { result } = await parse('{"a": {"id": 1}, "b": {"c": {"d": 2}}}');
    expect(pointersOf(result, '$..id')).to.eql(['/a/id']);
    expect(isUnread(result.get('b'))).to.equal(true);
  });

  it('sees through aliases, merges and escapes', async () => {
    const { result } = await parse('a: &a { id: 1 }\nb: [*a]\nc: { <<: *a }\nd: { "\\x69d": 2 }\n');
    expect(pointersOf(result, '$..id')).to.eql(['/a/id', '/b/0/id', '/c/id', '/d/id']);
  });

  it('selects what a search of everything does, in its order', () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('id', 1),
        fc.array(tie('tree'), { maxLength: 3 }),
        fc.dictionary(fc.constantFrom('id', 'aü', 'a'), tie('tree')),
      ),
    }));
    return fc.assert(
      fc.asyncProperty(tree, async (a) => {
        const { result } = await parse(toYAML(refract({ a })));
        // No array has this index, and it makes the segment one that is not by names alone.
        const found = pointersOf(result, "$.a..['id','aü']..id");
        expect(found).to.eql(pointersOf(refract(toValue(result)), "$.a..['id','aü',9]..['id',9]"));
      }),
      runs(200),
    );
  });
});
