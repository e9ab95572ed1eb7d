import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import OpenAPISchemaValidator, { Validator } from '@specdom/compat/schema-validator';
import SwaggerParser from '@specdom/compat/swagger-parser';
import { expect } from 'chai';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';

const responses = { 200: { description: 'Fine' } };
const referring = ($ref) => openApi('3.0.3', { components: { schemas: { A: { $ref } } } });

describe('the swagger-parser front', () => {
  const save = inTemporaryFolder();

  it('is the class itself to require', () => {
    for (const name of ['@specdom/compat/swagger-parser', 'specdom/compat/swagger-parser'])
      expect(createRequire(`${process.cwd()}/`)(name)).to.equal(SwaggerParser);
  });

  it('validates and dereferences', async () => {
    const parser = new SwaggerParser();
    const api = await parser.validate(
      save({ 'api.json': referring('a.yaml'), 'a.yaml': 'type: string' }),
    );
    expect(parser.api)
      .to.equal(api)
      .and.deep.include({ components: { schemas: { A: { type: 'string' } } } });
  });

  it('finds a mistake in the file that has it', async () => {
    const error = await failure(
      SwaggerParser.validate(save({ 'api.json': referring('a.yaml'), 'a.yaml': '\ntype: text' })),
    );
    expect(error)
      .to.be.instanceOf(SyntaxError)
      .and.include({ file: save.pathOf('a.yaml'), line: 2, column: 7 });
    expect(error.details[0]).to.include({ keyword: 'enum', instancePath: '/type' });
  });

  it('lets each check be switched off, or replaced', async () => {
    const api = (more) => openApi('2.0', { paths: { '/{id}': { get: { responses } } }, ...more });
    expect(
      (await failure(SwaggerParser.validate(api(), { validate: { schema: false } }))).message,
    ).to.match(/^Validation failed/);
    expect(
      (await failure(SwaggerParser.validate(api({ odd: 1 }), { validate: { spec: false } })))
        .details,
    ).to.have.length(1);
    const seen = [];
    await SwaggerParser.validate(api({ odd: 1 }), {
      validate: { schema: false, spec: ({ odd }) => seen.push(odd) },
    });
    expect(seen).to.deep.equal([1]);
  });

  it('refuses what is no OpenAPI', async () => {
    expect(await failure(SwaggerParser.parse(save({ 'api.yaml': 'swagger: 2.0' })))).to.include({
      name: 'SyntaxError',
      line: 1,
      column: 10,
    });
  });

  it("completes a remote description's servers", async () => {
    const fetch = async () => Response.json(openApi('3.0.3', { servers: [{ url: '/v1' }] }));
    expect(
      (await SwaggerParser.parse('https://example.com/api', { resolve: { http: { fetch } } }))
        .servers,
    ).to.deep.equal([{ url: 'https://example.com/v1' }]);
  });
});

describe('the schema-validator front', () => {
  const save = inTemporaryFolder();
  const command = (name, ...args) =>
    spawnSync(process.execPath, [`${process.cwd()}/dist/command/${name}.js`, ...args], {
      cwd: save.pathOf('.'),
      encoding: 'utf8',
    });

  for (const [fields, ...expected] of [
    [
      { info: {} },
      ['/info', 'required', { missingProperty: 'title' }],
      ['/info', 'required', { missingProperty: 'version' }],
    ],
    [
      { info: { title: 'A', odd: 1 } },
      ['/info', 'required', { missingProperty: 'version' }],
      ['/info', 'additionalProperties', { additionalProperty: 'odd' }],
    ],
    [{ info: { title: 1, version: '1' } }, ['/info/title', 'type', { type: 'string' }]],
    [{ tags: {} }, ['/tags', 'type', { type: 'array' }]],
    [{ paths: [] }, ['/paths', 'type', { type: 'object' }]],
    [
      { paths: { '/a': { get: { responses, deprecated: 'no' } } } },
      ['/paths/~1a/get/deprecated', 'type', { type: 'boolean' }],
    ],
    [
      { components: { securitySchemes: { a: { type: 'apiKey', in: 'header' } } } },
      ['/components/securitySchemes/a', 'required', { missingProperty: 'name' }],
    ],
    [
      { components: { securitySchemes: { a: { type: 'apiKey', name: 'a', in: 'body' } } } },
      [
        '/components/securitySchemes/a/in',
        'enum',
        { allowedValues: ['query', 'header', 'cookie'] },
      ],
    ],
    [{ openapi: undefined }, ['', 'required', { missingProperty: 'openapi' }]],
  ]) {
    it(`gives Ajv's shape for ${JSON.stringify(fields)}`, () => {
      const { errors } = new OpenAPISchemaValidator({ version: 3 }).validate(
        openApi('3.0.3', fields),
      );
      expect(
        errors.map(({ instancePath, keyword, params }) => [instancePath, keyword, params]),
      ).to.deep.equal(expected);
    });
  }

  it('takes an object with cycles', async () => {
    const api = await SwaggerParser.dereference(
      openApi('3.0.3', {
        components: { schemas: { A: { not: { $ref: '#/components/schemas/A' } } } },
      }),
    );
    expect(new OpenAPISchemaValidator({ version: 3 }).validate(api)).to.deep.equal({ errors: [] });
  });

  it('says in a string what is no fault of structure', async () => {
    for (const [input, text] of [
      ['none.yaml', 'no such file'],
      ['a: [\n', 'line 1'],
      [{}, 'openapi'],
      [referring('#/b'), "Can't resolve #/b"],
      [referring('a.yaml'), 'addSpecRef'],
    ])
      expect((await new Validator().validate(input)).errors)
        .to.be.a('string')
        .and.include(text);
  });

  it('takes further documents by URI', async () => {
    const validator = new Validator();
    await validator.addSpecRef(
      'A: {$ref: "#/B"}\nB: {type: string}\n',
      'https://example.com/parts',
    );
    expect(await validator.validate(referring('https://example.com/parts#/A'))).to.deep.equal({
      valid: true,
    });
    expect(validator.resolveRefs().components.schemas.A).to.deep.equal({ type: 'string' });
  });

  it('has the commands validate-api and bundle-api', () => {
    save({ 'api.json': referring('a.yaml'), 'a.yaml': 'type: string' });
    expect(command('validate-api', 'api.json').status).to.equal(1);
    expect(command('bundle-api', 'a.yaml', 'api.json', '-t', 'YAML', '-o', 'out.yaml')).to.include({
      status: 0,
      stderr: '',
    });
    expect(command('validate-api', 'out.yaml')).to.include({
      status: 0,
      stdout: '{\n\t"valid": true\n}\n',
    });
  });
});
