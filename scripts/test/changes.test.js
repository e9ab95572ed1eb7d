import { compare } from '@specdom/changes';
import { expect } from 'chai';
import fc from 'fast-check';
import { inTemporaryFolder, runs } from '../../config/test-support.js';
import { rewritingsOf } from '../lib/rewritings.js';
import { valueAt } from '../lib/self-contained.js';
import { descriptions, split } from './split/descriptions.js';
import { scattered } from './split/scattered.js';

const withoutMistakes = descriptions.map((one) =>
  JSON.parse(JSON.stringify(one).replaceAll('"minLength":"one"', '"minLength":1')),
);
/** Of two parameters with one name and location, the order decides which counts. */
const hasRepeats = ({ paths, components }) =>
  Object.values(paths)
    .flatMap((item) => [item, item.get, item.post])
    .map((owner) =>
      (owner?.parameters ?? []).map((one) => (one.$ref ? valueAt({ components }, one.$ref) : one)),
    )
    .some(([a, b]) => b && a.name === b.name && a.in === b.in);
const valid = withoutMistakes.filter((one) => !hasRepeats(one));
const messagesOf = ({ changes }) => changes.map(({ message }) => message);

describe('compare', () => {
  const save = inTemporaryFolder();
  let count = 0;
  function saveApart(files) {
    const folder = count++;
    const named = [...Object.entries(files), ['.git/HEAD', '']];
    return save(Object.fromEntries(named.map(([name, value]) => [`${folder}/${name}`, value])));
  }
  const splitBy = (whole, choices) =>
    saveApart(split(whole, (below) => choices.next().value % below));
  const choices = fc.infiniteStream(fc.nat());

  for (const [kind, inputs] of Object.entries({
    'one file': valid,
    'several folders': scattered,
  }))
    it(`finds no change in other ways to write a description in ${kind}`, () =>
      fc.assert(
        fc.asyncProperty(inputs, async (input) => {
          const entry = saveApart(input.openapi ? { 'api.json': input } : input);
          for await (const { name, old, now } of rewritingsOf(entry, save.pathOf('.')))
            expect(messagesOf(await compare(old, now)), name).to.eql([]);
        }),
        runs(5),
      ));

  it('finds the same changes however both sides are split', () =>
    fc.assert(
      fc.asyncProperty(valid, valid, choices, async (old, other, stream) => {
        const now = {
          ...old,
          components: { ...old.components, schemas: other.components.schemas },
        };
        const outline = ({ changes }) =>
          [
            ...new Set(
              changes.flatMap(({ level, code, operations }) =>
                operations.map((one) => `${level} ${code} ${one}`),
              ),
            ),
          ].sort();
        expect(outline(await compare(splitBy(old, stream), splitBy(now, stream)))).to.eql(
          outline(await compare(old, now)),
        );
      }),
      runs(8),
    ));
});
