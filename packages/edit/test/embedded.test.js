import { toValue } from '@specdom/core';
import { print, textEdits } from '@specdom/edit';
import { parse } from '@specdom/parser';
import * as json from '@specdom/parser-adapter-json/tree-sitter';
import * as yaml from '@specdom/parser-adapter-yaml-1-2/tree-sitter';
import { expect } from 'chai';
import fc from 'fast-check';
import { failure, jsonValue, runs } from '../../../config/test-support.js';
import { inMargin, parseMarked, parsersOf } from '../../../config/tree-sitter-support.js';

const parsers = { json: await parsersOf('json'), yaml: await parsersOf('yaml') };

function read(format, marked) {
  const { tree } = parseMarked(parsers[format].native, marked);
  return { json, yaml }[format].syntacticAnalysis(tree, { sourceMap: true });
}

function printed(format, marked, change) {
  const result = read(format, marked);
  change(result.result);
  return print(result);
}

describe('print of an embedded document', () => {
  it('gives the whole text back', () => {
    const result = read('yaml', 'code\n// «a: |\n»// «  b\n»more');
    expect(toValue(result.result.get('a'))).to.equal('b\n');
    expect(print(result)).to.equal('code\n// a: |\n//   b\nmore');
  });

  it('changes what it would in the document alone, and gives each line its margin', async () => {
    const documents = fc.constantFrom(
      ['yaml', '# note\na: &x 1 # one\n\nb:\n  - |\n    text\n  - *x\nc: {d: "e\n  f"}\n'],
      ['yaml', 'a: 1\r\nb:\r\n  c: 2'],
      ['json', '{\n  "a": 1,\n  "b": [\n    2\n  ],\n  "c": {}\n}\n'],
    );
    const keys = fc.constantFrom(...'abcz');
    const changes = fc.oneof(
      fc.tuple(keys, jsonValue).map(
        ([key, value]) =>
          (root) =>
            root.set(key, value),
      ),
      keys.map((key) => (root) => root.remove(key)),
      fc.constant((root) => root.content.reverse()),
    );
    const hosted = (text, tail = 'after') => `before\n${inMargin('// ', text)}${tail}`;
    const property = fc.asyncProperty(
      documents,
      fc.array(changes, { minLength: 1, maxLength: 3 }),
      async ([format, text], steps) => {
        const change = (root) => steps.forEach((step) => step(root));
        const alone = await parse(text);
        change(alone.result);
        // Where the host's text shared the last line, it stays behind a margin.
        const tail = !text.endsWith('\n') && print(alone).endsWith('\n') ? '// after' : 'after';
        const expected = hosted(print(alone), tail).replace(/[«»]/g, '');
        expect(printed(format, hosted(text), change)).to.equal(expected);
      },
    );
    await fc.assert(property, runs(300));
  });

  it('adds to front matter, and after an empty line with a shorter margin', () => {
    const add = (root) => root.set('c', [3]);
    expect(printed('yaml', '---\n«a: 1\n»---\n', add)).to.equal('---\na: 1\nc:\n  - 3\n---\n');
    expect(printed('yaml', '# «a: 1\n»# «b: 2\n»#«\n»x', add)).to.equal(
      '# a: 1\n# b: 2\n# c:\n#   - 3\n#\nx',
    );
  });

  it("gives edits at the host's positions", () => {
    const result = read('json', 'x\ny = «{"a": 1}»;');
    result.result.set('a', 2);
    const [{ range, newText }] = textEdits(result);
    expect([range.start, newText]).to.deep.equal([{ line: 1, character: 10 }, '2']);
  });

  it("copies none of the host's text to another document", async () => {
    const other = await parse('a: 1\n');
    other.result.set('b', read('yaml', inMargin('// ', 'c: 1 # one\nd: 2\n')).result);
    expect(print(other)).to.equal('a: 1\nb:\n  c: 1 # one\n  d: 2\n');
  });

  for (const [reason, marked, change] of [
    ['do not all start alike', 'x = "«a: 1»"', (root) => root.set('b', 2)],
    ['not part of the document', '# «a:\n»code\n# «  - 1\n»# «b: 2\n»', (root) => root.remove('a')],
    ['would end the comment', '/*\n * «a: 1\n» * «b: 2\n» */', (root) => root.set('a', '*/*')],
  ]) {
    it(`refuses a change with "${reason}"`, async () => {
      const { code, message } = await failure(() => printed('yaml', marked, change));
      expect(code).to.equal('invalid-change');
      expect(message).to.contain(reason);
    });
  }
});
