import { dispatchRefractorPlugins, toValue } from '@specdom/core';
import * as v3_0 from '@specdom/ns-openapi-3-0';
import * as v3_1 from '@specdom/ns-openapi-3-1';
import * as v3_2 from '@specdom/ns-openapi-3-2';
import { expect } from 'chai';

const query = (name, more) => ({ name, in: 'query', ...more });

for (const [version, namespace] of Object.entries({ '3.0': v3_0, 3.1: v3_1, 3.2: v3_2 })) {
  /** Also checks that running the plugin again, in the same walk or a later one, changes nothing. */
  function normalise(name, document, options) {
    const plugin = namespace[`refractorPluginNormalize${name}`](options);
    const api = namespace.refract(document, { plugins: [plugin] });
    const once = toValue(api);
    expect(toValue(namespace.refract(document, { plugins: [plugin, plugin] }))).to.deep.equal(once);
    expect(toValue(dispatchRefractorPlugins(api, [plugin]))).to.deep.equal(once);
    return once;
  }

  describe(`normalising OpenAPI ${version}`, () => {
    it('passes parameters on, by name and location, through references too', () => {
      const shared = [
        query('a'),
        { $ref: '#/components/parameters/b' },
        { name: 'X-C', in: 'header' },
        { $ref: 'other.yaml' },
      ];
      const own = [
        { name: 'a', in: 'cookie' },
        query('b', { required: true }),
        { name: 'x-c', in: 'header' },
      ];
      const result = normalise('Parameters', {
        paths: {
          '/a': {
            parameters: shared,
            get: { parameters: own },
            put: { callbacks: { c: { '{$url}': { post: {} } } } },
            post: { parameters: 1 },
          },
        },
        components: { parameters: { b: query('b') } },
      });
      const { get, put, post } = result.paths['/a'];
      expect(get.parameters).to.deep.equal([...own, shared[0], shared[3]]);
      expect([put.parameters, put.callbacks.c['{$url}'].post, post.parameters]).to.deep.equal([
        shared,
        {},
        1,
      ]);
      expect(result['x-normalized']).to.deep.equal({
        parameters: ['/paths/~1a/get', '/paths/~1a/put'],
      });
    });

    it('passes security on, except over an empty list or into components', () => {
      const components = { callbacks: { a: { b: { get: {} } } } };
      const security = [{ key: [] }];
      expect(
        normalise(
          'SecurityRequirements',
          { security, paths: { '/': { get: {}, put: { security: [] } } }, components },
          { storageField: 'x-done' },
        ),
      ).to.deep.equal({
        security,
        paths: { '/': { get: { security }, put: { security: [] } } },
        components,
        'x-done': { 'security-requirements': ['/paths/~1/get'] },
      });
    });

    it('passes servers on, level by level', () => {
      const at = (url) => ({ servers: [{ url }] });
      const { servers, paths } = normalise('Servers', {
        paths: { '/a': { servers: [], get: {}, put: at('put') }, '/b': { ...at('b'), get: {} } },
      });
      expect({ servers }).to.deep.equal(at('/'));
      expect(paths).to.deep.equal({
        '/a': { ...at('/'), get: at('/'), put: at('put') },
        '/b': { ...at('b'), get: at('b') },
      });
    });

    it('makes operation ids clean and unique, and has links follow', () => {
      const ids = {
        get: 'find pet ^',
        put: 'findpet_',
        post: 'twin',
        head: 'twin',
        patch: 'twin1',
        delete: ' ',
      };
      const { paths, components } = normalise('OperationIds', {
        paths: {
          '/A/{b}': {
            ...Object.fromEntries(
              Object.entries(ids).map(([method, operationId]) => [method, { operationId }]),
            ),
            trace: {},
          },
        },
        components: { links: { a: { operationId: 'find pet ^' }, b: { operationId: 'findpet_' } } },
      });
      expect(Object.values(paths['/A/{b}']).map(({ operationId }) => operationId)).to.deep.equal([
        'findpet_1',
        'findpet_',
        'twin2',
        'twin3',
        'twin1',
        'delete_a__b_',
        undefined,
      ]);
      expect(components.links).to.deep.equal({
        a: { operationId: 'findpet_1', __originalOperationId: 'find pet ^' },
        b: { operationId: 'findpet_' },
      });
    });

    it('takes a normaliser for operation ids', () => {
      const operationIdNormalizer = (...parts) => parts.join(' ');
      expect(
        normalise(
          'OperationIds',
          { paths: { '/a': { get: { operationId: 'b' } } } },
          { operationIdNormalizer },
        ).paths['/a'].get.operationId,
      ).to.equal('b /a GET');
    });

    it('has outer examples override those that a schema has', () => {
      const examples = {
        a: { value: 2 },
        b: { externalValue: 'b.json' },
        c: { $ref: '#/components/examples/c' },
      };
      const parameters = [
        query('a', { schema: { example: 1, examples: [1] }, examples, example: 9 }),
        query('b', { schema: { examples: [1] }, example: null }),
        query('c', { schema: {}, example: 5 }),
      ];
      const header = { schema: { example: 1 }, example: 4 };
      const document = {
        paths: { '/': { get: { parameters, responses: { 200: { headers: { h: header } } } } } },
        components: { examples: { c: { value: 3 } }, headers: { header } },
      };
      const forParameters = normalise('ParameterExamples', document);
      expect(forParameters.paths['/'].get.parameters.map(({ schema }) => schema)).to.deep.equal([
        { example: 2, examples: [2, 3] },
        { examples: [null] },
        {},
      ]);
      const forHeaders = normalise('HeaderExamples', document);
      expect([
        forHeaders.paths['/'].get.responses[200].headers.h.schema,
        forHeaders.components,
      ]).to.deep.equal([{ example: 4 }, document.components]);
      expect(forHeaders['x-normalized']).to.deep.equal({
        'header-examples': ['/paths/~1/get/responses/200/headers/h'],
      });
    });

    it('gives typed copies', () => {
      const plugins = [namespace.refractorPluginNormalizeParameters()];
      const pathItem = namespace
        .refract({ paths: { '/': { parameters: [query('a')], get: {} } } }, { plugins })
        .paths.get('/');
      expect(pathItem.GET.parameters).to.be.instanceOf(namespace.OperationParametersElement);
      expect(pathItem.GET.parameters.first)
        .to.be.instanceOf(namespace.ParameterElement)
        .and.not.equal(pathItem.parameters.first);
    });
  });
}
