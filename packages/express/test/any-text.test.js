import { openDescription } from '@specdom/description';
import { expect } from 'chai';
import fc from 'fast-check';
import { mutated, openApi, runs, trickyString } from '../../../config/test-support.js';
import { Router, segmentsOf } from '../dist/description/router.js';
import { Routes } from '../dist/description/routes.js';
import { negotiate, parseMediaType } from '../dist/media-types.js';
import { preferencesOf } from '../dist/mock/preferences.js';
import { bodyOf, guard } from './reading-support.js';
import { listOf, objectOf } from './short-schemas.js';
import { onBothVersions } from './support.js';

const joined = (pieces, limits) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 4, ...limits }).map((all) => all.join(''));
const space = fc.constantFrom('', ' ', '\t');
const HEADER_PIECES = [...'a1 ,;="\\/*', ';v=1', ',code=1', ';q=0', '__proto__'];

/** RFC 9110 §5.6: a value, and how it is written as a token or as a quoted string. */
const headerValue = fc.oneof(
  joined([...'aB1.-+'], { minLength: 1 }).map((value) => ({ value, written: value })),
  joined(HEADER_PIECES).map((value) => ({
    value,
    written: `"${value.replace(/["\\]/g, '\\$&')}"`,
  })),
);
const named = (names) =>
  fc.uniqueArray(fc.tuple(fc.constantFrom(...names), headerValue), { selector: ([name]) => name });

describe('a media type', () => {
  it('gives back the parameters that were written', () => {
    const property = fc.property(named(['v', 'profile', '__proto__']), space, (pairs, gap) => {
      const parameters = pairs.map(
        ([name, { written }]) => `${gap};${gap}${name.toUpperCase()}=${written}`,
      );
      const type = parseMediaType(`Text/CSV${parameters.join('')}`);
      expect(type.essence).to.equal('text/csv');
      expect([...type.parameters]).to.eql(pairs.map(([name, { value }]) => [name, value]));
    });
    fc.assert(property, runs(100));
  });
});

describe('an Accept header', () => {
  it('is not split at the commas of a quoted string', () => {
    const property = fc.property(headerValue, space, ({ written }, gap) => {
      const offers = ['a/b', 'a/a;v=other', `a/a;v=${written}`];
      const accept = `a/b;q=0.5${gap},${gap}a/a;v=${written}`;
      expect(negotiate(accept, offers, parseMediaType)).to.equal(offers[2]);
    });
    fc.assert(property, runs(100));
  });

  it('chooses an offer or none, whatever it holds', () => {
    const offers = ['a/a', 'a/*', 'b/b;v=1'];
    const texts = mutated(fc.constant('a/a;v="1,2";q=0.5, b/*;q=0, */*'), HEADER_PIECES);
    const property = fc.property(fc.oneof(texts, trickyString), (accept) => {
      expect(negotiate(accept, offers, parseMediaType)).to.be.oneOf([...offers, undefined]);
    });
    fc.assert(property, runs(100));
  });
});

describe('a Prefer header', () => {
  const valuesIn = (prefer) =>
    Object.entries(preferencesOf({ headers: { prefer }, url: '/' })).flatMap(([name, given]) =>
      given ? [[name, given.value]] : [],
    );

  it('gives back the preferences that were written', () => {
    const separator = fc.constantFrom(',', ' , ', '; ', ', respond-async, ');
    const property = fc.property(
      named(['code', 'example', 'wait']),
      separator,
      (pairs, between) => {
        const prefer = pairs.map(([name, { written }]) => `${name}=${written}`).join(between);
        expect(valuesIn(prefer)).to.have.deep.members(
          pairs.filter(([name]) => name !== 'wait').map(([name, { value }]) => [name, value]),
        );
      },
    );
    fc.assert(property, runs(100));
  });

  it('gives only preferences that it names, whatever it holds', () => {
    const texts = mutated(fc.constant('code=404, example="a \\" b"; dynamic=true'), HEADER_PIECES);
    const property = fc.property(texts, (prefer) => {
      for (const [name] of valuesIn(prefer)) expect(prefer).to.include(name);
    });
    fc.assert(property, runs(100));
  });
});

describe('a path template', () => {
  function valuesFor(template, path) {
    const router = new Router();
    router.add(template, template);
    return router.match(segmentsOf(path), false).at(0)?.values;
  }
  const templateOf = (texts) => `/${texts.join('{name}')}`;

  for (const [template, path, values] of [
    ['/größe-{id}', '/gr%C3%B6%C3%9Fe-7', ['7']],
    ['/{first} {last}', '/Ann%20Lee', ['Ann', 'Lee']],
    ['/{a}|{b}', '/1|2', ['1', '2']],
    ['/{a}|{b}', '/1%7c2', ['1', '2']],
    ['/{a},{b}', '/1%2C2,3', ['1%2C2', '3']],
    ['/{a}{b}', '/%C3%A9x', ['%C3%A9', 'x']],
    ['/{a/b}/{c}', '/1/2', ['1', '2']],
    ['/{a}0', '/x%20', undefined],
  ])
    it(`${template} finds ${values?.join(' and ') ?? 'nothing'} in ${path}`, () =>
      expect(valuesFor(template, path)).to.eql(values));

  it('refuses a long segment without trying each way to split it', () =>
    expect(valuesFor('/{a}-{b}-{c}-{d}-{e}.json', `/${'-'.repeat(8000)}`)).to.equal(undefined));

  it('gives each name the shortest value that it can, as a regular expression does', () => {
    const texts = fc.array(joined([...'aB.-'], { maxLength: 2 }), { minLength: 2, maxLength: 4 });
    const segment = joined([...'Ab.-'], { minLength: 1, maxLength: 8 });
    const property = fc.property(texts, segment, (fixed, sent) => {
      const pattern = new RegExp(`^${fixed.join('(.+?)').replace(/\.(?!\+)/g, '\\.')}$`, 'i');
      expect(valuesFor(templateOf(fixed), `/${sent}`)).to.eql(pattern.exec(sent)?.slice(1));
    });
    fc.assert(property, runs(300));
  });

  it('matches the URL that a client makes of it', () => {
    const text = joined([...'xÉ日😀 .:$(*+[|^"']);
    const value = joined([...'a0é /%?'], { minLength: 1 }).map(encodeURIComponent);
    const property = fc.property(text, value, text, (before, sent, after) => {
      const { pathname } = new URL(`http://localhost/${before}${sent}${after}-`);
      expect(valuesFor(templateOf([before, `${after}-`]), pathname)).to.eql([sent]);
    });
    fc.assert(property, runs(200));
  });
});

describe("a server's URL", () => {
  const routesOf = async (server, path = '/bikes') =>
    new Routes(
      await openDescription(
        openApi('3.1.0', { servers: [server], paths: { [path]: { get: {} } } }),
      ),
    );

  it('takes a request for any values of its variables', () => {
    const origin = fc.constantFrom('', 'https://example.com', '//{open}.example.com:8443');
    const segment = joined(['v', 'É', ' ', '-', '{open}', '{listed}'], { minLength: 1 });
    const variables = { open: { default: 'x' }, listed: { default: '1', enum: ['1', '2'] } };
    const property = fc.asyncProperty(
      origin,
      fc.array(segment, { maxLength: 3 }),
      fc.constantFrom('x', 'y', 'y/z'),
      fc.constantFrom('1', '2'),
      async (start, segments, open, listed) => {
        const base = segments.map((one) => `/${one}`).join('');
        const routes = await routesOf({ url: `${start}${base}/`, variables });
        const path = `${base.replaceAll('{open}', open).replaceAll('{listed}', listed)}/bikes`;
        expect(routes.match([encodeURI(path)], 'GET')[0]?.route.template).to.equal('/bikes');
      },
    );
    return fc.assert(property, runs(30));
  });

  it('is followed by a whole template, even one without its first slash', async () => {
    const routes = await routesOf({ url: '/{v}', variables: { v: { default: '1' } } }, '{id}');
    expect(routes.match(['/2/7'], 'GET').at(-1).values).to.eql(['7']);
  });

  it('gives one value for each name of a route, whatever it and the template hold', () => {
    const pieces = [...'{}/?#%:.\\$(\ud800', '{v}', '{}', '//'];
    const property = fc.asyncProperty(
      mutated(fc.constant('https://{v}.example.com/a/{v}'), pieces),
      mutated(fc.constant('/b/{id}.{type}'), pieces),
      async (url, template) => {
        const routes = await routesOf({ url, variables: { v: { default: '1' } } }, template);
        const paths = [`${routes.basePaths[0]}${template}`, '/a/2/b/7.json'];
        for (const { route, values } of routes.match(paths, 'GET'))
          expect(values).to.have.length(route.names.length);
      },
    );
    return fc.assert(property, runs(30));
  });
});

onBothVersions('a damaged multipart body', (serve) => {
  const part = (name, text, more = '') =>
    `--b\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${text}\r\n`;
  const whole = [
    part('size', '7'),
    part('tags[0]', 'a'),
    part('owner', '{"id":1}', '\r\nContent-Type: application/json; charset=utf-8'),
    part('photo', 'bytes', '; filename="a.png"\r\nContent-Type: image/png'),
    '--b--\r\n',
  ].join('');
  const schema = objectOf({
    size: { type: 'integer' },
    tags: listOf({ type: 'string' }),
    owner: objectOf({ id: { type: 'integer' } }),
    photo: { contentMediaType: 'image/png' },
  });

  const headers = { 'content-type': 'multipart/form-data; boundary=b' };

  it('is refused if files follow its closing boundary', async () => {
    const send = await guard(serve, bodyOf('multipart/form-data', schema));
    const file = part('photo', 'bytes', '; filename="a.png"');
    for (const late of [file.repeat(2), file.repeat(4)])
      expect(await send({ body: whole + late, headers })).to.match(/^400 .*closing boundary/);
  });

  it("is read, or is refused as the client's mistake", async () => {
    const send = await guard(serve, bodyOf('multipart/form-data', schema));
    const bodies = mutated(fc.constant(whole), [...'";=[]:%\0é', '\r\n', '--b', '__proto__']);
    const property = fc.asyncProperty(bodies, async (body) => {
      const seen = await send({ body, headers });
      if (typeof seen === 'string') expect(seen).to.match(/^4\d\d /);
      else expect(seen.body.size ?? 0).to.be.a('number');
    });
    await fc.assert(property, runs(20));
  });
});
