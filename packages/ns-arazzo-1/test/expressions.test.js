import { refract } from '@specdom/core';
import {
  evaluateCondition,
  evaluateRuntimeExpression,
  evaluateTemplate,
  ExpressionError,
  parseCondition,
  parseRuntimeExpression,
  parseTemplate,
  rangeInString,
} from '@specdom/ns-arazzo-1';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import fc from 'fast-check';
import { failure, mutated, runs } from '../../../config/test-support.js';

const context = {
  url: 'https://a.example',
  statusCode: 200,
  request: { headers: new Headers({ Accept: 'text/plain' }), query: { 'a b[]': 1 } },
  response: {
    header: { 'X-Rate.Limit': '50' },
    body: { items: [{ id: 7 }], 'a/b': null, name: "O'Neil" },
  },
  inputs: refract({ user: { age: 30 }, 'user.name': 'dotted' }),
  steps: { 'log-in': { outputs: { pets: [{ id: 1 }] } } },
  sourceDescriptions: { shop: { 'pets.list': 'operation' } },
};

describe('a runtime expression', () => {
  it('is parsed with the position of each part', () => {
    expect(parseRuntimeExpression('$steps.a.outputs.b#/0')).to.deep.equal({
      type: 'expression',
      source: 'steps',
      names: [
        { value: 'a', start: 7, end: 8 },
        { value: 'outputs', start: 9, end: 16 },
        { value: 'b', start: 17, end: 18 },
      ],
      pointer: { value: '/0', start: 19, end: 21 },
      start: 0,
      end: 21,
    });
  });

  it('keeps the type of its value', () => {
    const expected = {
      $statusCode: 200,
      '$request.header.ACCEPT': 'text/plain',
      '$request.query.a b[]': 1,
      '$response.header.x-rate.limit': '50',
      '$response.body#/items/0': { id: 7 },
      '$response.body#/a~1b': null,
      '$response.body.items[0].id': 7,
      '$inputs.user.age': 30,
      '$inputs.user.name': 'dotted',
      '$steps.log-in.outputs.pets#/0/id': 1,
      '$sourceDescriptions.shop.pets.list': 'operation',
      '$outputs.none': undefined,
      '$response.body#/constructor': undefined,
      '$response.body.items.length': undefined,
    };
    for (const [text, value] of Object.entries(expected))
      expect(evaluateRuntimeExpression(text, context), text).to.deep.equal(value);
  });

  it('is refused with the place of its mistake', async () => {
    const starts = {
      $input: 0,
      '$steps.a.b': 9,
      '$response.headers.a': 10,
      '$response.body#a': 15,
      '$response.body#/~2': 16,
      '$url.a': 4,
      '$inputs.': 8,
    };
    for (const [text, start] of Object.entries(starts)) {
      expect(await failure(() => parseRuntimeExpression(text)), text)
        .to.be.instanceOf(ExpressionError)
        .and.include({ start, code: 'invalid-expression' });
    }
    expect(parseRuntimeExpression('$steps.a.b', { version: '1.0.1' }).names).to.have.length(2);
  });

  it('can stand in a string', () => {
    expect(
      evaluateTemplate(
        '{"at": "{$url}/{$inputs.user.age}", "pets": {$steps.log-in.outputs.pets}{$outputs.none}}',
        context,
      ),
    ).to.equal('{"at": "https://a.example/30", "pets": [{"id":1}]}');
    expect(
      parseTemplate('a{$url}').parts.map(({ type, start, end }) => [type, start, end]),
    ).to.deep.equal([
      ['text', 0, 1],
      ['expression', 2, 6],
    ]);
  });

  it('can be placed in its document', async () => {
    const { result } = await parse('- "$steps.a.outputs.b"\n- "\\x24steps.a.outputs.b"', {
      sourceMap: true,
    });
    const [plain, escaped] = result.map((element) =>
      rangeInString(element, parseRuntimeExpression(element.content).names[0]),
    );
    expect(plain).to.include({ startLine: 0, startCharacter: 10, endCharacter: 11 });
    expect(escaped).to.include({ startLine: 1, startCharacter: 2, endCharacter: 25 });
  });
});

describe('a simple condition', () => {
  it('follows the specification', () => {
    const passing = [
      "$response.body.name == 'o''neil'",
      '$statusCode>=200&&$statusCode<300',
      "$response.header.X-Rate.Limit > 9 && $statusCode == '200' && '10' > '9'",
      '$response.body#/a~1b == null && $outputs.none == null && $response.body != null',
      'true || false && false',
      '!($statusCode == 404) && !$outputs.none',
      "'a' < 'B'",
      '$steps.log-in.outputs.pets == $steps.log-in.outputs.pets',
    ];
    const failing = [
      'null',
      'null < 1',
      'null >= null',
      'null == false',
      "'007' == '7'",
      "0 == ''",
      '(true || false) && false',
      '$outputs.none',
    ];
    expect(
      [...passing, ...failing].filter((text) => evaluateCondition(text, context)),
    ).to.deep.equal(passing);
  });

  it('is refused with the place of its mistake', async () => {
    const starts = {
      '$statusCode = 200': 12,
      '$url == "a"': 8,
      "$url == 'a": 10,
      '(true': 5,
      '1 < 2 < 3': 6,
      '': 0,
      ['('.repeat(100_000)]: 200,
    };
    for (const [text, start] of Object.entries(starts))
      expect(await failure(() => parseCondition(text))).to.include({
        start,
        code: 'invalid-expression',
      });
  });

  it('agrees with JavaScript on numbers and logic, and spans its own text', () => {
    const comparison = fc
      .tuple(
        fc.integer({ min: -2, max: 2 }),
        fc.constantFrom('==', '!=', '<', '<=', '>', '>='),
        fc.nat(2),
      )
      .map((parts) => parts.join(' '));
    const { condition } = fc.letrec((tie) => ({
      condition: fc.oneof(
        { maxDepth: 4 },
        comparison,
        fc
          .tuple(tie('condition'), fc.constantFrom('&&', ' || '), tie('condition'))
          .map((parts) => parts.join('')),
        fc
          .tuple(fc.constantFrom('', '!'), tie('condition'))
          .map(([not, inner]) => `${not}( ${inner})`),
      ),
    }));
    const property = fc.property(condition, (text) => {
      const node = parseCondition(` ${text} `);
      expect([evaluateCondition(node, {}), node.start, node.end]).to.deep.equal([
        new Function(`return ${text}`)(),
        1,
        text.length + 1,
      ]);
    });
    fc.assert(property, runs(300));
  });
});

describe('any text', () => {
  const texts = mutated(
    fc.constantFrom(
      '$steps.log-in.outputs.pets#/0/id',
      'a {$response.body#/a~1b} {$inputs.user}',
      "!($statusCode >= 2e2) || $response.body.items[0].id == 'O''N'",
      '$response.header.X-Rate.Limit',
    ),
    [...'$#/~.{}[]()!=<>&|\'" -0e%\n😀\ud800', '__proto__', 'constructor', '$url', 'null'],
  );
  const spansIn = (node) =>
    typeof node === 'object' && node !== null
      ? [...('start' in node ? [node] : []), ...Object.values(node).flatMap(spansIn)]
      : [];

  for (const [read, evaluate] of [
    [parseRuntimeExpression, evaluateRuntimeExpression],
    [parseTemplate, evaluateTemplate],
    [parseCondition, evaluateCondition],
  ]) {
    it(`gives ${read.name} positions inside it, and a value that is no prototype's, or an ExpressionError`, () => {
      const property = fc.property(texts, (text) => {
        try {
          for (const { start, end } of spansIn(read(text)))
            expect(0 <= start && start <= end && end <= text.length).to.equal(true);
          expect(evaluate(text, context)).not.to.be.a('function').and.not.equal(Object.prototype);
        } catch (error) {
          if (!(error instanceof ExpressionError)) throw error;
          expect(error.start).to.be.within(0, text.length);
        }
      });
      fc.assert(property, runs(500));
    });
  }
});
