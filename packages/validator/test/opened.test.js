import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDescription } from '@specdom/description';
import { validate } from '@specdom/validator';
import { expect } from 'chai';

describe('validate, given an opened description', () => {
  it('finds what it finds in the files, without reading them again', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'specdom-'));
    const entry = join(folder, 'openapi.yaml');
    writeFileSync(
      entry,
      'openapi: 3.0.3\ninfo: {title: T}\npaths:\n  /a: {$ref: a.yaml}\n  /b: {$ref: lost.yaml}\n',
    );
    writeFileSync(join(folder, 'a.yaml'), 'get: {responses: {"200": {}}}\n');
    const [expected, description] = [await validate(entry), await openDescription(entry)];
    rmSync(folder, { recursive: true });
    expect(expected.diagnostics.map(({ code }) => code)).to.eql([
      'missing-field',
      'unresolved-reference',
      'missing-field',
    ]);
    expect(await validate(description)).to.eql(expected);
  });

  it('sees its edits, and leaves its elements as they are', async () => {
    const description = await openDescription('openapi: 3.0.3\ninfo: {title: T}\npaths: {}\n');
    const info = description.root.element.get('info');
    expect((await validate(description)).valid).to.equal(false);
    info.set('version', '1');
    expect((await validate(description)).valid).to.equal(true);
    expect(description.root.element.get('info')).to.equal(info);
  });
});
