import { refract, toValue } from '@specdom/core';
import { evaluate as select } from '@specdom/core/json-path';
import * as pointer from '@specdom/core/json-pointer';
import * as relative from '@specdom/core/json-pointer-relative';
import { expect } from 'chai';
import fc from 'fast-check';
import { mutated, runs, trickyString } from '../../../config/test-support.js';

const keys = fc.array(fc.oneof(trickyString, fc.constantFrom('~0', '~1', '~01', '%25', '0')));
const PIECES = [...'/~01#+-%a\n\ud800', '__proto__', 'length'];

describe('a JSON Pointer', () => {
  it('leads to the value at its keys, also by way of a URI fragment', () => {
    const property = fc.property(keys, (path) => {
      const text = pointer.compile(path);
      const root = refract(path.reduceRight((value, key) => Object.fromEntries([[key, value]]), 7));
      expect(pointer.parse(text)).to.eql(path);
      expect(toValue(pointer.evaluate(root, text))).to.equal(7);
      const { hash } = new URL(pointer.URIFragmentIdentifier.to(text), 'file:///');
      expect(pointer.URIFragmentIdentifier.from(hash)).to.equal(text.toWellFormed());
    });
    fc.assert(property, runs(100));
  });

  it('names an element and has one spelling, or throws our own error', () => {
    const root = refract({ 'a/b': [{ '~': 1 }, 2] });
    const property = fc.property(mutated(fc.constant('/a~1b/0/~0'), PIECES), (text) => {
      try {
        expect(pointer.evaluate(root, text).element).to.be.a('string');
        expect(pointer.compile(pointer.parse(text))).to.equal(text);
      } catch (error) {
        if (!(error instanceof pointer.JSONPointerError)) throw error;
      }
    });
    fc.assert(property, runs(200));
  });
});

describe('a Relative JSON Pointer', () => {
  it('gives back the parts that were written', () => {
    const parts = fc.record({
      nonNegativeIntegerPrefix: fc.nat(),
      indexManipulation: fc.option(fc.integer(), { nil: undefined }),
      jsonPointerTokens: fc.option(keys, { nil: undefined }),
    });
    const property = fc.property(parts, (given) => {
      const whole = { ...given, hashCharacter: given.jsonPointerTokens === undefined };
      expect(relative.parse(relative.compile(whole))).to.eql(whole);
    });
    fc.assert(property, runs(100));
  });

  it('names an element, or throws our own error', () => {
    const root = refract({ a: [{ b: 1 }, { b: 2 }] });
    const start = pointer.evaluate(root, '/a/1/b');
    const texts = mutated(fc.constantFrom('1-1/b', '2#', '3/a/0'), [...PIECES, '9'.repeat(400)]);
    const property = fc.property(texts, (text) => {
      try {
        expect(relative.evaluate(text, start, root).element).to.be.a('string');
      } catch (error) {
        if (!(error instanceof relative.RelativeJsonPointerError)) throw error;
      }
    });
    fc.assert(property, runs(200));
  });
});

describe("a pattern of JSONPath's match", () => {
  const texts = fc
    .array(fc.constantFrom(...'ab-.É😀'), { maxLength: 4 })
    .map((all) => all.join(''));
  const matching = (pattern, values) =>
    select(refract({ pattern, values }), '$.values[?match(@, $.pattern)]').map((one) =>
      toValue(one),
    );
  // What I-Regexp and JavaScript have in common.
  const { pattern: patterns } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('a', '-', '.', '😀', '\\.', '\\p{Lu}', '[a-b]', '[^-a]', '[\\-\\P{L}]'),
      tie('pattern').map((inner) => `(${inner})`),
    ),
    pattern: fc
      .array(fc.tuple(tie('atom'), fc.constantFrom('', '', '|', '?', '*', '+', '{2}', '{0,1}')), {
        maxLength: 3,
      })
      .map((pieces) => pieces.flat().join('')),
  }));

  it('takes what JavaScript does', () => {
    const property = fc.property(patterns, fc.array(texts), (pattern, values) => {
      const oracle = new RegExp(`^(?:${pattern})$`, 'u');
      expect(matching(pattern, values)).to.eql(values.filter((value) => oracle.test(value)));
    });
    fc.assert(property, runs(100));
  });

  it('selects some of the values or none, whatever it holds', () => {
    const damaged = mutated(patterns, [...'()[]{}\\^$|*?,-1\ud800', '(?=', '\\d']);
    const property = fc.property(damaged, fc.array(texts), (pattern, values) => {
      expect(values).to.include.members(matching(pattern, values));
    });
    fc.assert(property, runs(100));
  });
});

describe("a number in JSONPath's filter", () => {
  it('has the value that was written', () => {
    const numbers = fc.stringMatching(/^-?(?:0|[1-9]\d{0,5})(?:\.\d{1,3})?(?:[eE][-+]?\d)?$/);
    const before = fc.constantFrom('@==', '@ == ', "@=='0.5'||@==", '@!="\\"0.5"&&@==');
    const property = fc.property(before, numbers, (start, text) => {
      const value = Number(text) + 0;
      const found = select(refract([value + 1, value]), `$[?${start}${text}]`);
      expect(found.map((one) => toValue(one))).to.eql([value]);
    });
    fc.assert(property, runs(100));
  });
});
