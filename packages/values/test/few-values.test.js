import { asSchema, givenIn, givenSource, Shapes } from '@specdom/values/internal';
import { expect } from 'chai';
import fc from 'fast-check';

function shapeOf(schema, options) {
  return new Shapes(givenSource, { bigint: true, ...options }).of(asSchema(givenIn(schema)));
}

describe('shapes that judge few values', () => {
  it('compile only the properties that a value has', () => {
    const properties = { size: { type: 'integer' }, colour: { pattern: '^red$' } };
    const shape = shapeOf({ properties }, { judgesFewValues: true });
    const [compiled, { Function: Usual }] = [[], globalThis];
    globalThis.Function = new Proxy(Usual, {
      construct: (_, parts) => (compiled.push(parts.at(-1)), new Usual(...parts)),
    });
    try {
      expect(shape.misfitOf({ size: 'L' })).to.include({ pointer: '/size', keyword: 'type' });
    } finally {
      globalThis.Function = Usual;
    }
    expect(compiled.join()).to.include('integer').and.not.include('red');
  });

  it('give the same misfits as others', () => {
    const name = fc.constantFrom('a', 'b/~', 'toString');
    const { schema } = fc.letrec((tie) => {
      const [one, some] = [tie('schema'), fc.array(tie('schema'), { minLength: 1, maxLength: 2 })];
      const keywords = {
        type: fc.constant('object'),
        required: fc.uniqueArray(name),
        properties: fc.dictionary(name, one),
        patternProperties: fc.record({ '^a': one }),
        additionalProperties: one,
        unevaluatedProperties: one,
        items: one,
        allOf: some,
        oneOf: some,
        if: one,
        else: one,
      };
      const leaf = fc.constantFrom(true, false, { type: 'string', enum: ['x'] }, { minimum: 2 });
      const others = fc.subarray(Object.keys(keywords), { maxLength: 2 });
      const branch = others.chain((names) =>
        fc.record(Object.fromEntries(['properties', ...names].map((key) => [key, keywords[key]]))),
      );
      return { schema: fc.oneof({ maxDepth: 2 }, leaf, branch, branch, branch) };
    });
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('x', 'y', 1, 3, null, 2n ** 63n),
        fc.array(tie('value'), { maxLength: 2 }),
        { arbitrary: fc.dictionary(name, tie('value')), weight: 4 },
      ),
    }));
    const values = fc.array(value, { minLength: 8 });
    const property = fc.property(schema, values, (written, given) => {
      const [usual, sparing] = [shapeOf(written), shapeOf(written, { judgesFewValues: true })];
      for (const one of given) expect(sparing.misfitOf(one)).to.eql(usual.misfitOf(one));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
