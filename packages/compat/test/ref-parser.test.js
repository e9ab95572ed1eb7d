import $RefParser, {
  bundle,
  dereference,
  InvalidPointerError,
  JSONParserErrorGroup,
  MissingPointerError,
  ParserError,
  ResolverError,
  UnmatchedResolverError,
} from '@specdom/compat/ref-parser';
import { expect } from 'chai';
import fc from 'fast-check';
import { failure, inTemporaryFolder, runs } from '../../../config/test-support.js';

const ref = ($ref, siblings) => ({ $ref, ...siblings });

describe('the ref-parser front', () => {
  const save = inTemporaryFolder();

  it('gives one object for one target, in place', async () => {
    const schema = {
      a: { type: 'string' },
      b: ref('#/a'),
      c: [ref('#/b')],
      d: ref('#/b/type'),
      example: { e: ref('#/a') },
    };
    expect(await dereference(schema)).to.equal(schema);
    for (const value of [schema.b, schema.c[0], schema.example.e]) expect(value).to.equal(schema.a);
    expect(schema.d).to.equal('string');
  });

  it('leaves the input alone on request, and after a failure', async () => {
    const schema = { a: {}, b: ref('#/a') };
    expect(await dereference(schema, { mutateInputSchema: false })).to.deep.equal({ a: {}, b: {} });
    await failure(dereference(Object.assign(schema, { c: ref('#/none') })));
    expect(schema.b).to.deep.equal(ref('#/a'));
  });

  it('lets siblings win, and merges objects unless told not to', async () => {
    const schema = () => ({
      a: { title: 'A', type: 'object', properties: { x: 1 } },
      b: ref('#/a', { title: 'B', properties: { y: ref('#/a/title') } }),
    });
    expect((await dereference(schema())).b).to.deep.equal({
      title: 'B',
      type: 'object',
      properties: { x: 1, y: 'A' },
    });
    expect(
      (await dereference(schema(), { dereference: { mergeKeys: false } })).b.properties,
    ).to.deep.equal({ y: 'A' });
  });

  it('keeps, leaves or refuses cycles', async () => {
    const schema = () => ({ a: { next: ref('#/a'), id: ref('#/id') }, b: ref('#/a'), id: {} });
    const parser = new $RefParser();
    const { a } = await parser.dereference(schema());
    expect([a.next === a, parser.$refs.circular]).to.deep.equal([true, true]);
    expect(await dereference(schema(), { dereference: { circular: 'ignore' } })).to.deep.equal({
      a: { next: ref('#/a'), id: {} },
      b: ref('#/a'),
      id: {},
    });
    expect(
      await failure(dereference(schema(), { dereference: { circular: false } })),
    ).to.be.instanceOf(ReferenceError);
    expect(await dereference({ a: ref('#/a') })).to.deep.equal({ a: ref('#/a') });
  });

  it('tells of each replacement, and passes over excluded paths', async () => {
    const heard = [];
    const options = {
      onDereference: (path, value, _, key) => heard.push([path, value, key]),
      excludedPathMatcher: (path) => path === '#/example',
    };
    const { example } = await dereference(
      { a: 1, b: [ref('#/a')], example: { c: ref('none.json') } },
      { dereference: options },
    );
    expect([heard, example]).to.deep.equal([[['#/a', 1, '0']], { c: ref('none.json') }]);
  });

  it('calls back', async () => {
    expect(
      await new Promise((resolve) => $RefParser.parse({ a: 1 }, (...args) => resolve(args))),
    ).to.deep.equal([null, { a: 1 }]);
    expect(
      await new Promise((resolve) =>
        new $RefParser().bundle(save.pathOf('none.json'), {}, resolve),
      ),
    ).to.include({ ioErrorCode: 'ENOENT' });
  });

  it('has $refs', async () => {
    const entry = save({
      'main.json': { a: ref('parts/b c.yaml#/b') },
      'parts/b c.yaml': 'b: {c: 1}',
    });
    const $refs = await $RefParser.resolve(entry);
    expect([$refs.paths(), $refs.paths('http')]).to.deep.equal([
      [entry, save.pathOf('parts/b c.yaml')],
      [],
    ]);
    expect([
      $refs.get('#/a'),
      $refs.exists('#/a/c'),
      $refs.exists('#/z'),
      $refs.exists('z.json'),
    ]).to.deep.equal([{ c: 1 }, true, false, false]);
    $refs.set('#/a/__proto__/e', 2);
    expect([JSON.stringify($refs.values()[save.pathOf('parts/b c.yaml')]), {}.e]).to.deep.equal([
      '{"b":{"c":1,"__proto__":{"e":2}}}',
      undefined,
    ]);
  });

  it('resolves against ids, and else against the file', async () => {
    const entry = save({
      'main.json': {
        $id: 'parts/main',
        a: ref('a.json'),
        b: ref('b.json'),
        c: ref('urn:c'),
        $defs: { c: { $id: 'urn:c' } },
      },
      'parts/a.json': [1],
      'b.json': [2],
    });
    expect(await dereference(entry)).to.deep.include({ a: [1], b: [2], c: { $id: 'urn:c' } });
  });

  it('takes resolvers and parsers', async () => {
    const resolve = {
      db: {
        order: 1,
        canRead: /^db:/,
        read: ({ url }, done) =>
          done(null, url.endsWith('.csv') ? 'a,b' : { k: ref('db://x/list.csv') }),
      },
    };
    const parse = {
      csv: { order: 1, canParse: '.csv', parse: async ({ data }) => data.split(',') },
    };
    expect(await dereference({ a: ref('db://x/y#/k') }, { resolve, parse })).to.deep.equal({
      a: ['a', 'b'],
    });
  });

  it('leaves other files on request', async () => {
    expect(await dereference({ a: ref('a.json') }, { resolve: { external: false } })).to.deep.equal(
      { a: ref('a.json') },
    );
  });

  for (const [reference, Class, place] of [
    ['#/none', MissingPointerError, 'main.yaml:2:13'],
    ['main.yaml#a', InvalidPointerError, 'main.yaml:2:13'],
    ['none.yaml', ResolverError, 'main.yaml:2:13'],
    ['odd://a', UnmatchedResolverError, 'main.yaml:2:13'],
    ['broken.json', ParserError, 'broken.json:1:2'],
  ]) {
    it(`throws a ${Class.name} for ${reference}, with its place`, async () => {
      const error = await failure(
        dereference(
          save({ 'main.yaml': `a:\n  b: {$ref: '${reference}'}`, 'broken.json': '{"a":\n}' }),
        ),
      );
      expect(error)
        .to.be.instanceOf(Class)
        .and.deep.include({ path: ['a', 'b'] });
      expect(`${error.file}:${error.line}:${error.column}`).to.equal(save.pathOf(place));
    });
  }

  it('gathers errors on request', async () => {
    const error = await failure(
      dereference({ a: ref('#/x'), b: ref('#/y'), c: ref('#/d'), d: 1 }, { continueOnError: true }),
    );
    expect(error).to.be.instanceOf(JSONParserErrorGroup);
    expect([error.errors.length, error.files.schema]).to.deep.equal([
      2,
      { a: null, b: null, c: 1, d: 1 },
    ]);
  });

  it('keeps the access rules, and lets them be widened', async () => {
    const entry = save({ 'main.json': { a: ref('a.md') }, 'a.md': '# A', 'b.json': [1] });
    expect((await failure(dereference(entry))).message).to.include('fileAllowList');
    expect(
      await dereference(entry, { resolve: { file: { fileAllowList: ['*.md'] } } }),
    ).to.deep.equal({ a: '# A' });
    expect((await failure(dereference(ref(save.pathOf('b.json'))))).message).to.include(
      'has no location',
    );
    expect(await dereference(entry, ref('b.json'), {})).to.deep.equal([1]);

    const fetch = async (url) =>
      Response.json(url.endsWith('local') ? ref(`file://${entry}`) : [2]);
    const fetching = (url, more) =>
      dereference(ref(url), { resolve: { http: { fetch, ...more } } });
    expect((await failure(fetching('http://localhost/a'))).message).to.include('allowedHosts');
    expect(await fetching('http://localhost/a', { safeUrlResolver: false })).to.deep.equal([2]);
    expect((await failure(fetching('https://example.com/local'))).message).to.include(
      'may not refer to a local file',
    );
  });

  it('bundles each target once, where it is defined', async () => {
    const entry = save({
      'main.json': {
        a: ref('b.json#/c'),
        d: ref('b.json', { title: 'D' }),
        definitions: { b: ref('b.json') },
      },
      'b.json': { c: { up: ref('#'), home: ref('main.json#/a') } },
    });
    expect(await bundle(entry)).to.deep.equal({
      a: ref('#/definitions/b/c'),
      d: ref('#/definitions/b', { title: 'D' }),
      definitions: { b: { c: { up: ref('#/definitions/b'), home: ref('#/definitions/b/c') } } },
    });
  });

  it('makes a bundle that means what its files mean', async () => {
    const names = ['main.json', 'a.json', 'b.json'];
    const reference = fc
      .tuple(
        fc.constantFrom('', ...names),
        fc.constantFrom('#', '#/x', '#/y'),
        fc.constantFrom({}, {}, { z: 1 }),
      )
      .map(([file, pointer, siblings]) => ref(file + pointer, siblings));
    const part = fc.record({ id: fc.nat(), p: reference, q: fc.oneof(reference, fc.nat()) });
    const file = fc.record({
      x: part,
      y: fc.oneof(part, fc.constantFrom(ref('a.json#/x'), ref('b.json#/x', { w: 1 }))),
    });
    const unrolled = (value, depth) =>
      typeof value !== 'object'
        ? value
        : depth > 0 &&
          Object.entries(value)
            .sort()
            .map(([key, inner]) => [key, unrolled(inner, depth - 1)]);
    const property = fc.asyncProperty(fc.tuple(file, file, file), async (contents) => {
      const entry = save(Object.fromEntries(names.map((name, at) => [name, contents[at]])));
      const text = JSON.stringify(await bundle(entry));
      expect(unrolled(await dereference(JSON.parse(text)), 5)).to.deep.equal(
        unrolled(await dereference(entry), 5),
      );
    });
    await fc.assert(property, runs(200));
  });
});
