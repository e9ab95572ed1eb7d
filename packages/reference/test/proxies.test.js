import { inspect } from 'node:util';
import zlib from 'node:zlib';
import { dereference, readFile } from '@specdom/reference';
import { expect } from 'chai';
import {
  failure,
  PROXY_VARIABLES,
  withServers,
  withVariables,
} from '../../../config/test-support.js';
import { proxyFor } from '../dist/platform/proxies.js';
import { fakeFetch, ref } from './support.js';

describe('a proxy', () => {
  const setVariables = withVariables(...PROXY_VARIABLES);
  const listen = withServers();

  /** It answers by itself, and opens no tunnel. */
  async function startProxy(answer = (_, response) => response.end('"proxy"')) {
    const requests = [];
    const proxy = await listen((request, response) => {
      requests.push(request);
      answer(request, response);
    });
    proxy.on('connect', (request, socket) => {
      requests.push(request);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    return Object.assign(proxy, { requests });
  }
  const startOrigin = () => listen((_, response) => response.end('"origin"'));
  const read = async (url, resolverOpts) =>
    JSON.parse(await readFile(url, { resolve: { resolverOpts } }));

  it('gets plain requests whole, with its own credentials apart', async () => {
    const [proxy, { host }] = [await startProxy(), await startOrigin()];
    expect(await read(`http://${host}/a`)).to.equal('origin');
    setVariables({ HTTP_PROXY: `http://me:5%E2%82%AC@${proxy.host}` });
    expect(await read(`http://ci:p@${host}/a?b`)).to.equal('proxy');
    expect(proxy.requests[0].url).to.equal(`http://${host}/a?b`);
    expect(proxy.requests[0].headers).to.include({
      host,
      authorization: `Basic ${btoa('ci:p')}`,
      'proxy-authorization': `Basic ${Buffer.from('me:5€').toString('base64')}`,
    });
    setVariables({ NO_PROXY: '127.0.0.1' });
    expect(await read(`http://${host}/a`)).to.equal('origin');
  });

  it('is asked for a tunnel for https, and is named without its password if it refuses', async () => {
    const [proxy, { host }] = [await startProxy(), await startOrigin()];
    setVariables({ https_proxy: `me:sesame@${proxy.host}` });
    const error = await failure(read(`https://ci:p@${host}/a`));
    expect(proxy.requests[0]).to.include({ method: 'CONNECT', url: host });
    expect(proxy.requests[0].headers).to.have.property('proxy-authorization');
    expect(proxy.requests[0].headers).not.to.have.property('authorization');
    expect(error.message).to.include('403').and.include(`${proxy.host} that https_proxy names`);
    expect(inspect(error, { depth: null })).not.to.include('sesame');
  });

  it('that hangs up is not asked again and again', async () => {
    const [proxy, { host }] = [await listen(), await startOrigin()];
    let tunnels = 0;
    proxy.on('connect', (_, socket) => (tunnels++, socket.end()));
    setVariables({ HTTPS_PROXY: proxy.host });
    expect((await failure(read(`https://${host}/`, { timeout: 2000 }))).message).to.include(
      'proxy',
    );
    expect(tunnels).to.equal(1);
  });

  it('that stays silent is left at the timeout', async () => {
    const [proxy, { host }] = [await listen(), await startOrigin()];
    const left = new Promise((resolve) =>
      proxy.on('connect', (_, socket) => socket.resume().on('end', () => resolve(socket.end()))),
    );
    setVariables({ HTTPS_PROXY: proxy.host });
    expect((await failure(read(`https://${host}/`, { timeout: 500 }))).message).to.include(
      '500 ms',
    );
    await left;
  });

  it('that wants credentials says so, and its cut bodies are errors', async () => {
    const proxy = await startProxy(({ url }, response) =>
      url.endsWith('cut')
        ? response
            .writeHead(200, { 'content-encoding': 'gzip' })
            .end(zlib.gzipSync('1').subarray(0, -4))
        : response.writeHead(407).end(),
    );
    const { host } = await startOrigin();
    setVariables({ HTTP_PROXY: proxy.host });
    expect((await failure(read(`http://${host}/`))).message).to.include('407');
    expect((await failure(read(`http://${host}/cut`))).message).to.include('cut off');
  });

  it("is not used by the caller's own fetch", async () => {
    setVariables({ HTTP_PROXY: (await startProxy()).host });
    const fetch = fakeFetch({ 'http://a.example/': ['own'] });
    expect(await read('http://a.example/', { fetch })).to.deep.equal(['own']);
  });

  it('opens no way to private hosts', async () => {
    let target;
    const proxy = await startProxy(({ url }, response) => {
      if (url.endsWith('/moved')) response.writeHead(302, { location: target }).end();
      else response.end(JSON.stringify(url.endsWith('/refers') ? [ref(target)] : {}));
    });
    const { host } = await startOrigin();
    setVariables({ HTTP_PROXY: proxy.host });
    // Were the proxy not used, nothing below could stay on this machine.
    await read(`http://${host}/`);
    expect(proxy.requests).to.have.length(1);

    async function lookup(name) {
      if (name === 'inner.example') return ['10.0.0.8'];
      throw new Error('Not found');
    }
    for (const [name, isPublic] of Object.entries({
      '10.0.0.8': false,
      localhost: false,
      'inner.example': false,
      intranet: false,
      'wiki.internal': false,
      'outer.example': true,
    })) {
      target = `http://${name}/a`;
      for (const route of ['refers', 'moved']) {
        const reaches = async (allowedHosts) => {
          proxy.requests.length = 0;
          await dereference(`http://${host}/${route}`, {
            resolve: { resolverOpts: { lookup, allowedHosts } },
          }).catch(({ code }) => expect(code).to.equal('access-denied'));
          return proxy.requests.some(({ url }) => url === target);
        };
        expect([await reaches([]), await reaches([name])], name).to.deep.equal([isPublic, true]);
      }
    }
  });

  it('is chosen by the scheme, and by small letters first', async () => {
    const chosen = async (url) => (await proxyFor(new URL(url)))?.url.port;
    setVariables({ HTTP_PROXY: '127.0.0.1:1', http_proxy: '' });
    expect([await chosen('http://a.example'), await chosen('https://a.example')]).to.deep.equal([
      '1',
      undefined,
    ]);
    setVariables({ http_proxy: '127.0.0.1:2', HTTPS_PROXY: 'https://127.0.0.1:3' });
    expect([await chosen('http://a.example'), await chosen('https://a.example')]).to.deep.equal([
      '2',
      '3',
    ]);
  });

  it('must be an http or https URL', async () => {
    const { host } = await startOrigin();
    for (const HTTP_PROXY of ['socks5://me:sesame@127.0.0.1:1', 'http://me:sesame/@127.0.0.1:1']) {
      setVariables({ HTTP_PROXY });
      const error = await failure(read(`http://${host}/`));
      expect(error.message).to.include('the variable HTTP_PROXY must be');
      expect(inspect(error)).not.to.include('sesame');
    }
  });

  for (const [list, exempt, others] of [
    ['*', 'a.example', ''],
    [
      'b.example, Example.com',
      'example.com a.example.com:8',
      'evilexample.com example.com.evil.example',
    ],
    ['.example.com *.b.example', 'example.com a.example.com a.b.example', 'evilexample.com'],
    ['example.com:80', 'example.com', 'example.com:8'],
    ['10.0.0.0/8,::1,fd00::/8,0.0.1', '10.1.2.3 [::1]:8 [fd00::1]', '11.0.0.1 [::2]'],
    [',', '', 'example.com'],
  ]) {
    it(`is passed by for the hosts in "${list}"`, async () => {
      setVariables({ HTTP_PROXY: '127.0.0.1:1', no_proxy: list });
      for (const host of `${exempt} ${others}`.trim().split(' ')) {
        const proxy = await proxyFor(new URL(`http://${host}`));
        expect(proxy === undefined, host).to.equal(exempt.split(' ').includes(host));
      }
    });
  }
});
