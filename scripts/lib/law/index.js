// The law of every command that writes a description: a valid input gives a valid output that means
// the same from where it is written, or a warning that names what could not be kept.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { run } from '@specdom/cli';
import { toValue } from '@specdom/core';
import { openDescription } from '@specdom/description';
import { options } from '@specdom/reference';
import { validate } from '@specdom/validator';
import { choicesOf, differenceOf, operationsOf, urlsOf, valueOf } from './meaning.js';

const OVERLAY = `overlay: 1.1.0
info: { title: Mark, version: '1' }
actions: [{ target: $.info, update: { x-marked: true } }]
`;

const isOpenApi = ({ specification }) => specification?.startsWith('openapi');
const canUpgrade = (description) =>
  isOpenApi(description) && !description.version.startsWith('3.2');

/** `isInPlace` changes the input's files. `keeps` says what of its meaning must stay. */
export const JOBS = {
  bundle: { args: ['bundle'], keeps: 'all' },
  'bundle --depth 1': { args: ['bundle', '--depth', '1'], keeps: 'all', leavesFiles: true },
  dereference: { args: ['dereference'], keeps: 'all' },
  'dereference --anchors': { args: ['dereference', '--anchors'], keeps: 'all' },
  upgrade: { args: ['upgrade', '--to', '3.2'], keeps: 'calls', suits: canUpgrade },
  'upgrade --all-files': {
    args: ['upgrade', '--to', '3.2', '--all-files', '--write'],
    keeps: 'calls',
    suits: canUpgrade,
    isInPlace: true,
  },
  filter: {
    args: ['filter', '--drop', 'x-internal', '--drop', 'deprecated', '--drop-unused', '--write'],
    keeps: 'some',
    isInPlace: true,
  },
  overlay: { args: ['overlay'], keeps: 'all', suits: ({ root }) => root.child('info').exists },
};

/** Runs an action in which every request is refused before any name is looked up. */
export async function offline(action) {
  const { resolverOpts } = options.resolve;
  const fetch = () => Promise.reject(new Error('The network is not used here'));
  options.resolve.resolverOpts = { ...resolverOpts, fetch };
  try {
    return await action();
  } finally {
    options.resolve.resolverOpts = resolverOpts;
  }
}

async function runCommand(args) {
  const { write } = process.stderr;
  let stderr = '';
  process.stderr.write = (text) => Boolean((stderr += text));
  try {
    return { status: await run(args), stderr };
  } finally {
    process.stderr.write = write;
  }
}

/** Aliases may stand for much. */
const READING = { parse: { parserOpts: { maxAliasExpansion: Infinity } } };

async function errorIn(file) {
  const { diagnostics } = await validate(file, READING);
  const error = diagnostics.find(({ severity }) => severity === 'error');
  return error && `${error.code} at ${error.pointer}: ${error.message}`;
}

async function meaningOf(file, keeps) {
  const description = await openDescription(file, READING);
  return {
    documents: description.documents,
    isWhole: description.documents.length === 1,
    operations: operationsOf(description),
    choices: choicesOf(description),
    urls: urlsOf(description),
    value: keeps === 'all' ? await valueOf(file) : undefined,
  };
}

const missingFrom = (set, items) => [...items].filter((item) => !set.has(item));

function compare(before, after, { keeps, leavesFiles }) {
  assert.deepEqual(missingFrom(before.urls, after.urls), [], 'These URLs lead to other files');
  if (keeps === 'some') {
    const calls = ({ operations }) =>
      new Set([...operations].map((one) => JSON.parse(one).slice(0, 2).join()));
    return assert.deepEqual(missingFrom(calls(before), calls(after)), [], 'These are new');
  }
  assert.deepEqual(missingFrom(after.operations, before.operations), [], 'These operations differ');
  // A file that stays outside refers to the originals, which the entry no longer names.
  if (!leavesFiles || after.isWhole)
    assert.deepEqual(missingFrom(after.choices, before.choices), [], 'These are no longer chosen');
  if (keeps !== 'all') return;
  delete after.value.info?.['x-marked'];
  assert.equal(differenceOf(before.value, after.value), undefined);
}

/** Whether a job wrote other data than it read. Only a job that works in place writes more than the entry. */
function isChanged(before, after, { isInPlace }) {
  const dataOf = ({ documents }) =>
    documents.slice(0, isInPlace ? undefined : 1).map(({ root }) => toValue(root.element));
  return !isDeepStrictEqual(dataOf(before), dataOf(after));
}

/** Copies a description's files below a folder, and gives the entry's path there. */
function copyInto(folder, { documents }) {
  const [entry] = documents.map(({ file }) => {
    const copy = path.join(folder, 'in', file);
    fs.mkdirSync(path.dirname(copy), { recursive: true });
    fs.copyFileSync(file, copy);
    fs.chmodSync(copy, 0o644);
    return copy;
  });
  return entry;
}

async function checkJob(description, job, folder) {
  const {
    args: [command, ...flags],
    keeps,
    isInPlace,
  } = job;
  // A work tree's files may refer to each other.
  for (const name of ['.git', 'out']) fs.mkdirSync(path.join(folder, name));
  const entry = copyInto(folder, description);
  // An Arazzo description needs its sources, and an example its file.
  const before = (await errorIn(entry)) ? undefined : await meaningOf(entry, keeps);
  if (before === undefined) return 'invalid';
  const overlay = path.join(folder, 'overlay.yaml');
  fs.writeFileSync(overlay, OVERLAY);
  const output = isInPlace ? entry : path.join(folder, 'out/api.yaml');
  const { status, stderr } = await runCommand([
    ...[command, entry, ...(command === 'overlay' ? [overlay] : []), ...flags],
    ...(isInPlace ? [] : ['-o', output]),
  ]);
  assert.equal(status, 0, stderr);
  try {
    assert.equal(await errorIn(output), undefined);
    const after = await meaningOf(output, keeps);
    compare(before, after, job);
    return isChanged(before, after, job) ? 'same' : 'unchanged';
  } catch (error) {
    if (/\[(?:not-carried-over|files-left-out|removed-reference)\]/.test(stderr)) return 'warned';
    throw error;
  }
}

/**
 * Throws if a job breaks the law on a file. Otherwise it gives `same` if the changed output means the
 * same, or `warned`. Three outcomes prove nothing: the input is `invalid`, or `unsuited` to the job,
 * or the job left it `unchanged`.
 */
export const checkLaw = (file, job) =>
  offline(async () => {
    const description = await openDescription(file);
    if (description.specification === undefined || JOBS[job].suits?.(description) === false)
      return 'unsuited';
    const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'specdom-law-')));
    try {
      return await checkJob(description, JOBS[job], folder);
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  });
