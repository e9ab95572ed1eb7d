import * as magic from '@specdom/compat/json-magic';
import {
  bundle,
  dereference,
  fetchUrls,
  filter,
  load,
  normalize,
  parseYaml,
  readFiles,
  sanitize,
  upgrade,
  validate,
} from '@specdom/compat/scalar';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';

const ref = ($ref, siblings) => ({ $ref, ...siblings });
const withSchemas = (schemas) => openApi('3.1.0', { components: { schemas } });

describe('the scalar front', () => {
  const save = inTemporaryFolder();

  it('validates, and gives a dereferenced copy', async () => {
    const api = withSchemas({
      A: { type: 'string' },
      B: ref('#/components/schemas/A', { title: 'B' }),
    });
    const { valid, version, specification, schema } = await validate(JSON.stringify(api));
    expect([valid, version, specification]).to.deep.equal([true, '3.1', api]);
    expect(schema.components.schemas.B).to.deep.equal({ title: 'B', type: 'string' });
  });

  it('gives errors with their places, or throws', async () => {
    const text =
      'openapi: 3.1.0\ninfo: {title: A, version: "1"}\ncomponents: {schemas: {A: {$ref: "#/b"}}}\n';
    for (const { errors } of [await validate(text), dereference(text)])
      expect(errors[0]).to.include({ code: 'INVALID_REFERENCE', line: 3, column: 34 });
    expect(await failure(validate(text, { throwOnError: true }))).to.include({ line: 3 });
  });

  it('dereferences at once, also YAML with tags, and leaves its input', () => {
    const [api, heard] = [{ a: {}, b: ref('#/a') }, []];
    expect(dereference(api, { onDereference: (data) => heard.push(data) }).schema.b).to.deep.equal(
      {},
    );
    expect([api.b, heard]).to.deep.equal([ref('#/a'), [{ schema: {}, ref: '#/a' }]]);
    expect(dereference('a: !!str 1\nb: {$ref: "#/a"}\n').schema.b).to.equal('1');
  });

  it('loads files and URLs into a filesystem', async () => {
    const entry = save({
      'api/main.json': withSchemas({ A: ref('parts/a.yaml') }),
      'api/parts/a.yaml': 'items: {$ref: "https://example.com/b"}',
    });
    const { filesystem, errors } = await load(entry, {
      plugins: [readFiles(), fetchUrls({ fetch: async () => new Response('type: string') })],
    });
    expect([errors, filesystem.map(({ filename }) => filename)]).to.deep.equal([
      [],
      [null, 'parts/a.yaml', 'https://example.com/b'],
    ]);
    for (const list of [filesystem, structuredClone(filesystem)])
      expect(dereference(list).schema.components.schemas.A).to.deep.equal({
        items: { type: 'string' },
      });
    expect((await validate(filesystem)).valid).to.equal(true);
    expect(dereference(filesystem[0].specification).errors[0].code).to.equal(
      'EXTERNAL_REFERENCE_NOT_FOUND',
    );
  });

  describe('with a filesystem that names each file by the reference to it', () => {
    const file = (filename, specification, references = []) => ({
      isEntrypoint: filename === null,
      filename,
      specification,
      references,
    });

    it('follows references through folders', () => {
      const { schema, errors } = dereference([
        file(null, { a: ref('one/a.yaml') }, ['one/a.yaml']),
        file('one/a.yaml', { b: ref('./two/b.yaml') }, ['./two/b.yaml']),
        file('./two/b.yaml', { c: ref('c.yaml') }, ['c.yaml']),
        file('c.yaml', { type: 'string' }),
      ]);
      expect([schema, errors]).to.deep.equal([{ a: { b: { c: { type: 'string' } } } }, []]);
    });

    it('does not take a file for its missing namesake in another folder', () => {
      const { errors } = dereference([
        file(null, { a: ref('one/a.yaml'), b: ref('b.yaml') }, ['one/a.yaml', 'b.yaml']),
        file('one/a.yaml', { b: ref('b.yaml') }, ['b.yaml']),
        file('b.yaml', {}),
      ]);
      expect(errors.map(({ code }) => code)).to.deep.equal(['EXTERNAL_REFERENCE_NOT_FOUND']);
    });
  });

  it('tells an entry that cannot be read from one without content', async () => {
    const broken = save({ 'broken.yaml': 'a: [\n' });
    const plugins = [
      readFiles(),
      fetchUrls({ fetch: async () => new Response('', { status: 404 }) }),
    ];
    const codeOf = async (input, options) => (await load(input, options)).errors[0].code;
    for (const location of [`${broken}.none`, 'https://example.com/none']) {
      expect(await codeOf(location, { plugins })).to.equal('EXTERNAL_REFERENCE_NOT_FOUND');
      expect(await codeOf(location)).to.equal('NO_CONTENT');
    }
    for (const input of [broken, 'a: [\n'])
      expect(await codeOf(input, { plugins })).to.equal('NO_CONTENT');
  });

  it('makes no request under a limit of 0, except to bundle', async () => {
    const asked = [];
    const fetch = async (url) => (asked.push(url), new Response('type: string'));
    const [api, plugins] = [{ a: ref('https://example.com/a') }, [fetchUrls({ limit: 0, fetch })]];
    const { filesystem, errors } = await load(api, { plugins });
    expect([filesystem.length, asked]).to.deep.equal([1, []]);
    expect(errors[0].message).to.include('"limit: 0"');
    await bundle(api, { plugins });
    expect(asked).to.deep.equal(['https://example.com/a']);
  });

  it('normalizes text, keeps a filesystem whole, and gives undefined for null', async () => {
    const entry = save({ 'main.json': { a: ref('a.yaml') }, 'a.yaml': 'type: string' });
    const { filesystem } = await load(entry, { plugins: [readFiles()] });
    expect(dereference(normalize(filesystem)).schema).to.deep.equal({ a: { type: 'string' } });
    expect(['a: 1', null].map(normalize)).to.deep.equal([{ a: 1 }, undefined]);
  });

  it('normalizes prose to undefined, and a string in JSON to itself', () => {
    expect(['some prose', '"quoted"'].map(normalize)).to.deep.equal([undefined, 'quoted']);
  });

  it('finds broken JSON invalid, and throws for broken YAML or on request', async () => {
    const { valid, errors } = await validate('{"a":');
    expect([valid, errors.length, errors[0].line, errors[0].column]).to.deep.equal([
      false,
      1,
      1,
      6,
    ]);
    expect((await failure(validate('{"a":', { throwOnError: true }))).name).to.equal('ParserError');
    expect((await failure(validate('a: [1\nb: 2'))).name).to.equal('ParserError');
  });

  it('loads nothing from an empty input', async () => {
    for (const input of ['', ' \n', null, undefined]) {
      const { filesystem, specification, errors } = await load(input);
      expect([filesystem, specification, errors[0].code]).to.deep.equal([[], null, 'NO_CONTENT']);
    }
  });

  it('names a file by the reference to it, unless that could mean another', async () => {
    const entry = save({
      'main.json': { a: ref('./a/index.json'), b: ref('b/index.json') },
      'a/index.json': { own: ref('./own.json'), same: ref('same.json') },
      'a/own.json': { n: 1 },
      'a/same.json': { n: 2 },
      'b/index.json': { same: ref('same.json') },
      'b/same.json': { n: 3 },
    });
    const { filesystem } = await load(entry, { plugins: [readFiles()] });
    expect(filesystem.map(({ filename }) => filename)).to.have.members([
      null,
      './a/index.json',
      'b/index.json',
      './own.json',
      'a/same.json',
      'b/same.json',
    ]);
    for (const files of [filesystem, structuredClone(filesystem)])
      expect(dereference(files).schema).to.deep.equal({
        a: { own: { n: 1 }, same: { n: 2 } },
        b: { same: { n: 3 } },
      });
  });

  it('keeps a path whose operations are all filtered out', () => {
    const api = openApi('3.1.0', { paths: { '/a': { get: { 'x-internal': true } } } });
    expect(filter(api, (value) => !value['x-internal']).specification.paths).to.deep.equal({
      '/a': {},
    });
  });

  it('upgrades a body of raw bytes to one without a schema, unless that says more', () => {
    const bodyOf = (more) => {
      const content = {
        'application/octet-stream': { schema: { type: 'string', format: 'binary', ...more } },
      };
      const api = openApi('3.0.3', { components: { requestBodies: { A: { content } } } });
      return upgrade(api).specification.components.requestBodies.A.content[
        'application/octet-stream'
      ];
    };
    expect(bodyOf()).to.deep.equal({});
    expect(bodyOf({ maxLength: 9 }).schema.maxLength).to.equal(9);
  });

  it('filters, upgrades and sanitizes', () => {
    expect(
      filter({ a: { 'x-internal': true }, b: {} }, (value) => !value['x-internal']),
    ).to.deep.equal({ specification: { b: {} } });
    expect(upgrade(openApi('2.0'))).to.deep.equal({
      specification: openApi('3.1.1'),
      version: '3.1',
    });
    expect(sanitize({ info: { title: 'A' } })).to.deep.include({
      openapi: '3.1.1',
      info: { title: 'A', version: '1.0' },
    });
  });

  it('bundles text', async () =>
    expect(await bundle('a: 1\n', { plugins: [parseYaml()] })).to.deep.equal({ a: 1 }));
});

describe('the json-magic front', () => {
  const parts = { 'db://parts': { used: [{ next: ref('#/also') }], also: { id: 1 }, unused: {} } };
  const loader = {
    type: 'loader',
    validate: (value) => value.startsWith('db:'),
    exec: async (value) => ({ ok: value in parts, data: structuredClone(parts[value]) }),
  };

  it('bundles in place, whole or shaken', async () => {
    for (const [treeShake, keys] of [
      [false, ['used', 'also', 'unused']],
      [true, ['used', 'also']],
    ]) {
      const document = { a: ref('db://parts#/used/0') };
      await magic.bundle(document, { plugins: [loader], treeShake, urlMap: true });
      const [[hash, location]] = Object.entries(document['x-ext-urls']);
      expect([location, Object.keys(document['x-ext'][hash])]).to.deep.equal(['db://parts', keys]);
      expect(document['x-ext'][hash].used).to.deep.equal([{ next: ref(`#/x-ext/${hash}/also`) }]);
    }
  });

  it('leaves what lies below a depth', async () => {
    const document = () => ({ a: { b: ref('db://parts') } });
    expect(await magic.bundle(document(), { plugins: [loader], depth: 1 })).to.deep.equal(
      document(),
    );
  });

  it('dereferences, or lists what failed', async () => {
    const { data } = await magic.dereference({ a: ref('db://parts#/also') }, { plugins: [loader] });
    expect(data.a['$ref-value'].id).to.equal(1);
    expect(
      (await magic.dereference({ a: ref('db://none') }, { plugins: [loader] })).errors[0],
    ).to.match(/^Failed to resolve db:\/\/none/);
    expect(JSON.stringify(magic.dereference({ a: 1, b: ref('#/a') }, { sync: true }))).to.equal(
      '{"success":true,"data":{"a":1,"b":{"$ref":"#/a","$ref-value":1}}}',
    );
  });

  it('writes through a proxy', () => {
    const raw = { a: { id: 1 }, b: ref('#/a'), c: ref('#/__proto__') };
    const proxy = magic.createMagicProxy(raw);
    proxy.b['$ref-value'] = { id: 2 };
    expect([
      proxy.b['$ref-value'] === proxy.a,
      magic.getRaw(proxy) === raw,
      raw.a,
      proxy.c['$ref-value'],
    ]).to.deep.equal([true, true, { id: 2 }, undefined]);
  });

  it('compares by index, and applies in place', () => {
    const base = { list: [1, 2] };
    const changes = magic.diff(base, { list: [2] });
    expect(changes).to.deep.equal([
      { path: ['list', '0'], changes: 2, type: 'update' },
      { path: ['list', '1'], changes: 2, type: 'delete' },
    ]);
    expect(magic.apply(base, changes))
      .to.equal(base)
      .and.deep.equal({ list: [2] });
    expect(() => magic.apply({}, changes)).to.throw(magic.InvalidChangesDetectedError);
  });
});
