import { openDescriptionSync } from '@specdom/description';
import { places, Shapes, typeOf } from '@specdom/values/internal';
import { expect } from 'chai';
import fc from 'fast-check';
import { openApi, runs } from '../../../config/test-support.js';
import { boolean, integer, ref, string } from './support.js';

/** Of the first schema. */
function shapeOf(schemas, { version = '3.1.0', ...options } = {}) {
  const description = openDescriptionSync(openApi(version, { components: { schemas } }));
  return new Shapes(places, options).of(description.root.at('components', 'schemas').children()[0]);
}

const typesOf = (shape) => [...shape.types].sort();

describe('Shape', () => {
  it('has the types that all parts allow, and that any option does', () => {
    const A = { type: ['number', 'string', 'boolean'], oneOf: [ref('B'), { enum: ['all'] }] };
    expect(typesOf(shapeOf({ A, B: integer }))).to.deep.equal(['integer', 'string']);
  });

  it('lets null past a nullable schema, and not past its neighbours', () => {
    const Nullable = { nullable: true, allOf: [string], oneOf: [string] };
    const allowsNull = (A) => shapeOf({ A, Nullable }, { version: '3.0.3' }).allows('null');
    expect(allowsNull({ allOf: [ref('Nullable')] })).to.equal(true);
    expect(allowsNull({ allOf: [ref('Nullable'), string] })).to.equal(false);
  });

  it('is typed, and has listed values, if each option is and has', () => {
    const account = (oneOf) => {
      const { isTyped, possibleValues, possibleParts } = shapeOf({ A: { oneOf } });
      return [isTyped, possibleValues, possibleParts.length];
    };
    expect(account([{ const: 'a' }, { type: 'null' }])).to.deep.equal([true, ['a', null], 3]);
    expect(account([{ const: 'a' }, { minLength: 2 }])).to.deep.equal([false, undefined, 3]);
  });

  it('names null for a nullable schema that only implies its type', () => {
    const A = { nullable: true, properties: { a: string } };
    expect(typesOf(shapeOf({ A }, { version: '3.0.3' }))).to.deep.equal(['null', 'object']);
  });

  it('finds a property by name, by pattern and as any other', () => {
    const shape = shapeOf({
      A: { allOf: [ref('B')], anyOf: [{ properties: { on: boolean } }, string] },
      B: { patternProperties: { '^n_': integer } },
    });
    expect(['on', 'n_1', 'other'].map((name) => typesOf(shape.property(name)))).to.deep.equal([
      ['boolean'],
      ['integer'],
      [],
    ]);
  });

  it('leaves to unevaluatedProperties what no part declares', () => {
    const shape = shapeOf({
      A: { allOf: [{ properties: { a: string } }], unevaluatedProperties: integer },
    });
    expect(['a', 'b'].map((name) => typesOf(shape.property(name)))).to.deep.equal([
      ['string'],
      ['integer'],
    ]);
  });

  it('finds an item by its position', () => {
    const shape = shapeOf({ A: { allOf: [{ prefixItems: [integer, boolean], items: string }] } });
    expect([0, 1, 9].map((at) => typesOf(shape.item(at)))).to.deep.equal([
      ['integer'],
      ['boolean'],
      ['string'],
    ]);
  });

  it('narrows to the option that a value takes', () => {
    const option = (kind, size) => ({ properties: { kind: { const: kind }, size } });
    const shape = shapeOf({ A: { oneOf: [option('a', integer), option('b', string)] } });
    expect(typesOf(shape.property('size'))).to.deep.equal(['integer', 'string']);
    expect(typesOf(shape.narrowedTo({ kind: 'b' }).property('size'))).to.deep.equal(['string']);
  });

  it('ends on a schema that is among its own options', () => {
    expect(typesOf(shapeOf({ A: { anyOf: [ref('A'), string] } }))).to.deep.equal(['string']);
  });

  it('has a bounded number of shapes for the paths through a recursive schema', () => {
    const branches = { properties: { a: ref('A'), b: { items: ref('A') } } };
    for (const A of [
      branches,
      { oneOf: [branches, { properties: { a: ref('A'), b: ref('A') } }] },
    ]) {
      const reached = new Set([shapeOf({ A })]);
      for (const shape of reached)
        if (reached.size < 500)
          for (const part of [shape.property('a'), shape.property('b'), shape.items])
            reached.add(part);
      expect(reached.size).to.be.below(50);
    }
  });

  describe('with a discriminator', () => {
    const discriminator = { propertyName: 'kind', mapping: { dog: ref('Dog').$ref } };
    const family = { Cat: { allOf: [ref('Pet')] }, Dog: { allOf: [ref('Pet')] } };

    it('names each alternative', () => {
      const Pet = { oneOf: [ref('Cat'), ref('Dog')], discriminator };
      const { alternatives } = shapeOf({ Pet, ...family });
      expect(alternatives.map((one) => one.discriminatorValues('kind'))).to.deep.equal([
        ['Cat'],
        ['dog'],
      ]);
    });

    it('names a subtype that is asked for itself', () => {
      const valuesOf = (name) =>
        shapeOf({ [name]: {}, ...family, Pet: { discriminator } }).discriminatorValues('kind');
      expect(['Cat', 'Dog'].map(valuesOf)).to.deep.equal([['Cat'], ['dog']]);
    });
  });

  it('allows every part of a value that the validator takes', () => {
    const names = fc.constantFrom('a', 'b', 'n1');
    const types = ['string', 'integer', 'number', 'null', 'object', 'array'];
    const { schema } = fc.letrec((tie) => {
      const list = fc.array(tie('schema'), { minLength: 1, maxLength: 2 });
      const keywords = {
        type: fc.subarray(types, { minLength: 2 }),
        properties: fc.dictionary(names, tie('schema'), { maxKeys: 2 }),
        patternProperties: fc.record({ '^n': tie('schema') }),
        ...Object.fromEntries(['allOf', 'anyOf', 'oneOf', 'prefixItems'].map((one) => [one, list])),
        ...Object.fromEntries(
          ['additionalProperties', 'items', 'if', 'then', 'else'].map((one) => [
            one,
            tie('schema'),
          ]),
        ),
      };
      const entry = fc.oneof(
        ...Object.entries(keywords).map(([name, value]) => fc.tuple(fc.constant(name), value)),
      );
      return {
        schema: fc.oneof(
          { maxDepth: 3 },
          fc.record({ type: keywords.type }),
          fc.array(entry, { minLength: 1, maxLength: 3 }).map(Object.fromEntries),
        ),
      };
    });
    const scalar = fc.constantFrom('x', 1, 1.5, null);
    const value = fc.oneof(
      scalar,
      fc.dictionary(names, scalar),
      fc.array(scalar, { maxLength: 3 }),
    );
    fc.assert(
      fc.property(schema, fc.array(value, { minLength: 8 }), (A, values) => {
        const shape = shapeOf({ A });
        for (const whole of values.filter((one) => shape.fits(one))) {
          expect(shape.allows(typeOf(whole))).to.equal(true);
          for (const [key, part] of typeof whole === 'object' ? Object.entries(whole ?? {}) : []) {
            const child = Array.isArray(whole) ? shape.item(Number(key)) : shape.property(key);
            expect([child.allows(typeOf(part)), child.fits(part)]).to.deep.equal([true, true]);
          }
        }
      }),
      runs(150),
    );
  });
});
