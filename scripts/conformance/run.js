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
  let passed = 0;
  for (const [title, check] of checks) {
    try {
      await check();
      passed++;
    } catch (error) {
      console.log(
        `  FAIL ${title}: ${(error.cause?.message ?? error.message).replace(/\n/g, '\n    ')}`,
      );
    }
  }
  console.log(`${name}: ${passed} of ${checks.length}${note ? ` (${note()})` : ''}`);
  if (passed < checks.length || checks.length === 0) process.exitCode = 1;
}
