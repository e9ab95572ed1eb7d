import assert from 'node:assert/strict';
import fs from 'node:fs';
import { DAMAGES, trialsOn } from '../../packages/parser/test/damage.js';
import { exampleFiles } from '../lib/example-files.js';
import { seeded } from '../lib/random.js';

const TRIALS = Number(process.env.FC_SCALE ?? 1) * 3;

/**
 * Of the trials that leave a syntax error, it counts those with exactly one error. Of those that also
 * have operations outside the damage, it counts those in which all of these keep their types and positions.
 */
export function recovery(shared) {
  const figures = [];
  async function check(format) {
    const random = seeded(process.env.FC_SEED ?? 2026);
    const counts = { broken: 0, withOthers: 0, survived: 0, single: 0 };
    for (const { file } of exampleFiles(shared).filter(
      ({ name }) => name.startsWith('@readme') && name.endsWith(format) && /\d\.\d/.test(name),
    )) {
      const trial = await trialsOn(fs.readFileSync(file, 'utf8'));
      for (const kind of Object.keys(DAMAGES).flatMap((name) => Array(TRIALS).fill(name))) {
        const { hasOthers, survived, errors = [], context } = (await trial(kind, random)) ?? {};
        if (errors.length === 0) continue;
        counts.broken++;
        counts.withOthers += Number(hasOthers);
        counts.survived += Number(hasOthers && survived);
        counts.single += Number(errors.length === 1);
        if (process.env.VERBOSE && (!survived || errors.length > 1))
          console.log(
            JSON.stringify([
              format,
              survived ? 'MANY' : 'LOST',
              kind,
              errors.slice(0, 2).map(({ content }) => content.slice(0, 50)),
              context,
            ]),
          );
      }
    }
    const share = (count, all) => `${((100 * count) / all).toFixed(1)}% of ${all}`;
    figures.push(
      `${format}: ${share(counts.survived, counts.withOthers)} keep the other operations, ${share(counts.single, counts.broken)} have one error`,
    );
    assert.ok(counts.survived >= 0.95 * counts.withOthers);
  }
  return {
    name: 'recovery',
    checks: ['json', 'yaml'].map((format) => [format, () => check(format)]),
    note: () => figures.join('; '),
  };
}
