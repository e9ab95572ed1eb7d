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

/** A valid case whose value JSON cannot express comes without `documents`, and must only be accepted. */
const suiteOf = (name, mediaType, cases) => ({
  name,
  checks: cases.map(({ title, text, error, documents }) => [
    title,
    () => check(text, mediaType, error, documents),
  ]),
  note() {
    const refused = cases.filter(({ error }) => error).length;
    const compared = cases.filter(({ error, documents }) => !error && documents).length;
    return `${refused} to refuse, ${compared} with a value to compare, ${cases.length - refused - compared} only to accept`;
  },
});

export function jsonSuite(shared) {
  const cases = readJson(path.join(shared, 'suites/json-test-suite.json')).map(
    ({ name, json, error }) => ({
      title: name,
      text: json,
      error,
      documents: error ? undefined : [JSON.parse(json)],
    }),
  );
  return suiteOf('json-test-suite', 'application/json', cases);
}

export function yamlSuite(shared) {
  const cases = readJson(path.join(shared, 'suites/yaml-test-suite.json')).map(
    ({ id, name, yaml, error, documents }) => ({
      title: `${id} ${name}`,
      text: yaml,
      error,
      documents,
    }),
  );
  return suiteOf('yaml-test-suite', 'application/yaml', cases);
}
