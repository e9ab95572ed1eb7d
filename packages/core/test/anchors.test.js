import { ArrayElement, ObjectElement, toValue, toYAML } from '@specdom/core';
import { expect } from 'chai';
import fc from 'fast-check';
import { parse } from 'yaml';
import { runs, trickyString } from '../../../config/test-support.js';

describe('toYAML with anchors', () => {
  /** Each container holds some of the earlier ones. */
  const plan = fc.array(
    fc.tuple(fc.boolean(), fc.array(fc.tuple(trickyString, fc.nat()), { maxLength: 3 })),
    { minLength: 1, maxLength: 7 },
  );

  it('gives the same value, and defines no name twice', () => {
    fc.assert(
      fc.property(plan, (steps) => {
        const made = [1];
        for (const [isObject, entries] of steps) {
          const children = entries.map(([key, at]) => [key, made[at % made.length]]);
          made.push(isObject ? new ObjectElement() : new ArrayElement());
          for (const [key, child] of children)
            if (isObject) made.at(-1).set(key, child);
            else made.at(-1).push(child);
        }
        const text = toYAML(made.at(-1), { anchors: true });
        expect(parse(text, { maxAliasCount: -1 })).to.eql(toValue(made.at(-1)));
        const names = text.match(/ &[\w-]+$/gm) ?? [];
        expect(new Set(names).size).to.equal(names.length);
      }),
      runs(300),
    );
  });

  it('writes in linear size what would otherwise double at each level', () => {
    let top = new ArrayElement([1]);
    for (let level = 0; level < 40; level++) top = new ArrayElement().push(top).push(top);
    expect(toYAML(top, { anchors: true }).split('\n').length).to.equal(82);
  });
});
