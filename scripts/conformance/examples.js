import assert from 'node:assert/strict';
import fs from 'node:fs';
import { toValue, visit } from '@specdom/core';
import { parseCondition, parseRuntimeExpression } from '@specdom/ns-arazzo-1';
import { parse } from '@specdom/parser';
import YAML from 'yaml';
import { exampleFiles } from '../lib/example-files.js';

const ROOTS = {
  swagger: /^swagger$/,
  openapi: /^openApi3_/,
  asyncapi: /^asyncApi/,
  arazzo: /^arazzo/,
  overlay: /^overlay/,
};

function parseExpressions(api) {
  const options = { version: toValue(api.arazzo) };
  visit(api, {
    CriterionElement({ condition, context, type }) {
      if (context) parseRuntimeExpression(toValue(context), options);
      if ((toValue(type) ?? 'simple') === 'simple') parseCondition(toValue(condition), options);
    },
  });
}

/** Gives whether the file names a specification. */
async function check(file) {
  const text = fs.readFileSync(file, 'utf8');
  const expected = YAML.parse(text, { merge: true, uniqueKeys: false });
  const { api, result } = await parse(text, { sourceMap: true, strict: true });
  // A fragment, such as a file of schemas, names no specification.
  const field = Object.keys(ROOTS).find((name) => expected?.[name] !== undefined);
  if (field) assert.match(api?.element ?? 'not detected', ROOTS[field]);
  visit(result, { enter() {} });
  assert.deepEqual(toValue(result), expected);
  if (field === 'arazzo') parseExpressions(api);
  return field !== undefined;
}

export function examples(shared) {
  const detected = [];
  return {
    name: 'examples',
    checks: exampleFiles(shared).map(({ name, file }) => [
      name,
      async () => (await check(file)) && detected.push(name),
    ]),
    note: () => `${detected.length} name a specification, and are detected as that`,
  };
}
