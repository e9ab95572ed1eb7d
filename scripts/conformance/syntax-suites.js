import assert from 'node:assert/strict';
import path from 'node:path';
import { isAnnotationElement, isCommentElement, toValue } from '@specdom/core';
import { parse } from '@specdom/parser';
import { readJson } from '../lib/repository.js';

async function check(text, mediaType, mustFail, expectedDocuments) {
  const result = await parse(text, { mediaType, sourceMap: true });
  if (mustFail) return assert.ok(result.errors.length > 0, 'accepted, but must be refused');
  assert.deepEqual(toValue(result.errors), []);
  const documents = result.reject((item) => isAnnotationElement(item) || isCommentElement(item));
  if (expectedDocuments) assert.deepEqual(toValue(documents), expectedDocuments);
}

export function jsonSuite(shared) {
  const checks = readJson(path.join(shared, 'suites/json-test-suite.json')).map(
    ({ name, json, error }) => [
      name,
      () => check(json, 'application/json', error, error ? undefined : [JSON.parse(json)]),
    ],
  );
  return { name: 'json-test-suite', checks };
}

export function yamlSuite(shared) {
  const checks = readJson(path.join(shared, 'suites/yaml-test-suite.json')).map(
    ({ id, name, yaml, error, documents }) => [
      `${id} ${name}`,
      () => check(yaml, 'application/yaml', error, documents),
    ],
  );
  return { name: 'yaml-test-suite', checks };
}
