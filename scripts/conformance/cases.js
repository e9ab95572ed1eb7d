import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { evaluateJsonPointer, toJSON, toValue } from '@specdom/core';
import { parse } from '@specdom/parser';
import { readJson } from '../lib/repository.js';

/** By a case's `op`: from the entry file to the resulting root element. */
const operations = {
  parse: async (file) =>
    (await parse(fs.readFileSync(file), { sourceMap: true, strict: true })).result,
};

function verify(root, expectation) {
  const { pointer, equals, absent, outputContains } = expectation;
  if (outputContains !== undefined)
    assert.ok(toJSON(root).includes(outputContains), `no ${outputContains} in the output`);
  else if (absent)
    assert.throws(() => evaluateJsonPointer(root, pointer), { code: 'pointer-not-found' });
  else if (pointer !== undefined)
    assert.deepEqual(toValue(evaluateJsonPointer(root, pointer)), equals);
  else assert.fail(`unknown expectation ${JSON.stringify(expectation)}`);
}

async function check({ folder, op, entry, expect }) {
  const running = operations[op](path.join(folder, entry));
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
  const [runnable, others] = [true, false].map((known) =>
    all.filter(({ op }) => op in operations === known),
  );
  return {
    name: 'cases',
    checks: runnable.map((definition) => [definition.name, () => check(definition)]),
    note: () =>
      `${others.length} more need ${[...new Set(others.map(({ op }) => op))].sort().join(', ')}`,
  };
}
