// Usage: npm run conformance -- FOLDER [SUITE], where FOLDER holds `suites/` and `cases/`.
import fs from 'node:fs';
import path from 'node:path';
import { agreement } from './agreement.js';
import { cases } from './cases.js';
import { changeExamples, changeVerdicts, unchanged } from './changes.js';
import { digitalOcean } from './digitalocean.js';
import { digitalOceanBundle } from './digitalocean-bundle.js';
import { overlays, printing, upgrades } from './edits.js';
import { examples } from './examples.js';
import { fixedFields } from './fixed-fields.js';
import { law } from './law.js';
import { LeftOut } from './left-out.js';
import { recovery } from './recovery.js';
import { referencing } from './referencing.js';
import { styles } from './styles.js';
import { jsonSuite, yamlSuite } from './syntax-suites.js';
import { verdicts } from './verdicts.js';

const shared = process.argv[2] && path.resolve(process.env.INIT_CWD ?? '.', process.argv[2]);
if (!shared || !fs.existsSync(path.join(shared, 'suites'))) {
  console.error('Usage: npm run conformance -- FOLDER (the folder that holds suites/ and cases/)');
  process.exit(2);
}

// A suite has a name and checks: pairs of a name and a function that throws if the check fails.
// One that returns a `LeftOut` is counted apart.
const suites = [
  jsonSuite,
  yamlSuite,
  digitalOcean,
  examples,
  fixedFields,
  referencing,
  digitalOceanBundle,
  verdicts,
  agreement,
  recovery,
  printing,
  overlays,
  upgrades,
  law,
  changeVerdicts,
  changeExamples,
  unchanged,
  styles,
  cases,
];
const wanted = new RegExp(process.argv[3] ?? '', 'i');
for (const makeSuite of suites.filter(({ name }) => wanted.test(name))) {
  const { name, checks, note } = await makeSuite(shared);
  let [passed, failed] = [0, 0];
  const leftOut = new Map();
  for (const [title, check] of checks) {
    try {
      const outcome = await check();
      if (outcome instanceof LeftOut)
        leftOut.set(outcome.reason, (leftOut.get(outcome.reason) ?? 0) + 1);
      else passed++;
    } catch (error) {
      failed++;
      console.log(
        `  FAIL ${title}: ${(error.cause?.message ?? error.message).replace(/\n/g, '\n    ')}`,
      );
    }
  }
  console.log(`${name}: ${passed} of ${passed + failed}${note ? ` (${note()})` : ''}`);
  for (const [reason, count] of leftOut) console.log(`  left out: ${count} ${reason}`);
  if (failed > 0 || passed === 0) process.exitCode = 1;
}
