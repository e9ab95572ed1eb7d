// The JSON Schema referencing suite looks URIs up and replaces nothing, so it drives the engine's locator.
import assert from 'node:assert/strict';
import path from 'node:path';
import { toValue } from '@specdom/core';
import { File, options, Reference, ReferenceSet } from '@specdom/reference';
import { baseInside, Documents, Locator, Missing } from '@specdom/reference/internal';
import { filesIn, readJson } from '../lib/repository.js';

const DRAFTS = {
  'draft-04': 'draft-4',
  'draft-06': 'draft-6',
  'draft-07': 'draft-7',
  'draft-2019-09': '2019-09',
  'draft-2020-12': '2020-12',
};

function check(refract, registry, first) {
  const refs = Object.entries(registry).map(
    ([uri, schema]) => new Reference({ uri, value: refract(schema) }),
  );
  const documents = new Documents(
    new File({ uri: 'urn:example:entry' }),
    options,
    new ReferenceSet({ refs }),
  );
  const locator = new Locator(documents, options.resolve.maxHops);
  for (const document of documents.given()) locator.rootOf(document);

  let base = first.base_uri ?? documents.entry.uri;
  for (let test = first; test; test = test.then) {
    const locate = () => {
      const location = locator.locate(test.ref, base, documents.entry, undefined);
      if (location instanceof Missing) throw new Error(`${location.uri} is not in the registry`);
      return location;
    };
    if (test.error) return assert.throws(locate);
    const { element, outerBase } = locate();
    assert.deepEqual(toValue(element), test.target);
    base = baseInside(element, outerBase);
  }
}

export async function referencing(shared) {
  const checks = [];
  for (const [folder, subpath] of Object.entries(DRAFTS)) {
    const { refract } = await import(`@specdom/ns-json-schema/${subpath}`);
    for (const file of filesIn(
      path.join(shared, 'suites/json-schema-referencing', folder),
      /\.json$/,
    )) {
      const { registry, tests } = readJson(file);
      for (const test of tests)
        checks.push([
          `${folder}/${path.basename(file)} ${test.ref}`,
          () => check(refract, registry, test),
        ]);
    }
  }
  return { name: 'json-schema-referencing', checks };
}
