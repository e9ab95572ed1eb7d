// The JSON Schema referencing suite looks URIs up. Each test is put to the engine's locator, to the description and to values.
import assert from 'node:assert/strict';
import path from 'node:path';
import { toValue } from '@specdom/core';
import { openDescriptionSync } from '@specdom/description';
import { File, options, Reference, ReferenceSet } from '@specdom/reference';
import { baseInside, Documents, Locator, Missing } from '@specdom/reference/internal';
import { compileSchema } from '@specdom/values';
import { asSchema, givenIn, givenSource, SchemaTranslator } from '@specdom/values/internal';
import { filesIn, readJson } from '../lib/repository.js';

const DRAFTS = {
  'draft-04': 'draft-4',
  'draft-06': 'draft-6',
  'draft-07': 'draft-7',
  'draft-2019-09': '2019-09',
  'draft-2020-12': '2020-12',
};

function throughLocator(refract, registry, first) {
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

/**
 * Writes each reference into the schema that it is relative to, and has `targetOf` look it up.
 * @param targetOf Takes the description and the place of `{ $ref }`, and gives an element.
 */
function checkInDescription(targetOf, refract, registry, first) {
  const documents = Object.fromEntries(
    Object.entries(registry).map(([uri, schema]) => [uri, refract(schema)]),
  );
  const entry = refract(first.base_uri ? { not: { $ref: first.base_uri } } : {});
  const description = openDescriptionSync(entry, {
    documents,
    resolve: { baseURI: 'urn:example:entry' },
  });
  let base = first.base_uri
    ? description.definitionOf(description.root.child('not'))
    : description.root;
  const written = [];
  const found = [];
  for (let test = first; test; test = test.then) {
    const { element } = base;
    const keyword = ['not', 'additionalProperties', 'items'].find((name) => !element.hasKey(name));
    element.set(keyword, refract({ $ref: test.ref }));
    written.push([element, keyword]);
    description.noteEdits();
    const from = description.placeOf(element).child(keyword);
    if (test.error)
      assert.throws(() => targetOf(description, from), { code: 'unresolved-reference' });
    else found.push([targetOf(description, from), test.target]);
    base = description.definitionOf(from);
  }
  for (const [element, keyword] of written) element.remove(keyword);
  for (const [target, expected] of found) assert.deepEqual(toValue(target), expected);
}

function throughDescription(description, from) {
  const [{ to, failure }] = description.references(from);
  if (failure) throw failure;
  return to.element;
}

/** The schema by which `compileSchema` would judge a value. */
function throughValues(description, { element }) {
  compileSchema(element, { root: description });
  const translator = new SchemaTranslator(givenSource);
  const { $ref } = translator.translate(asSchema(givenIn(element, description)));
  return translator.definitions.get($ref).node.element;
}

const WAYS = {
  locator: throughLocator,
  description: (...test) => checkInDescription(throughDescription, ...test),
  values: (...test) => checkInDescription(throughValues, ...test),
};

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
        for (const [way, check] of Object.entries(WAYS))
          checks.push([
            `${way}: ${folder}/${path.basename(file)} ${test.ref}`,
            () => check(refract, registry, test),
          ]);
    }
  }
  return { name: 'json-schema-referencing', checks };
}
