import { expect } from 'chai';
import fc from 'fast-check';
import { runs, trickyString } from '../../../config/test-support.js';
import { matchesOf, run } from './support.js';

/** The message of a rule that always fails at the key `size`. */
async function messageOf(message, document, error = 'It is wrong') {
  const then = { function: () => [{ message: error }] };
  const [finding] = await run(document, { size: { given: '$.size', message, then } });
  return finding.message;
}

describe("a rule's message", () => {
  for (const [yaml, plain, printed] of [
    ['large', 'large', '"large"'],
    ['7', '7', '7'],
    ['.inf', 'Infinity', 'Infinity'],
    ['false', 'false', 'false'],
    ['null', 'null', 'null'],
    ['[1]', 'Array[]', 'Array[]'],
    ['{ a: 1 }', 'Object{}', 'Object{}'],
  ])
    it(`shows ${yaml} as ${plain}, and prints it as ${printed}`, async () =>
      expect(
        await messageOf('{{value}} and #{{print("value")}}', `name: a\nsize: ${yaml}\n`),
      ).to.equal(`${plain} and ${printed}`));

  it('names the place, and leaves out what it does not know', async () =>
    expect(
      await messageOf('#{{print("property")}}at {{ path }}{{other}}: {{error}}', { size: 1 }),
    ).to.equal('"size" property at #/size: It is wrong'));

  it("keeps the document's text as text", () => {
    const texts = fc.array(fc.oneof(trickyString, fc.constantFrom('{{path}}', '$&', '{{', '}}')));
    const property = fc.asyncProperty(texts, async (parts) => {
      const size = parts.join('');
      expect(await messageOf('<{{value}}>', { size })).to.equal(`<${size}>`);
    });
    return fc.assert(property, runs(30));
  });
});

describe("a rule's field", () => {
  it('leads to the value at its keys, however each is written', () => {
    const step = fc.oneof(
      fc.constantFrom('a', 'x-b', '0', '__proto__').map((key) => [key, `.${key}`]),
      fc.nat().map((index) => [String(index), `[${index}]`]),
      fc
        .tuple(trickyString, fc.constantFrom('"', "'"))
        .filter(([key, quote]) => !key.includes(quote) && key !== '$ref')
        .map(([key, quote]) => [key, `[${quote}${key}${quote}]`]),
    );
    const property = fc.asyncProperty(fc.array(step, { maxLength: 4 }), async (steps) => {
      const top = steps.reduceRight((value, [key]) => Object.fromEntries([[key, value]]), 7);
      const field = `top${steps.map(([, text]) => text).join('')}`;
      const [[, value]] = await matchesOf({ top }, '$', { then: { field } });
      expect(value).to.equal(7);
    });
    return fc.assert(property, runs(30));
  });
});
