// The limits and the route of a download. No request or lookup here leaves this machine.
import { inspect } from 'node:util';
import { deflateSync, gzipSync } from 'node:zlib';
import { from } from '@specdom/core';
import { dereference, dereferenceApiDOM, File, readFile } from '@specdom/reference';
import { expect } from 'chai';
import {
  failure,
  PROXY_VARIABLES,
  withServers,
  withVariables,
} from '../../../config/test-support.js';
import * as network from '../dist/platform/node-network.js';
import { platform } from '../dist/platform/node.js';
import { isInternalName, matchesHost } from '../dist/resolvers/hosts.js';
import { HttpResolver } from '../dist/resolvers/http.js';
import { fakeFetch, ref, withReplacements } from './support.js';

const API = 'https://a.example/api';
const OTHER = 'https://b.example/part';
const moved = (location) => new Response(null, { status: 302, headers: { location } });
const using = (resolverOpts, more) => ({ resolve: { resolverOpts, ...more } });
const headersOf = ({ requests }) => requests.map(({ headers }) => headers);

describe("a download's time", () => {
  const replace = withReplacements();
  const silent = () => new Promise(() => {});
  const busyFor = (seconds) => async () =>
    new Response(null, { status: 429, headers: { 'retry-after': seconds } });

  for (const [options, limit] of [
    [{}, 30_000],
    [{ timeout: 5000 }, 5000],
    [{ timeout: 5000, axiosConfig: { timeout: 7000 } }, 7000],
  ])
    it(`is ${limit} ms with the options ${JSON.stringify(options)}`, async () => {
      const usual = setTimeout;
      replace(globalThis, {
        setTimeout: (action, delay) => usual(action, delay < limit ? delay : 0),
      });
      const { message } = await failure(readFile(API, using({ fetch: silent, ...options })));
      expect(message).to.equal(
        `Cannot fetch ${API}: no answer within ${limit} ms (option timeout)`,
      );
    });

  it('has no limit with a timeout of 0', async () => {
    const fetch = () => new Promise((resolve) => setTimeout(resolve, 10, new Response('a')));
    expect(String(await readFile(API, using({ fetch, timeout: 0 })))).to.equal('a');
  });

  it('is too short for a wait of an hour', async () => {
    const { message } = await failure(readFile(API, using({ fetch: busyFor(3600) })));
    expect(message).to.equal(
      `Cannot fetch ${API}: the server answered 429, and asks for a wait of 3600 s, more than the time that is left (option timeout)`,
    );
  });

  for (const [seconds, timeout] of [
    [60, 0],
    [61, 600_000],
  ])
    it(`allows a wait of ${seconds} s with a timeout of ${timeout}`, async () => {
      const usual = setTimeout;
      const wait = seconds * 1000;
      replace(globalThis, {
        setTimeout: (action, delay) => usual(action, delay === wait ? 0 : delay),
      });
      const answers = [busyFor(seconds), async () => new Response('a')];
      const fetch = () => answers.shift()();
      expect(String(await readFile(API, using({ fetch, timeout })))).to.equal('a');
    });
});

describe("a download's headers", () => {
  const token = () => ({ token: 't' });

  it('lack the credentials of an http URL that https led to, also in its references', async () => {
    const fetch = fakeFetch({
      [API]: moved('http://ci:p@a.example/'),
      'http://a.example/': [ref('part')],
      'http://a.example/part': {},
    });
    await dereference(API, using({ fetch }));
    expect(headersOf(fetch)).to.eql([{}, {}, {}]);
  });

  it("lack an interceptor's credentials until redirects lead back to https", async () => {
    const fetch = fakeFetch({
      [API]: moved('http://a.example/1'),
      'http://a.example/1': moved('/2'),
      'http://a.example/2': moved(OTHER),
      [OTHER]: {},
    });
    const headers = { Cookie: 'c' };
    const interceptors = { request: ({ url }) => ({ url, headers }) };
    await readFile(API, using({ fetch, interceptors }));
    expect(headersOf(fetch)).to.eql([headers, {}, {}, headers]);
  });

  it('still go to a base URI that only a reference of another job was redirected to', async () => {
    const fetch = fakeFetch({
      [API]: [ref('moved')],
      'https://a.example/moved': moved(OTHER),
      [OTHER]: {},
    });
    const options = { fetch, headers: token() };
    await dereference(API, using(options));
    await dereferenceApiDOM(from([ref('part')]), using(options, { baseURI: 'https://b.example/' }));
    expect(headersOf(fetch)).to.eql([token(), token(), {}, token()]);
  });

  it('go to no host from a local entry, unless a rule names it', async () => {
    const fetch = fakeFetch({ [API]: {} });
    for (const headers of [token(), [], [{ domains: ['a.example'], headers: token() }]])
      await dereferenceApiDOM(from([ref(API)]), using({ fetch, headers }, { baseURI: '/a.json' }));
    expect(headersOf(fetch)).to.eql([{}, {}, token()]);
  });

  it("are Axios's and the resolver's own, which win", async () => {
    const fetch = fakeFetch({ [API]: {} });
    const axiosConfig = { headers: { A: 'axios', B: 'axios' } };
    await readFile(API, using({ fetch, axiosConfig, headers: { b: 'own' } }));
    expect(headersOf(fetch)).to.eql([{ A: 'axios', b: 'own' }]);
  });

  it('pass each interceptor in turn, and so does the answer', async () => {
    const fetch = fakeFetch({ [OTHER]: new Response('a') });
    const interceptors = {
      request: [async () => ({ url: OTHER, headers: token() }), () => undefined],
      response: [() => undefined, async (answer) => new Response(`${await answer.text()}b`)],
    };
    expect(String(await readFile(API, using({ fetch, interceptors })))).to.equal('ab');
    expect(fetch.requests).to.eql([{ url: OTHER, headers: token() }]);
  });
});

describe('the HTTP resolver', () => {
  const replace = withReplacements();

  it('keeps a password out of the error for a text that is no URL', async () => {
    const resolver = HttpResolver({ fetch: fakeFetch({}) });
    const error = await failure(resolver.read(new File({ uri: 'https://ci:sesame@[/' })));
    expect(error.message).to.include('is not a valid URL');
    expect(inspect(error)).not.to.include('sesame');
  });

  it('sends nothing for a request that was aborted while it had to wait', async () => {
    const controller = new AbortController();
    const requests = [];
    const fetch = async (url) => {
      if (requests.push(url) > 1) controller.abort();
      return Response.json([ref('a'), ref('b')]);
    };
    const options = using({ fetch, concurrency: 1 }, { signal: controller.signal });
    expect(await failure(dereference(API, options))).to.include({ code: 'aborted' });
    await new Promise(setImmediate);
    expect(requests).to.eql([API, 'https://a.example/a']);
  });

  it('leaves redirects to a platform that does not show them', async () => {
    const modes = [];
    const fetch = async (_, { redirect }) => (modes.push(redirect), Response.json({}));
    await readFile(API, using({ fetch }));
    replace(platform, { seesRedirects: false });
    await readFile(API, using({ fetch }));
    expect(modes).to.eql(['manual', 'follow']);
  });
});

describe("a host's name", () => {
  const replace = withReplacements();
  const setVariables = withVariables(...PROXY_VARIABLES);
  const referring = (target) => fakeFetch({ [API]: [ref(target)], [target]: {} });
  const unknown = () => Promise.reject(new Error('No such name'));

  it('is no address, although it starts or ends like one', async () => {
    for (const name of ['10.example', 'b.example1', 'b.example.']) {
      const fetch = referring(`https://${name}/`);
      await dereference(API, using({ fetch, lookup: async () => ['203.0.113.7'] }));
      expect(fetch.requests, name).to.have.length(2);
    }
  });

  it("is not looked up by the system for the caller's own fetch", async () => {
    replace(platform, { lookup: unknown });
    const fetch = referring(OTHER);
    await dereference(API, using({ fetch }));
    expect(fetch.requests).to.have.length(2);
  });

  it('must be found, unless the request goes through a proxy', async () => {
    const reasonWith = async (options) =>
      (await failure(dereference(API, using({ lookup: unknown, ...options })))).message;
    replace(globalThis, { fetch: referring(OTHER) });
    expect(await reasonWith({})).to.include('No such name');
    setVariables({ HTTPS_PROXY: '127.0.0.1:1' });
    expect(await reasonWith({ fetch: referring(OTHER) })).to.include('No such name');
  });

  it('is internal if it has one label, or a suffix for private networks', () => {
    const isInternal = (name) => isInternalName(new URL(`http://${name}`));
    const internal = ['wiki', 'wiki.', 'a.internal', 'a.local', 'a.localdomain', 'a.home.arpa'];
    const others = ['a.example', 'a.internal.example', 'a.notlocal', 'a.arpa'];
    expect([...internal, ...others].filter(isInternal)).to.eql(internal);
  });

  it('matches no pattern that is malformed', () => {
    for (const [pattern, host] of [
      ['', 'undefined'],
      ['a.example/path', 'a.example'],
      ['a.example:port', 'a.example'],
      ['ftp://a.example', 'a.example'],
      ['::1/', '[::1]'],
      ['http://::1', '[::1]'],
    ])
      expect(matchesHost(pattern, new URL(`http://${host}`)), pattern).to.equal(false);
  });
});

describe("Node's fetch", () => {
  const replace = withReplacements();
  const setVariables = withVariables(...PROXY_VARIABLES);
  const listen = withServers();

  // RFC 9110 §8.4: the codings are listed in the order in which they were applied.
  for (const codings of [['deflate, gzip'], ['deflate', 'gzip']])
    it(`undoes the codings ${JSON.stringify(codings)} from the last to the first`, async () => {
      const { host } = await listen((_, response) =>
        response.setHeader('Content-Encoding', codings).end(gzipSync(deflateSync('a'))),
      );
      expect(String(await readFile(`http://${host}/`))).to.equal('a');
    });

  it('names no proxy in a failure without one', async () => {
    const { host } = await listen(({ socket }) => socket.end());
    const { message } = await failure(readFile(`http://${host}/`));
    expect(message).to.equal(`Cannot fetch http://${host}/: other side closed`);
  });

  it('does not blame the proxy for a request that was aborted before', async () => {
    const { host } = await listen();
    setVariables({ HTTP_PROXY: host });
    const signal = AbortSignal.abort();
    expect(await failure(network.fetch(`http://${host}/`, { signal }))).to.equal(signal.reason);
  });

  it('gets no dispatcher where a sandbox hides the usual one', async () => {
    const answer = new Response('a');
    replace(globalThis, {
      [Symbol.for('undici.globalDispatcher.1')]: undefined,
      fetch: async (_, { dispatcher }) => (dispatcher ? Response.error() : answer),
    });
    expect(await network.fetch(API, {})).to.equal(answer);
  });

  it('takes a proxy with spaces around it, and none that only mentions http', async () => {
    const url = new URL(API);
    setVariables({ HTTPS_PROXY: ' 127.0.0.1:1 ' });
    expect((await network.proxyFor(url)).url.href).to.equal('http://127.0.0.1:1/');
    setVariables({ HTTPS_PROXY: 'socks5://http:p@127.0.0.1:1' });
    expect((await failure(network.proxyFor(url))).message).to.equal(
      'the variable HTTPS_PROXY must be the http or https URL of a proxy',
    );
  });
});
