import { inspect } from 'node:util';
import zlib from 'node:zlib';
import { parse, readFile } from '@specdom/reference';
import { HttpResolverAxios } from '@specdom/reference/resolve/resolvers/http-axios';
import { expect } from 'chai';
import {
  failure,
  PROXY_VARIABLES,
  withServers,
  withVariables,
} from '../../../config/test-support.js';
import { fakeFetch, valueAt } from './support.js';

const API = 'https://a.example/api.yaml';

function answering(body, type, url = API) {
  const fetch = fakeFetch({ [url]: new Response(body, { headers: { 'content-type': type } }) });
  return { resolve: { resolverOpts: { fetch } } };
}

describe('an HTML answer', () => {
  for (const [type, body] of [
    ['text/html', '<!-- gateway -->\n<!DOCTYPE html><html><body>Sign in</body></html>'],
    ['Text/HTML; charset=utf-8', '<div>Note: sign in</div>'],
    ['text/html', '<script>location = "/login"</script>'],
    ['text/html', 'Please sign in'],
    ['text/html', 'Error: no session<br>'],
    ['text/html', 'Warning: no session\n<html>\n</html>\n'],
    ['application/xhtml+xml', '<?xml version="1.0"?><x:html/>'],
    ['text/plain', `\uFEFF <?xml version="1.0"?>\n<!-- ${'-'.repeat(500)} a -->\n<html lang="en">`],
    ['application/json', Buffer.from('\uFEFF<!doctype html>', 'utf16le')],
  ]) {
    it(`is an error as ${type}: ${JSON.stringify(String(body).slice(0, 20))}`, async () => {
      const error = await failure(parse(API, answering(body, type)));
      expect(error.message).to.include('an HTML page');
    });
  }

  it('is an error where a redirect leads to a page, and none where a page is asked for', async () => {
    const page = 'https://a.example/login.html';
    const options = () => {
      const documents = { [API]: Response.redirect(page), [page]: new Response('<html>') };
      return { resolve: { resolverOpts: { fetch: fakeFetch(documents) } } };
    };
    expect((await failure(readFile(API, options()))).message).to.include('an HTML page');
    expect(String(await readFile(page, options()))).to.equal('<html>');
  });

  it('is not taken for data that a server calls HTML, or for text that has tags', async () => {
    for (const [type, body] of [
      ['text/html', '{"a": "<html></html>"}'],
      ['text/html', '# <b>Note</b>\n\n"a b":\n  c: |\n    <html>\n    </html>\n'],
      ['text/html', '---\n- a'],
      ['text/markdown', '<!-- Note -->\n<header>Bikes</header>'],
    ])
      expect(String(await readFile(API, answering(body, type)))).to.equal(body);
  });
});

describe('a declared charset', () => {
  const yaml = (...bytes) => Buffer.from([...Buffer.from('a: '), ...bytes]);

  for (const [charset, body, text] of [
    ['ISO-8859-1', yaml(0xe4), 'ä'],
    ['"windows-1252"', yaml(0x80), '€'],
    ['iso-8859-2', yaml(0xb3), 'ł'],
    ['Shift_JIS', yaml(0x82, 0xa0), 'あ'],
    ['utf-16', Buffer.from('a: ä', 'utf16le').swap16(), 'ä'],
    ['iso-8859-2', Buffer.from('\uFEFFa: ä'), 'ä'],
    ['iso-8859-1', Buffer.from('a: €'), '€'],
    ['binary', Buffer.from('a: €'), '€'],
  ]) {
    it(`${charset} gives ${text} for ${body.toString('hex')}`, async () => {
      const result = await parse(API, answering(body, `application/yaml; charset=${charset}`));
      expect(valueAt(result, '/a')).to.equal(text);
    });
  }

  it('is named if it is unknown or does not fit', async () => {
    for (const charset of ['klingon', 'shift_jis']) {
      const error = await failure(
        parse(API, answering(yaml(0x82), `text/yaml;charset=${charset}`)),
      );
      expect(error.message).to.include(`the charset "${charset}"`);
    }
  });

  it('leaves an image as it is', async () => {
    const body = Buffer.from([0x89, 0x50]);
    expect(await readFile(API, answering(body, 'image/png; charset=latin1'))).to.deep.equal(body);
  });
});

for (const [name, resolvers] of [
  ['fetch', undefined],
  ['Axios', [HttpResolverAxios()]],
]) {
  describe(`a compressed body through ${name}`, () => {
    withVariables(...PROXY_VARIABLES);
    const listen = withServers();
    const text = Array.from({ length: 20_000 }, (_, n) => `key${n}: ${n * n}\n`).join('');
    async function reading(coding, body, maxSize) {
      const { host } = await listen((_, response) =>
        response.writeHead(200, { 'Content-Encoding': coding }).end(body),
      );
      return readFile(`http://${host}/`, {
        parse: { parserOpts: { maxSize } },
        resolve: { resolvers },
      });
    }

    for (const [coding, compress] of [
      ['gzip', zlib.gzipSync],
      ['deflate', zlib.deflateSync],
      ['deflate', zlib.deflateRawSync],
      [
        'br',
        (data) =>
          zlib.brotliCompressSync(data, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 1 } }),
      ],
    ]) {
      it(`in ${compress.name || coding} is read whole, or not at all`, async () => {
        const body = compress(text);
        expect(String(await reading(coding, body))).to.equal(text);
        for (const end of [1, body.length >> 1, -2]) {
          const error = await failure(reading(coding, body.subarray(0, end)));
          expect(error.message).to.include(`the ${coding} body was cut off`);
        }
        expect(await failure(reading(coding, body, 200_000))).to.include({ code: 'size-limit' });
      });
    }
  });
}

describe("Axios's failure", () => {
  withVariables(...PROXY_VARIABLES);
  const listen = withServers();

  it('does not hold the credentials of its request', async () => {
    const { host } = await listen(({ socket }) => socket.destroy());
    const resolve = { resolvers: [HttpResolverAxios()] };
    const error = await failure(readFile(`http://ci:sesame@${host}/`, { resolve }));
    expect(error.message).to.include('socket hang up');
    expect(inspect(error, { depth: null })).not.to.include(btoa('ci:sesame'));
  });
});

describe('Retry-After', () => {
  const busy = (value, status = 429, headers = {}) =>
    new Response(null, { status, headers: { 'retry-after': value, ...headers } });

  async function outcome(answers, { signal, ...options } = {}) {
    let requests = 0;
    const fetch = async () => answers[requests++] ?? Response.json({});
    const start = Date.now();
    const error = await parse(API, {
      resolve: { signal, resolverOpts: { fetch, ...options } },
    }).then(
      () => undefined,
      ({ message }) => message,
    );
    return { error, requests, time: Date.now() - start };
  }

  it("is waited for, as seconds or as a date by the server's clock", async () => {
    const date = 'Sun, 06 Nov 1994 08:49:37 GMT';
    const answers = [busy('1'), busy(date.replace('37', '38'), 503, { date })];
    for (const result of await Promise.all(answers.map((answer) => outcome([answer])))) {
      expect(result).to.include({ error: undefined, requests: 2 });
      expect(result.time).to.be.above(950);
    }
  });

  it('is heeded three times', async () => {
    const times = (length) => Array.from({ length }, () => busy('0'));
    expect(await outcome(times(3))).to.include({ error: undefined, requests: 4 });
    expect((await outcome(times(4))).error).to.include('429, also after 3 more tries');
  });

  it('fails at once if the wait is too long', async () => {
    expect((await outcome([busy('31')])).error).to.match(/a wait of 31 s.*option timeout/);
    expect((await outcome([busy('61')], { timeout: 0 })).error).to.include('more than a minute');
  });

  it('counts only if it is valid, and with 429 or 503', async () => {
    for (const answer of [busy('soon'), busy('-1'), busy('0', 404)])
      expect(await outcome([answer])).to.include({ requests: 1 });
  });

  it('ends at a signal', async () => {
    const { error } = await outcome([busy('20')], { signal: AbortSignal.timeout(20) });
    expect(error).to.include('aborted');
  });
});
