// Compares the verdicts of `structure` with those of the official JSON Schemas, on mutants of valid descriptions.
// AGREEMENT_SEED and AGREEMENT_TRIALS make another run.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { compile } from '@specdom/core/json-pointer';
import { validate } from '@specdom/validator';
import YAML from 'yaml';
import { exampleFiles } from '../lib/example-files.js';
import { mutantsOf } from '../lib/mutations.js';
import { seeded } from '../lib/random.js';
import { filesIn, root } from '../lib/repository.js';
import { DIFFERENCES } from './agreement/differences.js';
import { oraclesIn } from './agreement/oracles.js';

const { AGREEMENT_SEED = 1, AGREEMENT_TRIALS = 3000 } = process.env;
const LEAST_AGREEMENT = 0.995;
/** Larger descriptions take longer, and have no more kinds of object. */
const MOST_BYTES = 8_000;

const errorsIn = async (document) =>
  (
    await validate(document, { ruleset: 'structure', resolve: { external: false } })
  ).diagnostics.filter(({ severity }) => severity === 'error');

function documentsIn(shared) {
  const own = filesIn(path.join(root, 'scripts/conformance/agreement'), /\.yaml$/);
  return [...own, ...exampleFiles(shared).map(({ file }) => file)]
    .filter((file) => !/oas-examples.*yaml$/.test(file) && fs.statSync(file).size < MOST_BYTES)
    .map((file) => YAML.parse(fs.readFileSync(file, 'utf8'), { merge: true, uniqueKeys: false }))
    .map((document) => JSON.parse(JSON.stringify(document)));
}

/** The descriptions of a specification that both sides find valid when they declare this version. */
async function validAs({ field, version, isRefused }, documents) {
  const valid = [];
  for (const document of documents.filter((one) => one?.[field] !== undefined)) {
    const declared = { ...document, [field]: version };
    if (!(await isRefused(declared)) && (await errorsIn(declared)).length === 0)
      valid.push(declared);
  }
  return valid;
}

async function compare(oracle, documents) {
  const { field, version, schema, isRefused, isJudged } = oracle;
  const valid = await validAs(oracle, documents);
  const next = await mutantsOf(valid, schema(), seeded(AGREEMENT_SEED), isJudged);
  const unexplained = new Set();
  let [trials, refused, different] = [0, 0, 0];
  while (trials < AGREEMENT_TRIALS) {
    const change = next();
    // Another version has another schema.
    if (change.mutant[field] !== version) continue;
    const [isOfficiallyRefused, errors] = [
      await isRefused(change.mutant),
      await errorsIn(change.mutant),
    ];
    trials++;
    if (isOfficiallyRefused) refused++;
    if (isOfficiallyRefused === errors.length > 0) continue;
    different++;
    const { kind, type, keys, key, value } = change;
    const verdict = errors[0] ? `we refuse: ${errors[0].message}` : 'we accept';
    const summary = `${kind} ${type} ${compile([...keys, key])} = ${JSON.stringify(value)?.slice(0, 60)}; ${verdict}`;
    const explains = ({ schemas, matches }) => schemas.test(oracle.name) && matches.test(summary);
    if (!DIFFERENCES.some(explains)) unexplained.add(summary);
  }
  return { share: 1 - different / trials, refused, unexplained: [...unexplained] };
}

export async function agreement(shared) {
  const documents = documentsIn(shared);
  const { oracles, notes } = await oraclesIn(shared);
  const compared = oracles.map((oracle) => [
    oracle.name,
    async () => {
      const { share, refused, unexplained } = await compare(oracle, documents);
      notes.push(`${oracle.name} ${(100 * share).toFixed(2)}%, ${refused} refused`);
      assert.ok(unexplained.length === 0, `unexplained differences\n${unexplained.join('\n')}`);
      assert.ok(share >= LEAST_AGREEMENT, 'too many differences');
    },
  ]);
  const quoted = DIFFERENCES.flatMap(({ says }) => Object.entries(says)).map(([file, quote]) => [
    `${file} says "${quote}"`,
    () =>
      assert.ok(
        fs
          .readFileSync(path.join(shared, 'specs', file), 'utf8')
          .replace(/ +/g, ' ')
          .includes(quote),
      ),
  ]);
  return {
    name: `agreement with the official schemas on ${AGREEMENT_TRIALS} mutants each`,
    checks: [...compared, ...quoted],
    note: () => notes.join('; '),
  };
}
