import { defaultLimits, SourceText } from '@specdom/ast';
import { dehydrate, toJSON, toValue } from '@specdom/core';
import { ConcreteTree } from '@specdom/core/internal/tree-sitter';
import openApi from '@specdom/ns-openapi-3-1';
import { parse } from '@specdom/parser-adapter-json';
import { syntacticAnalysis } from '@specdom/parser-adapter-json/tree-sitter';
import { expect } from 'chai';
import fc from 'fast-check';
import { failure, jsonValue, mutated, resaved, runs } from '../../../config/test-support.js';
import { inMargin, parseMarked, parsersOf, pointAt } from '../../../config/tree-sitter-support.js';
import { jsonGrammar, readSoundTree } from '../dist/cst.js';
import { scanJson } from '../dist/scanner.js';

const jsonText = fc
  .tuple(jsonValue, fc.constantFrom(0, 2, '\t'))
  .map(([value, indent]) => JSON.stringify(value, null, indent));
const PIECES = [...'{}[],:"\\ \n\t\f.-0e', '// a\n', '/* a */', '\\u12', '"a": 1,', '\u00a0'];
const anyText = fc.oneof(jsonText, mutated(jsonText, PIECES));

const options = { sourceMap: true };
const stored = (result) => dehydrate(result, undefined, options);
const placeOf = ({ startLine, startCharacter }) => [startLine, startCharacter];

for (const [binding, parser] of Object.entries(await parsersOf('json'))) {
  const embedded = (marked, more) =>
    syntacticAnalysis(parseMarked(parser, marked).tree, { ...options, ...more });

  describe(`JSON from the nodes of a ${binding} tree`, () => {
    it('is the flat tree that the scanner makes', () => {
      const property = fc.property(resaved(anyText), (text) => {
        const source = new SourceText(text);
        const nodes = new ConcreteTree(parser.parse(text), jsonGrammar);
        // The grammar finds a false error in an exponent with a plus sign.
        fc.pre(!/e\+/.test(text));
        const [read, scanned] = [
          readSoundTree(nodes, source, defaultLimits),
          scanJson(source, defaultLimits),
        ];
        expect([read?.nodes, read?.issues]).to.deep.equal([scanned?.nodes, scanned?.issues]);
      });
      fc.assert(property, runs(500));
    });

    it('is what parse gives, for broken text too', async () => {
      const examples = ['[1,]', '[1] // a', '1 2', '1.', '"\\u1"', '"\t"', '\f1', '1e+2', ' ', ''];
      const property = fc.asyncProperty(resaved(anyText), async (text) => {
        const expected = stored(await parse(text, options));
        expect(stored(syntacticAnalysis(parser.parse(text), options))).to.deep.equal(expected);
      });
      await fc.assert(property, { ...runs(400), examples: examples.map((text) => [text]) });
    });

    it('has the same values and errors in a comment', async () => {
      const property = fc.asyncProperty(anyText, async (text) => {
        fc.pre(text !== '');
        const [read, alone] = [embedded(`é😀\n${inMargin(' * ', text)}\n */`), await parse(text)];
        expect(toValue(read.result)).to.deep.equal(toValue(alone.result));
        const codes = ({ annotations }) => annotations.map(({ code }) => toValue(code));
        expect(codes(read)).to.deep.equal(codes(alone));
      });
      await fc.assert(property, runs(200));
    });

    it("has the host's positions", () => {
      const { result } = embedded('"é😀"; x = «{"a": [1.0]}»;');
      expect([result.startOffset, result.endOffset]).to.deep.equal([11, 23]);
      expect(toJSON(result)).to.equal('{"a":[1.0]}');
      expect(placeOf(embedded('// «[1,\r\n»// «2]»\r\n').result.second)).to.deep.equal([1, 3]);
    });

    it('leaves out a gap inside a token', () => {
      const { result } = embedded('«{"a»+«b": "c\\»+«n", "n": 1»+«2, "t": tr»+«ue}»');
      expect(result.keys()).to.deep.equal(['ab', 'n', 't']);
      expect(toValue(result)).to.deep.equal({ ab: 'c\n', n: 12, t: true });
    });

    it("keeps the sound parts, and names the host's lines in errors", async () => {
      const marked = `code\n\n${inMargin('# ', '{"a": {"b": 1},\n "c": [1 2]\n')}more`;
      const { result, errors } = embedded(marked);
      expect(toValue(result)).to.deep.equal({ a: { b: 1 }, c: [1, 2] });
      expect(placeOf(errors.first)).to.deep.equal([3, 11]);
      expect(toValue(errors).at(-1)).to.contain('what line 3 opens');
      const error = await failure(() => embedded(marked, { strict: true }));
      expect(placeOf(error.position)).to.deep.equal([3, 11]);
    });

    it('is empty for an empty range', () => {
      const { result, errors } = embedded('a\nb «» c');
      expect([result, toValue(errors.first.code)]).to.deep.equal([undefined, 'empty-document']);
      expect(placeOf(errors.first)).to.deep.equal([1, 2]);
    });

    it('takes a namespace', () => {
      const { api } = embedded('x(«{"info": {}}»)', { namespace: openApi });
      expect(api.info.element).to.equal('info');
    });

    it('applies the limits to the document, and not to its host', async () => {
      expect(toValue(embedded('long text «[1]»', { maxSize: 3 }).result)).to.deep.equal([1]);
      expect((await failure(() => embedded('a «[1]»', { maxSize: 2 }))).code).to.equal(
        'size-limit',
      );
      const deep = `a\n  «${'['.repeat(5000)}${']'.repeat(5000)}»`;
      const { code, position } = await failure(() => embedded(deep));
      expect([code, ...placeOf(position)]).to.deep.equal(['depth-limit', 1, 1002]);
      expect(embedded(deep, { maxDepth: 5000 }).errors).to.have.length(0);
    });

    it('reads a tree that was parsed from a callback', async () => {
      const lines = ['\n', ' {"a":\n', '  [1]}\n'];
      const tree = parser.parse((_, { row, column }) => lines[row]?.slice(column, column + 2));
      const expected = stored(await parse(lines.join(''), options));
      expect(stored(syntacticAnalysis(tree, options))).to.deep.equal(expected);
    });

    it('refuses an edited tree until it is parsed again', async () => {
      const [before, after] = ['{"a": 1, "b": 2}', '{"a": [10], "b": 2}'];
      const tree = parser.parse(before);
      tree.edit({
        ...{ startIndex: 6, oldEndIndex: 7, newEndIndex: 10 },
        startPosition: pointAt(before, 6),
        oldEndPosition: pointAt(before, 7),
        newEndPosition: pointAt(after, 10),
      });
      expect(() => syntacticAnalysis(tree)).to.throw('The tree has been edited');
      const expected = stored(await parse(after, options));
      expect(stored(syntacticAnalysis(parser.parse(after, tree), options))).to.deep.equal(expected);
    });
  });
}

describe('the argument of syntacticAnalysis', () => {
  it('may be a root that has only its text and start', () => {
    const rootNode = { text: '[1]', startIndex: 3, startPosition: { row: 1, column: 1 } };
    const { result } = syntacticAnalysis({ rootNode }, options);
    expect([toValue(result), result.startOffset, ...placeOf(result)]).to.deep.equal([[1], 3, 1, 1]);
  });

  it('may not be text', () => {
    expect(() => syntacticAnalysis('[1]')).to.throw('takes a tree of tree-sitter');
  });
});
