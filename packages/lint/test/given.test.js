import { query } from '@specdom/core/json-path';
import { refract, toValue } from '@specdom/core';
import { expect } from 'chai';
import fc from 'fast-check';
import { failure, mutated, runs, trickyString } from '../../../config/test-support.js';
import { matchesOf } from './support.js';

const shop = {
  shop: {
    bikes: [
      { gears: 3, bell: null },
      { gears: 21, name: 'Swift' },
    ],
    'x-till': { 'a.b': true, '/path]': 1 },
  },
};

describe('the paths of "given"', () => {
  const examples = {
    $: [''],
    '$.shop.x-till': ['shop/x-till'],
    "$.shop.x-till['a.b','/path]']": ['shop/x-till/a.b', 'shop/x-till//path]'],
    '$.shop[bikes,none].[0]': ['shop/bikes/0'],
    '$.shop.bikes[-1:].*': ['shop/bikes/1/gears', 'shop/bikes/1/name'],
    '$.shop.bikes[(@.length-1)]': ['shop/bikes/1'],
    '$..gears': ['shop/bikes/0/gears', 'shop/bikes/1/gears'],
    '$..name^': ['shop/bikes/1'],
    '$..name^^^.x-till': ['shop/x-till'],
    '$..*@boolean()': ['shop/x-till/a.b'],
    '$..[?(@.gears > 3 && @.name.toLowerCase() == "swift")]': ['shop/bikes/1'],
    '$.shop[?(@property.match(/^x-[a-z\\]]+$/))]': ['shop/x-till'],
    '$.shop.*[?(@parentProperty === "bikes" && @property === 0)]': ['shop/bikes/0'],
    '$.shop.bikes[?(@parent["x-till"] && typeof @.name != "undefined")]': ['shop/bikes/1'],
    '$.shop[?(@path.endsWith("[\'bikes\']") && @root.shop)]': ['shop/bikes'],
    '$.shop[?(@property in ["bikes"] || @property ~= "^x-")]': ['shop/bikes', 'shop/x-till'],
    '$.shop[?(@.constructor.name == "Array")]': ['shop/bikes'],
    '$.shop.bikes[?(@.bell.size)]': [],
  };
  for (const [given, paths] of Object.entries(examples))
    it(given, async () => {
      expect((await matchesOf(shop, given)).map(([path]) => path)).to.eql(paths);
    });

  it('gives keys after ~', async () => {
    expect(await matchesOf(shop, '$.shop.*~')).to.eql([
      ['shop/bikes', 'bikes'],
      ['shop/x-till', 'x-till'],
    ]);
  });

  it('runs no code, and names what it refuses', async () => {
    const refusals = {
      '$[?(process.exit(1))]': 'a call of "exit"',
      '$[?(@.constructor.constructor("1")())]': 'a call of "a value"',
      '$[?(@.bikes.pop())]': 'a call of "pop"',
      '$[?(globalThis)]': 'the name "globalThis"',
      '$.shop[?(@.a': 'is not closed',
      shop: 'start with "$"',
    };
    for (const [given, words] of Object.entries(refusals)) {
      const error = await failure(() => matchesOf(shop, given));
      expect(error.code).to.equal('invalid-json-path');
      expect(error.message).to.include(words);
    }
  });

  it('gives matches for any text, or an error that quotes it', () => {
    const pieces = [...'$@.*^~[]()?:,/\\\'"!-0 ', '..', '[?(', ')]', '&&', ' in ', '@null()'];
    const texts = fc.oneof(
      mutated(fc.constantFrom(...Object.keys(examples)), pieces),
      fc.array(fc.oneof(fc.constantFrom(...pieces), trickyString)).map((all) => `$${all.join('')}`),
    );
    return fc.assert(
      fc.asyncProperty(texts, (given) =>
        matchesOf(shop, given)
          .catch((error) => {
            expect(error.code, error.stack).to.equal('invalid-json-path');
            expect(error.message).to.include(JSON.stringify(given));
            expect(error.cause).to.not.be.instanceOf(TypeError);
          })
          .then(() => true),
      ),
      runs(300),
    );
  });

  it('matches what RFC 9535 does, where the dialects agree', () => {
    const name = fc.constantFrom('a', 'b');
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.nat(),
        fc.array(tie('tree'), { maxLength: 3 }),
        fc.dictionary(name, tie('tree')),
      ),
    }));
    const steps = fc.array(fc.constantFrom('.a', '.b', '.*', '..a', '..*', '[0]', '[1:]'), {
      maxLength: 3,
    });
    const texts = (values) => [...new Set(values.map((value) => JSON.stringify(value)))].sort();
    return fc.assert(
      fc.asyncProperty(tree, steps, async (a, parts) => {
        const given = `$${parts.join('')}`;
        const expected = query(refract({ a }), given).map(({ element }) => toValue(element));
        expect(texts((await matchesOf({ a }, given)).map(([, value]) => value))).to.eql(
          texts(expected),
        );
      }),
      runs(200),
    );
  });
});
