import { asSchema, givenIn, givenSource, Shapes } from '@specdom/values/internal';
import { expect } from 'chai';
import fc from 'fast-check';

function shapeOf(schema, options) {
  return new Shapes(givenSource, { bigint: true, ...options }).of(asSchema(givenIn(schema)));
}

/** The code of the functions that Ajv makes during an action. */
function compiledIn(action) {
  const [compiled, { Function: Usual }] = [[], globalThis];
  globalThis.Function = new Proxy(Usual, {
    construct: (_, parts) => (compiled.push(parts.at(-1)), new Usual(...parts)),
  });
  try {
    action();
  } finally {
    globalThis.Function = Usual;
  }
  return compiled;
}

describe('shapes that judge few values', () => {
  it('compile only the properties that a value has', () => {
    const properties = { size: { type: 'integer' }, colour: { pattern: '^red$' } };
    const shape = shapeOf({ properties }, { judgesFewValues: true });
    const compiled = compiledIn(() =>
      expect(shape.misfitOf({ size: 'L' })).to.include({ pointer: '/size', keyword: 'type' }),
    );
    expect(compiled.join()).to.include('integer').and.not.include('red');
  });

  it('share one compilation among schemas that differ only in their names', () => {
    const having = (name) => ({ type: 'object', required: [name], properties: { [name]: true } });
    const properties = { bike: having('size'), rider: having('name'), dock: having('place') };
    const shape = shapeOf({ properties }, { judgesFewValues: true });
    const first = compiledIn(() => expect(shape.fits({ bike: { size: 1 } })).to.equal(true));
    const value = { rider: { name: 'Ada' }, dock: {} };
    const later = compiledIn(() => expect(shape.misfitOf(value).pointer).to.equal('/dock/place'));
    expect([first.length > 0, later.length]).to.eql([true, 0]);
  });

  it('give the same misfits as others', () => {
    const name = fc.constantFrom('a', 'b/~', 'constructor');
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
        $ref: fc.constant('#/$defs/shared'),
      };
      const leaf = fc.constantFrom(
        true,
        false,
        { type: 'string', enum: ['x'] },
        { minimum: 2 },
        { const: { $data: '/0' } },
        { type: 'object', $ref: '#/$defs/shared' },
        { $ref: '#/$defs/shared' },
      );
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
    const property = fc.property(schema, values, (part, given) => {
      const shared = {
        required: ['a'],
        properties: { a: { enum: ['x', 1] }, constructor: { $ref: '#/$defs/shared' } },
      };
      const written = { ...part, $defs: { shared } };
      const [usual, sparing] = [shapeOf(written), shapeOf(written, { judgesFewValues: true })];
      for (const one of given) expect(sparing.misfitOf(one)).to.eql(usual.misfitOf(one));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
