import * as ast from '@specdom/ast';
import { dehydrate, toJSON, toValue, visit } from '@specdom/core';
import { detect, parse, parseSyntax } from '@specdom/parser-adapter-json';
import { lexicalAnalysis, syntacticAnalysis } from '@specdom/parser-adapter-json/tree-sitter';
import { expect } from 'chai';
import fc from 'fast-check';
import NativeParser from 'tree-sitter';
import grammar from 'tree-sitter-json';
import { failure, jsonValue, mutated, resaved, runs } from '../../../config/test-support.js';

const jsonText = resaved(
  fc
    .tuple(jsonValue, fc.constantFrom(0, 2, '\t'))
    .map(([value, space]) => JSON.stringify(value, null, space)),
);
const PIECES = [...'{}[],:"\\ \n\t01-+.eEu/\'x\0', 'true', 'null', '//', '/*', '\u00a0'];

describe('the JSON scanner', () => {
  it('agrees with JSON.parse on what is JSON, and on its value', () => {
    const property = fc.asyncProperty(
      fc.oneof(jsonText, mutated(jsonText, PIECES), mutated(jsonText, PIECES)),
      async (text) => {
        const { result, errors } = await parse(text, { sourceMap: true });
        // Read each element, since an unread tree's value comes from JSON.parse itself.
        if (result)
          visit(result, {
            enter: (element) =>
              void expect(element.endOffset).to.be.within(element.startOffset, text.length),
          });
        let expected;
        try {
          expected = JSON.parse(text.replace(/^\ufeff/, ''));
        } catch {
          return void expect(errors.length).to.be.above(0);
        }
        expect([toValue(errors), toValue(result)]).to.deep.equal([[], expected]);
      },
    );
    return fc.assert(property, {
      ...runs(2000),
      examples: [['[\n  {\n"    "": true\n  }\n]'], ['][\n  {\n"    "": true\n  }\n]']],
    });
  });
});

describe('broken JSON', () => {
  const cases = [
    ['{"a": 1,}', '{"a":1}', 7, 'JSON does not allow a trailing comma'],
    ['{"a": 1 // one\n}', '{"a":1}', 8, 'JSON does not allow comments'],
    ['/* a */ [1]', '[1]', 0, 'JSON does not allow comments'],
    ['{"a": 1 "b": 2}', '{"a":1,"b":2}', 8, 'Expected "," or "}", but found "b"'],
    ['{"a" 1, "b": 2}', '{"a":1,"b":2}', 5, 'Expected ":" after the key, but found "1"'],
    ['{"a": , "b": 2}', '{"a":null,"b":2}', 6, 'Expected a value, but found ","'],
    ['{"a": tru, "b": 2}', '{"a":"tru","b":2}', 6, 'Expected a value, but found "tru"'],
    ['{"a": 1, b: 2}', '{"a":1,"b":2}', 9, 'Expected a key in double quotes, but found "b"'],
    ['{"a": \'x\'}', '{"a":"x"}', 6, 'JSON strings take double quotes'],
    ['{"a": "x,\n"b": 2}', '{"a":"x","b":2}', 6, 'The string has no closing quote on its line'],
    ['["\\d"]', '["\\\\d"]', 2, '\\d is not an escape in JSON; a backslash is written \\\\'],
    ['["a\tb"]', '["a\\tb"]', 3, 'The control character U+0009 must be escaped in a string'],
    ['[01]', '["01"]', 1, '"01" is not a number as JSON writes them'],
    ['{"a": [1}', '{"a":[1]}', 8, 'Expected "]", but found "}"'],
    [
      '{"a": {\n"b": [1',
      '{"a":{"b":[1]}}',
      15,
      'Expected "]": the text ends before what line 2 opens is closed',
    ],
    ['{} {}', '{}', 3, 'Expected the end of the document, but found "{"'],
  ];

  for (const [text, recovered, offset, message] of cases) {
    it(`gives one error and the best tree for ${JSON.stringify(text)}`, async () => {
      const { result, errors } = await parse(text);
      expect(errors.map((error) => [error.startOffset, error.content])).to.deep.equal([
        [offset, message],
      ]);
      expect(toJSON(result)).to.equal(recovered);
    });
  }

  it('throws in strict mode', async () => {
    const error = await failure(parse('[1,\n]', { strict: true }));
    expect(error).to.be.instanceOf(ast.ParserError).and.include({ code: 'json-trailing-comma' });
    expect(error.position).to.include({ startLine: 0, startCharacter: 2, endOffset: 3 });
  });

  it('is still detected as JSON, while YAML is not', async () => {
    for (const text of ['{"a", "b"}', '// a\n{}', '[1,]', '[[{', '12', '"a"'])
      expect(await detect(text), text).to.equal(true);
    for (const text of ['{a: 1}', '[a]', '"a": 1', '', '- 1', 'true story'])
      expect(await detect(text), text).to.equal(false);
  });
});

describe('JSON syntax nodes', () => {
  it('view the tree', async () => {
    const { rootNode, errors } = await parseSyntax('{"a\\n": [1, true,]}');
    const [property] = rootNode.child.properties;
    expect([property.key.value, property.key.children.map(({ type }) => type)]).to.deep.equal([
      'a\n',
      ['stringContent', 'escapeSequence'],
    ]);
    expect([
      ast.isJsonArray(property.value),
      ast.isJsonTrue(property.value.items[1]),
      errors.length,
    ]).to.deep.equal([true, true, 1]);
    expect(property.value.items[0]).to.include({
      value: '1',
      startIndex: 9,
      endPositionColumn: 10,
    });
  });

  it('can be edited by the generic visit', async () => {
    const { rootNode } = await parseSyntax('[1, true]');
    expect(
      ast.visit(rootNode, { number: () => null }).child.items.map(({ type }) => type),
    ).to.deep.equal(['true']);
    expect(rootNode.child.items).to.have.length(2);
  });
});

describe('JSON from tree-sitter', () => {
  it('is what parse gives, with either binding', async () => {
    const native = new NativeParser();
    native.setLanguage(grammar);
    const stored = (result) => dehydrate(result, undefined, { sourceMap: true });
    for (const text of ['\r\n  {"😀": [1.0, null]}\n', '\ufeff{"a": 1 "b": [2,', '']) {
      const expected = stored(await parse(text, { sourceMap: true }));
      for (const tree of [await lexicalAnalysis(text), native.parse(text)]) {
        expect(stored(syntacticAnalysis(tree, { sourceMap: true }))).to.deep.equal(expected);
      }
    }
  });
});
