import { expect } from 'chai';
import { isEntryFile } from '@specdom/description/internal/entries';
import { inTemporaryFolder } from '../../../config/test-support.js';

describe('an entry file', () => {
  const save = inTemporaryFolder();
  const isEntry = (text) => isEntryFile(save({ 'file.yaml': text }));

  it('may have a broken version field, if the rest looks like a description', async () => {
    for (const line of ['openapi: three', 'openapi:', 'opnapi: 3.1.0', 'openapi: "3.1.0'])
      expect(await isEntry(`${line}\ninfo: {title: Bikes}\n`), line).to.equal(true);
  });

  it('is no list of versions, and no JSON Schema', async () => {
    expect(await isEntry('swagger: 2.9.2\nkafka: 3.4.0\n')).to.equal(false);
    expect(await isEntry('$schema: http://json-schema.org/draft-07/schema#\n')).to.equal(false);
  });
});
