// Runs the property tests of what is written by hand, with one seed after another.
// Usage: npm run fuzz -- [MINUTES [PATTERN]]. Each target whose name matches runs for that many minutes.
import { spawnSync } from 'node:child_process';
import { root } from './lib/repository.js';

const TARGETS = {
  json: ['parser-adapter-json/test/parse.test.js'],
  yaml: ['parser-adapter-yaml-1-2/test/agreement.test.js'],
  expressions: ['ns-arazzo-1/test/expressions.test.js', 'ns-arazzo-1/test/big-integers.test.js'],
  print: ['edit/test/print.test.js'],
  anchors: ['edit/test/anchors.test.js'],
  wrapping: ['edit/test/long-strings.test.js'],
  tree: ['edit/test/model/model.test.js'],
  given: ['lint/test/given.test.js'],
  modules: ['lint/test/modules.test.js'],
  parameters: [
    'values/test/wire.test.js',
    'values/test/any-text.test.js',
    'express/test/round-trip.test.js',
  ],
  requests: ['express/test/any-text.test.js', 'express/test/media-types.test.js'],
  recovery: [
    'parser/test/any-text.test.js',
    'parser/test/parser.test.js',
    'parser/test/repeated-keys.test.js',
    'parser-adapter-yaml-1-2/test/continuations.test.js',
    'parser-adapter-json/test/tree-sitter.test.js',
    'parser-adapter-yaml-1-2/test/tree-sitter.test.js',
  ],
  patterns: ['values/test/patterns.test.js'],
  small: [
    'ast/test/any-text.test.js',
    'core/test/any-text.test.js',
    'datamodel/test/speclynx.test.js',
    'reference/test/uri.test.js',
    'lint/test/messages.test.js',
    'language-server/test/word.test.js',
  ],
};
/** Each seed gets enough inputs for about this many milliseconds, so that start-up takes a small share. */
const USUAL_SEED = 30_000;
/** A seed that takes this many milliseconds has met an input on which the code hangs. */
const LONGEST_SEED = 300_000;
const MOCHA = [
  'node_modules/mocha/bin/mocha.js',
  ...['--require', 'config/test-setup.js', '--require', 'scripts/lib/only-properties.js'],
  ...['--timeout', '0', '--reporter', 'dot', '--exit'],
];

/** Runs the files once, on `scale` times the usual number of inputs. Prints how to repeat a failure. */
function passes(files, scale) {
  const seed = Math.floor(Math.random() * 1e9);
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    [...MOCHA, ...files.map((file) => `packages/${file}`)],
    {
      cwd: root,
      env: { ...process.env, FC_SEED: seed, FC_SCALE: scale },
      encoding: 'utf8',
      timeout: LONGEST_SEED,
      killSignal: 'SIGKILL',
    },
  );
  if (status === 0) return true;
  const report = error ? `It did not end: ${error.message}` : stdout + stderr;
  console.log(`FC_SEED=${seed} FC_SCALE=${scale}\n${report}`);
  return false;
}

const [minutes = 10, pattern = ''] = process.argv.slice(2);
for (const [name, files] of Object.entries(TARGETS).filter(([key]) => key.match(pattern))) {
  const end = Date.now() + minutes * 60_000;
  let [seeds, failed, scale, scales] = [0, 0, 5, 0];
  for (; Date.now() < end; seeds++) {
    const start = Date.now();
    if (passes(files, scale)) {
      scales += scale;
      scale = Math.ceil(scale * Math.min(4, USUAL_SEED / (Date.now() - start)));
    } else failed++;
  }
  console.log(
    `${name}: ${failed} of ${seeds} seeds failed; the others tried ${scales} times the inputs of a test run`,
  );
  if (failed > 0) process.exitCode = 1;
}
