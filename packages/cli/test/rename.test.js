import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { print, textEdits } from '@specdom/edit';
import { parse } from '@specdom/parser';
import { expect } from 'chai';
import fc from 'fast-check';
import { inTemporaryFolder, runs } from '../../../config/test-support.js';
import { unifiedDiff } from '../dist/unified-diff.js';
import { inEmptyFolder } from './support.js';

describe('specdom rename', () => {
  const { specdom, write, read } = inEmptyFolder();
  const entry =
    'openapi: 3.1.0\npaths:\n  /a: { $ref: a.yaml }\ncomponents:\n  responses:\n    Fine: {}\n';
  const item = 'get:\n  responses:\n    200: { $ref: api.yaml#/components/responses/Fine }\n';
  beforeEach(() => {
    write('api.yaml', entry);
    write('a.yaml', item);
  });

  it('prints a diff, and changes no file', () => {
    const { status, stdout } = specdom(['rename', 'api.yaml', 'Fine', 'Good']);
    expect([status, read('api.yaml')]).to.deep.equal([0, entry]);
    expect(stdout)
      .to.include('+++ b/api.yaml\n@@ -3,4 +3,4 @@\n')
      .and.include('-    Fine: {}\n+    Good: {}\n--- a/a.yaml\n');
  });

  it('saves with --write', () => {
    expect(specdom(['rename', 'api.yaml', 'responses/Fine', 'Good', '--write']).status).to.equal(0);
    expect([read('api.yaml'), read('a.yaml')]).to.eql(
      [entry, item].map((text) => text.replace('Fine', 'Good')),
    );
  });

  it('refuses an unknown name, and a description with a broken file', () => {
    const unknown = specdom(['rename', 'api.yaml', 'Finest', 'Good']);
    expect([unknown.status, unknown.stderr]).to.match(/^2,error: .* is named "Finest"/);
    write('a.yaml', `${item}put: [`);
    const broken = specdom(['rename', 'api.yaml', 'Fine', 'Good', '--write']);
    expect([broken.status, read('api.yaml')]).to.deep.equal([1, entry]);
    expect(broken.stderr).to.match(/^a\.yaml:4:\d+: error/);
  });
});

describe('a unified diff', () => {
  const save = inTemporaryFolder();

  it('is one that git applies', async () => {
    const edit = fc.tuple(fc.nat(29), fc.constantFrom(undefined, 'word', { a: [1, 2] }));
    const ends = fc.constantFrom(['\n', '\n'], ['\n', ''], ['\r\n', '\r\n']);
    const property = fc.asyncProperty(
      fc.array(edit, { minLength: 1 }),
      ends,
      async (edits, [eol, last]) => {
        const before = Array.from({ length: 25 }, (_, at) => `k${at}: ${at}`).join(eol) + last;
        const { result } = await parse(before);
        for (const [at, value] of edits)
          value ? result.set(`k${at}`, value) : result.remove(`k${at}`);
        const change = { before, text: print(result), edits: textEdits(result) };
        fc.pre(change.text !== before);
        const file = save({ 'a.yaml': before });
        const options = { cwd: save.pathOf('.'), input: unifiedDiff(change, 'a.yaml') };
        execFileSync('git', ['apply', '--whitespace=nowarn'], options);
        expect(fs.readFileSync(file, 'utf8')).to.equal(change.text);
      },
    );
    await fc.assert(property, runs(80));
  });
});
