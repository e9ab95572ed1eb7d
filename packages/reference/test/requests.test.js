// What a download sends, and where it may go. No request or lookup here leaves this machine.
import dns from 'node:dns/promises';
import { getEventListeners } from 'node:events';
import { syncBuiltinESMExports } from 'node:module';
import { gzipSync } from 'node:zlib';
import { dereference, parse, readFile } from '@specdom/reference';
import { expect } from 'chai';
import { failure, withServers } from '../../../config/test-support.js';
import { fakeFetch, ref } from './support.js';

const API = 'https://a.example/api';
const OTHER = 'https://b.example/part';
const moved = (location, status = 302) => new Response(null, { status, headers: { location } });
const using = (resolverOpts) => ({ resolve: { resolverOpts } });

/** The headers of each request, in order. */
async function sentFor(entry, documents, options) {
  const fetch = fakeFetch(documents);
  await dereference(entry, using({ fetch, ...options }));
  return fetch.requests.map(({ headers }) => headers);
}

const refusalOf = (documents, options) =>
  failure(dereference(API, using({ fetch: fakeFetch(documents), ...options })));

describe('a redirect', () => {
  it('has a status from 300 to 399', async () => {
    for (const status of [300, 399])
      expect(await sentFor(API, { [API]: moved(OTHER, status), [OTHER]: {} })).to.have.length(2);
    expect((await refusalOf({ [API]: moved(OTHER, 400) })).message).to.include('answered 400');
    const created = Response.json({}, { status: 201, headers: { location: OTHER } });
    expect(await sentFor(API, { [API]: created })).to.have.length(1);
  });

  it('is followed five times, or as often as an option says', async () => {
    for (const [options, most] of [
      [{}, 5],
      [{ redirects: 0 }, 0],
      [{ redirects: 1, axiosConfig: { maxRedirects: 2 } }, 2],
    ]) {
      const fetch = fakeFetch({ [API]: moved(API) });
      const { message } = await failure(parse(API, using({ fetch, ...options })));
      expect(message).to.include(`more than ${most} times`);
      expect(fetch.requests).to.have.length(most + 1);
    }
  });

  it('must name a URL, whose fragment is not sent', async () => {
    const { message } = await refusalOf({ [API]: moved('http://[') });
    expect(message).to.include('redirects to "http://[", which is no URL');
    expect(await sentFor(API, { [API]: moved(`${OTHER}#top`), [OTHER]: {} })).to.have.length(2);
  });

  it('within plain http, or within one origin, keeps the headers', async () => {
    const headers = { token: 't' };
    for (const origin of ['http://a.example', 'https://a.example']) {
      const documents = { [`${origin}/1`]: moved('/2'), [`${origin}/2`]: {} };
      expect(await sentFor(`${origin}/1`, documents, { headers })).to.eql([headers, headers]);
    }
  });

  it("within https uses the new URL's own credentials", async () => {
    const documents = { [API]: moved('https://ci:p@b.example/part'), [OTHER]: {} };
    expect(await sentFor(API, documents)).to.eql([{}, { Authorization: `Basic ${btoa('ci:p')}` }]);
  });

  it("gives another host its own rule's headers", async () => {
    const headers = [{ domains: ['c.example', 'b.example'], headers: { token: 'b' } }];
    const documents = { [API]: moved(OTHER), [OTHER]: {} };
    expect(await sentFor(API, documents, { headers })).to.eql([{}, { token: 'b' }]);
  });

  it('does not keep the headers from a host that the user asks for later', async () => {
    const headers = { token: 't' };
    await sentFor(API, { [API]: moved(OTHER), [OTHER]: {} }, { headers });
    expect(await sentFor(OTHER, { [OTHER]: {} }, { headers })).to.eql([headers]);
  });

  it("to http drops only the credentials among an interceptor's headers", async () => {
    const harmless = { 'X-Authorization': '1', 'Cookie-Policy': '2' };
    const all = { ...harmless, Authorization: 'a', cookie: 'c' };
    const interceptors = { request: ({ url }) => ({ url, headers: all }) };
    const documents = { [API]: moved('http://a.example/'), 'http://a.example/': {} };
    expect(await sentFor(API, documents, { interceptors })).to.eql([all, harmless]);
  });

  it('to http is named as the reason only for a 401 or 403 after it', async () => {
    const hasHint = async (target, status) => {
      const documents = { [API]: moved(target), [target]: new Response(null, { status }) };
      return (await refusalOf(documents)).message.includes('No credentials follow');
    };
    expect(await hasHint('http://a.example/', 403)).to.equal(true);
    expect(await hasHint('http://a.example/', 404)).to.equal(false);
    expect(await hasHint(OTHER, 401)).to.equal(false);
  });
});

describe("Axios's option auth", () => {
  const NEXT = 'https://b.example/next';
  const sent = (documents) =>
    sentFor(API, documents, { axiosConfig: { auth: { username: 'ci', password: 'p' } } });
  const own = { Authorization: `Basic ${btoa('ci:p')}` };

  it('goes to no other host that a document names', async () => {
    expect(await sent({ [API]: [ref(OTHER)], [OTHER]: {} })).to.eql([own, {}]);
  });

  it('goes to no host that a redirect names, nor with the references from there', async () => {
    const documents = { [API]: moved(OTHER), [OTHER]: [ref('next')], [NEXT]: {} };
    expect(await sent(documents)).to.eql([own, {}, {}]);
  });
});

describe('a request', () => {
  it('asks for cookies across origins only with withCredentials', async () => {
    const modes = [];
    const fetch = async (_, { credentials }) => (modes.push(credentials), Response.json({}));
    for (const withCredentials of [undefined, true])
      await parse(API, using({ fetch, withCredentials }));
    expect(modes).to.eql(['same-origin', 'include']);
  });

  it('goes to any private host if allowedHosts has "*"', async () => {
    const options = { lookup: async () => ['10.0.0.8'], allowedHosts: ['c.example', '*'] };
    expect(await sentFor(API, { [API]: [ref(OTHER)], [OTHER]: {} }, options)).to.have.length(2);
  });

  it('is not sent if the lookup fails, or gives what is no address', async () => {
    const documents = { [API]: [ref(OTHER)], [OTHER]: {} };
    const failing = () => Promise.reject(new Error('No such name'));
    expect((await refusalOf(documents, { lookup: failing })).message).to.include('No such name');
    const lookup = async () => ['somewhere'];
    expect(await refusalOf(documents, { lookup })).to.include({ code: 'access-denied' });
  });

  it('leaves no timer and no listener behind', async () => {
    // Mocha starts its own timer when the test first waits.
    await Promise.resolve();
    const timers = () => process.getActiveResourcesInfo().filter((name) => name === 'Timeout');
    const [before, { signal }] = [timers().length, new AbortController()];
    await readFile(API, { resolve: { signal, resolverOpts: { fetch: fakeFetch({ [API]: {} }) } } });
    expect(timers().length).to.be.at.most(before);
    expect(getEventListeners(signal, 'abort')).to.eql([]);
  });

  it('is aborted at the timeout, however short', async () => {
    let signal;
    const fetch = (_, init) => new Promise(() => ({ signal } = init));
    const { message } = await failure(parse(API, using({ fetch, timeout: 1 })));
    expect(message).to.include('no answer within 1 ms');
    expect(signal.aborted).to.equal(true);
  });

  describe('without the options fetch and lookup', () => {
    const [usualFetch, usualLookup] = [globalThis.fetch, dns.lookup];
    afterEach(() => {
      [globalThis.fetch, dns.lookup] = [usualFetch, usualLookup];
      syncBuiltinESMExports();
    });

    it("is judged by all addresses that the system's resolver gives", async () => {
      const addresses = [{ address: '203.0.113.7' }];
      globalThis.fetch = fakeFetch({ [API]: [ref(OTHER)], [OTHER]: {} });
      dns.lookup = async (_, { all }) => (all ? addresses : addresses[0]);
      syncBuiltinESMExports();
      await dereference(API);
      addresses.push({ address: '10.0.0.8' });
      expect(await failure(dereference(API))).to.include({ code: 'access-denied' });
      expect(globalThis.fetch.requests.map(({ url }) => url)).to.eql([API, OTHER, API]);
    });
  });
});

describe("an answer's Content-Encoding", () => {
  const listen = withServers();
  async function read(fields, body) {
    const { host } = await listen((_, response) => response.writeHead(200, fields).end(body));
    return String(await readFile(`http://${host}/`));
  }

  it('is not taken from a similar name, or from a value', async () => {
    for (const name of ['X-Content-Encoding', 'Content-Encodings'])
      expect(await read([name, 'gzip'], '{}')).to.equal('{}');
    expect(await read(['Vary', 'Content-Encoding', 'gzip', '1'], '{}')).to.equal('{}');
  });

  it('may come twice', async () => {
    const field = ['Content-Encoding', 'gzip'];
    expect(await read([...field, ...field], gzipSync(gzipSync('{}')))).to.equal('{}');
  });

  it('leaves the fields around it in force', async () => {
    const type = ['Content-Type', 'text/plain; charset=latin1'];
    const [coding, body] = [['Content-Encoding', 'gzip'], gzipSync(Buffer.from('é', 'latin1'))];
    expect(await read([...type, ...coding], body)).to.equal('é');
    expect(await read([...coding, ...type], body)).to.equal('é');
  });
});
