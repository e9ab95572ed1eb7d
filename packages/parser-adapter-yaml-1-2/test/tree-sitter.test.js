import { defaultLimits, SourceText } from '@specdom/ast';
import { Field, Kind } from '@specdom/ast/internal';
import { toValue } from '@specdom/core';
import { ConcreteTree } from '@specdom/core/internal/tree-sitter';
import { parse } from '@specdom/parser-adapter-yaml-1-2';
import { syntacticAnalysis } from '@specdom/parser-adapter-yaml-1-2/tree-sitter';
import { expect } from 'chai';
import fc from 'fast-check';
import { failure, mutated, resaved, runs } from '../../../config/test-support.js';
import { inMargin, parseMarked, parsersOf } from '../../../config/tree-sitter-support.js';
import { readSoundTree, readYamlTree, yamlGrammar } from '../dist/cst/index.js';
import { yamlReader } from '../dist/reader.js';
import { yamlSettings } from '../dist/settings.js';
import { YAML_PIECES, yamlText } from './documents.js';

const brokenText = mutated(yamlText, [...YAML_PIECES, '!!str ', '!x ']);
const placeOf = ({ startLine, startCharacter }) => [startLine, startCharacter];

function contentsOf(tree) {
  const nodes = [];
  for (let node = 0; node < tree.nodes.length; node += Field.Size) {
    const value = tree.kind(node) < Kind.Alias ? tree.scalarText(node) : tree.resolve(node);
    const shape = [tree.kind(node), tree.style(node), tree.hasMerge(node), tree.next(node)];
    nodes.push([...shape, tree.start(node), tree.end(node), value]);
  }
  const { roots, comments, directives, anchors, tags, issues } = tree;
  return { nodes, roots, comments, directives, anchors: [...anchors], tags: [...tags], issues };
}

for (const [binding, parser] of Object.entries(await parsersOf('yaml'))) {
  const embedded = (marked, options) =>
    syntacticAnalysis(parseMarked(parser, marked).tree, { sourceMap: true, ...options });

  it(`takes the option lenient, from a tree of ${binding}`, () => {
    const tree = parser.parse('info:\n  title: "Bike\n  share"\n');
    const { result, errors, warnings } = syntacticAnalysis(tree, { lenient: true });
    expect(toValue(result)).to.deep.equal({ info: { title: 'Bike share' } });
    expect([errors.length, warnings.length]).to.deep.equal([0, 1]);
  });

  /** Checks the tree against the scanners', and tells whether it came from the nodes alone. */
  async function agrees(text, options = {}) {
    const given = [
      new ConcreteTree(parser.parse(text), yamlGrammar),
      new SourceText(text),
      yamlSettings(options),
    ];
    const scanned = await yamlReader.scan(new SourceText(text), options);
    expect(contentsOf(readYamlTree(...given))).to.deep.equal(contentsOf(scanned));
    return readSoundTree(...given) !== undefined;
  }

  async function shareFromNodes(texts, count) {
    let taken = 0;
    const settings = runs(count);
    const schemas = fc.constantFrom('core', 'json', 'failsafe');
    await fc.assert(
      fc.asyncProperty(resaved(texts), schemas, async (text, schema) => {
        taken += await agrees(text, { schema });
      }),
      settings,
    );
    return taken / settings.numRuns;
  }

  describe(`YAML from the nodes of a ${binding} tree`, () => {
    it('is the flat tree that the scanners make', async () => {
      expect(await shareFromNodes(yamlText, 400)).to.be.above(0.8);
    });

    it('has the errors and the recovery of the scanners', async () => {
      expect(await shareFromNodes(brokenText, 600)).to.be.within(0.1, 0.9);
    });

    for (const text of [
      '%YAML 1.2\n%TAG !e! tag:yaml.org,2002:\n--- !!map\na: !e!int "1" # note\n...\n---\n--- b\n',
      'a: !x &b 1\nc: !!int d\ne: !!str\nf: ! 1\ng: !<tag:yaml.org,2002:null> ~\n',
      '? [a]\n: b\n? c\nd: [e: f, ? g : h, {i, j: }]\n',
      'a: &a {b: 1}\nc:\n  <<: *a\n  d: *e\n  d: 2\n',
      'a: |2+\n   b\n\nc: >\n\n\nd: |+\n\ne:: f\n',
      '# only a comment\n',
      '',
    ]) {
      it(`needs no recovery for ${JSON.stringify(text)}`, async () => {
        expect(await agrees(text)).to.equal(true);
      });
    }

    for (const text of [': -', 'a: "\\U00110000"', `${'a'.repeat(1100)}: 1`, 'a: "\u0001"']) {
      it(`is an error for ${JSON.stringify(text.slice(-20))}, as in parse`, async () => {
        await agrees(text);
        expect(syntacticAnalysis(parser.parse(text)).errors).not.to.have.length(0);
      });
    }

    it('takes the sound entries of a broken document from their nodes', () => {
      const text = 'a: 1\nb: 2\nc: 3\nd: e: f\n';
      const nodes = new ConcreteTree(parser.parse(text), yamlGrammar);
      // No scanner would make an alias of this.
      nodes.types[nodes.starts.lastIndexOf(3)] = 'alias';
      const { issues } = readYamlTree(nodes, new SourceText(text), yamlSettings({}));
      expect(issues.map(({ code }) => code)).to.deep.equal(['yaml-alias', 'yaml-syntax']);
    });

    it('is right where the grammar finds a false error in a long file', () => {
      const text = `a: 1\nb: 2\n${'\n'.repeat(32760)}c:\n${'  - 1\n'.repeat(20)}`;
      const tree = parser.parse((index) => text.slice(index, index + 4096));
      expect(tree.rootNode.hasError).to.equal(true);
      const { result, errors } = syntacticAnalysis(tree);
      expect(errors).to.have.length(0);
      expect(toValue(result)).to.deep.equal({ a: 1, b: 2, c: Array(20).fill(1) });
    });

    it('has the same values, messages and texts in a comment', async () => {
      const margins = fc.constantFrom('// ', '# ', ' * ');
      const texts = fc.tuple(fc.oneof(yamlText, brokenText), fc.constantFrom('\n', '\r\n'));
      const property = fc.asyncProperty(texts, margins, async ([lines, lineEnd], margin) => {
        const text = lines.replaceAll('\n', lineEnd);
        fc.pre(text !== '' && !/\r(?!\n)/.test(text));
        const read = embedded(`é😀\n${inMargin(margin, text)}code`);
        const alone = await parse(text, { sourceMap: true });
        expect(toValue(read)).to.deep.equal(toValue(alone));
        const placed = ({ annotations, result }) =>
          [...annotations, ...(result?.element === 'object' ? result.content : [])].filter(
            ({ startOffset }) => startOffset < Infinity,
          );
        const moved = placed(alone).map(({ startLine, startCharacter, startOffset }) =>
          startOffset === text.length && startCharacter === 0
            ? [startLine + 1, 0]
            : [startLine + 1, startCharacter + margin.length],
        );
        expect(placed(read).map(placeOf)).to.deep.equal(moved);
      });
      await fc.assert(property, runs(300));
    });

    it('reads front matter', () => {
      const { result, annotations } = embedded('---\n«title: A\nnote: |\n  b\n»---\n# Heading\n');
      expect([toValue(result), annotations.length]).to.deep.equal([{ title: 'A', note: 'b\n' }, 0]);
      expect([result.startOffset, result.endOffset]).to.deep.equal([4, 25]);
    });

    it('leaves out a gap inside a token', () => {
      const read = embedded('«# no»+«te\nke»+«y: &a»+«b 1»+«2\n[c»+«]: *ab\n»');
      expect(toValue(read)).to.deep.equal(['# note', { key: 12, '[c]': 12 }]);
    });

    it("breaks a limit at the host's position", async () => {
      const failed = (text, options) =>
        failure(() => embedded(`\n${inMargin('# ', text)}`, options));
      const deep = await failed(`${'['.repeat(20000)}${']'.repeat(20000)}`);
      expect([deep.code, ...placeOf(deep.position)]).to.deep.equal(['depth-limit', 1, 1002]);
      const wide = await failed('a: &a [1, 2]\nb: *a', { maxAliasExpansion: 2 });
      expect([wide.code, ...placeOf(wide.position)]).to.deep.equal(['alias-limit', 2, 5]);
      const { maxDepth } = defaultLimits;
      expect(embedded(`a «${'['.repeat(maxDepth)}${']'.repeat(maxDepth)}»`).errors).to.have.length(
        0,
      );
    });
  });
}
