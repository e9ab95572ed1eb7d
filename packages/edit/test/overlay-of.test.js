import { toJSON, toValue, toYAML } from '@specdom/core';
import { applyOverlay, diff, overlayOf, print } from '@specdom/edit';
import { parse } from '@specdom/parser';
import { validate } from '@specdom/validator';
import { expect } from 'chai';
import fc from 'fast-check';
import { failure, jsonValue, runs, trickyString } from '../../../config/test-support.js';

const actionsOf = (older, newer) => toValue(overlayOf(older, newer).actions);

/** Few keys and values, so that two documents have much in common. */
const documentsWith = (keys) => {
  const { object } = fc.letrec((tie) => ({
    object: fc
      .array(fc.tuple(fc.constantFrom('name', '0', ...keys), tie('value')), { maxLength: 4 })
      .map(Object.fromEntries),
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, 'a', 'b', 0, false, 2n ** 63n, 2n ** 63n + 1n),
      fc.array(tie('value'), { maxLength: 5 }),
      tie('object'),
    ),
  }));
  return fc.tuple(object, object);
};
const pairs = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(trickyString, trickyString).chain(documentsWith) },
  fc.tuple(fc.array(jsonValue), fc.array(jsonValue)),
  fc.tuple(...[0, 1].map(() => fc.array(fc.oneof(fc.nat(3), fc.array(fc.nat(2)))))),
);

describe('overlayOf', () => {
  it('gives a valid overlay that makes one document of another', async () => {
    const property = fc.asyncProperty(pairs, fc.boolean(), async ([a, b], asJson) => {
      const write = asJson ? toJSON : toYAML;
      const overlay = await parse(write(overlayOf(a, b)));
      expect((await validate(overlay)).diagnostics).to.eql([]);
      const result = applyOverlay(a, overlay, { strict: true });
      expect(diff(result, b)).to.eql([]);
    });
    await fc.assert(property, runs(600));
  });

  it('touches only what differs', () => {
    const older = { a: { x: 1, y: 2, z: [] }, "it's": [{ name: 'p' }, { name: 'q', n: 1 }, 3] };
    const newer = { a: { x: 1, y: null, z: {} }, "it's": [{ name: 'q', n: 2 }, 3, 4] };
    expect(actionsOf(older, newer)).to.eql([
      { target: '$.a.z', remove: true },
      { target: '$.a', update: { y: null, z: {} } },
      { target: "$['it\\'s'][1]", update: { n: 2 } },
      { target: "$['it\\'s'][0]", remove: true },
      { target: "$['it\\'s']", update: [4] },
    ]);
    expect(actionsOf(older, older)).to.eql([{ target: '$', update: {} }]);
  });

  it('keeps the digits of numbers, and leaves an alias its own value', async () => {
    const older = await parse('a: &a { max: 9223372036854775806 } # Limit.\nb: *a\n');
    const newer = 'a: { max: 9223372036854775807 }\nb: { max: 9223372036854775806, min: 1.0 }\n';
    const text = print(applyOverlay(older, overlayOf(older, await parse(newer))));
    expect(diff(await parse(text), await parse(newer))).to.eql([]);
    expect(text).to.contain('# Limit.').and.contain('1.0');
  });

  it('refuses a root of another kind', async () => {
    expect((await failure(() => overlayOf({}, []))).code).to.equal('invalid-change');
  });
});

describe('a strict overlay', () => {
  it('fails at an action that does nothing', async () => {
    for (const action of ['{ target: $.b, remove: true }', '{ target: $.a }']) {
      const overlay = await parse(`overlay: 1.1.0\nactions:\n  - ${action}\n`);
      const { code, position } = await failure(() =>
        applyOverlay({ a: 1 }, overlay, { strict: true }),
      );
      expect([code, position.startLine]).to.eql(['no-match', 2]);
    }
  });
});
