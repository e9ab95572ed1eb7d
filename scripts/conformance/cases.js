import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { upgrade } from '@specdom/converter';
import { evaluateJsonPointer, isStringElement, toJSON, toValue } from '@specdom/core';
import { URIFragmentIdentifier } from '@specdom/core/json-pointer';
import { print } from '@specdom/edit';
import { parse } from '@specdom/parser';
import { bundle, dereference } from '@specdom/reference';
import { validate } from '@specdom/validator';
import { danglingReferences } from '../lib/self-contained.js';
import { readJson } from '../lib/repository.js';

/** By a case's `op`: from the entry file to the resulting root element. */
const operations = {
  parse: async (file) =>
    (await parse(fs.readFileSync(file), { sourceMap: true, strict: true })).result,
  dereference: async (file) => (await dereference(file)).result,
  upgrade: async (file, to) =>
    (await parse(print(upgrade(await parse(fs.readFileSync(file)), { to })))).result,
  bundle: async (file) => (await parse(toJSON((await bundle(file)).result))).result,
};

/** Past the references at a pointer. A string there is a discriminator mapping's. */
function followed(root, pointer) {
  let element = evaluateJsonPointer(root, pointer);
  for (;;) {
    const reference = isStringElement(element) ? element : element.get('$ref');
    if (reference === undefined) return element;
    const { content } = reference;
    element = evaluateJsonPointer(
      root,
      content.startsWith('#')
        ? URIFragmentIdentifier.from(content)
        : `/components/schemas/${content}`,
    );
  }
}

function verify(root, expectation) {
  const { pointer, equals, absent, outputContains, follow, then, selfContained } = expectation;
  if (outputContains !== undefined)
    assert.ok(toJSON(root).includes(outputContains), `no ${outputContains} in the output`);
  else if (absent)
    assert.throws(() => evaluateJsonPointer(root, pointer), { code: 'pointer-not-found' });
  else if (pointer !== undefined)
    assert.deepEqual(toValue(evaluateJsonPointer(root, pointer)), equals);
  else if (follow !== undefined)
    assert.deepEqual(toValue(evaluateJsonPointer(followed(root, follow), then)), equals);
  else if (selfContained) assert.deepEqual(danglingReferences(toValue(root)), []);
  else assert.fail(`unknown expectation ${JSON.stringify(expectation)}`);
}

async function checkVerdict(file, expectations) {
  const { valid, diagnostics } = await validate(file);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const report = JSON.stringify(errors);
  for (const { errorAtLine, maxErrors = Infinity, valid: expected = false } of expectations) {
    assert.equal(valid, expected, report);
    assert.ok(
      errorAtLine === undefined || errors.some(({ range }) => range.start.line + 1 === errorAtLine),
      report,
    );
    assert.ok(errors.length <= maxErrors, report);
  }
}

async function check({ folder, op, entry, expect, to }) {
  if (op === 'validate') return checkVerdict(path.join(folder, entry), expect);
  const running = operations[op](path.join(folder, entry), to);
  const failure = expect.find(({ fails }) => fails !== undefined);
  if (failure) return assert.rejects(running, ({ message }) => message.includes(failure.fails));
  const root = await running;
  for (const expectation of expect) verify(root, expectation);
}

export function cases(shared) {
  const all = fs.readdirSync(path.join(shared, 'cases')).map((name) => {
    const folder = path.join(shared, 'cases', name);
    return { name, folder, ...readJson(path.join(folder, 'case.json')) };
  });
  return {
    name: 'cases',
    checks: all.map((definition) => [definition.name, () => check(definition)]),
  };
}
