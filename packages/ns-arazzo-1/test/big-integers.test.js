import { refract } from '@specdom/core';
import {
  evaluateCondition,
  evaluateRuntimeExpression,
  evaluateTemplate,
} from '@specdom/ns-arazzo-1';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import fc from 'fast-check';
import { runs } from '../../../config/test-support.js';

const ID = 1234567890123456789n;
const elementOf = async (text) => (await parse(text)).result;

describe("big integers in Arazzo's expressions", () => {
  it('come from elements as bigints, and go into templates with their digits', async () => {
    const body = await elementOf(`{"id": ${ID}, "all": [-${ID}, 1.0, 1e2]}`);
    const context = { response: { body, header: body } };
    expect(evaluateRuntimeExpression('$response.body.all', context)).to.eql([-ID, 1, 100]);
    expect(evaluateTemplate('{$response.header.ID} {$response.body}', context)).to.equal(
      `${ID} {"id":${ID},"all":[-${ID},1,100]}`,
    );
  });

  it('are written as JSON numbers from a plain context, and strings stay strings', () => {
    const ride = { id: ID, inner: refract([ID]), texts: ['#1', '##2', `${ID}`], at: new Date(0) };
    expect(evaluateTemplate('{$inputs.ride}', { inputs: { ride } })).to.equal(
      `{"id":${ID},"inner":[${ID}],"texts":["#1","##2","${ID}"],"at":"1970-01-01T00:00:00.000Z"}`,
    );
  });

  it('compare exactly, as literals, bigints, elements and numeric strings', () => {
    const near = fc.bigInt(-2n, 2n);
    const base = fc.constantFrom(2n ** 53n, -(2n ** 53n), ID, 10n ** 30n, 10n ** 400n);
    const property = fc.property(base, near, near, (middle, first, second) => {
      const [a, b] = [middle + first, middle + second];
      const inputs = { a, b, element: refract(a), text: String(b) };
      const verdicts = { '==': a === b, '!=': a !== b, '<': a < b, '>=': a >= b };
      for (const left of [a, '$inputs.a', '$inputs.element'])
        for (const right of [b, `'${b}'`, '$inputs.b', '$inputs.text'])
          for (const [operator, verdict] of Object.entries(verdicts))
            expect(evaluateCondition(`${left} ${operator} ${right}`, { inputs })).to.equal(verdict);
    });
    fc.assert(property, runs(100));
  });

  it('compare exactly inside objects and arrays', async () => {
    const parsed = await elementOf(`{"ids": [${ID}], "n": 1}`);
    const equals = (other) =>
      evaluateCondition('$inputs.parsed == $inputs.other', { inputs: { parsed, other } });
    expect(equals({ n: 1n, ids: [ID] })).to.equal(true);
    expect(equals({ n: 1, ids: [ID + 1n] })).to.equal(false);
  });

  it('take an unsafe number for the digits that it prints as', () => {
    const passes = (condition) => evaluateCondition(condition, { inputs: { n: 1.5e23 } });
    expect(passes('$inputs.n == 150000000000000000000000')).to.equal(true);
    expect(passes('$inputs.n < 150000000000000000000001')).to.equal(true);
  });
});
