import { toValue } from '@specdom/core';
import { refract } from '@specdom/ns-openapi-2';
import { expect } from 'chai';
import { elementsAt } from '../../../config/test-support.js';

const $ref = '#/elsewhere';

describe('OpenAPI 2.0', () => {
  const api = refract({
    swagger: '2.0',
    paths: {
      '/a': {
        get: {
          parameters: [
            { in: 'body', schema: { $ref } },
            { type: 'array', items: { items: {} } },
            { $ref },
          ],
          responses: { 200: { headers: { 'x-rate': {} }, examples: { 'text/json': { $ref } } } },
          requestBody: {},
        },
      },
    },
    definitions: { 'x-a': { items: [{}], oneOf: [{}] } },
    securityDefinitions: { a: { scopes: {} } },
  });

  it('types each object by its place', () => {
    const expected = {
      '/swagger': 'swaggerVersion',
      '/paths/~1a/get/parameters/0/schema': 'JSONReference',
      '/paths/~1a/get/parameters/1/items/items': 'items',
      '/paths/~1a/get/parameters/2': 'reference',
      '/paths/~1a/get/responses/200/headers/x-rate': 'header',
      '/paths/~1a/get/responses/200/examples': 'example',
      '/paths/~1a/get/responses/200/examples/text~1json': 'object',
      '/paths/~1a/get/requestBody': 'object',
      '/definitions/x-a/items/0': 'schema',
      '/definitions/x-a/oneOf/0': 'object',
      '/securityDefinitions/a/scopes': 'scopes',
    };
    expect(elementsAt(api, expected)).to.deep.equal(expected);
  });

  it('says what each reference expects', () => {
    const { parameters } = api.paths.get('/a').GET;
    expect(
      [parameters.first.schema, parameters.last].map(({ meta }) =>
        toValue(meta.get('referenced-element')),
      ),
    ).to.deep.equal(['schema', 'parameter']);
  });
});
