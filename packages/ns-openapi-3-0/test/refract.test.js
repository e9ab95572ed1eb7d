import { evaluateJsonPointer, toValue } from '@specdom/core';
import * as openApi from '@specdom/ns-openapi-3-0';
import { expect } from 'chai';

const $ref = '#/elsewhere';
const api = openApi.refract({
  openapi: '3.0.4',
  info: { title: 'Bikes', summary: 'Not in 3.0', 'x-team': {} },
  servers: {},
  paths: {
    '/a': {
      get: {
        parameters: [{ name: 'n', schema: { $ref } }],
        responses: {
          200: {
            content: {
              'text/plain': { example: { $ref }, encoding: { a: { headers: { B: {} } } } },
            },
            links: { a: { operationId: 'b' } },
          },
          default: { $ref },
          'x-note': {},
        },
        callbacks: { a: { '{$url}': { post: {} } } },
      },
    },
  },
  components: {
    schemas: { A: { items: { xml: {} }, additionalProperties: false, discriminator: {} } },
    securitySchemes: { a: { flows: { implicit: { scopes: {} } } } },
  },
});
const at = (pointer) => evaluateJsonPointer(api, pointer);

describe('OpenAPI 3.0', () => {
  it('types each object by its place', () => {
    const expected = {
      '/openapi': 'openapi',
      '/info/x-team': 'object',
      '/servers': 'object',
      '/paths/~1a/get/parameters/0/schema': 'reference',
      '/paths/~1a/get/responses/200/content/text~1plain/example': 'object',
      '/paths/~1a/get/responses/200/content/text~1plain/encoding/a/headers/B': 'header',
      '/paths/~1a/get/responses/200/links/a': 'link',
      '/paths/~1a/get/responses/default': 'reference',
      '/paths/~1a/get/responses/x-note': 'object',
      '/paths/~1a/get/callbacks/a/{$url}/post': 'operation',
      '/components/schemas/A/items/xml': 'xml',
      '/components/schemas/A/discriminator': 'discriminator',
      '/components/securitySchemes/a/flows/implicit': 'oAuthFlow',
    };
    for (const [pointer, element] of Object.entries(expected))
      expect(at(pointer).element, pointer).to.equal(element);
  });

  it("sets ApiDOM's meta and classes", () => {
    expect(toValue(at('/paths/~1a').meta)).to.deep.equal({ path: '/a' });
    expect(toValue(at('/paths/~1a').GET.meta)).to.deep.equal({ 'http-method': 'GET' });
    expect(toValue(at('/paths/~1a/get/responses/default').meta)).to.deep.equal({
      classes: ['openapi-reference', 'reference-element'],
      'referenced-element': 'response',
    });
    expect(toValue(api.paths.getKey('/a').classes)).to.include('path-template');
    expect(api.info.map((_value, _key, member) => toValue(member.classes))).to.deep.equal([
      ['fixed-field'],
      [],
      ['specification-extension'],
    ]);
    expect(toValue(at('/paths/~1a/get/parameters').classes)).to.deep.equal([
      openApi.OperationParametersElement.primaryClass,
      'parameters',
    ]);
  });

  it('has accessors that read, default, write and remove', () => {
    const operation = new openApi.OperationElement({ summary: 'a' });
    operation.requestBody = { content: { 'text/plain': {} } };
    operation.summary = undefined;
    expect(operation.requestBody.contentProp.get('text/plain')).to.be.instanceOf(
      openApi.MediaTypeElement,
    );
    expect([toValue(operation.deprecated), operation.description, operation.keys()]).to.deep.equal([
      false,
      undefined,
      ['requestBody'],
    ]);
  });

  it('lists its media types', () => {
    const { mediaTypes } = openApi;
    expect(mediaTypes.latest()).to.equal('application/vnd.oai.openapi;version=3.0.4');
    expect(mediaTypes.findBy('3.0.1', 'yaml')).to.equal(
      'application/vnd.oai.openapi+yaml;version=3.0.1',
    );
    expect(mediaTypes.findBy('9')).to.equal('application/octet-stream');
    expect(mediaTypes.filterByFormat('json')).to.have.length(5);
  });
});
