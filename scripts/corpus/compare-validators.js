// Usage: npm run compare:validators -- FOLDER [TRIALS] [SEED]. Puts one mistake into valid documents,
// and compares our diagnostics with the verdict of the official JSON Schemas.
import fs from 'node:fs';
import { toValue } from '@specdom/core';
import { compile } from '@specdom/core/json-pointer';
import { parse } from '@specdom/parser';
import { validate } from '@specdom/validator';
import { exampleFiles } from '../lib/example-files.js';
import { officialComplaint } from '../lib/official-schemas.js';
import { seeded } from '../lib/random.js';

const [shared = '../shared', trials = 3000, seed = 1] = process.argv.slice(2);
const { below, pick } = seeded(seed);

const errorsIn = async (document, ruleset) =>
  (await validate(document, { ruleset, resolve: { external: false } })).diagnostics.filter(
    ({ severity }) => severity === 'error',
  );

function placesIn(value, keys = []) {
  return typeof value === 'object' && value !== null
    ? Object.keys(value).flatMap((key) => [[...keys, key], ...placesIn(value[key], [...keys, key])])
    : [];
}

const typeOf = (value) => (Array.isArray(value) ? 'array' : typeof value);

/** Each changes a document, and gives the keys at which the mistake may be reported. */
const MISTAKES = {
  'wrong type'(owner, key) {
    owner[key] = pick(
      [42, 'text', true, ['text'], { some: 'thing' }].filter(
        (value) => typeOf(value) !== typeOf(owner[key]),
      ),
    );
    return [key];
  },
  'misspelt key'(owner, key) {
    const at = below(key.length);
    const misspelt = key.slice(0, at) + pick(['', key[at] + key[at], 'q']) + key.slice(at + 1);
    if (Array.isArray(owner) || misspelt in owner) return undefined;
    owner[misspelt] = owner[key];
    delete owner[key];
    return [misspelt];
  },
  'missing key': (owner, key) => (!Array.isArray(owner) && delete owner[key] ? [] : undefined),
};

async function validDocuments() {
  const families = {};
  for (const { file } of exampleFiles(shared).filter(({ name }) =>
    /^asyncapi|[\\/]json[\\/]/.test(name),
  )) {
    const document = toValue((await parse(fs.readFileSync(file))).api);
    const version = document?.asyncapi
      ? `AsyncAPI ${document.asyncapi[0]}`
      : document && `OpenAPI ${(document.openapi ?? document.swagger).slice(0, 3)}`;
    if (
      version &&
      !version.endsWith('3.2') &&
      !(await officialComplaint(document)) &&
      (await errorsIn(document, 'spec')).length === 0
    ) {
      (families[version] ??= []).push({ document, places: placesIn(document) });
    }
  }
  return Object.entries(families).sort();
}

for (const [version, documents] of await validDocuments()) {
  const counts = { refused: 0, structure: [0, 0], spec: [0, 0] };
  for (let trial = 0; trial < trials; trial++) {
    const { document, places } = pick(documents);
    const [copy, keys, kind] = [
      structuredClone(document),
      pick(places),
      pick(Object.keys(MISTAKES)),
    ];
    const above = keys.slice(0, -1);
    const last = MISTAKES[kind](
      above.reduce((value, key) => value[key], copy),
      keys.at(-1),
    );
    if (last === undefined || !(await officialComplaint(copy))) continue;
    counts.refused++;
    const place = compile([...above, ...last]);
    for (const ruleset of ['structure', 'spec']) {
      const errors = await errorsIn(copy, ruleset);
      // Inside a value that took another's place is still that place.
      const isExact =
        errors.length === 1 &&
        (errors[0].pointer === place ||
          (last.length > 0 && errors[0].pointer.startsWith(`${place}/`)));
      counts[ruleset][0] += Number(errors.length > 0);
      counts[ruleset][1] += Number(isExact);
      if (!isExact && process.env.VERBOSE === ruleset)
        console.log(
          `  ${kind} ${compile(keys)}: ${errors.map(({ pointer, message }) => `${message} @${pointer}`).join(' | ') || 'MISSED'}`,
        );
    }
  }
  const share = (count) => `${((100 * count) / counts.refused).toFixed(1)}%`;
  for (const ruleset of ['structure', 'spec']) {
    const [reported, exact] = counts[ruleset];
    console.log(
      `${version}, ${ruleset}: of ${counts.refused} refused, ${share(reported)} reported, ${share(exact)} as one error at the place`,
    );
    if (reported < 0.99 * counts.refused || exact < 0.95 * counts.refused) process.exitCode = 1;
  }
}
