// Usage: npm run compare:swagger-client -- [FOLDER] [--only PATTERN] [--verbose]
// Has the real client resolve each OpenAPI 3.1 and 3.2 file of a folder, and of `@readme/oas-examples`,
// with its own strategies and with ours. Nothing is fetched: `fetch` reads the folder.
import fs from 'node:fs';
import path from 'node:path';
import { inspect, isDeepStrictEqual, parseArgs } from 'node:util';
import { strategies } from '@specdom/compat/swagger-client';
import { load } from 'js-yaml';
import client from 'swagger-client';
import { filesIn, root } from '../lib/repository.js';

const SwaggerClient = client.default ?? client;
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: '' }, verbose: { type: 'boolean' } },
});
const ORIGIN = 'http://files.invalid';
const MOST_SUBTREES = 4;

let served;
globalThis.fetch = async (url) => {
  const { origin, pathname } = new URL(url);
  const file = path.join(served, decodeURIComponent(pathname));
  const exists = origin === ORIGIN && fs.statSync(file, { throwIfNoEntry: false })?.isFile();
  return exists ? new Response(fs.readFileSync(file)) : new Response('', { status: 404 });
};

function descriptionIn(file) {
  try {
    const spec = load(fs.readFileSync(file, 'utf8'));
    return /^3\.[12]\./.test(spec.openapi) ? JSON.stringify(spec) : undefined;
  } catch {
    return undefined;
  }
}

const macros = {
  parameterMacro: (operation, { name }) => `${operation?.operationId} ${name}`,
  modelPropertyMacro: ({ type }) => `a ${type}`,
};

/** By name: the whole in three ways, and the first operations and schemas as Swagger UI asks for them. */
function jobsFor({ paths, components }) {
  const whole = (options) => (spec, more) => SwaggerClient.resolve({ spec, ...options, ...more });
  const subtrees = [
    Object.entries(paths ?? {}).flatMap(([template, item]) =>
      Object.keys(item ?? {}).map((method) => ['paths', template, method]),
    ),
    Object.keys(components?.schemas ?? {}).map((name) => ['components', 'schemas', name]),
  ].flatMap((all) => all.slice(0, MOST_SUBTREES));
  return [
    ['plain', whole({})],
    ['meta patches', whole({ allowMetaPatches: true })],
    ['macros', whole(macros)],
    ...subtrees.map((keys) => [
      keys.join(' '),
      (spec, more) => SwaggerClient.resolveSubtree(spec, keys, more),
    ]),
  ];
}

/** Errors are compared by their places, and not by their words. */
async function outcomeOf(job, text, options) {
  try {
    const { spec, errors } = await job(JSON.parse(text), options);
    const places = new Set(errors.map(({ fullPath }) => JSON.stringify(fullPath)));
    return { spec: JSON.parse(JSON.stringify(spec)), errors: [...places].sort() };
  } catch (error) {
    return { thrown: error.message };
  }
}

function differenceOf(theirs, ours, at = '') {
  if (isDeepStrictEqual(theirs, ours)) return undefined;
  const keys = [theirs, ours].every((one) => typeof one === 'object' && one !== null)
    ? [...new Set([theirs, ours].flatMap(Object.keys))]
    : [];
  const show = (value) =>
    inspect(value, { breakLength: Infinity, depth: 1 })
      .replace(/http:[^']*__/g, '')
      .slice(0, 120);
  return (
    keys.map((key) => differenceOf(theirs[key], ours[key], `${at}/${key}`)).find(Boolean) ??
    `${at} is ${show(theirs)}, and ours ${show(ours)}`
  );
}

for (const folder of [...positionals, path.join(root, 'node_modules/@readme/oas-examples')]) {
  let [count, agreeing] = [0, 0];
  served = path.resolve(folder);
  for (const file of filesIn(served, /\.(?:json|ya?ml)$/)) {
    const name = path.relative(served, file);
    // Those folders keep the expected results beside the inputs.
    const isWanted = new RegExp(flags.only).test(name) && !/dereferenced\./.test(name);
    const text = isWanted && descriptionIn(file);
    if (!text) continue;
    const baseDoc = new URL(name.replaceAll('%', '%25'), ORIGIN).href;
    const differences = [];
    for (const [title, job] of jobsFor(JSON.parse(text))) {
      const theirs = await outcomeOf(job, text, { baseDoc });
      const difference = differenceOf(theirs, await outcomeOf(job, text, { baseDoc, strategies }));
      if (difference) differences.push(`${title}: ${difference}`);
      if (difference && !flags.verbose) break;
    }
    count++;
    if (differences.length === 0) agreeing++;
    else console.log(`${name.split(path.sep).slice(-4).join('/')}\n  ${differences.join('\n  ')}`);
  }
  console.log(`${path.basename(served)}: ${agreeing} of ${count} agree\n`);
}
