// Usage: npm run mutate -- AREA [--sample N] [--seed S]. Makes small mistakes, and prints those that no test notices.
import { fork, spawnSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { globSync } from 'tinyglobby';
import { seeded } from '../lib/random.js';
import { root } from '../lib/repository.js';
import { AREAS } from './areas.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { sample: { type: 'string', default: '100' }, seed: { type: 'string', default: '1' } },
});
const [size, seed] = [values.sample, values.seed].map(Number);
if (!Object.hasOwn(AREAS, positionals[0]) || !(size > 0) || !Number.isInteger(seed)) {
  console.error(`Usage: npm run mutate -- ${Object.keys(AREAS).join('|')} [--sample N] [--seed S]`);
  process.exit(2);
}

// A mutant may connect to what the code is meant to refuse, so it gets no network but loopback.
if (!process.env.SPECDOM_MUTATE_ISOLATED) {
  const script = 'ip link set lo up && SPECDOM_MUTATE_ISOLATED=1 exec "$@"';
  const args = ['-rn', 'sh', '-c', script, 'sh', ...process.argv];
  const { status, error } = spawnSync('unshare', args, { stdio: 'inherit' });
  if (error) console.error(`Mutants run only under Linux's unshare: ${error.message}`);
  process.exit(status ?? 2);
}

const { builtWith, mutantsIn } = await import('./mutants.js');
const area = AREAS[positionals[0]];
const matching = (patterns) =>
  globSync(patterns, { cwd: path.join(root, 'packages'), absolute: true }).sort();
const files = area.tests.flatMap((name) => matching([`${name}/test/**/*.test.js`]));
const random = seeded(seed);
const all = area.sources.flatMap((source) => {
  const [pattern, name] = source.split('#');
  return matching([pattern, '!**/*.d.ts']).flatMap((file) => mutantsIn(file, name));
});
const sample = all
  .map((mutant, id) => ({ ...mutant, id, rank: random.below(2 ** 30) }))
  .sort((a, b) => a.rank - b.rank)
  .slice(0, size)
  .sort((a, b) => a.id - b.id);
const sources = Object.fromEntries(
  [...new Set(sample.map(({ file }) => file))].map((file) => [
    pathToFileURL(file.replace(/(packages\/[^/]+)\/src\/(.*)\.ts$/, '$1/dist/$2.js')).href,
    builtWith(sample.filter((mutant) => mutant.file === file)),
  ]),
);

/**
 * The worker's answer, which is empty if it crashes. A worker that makes no progress for `limit`
 * milliseconds is killed, and the answer says that it hangs.
 */
const ask = (worker, message, limit) =>
  new Promise((resolve) => {
    if (!worker.connected) return resolve({});
    const timer = setTimeout(() => worker.kill('SIGKILL'), limit);
    const settle = (answer) => {
      clearTimeout(timer);
      worker.removeAllListeners('message').removeAllListeners('exit');
      resolve(answer);
    };
    worker
      .on('message', (answer) => (answer === 'progress' ? timer.refresh() : settle(answer)))
      .on('exit', () => settle({ hangs: worker.killed }));
    worker.send(message);
  });

async function startWorker(testFiles, mutant) {
  const worker = fork(new URL('worker.js', import.meta.url), {
    cwd: root,
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  return { worker, ...(await ask(worker, { sources, files: testFiles, mutant }, 600_000)) };
}

/**
 * Runs the tests, and answers with the titles of those that `failed`. A test times out when it has used
 * its budget of processor time, or ten times that by the clock, which leaves room for a busy machine.
 */
function runTests(worker, tests, mutant) {
  const budget = 3000 + 3 * Math.max(...tests.map(({ time }) => time));
  return ask(worker, { mutant, titles: tests.map(({ title }) => title), budget }, 10 * budget);
}

/** A mutant's fate is 'survives', 'fails' or 'times out'. */
function fateBy({ failed, hangs, isEndless }) {
  if (failed?.length === 0) return 'survives';
  return hangs || isEndless ? 'times out' : 'fails';
}

async function fateInOwnProcess(tests, mutant) {
  const { worker } = await startWorker([...new Set(tests.map(({ file }) => file))], mutant);
  const answer = await runTests(worker, tests, mutant);
  worker.kill('SIGKILL');
  return fateBy(answer);
}

const first = await startWorker(files);
let { worker } = first;
const baseline = await ask(worker, { budget: 600_000 }, 600_000);
if (baseline.failed?.length !== 0) {
  console.error(`The tests fail without a mutant:\n${baseline.failed?.join('\n') ?? 'They crash'}`);
  process.exit(2);
}

/** Most mutants die in one of their quickest tests, so the slow ones wait for a second round. */
async function fateOf(tests, mutant) {
  const sorted = tests.toSorted((a, b) => a.time - b.time);
  const rounds = [sorted.slice(0, 10), sorted.slice(10, 100), sorted.slice(100)];
  for (const round of rounds.filter(({ length }) => length > 0)) {
    if (!worker.connected) ({ worker } = await startWorker(files));
    const answer = await runTests(worker, round, mutant);
    if (answer.hangs) return 'times out';
    // A crash may be an earlier mutant's doing.
    if (answer.failed === undefined) return fateInOwnProcess(tests, mutant);
    if (answer.failed.length === 0) continue;
    // A failure counts only if it goes with the mutant: an earlier run may have left something behind.
    const named = round.filter(({ title }) => answer.failed.includes(title));
    const { failed } = await runTests(worker, named.length > 0 ? named : round);
    return failed?.length === 0 ? fateBy(answer) : fateInOwnProcess(tests, mutant);
  }
  return 'survives';
}

const shortened = (text) => text.replace(/\s+/g, ' ').slice(0, 100);
let [survivors, timeouts] = [0, 0];
for (const { id, file, line, node, replacement } of sample) {
  const isAtLoad = first.atLoad.includes(id);
  const tests = baseline.tests.filter(({ ids }) => ids.includes(id));
  let fate = await fateOf(tests, id);
  // Code that runs while modules load may matter to any test, and only a new process runs it again.
  if (fate === 'survives' && isAtLoad) fate = await fateInOwnProcess(baseline.tests, id);
  if (fate === 'times out') timeouts++;
  if (fate !== 'survives') continue;
  survivors++;
  const change = `${shortened(node.getText())}  ->  ${shortened(replacement) || 'dropped'}`;
  const note = tests.length > 0 || isAtLoad ? '' : ' (no test reaches it)';
  console.log(`${path.relative(root, file)}:${line}${note}  ${change}`);
}
worker.kill('SIGKILL');
console.log(
  `${positionals[0]}: ${sample.length - survivors} of ${sample.length} mutants die, ${timeouts} of them by timeout (seed ${seed}, ${all.length} to choose from)`,
);
