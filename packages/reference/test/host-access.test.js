import { dereference } from '@specdom/reference';
import { expect } from 'chai';
import { ref } from './support.js';

const PUBLIC = '203.0.113.7';

/** Whether a document on `entry` may refer to `target`. No request or lookup leaves the process. */
async function reaches(target, { entry = 'https://docs.example/', ...options } = {}) {
  const requests = [];
  const fetch = async (url) => Response.json(requests.push(url) === 1 ? { a: ref(target) } : {});
  const resolverOpts = { fetch, lookup: async () => [PUBLIC], ...options };
  const error = await dereference(entry, { resolve: { resolverOpts } }).then(
    () => undefined,
    (failure) => failure,
  );
  expect(error?.code, target).to.equal(requests.length === 2 ? undefined : 'access-denied');
  return requests.length === 2;
}

describe('access to hosts', () => {
  for (const [range, inside, outside] of [
    ['0/8', '0.0.0.0 0.255.255.255', '1.0.0.0'],
    ['10/8', '10.0.0.0 10.255.255.255', '9.255.255.255 11.0.0.0'],
    ['100.64/10', '100.64.0.0 100.127.255.255', '100.63.255.255 100.128.0.0'],
    ['127/8', '127.0.0.0 127.255.255.255', '126.255.255.255 128.0.0.0'],
    ['169.254/16', '169.254.0.0 169.254.255.255', '169.253.255.255 169.255.0.0'],
    ['172.16/12', '172.16.0.0 172.31.255.255', '172.15.255.255 172.32.0.0'],
    ['192.0.0/24', '192.0.0.0 192.0.0.255', '192.0.1.0 192.0.2.1'],
    ['192.168/16', '192.168.0.0 192.168.255.255', '192.167.255.255 192.169.0.0'],
    ['198.18/15', '198.18.0.0 198.19.255.255', '198.17.255.255 198.20.0.0'],
    ['multicast and above', '224.0.0.0 240.0.0.1 255.255.255.255', '223.255.255.255'],
    ['local IPv6', ':: ::1 fc00:: fdff::1 fe80::1 fec0::1 ff02::1', '2001:db8::1 2a00::1'],
    ['mapped IPv4', '::ffff:172.16.0.1 ::ffff:0:a00:1 ::a00:1', '::ffff:172.32.0.1'],
    ['NAT64 and 6to4', '64:ff9b::a00:1 2002:a00:1::', '64:ff9b::b00:1 2002:b00:1::'],
  ]) {
    it(`ends at ${range}, as written or as looked up`, async () => {
      for (const address of `${inside} ${outside}`.split(' ')) {
        const isPublic = outside.split(' ').includes(address);
        const host = address.includes(':') ? `[${address}]` : address;
        expect(await reaches(`http://${host}/`), address).to.equal(isPublic);
        const lookup = async () => [PUBLIC, address];
        expect(await reaches('http://other.example/', { lookup }), address).to.equal(isPublic);
      }
    });
  }

  it('ends at an address with a zone, and at the names of this machine', async () => {
    const lookup = async () => ['fe80::1%eth0'];
    expect(await reaches('http://other.example/', { lookup })).to.equal(false);
    for (const host of ['localhost', 'LOCALHOST.', 'api.localhost'])
      expect(await reaches(`http://${host}/`), host).to.equal(false);
    for (const host of ['notlocalhost.example', 'localhost.example'])
      expect(await reaches(`http://${host}/`), host).to.equal(true);
  });

  it("takes in the entry's host, and not its neighbour", async () => {
    const entry = 'http://10.0.0.1/';
    expect(await reaches('http://10.0.0.1:8080/a', { entry })).to.equal(true);
    expect(await reaches('http://10.0.0.2/a', { entry })).to.equal(false);
  });

  for (const [pattern, matched, others] of [
    [
      'example.com',
      'http://example.com https://example.com.:8',
      'http://a.example.com http://evilexample.com http://example.com.evil.example',
    ],
    [
      '*.example.com',
      'http://a.example.com https://a.b.example.com:8',
      'http://evilexample.com http://example.com http://a.example.com.evil.example',
    ],
    ['*.example.com:8', 'http://a.example.com:8', 'http://a.example.com'],
    [
      'Example.com:443',
      'https://example.com http://example.com:443',
      'http://example.com https://example.com:4430',
    ],
    ['example.com:80', 'http://example.com', 'https://example.com http://example.com:81'],
    [
      'https://example.com',
      'https://example.com',
      'http://example.com http://example.com:443 https://example.com:8',
    ],
    ['https://example.com:443/', 'https://example.com', 'http://example.com'],
    ['bücher.example', 'http://xn--bcher-kva.example', 'http://bucher.example'],
    ['::1', 'http://[::1] http://[::1]:8', 'http://[::2] http://127.0.0.1'],
    ['FD00:0:0:0:0:0:0:1', 'http://[fd00::1]', 'http://[fd00::1:1]'],
    ['[::1]:8', 'http://[::1]:8', 'http://[::1]'],
    ['example.com@other.example', '', 'http://other.example http://example.com'],
    ['', '', 'http://example.com'],
  ]) {
    it(`is widened by "${pattern}", which also chooses headers`, async () => {
      for (const origin of `${matched} ${others}`.trim().split(' ')) {
        const isMatched = matched.split(' ').includes(origin);
        const options = { lookup: async () => ['10.0.0.8'], allowedHosts: [pattern] };
        expect(await reaches(`${origin}/a`, options), origin).to.equal(isMatched);

        let sent;
        const fetch = async (_, { headers }) => ((sent = headers), Response.json({}));
        const headers = [{ domains: [pattern], headers: { Token: 't' } }];
        await dereference(`${origin}/a`, { resolve: { resolverOpts: { fetch, headers } } });
        expect('Token' in sent, origin).to.equal(isMatched);
      }
    });
  }
});
