// Runs the property tests of what is written by hand, with one seed after another. Usage: npm run fuzz -- [MINUTES [PATTERN]]
import { spawnSync } from 'node:child_process';
import { root } from './lib/repository.js';

const TARGETS = {
  json: 'parser-adapter-json/test/parse.test.js',
  yaml: 'parser-adapter-yaml-1-2/test/agreement.test.js',
  expressions: 'ns-arazzo-1/test/expressions.test.js',
  print: 'edit/test/print.test.js',
  anchors: 'edit/test/anchors.test.js',
  wrapping: 'edit/test/long-strings.test.js',
  tree: 'edit/test/model/model.test.js',
  given: 'lint/test/given.test.js',
  modules: 'lint/test/modules.test.js',
  word: 'language-server/test/word.test.js',
};
/** A seed that takes this many milliseconds has met an input on which the code hangs. */
const LONGEST_SEED = 300_000;
const [minutes = 10, pattern = ''] = process.argv.slice(2);

for (const [name, file] of Object.entries(TARGETS).filter(([key]) => key.match(pattern))) {
  const end = Date.now() + minutes * 60_000;
  let [seeds, failed] = [0, 0];
  for (; Date.now() < end; seeds++) {
    const env = { ...process.env, FC_SEED: Math.floor(Math.random() * 1e9), FC_SCALE: 20 };
    const args = [
      'node_modules/mocha/bin/mocha.js',
      '--timeout',
      '0',
      '--reporter',
      'dot',
      `packages/${file}`,
    ];
    const { status, stdout, error } = spawnSync(process.execPath, args, {
      cwd: root,
      env,
      encoding: 'utf8',
      timeout: LONGEST_SEED,
      killSignal: 'SIGKILL',
    });
    if (status === 0) continue;
    failed++;
    const report = error
      ? `It did not end: ${error.message}`
      : stdout.slice(stdout.indexOf('failing'));
    console.log(`FC_SEED=${env.FC_SEED} FC_SCALE=${env.FC_SCALE}\n${report}`);
  }
  console.log(`${name}: ${failed} of ${seeds} seeds failed`);
  if (failed > 0) process.exitCode = 1;
}
