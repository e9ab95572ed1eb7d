import { pathToFileURL } from 'node:url';
import $RefParser, {
  dereference,
  JSONParserErrorGroup,
  ParserError,
  ResolverError,
  TimeoutError,
} from '@specdom/compat/ref-parser';
import { expect } from 'chai';
import { failure, inTemporaryFolder } from '../../../config/test-support.js';

const ref = ($ref, siblings) => ({ $ref, ...siblings });
const replacing = (schema, options) => dereference(schema, { dereference: options });

describe('the options of the ref-parser front', () => {
  const save = inTemporaryFolder();

  for (const [name, schema] of Object.entries({
    'two references': () => ({ a: ref('#/b'), b: ref('#/a') }),
    'a reference with siblings': () => ({ a: ref('#/a', { title: 'A' }) }),
    'the root': () => ref('#'),
  }))
    it(`takes a loop of ${name} for a cycle`, async () => {
      const parser = new $RefParser();
      const error = await failure(
        parser.dereference(schema(), { dereference: { circular: false } }),
      );
      expect([error.name, parser.$refs.circular]).to.deep.equal(['ReferenceError', true]);
      const heard = [];
      const onCircular = (path) => heard.push(path);
      expect(await replacing(schema(), { circular: 'ignore', onCircular })).to.deep.equal(schema());
      expect(heard).to.have.length(Object.keys(schema()).length);
    });

  it('clones targets, but no cycle', async () => {
    const { a, b, c, d } = await replacing(
      { a: { x: ref('#/e') }, b: ref('#/a'), c: { next: ref('#/c') }, d: ref('#/c'), e: {} },
      { cloneReferences: true },
    );
    expect(b).to.deep.equal({ x: {} });
    expect([a === b, a.x === b.x, c === d, c.next === c]).to.deep.equal([false, false, true, true]);
  });

  it('refuses to clone without bound', async () => {
    const schema = Array.from({ length: 40 }, (_, at) =>
      at ? [ref(`#/${at - 1}`), ref(`#/${at - 1}`)] : {},
    );
    expect(await failure(replacing(schema, { cloneReferences: true }))).to.include({
      code: 'size-limit',
    });
  });

  it('keeps preserved siblings whole', async () => {
    const schema = { a: { xml: { name: 'a' } }, b: ref('#/a', { xml: { wrapped: true } }) };
    const { b } = await replacing(schema, { preservedProperties: ['xml'] });
    expect(b).to.deep.equal({ xml: { wrapped: true } });
  });

  it('limits depth, chains and time', async () => {
    const deep = { a: { b: { c: {} } } };
    expect(await replacing(deep, { maxDepth: 3 })).to.equal(deep);
    expect((await failure(replacing(deep, { maxDepth: 2 }))).message).to.include('#/a/b/c');
    const chain = { a: ref('#/b'), b: ref('#/c'), c: 1 };
    expect(await failure(replacing(chain, { maxDepth: 1 }))).to.be.instanceOf(RangeError);
    expect(await failure(dereference(deep, { timeoutMs: -1 }))).to.be.instanceOf(TimeoutError);
  });

  it('resolves from the working directory on request', async () => {
    const schema = () => ({ name: ref('package.json#/name') });
    const reading = (externalReferenceResolution) =>
      dereference('docs/a.json', schema(), { dereference: { externalReferenceResolution } });
    expect((await reading('root')).name).to.be.a('string');
    expect(await failure(reading('relative'))).to.be.instanceOf(ResolverError);
    expect((await failure(reading('up'))).message).to.include('externalReferenceResolution');
  });

  it('loads nothing for the paths and values that are excluded from resolving', async () => {
    const schema = { a: { literal: true, b: ref('none.json') } };
    const resolveExcludedPathMatcher = (_, value) => value.literal === true;
    expect(
      (await $RefParser.resolve(schema, { resolveExcludedPathMatcher })).paths(),
    ).to.have.length(1);
  });

  it('limits a download', async () => {
    const http = { fetch: async () => Response.json({ long: 'enough' }), maxContentLength: 5 };
    const error = await failure(dereference('https://example.com/a.json', { resolve: { http } }));
    expect(error.code).to.equal('size-limit');
  });

  it('groups the failure of the entry', async () => {
    const error = await failure(dereference(save({ 'a.yaml': 'a: [' }), { continueOnError: true }));
    expect(error).to.be.instanceOf(JSONParserErrorGroup);
    expect(error.errors[0]).to.be.instanceOf(ParserError).and.deep.include({ path: [] });
  });

  it('names an entry that cannot be read', async () => {
    const source = save.pathOf('none.json');
    expect(await failure(dereference(source))).to.include({ source });
  });

  it('refuses an empty document on request, though another parser would take it', async () => {
    const options = { parse: { json: { allowEmpty: false } } };
    expect(await failure(dereference(save({ 'a.json': {} }), options))).to.be.instanceOf(
      ParserError,
    );
  });

  it('tells a resolver of the reference, and refuses one that gives nothing', async () => {
    const parser = new $RefParser();
    const reading = (read) =>
      parser.dereference(
        'db://x/main',
        { a: ref('b#/c') },
        { resolve: { db: { canRead: true, read } } },
      );
    const { a } = await reading(({ url, reference, hash, baseUrl }, _, $refs) => ({
      c: [url, reference, hash, baseUrl, $refs === parser.$refs],
    }));
    expect(a).to.deep.equal(['db://x/b', 'b', '#/c', 'db://x/main#/a', true]);
    expect((await failure(reading(() => {}))).message).to.include('no result');
  });

  for (const [draft, expected] of [
    ['04', 'v2'],
    ['07', 'beside'],
  ])
    it(`takes "id" for a base only in draft 4: ${draft}`, async () => {
      const $schema = `http://json-schema.org/draft-${draft}/schema#`;
      const entry = save({
        'main.json': { $schema, a: { id: 'v2/', b: ref('b.json#/0') } },
        'b.json': ['beside'],
        'v2/b.json': ['v2'],
      });
      expect((await dereference(entry)).a.b).to.equal(expected);
    });

  it('leaves a byte order mark to the YAML parser if the JSON parser may not take it', async () => {
    const read = (parse) =>
      dereference(
        { a: ref('db:a.json') },
        { parse, resolve: { db: { canRead: /^db:/, read: Buffer.from('\uFEFF[1]') } } },
      );
    const json = { allowBOM: false, canParse: true };
    expect(await read({ json: { canParse: true }, yaml: false })).to.deep.equal({ a: [1] });
    expect(await read({ json, yaml: { canParse: true } })).to.deep.equal({ a: [1] });
    const error = await failure(read({ json, yaml: false }));
    expect(error).to.be.instanceOf(ParserError);
    expect(error.message).to.include('allowBOM');
  });

  it('names files by URL if the entry was', async () => {
    const { href } = pathToFileURL(save({ 'a.json': {} }));
    expect((await $RefParser.resolve(href)).paths()).to.deep.equal([href]);
  });

  it('reads a file whose name has a space and a percent sign', async () => {
    const entry = save({ 'main.json': { a: ref('a 100%.json') }, 'a 100%.json': [1] });
    expect(await dereference(entry)).to.deep.equal({ a: [1] });
  });
});
