import { upgrade } from '@specdom/converter';
import { evaluateJsonPointer, toValue } from '@specdom/core';
import { print } from '@specdom/edit';
import { parse } from '@specdom/parser';
import { validate } from '@specdom/validator';
import { expect } from 'chai';
import { failure, openApi } from '../../../config/test-support.js';

const ref = ($ref) => ({ $ref });
const ok = { 200: { description: 'OK' } };
const withOperation = (operation, root) =>
  openApi('2.0', { paths: { '/a': { post: { responses: ok, ...operation } } }, ...root });

/** The upgrade's value at a pointer. It must be valid. */
async function upgraded(document, to, pointer = '') {
  const result = upgrade(document, { to });
  expect((await validate(result.api)).diagnostics).to.eql([]);
  return toValue(evaluateJsonPointer(result.api, pointer));
}

describe('upgrade from OpenAPI 2.0', () => {
  const operationOf = (operation, root) =>
    upgraded(withOperation(operation, root), '3.0', '/paths/~1a/post');

  it('makes servers', async () => {
    const document = await upgraded(
      withOperation(
        { schemes: ['wss'] },
        { host: 'example.com', basePath: '/v1', schemes: ['https', 'http'] },
      ),
      '3.0',
    );
    expect(document.servers).to.eql([
      { url: 'https://example.com/v1' },
      { url: 'http://example.com/v1' },
    ]);
    expect(document.paths['/a'].post.servers).to.eql([{ url: 'wss://example.com/v1' }]);
  });

  it('keeps how arrays are written', async () => {
    const list = (collectionFormat, at) => ({
      name: `p${at}`,
      in: 'query',
      type: 'array',
      items: { type: 'string' },
      ...(collectionFormat && { collectionFormat }),
    });
    const { parameters } = await operationOf({
      parameters: [undefined, 'ssv', 'pipes', 'multi'].map(list),
    });
    expect(parameters.map(({ style, explode }) => `${style} ${explode}`)).to.eql([
      'form false',
      'spaceDelimited false',
      'pipeDelimited false',
      'form true',
    ]);
  });

  it('makes a form of fields, shared ones too', async () => {
    const photo = { name: 'photo', in: 'formData', type: 'file', required: true };
    const tags = { name: 'tags', in: 'formData', type: 'array', items: { type: 'string' } };
    const { requestBody } = await operationOf(
      { consumes: ['multipart/form-data'], parameters: [ref('#/parameters/photo'), tags] },
      { parameters: { photo } },
    );
    const schema = {
      type: 'object',
      properties: {
        photo: { type: 'string', format: 'binary' },
        tags: { type: 'array', items: { type: 'string' } },
      },
      required: ['photo'],
    };
    expect(requestBody).to.eql({
      required: true,
      content: {
        'multipart/form-data': { schema, encoding: { tags: { style: 'form', explode: false } } },
      },
    });
  });

  it('shares bodies and responses only where their media types fit', async () => {
    const schema = ref('#/definitions/A');
    const root = {
      definitions: { A: {} },
      parameters: { b: { name: 'b', in: 'body', schema } },
      responses: { r: { description: 'R', schema } },
    };
    const operation = {
      parameters: [ref('#/parameters/b')],
      responses: { 200: ref('#/responses/r') },
    };
    expect(await operationOf(operation, root)).to.eql({
      requestBody: ref('#/components/requestBodies/b'),
      responses: { 200: ref('#/components/responses/r') },
    });
    const content = {
      'text/csv': { schema: ref('#/components/schemas/A') },
      'text/xml': { schema: ref('#/components/schemas/A') },
    };
    const types = Object.keys(content);
    expect(await operationOf({ ...operation, consumes: types, produces: types }, root)).to.eql({
      requestBody: { content },
      responses: { 200: { description: 'R', content } },
    });
  });

  it('has every reference follow its target', async () => {
    const parameters = [
      { name: 'b', in: 'body', schema: { properties: { p: {} } } },
      { name: 'q', in: 'query', type: 'string' },
    ];
    const document = withOperation(
      { parameters },
      {
        definitions: {
          'A «B»': {},
          C: ref('#/paths/~1a/post/parameters/0/schema/properties/p'),
          D: ref('#/definitions/A%20«B»'),
          E: ref('#/x-own'),
        },
        'x-own': { type: 'file' },
      },
    );
    document.paths['/b'] = { parameters: [ref('#/paths/~1a/post/parameters/1')] };
    const { components, paths, 'x-own': own } = await upgraded(document, '3.0');
    expect(paths['/b'].parameters).to.eql([ref('#/paths/~1a/post/parameters/0')]);
    expect(components.schemas).to.eql({
      A_B: {},
      C: ref('#/paths/~1a/post/requestBody/content/application~1json/schema/properties/p'),
      D: ref('#/components/schemas/A_B'),
      E: ref('#/x-own'),
    });
    expect(own).to.eql({ type: 'string', format: 'binary' });
  });

  it('keeps the values of a discriminator', async () => {
    const definitions = {
      Bike: { discriminator: 'kind', required: ['kind'] },
      'E Bike': { allOf: [ref('#/definitions/Bike')] },
    };
    expect(
      await upgraded(
        openApi('2.0', { definitions }),
        '3.1',
        '/components/schemas/Bike/discriminator',
      ),
    ).to.eql({ propertyName: 'kind', mapping: { 'E Bike': '#/components/schemas/E_Bike' } });
  });

  it('maps the schemas that a discriminator could no longer choose', async () => {
    const extending = (name) => ({ allOf: [ref(`#/definitions/${name}`), { type: 'object' }] });
    const definitions = {
      Bike: { discriminator: 'kind', required: ['kind'] },
      Tandem: { ...extending('Bike'), 'x-nullable': true },
      Triplet: extending('Tandem'),
      Racer: extending('Bike'),
      'Bike «any»': ref('#/definitions/Racer'),
      Dock: { discriminator: 'kind', oneOf: [ref('#/definitions/E%20Dock')] },
      'E Dock': { type: 'object' },
    };
    const { Bike, Dock } = await upgraded(
      openApi('2.0', { definitions }),
      '3.1',
      '/components/schemas',
    );
    expect(Bike.discriminator.mapping).to.eql({
      'Bike «any»': '#/components/schemas/Bike_any',
      Tandem: '#/components/schemas/Tandem',
      Triplet: '#/components/schemas/Triplet',
    });
    expect(Dock.discriminator.mapping).to.eql({ 'E Dock': '#/components/schemas/E_Dock' });
  });

  it('names OAuth flows anew', async () => {
    const urls = { authorizationUrl: 'https://example.com/a', tokenUrl: 'https://example.com/t' };
    const securityDefinitions = {
      a: { type: 'basic' },
      b: { type: 'oauth2', flow: 'accessCode', ...urls, scopes: { ride: '' } },
    };
    expect(
      await upgraded(openApi('2.0', { securityDefinitions }), '3.0', '/components/securitySchemes'),
    ).to.eql({
      a: { type: 'http', scheme: 'basic' },
      b: { type: 'oauth2', flows: { authorizationCode: { ...urls, scopes: { ride: '' } } } },
    });
  });

  it('loses no tuple or list of types on the way to 3.1', async () => {
    const document = openApi('2.0', {
      definitions: { A: { type: ['array', 'null'], items: [{ type: 'file' }] } },
    });
    expect(await upgraded(document, '3.1', '/components/schemas/A')).to.eql({
      type: ['array', 'null'],
      prefixItems: [{ contentMediaType: 'application/octet-stream' }],
    });
    expect(await upgraded(document, '3.0', '/components/schemas/A')).to.eql({
      type: 'array',
      nullable: true,
      items: { anyOf: [{ type: 'string', format: 'binary' }] },
    });
  });

  it('keeps comments, and warns with a position', async () => {
    const result = upgrade(
      await parse(`# Bikes
swagger: "2.0"
paths:
  /a:
    post:
      parameters:
        # What to store.
        - in: body
          name: bike
          schema:
            $ref: '#/definitions/Bike' # See below.
        - {name: ids, in: query, type: array, items: {type: string}, collectionFormat: tsv}

# The models.
definitions:
  Bike: # The only one.
    type: object
`),
    );
    expect(result.warnings.map(({ startLine, code }) => [startLine, code.content])).to.eql([
      [11, 'not-carried-over'],
    ]);
    expect(print(result)).to.equal(`# Bikes
openapi: "3.1.0"
paths:
  /a:
    post:
      parameters:
        - {name: ids, in: query, schema: {type: array, items: {type: string}}, x-collectionFormat: tsv, style: form, explode: false}
      # What to store.
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Bike' # See below.

components:
  # The models.
  schemas:
    Bike: # The only one.
      type: object
`);
  });
});

describe('upgrade from OpenAPI 3.0', () => {
  const B = ref('#/components/schemas/B');
  const none = { type: 'null' };
  const rows = [
    [{ type: 'string', nullable: true }, { type: ['string', 'null'] }],
    [{ type: 'string', nullable: false }, { type: 'string' }],
    [
      { type: 'string', enum: ['a'], nullable: true },
      { type: ['string', 'null'], enum: ['a', null] },
    ],
    [
      { ...B, nullable: true, description: 'd' },
      { anyOf: [B, none], description: 'd' },
    ],
    [{ allOf: [B], nullable: true }, { anyOf: [B, none] }],
    [{ oneOf: [B], nullable: true }, { oneOf: [B, none] }],
    [
      { oneOf: [{ type: 'string', nullable: true }], nullable: true },
      { anyOf: [{ oneOf: [{ type: ['string', 'null'] }] }, none] },
    ],
    [{ ...B, maxLength: 1 }, B],
    [
      { minimum: 1, exclusiveMinimum: true, maximum: 2, exclusiveMaximum: false },
      { exclusiveMinimum: 1, maximum: 2 },
    ],
    [{ example: { nullable: true } }, { examples: [{ nullable: true }] }],
    [
      { type: 'string', format: 'byte' },
      { type: 'string', contentEncoding: 'base64' },
    ],
    [
      { type: 'string', format: 'base64' },
      { type: 'string', contentEncoding: 'base64' },
    ],
    [{ properties: { example: {}, nullable: {} } }, { properties: { example: {}, nullable: {} } }],
  ];
  for (const [A, expected] of rows) {
    it(`converts ${JSON.stringify(A)}`, async () => {
      expect(
        await upgraded(
          openApi('3.0.4', { components: { schemas: { A, B: { type: 'object' } } } }),
          '3.1',
          '/components/schemas/A',
        ),
      ).to.eql(expected);
    });
  }

  it('goes on to 3.2, and never back', async () => {
    const document = openApi('3.0.4', {
      components: { schemas: { A: { xml: { attribute: true } } } },
    });
    expect(await upgraded(document, '3.2', '/components/schemas/A/xml')).to.eql({
      nodeType: 'attribute',
    });
    expect(document.openapi).to.equal('3.0.4');
    expect((await failure(() => upgrade(openApi('3.2.0'), { to: '3.1' }))).message).to.equal(
      'The document is OpenAPI 3.2.0, which is later than 3.1',
    );
  });
});

describe('upgrade from a Workflows draft', () => {
  it('gives valid Arazzo', async () => {
    const draft = {
      workflowsSpec: '1.0.0',
      info: { title: 'a', version: '1' },
      sourceDescriptions: [{ name: 'bikes', url: './bikes.yaml', type: 'openapi' }],
      workflows: [
        {
          workflowId: 'w',
          steps: [
            {
              stepId: 'a',
              operationRef: 'bikes.yaml#/paths/~1rides/post',
              parameters: [
                ref('#/components/parameters/key'),
                { name: 'bike', in: 'body', style: 'form', value: 1 },
              ],
              outputs: { id: '$response.body' },
            },
            {
              stepId: 'b',
              workflowId: 'w',
              parameters: [{ name: 'id', in: 'workflow', value: '$steps.a.id' }],
              onFailure: [{ type: 'goto', stepId: 'a' }],
            },
          ],
        },
      ],
      components: { parameters: { key: { name: 'key', in: 'header', value: 'k' } } },
    };
    expect(await upgraded(draft, undefined, '/workflows/0/steps')).to.eql([
      {
        stepId: 'a',
        operationPath: '{$sourceDescriptions.bikes.url}#/paths/~1rides/post',
        parameters: [{ reference: '$components.parameters.key' }],
        requestBody: { contentType: 'application/x-www-form-urlencoded', payload: { bike: 1 } },
        outputs: { id: '$response.body' },
      },
      {
        stepId: 'b',
        workflowId: 'w',
        parameters: [{ name: 'id', value: '$steps.a.outputs.id' }],
        onFailure: [{ name: 'goto-a', type: 'goto', stepId: 'a' }],
      },
    ]);
  });
});
