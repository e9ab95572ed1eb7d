import { compare } from '@specdom/changes';
import { compileSchema, sample } from '@specdom/values';
import { expect } from 'chai';
import fc from 'fast-check';
import { runs } from '../../../config/test-support.js';
import { editedSchemas } from './generated.js';
import { receiving, ref, sending } from './support.js';

const WHOLE = ref('Whole');
const fits = (root, value) => compileSchema(WHOLE, { root })(value) === undefined;

function samplesOf(root) {
  try {
    return [undefined, 1, 2, 3, 4, 5].map((seed) => sample(WHOLE, { root, seed }));
  } catch (error) {
    if (error.code === 'no-sample') return [];
    throw error;
  }
}

/** A property that one side does not name may take any schema on the other. */
const without = (names, value) =>
  JSON.parse(JSON.stringify(value, (key, part) => (names.includes(key) ? undefined : part)));

describe('after a random edit of a schema', () => {
  for (const [part, using, source, judge] of [
    ['request', sending, 'old', 'new'],
    ['response', receiving, 'new', 'old'],
  ])
    it(`a ${part} that is called safe takes every sample, and an example tells the sides apart`, () =>
      fc.assert(
        fc.asyncProperty(editedSchemas, async (pair) => {
          const [old, now] = pair.map((schemas) => using(WHOLE, { components: { schemas } }));
          const sides = { old, new: now };
          const { changes } = await compare(old, now);
          for (const { example, exampleOf } of changes.filter((one) => one.exampleOf)) {
            expect(exampleOf.acceptedBy).to.equal(source);
            expect([fits(sides[source], example), fits(sides[judge], example)]).to.eql([
              true,
              false,
            ]);
          }
          if (changes.some(({ level }) => level !== 'safe')) return;
          const added = changes.flatMap(
            ({ message }) => /new property "(\w+)"/.exec(message)?.[1] ?? [],
          );
          for (const value of samplesOf(sides[source]).map((one) => without(added, one)))
            if (fits(sides[source], value))
              expect(fits(sides[judge], value), JSON.stringify(value)).to.equal(true);
        }),
        runs(40),
      ));

  it('passing over what the edit does not reach changes no result', () =>
    fc.assert(
      fc.asyncProperty(
        editedSchemas,
        fc.constantFrom(sending, receiving),
        async ([old, now], using) => {
          const make = (schemas, version) =>
            JSON.stringify(using(WHOLE, { components: { schemas } }, version));
          // With another version, all of a description counts as edited.
          expect(await compare(make(old, '3.1.1'), make(now, '3.1.1'))).to.eql(
            await compare(make(old, '3.1.1'), make(now, '3.1.0')),
          );
        },
      ),
      runs(30),
    ));
});
