import { expect } from 'chai';
import fc from 'fast-check';
import { inTemporaryFolder, runs } from '../../config/test-support.js';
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
          // An upgrade of the entry alone warns of the other files.
          expect(await checkLaw(entry, job)).to.be.oneOf(
            job === 'upgrade' ? ['same', 'warned'] : ['same'],
          );
        }),
        runs(15),
      ));
});
