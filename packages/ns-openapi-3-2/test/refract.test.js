import { toValue } from '@specdom/core';
import { refract } from '@specdom/ns-openapi-3-2';
import { expect } from 'chai';
import { elementsAt } from '../../../config/test-support.js';

describe('OpenAPI 3.2', () => {
  const api = refract({
    $self: 'urn:a',
    tags: [{ parent: 'b' }],
    paths: {
      '/a': {
        query: { requestBody: { content: { 'a/b': { $ref: '#/c' } } } },
        additionalOperations: { COPY: {} },
      },
    },
    components: {
      mediaTypes: { a: { itemSchema: {}, prefixEncoding: [{ itemEncoding: {} }] } },
      securitySchemes: { a: { flows: { deviceAuthorization: {} } } },
    },
  });

  it('types what it adds to 3.1', () => {
    const expected = {
      '/paths/~1a/query/requestBody/content/a~1b': 'reference',
      '/paths/~1a/additionalOperations/COPY': 'operation',
      '/components/mediaTypes/a/itemSchema': 'schema',
      '/components/mediaTypes/a/prefixEncoding/0/itemEncoding': 'encoding',
      '/components/securitySchemes/a/flows/deviceAuthorization': 'oAuthFlow',
    };
    expect(elementsAt(api, expected)).to.deep.equal(expected);
  });

  it('has accessors and meta for them', () => {
    const { QUERY, additionalOperations } = api.paths.get('/a');
    expect(
      [QUERY, additionalOperations.get('COPY')].map(({ meta }) => meta.getValue('http-method')),
    ).to.deep.equal(['QUERY', 'COPY']);
    expect([toValue(api.$self), toValue(api.tags.first.parentProp)]).to.deep.equal(['urn:a', 'b']);
  });
});
