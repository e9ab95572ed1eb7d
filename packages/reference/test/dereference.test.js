import { dispatchRefractorPlugins, isRefElement, toJSON, toValue, visit } from '@specdom/core';
import {
  OpenApi3_1Element,
  refractorPluginNormalizeDiscriminatorMapping,
} from '@specdom/ns-openapi-3-1';
import { parse } from '@specdom/parser';
import {
  createView,
  dereference,
  dereferenceApiDOM,
  DereferenceError,
  MaximumDereferenceDepthError,
  MaximumResolveDepthError,
  resolve,
} from '@specdom/reference';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { at, ref, schemas, valueAt } from './support.js';

const S = '/components/schemas';
const inline = async (document, options) =>
  dereferenceApiDOM(await parse(JSON.stringify(document, null, 2), { sourceMap: true }), options);
const recursive = openApi('3.0.4', schemas({ Node: { properties: { next: ref(`#${S}/Node`) } } }));

describe('dereference', () => {
  const save = inTemporaryFolder();

  it('types an external fragment as its referrer expects, and keeps its file and position', async () => {
    const result = await dereference(
      save({
        'api.json': openApi('3.0.4', {
          paths: { '/a': { get: { responses: { 200: ref('my parts/é.yaml#/Ok') } } } },
        }),
        'my parts/é.yaml':
          '# Parts\nOk:\n  description: Fine\n  headers:\n    Age: {$ref: "../age%20header.yaml"}\n',
        'age header.yaml': 'schema: {type: integer}',
      }),
    );
    const response = at(result, '/paths/~1a/get/responses/200');
    expect(response).to.include({
      element: 'response',
      startLine: 2,
      sourceURI: save.pathOf('my parts/é.yaml'),
    });
    expect(response.meta.toValue()).to.deep.include({
      'http-status-code': '200',
      'ref-fields': { $ref: 'my parts/é.yaml#/Ok' },
      'ref-origin': save.pathOf('my parts/é.yaml'),
    });
    expect(response.meta.keys()).to.include.members(['id', 'ref-referencing-element-id']);
    expect(response.headers.get('Age').schema).to.include({
      element: 'schema',
      sourceURI: save.pathOf('age header.yaml'),
    });
  });

  it('shares a target, and leaves the input alone', async () => {
    const document = openApi(
      '3.1.0',
      schemas({ A: ref(`#${S}/C`), B: ref(`#${S}/C`), C: { type: 'string' } }),
    );
    const input = OpenApi3_1Element.refract(document);
    const { A, B, C } = toValue(await dereferenceApiDOM(input)).components.schemas;
    expect(A).to.equal(C).and.equal(B).and.deep.equal({ type: 'string' });
    expect(toValue(input)).to.deep.equal(document);
    expect(await dereferenceApiDOM(input, { dereference: { immutable: false } })).to.equal(input);
    expect(input.classes.toValue()).to.deep.equal(['api']);
  });

  describe('the fields beside a $ref', () => {
    const withSiblings = async (version, siblings, target) =>
      valueAt(
        await inline(
          openApi(version, schemas({ A: ref(`#${S}/B`, siblings), B: target, C: { title: 'C' } })),
        ),
        `${S}/A`,
      );

    it('are ignored in 3.0', async () => {
      expect(await withSiblings('3.0.4', { title: 'A' }, { type: 'string' })).to.deep.equal({
        type: 'string',
      });
    });

    it('join the target in a 3.1 schema', async () => {
      expect(
        await withSiblings(
          '3.1.0',
          { title: 'A', not: ref(`#${S}/C`) },
          { title: 'B', type: 'string' },
        ),
      ).to.deep.equal({ title: 'A', type: 'string', not: { title: 'C' } });
    });

    it('stand beside an allOf where joining would change the meaning', async () => {
      expect(
        await withSiblings('3.1.0', { maximum: 9, allOf: [ref(`#${S}/C`)] }, { maximum: 5 }),
      ).to.deep.equal({ maximum: 9, allOf: [{ title: 'C' }, { maximum: 5 }] });
      expect(
        await withSiblings('3.1.0', { properties: { a: {} } }, { additionalProperties: false }),
      ).to.deep.equal({ properties: { a: {} }, allOf: [{ additionalProperties: false }] });
      expect(await withSiblings('3.1.0', { title: 'A' }, false)).to.deep.equal({
        title: 'A',
        allOf: [false],
      });
    });

    it('override only the fields that a 3.1 target has', async () => {
      const responses = {
        A: ref('#/components/responses/B', { summary: 'S', description: 'A', headers: {} }),
        B: { description: 'B' },
      };
      expect(
        valueAt(
          await inline(openApi('3.1.0', { components: { responses } })),
          '/components/responses',
        ),
      ).to.deep.equal({ A: { description: 'A' }, B: { description: 'B' } });
    });

    it('are merged for a Path Item and a Channel Item', async () => {
      const paths = {
        '/a': ref('#/paths/~1b', { summary: 'A' }),
        '/b': { summary: 'B', description: 'D' },
      };
      expect(valueAt(await inline(openApi('3.0.4', { paths })), '/paths/~1a')).to.deep.equal({
        summary: 'A',
        description: 'D',
      });
      const channels = { a: ref('#/channels/b', { description: 'A' }), b: { publish: {} } };
      expect(valueAt(await inline({ asyncapi: '2.6.0', channels }), '/channels/a')).to.deep.equal({
        description: 'A',
        publish: {},
      });
    });
  });

  it('resolves ids, anchors and $self', async () => {
    const result = await inline(
      openApi('3.2.0', {
        $self: 'https://example.com/api/main',
        ...schemas({
          A: { $id: 'urn:example:a', $defs: { x: { $anchor: 'x', title: 'X' } }, items: ref('#x') },
          B: ref('urn:example:a#/$defs/x'),
          C: ref(`https://example.com/api/main#${S}/B`),
          D: { $dynamicRef: '#node' },
        }),
      }),
    );
    for (const name of ['A/items', 'B', 'C'])
      expect(valueAt(result, `${S}/${name}/title`)).to.equal('X');
    expect(valueAt(result, `${S}/D`)).to.deep.equal({ $dynamicRef: '#node' });
  });

  it('gives links their operations and examples their external values', async () => {
    const components = {
      links: {
        ById: { operationId: 'a' },
        ByRef: { operationRef: '#/paths/~1a/get' },
        Stale: { operationId: 'gone' },
      },
      examples: {
        Near: { externalValue: 'example.json' },
        Refused: { externalValue: 'example.xml' },
      },
    };
    const result = await dereference(
      save({
        'api.json': openApi('3.1.0', {
          paths: { '/a': { get: { operationId: 'a' } } },
          components,
        }),
        'example.json': { a: ref('#/data') },
      }),
    );
    for (const name of ['ById', 'ByRef'])
      expect(at(result, `/components/links/${name}`).operation).to.equal(
        at(result, '/paths/~1a/get'),
      );
    expect(valueAt(result, '/components/examples/Near/value')).to.deep.equal({ a: ref('#/data') });
    expect(result.warnings.map(({ code }) => code.content)).to.deep.equal([
      'unresolved-reference',
      'access-denied',
    ]);
  });

  describe('where a $ref counts', () => {
    const files = () =>
      save({
        'api.json': openApi('3.0.4', {
          info: { description: ref('parts.yaml#/text'), 'x-gone': ref('gone.yaml') },
          ...schemas({
            A: {
              properties: { $ref: { type: 'string' } },
              default: ref('parts.yaml#/text'),
              enum: [ref('#/nothing')],
              example: ref('parts.yaml#/text'),
            },
            B: { example: ref('gone.yaml') },
          }),
        }),
        'parts.yaml': 'text: Hello',
      });

    it('is everywhere but in literal data, and a failure there is a warning', async () => {
      const result = await dereference(files());
      expect(valueAt(result, '/info')).to.deep.equal({
        description: 'Hello',
        'x-gone': ref('gone.yaml'),
      });
      expect(valueAt(result, S)).to.deep.equal({
        A: {
          properties: { $ref: { type: 'string' } },
          default: ref('parts.yaml#/text'),
          enum: [ref('#/nothing')],
          example: 'Hello',
        },
        B: { example: ref('gone.yaml') },
      });
      expect(result.annotations.map(({ content }) => content)).to.deep.equal([
        `Cannot resolve "gone.yaml": Cannot read ${save.pathOf('gone.yaml')}: no such file`,
      ]);
    });

    it('can be narrowed and widened', async () => {
      const narrow = await dereference(files(), { resolve: { references: 'specification' } });
      expect(valueAt(narrow, '/info/description')).to.have.keys('$ref');
      expect(
        valueAt(
          await dereference(files(), { resolve: { references: 'everywhere' } }),
          `${S}/A/default`,
        ),
      ).to.equal('Hello');
    });

    it('takes a text file as its text, once it is allowed', async () => {
      const entry = save({
        'api.json': openApi('3.0.4', { info: { description: ref('intro.md') } }),
        'intro.md': '# Café: a start\n',
      });
      const result = await dereference(entry, {
        resolve: { resolverOpts: { fileAllowList: ['*.md'] } },
      });
      expect(valueAt(result, '/info/description')).to.equal('# Café: a start\n');
    });
  });

  describe('a cycle', () => {
    const next = `${S}/Node/properties/next`;

    it('stays a cycle', async () => {
      const { Node } = valueAt(await inline(recursive), S);
      expect(Node.properties.next).to.equal(Node);
    });

    it('can become a reference, a Ref Element, a value of your own, or an error', async () => {
      const run = (dereference) => inline(recursive, { dereference });
      expect(valueAt(await run({ circular: 'reference' }), next)).to.deep.equal(ref(`#${S}/Node`));
      const replaced = at(await run({ circular: 'replace' }), next);
      expect(isRefElement(replaced) && replaced.meta.getValue('$ref')).to.equal(`#${S}/Node`);
      expect(
        valueAt(await run({ circular: 'replace', circularReplacer: () => 'loop' }), next),
      ).to.equal('loop');
      expect(await failure(run({ circular: 'error' }))).to.include({ code: 'circular-reference' });
    });

    it('in another file is brought into the document', async () => {
      const entry = save({
        'api.json': openApi('3.0.4', schemas({ List: { items: ref('node.json') } })),
        'node.json': { properties: { next: ref('#') } },
      });
      const { result } = await dereference(entry, { dereference: { circular: 'reference' } });
      const node = { properties: { next: ref(`#${S}/node`) } };
      expect(JSON.parse(toJSON(result)).components.schemas).to.deep.equal({
        List: { items: node },
        node,
      });
    });

    it('of references alone is an error', async () => {
      const error = await failure(
        inline(openApi('3.1.0', schemas({ A: ref(`#${S}/B`), B: ref(`#${S}/A`) }))),
      );
      expect(error).to.include({ code: 'circular-reference' });
    });
  });

  it('is linear where the expansion is exponential, and refuses to write that', async () => {
    const levels = Array.from({ length: 60 }, (_, n) => [
      `L${n}`,
      { allOf: [ref(`#${S}/L${(n + 1) % 60}`), ref(`#${S}/L${(n + 1) % 60}`)] },
    ]);
    const result = await inline(openApi('3.0.4', schemas(Object.fromEntries(levels))));
    const { L0, L1 } = valueAt(result, S);
    expect(L0.allOf[1]).to.equal(L1);
    const seen = new Set();
    visit(result, { SchemaElement: (schema) => void seen.add(schema) });
    expect(seen.size).to.equal(180);

    const finite = await inline(
      openApi('3.0.4', schemas({ ...Object.fromEntries(levels), L59: {} })),
    );
    expect(await failure(() => toJSON(finite.result))).to.include({ code: 'size-limit' });
  });

  describe('a failure', () => {
    const broken = () =>
      save({
        'api.yaml':
          'openapi: 3.1.0\ncomponents:\n  schemas:\n    A: {$ref: a.yaml}\n    B: {$ref: "#/components/schemas/C"}\n    C: {type: string}\n',
        'a.yaml': 'items:\n  $ref: b.yaml#/Missing\n',
        'b.yaml': 'Present: {}',
      });

    it('names the reference, its position and the chain', async () => {
      const error = await failure(dereference(broken()));
      expect(error)
        .to.be.instanceOf(DereferenceError)
        .and.include({ code: 'unresolved-reference', uri: save.pathOf('a.yaml') });
      expect(error.message.replaceAll(save.pathOf('/'), '')).to.equal(
        'Cannot resolve "b.yaml#/Missing": There is no "Missing" in b.yaml (a.yaml, line 2, column 9)\n  reached through "a.yaml" at api.yaml:4:15',
      );
      expect(error.chain.map(({ pointer }) => pointer)).to.deep.equal([`${S}/A`, '/items']);
    });

    it('is an annotation with continueOnError', async () => {
      const errors = [];
      const result = await dereference(broken(), {
        dereference: { dereferenceOpts: { continueOnError: true, errors } },
      });
      expect(valueAt(result, S)).to.deep.include({
        A: { items: ref('b.yaml#/Missing') },
        B: { type: 'string' },
      });
      expect(errors.map(({ refEl }) => toValue(refEl))).to.deep.equal([ref('b.yaml#/Missing')]);
      expect(result.errors.first).to.include({ startLine: 1, sourceURI: save.pathOf('a.yaml') });
    });

    it('of syntax names the broken file', async () => {
      const error = await failure(
        dereference(save({ 'api.json': { a: ref('b.json') }, 'b.json': '{\n  "a": 1,\n}' })),
      );
      expect(error.code).to.equal('json-trailing-comma');
      expect(error.message).to.include(`${save.pathOf('b.json')}, line 2`);
    });
  });

  it('follows only internal or only external references on request', async () => {
    const entry = save({
      'api.json': { a: ref('#/c'), b: ref('b.json'), c: 1 },
      'b.json': { d: ref('#/e'), e: 2 },
    });
    expect(valueAt(await dereference(entry, { resolve: { external: false } }), '')).to.deep.equal({
      a: 1,
      b: ref('b.json'),
      c: 1,
    });
    expect(valueAt(await dereference(entry, { resolve: { internal: false } }), '')).to.deep.equal({
      a: ref('#/c'),
      b: { d: 2, e: 2 },
      c: 1,
    });
  });

  it('has limits that name their options', async () => {
    const entry = save({
      '0.json': { a: ref('1.json') },
      '1.json': ref('2.json'),
      '2.json': ref('3.json'),
      '3.json': {},
    });
    const refusal = (options) => failure(dereference(entry, options));
    expect(await refusal({ resolve: { maxDepth: 2 } })).to.be.instanceOf(MaximumResolveDepthError);
    expect(await refusal({ dereference: { maxDepth: 2 } })).to.be.instanceOf(
      MaximumDereferenceDepthError,
    );
    expect((await refusal({ resolve: { maxFiles: 3 } })).message).to.include('option maxFiles');
    expect((await refusal({ resolve: { maxHops: 2 } })).message).to.include('option maxHops');
    expect(
      valueAt(
        await dereference(entry, { resolve: { maxDepth: 3, maxFiles: 4, maxHops: 3 } }),
        '/a',
      ),
    ).to.deep.equal({});
  });

  it('follows a chain of 1,000 references and a nest of 20,000 without recursion', async () => {
    const chain = Object.fromEntries(
      Array.from({ length: 1000 }, (_, n) => [n, ref(`#/${n + 1}`)]),
    );
    expect(valueAt(await inline({ ...chain, 1000: 'end' }), '/0')).to.equal('end');
    const nest = Object.fromEntries(
      Array.from({ length: 20_000 }, (_, n) => [n, [ref(`#/${(n + 1) % 20_000}`)]]),
    );
    expect(await failure(inline(nest, { dereference: { circular: 'error' } }))).to.include({
      code: 'circular-reference',
    });
  });

  it('resolves discriminator mappings for their plugin', async () => {
    const pet = {
      oneOf: [ref(`#${S}/Cat`), ref(`#${S}/Dog`)],
      discriminator: { propertyName: 'kind', mapping: { puss: 'Cat' } },
    };
    const base = { discriminator: { propertyName: 'kind' } };
    const document = openApi(
      '3.1.0',
      schemas({
        Pet: pet,
        Cat: { title: 'Cat' },
        Dog: { title: 'Dog' },
        Base: base,
        Child: { allOf: [ref(`#${S}/Base`)] },
      }),
    );
    const { api } = await inline(document, {
      dereference: { strategyOpts: { 'openapi-3-1': { dereferenceDiscriminatorMapping: true } } },
    });
    const { Pet, Base, Child } = toValue(
      dispatchRefractorPlugins(api, [refractorPluginNormalizeDiscriminatorMapping()]),
    ).components.schemas;
    expect(Pet.discriminator['x-normalized-mapping']).to.deep.equal({
      puss: { title: 'Cat' },
      Dog: { title: 'Dog' },
    });
    expect(Base.discriminator['x-normalized-mapping'].Child).to.equal(Child);
  });
});

describe('createView', () => {
  const save = inTemporaryFolder();

  it('follows a reference when it is read, and refuses changes', async () => {
    const document = openApi(
      '3.1.0',
      schemas({
        ...recursive.components.schemas,
        Titled: ref(`#${S}/Node`, { title: 'T' }),
        Broken: ref('#/gone'),
      }),
    );
    const view = createView(OpenApi3_1Element.refract(document)).components.schemas;
    expect(view.Node.properties.next.properties.next).to.equal(view.Node);
    expect(Object.keys(view.Titled)).to.deep.equal(['properties', 'title']);
    expect(() => view.Broken).to.throw(DereferenceError, '#/gone');
    expect(() => (view.Node.title = 'x')).to.throw('read-only');
  });

  it('reads across the files that resolve loaded', async () => {
    const view = createView(
      await resolve(
        save({ 'a.json': { list: [ref('b.json#/b')] }, 'b.json': { b: { c: ref('#/d') }, d: 4 } }),
      ),
    );
    expect(JSON.stringify(view)).to.equal('{"list":[{"c":4}]}');
  });
});
