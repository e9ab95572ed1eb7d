import { execFileSync } from 'node:child_process';
import * as ast from '@specdom/ast';
import { dehydrate, toJSON, toValue, visit } from '@specdom/core';
import { parse, parseSyntax } from '@specdom/parser-adapter-yaml-1-2';
import { lexicalAnalysis, syntacticAnalysis } from '@specdom/parser-adapter-yaml-1-2/tree-sitter';
import grammar from '@tree-sitter-grammars/tree-sitter-yaml';
import { expect } from 'chai';
import fc from 'fast-check';
import NativeParser from 'tree-sitter';
import { failure, mutated, runs } from '../../../config/test-support.js';
import { YAML_PIECES, yamlText } from './documents.js';

const problems = ({ annotations }) =>
  annotations.map((note) => `${note.startLine}:${note.startCharacter} ${toValue(note.code)}`);

/** A directive that our scanner leaves to `yaml`, so that each rule is tested on both paths. */
for (const [path, head] of [
  ['our scanner', '#\n#\n'],
  ['yaml', '%YAML 1.1\n---\n'],
]) {
  describe(`YAML through ${path}`, () => {
    const read = (text, options) => parse(head + text, { sourceMap: true, ...options });
    const json = async (text, options) =>
      toJSON((await read(text, { strict: true, ...options })).result);

    it('follows the core schema', async () => {
      expect(await json('[2031-04-09, yes, 1_000, 0o17, 017, True, ~, 1e3]')).to.equal(
        '["2031-04-09","yes","1_000",15,17,true,null,1e3]',
      );
      expect(await json('[True, true, 0x1]', { schema: 'json' })).to.equal('["True",true,"0x1"]');
      expect(await json('a: 1\nb:', { schema: 'failsafe' })).to.equal('{"a":"1","b":""}');
    });

    it('makes an omitted value null', async () => {
      const omitted = (await read('a:  # none\nb: 1')).result.get('a');
      expect(omitted).to.include({ element: 'null', startCharacter: 2, endCharacter: 2 });
      expect(toValue(omitted.classes)).to.deep.equal(['yaml-e-node', 'yaml-e-scalar']);
    });

    it('reads keys as strings, and warns of duplicates', async () => {
      const parsed = await read("200: a\n1.0: b\n'200': c");
      expect([toJSON(parsed.result), parsed.result.getValue(200)]).to.deep.equal([
        '{"200":"c","1.0":"b"}',
        'c',
      ]);
      expect(problems(parsed)).to.deep.equal(['4:0 duplicate-key']);
    });

    it('gives each alias its own element, placed at the alias', async () => {
      const { result } = await read('a: &x {k: 1}\nb: *x');
      result.get('b').set('k', 2);
      expect(toJSON(result)).to.equal('{"a":{"k":1},"b":{"k":2}}');
      expect(result.get('b')).to.include({ startLine: 3, startCharacter: 3, endCharacter: 5 });
    });

    it('merges: own keys win, and then earlier sources', async () => {
      const { result, annotations } = await read(
        'a: &a {x: 1, y: 1}\nb: &b {<<: *a, y: 2, z: 2}\nc:\n  <<: [{z: 3}, *b]\n  x: 4\n  "<<": 5',
      );
      const expected = { z: 3, y: 2, x: 4, '<<': 5 };
      expect([toValue(result).c, result.get('c').keys(), annotations.length]).to.deep.equal([
        expected,
        Object.keys(expected),
        0,
      ]);
    });

    it('reports an alias that is unknown or inside its anchor', async () => {
      const parsed = await read('a: *none\nb: &b [*b]');
      expect(problems(parsed)).to.deep.equal(['2:3 yaml-alias', '3:7 yaml-alias']);
      expect(toValue(parsed.result)).to.deep.equal({ a: '*none', b: ['*b'] });
    });

    it('refuses aliases that expand too far', async () => {
      const bomb = Array.from(
        { length: 40 },
        (_, at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`,
      ).join('\n');
      const error = await failure(read(`a0: &a0 x\n${bomb}`));
      expect(error).to.be.instanceOf(ast.LimitError).and.include({ code: 'alias-limit' });
      expect(error.message).to.include('maxAliasExpansion');
      expect(
        await failure(read(`a: &a ${'x'.repeat(100)}\nb: [*a, *a]`, { maxSize: 250 })),
      ).to.include({ code: 'size-limit' });
      expect(await failure(read('a: &a [[1]]\nb: [*a]', { maxDepth: 3 }))).to.include({
        code: 'depth-limit',
      });
    });

    it('reads 1,000 levels, and refuses more', async () => {
      const forms = [
        (n) => '['.repeat(n) + ']'.repeat(n),
        (n) => `${'- '.repeat(n)}1`,
        (n) => Array.from({ length: n }, (_, at) => `${' '.repeat(at)}a:`).join('\n'),
      ];
      for (const nest of forms) {
        expect((await json(nest(1000))).match(/[[{]/g)).to.have.length(1000);
        expect(await failure(read(nest(1001)))).to.include({ code: 'depth-limit' });
      }
      expect(await failure(read('['.repeat(200_000)))).to.include({ code: 'depth-limit' });
    });

    it('keeps an empty line after an escaped break', async () => {
      expect(await json('"a\\\n\n  b"')).to.equal('"a\\nb"');
    });
  });
}

describe('YAML', () => {
  it('gives the first of several documents, with a warning', async () => {
    const parsed = await parse('# note\na: 1\n---\nb: 2\n');
    expect(toValue(parsed.result)).to.deep.equal({ a: 1 });
    expect(parsed.map(({ element }) => element)).to.deep.equal([
      'comment',
      'object',
      'object',
      'annotation',
    ]);
    expect(problems(parsed)).to.deep.equal(['3:0 multiple-documents']);
  });

  it('is empty without a document', async () => {
    for (const text of ['', '# note\n', '...\n'])
      expect(await parse(text)).to.include({ isEmpty: true, result: undefined });
  });

  it('obeys the tags of JSON types, and reports others', async () => {
    const parsed = await parse('- !!str 1\n- !!int "2"\n- !Ref x\n- !!int x');
    expect(toValue(parsed.result)).to.deep.equal(['1', 2, 'x', 'x']);
    expect([problems(parsed), parsed.errors.length]).to.deep.equal([
      ['2:2 yaml-tag', '3:2 yaml-tag'],
      1,
    ]);
  });

  it('annotates broken text, and keeps the rest', async () => {
    const { result, errors } = await parse('a: 1\nb:\n\tc: 2\nd: [3\n');
    expect(errors.first.content).to.include('Expected spaces, but found a tab');
    expect([errors.first.startLine, result.getValue('a'), result.getValue('d')]).to.deep.equal([
      2,
      1,
      [3],
    ]);
    expect((await parse('a: \0')).errors.first.content).to.include('U+0000');
  });

  it('names the cause in a text that was pasted or downloaded', async () => {
    const causes = {
      '```yaml\na: 1\nb: 2\n```': 'Markdown',
      '<!DOCTYPE html>\n<p>a: b</p>\n<br>': 'HTML',
      'a: 1\nb:\u00a02\nc: 3': 'U+00A0',
    };
    for (const [text, cause] of Object.entries(causes)) {
      expect(
        (await parse(text)).errors.map(({ content }) => content.includes(cause)),
      ).to.deep.equal([true]);
    }
  });

  it('reads 1,000 levels through yaml in a fresh process, whose stack frames are the largest', () => {
    const script = `const { parse } = await import('@specdom/parser-adapter-yaml-1-2');
      for (const text of ['['.repeat(1000) + ']'.repeat(1000), '- '.repeat(1000) + '1\\n- 2']) {
        console.log((await parse('--- !\\n' + text, { strict: true, sourceMap: true })).result.endOffset);
      }`;
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
      encoding: 'utf8',
    });
    expect(output).to.equal('2006\n2011\n');
  });

  it('gives a tree with sound ranges, whatever the damage', () => {
    const property = fc.asyncProperty(mutated(yamlText, YAML_PIECES), async (text) => {
      visit(await parse(text, { sourceMap: true }), {
        ParseResultElement() {},
        enter: (element) =>
          void expect(element.endOffset).to.be.within(element.startOffset, text.length),
      });
    });
    return fc.assert(property, runs(1000));
  });
});

describe('YAML syntax nodes', () => {
  it('view the tree, with anchors, tags and comments', async () => {
    const { rootNode } = await parseSyntax('# head\na: &x !!str |\n  text\n# between\nb: [*x]\n');
    const types = [];
    ast.visit(rootNode, { enter: ({ type }) => void types.push(type) });
    expect(types.join(' ')).to.equal(
      'stream comment document mapping keyValuePair scalar scalar comment keyValuePair scalar sequence alias',
    );
    const { value } = rootNode.documents[0].children[0].content[0];
    expect(ast.isYamlScalar(value)).to.equal(true);
    expect([
      value.content,
      value.style,
      value.styleGroup,
      value.anchor.name,
      value.tag.explicitName,
    ]).to.deep.equal(['text\n', 'Literal', 'Block', 'x', '!!str']);
  });
});

describe('YAML from tree-sitter', () => {
  it('is what parse gives, with either binding', async () => {
    const native = new NativeParser();
    native.setLanguage(grammar);
    const stored = (result) => dehydrate(result, undefined, { sourceMap: true });
    for (const text of [
      '\r\n  😀: &a [1.0]\n  b: *a\n',
      '\ufeffa: 1\nb: |+\n  c\n\n',
      ' a: 1\n b: 2',
      '# note\na: [1\nb: "c',
      '',
    ]) {
      const expected = stored(await parse(text, { sourceMap: true }));
      for (const tree of [await lexicalAnalysis(text), native.parse(text)]) {
        expect(
          stored(syntacticAnalysis(tree, { sourceMap: true })),
          JSON.stringify(text),
        ).to.deep.equal(expected);
      }
    }
  });
});
