import { NumberElement, refract, toValue } from '@specdom/datamodel';
import { parse } from '@specdom/parser';
import {
  cloneNode,
  getNodeKeys,
  getNodePrimitiveType,
  getVisitFn,
  isNode,
  mergeVisitors,
  mutateNode,
  Path,
  traverse,
  traverseAsync,
  visit,
} from '@specdom/traverse';
import { expect } from 'chai';

const sample = () => refract({ "a/'": [1, 2], b: 3 });
const removeOneAndDoubleTheRest = {
  NumberElement: (path) =>
    path.node.content === 1 ? path.remove() : path.replaceWith(path.node.content * 2),
};

describe('traverse', () => {
  it('tells where an element stands', () => {
    const root = sample();
    const paths = [];
    traverse(root, { NumberElement: (path) => void paths.push(path) });
    const [, second, third] = paths;
    expect(second).to.include({
      key: 1,
      index: 1,
      inList: true,
      depth: 3,
      parent: root.first.value.content,
    });
    expect(third).to.include({
      key: 'value',
      index: undefined,
      inList: false,
      parent: root.second,
    });
    expect(second.getPathKeys()).to.deep.equal(["a/'", 1]);
    expect([second.formatPath(), second.formatPath('jsonpath')]).to.deep.equal([
      "/a~1'/1",
      "$['a/\\''][1]",
    ]);
    expect(second.getAncestorNodes()).to.have.ordered.members([root.first.value, root.first, root]);
    expect(second.findParent((path) => path.isRoot()).node).to.equal(root);
    expect(second.find(() => true)).to.equal(second);
    expect(paths[0].parentPath).to.equal(second.parentPath);
  });

  it("starts pointers at the document's root in a parse result", async () => {
    const pointers = [];
    traverse(await parse('# note\nopenapi: 3.1.0\ntags: [{name: a}]\ninfo: {}'), {
      'TagElement|InfoElement': (path) => void pointers.push(path.formatPath()),
    });
    expect(pointers).to.deep.equal(['/tags/0', '/info']);
  });

  it('skips and stops', () => {
    const seen = [];
    traverse(refract([[1], 2, 3]), {
      ArrayElement: (path) => path.depth > 0 && path.skip(),
      NumberElement: (path) => (seen.push(path.node.content), path.stop()),
    });
    expect(seen).to.deep.equal([2]);
  });

  it('edits a copy, or with `mutable` the input', () => {
    const root = sample();
    const expected = { "a/'": [4], b: 6 };
    expect(toValue(traverse(root, removeOneAndDoubleTheRest))).to.deep.equal(expected);
    expect(toValue(root)).to.deep.equal(toValue(sample()));
    expect(traverse(root, removeOneAndDoubleTheRest, { mutable: true })).to.equal(root);
    expect(toValue(root)).to.deep.equal(expected);
  });

  it('leaves the edits to mutationFn', () => {
    const mutationFn = (parent, key, value) => parent.splice(key, 1, ...(value ? [value] : []));
    expect(
      toValue(
        traverse(refract([1, 2, 1, 3]), removeOneAndDoubleTheRest, { mutable: true, mutationFn }),
      ),
    ).to.deep.equal([4, 6]);
  });

  it('takes only a returned element as a replacement', async () => {
    expect(toValue(traverse(refract([1]), { NumberElement: () => 5 }))).to.deep.equal([1]);
    expect(
      toValue(
        await traverseAsync(refract([1]), { NumberElement: async () => new NumberElement(5) }),
      ),
    ).to.deep.equal([5]);
  });

  it('nests', () => {
    const edited = traverse(sample(), {
      ArrayElement: { leave: (path) => path.traverse(removeOneAndDoubleTheRest) },
    });
    expect(toValue(edited)).to.deep.equal({ "a/'": [4], b: 3 });
  });

  it('warns of an edit that comes too late', () => {
    const warnings = [];
    const { warn } = console;
    console.warn = (message) => warnings.push(message);
    try {
      const root = sample();
      expect(traverse(root, { ArrayElement: (path) => path.parentPath.remove() })).to.equal(root);
    } finally {
      console.warn = warn;
    }
    expect(warnings).to.have.length(1);
  });

  it('merges visitors, each with its own skip', async () => {
    const seen = [];
    const skipper = {
      ArrayElement: (path) => path.skip(),
      NumberElement: (path) => void seen.push(path.node.content),
    };
    const slow = { NumberElement: async (path) => removeOneAndDoubleTheRest.NumberElement(path) };
    const edited = await traverseAsync(
      sample(),
      mergeVisitors([slow, skipper], { exposeEdits: true }),
    );
    expect([toValue(edited), seen]).to.deep.equal([{ "a/'": [4], b: 6 }, [6]]);
  });
});

describe('skipVisited', () => {
  const shared = refract([1]);
  const root = refract({ a: shared, b: shared, c: shared.first });

  it('meets a shared element only at its first place', () => {
    const met = [];
    const note = (path) => void met.push(path.formatPath());
    traverse(root, { 'ArrayElement|NumberElement': note }, { skipVisited: true });
    expect(met).to.deep.equal(['/a', '/a/0']);
  });

  it('is an option of visit too', () => {
    let count = 0;
    visit(root, { NumberElement: () => void count++ }, { skipVisited: true });
    expect(count).to.equal(1);
  });
});

describe('the parts of a walk', () => {
  it('can be given as its options', () => {
    const parts = { nodePredicate: isNode, nodeCloneFn: cloneNode, visitFnGetter: getVisitFn };
    const root = refract({ a: [1, 2], b: 2 });
    const visitor = { NumberElement: (path) => path.node.content === 2 && path.remove() };
    const options = { ...parts, nodeTypeGetter: getNodePrimitiveType, keyMap: getNodeKeys };
    expect(toValue(traverse(root, visitor, options))).to.deep.equal({ a: [1] });
    traverse(root, visitor, { ...options, mutable: true, mutationFn: mutateNode });
    expect(toValue(root)).to.deep.equal({ a: [1] });
  });

  it('tell the children of an element, and set one', () => {
    const object = refract({ a: 1 });
    mutateNode(object.first, 'value', refract(2));
    expect([object, object.first, object.get('a')].map(getNodeKeys)).to.deep.equal([
      ['content'],
      ['key', 'value'],
      [],
    ]);
    expect(toValue(object)).to.deep.equal({ a: 2 });
  });

  it('include a Path that a test makes for its handler', () => {
    const path = new Path(refract(1), undefined, null, 2, true);
    path.replaceWith(5);
    expect([path.index, path.node.content]).to.deep.equal([2, 5]);
  });
});
