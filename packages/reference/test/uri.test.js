import { resolveURI } from '@specdom/reference/internal';
import { expect } from 'chai';
import fc from 'fast-check';

describe('a relative path', () => {
  const segments = (...names) =>
    fc.array(fc.constantFrom(...names), { minLength: 1, maxLength: 5 });

  it('leads where the URL parser says', () => {
    fc.assert(
      fc.property(
        segments('api', 'v1.2', 'a..b', 'openapi.yaml'),
        segments('.', '..', '..', 'pet.yaml', '.hidden', 'a..', ''),
        (from, to) => {
          const [base, address] = [`file:///${from.join('/')}`, to.join('/')];
          fc.pre(URL.canParse(address, base) && !address.startsWith('//'));
          expect(resolveURI(base, address)).to.equal(new URL(address, base).href);
        },
      ),
      { seed: 1, numRuns: 1000 },
    );
  });
});
