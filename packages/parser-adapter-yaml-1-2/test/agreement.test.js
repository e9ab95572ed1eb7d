import { defaultLimits, SourceText } from '@specdom/ast';
import { Field, Kind } from '@specdom/ast/internal';
import { toValue } from '@specdom/core';
import { parse } from '@specdom/parser-adapter-yaml-1-2';
import { expect } from 'chai';
import fc from 'fast-check';
import YAML from 'yaml';
import { mutated, resaved, runs } from '../../../config/test-support.js';
import { scanWithYamlPackage } from '../dist/full/index.js';
import { recover } from '../dist/recovery/index.js';
import { scanYaml } from '../dist/scanner/index.js';
import { YAML_PIECES, yamlText } from './documents.js';

const settings = { limits: defaultLimits, schema: 'core' };

/** Where the package departs from YAML 1.2.2, or from itself when it is given one entry. */
const ORACLE_FAULTS = [
  // §7.3.1: it folds an empty line after an escaped line break.
  /\\\n[ \t]*\n/,
  // After a comment, it takes that comment's indentation for a plain scalar's.
  /[:-][ \t]*(?:[&!]\S* *){0,2}(?:#.*)?\n(?:[ \t]*\n)*(?:[ \t]*#.*\n(?:[ \t]*\n)*)+(?![ \t]*(?:#|- |-$|.*:(?: |$)))/m,
  // It takes some lines without a key and anchors without a name, and refuses some blank ones with a tab.
  /^[\s?-]*(?:[&!]\S* +)*:(?:\s|$)|^ *\t\s*$|& /m,
  // It refuses a comment at the margin inside brackets, and a tab before an anchor.
  /\n#.*\n\s*[\]},]|^ +\t *[&!]/m,
  // It refuses some keys in brackets.
  /^ *[[{].*[\]}]:(?:\s|$)/m,
  // It takes a line that a tab indents for a part of an empty block scalar.
  /[|>][-+\d]*\n+ *\t/,
  // §9.1.2: it may miss a document marker inside a string, or see one after a block scalar's header.
  /"[^"]*\n(?:---|\.\.\.)\s[^"]*": |[|>][-+\d]* +(?:---|\.\.\.)(?!\S)/,
  // The end of a block scalar that has only blank lines.
  /[|>][-+\d]*\n+ +\n/,
];
const suitsOracle = (text) =>
  !ORACLE_FAULTS.some((fault) => fault.test(text.replace(/\r\n?/g, '\n')));

function describeTree(tree) {
  const nodes = [];
  for (let node = 0; node < tree.nodes.length; node += Field.Size) {
    const kind = tree.kind(node);
    const detail =
      kind < Kind.Alias
        ? tree.scalarText(node)
        : kind === Kind.Alias
          ? tree.resolve(node)
          : tree.next(node);
    nodes.push([kind, tree.style(node), tree.start(node), tree.end(node), detail]);
  }
  const { roots, comments, anchors, issues } = tree;
  return { nodes, roots, comments, anchors: [...anchors], issues };
}

/** Whether our scanner took the text. If so, its tree must be the one that `yaml` leads to. */
function agrees(text) {
  const source = new SourceText(text);
  const ours = scanYaml(source, settings);
  if (ours && suitsOracle(text))
    expect(describeTree(ours)).to.deep.equal(describeTree(scanWithYamlPackage(source, settings)));
  return ours !== undefined;
}

function shareTaken(texts, count) {
  let taken = 0;
  const settingsOfRun = runs(count);
  fc.assert(
    fc.property(texts, (text) => void (taken += agrees(text))),
    settingsOfRun,
  );
  return taken / settingsOfRun.numRuns;
}

describe('our YAML scanner', () => {
  it('agrees with yaml on generated documents, in values and ranges', () => {
    expect(shareTaken(resaved(yamlText), 1500)).to.be.above(0.6);
  });

  it('agrees with yaml on damaged documents, or leaves them to it', () => {
    expect(shareTaken(resaved(mutated(yamlText, YAML_PIECES)), 4000)).to.be.within(0.1, 0.9);
  });

  it('goes on entry by entry to the same verdict, and for sound text the same tree', () => {
    const property = fc.property(
      resaved(fc.oneof(yamlText, mutated(yamlText, YAML_PIECES))),
      (text) => {
        fc.pre(suitsOracle(text));
        const [ours, theirs] = [recover, scanWithYamlPackage].map((scan) =>
          scan(new SourceText(text), settings),
        );
        // It takes an escaped quote at the end of a string for the closing one.
        const firstError = ours.issues.find(({ severity }) => severity === 'error');
        fc.pre(!/closing ["']/.test(firstError?.message) || !/\\"|''/.test(text));
        expect(ours.hasErrors).to.equal(theirs.hasErrors);
        if (!theirs.hasErrors) expect(describeTree(ours)).to.deep.equal(describeTree(theirs));
      },
    );
    fc.assert(property, runs(3000));
  });

  it("gives the values of yaml's own parse, and the ranges of its scalars", async () => {
    const property = fc.asyncProperty(yamlText, async (text) => {
      const document = YAML.parseDocument(text, { stringKeys: true });
      const { result, annotations } = await parse(text, { sourceMap: true });
      fc.pre(
        document.errors.length === 0 &&
          annotations.length === 0 &&
          !text.includes('<<') &&
          suitsOracle(text),
      );
      expect(toValue(result)).to.deep.equal(document.toJS({ maxAliasCount: -1 }));
      for (const { key, value } of document.contents.items) {
        const member = result.getMember(key.value);
        expect([member.key.startOffset, member.key.endOffset]).to.deep.equal(key.range.slice(0, 2));
        if (!YAML.isScalar(value) || value.source === '') continue;
        expect([member.value.startOffset, member.value.endOffset]).to.deep.equal(
          value.range.slice(0, 2),
        );
      }
    });
    await fc.assert(property, runs(300));
  });
});

describe('sound YAML that our scanner leaves to the package', () => {
  for (const [text, value] of [
    ['a:\n  &b c:\n  - d: 1\n', { a: { c: [{ d: 1 }] } }],
    ['a:\n  ?\n  - b\nc: 1\n', { a: { '- b': null }, c: 1 }],
    ['- &\u00a0a\n  b: 1\n', [{ b: 1 }]],
    ['a:\n  - !!str b\n  - c\n    -\nd: !!str e\n', { a: ['b', 'c -'], d: 'e' }],
    [' - |\n    a:\n     ', ['a:\n \n']],
    ['- {\n  a:\n}\n- [\n  b: 1\n]\n', [{ a: null }, [{ b: 1 }]]],
    ['{\na: 1\n}\n...\n', { a: 1 }],
    ['{\n"a": 1\n}\n---\nb: 2\n', { a: 1 }],
  ]) {
    it(JSON.stringify(text), async () => {
      const { result, errors } = await parse(text);
      expect([toValue(errors), toValue(result)]).to.deep.equal([[], value]);
    });
  }
});

describe('a value after an explicit key, without its colon', () => {
  for (const head of ['', '%YAML 1.2\n---\n']) {
    it(`is an error${head && ', in a text that goes to the package whole'}`, async () => {
      const { result, errors } = await parse(`${head}? a\n- b\nc: 1\n`, { sourceMap: true });
      expect(errors.first.content).to.contain('Expected ":" before the value');
      expect(errors.first.startOffset).to.equal(head.length + '? a\n'.length);
      expect(result.getValue('c')).to.equal(1);
    });
  }
});

describe('broken YAML is an error', () => {
  for (const [title, text, message] of [
    ['after a warning', 'a: !x 1\nb:\n"  c: >+\n  d', 'Expected a closing "'],
    ['a control character after a warning', '%NEW\n---\na: !x \u0001\n', 'U+0001'],
    ['a tab before a key with "#" in its quotes', 'a:\n \t"b #": 1\n', 'found a tab'],
  ]) {
    it(title, async () => {
      expect(toValue((await parse(text)).errors).join()).to.contain(message);
    });
  }
});
