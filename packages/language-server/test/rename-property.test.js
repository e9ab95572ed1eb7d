import path from 'node:path';
import { toValue } from '@specdom/core';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import fc from 'fast-check';
import { inTemporaryFolder, runs } from '../../../config/test-support.js';
import { workspaceOf } from './workspace-support.js';

/** Each writes a `$ref` as the value of an entry at the top of a file. */
const STYLES = [
  (to) => ` { $ref: '${to}' }`,
  (to) => `\n  $ref: "${to}" # a note`,
  (to) => `\n  $ref: >-\n    ${to}`,
  (to) => `\n  $ref: |-\n    ${to}\n`,
  (to) => `\n  $ref:\n    !!str '${to}'`,
  (to) => `\n  ? $ref\n  : "${to.replace('#', '#\\\n    ')}"`,
  (to, id) => `\n  allOf: [{ $ref: &a${id} '${to}' }, { $ref: *a${id} }]`,
  (to, id) => `\n  items: &a${id}\n    $ref: '${to}'\n  not:\n    <<: *a${id}`,
];
const KEYS = ['Old', "'Old'", '"Old"', '? Old\n'];
/** Some would be no strings in YAML, or no keys in JavaScript, if they were written carelessly. */
const NAMES = ['New', '404', '1.0', 'true', 'null', 'a.yaml', '-', '__proto__', 'x'.repeat(90)];

const uses = fc.array(
  fc.tuple(fc.constantFrom(...STYLES), fc.constantFrom('Old', 'Old/items', 'Older')),
  { minLength: 1, maxLength: 4 },
);
const entries = (list, file) =>
  list.map(([style, to], id) => `U${id}:${style(`${file}#/${to}`, id)}\n`).join('');

async function valueOf(text) {
  const { result, errors } = await parse(text);
  expect(toValue(errors), text).to.eql([]);
  return toValue(result);
}

describe('any rename', () => {
  const save = inTemporaryFolder();

  it('leaves files that parse, and that differ only in the name', async () => {
    const folder = path.dirname(save({ 'notes.txt': '' }));
    const layout = fc.record({
      key: fc.constantFrom(...KEYS),
      end: fc.constantFrom('\n', '\r\n'),
      indent: fc.constantFrom(0, 2, '\t'),
    });
    const property = fc.asyncProperty(
      uses,
      uses,
      layout,
      fc.constantFrom(...NAMES),
      async (own, others, { key, end, indent }, name) => {
        const api = {
          openapi: '3.1.0',
          components: { schemas: { Main: { $ref: 'shared.yaml#/Old' } } },
        };
        const texts = {
          'api.json': JSON.stringify(api, null, indent),
          'shared.yaml': `${key}: { items: {} }\nOlder: { title: Old }\n${entries(own, '')}`,
          'unused.yaml': entries(others, 'shared.yaml'),
        };
        const files = Object.fromEntries(
          Object.entries(texts).map(([file, text]) => [file, text.replaceAll('\n', end)]),
        );
        const after = await workspaceOf(folder, files).rename('shared.yaml', 'Old', name);
        for (const file of Object.keys(files)) {
          const expected = JSON.stringify(await valueOf(files[file]))
            .replace(/#\/Old\b/g, `#/${name}`)
            .replace('"Old":', `"${name}":`);
          expect(JSON.stringify(await valueOf(after[file]))).to.equal(
            JSON.stringify(JSON.parse(expected)),
          );
        }
      },
    );
    await fc.assert(property, runs(60));
  });
});
