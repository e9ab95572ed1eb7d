import OpenAPISchemaValidator, { Validator } from '@specdom/compat/schema-validator';
import SwaggerParser from '@specdom/compat/swagger-parser';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';

const responses = { 200: { description: 'Fine' } };
const ref = ($ref) => ({ $ref });
const withOperation = (version, fields, more) =>
  openApi(version, { paths: { '/a': { get: { responses, ...fields } } }, ...more });
const withSchemas = (schemas, version = '3.1.0') => openApi(version, { components: { schemas } });

describe('SwaggerParser.validate, of a reference to another kind of object', () => {
  const save = inTemporaryFolder();
  const bike = ref('#/components/schemas/Bike');
  const components = (Bike = { type: 'object' }) => ({ components: { schemas: { Bike } } });

  for (const version of ['3.0.3', '3.1.0'])
    for (const fields of [
      { responses: { 200: bike } },
      { parameters: [bike] },
      { requestBody: bike },
      { externalDocs: bike },
      { tags: bike },
      { summary: bike },
      { responses: { 200: ref('#/info/title') } },
    ])
      it(`refuses ${JSON.stringify(fields)} in ${version}`, async () => {
        const api = structuredClone(withOperation(version, fields, components()));
        const error = await failure(SwaggerParser.validate(api));
        expect(error).to.be.instanceOf(SyntaxError);
        expect(error.details[0].instancePath).to.include(`/get/${Object.keys(fields)[0]}`);
      });

  it('refuses a target that leads into a cycle', async () => {
    const api = withOperation(
      '3.0.3',
      { parameters: [{ ...bike }] },
      components({ not: { ...bike } }),
    );
    expect(await failure(SwaggerParser.validate(api))).to.be.instanceOf(SyntaxError);
  });

  it('refuses a keyword that refers to its own schema', async () => {
    const api = openApi('3.0.3', components({ type: { ...bike } }));
    expect(await failure(SwaggerParser.validate(api))).to.be.instanceOf(SyntaxError);
  });

  it('takes a target that fits all the same', async () => {
    const api = withOperation(
      '3.0.3',
      { responses: { 200: bike } },
      components({ description: 'A' }),
    );
    expect((await SwaggerParser.validate(api)).paths['/a'].get.responses[200]).to.eql({
      description: 'A',
    });
  });

  it('gives the position of the reference', async () => {
    const file = save({
      'api.yaml':
        'swagger: "2.0"\ninfo: {title: A, version: "1"}\npaths:\n  /a: {$ref: "#/info"}\n',
    });
    expect(await failure(SwaggerParser.validate(file))).to.include({ file, line: 4, column: 14 });
  });
});

describe('SwaggerParser.validate, of OpenAPI 2', () => {
  const array = { type: 'array' };
  const body = (schema) => ({ parameters: [{ name: 'a', in: 'body', schema }] });
  const answer = (fields) => ({ responses: { 200: { description: 'Fine', ...fields } } });
  const upload = (type) => ({
    consumes: [type],
    parameters: [{ name: 'a', in: 'formData', type: 'file' }],
  });
  const needsA = { type: 'object', required: ['a'] };
  const api = (fields, definitions = {}) =>
    structuredClone(withOperation('2.0', fields, { definitions }));

  for (const [keyword, document] of [
    ['array-items', api({ parameters: [{ name: 'a', in: 'query', ...array }] })],
    ['array-items', api(body(ref('#/definitions/A')), { A: array })],
    ['array-items', api(answer({ schema: array }))],
    ['array-items', api(answer({ headers: { A: array } }))],
    ['status-code', api({ responses: { 600: responses[200] } })],
    ['file-in-form', api(upload('text/plain'))],
    ['undeclared-property', api(body(needsA))],
    ['undeclared-property', api({}, { A: { ...needsA, allOf: [ref('#/definitions/A')] } })],
    ['repeated-placeholder', openApi('2.0', { paths: { '/{a}/{a}': {} } })],
  ])
    it(`finds ${keyword} in ${JSON.stringify([document.paths, document.definitions])}`, async () => {
      await SwaggerParser.validate(structuredClone(document), { validate: { spec: false } });
      const { message, details } = await failure(SwaggerParser.validate(document));
      expect(message).to.match(/^Validation failed\. #/);
      expect(details.map((detail) => detail.keyword)).to.eql([keyword]);
    });

  it('takes what its original takes', async () => {
    for (const document of [
      api(answer({ schema: { properties: { a: array } } })),
      api(upload('multipart/vnd.shop+form-data; v=1')),
      api(body({ ...needsA, allOf: [ref('#/definitions/A')] }), { A: { properties: { a: {} } } }),
    ])
      expect(await SwaggerParser.validate(document)).to.equal(document);
  });

  it('checks types where the schema is not checked', async () => {
    const document = api({ parameters: [{ name: 'a', in: 'query', type: 'object' }] });
    const { message } = await failure(
      SwaggerParser.validate(document, { validate: { schema: false } }),
    );
    expect(message).to.include('"object" is not allowed');
  });

  it('refuses a check that is neither a boolean nor a function', async () => {
    const error = await failure(SwaggerParser.validate(api({}), { validate: { schema: {} } }));
    expect(error.message).to.include('validate.schema');
  });
});

describe("Ajv's errors", () => {
  const schema = (A) => withSchemas({ A }, '3.0.3');
  for (const [document, keyword, params, message] of [
    [schema({ minLength: -1 }), 'minimum', { comparison: '>=', limit: 0 }, 'must be >= 0'],
    [schema({ multipleOf: 0 }), 'exclusiveMinimum', { comparison: '>', limit: 0 }, 'must be > 0'],
    [schema({ minLength: 0.5 }), 'type', { type: 'integer' }, 'must be integer'],
    [schema({ pattern: '(' }), 'format', { format: 'regex' }, 'must match format "regex"'],
    [schema({ required: [] }), 'minItems', { limit: 1 }, 'must NOT have fewer than 1 items'],
    [
      schema({ required: ['a', 'a'] }),
      'uniqueItems',
      { i: 1, j: 0 },
      'must NOT have duplicate items (items ## 0 and 1 are identical)',
    ],
    [
      openApi('3.0.3', { paths: { 'must be "a"': {} } }),
      'propertyNames',
      { propertyName: 'must be "a"' },
      'property name must be valid',
    ],
    [
      withOperation('3.0.3', {
        parameters: [{ name: 'a', in: 'path', required: false, schema: {} }],
      }),
      'enum',
      { allowedValues: [true] },
      'must be equal to one of the allowed values',
    ],
    [
      openApi('3.0.3', { servers: [{ url: '/' }], externalDocs: { url: 'must be an integer' } }),
      'format',
      { format: 'uri-reference' },
      'must match format "uri-reference"',
    ],
  ])
    it(`say ${message}`, () => {
      const { errors } = new OpenAPISchemaValidator({ version: 3 }).validate(document);
      expect(errors).to.have.length(1);
      expect(errors[0]).to.deep.include({ keyword, params, message });
    });
});

describe('Validator', () => {
  it("takes a part's $id for its name, before and after resolveRefs", async () => {
    const part = { $id: 'bikes', get: { responses } };
    const validator = new Validator();
    await validator.addSpecRef(part);
    expect(await validator.validate(openApi('3.0.3', { paths: { '/a': ref('bikes') } }))).to.eql({
      valid: true,
    });
    expect(validator).to.include({ specificationType: 'openapi', specificationVersion: '3.0.3' });
    expect(await new Validator().validate(JSON.stringify(validator.specification))).to.eql({
      valid: true,
    });
    expect(validator.resolveRefs().paths['/a']).to.eql({ get: { responses } });
    expect(await validator.validate(validator.specification)).to.eql({ valid: true });
    expect(part.$id).to.equal('bikes');
  });

  it('still finds the other faults of such a part', async () => {
    const { errors } = await new Validator().validateBundle([
      '$id: bikes\nodd: 1\n',
      openApi('3.0.3', { paths: { '/a': ref('bikes') } }),
    ]);
    expect(errors).to.have.length(1);
    expect(errors[0]).to.deep.include({ params: { additionalProperty: 'odd' }, line: 2 });
  });

  it('follows anchors, each in its own resource', async () => {
    const validator = new Validator();
    const api = withSchemas({
      A: { $anchor: 'a', $dynamicAnchor: 'd', title: 'Outer' },
      B: { $id: 'urn:b', $defs: { a: { $anchor: 'a', title: 'Inner' } }, not: ref('#a') },
      C: { anyOf: [ref('#a'), ref('urn:b#a'), { $dynamicRef: '#d' }] },
    });
    expect(await validator.validate(api)).to.eql({ valid: true });
    const { B, C } = validator.resolveRefs().components.schemas;
    expect([B.not, ...C.anyOf].map(({ title }) => title)).to.eql([
      'Inner',
      'Outer',
      'Inner',
      'Outer',
    ]);
  });

  it('refuses an anchor that is missing or declared twice', async () => {
    const validator = new Validator();
    expect((await validator.validate(withSchemas({ A: ref('#a') }))).errors).to.include(
      "Can't resolve #a",
    );
    const specification = { a: { $anchor: 'a' }, b: { $anchor: 'a' } };
    expect(() => validator.resolveRefs({ specification })).to.throw('declared again at #/b');
  });

  it("applies Ajv's options, or refuses them by name", async () => {
    const count = async (options) =>
      (
        await new Validator(options).validate(
          withSchemas({ A: { pattern: '(', type: 1, title: 1 } }, '3.0.3'),
        )
      ).errors.length;
    expect(
      await Promise.all(
        [{ strict: false }, { validateFormats: false }, { allErrors: false }].map(count),
      ),
    ).to.eql([3, 2, 1]);
    expect(() => new Validator({ coerceTypes: true })).to.throw('coerceTypes');
  });
});
