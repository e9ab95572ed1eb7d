import {
  ArrayElement,
  ObjectElement,
  ParseResultElement,
  RefElement,
  StringElement,
  toString,
  toValue,
} from '@specdom/core';
import { OpenApi3_1Element } from '@specdom/ns-openapi-3-1';
import * as reference from '@specdom/reference';
import * as empty from '@specdom/reference/configuration/empty';
import OpenApi3_1DereferenceStrategy from '@specdom/reference/dereference/strategies/openapi-3-1';
import OpenApiJson3_1Parser from '@specdom/reference/parse/parsers/openapi-json-3-1';
import YamlParser from '@specdom/reference/parse/parsers/yaml';
import { FileResolver } from '@specdom/reference/resolve/resolvers/file';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { ref, schemas, valueAt } from './support.js';

const { bundle, dereference, dereferenceApiDOM, options, parse, resolve, resolveApiDOM } =
  reference;

describe('plugins and options', () => {
  const save = inTemporaryFolder();
  const twoFiles = () =>
    save({ 'api.json': openApi('3.1.0', schemas({ A: ref('a.yaml') })), 'a.yaml': 'type: string' });

  it('detects the specification, or takes the media type', async () => {
    const file = save({ 'api.txt': 'asyncapi: 3.0.0' });
    expect((await parse(file)).api.element).to.equal('asyncApi3');
    expect(
      (
        await parse(file, {
          parse: { mediaType: 'application/vnd.oai.openapi+yaml;version=3.1.0' },
        })
      ).api.element,
    ).to.equal('openApi3_1');
    expect(
      (await parse(file, { parse: { mediaType: 'application/yaml' } })).result.element,
    ).to.equal('object');
    expect((await parse(file)).meta.getValue('retrievalURI')).to.equal(file);
  });

  it('reads other bytes as base 64, and stored elements as elements', async () => {
    expect(valueAt(await parse(save({ 'a.png': Uint8Array.of(137, 80, 255) })), '')).to.equal(
      'iVD/',
    );
    const stored = await parse(
      save({ 'stored.json': toString(OpenApi3_1Element.refract(openApi('3.1.0'))) }),
    );
    expect(stored.api).to.be.instanceOf(OpenApi3_1Element);
  });

  it('refuses an empty file on request', async () => {
    const file = save({ 'a.yaml': '' });
    expect((await parse(file)).isEmpty).to.equal(true);
    expect(await failure(parse(file, { parse: { parserOpts: { allowEmpty: false } } }))).to.include(
      { code: 'empty-document' },
    );
  });

  it('starts empty, and takes plugins with or without new', async () => {
    expect(await failure(empty.dereference(twoFiles()))).to.be.instanceOf(
      empty.UnmatchedResolverError,
    );
    const result = await empty.dereference(twoFiles(), {
      parse: { parsers: [OpenApiJson3_1Parser({ sourceMap: false }), new YamlParser()] },
      resolve: { resolvers: [FileResolver()] },
      dereference: { strategies: [OpenApi3_1DereferenceStrategy()] },
    });
    expect(valueAt(result, '/components/schemas/A')).to.deep.equal({ type: 'string' });
    expect(result.api.startLine).to.equal(undefined);
  });

  it("runs users' plugins, in order", async () => {
    const csv = {
      name: 'csv',
      canParse: (file) => file.extension === '.csv',
      parse: (file) =>
        new ParseResultElement([
          new ArrayElement(file.toString().split(','), { classes: ['result'] }),
        ]),
    };
    const memory = {
      name: 'memory',
      canRead: ({ uri }) => uri.startsWith('memory:'),
      read: () => Buffer.from('a,b'),
    };
    const result = await dereference(save({ 'a.json': { list: ref('memory:/list.csv') } }), {
      parse: { parsers: [csv, ...options.parse.parsers] },
      resolve: { resolvers: [...options.resolve.resolvers, memory] },
    });
    expect(valueAt(result, '/list')).to.deep.equal(['a', 'b']);
    const strategy = {
      name: 'own',
      canBundle: () => true,
      bundle: (file) => file.parseResult.api.element,
    };
    expect(
      await bundle(twoFiles(), {
        bundle: { strategies: [strategy, ...options.bundle.strategies] },
      }),
    ).to.equal('openApi3_1');
  });

  it('lets a plugin have private fields, and sees its failure', async () => {
    class Counting extends reference.Resolver {
      #reads = 0;
      canRead() {
        return true;
      }
      read() {
        throw new Error(`read ${++this.#reads}`);
      }
    }
    const error = await failure(
      parse('a.json', { resolve: { resolvers: [new Counting({ name: 'own' })] } }),
    );
    expect(error.code).to.equal('plugin-failed');
    expect(error.cause.message).to.equal('read 1');
  });

  it('reads the global options at each call', async () => {
    options.resolve.external = false;
    try {
      expect(valueAt(await dereference(twoFiles()), '/components/schemas/A')).to.deep.equal(
        ref('a.yaml'),
      );
    } finally {
      options.resolve.external = true;
    }
  });

  it('resolves to a set that later jobs use instead of the disk, and do not change', async () => {
    const entry = twoFiles();
    const refSet = await resolve(entry);
    expect(refSet.refs.map(({ uri, depth }) => [uri, depth])).to.deep.equal([
      [entry, 0],
      [save.pathOf('a.yaml'), 1],
    ]);
    const offline = { resolve: { resolvers: [] }, dereference: { refSet }, bundle: { refSet } };
    for (const job of [dereference, bundle])
      expect(valueAt(await job(entry, offline), '/components/schemas/A')).to.deep.equal({
        type: 'string',
      });
    expect(valueAt(refSet.rootRef.value, '/components/schemas/A')).to.deep.equal(ref('a.yaml'));

    const fromElement = await resolveApiDOM(refSet.rootRef.value.api, {
      resolve: { baseURI: save.pathOf('/') },
    });
    expect(fromElement.size).to.equal(2);
  });

  it('dereferences Ref Elements, also across files', async () => {
    const far = new ObjectElement({ colour: new StringElement('red', { id: 'colour' }) });
    save({ 'far.json': toString(far) });
    const list = new ArrayElement([1, 2], { id: 'list' });
    const mixin = Object.assign(new RefElement('list'), { path: 'content' });
    const element = new ObjectElement({
      list,
      same: new RefElement('list'),
      more: [0, mixin],
      far: new RefElement('far.json#colour'),
    });
    const result = await dereferenceApiDOM(element, { resolve: { baseURI: save.pathOf('/') } });
    expect(toValue(result)).to.deep.equal({
      list: [1, 2],
      same: [1, 2],
      more: [0, 1, 2],
      far: 'red',
    });
  });
});
