import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { toValue, visit } from '@specdom/core';
import { applyOverlay, print } from '@specdom/edit';
import { parse } from '@specdom/parser';
import fc from 'fast-check';
import { runs } from '../../config/test-support.js';
import { checkEdits, randomEdits } from '../../packages/edit/test/random-edits.js';
import { unpackDigitalOcean } from '../lib/digitalocean.js';
import { exampleFiles } from '../lib/example-files.js';
import { filesIn, readJson } from '../lib/repository.js';
import { checkUpgrade } from '../lib/upgrade-check.js';
import { LeftOut } from './left-out.js';

const read = (file) => fs.readFileSync(file, 'utf8');

export function printing(shared) {
  const { folder } = unpackDigitalOcean(shared);
  const texts = [
    ...readJson(path.join(shared, 'suites/yaml-test-suite.json')).flatMap(({ id, yaml, error }) =>
      error ? [] : [[id, yaml, 20]],
    ),
    ...filesIn(folder, /\.ya?ml$/).map((file) => [path.relative(folder, file), read(file), 3]),
  ];
  const edited = new Set();
  async function check(text, count, index) {
    const result = await parse(text, { mediaType: 'application/yaml', strict: true });
    assert.equal(print(result), text);
    // What has never been read is unchanged by construction, so compare again once all has.
    visit(result, { enter: (element) => void element.content });
    assert.equal(print(result), text);
    await fc.assert(
      fc.asyncProperty(randomEdits, (edits) =>
        checkEdits(text, edits, 'application/yaml', () => edited.add(index)),
      ),
      { ...runs(count), seed: runs(count).seed + index },
    );
  }
  return {
    name: 'printing, unchanged and after random edits',
    checks: texts.map(([name, text, count], index) => [name, () => check(text, count, index)]),
    note: () => `edits changed ${edited.size}`,
  };
}

export function overlays(shared) {
  const suite = path.join(shared, 'suites/overlay/apply');
  let changing = 0;
  async function check(name) {
    const [document, overlay, output] = await Promise.all(
      ['openapi', 'overlay', 'output'].map((part) =>
        parse(read(path.join(suite, name, `${part}.yaml`))),
      ),
    );
    if (!isDeepStrictEqual(toValue(document.result), toValue(output.result))) changing++;
    assert.deepEqual(
      toValue((await parse(print(applyOverlay(document, overlay)))).result),
      toValue(output.result),
    );
  }
  return {
    name: 'overlays',
    checks: fs.readdirSync(suite).map((name) => [name, () => check(name)]),
    note: () => `${changing} change their document`,
  };
}

export function upgrades(shared) {
  const files = exampleFiles(shared).filter(({ name }) =>
    /oas-examples[\\/](?:2\.0|3\.[01])/.test(name),
  );
  return {
    name: 'upgrades stay valid',
    checks: files.map(({ name, file }) => [
      name,
      async () => {
        const { leftOut, problem } = await checkUpgrade(read(file));
        return leftOut ? new LeftOut(leftOut) : assert.equal(problem, undefined);
      },
    ]),
  };
}
