import { expect } from 'chai';
import fc from 'fast-check';
import { inTemporaryFolder, openApi, runs } from '../../config/test-support.js';
import { checkLaw, JOBS } from '../lib/law/index.js';
import { scattered } from './split/scattered.js';

describe('a valid description in several folders', () => {
  const save = inTemporaryFolder();
  let count = 0;

  for (const job of Object.keys(JOBS))
    it(`is valid and means the same after ${job}`, () =>
      fc.assert(
        fc.asyncProperty(scattered, async (files) => {
          const folder = count++;
          const named = [...Object.entries(files), ['.git/HEAD', '']];
          const entry = save(
            Object.fromEntries(named.map(([name, value]) => [`${folder}/${name}`, value])),
          );
          const outcome = await checkLaw(entry, job);
          fc.pre(outcome !== 'unchanged');
          // An upgrade of the entry alone warns of the other files.
          expect(outcome).to.be.oneOf(job === 'upgrade' ? ['same', 'warned'] : ['same']);
        }),
        runs(15),
      ));

  it('is no evidence for a job that leaves it unchanged', async () => {
    const tidy = save({ 'tidy.json': openApi('3.1.0') });
    const marked = save({
      'marked.json': openApi('3.1.0', { paths: { '/a': { get: { 'x-internal': true } } } }),
    });
    for (const job of ['bundle', 'dereference', 'filter'])
      expect(await checkLaw(tidy, job)).to.equal('unchanged');
    expect(await checkLaw(marked, 'filter')).to.equal('same');
  });
});
