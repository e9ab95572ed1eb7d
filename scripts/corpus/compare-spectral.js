// Usage: npm run compare:spectral -- [--only PATTERN] [--shared FOLDER] [--list] [--fresh]
// Runs Spectral and lint with the same rulesets, and counts the findings that agree in code, path and severity.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { unpackDigitalOcean } from '../lib/digitalocean.js';
import { filesIn, readJson, root } from '../lib/repository.js';

const { values: flags } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    shared: { type: 'string', default: '../shared' },
    list: { type: 'boolean' },
    fresh: { type: 'boolean' },
  },
});

const LEAST_AGREEMENT = 0.98;
/** Ours give one message for one mistake, where Spectral's give several. */
const WHOLE_SCHEMA =
  /^(?:oas[23]-schema|asyncapi-(?:schema|3-document-\w+)|arazzo-document-schema)$/;

const require = createRequire(path.join(root, 'scripts/package.json'));
const modules = path.join(root, 'scripts/node_modules');
const cache = path.join(modules, '.cache/spectral');
const shared = path.resolve(process.env.INIT_CWD ?? '.', flags.shared);

const examples = filesIn(
  path.join(root, 'node_modules/@readme/oas-examples'),
  /[\\/]\d\.\d[\\/].*\.(?:json|yaml)$/,
);
const digitalOcean = unpackDigitalOcean(shared);
const openApis = { 'oas-examples': examples, DigitalOcean: [digitalOcean.entry] };
const suite = (name) => ({
  [name]: filesIn(path.join(shared, 'suites', name), /\.(?:json|ya?ml)$/),
});

const RULESETS = [
  [['spectral:oas', 'all'], openApis],
  [['spectral:asyncapi', 'all'], suite('asyncapi')],
  [['spectral:arazzo', 'all'], suite('arazzo')],
  ['@stoplight/spectral-owasp-ruleset', openApis],
  ['@stoplight/spectral-documentation', openApis],
  ['@stoplight/spectral-url-versioning', openApis],
  // Spectral does not finish DigitalOcean with this one in ten minutes.
  ['@apisyouwonthate/style-guide', { 'oas-examples': examples }],
  ['@ibm-cloud/openapi-ruleset', openApis],
  ['@baloise/spectral-rules/zalando.yml', openApis],
  ['@rhoas/spectral-ruleset/ruleset.yaml', openApis],
];

/** Neither tool may use the network, and the results should not depend on it. */
const isLocal = (file) => !/\$ref["']?:\s*["']?https?:/.test(fs.readFileSync(file, 'utf8'));

/** The same in every run, though DigitalOcean is unpacked anew. */
const nameOf = (file = '') =>
  file.replace(digitalOcean.folder, '').replace(/^.*(?:node_modules|suites)/, '');

const keysOf = (findings) => [
  ...new Set(
    findings
      .filter(({ code }) => !WHOLE_SCHEMA.test(code))
      .map(
        ({ code, severity, source, path: keys }) =>
          `${code} ${severity} ${nameOf(source)}#${keys.join('/')}`,
      ),
  ),
];

/** By file, its findings, or `null` where Spectral fails. They are kept, since they take many minutes. */
async function spectralsFindings(rulesetFile, corpus, files) {
  const kept = path.join(cache, `${path.parse(rulesetFile).name}.${corpus}.json`);
  if (!flags.fresh && fs.existsSync(kept)) return readJson(kept);
  const { Document, Spectral } = require('@stoplight/spectral-core');
  const { Yaml } = require('@stoplight/spectral-parsers');
  const { getRuleset } = require('@stoplight/spectral-cli/dist/services/linter/utils/getRuleset');
  const ruleset = await getRuleset(rulesetFile);
  const found = {};
  for (const file of files) {
    const spectral = new Spectral();
    spectral.setRuleset(ruleset);
    const document = new Document(fs.readFileSync(file, 'utf8'), Yaml, file);
    found[nameOf(file)] = await spectral.run(document).then(keysOf, () => null);
  }
  fs.writeFileSync(kept, JSON.stringify(found));
  return found;
}

async function compareOn(rulesetFile, corpus, files) {
  const theirs = await spectralsFindings(rulesetFile, corpus, files);
  const { lint, loadRuleset } = await import('@specdom/lint');
  const ruleset = await loadRuleset(rulesetFile);
  const tally = { agreeing: 0, differences: [], failures: 0 };
  for (const file of files) {
    const expected = theirs[nameOf(file)];
    if (expected === null) {
      tally.failures++;
      continue;
    }
    const ours = new Set(
      keysOf(await lint(file, { ruleset, resolve: { resolverOpts: { fileAllowList: [shared] } } })),
    );
    for (const key of expected)
      if (ours.delete(key)) tally.agreeing++;
      else tally.differences.push(`only Spectral: ${key}`);
    for (const key of ours) tally.differences.push(`only specdom: ${key}`);
  }
  return tally;
}

function printKinds(differences) {
  const kinds = new Map();
  for (const line of differences) {
    const kind = line.split(' ', 3).join(' ');
    if (kinds.get(kind)?.push(line) === undefined) kinds.set(kind, [line]);
  }
  for (const lines of kinds.values())
    console.log(flags.list ? lines.join('\n') : `  ${lines.length} like ${lines[0]}`);
}

fs.mkdirSync(cache, { recursive: true });
// A project that has the rulesets installed.
const project = fs.mkdtempSync(path.join(os.tmpdir(), 'specdom-'));
process.on('exit', () => fs.rmSync(project, { recursive: true }));
fs.symlinkSync(modules, path.join(project, 'node_modules'), 'junction');
for (const [extended, corpora] of RULESETS) {
  const [name] = [extended].flat();
  const rulesetFile = path.join(project, `${name.replace(/\W+/g, '-')}.yaml`);
  fs.writeFileSync(rulesetFile, JSON.stringify({ extends: [extended] }));
  let [agreeing, all] = [0, 0];
  for (const [corpus, files] of Object.entries(corpora)) {
    if (!new RegExp(flags.only).test(`${name} ${corpus}`)) continue;
    const tally = await compareOn(rulesetFile, corpus, files.filter(isLocal));
    const count = tally.agreeing + tally.differences.length;
    const failures = tally.failures > 0 ? `; Spectral fails on ${tally.failures} files` : '';
    console.log(`${name} on ${corpus}: ${tally.agreeing} of ${count} agree${failures}`);
    printKinds(tally.differences);
    [agreeing, all] = [agreeing + tally.agreeing, all + count];
  }
  if (agreeing < LEAST_AGREEMENT * all) process.exitCode = 1;
}
