import { expect } from 'chai';
import fc from 'fast-check';
import { mutated, runs } from '../../../config/test-support.js';
import { matchesHost } from '../dist/resolvers/hosts.js';
import { relativeURI, resolveURI, toLocation, toURI } from '../dist/uri.js';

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
      runs(1000),
    );
  });
});

const joined = (pieces, separator = '') =>
  fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 })
    .map((all) => all.join(separator));

describe('the reference from one URL to another', () => {
  it('does not start at the root because of an empty segment', () =>
    expect(relativeURI('https://example.com/a/b', 'https://example.com/a//c')).to.equal('.//c'));

  it('leads there', () => {
    const urls = fc
      .tuple(
        fc.constantFrom('https://example.com/', 'https://example.com:8443/'),
        joined(['a', 'b', '', 'c:', 'a%20b', 'é', '.a'], '/'),
        fc.constantFrom('', '', '?a', '?a=/b/../c'),
      )
      .map((parts) => toURI(parts.join('')));
    const property = fc.property(urls, urls, (from, to) => {
      expect(resolveURI(from, relativeURI(from, to))).to.equal(to);
    });
    fc.assert(property, runs(300));
  });
});

describe("a file's path", () => {
  it('comes back from its URL, whatever its name holds', () => {
    const names = joined([...'a.é😀 %#?&+;=@[|^"\t', '%20', '%2F', '%2e']);
    const property = fc.property(names, (name) => {
      const path = `/api/x${name}/${name}.yaml`;
      expect(toLocation(toURI(path, '/'))).to.equal(path);
    });
    fc.assert(property, runs(200));
  });
});

describe('a pattern for hosts', () => {
  it('matches no host that it does not name, whatever it holds', () => {
    const patterns = mutated(
      fc.constantFrom('example.com', '*.example.com', 'https://example.com:8443/', '[2001:db8::1]'),
      [...'*.:/@?#[]%\\ 1', '//'],
    );
    const others = ['other.test', 'example.com.other.test', 'notexample.com'];
    const property = fc.property(patterns, fc.constantFrom(...others), (pattern, host) => {
      expect(matchesHost(pattern, new URL(`https://${host}:8443/example.com`))).to.equal(false);
    });
    fc.assert(property, runs(200));
  });
});
