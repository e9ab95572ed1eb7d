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
const files = matching(area.tests.map((name) => `${name}/test/**/*.test.js`));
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

/** The worker's answer, or nothing if it crashes or takes longer than `limit` milliseconds. */
const ask = (worker, message, limit) =>
  new Promise((resolve) => {
    if (!worker.connected) return resolve();
    const timer = setTimeout(() => worker.kill('SIGKILL'), limit);
    const settle = (answer) => {
      clearTimeout(timer);
      worker.removeAllListeners('message').removeAllListeners('exit');
      resolve(answer);
    };
    worker.on('message', settle).on('exit', () => settle());
    worker.send(message);
  });

async function startWorker(testFiles, mutant) {
  const worker = fork(new URL('worker.js', import.meta.url), {
    cwd: root,
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  return { worker, ...(await ask(worker, { sources, files: testFiles, mutant }, 60_000)) };
}

/** The titles of the tests that fail, or nothing if the worker does not get to the end. */
async function failuresOf(worker, tests, mutant) {
  const times = tests.map(({ time }) => time);
  const timeout = 1000 + 3 * Math.max(...times);
  const limit = 2000 + timeout + 3 * times.reduce((sum, time) => sum + time);
  const titles = tests.map(({ title }) => title);
  return (await ask(worker, { mutant, titles, timeout }, limit))?.failed;
}

async function diesInOwnProcess(tests, mutant) {
  const { worker } = await startWorker([...new Set(tests.map(({ file }) => file))], mutant);
  const failed = await failuresOf(worker, tests, mutant);
  worker.kill('SIGKILL');
  return failed?.length !== 0;
}

const first = await startWorker(files);
let { worker } = first;
const baseline = await ask(worker, { timeout: 60_000 }, 600_000);
if (baseline?.failed.length !== 0) {
  console.error(`The tests fail without a mutant:\n${baseline?.failed.join('\n') ?? 'They crash'}`);
  process.exit(2);
}

/** Most mutants die in one of their quickest tests, so the slow ones wait for a second round. */
async function dies(tests, mutant) {
  const sorted = tests.toSorted((a, b) => a.time - b.time);
  const rounds = [sorted.slice(0, 10), sorted.slice(10, 100), sorted.slice(100)];
  for (const round of rounds.filter(({ length }) => length > 0)) {
    if (!worker.connected) ({ worker } = await startWorker(files));
    const failed = await failuresOf(worker, round, mutant);
    // A worker is killed when it hangs. If it has crashed, that may be an earlier mutant's doing.
    if (failed === undefined) return worker.signalCode !== null || diesInOwnProcess(tests, mutant);
    if (failed.length === 0) continue;
    // A failure counts only if it goes with the mutant: an earlier run may have left something behind.
    const named = round.filter(({ title }) => failed.includes(title));
    if ((await failuresOf(worker, named.length > 0 ? named : round))?.length === 0) return true;
    return diesInOwnProcess(tests, mutant);
  }
  return false;
}

const shortened = (text) => text.replace(/\s+/g, ' ').slice(0, 100);
let survivors = 0;
for (const { id, file, line, node, replacement } of sample) {
  const isAtLoad = first.atLoad.includes(id);
  const tests = baseline.tests.filter(({ ids }) => isAtLoad || ids.includes(id));
  if (await (isAtLoad ? diesInOwnProcess : dies)(tests, id)) continue;
  survivors++;
  const change = `${shortened(node.getText())}  ->  ${shortened(replacement) || 'dropped'}`;
  const note = tests.length > 0 ? '' : ' (no test reaches it)';
  console.log(`${path.relative(root, file)}:${line}${note}  ${change}`);
}
worker.kill('SIGKILL');
console.log(
  `${positionals[0]}: ${sample.length - survivors} of ${sample.length} mutants die (seed ${seed}, ${all.length} to choose from)`,
);
