import path from 'node:path';
import { validate } from '@specdom/validator';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';

describe('the option ignore', () => {
  const save = inTemporaryFolder();
  const paths = { '/a': { summary: 1, nope: 1 }, '/ab': { summary: 1 } };
  const left = async (ignore, input = openApi('3.1.0', { paths })) =>
    (await validate(input, { ignore })).diagnostics.map(({ pointer }) => pointer);

  it('covers what matches all fields of an item, by whole keys', async () => {
    expect(await left([{ pointer: '/paths/~1a' }])).to.eql(['/paths/~1ab/summary']);
    expect(await left([{ code: 'wrong-type', pointer: '#/paths/*' }])).to.eql(['/paths/~1a/nope']);
    expect(await left([{ code: ['wrong-type', 'unknown-field'] }])).to.eql([]);
    expect(await left([{ pointer: '/paths/*/*/*' }])).to.have.length(3);
  });

  it('takes a file or a folder, by whole names', async () => {
    const file = save({ 'a b.json': JSON.stringify(openApi('3.1.0', { paths })) });
    expect(await left([{ file }], file)).to.eql([]);
    expect(await left([{ file: path.dirname(file) }], file)).to.eql([]);
    expect(await left([{ file: file.slice(0, -2) }], file)).to.have.length(3);
  });

  it('names a faulty item and its fault', async () => {
    for (const [item, complaint] of [
      [{ code: 'wrong-tpye' }, 'wrong-type'],
      [{ code: 'wrong-type', poitner: '/a' }, 'pointer'],
      [{ pointer: 'paths.a' }, 'JSON Pointer'],
      [{ file: '*.yaml' }, 'a file, a folder or a URL'],
      [{ reason: 'None' }, 'Expected an object'],
      ['wrong-type', 'Expected an object'],
    ])
      expect((await failure(left([item]))).message)
        .to.include('item 1 of "ignore"')
        .and.include(complaint);
  });
});
