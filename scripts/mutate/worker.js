// Loads the tests once, and then runs those that it is asked for, with one mutant switched on.
import { once } from 'node:events';
import { register } from 'node:module';
import Mocha from 'mocha';

const [{ sources, files, mutant: mutantAtLoad }] = await once(process, 'message');
let active = mutantAtLoad;
let deadline = Infinity;
let reached = new Set();
globalThis.isMutant = (id) => {
  reached.add(id);
  if (id !== active) return false;
  // This ends most endless loops without the cost of a new process.
  if (Date.now() > deadline) throw new Error('The mutant does not end');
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
const mocha = new Mocha({ reporter: class {} }).cleanReferencesAfterRun(false);
mocha.files = files;
await mocha.loadFilesAsync();
mocha.lazyLoadFiles(true);

function run({ mutant, titles, timeout }) {
  active = mutant;
  const wanted = new Set(titles);
  mocha.options.grep = titles && { test: (title) => wanted.has(title) };
  (function prepare(suite) {
    suite.bail(titles !== undefined);
    suite.suites.forEach(prepare);
  })(mocha.suite);
  const [tests, failed] = [[], []];
  const note = (test, ids) =>
    tests.push({ title: test.fullTitle(), file: test.file, time: test.duration ?? 0, ids });
  deadline = Date.now() + timeout;
  mocha
    .run(() => process.send({ tests, failed }))
    .on('test', (test) => {
      test.timeout(timeout);
      deadline = Date.now() + timeout;
    })
    .on('hook end', ({ parent }) => {
      const ids = takeReached();
      if (ids.length > 0) parent.eachTest((test) => note(test, ids));
    })
    .on('pass', (test) => note(test, takeReached()))
    .on('fail', (test, error) => {
      failed.push(test.fullTitle());
      // What did not end may still be running, so this process is of no more use.
      if (error.code === 'ERR_MOCHA_TIMEOUT') process.kill(process.pid, 'SIGKILL');
    });
}

process.on('message', run).on('disconnect', () => process.exit());
process.send({ atLoad: takeReached() });
