import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { compare, InvalidDescriptionError } from '@specdom/changes';
import { toValue } from '@specdom/core';
import { openDescription } from '@specdom/description';
import { bundle } from '@specdom/reference';
import YAML from 'yaml';
import { unpackDigitalOcean } from '../lib/digitalocean.js';
import { exampleFiles } from '../lib/example-files.js';
import { offline } from '../lib/law/index.js';
import { bodyValidators } from '../lib/plain-ajv.js';
import { rewritingsOf } from '../lib/rewritings.js';
import { valueAt } from '../lib/self-contained.js';
import { LeftOut } from './left-out.js';

const pairsIn = (shared) =>
  JSON.parse(fs.readFileSync(path.join(shared, 'suites/api-changes.json'), 'utf8'));

const comparisons = new Map();

function comparisonOf({ name, before, after }) {
  if (!comparisons.has(name))
    comparisons.set(
      name,
      offline(() => compare(before, after)),
    );
  return comparisons.get(name);
}

const listed = (changes) => changes.map(({ level, message }) => `${level}: ${message}`);

export const changeVerdicts = (shared) => ({
  name: 'verdicts on API changes',
  checks: pairsIn(shared).map((pair) => [
    pair.name,
    async () => {
      const { breaking, changes } = await comparisonOf(pair);
      assert.equal(breaking, pair.breaking, listed(changes).join('\n') || 'No change is found');
    },
  ]),
});

const SCHEMA_CODE =
  /^(?:type|enum|bound|multiple-of|pattern|format|default|unique-items|property|options?|discriminator|condition)-/;
const LEAST_CONFIRMED = 0.9;

function isConfirmed({ before, after }, { example, exampleOf }) {
  if (exampleOf === undefined) return false;
  const accepts = (side, text) => {
    const document = YAML.parse(text);
    const withheld = exampleOf.acceptedBy === 'old' ? 'readOnly' : 'writeOnly';
    const { pointer } = exampleOf[side];
    const schema = /\/(?:schema|itemSchema)$/.test(pointer)
      ? valueAt(document, encodeURI(pointer))
      : true;
    return bodyValidators(document, withheld)(schema)(example);
  };
  const verdicts = { old: accepts('old', before), new: accepts('new', after) };
  return verdicts.old !== verdicts.new && verdicts[exampleOf.acceptedBy];
}

export function changeExamples(shared) {
  const missed = [];
  let count = 0;
  async function check() {
    for (const pair of pairsIn(shared))
      for (const change of (await comparisonOf(pair)).changes) {
        const { level, code, message } = change;
        const isOfBody =
          /the (?:request body|response)/i.test(message) && !/the header/i.test(message);
        if (level !== 'breaking' || !SCHEMA_CODE.test(code) || !isOfBody) continue;
        count++;
        if (!isConfirmed(pair, change)) missed.push(`${pair.name}: ${message}`);
      }
    assert.ok(1 - missed.length / count >= LEAST_CONFIRMED, missed.join('\n'));
  }
  return {
    name: "examples of breaking changes of a body's schema",
    checks: [[`Ajv confirms ${LEAST_CONFIRMED * 100}%`, check]],
    note: () => `Ajv confirms ${count - missed.length} of ${count}`,
  };
}

function saved(text, folder) {
  const file = path.join(folder, 'given.yaml');
  fs.writeFileSync(file, text);
  return file;
}

/** For a description that is too large to rewrite in every way. */
async function checkBundle(entry) {
  const { changes } = await compare(entry, await bundle(entry));
  assert.equal(listed(changes).join('\n'), '');
}

export function unchanged(shared) {
  const counts = { same: 0, warned: 0, invalid: 0 };
  const met = new Set();
  async function check(input, folder) {
    const { specification, diagnostics, documents, root } = await openDescription(input);
    if (
      !specification?.startsWith('openapi') ||
      diagnostics.some((one) => one.severity === 'error')
    )
      return new LeftOut('invalid or no OpenAPI');
    // Most examples come both as JSON and as YAML.
    const content = documents.length === 1 ? JSON.stringify(toValue(root.element)) : input;
    if (met.has(content)) return new LeftOut('the same as an earlier one');
    met.add(content);
    const faults = [];
    for await (const { name, old, now, isWarned } of rewritingsOf(input, folder)) {
      if (JSON.stringify(old) === JSON.stringify(now)) continue;
      const alarms = await compare(old, now).then(
        ({ changes }) => listed(changes.filter(({ level }) => level !== 'safe')),
        (error) => {
          if (!(error instanceof InvalidDescriptionError)) throw error;
          return error.diagnostics.old.length > 0 ? undefined : [error.message];
        },
      );
      if (alarms === undefined) counts.invalid++;
      else if (alarms.length === 0) counts.same++;
      else if (isWarned) counts.warned++;
      else faults.push(`${name}: ${alarms.slice(0, 3).join('; ')}`);
    }
    assert.equal(faults.length, 0, faults.join('\n'));
  }
  async function inFolder(inputIn) {
    const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'specdom-changes-')));
    try {
      return await offline(() => check(inputIn(folder), folder));
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  }
  const files = exampleFiles(shared).filter(({ name }) =>
    /^(?:openapi|overlay|@readme)/.test(name),
  );
  const texts = new Map(
    pairsIn(shared).flatMap(({ name, before, after }) => [
      [before, `${name} (before)`],
      [after, `${name} (after)`],
    ]),
  );
  return {
    name: 'another way of writing is no API change',
    checks: [
      ['digitalocean', () => offline(() => checkBundle(unpackDigitalOcean(shared).entry))],
      ...files.map(({ name, file }) => [name, () => inFolder(() => file)]),
      ...[...texts].map(([text, name]) => [name, () => inFolder((folder) => saved(text, folder))]),
    ],
    note: () =>
      `${counts.same} comparisons without a finding, ${counts.warned} after an upgrade that warns, ${counts.invalid} not made, since the old side is invalid`,
  };
}
