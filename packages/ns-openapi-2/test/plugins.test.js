import { dispatchRefractorPlugins, toValue } from '@specdom/core';
import * as v2 from '@specdom/ns-openapi-2';
import { expect } from 'chai';

const body = (name) => ({ name, in: 'body', schema: {} });

/** Also checks that running the plugin again changes nothing. */
function normalise(name, document, options) {
  const plugin = v2[`refractorPluginNormalize${name}`](options);
  const api = v2.refract({ swagger: '2.0', ...document }, { plugins: [plugin] });
  const once = toValue(api);
  expect(toValue(dispatchRefractorPlugins(api, [plugin]))).to.deep.equal(once);
  return once;
}

describe('normalising OpenAPI 2.0', () => {
  it('passes parameters on, and compares header names without case', () => {
    const shared = [
      { name: 'X-Key', in: 'header' },
      { name: 'Page', in: 'query' },
      { $ref: '#/parameters/file' },
    ];
    const own = [
      { name: 'x-key', in: 'header' },
      { name: 'page', in: 'query' },
      { name: 'file', in: 'formData' },
    ];
    const { paths } = normalise('Parameters', {
      paths: { '/a': { parameters: shared, get: {}, post: { parameters: own } } },
      parameters: { file: { name: 'file', in: 'formData', required: true } },
    });
    expect(paths['/a'].get.parameters).to.deep.equal(shared);
    expect(paths['/a'].post.parameters).to.deep.equal([...own, shared[1]]);
  });

  it("lets an operation's body override the path's, whatever their names", () => {
    const reference = { $ref: '#/parameters/ride' };
    const { paths } = normalise('Parameters', {
      paths: {
        '/a': {
          parameters: [body('bike')],
          put: { parameters: [body('other')] },
          patch: { parameters: [reference] },
          post: {},
        },
      },
      parameters: { ride: body('ride') },
    });
    expect(paths['/a'].put.parameters).to.deep.equal([body('other')]);
    expect(paths['/a'].patch.parameters).to.deep.equal([reference]);
    expect(paths['/a'].post.parameters).to.deep.equal([body('bike')]);
  });

  it('gives what is inherited the classes of OpenAPI 2.0', () => {
    const api = v2.refract(
      { security: [{ key: [] }], paths: { '/a': { parameters: [body('bike')], put: {} } } },
      {
        plugins: [
          v2.refractorPluginNormalizeParameters(),
          v2.refractorPluginNormalizeSecurityRequirements(),
        ],
      },
    );
    const { parameters, security } = api.paths.get('/a').PUT;
    expect(parameters.get(0)).to.be.instanceOf(v2.ParameterElement);
    expect(security.get(0)).to.be.instanceOf(v2.SecurityRequirementElement);
  });

  it('passes security on, except where an operation has its own or clears it', () => {
    const result = normalise(
      'SecurityRequirements',
      { security: [{ key: [] }], paths: { '/a': { get: {}, put: { security: [] } } } },
      { storageField: 'x-done' },
    );
    expect(result.paths['/a']).to.deep.equal({
      get: { security: [{ key: [] }] },
      put: { security: [] },
    });
    expect(result['x-done']).to.deep.equal({ 'security-requirements': ['/paths/~1a/get'] });
  });

  it('passes schemes on, and writes no servers', () => {
    const paths = { '/a': { get: {}, put: { schemes: ['wss'] } } };
    expect(normalise('Servers', { schemes: ['https'], paths }).paths).to.deep.equal({
      '/a': { get: { schemes: ['https'] }, put: { schemes: ['wss'] } },
    });
    expect(normalise('Servers', { paths })).to.deep.equal({ swagger: '2.0', paths });
  });

  it('makes operation ids unique identifiers', () => {
    const { paths } = normalise('OperationIds', {
      paths: {
        '/a': {
          get: { operationId: 'a-b' },
          put: { operationId: 'a.b' },
          post: { operationId: '' },
        },
      },
    });
    const ids = Object.values(paths['/a']).map(({ operationId }) => operationId);
    expect(ids).to.deep.equal(['a_b1', 'a_b2', 'post_a']);
  });
});
