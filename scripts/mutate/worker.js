// Loads the tests once, and then runs those that it is asked for, with one mutant switched on.
import { once } from 'node:events';
import { register } from 'node:module';
import Mocha from 'mocha';

const [{ sources, files, mutant: mutantAtLoad }] = await once(process, 'message');
let active = mutantAtLoad;

/** Milliseconds of processor time. Unlike the clock, it does not grow while other programs run. */
function processorTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
let deadline = processorTime() + 60_000;
let isEndless = false;
let calls = 0;
let reached = new Set();
globalThis.isMutant = (id) => {
  reached.add(id);
  if (id !== active) return false;
  // This ends most endless loops without the cost of a new process.
  isEndless ||= ++calls % 16 === 0 && processorTime() > deadline;
  if (isEndless) throw new Error('The mutant does not end');
  return true;
};
function takeReached() {
  const ids = [...reached];
  reached = new Set();
  return ids;
}

register('./loader.js', import.meta.url, { data: sources });
await import('../../config/test-setup.js');
// A module that is first loaded by `require` would pass the hooks by.
for (const url of Object.keys(sources)) await import(url);
// Mocha's own limits go by the clock, so a busy machine would fail tests. The runner keeps the time.
Mocha.Runnable.prototype.timeout = function (limit) {
  return limit === undefined ? 0 : this;
};
const mocha = new Mocha({ reporter: class {} }).cleanReferencesAfterRun(false);
mocha.files = files;
await mocha.loadFilesAsync();
mocha.lazyLoadFiles(true);

function run({ mutant, titles, budget }) {
  active = mutant;
  isEndless = false;
  const wanted = new Set(titles);
  mocha.options.grep = titles && { test: (title) => wanted.has(title) };
  (function prepare(suite) {
    suite.bail(titles !== undefined);
    suite.suites.forEach(prepare);
  })(mocha.suite);
  const [tests, failed] = [[], []];
  const note = (test, ids) =>
    tests.push({ title: test.fullTitle(), file: test.file, time: test.duration ?? 0, ids });
  function restartTimers() {
    deadline = processorTime() + budget;
    process.send('progress');
  }
  mocha
    .run(() => process.send({ tests, failed, isEndless }))
    .on('test', restartTimers)
    .on('hook', restartTimers)
    .on('hook end', ({ parent }) => {
      const ids = takeReached();
      if (ids.length > 0) parent.eachTest((test) => note(test, ids));
    })
    .on('pass', (test) => note(test, takeReached()))
    .on('fail', (test) => failed.push(test.fullTitle()));
}

process.on('message', run).on('disconnect', () => process.exit());
process.send({ atLoad: takeReached() });
