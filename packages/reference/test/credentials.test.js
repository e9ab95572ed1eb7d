import { dereference, parse } from '@specdom/reference';
import { expect } from 'chai';
import { failure } from '../../../config/test-support.js';
import { fakeFetch, ref } from './support.js';

const basic = (...text) => `Basic ${Buffer.from(...text).toString('base64')}`;

/** The headers of each request, by URL. */
async function sentFor(entry, documents, options) {
  const fetch = fakeFetch(documents);
  await dereference(entry, { resolve: { resolverOpts: { fetch, ...options } } });
  return Object.fromEntries(fetch.requests.map(({ url, headers }) => [url, headers]));
}

describe('credentials', () => {
  const API = 'https://a.example/api';
  const token = () => ({ token: 't' });

  for (const [written, meant] of [
    ['ci:p%C3%A4ss', basic('ci:päss')],
    ['ci:5€', basic('ci:5€')],
    ['ci:p%E4ss', basic('ci:päss', 'latin1')],
    ['ci:100%', basic('ci:100%')],
    ['me%40a.example:a:b@c', basic('me@a.example:a:b@c')],
    [':token', basic(':token')],
    ['token', basic('token:')],
  ]) {
    it(`are the octets that ${written} spells`, async () => {
      const sent = await sentFor(`https://${written}@a.example/api`, { [API]: {} });
      expect(sent).to.deep.equal({ [API]: { Authorization: meant } });
    });
  }

  it('are not sent once the signal has been aborted', async () => {
    const fetch = fakeFetch({ [API]: {} });
    const options = { resolve: { signal: AbortSignal.abort(), resolverOpts: { fetch } } };
    await failure(parse('https://ci:p@a.example/api', options));
    expect(fetch.requests).to.eql([]);
  });

  it("are UTF-8 in Axios's option", async () => {
    const axiosConfig = { auth: { username: 'ci', password: '5€' } };
    const sent = await sentFor(API, { [API]: {} }, { axiosConfig });
    expect(sent[API]).to.deep.equal({ Authorization: basic('ci:5€') });
  });

  it('do not go to where a fetch of its own has been redirected', async () => {
    const sent = {};
    const fetch = async (url, { headers }) => {
      sent[url] = headers;
      if (url !== API) return new Response('{}');
      return Object.defineProperties(new Response(JSON.stringify({ a: ref('part') })), {
        redirected: { value: true },
        url: { value: 'https://b.example/api' },
      });
    };
    await dereference(API, { resolve: { resolverOpts: { fetch, headers: token() } } });
    expect(sent).to.eql({ [API]: token(), 'https://b.example/part': {} });
  });

  it("of a header replace the URL's, whatever its case", async () => {
    const headers = { authorization: 'Bearer t' };
    const sent = await sentFor('https://ci:p@a.example/api', { [API]: {} }, { headers });
    expect(sent[API]).to.deep.equal(headers);
  });

  for (const [form, headers] of Object.entries({
    'a plain object': token(),
    'a Headers object': new Headers(token()),
    pairs: Object.entries(token()),
    'a rule': [{ domains: ['a.example'], headers: token() }],
    'a rule with a Headers object': [{ domains: ['a.example'], headers: new Headers(token()) }],
  })) {
    it(`in ${form} go to their host alone`, async () => {
      const [part, other] = ['https://a.example/part', 'https://b.example/'];
      const documents = { [API]: [ref(part), ref(other)], [part]: {}, [other]: {} };
      expect(await sentFor(API, documents, { headers })).to.deep.equal({
        [API]: token(),
        [part]: token(),
        [other]: {},
      });
    });

    for (const origin of ['http://a.example', 'https://b.example']) {
      it(`in ${form} follow no redirect to ${origin}, nor the references from there`, async () => {
        const documents = {
          [API]: Response.redirect(`${origin}/1`),
          [`${origin}/1`]: Response.redirect(`${origin}/2`),
          [`${origin}/2`]: [ref('part')],
          [`${origin}/part`]: {},
        };
        const sent = await sentFor(API, documents, { headers });
        expect(Object.values(sent)).to.deep.equal([token(), {}, {}, {}]);
      });
    }

    it(`in ${form} go to an entry that is plain http`, async () => {
      const entry = 'http://a.example/api';
      expect(await sentFor(entry, { [entry]: {} }, { headers })).to.deep.equal({
        [entry]: token(),
      });
    });
  }

  it('of a rule follow a redirect from http to https', async () => {
    const documents = { 'http://a.example/api': Response.redirect(API), [API]: {} };
    const headers = [{ domains: ['a.example'], headers: token() }];
    expect((await sentFor('http://a.example/api', documents, { headers }))[API]).to.deep.equal(
      token(),
    );
  });

  it('of an interceptor or of the new URL follow no redirect to http, and a refusal says so', async () => {
    const fetch = fakeFetch({
      [API]: new Response(null, { status: 302, headers: { location: 'http://ci:p@a.example/' } }),
      'http://a.example/': new Response(null, { status: 401 }),
    });
    const request = ({ headers }) => void Object.assign(headers, { Cookie: 'c', Trace: '1' });
    const error = await failure(
      parse(API, { resolve: { resolverOpts: { fetch, interceptors: { request } } } }),
    );
    expect(fetch.requests[1].headers).to.deep.equal({ Trace: '1' });
    expect(error.message).to.include('401. No credentials follow a redirect from https to http');
  });
});
