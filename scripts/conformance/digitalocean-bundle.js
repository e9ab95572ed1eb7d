import assert from 'node:assert/strict';
import { toJSON, toValue } from '@specdom/core';
import { parse } from '@specdom/parser';
import { bundle, dereference, dereferenceApiDOM } from '@specdom/reference';
import { unpackDigitalOcean } from '../lib/digitalocean.js';
import { danglingReferences } from '../lib/self-contained.js';

/** A bundle rewrites mappings, and dereferencing does not. */
function withoutMappings(root) {
  const reached = new Set([root]);
  for (const value of reached) {
    if (value.discriminator?.mapping)
      value.discriminator.mapping = Object.keys(value.discriminator.mapping);
    for (const child of Object.values(value))
      if (child && typeof child === 'object') reached.add(child);
  }
  return root;
}

export async function digitalOceanBundle(shared) {
  const { entry } = unpackDigitalOcean(shared);
  const text = toJSON((await bundle(entry)).api);
  const source = withoutMappings(toValue((await dereference(entry)).api));
  // It has no location, so it can read no file.
  const bundled = withoutMappings(toValue((await dereferenceApiDOM(await parse(text))).api));
  const operations = Object.entries(source.paths).flatMap(([template, item]) =>
    Object.keys(item).map((method) => [
      `${method} ${template}`,
      () => assert.deepEqual(bundled.paths[template][method], item[method]),
    ]),
  );
  return {
    name: 'digitalocean bundle',
    checks: [
      ['self-contained', () => assert.deepEqual(danglingReferences(JSON.parse(text)), [])],
      ...operations,
    ],
    note: () => `${operations.length} operations, and one check that it is self-contained`,
  };
}
