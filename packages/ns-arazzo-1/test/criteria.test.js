import { execFileSync } from 'node:child_process';
import { refract } from '@specdom/core';
import { CriterionElement, evaluateCriterion } from '@specdom/ns-arazzo-1';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import { failure } from '../../../config/test-support.js';

const ID = 1234567890123456789n;
const body = { pets: [{ id: ID, name: 'Rex', sold: false, price: 0.75 }], none: null };
const inputs = { id: ID, other: ID + 1n, names: 'Tom|Rex' };
const regex = (context, condition) => ({ type: 'regex', context, condition });
const path = (condition, context = '$response.body') => ({ type: 'jsonpath', context, condition });

describe('a criterion', () => {
  for (const [criterion, verdict] of [
    [{ condition: '$statusCode == 201' }, true],
    [{ type: 'simple', context: '$statusCode', condition: '$statusCode == 200' }, false],
    [regex('$statusCode', String.raw`^2\d{2}$`), true],
    [regex('$response.body.pets[0].name', '^({$inputs.names})$'), true],
    [regex('$response.body#/pets/0/name', String.raw`\p{Ll}x`), true],
    [regex('$response.body#/pets/0/name', 'rex'), false],
    [regex('$response.body.pets', String.raw`"id"\:${ID},`), true],
    [regex('$response.body.pets[0].sold', '^false$'), true],
    [regex('$response.body.none', '.*'), false],
    [regex('$response.body.missing', '.*'), false],
    [path('$.pets[*]\n'), true],
    [path('$.pets[0].sold'), true],
    [path('$.pets[1]'), false],
    [path('$.pets[?@.id == {$inputs.id} && @.price > 0.5]'), true],
    [path('$.pets[?@.id == {$inputs.other}]'), false],
    [path('$', '$response.body.none'), false],
    [path('$', '$response.body.missing'), false],
    [{ ...path('$.none'), type: { type: 'jsonpath', version: 'rfc9535' } }, true],
  ]) {
    it(`${verdict ? 'passes' : 'fails'}: ${JSON.stringify(criterion)}`, async () => {
      for (const given of [criterion, CriterionElement.refract(criterion)])
        for (const response of [{ body }, refract({ body })])
          expect(await evaluateCriterion(given, { statusCode: 201, inputs, response })).to.equal(
            verdict,
          );
    });
  }

  it('reads its expressions by the version that it is given', async () => {
    const [criterion, context] = [
      regex('$steps.a.id', '^{$steps.a.id}$'),
      { steps: { a: { id: 1 } } },
    ];
    expect(await evaluateCriterion(criterion, context, { version: '1.0.1' })).to.equal(true);
    expect((await failure(evaluateCriterion(criterion, context))).code).to.equal(
      'invalid-expression',
    );
  });

  const draft = { type: 'jsonpath', version: 'draft-goessner-dispatch-jsonpath-00' };
  for (const [criterion, code, message] of [
    [{ ...path('/a'), type: 'xpath' }, 'unsupported-operation', '"xpath" is not supported'],
    [{ ...path('$'), type: draft }, 'unsupported-operation', `"${draft.version}" is not supported`],
    [{ ...path('$'), type: 'JSONPath' }, 'invalid-argument', 'Unknown criterion type "JSONPath"'],
    [{ type: 'regex', condition: 'a' }, 'invalid-argument', 'needs "context"'],
    [{}, 'invalid-argument', 'needs "condition"'],
    ['$statusCode == 200', 'invalid-argument', 'Expected a Criterion Object'],
    [regex('$url', '(a'), 'invalid-expression', 'Expected a regular expression'],
    [path('$.pets['), 'invalid-json-path', 'Invalid JSONPath'],
  ]) {
    it(`is refused: ${message}`, async () => {
      const error = await failure(evaluateCriterion(criterion, {}));
      expect(error.code).to.equal(code);
      expect(error.message).to.contain(message);
    });
  }

  it('is refused at its place in the document', async () => {
    const { result } = await parse('condition: /a\ntype: xpath', { sourceMap: true });
    expect((await failure(evaluateCriterion(result, {}))).message).to.contain('line 2, column 7');
  });

  it('loads the JSONPath engine only when it needs that', () => {
    const program = `import { createRequire } from 'node:module';
      import { evaluateCriterion } from '@specdom/ns-arazzo-1';
      for (const type of ['regex', 'jsonpath']) {
        await evaluateCriterion({ type, context: '$url', condition: '$' }, {});
        console.log(Object.keys(createRequire(import.meta.url).cache).join().includes('json-p3'));
      }`;
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', program]);
    expect(String(output)).to.equal('false\ntrue\n');
  });
});
