import fs from 'node:fs';
import http from 'node:http';
import { pathToFileURL } from 'node:url';
import { parse as parseText } from '@specdom/parser';
import { dereference, dereferenceApiDOM, readFile, ResolverError, url } from '@specdom/reference';
import { HttpResolverAxios } from '@specdom/reference/resolve/resolvers/http-axios';
import { expect } from 'chai';
import { failure, inTemporaryFolder } from '../../../config/test-support.js';
import { fakeFetch, ref, valueAt } from './support.js';

const ROUTES = {
  '/main.json': (response) => response.end(JSON.stringify({ a: ref('moved') })),
  '/moved': (response) => response.writeHead(302, { location: '/parts/a.json' }).end(),
  '/parts/a.json': (response) => response.end(JSON.stringify({ b: ref('b.yaml') })),
  '/parts/b.yaml': (response) => response.end('c: 3'),
  '/missing': (response) => response.writeHead(404).end(),
  '/failing': (response) => response.writeHead(500).end(),
  '/hanging': () => {},
  '/stalling': (response) => response.write('{'),
  '/loop': (response) => response.writeHead(301, { location: '/loop' }).end(),
  '/cut': (response) =>
    response.writeHead(200, { 'content-length': 100 }).write('{"a"', () => response.destroy()),
  '/page': (response) => response.end('<!DOCTYPE html><title>Sign in</title>'),
  '/large': (response) => response.write('x'.repeat(600), () => response.end('x'.repeat(600))),
};

for (const [name, resolvers] of [
  ['fetch', undefined],
  ['Axios', [HttpResolverAxios({ axiosConfig: { proxy: false } })]],
]) {
  describe(`HTTP through ${name}`, () => {
    const server = http.createServer((request, response) => ROUTES[request.url](response));
    let origin;
    before((done) =>
      server.listen(0, '127.0.0.1', () =>
        done(void (origin = `http://127.0.0.1:${server.address().port}`)),
      ),
    );
    after(() => server.close().closeAllConnections());

    it('resolves against where a redirect led', async () => {
      expect(
        valueAt(await dereference(`${origin}/main.json`, { resolve: { resolvers } }), ''),
      ).to.deep.equal({ a: { b: { c: 3 } } });
    });

    for (const [route, message] of Object.entries({
      missing: 'answered 404 Not Found',
      failing: 'answered 500',
      hanging: 'no answer within 300 ms (option timeout)',
      stalling: 'no answer within 300 ms',
      loop: 'redirects more than 5 times',
      cut: 'the body was cut off',
      page: 'an HTML page',
      large: 'size limit of 1000 (option maxSize)',
    })) {
      it(`explains /${route}`, async () => {
        const timeout = message.includes('300') ? 300 : undefined;
        const options = {
          parse: { parserOpts: { maxSize: 1000 } },
          resolve: { resolvers, resolverOpts: { timeout } },
        };
        expect((await failure(dereference(`${origin}/${route}`, options))).message)
          .to.include(message)
          .and.include(route);
      });
    }

    it('stops at a signal', async () => {
      expect(
        await failure(
          readFile(`${origin}/hanging`, {
            resolve: { resolvers, signal: AbortSignal.timeout(20) },
          }),
        ),
      ).to.include({ code: 'aborted' });
    });
  });
}

describe('access', () => {
  const save = inTemporaryFolder();
  const withOptions = (resolverOpts) => ({ resolve: { resolverOpts } });

  it('to files ends at the work tree, after symlinks, and at other extensions', async () => {
    save({
      'repo/.git/HEAD': '',
      'repo/shared.json': { ok: true },
      'repo/notes.txt': 'Notes',
      'private/key.json': { secret: true },
    });
    fs.symlinkSync(save.pathOf('private/key.json'), save.pathOf('repo/link.json'));
    const reading = (target, options) =>
      dereference(save({ 'repo/api/main.json': { a: ref(target) } }), options);

    expect(valueAt(await reading('../shared.json'), '/a/ok')).to.equal(true);
    for (const target of [
      '../../private/key.json',
      '../../private/absent.json',
      '../link.json',
      '../notes.txt',
      '%2e%2e/%2e%2e/private/key.json',
      pathToFileURL(save.pathOf('private/key.json')).href,
    ]) {
      const error = await failure(reading(target));
      expect(error.code, target).to.equal('access-denied');
      expect(error.message).to.include('fileAllowList').and.include('--allow');
    }
    for (const allowed of [save.pathOf('private'), '*.json', /key\.json$/]) {
      expect(
        valueAt(
          await reading('../link.json', withOptions({ fileAllowList: [allowed] })),
          '/a/secret',
        ),
      ).to.equal(true);
    }
  });

  it('to files needs a location', async () => {
    const document = await parseText(JSON.stringify({ a: ref(save({ 'a.json': {} })) }));
    expect((await failure(dereferenceApiDOM(document))).message).to.include('resolve.baseURI');
    expect(
      valueAt(await dereferenceApiDOM(document, { resolve: { baseURI: save.pathOf('/') } }), '/a'),
    ).to.deep.equal({});
  });

  it('to files is closed to remote documents', async () => {
    const local = pathToFileURL(save({ 'a.json': {} })).href;
    const fetch = fakeFetch({
      'https://example.com/a': ref(local),
      'https://example.com/b': Response.redirect(local),
    });
    for (const name of ['a', 'b']) {
      const entry = save({ 'main.json': { a: ref(`https://example.com/${name}`) } });
      expect(
        await failure(dereference(entry, withOptions({ fetch, fileAllowList: ['*'] }))),
      ).to.include({ code: 'access-denied' });
    }
  });

  it('to private hosts needs the entry to be there, or leave', async () => {
    const lookup = async (host) => (host === 'inner.example.com' ? ['10.0.0.8'] : ['203.0.113.7']);
    for (const host of [
      'localhost',
      '127.1',
      '0x7f000001',
      '[::1]',
      '[::ffff:10.0.0.1]',
      '192.168.0.4',
      '169.254.0.9',
      '[fe80::1]',
      'inner.example.com',
    ]) {
      const target = new URL(`http://${host}/a`);
      const documents = () => ({
        'https://example.com/direct': ref(`http://${host}/a`),
        'https://example.com/moved': Response.redirect(target),
        [target]: { ok: true },
      });
      for (const entry of ['https://example.com/direct', 'https://example.com/moved']) {
        const fetch = fakeFetch(documents());
        expect(await failure(dereference(entry, withOptions({ fetch, lookup }))), host).to.include({
          code: 'access-denied',
        });
        expect(fetch.requests).to.have.length(1);
        const allowed = await dereference(
          entry,
          withOptions({ fetch: fakeFetch(documents()), lookup, allowedHosts: [target.hostname] }),
        );
        expect(valueAt(allowed, '/ok')).to.equal(true);
      }
    }
  });

  it('sends credentials only where they were given', async () => {
    const fetch = fakeFetch({
      'https://a.example/main': { a: ref('moved') },
      'https://a.example/moved': Response.redirect('https://b.example/x'),
      'https://b.example/x': {},
    });
    const interceptors = {
      request: (request) => ({ ...request, headers: { ...request.headers, Trace: '1' } }),
    };
    await dereference(
      'https://a.example/main',
      withOptions({
        fetch,
        interceptors,
        headers: [{ domains: ['a.example'], headers: { Token: 't' } }],
      }),
    );
    expect(fetch.requests.map(({ headers }) => headers)).to.deep.equal([
      { Token: 't', Trace: '1' },
      { Token: 't', Trace: '1' },
      { Trace: '1' },
    ]);
  });
});

describe('loading', () => {
  const save = inTemporaryFolder();

  it('is parallel within the limit, and once for each document', async () => {
    const counts = { running: 0, most: 0, total: 0 };
    async function fetch(address) {
      counts.total++;
      counts.most = Math.max(counts.most, ++counts.running);
      await new Promise(setImmediate);
      counts.running--;
      return Response.json(
        address.endsWith('main') ? Array.from({ length: 20 }, (_, n) => ref(`part${n % 10}`)) : {},
      );
    }
    await dereference('https://example.com/main', {
      resolve: { resolverOpts: { fetch, concurrency: 3 } },
    });
    expect(counts).to.deep.equal({ running: 0, most: 3, total: 11 });
  });

  it('gives a Buffer for a path or a file URL, and says why not', async () => {
    const file = save({ 'a #1 100%.txt': 'text' });
    for (const location of [file, pathToFileURL(file)])
      expect((await readFile(location)).toString('utf8')).to.equal('text');
    expect(await failure(readFile(save.pathOf(''))))
      .to.be.instanceOf(ResolverError)
      .with.property('reason')
      .that.includes('it is a folder');
  });

  it('understands Windows paths', async () => {
    const files = {
      'C:/My API/main.json': { a: ref('parts\\a.json'), b: ref('C:\\My API\\parts\\a.json') },
      'C:/My API/parts/a.json': { ok: true },
    };
    const resolvers = [
      { name: 'disk', canRead: () => true, read: ({ uri }) => JSON.stringify(files[uri]) },
    ];
    expect(
      valueAt(await dereference('C:\\My API\\main.json', { resolve: { resolvers } }), ''),
    ).to.deep.equal({ a: { ok: true }, b: { ok: true } });
  });

  it("has ApiDOM's URL helpers", () => {
    expect(url.resolve('/home/a/b.json', '../c d.json#/e')).to.equal('/home/c%20d.json#/e');
    expect(url.unsanitize(url.stripHash('/home/c%20d.json#/e'))).to.equal('/home/c d.json');
    expect([url.isHttpUrl('https://example.com'), url.isHttpUrl('/a')]).to.deep.equal([
      true,
      false,
    ]);
  });
});
