import { execFileSync } from 'node:child_process';
import { refract, toJSON } from '@specdom/core';
import { parse } from '@specdom/parser';
import { bundle } from '@specdom/reference';
import { validate } from '@specdom/validator';
import { expect } from 'chai';
import fc from 'fast-check';
import {
  failure,
  inTemporaryFolder,
  jsonValue,
  openApi,
  runs,
} from '../../../config/test-support.js';

const HEAD = "openapi: 3.1.0\ninfo: {title: Test, version: '1'}\n";
const ref = ($ref) => ({ $ref });
const said = async (input, options) =>
  (await validate(input, options)).diagnostics.map(({ code, pointer }) => `${code} ${pointer}`);
const messages = async (input, options) =>
  (await validate(input, options)).diagnostics.map(({ message }) => message);
const withSchemas = (version, schemas) => openApi(version, { components: { schemas } });

describe('validate', () => {
  const save = inTemporaryFolder();

  it('takes a path, text, bytes, an object, a parse result and a root alike', async () => {
    const text = `${HEAD}paths: []\n`;
    const result = await parse(text, { sourceMap: true });
    const plain = result.api.toValue();
    for (const input of [
      save({ 'a.yaml': text }),
      text,
      Buffer.from(text),
      plain,
      refract(plain),
      result,
      result.api,
    ]) {
      expect(await said(input)).to.eql(['wrong-type /paths']);
    }
  });

  it('judges an edited tree as it is now, and leaves it as it was', async () => {
    const { api } = await parse(`${HEAD}paths: {}\n`);
    api.info.remove('title');
    const { info } = api;
    expect(await said(api)).to.eql(['missing-field /info']);
    expect(api.info).to.equal(info);
  });

  it('gives a whole diagnostic, with both ends of a conflict', async () => {
    const file = save({
      'a.yaml': `${HEAD}paths:\n  /a:\n    get: {operationId: x}\n    put: {operationId: x}\n`,
    });
    const range = (line) => ({ start: { line, character: 23 }, end: { line, character: 24 } });
    expect(await validate(file)).to.eql({
      valid: false,
      diagnostics: [
        {
          file,
          code: 'duplicate-operation-id',
          severity: 'error',
          message: 'The operationId "x" is used already',
          pointer: '/paths/~1a/put/operationId',
          range: range(5),
          related: [
            {
              file,
              message: 'Its first use',
              pointer: '/paths/~1a/get/operationId',
              range: range(4),
            },
          ],
        },
      ],
    });
  });

  it('reports what the parser tolerates', async () => {
    expect(await said(`${HEAD}paths: {}\npaths: {}\n`)).to.eql(['duplicate-key /paths']);
    expect(await said("swagger: 2.0\ninfo: {title: a, version: '1'}\npaths: {}")).to.eql([
      'unquoted-version /swagger',
    ]);
    expect(await said('\n')).to.eql(['empty-document ']);
  });

  it('does not report what follows from a mistake', async () => {
    const paths = {
      '/a/{id}': {
        get: {
          parameters: [
            { nmae: 'id', in: 'path', required: true, schema: ref('#/components/schemas/Id') },
          ],
        },
      },
    };
    expect(await messages(openApi('3.1.0', { paths, components: { schemsa: { Id: {} } } }))).to.eql(
      [
        'Unknown field "nmae" in the Parameter Object: did you mean "name"?',
        'Unknown field "schemsa" in the Components Object: did you mean "schemas"?',
      ],
    );
  });

  it('goes on after a syntax error, without guessing at what it has cost', async () => {
    const text =
      "openapi: 3.1.0\ninfo:\n  title\n  version: '1'\nsecurity: [{key: []}]\ntags: 1\ncomponents: {}\n";
    expect((await said(text)).map((line) => line.split(' ')[0])).to.eql([
      'yaml-syntax',
      'wrong-type',
    ]);
  });

  it("tells two headers apart as an operation does, without their names' case", async () => {
    const parameters = ['header', 'query'].flatMap((location) =>
      ['Trace', 'trace'].map((name) => ({ name, in: location, schema: {} })),
    );
    expect(await said(openApi('3.1.0', { paths: { '/a': { parameters } } }))).to.eql([
      'duplicate-parameter /paths/~1a/parameters/1',
    ]);
  });

  it('judges a schema by its dialect', async () => {
    const bound = { minimum: 0, exclusiveMinimum: true };
    expect(await said(withSchemas('3.0.4', { A: bound }))).to.eql([]);
    expect(await said(withSchemas('3.1.0', { A: bound }))).to.eql([
      'wrong-type /components/schemas/A/exclusiveMinimum',
    ]);
    for (const $schema of ['http://json-schema.org/draft-04/schema#', 'https://example.com/own']) {
      expect(await said(withSchemas('3.1.0', { A: { $schema, ...bound } }))).to.eql([]);
    }
  });

  it('knows which version brought a field', async () => {
    const document = (asyncapi, server) => ({
      asyncapi,
      info: { title: 'a', version: '1' },
      channels: {},
      servers: { a: { ...server, protocol: 'ws', tags: [] } },
    });
    expect(await said(document('2.4.0', { url: 'a' }))).to.eql(['unknown-field /servers/a/tags']);
    expect(await said(document('2.5.0', { url: 'a' }))).to.eql([]);
    expect(await said(document('3.0.0', { host: 'a' }))).to.eql([]);
  });

  it('leaves literal data, and properties with the names of keywords, alone', async () => {
    const A = {
      properties: { $ref: { type: 'string' }, type: {} },
      example: { $ref: '#/nowhere' },
    };
    expect(await said(withSchemas('3.0.4', { A }))).to.eql([]);
  });

  it('reports a mistake behind several aliases once', async () => {
    expect(
      await said(
        `${HEAD}components:\n  schemas:\n    A: &a {type: text}\n    B: *a\n    C: {items: *a}\n`,
      ),
    ).to.eql(['invalid-value /components/schemas/A/type']);
  });

  it('ends on an object that contains itself', async () => {
    const A = { type: 'object', properties: {} };
    A.properties.self = A;
    expect(
      await said(withSchemas('3.1.0', { A }), {
        ruleset: 'recommended',
        rules: { 'missing-description': 'off' },
      }),
    ).to.eql([]);
  });

  describe('across files', () => {
    const files = () => ({
      'api.json': withSchemas('3.0.4', {
        A: ref('b.yaml'),
        B: { items: ref('b.yaml') },
        C: ref('missing.yaml'),
      }),
      'b.yaml': 'type: object\nrequired: id\n',
    });

    it('points into the file that holds the mistake, once', async () => {
      const { diagnostics } = await validate(save(files()));
      expect(diagnostics.map(({ file, code, pointer }) => [file, code, pointer])).to.eql([
        [save.pathOf('api.json'), 'unresolved-reference', '/components/schemas/C/$ref'],
        [save.pathOf('b.yaml'), 'wrong-type', '/required'],
      ]);
    });

    it('keeps failed references out of the structure', async () => {
      expect(await said(save(files()), { ruleset: 'structure' })).to.eql(['wrong-type /required']);
    });

    it('reads no other file when told so', async () => {
      expect(await said(save(files()), { resolve: { external: false } })).to.eql([]);
    });

    it('reports a syntax error in its own file', async () => {
      const { diagnostics } = await validate(
        save({
          'api.json': withSchemas('3.0.4', { A: ref('b.json'), B: ref('b.json') }),
          'b.json': '{\n"a" 1}',
        }),
      );
      expect(diagnostics.map(({ file, code, range }) => [file, code, range.start.line])).to.eql([
        [save.pathOf('b.json'), 'json-syntax', 1],
      ]);
    });

    it('finds the bundle of a valid description valid', async () => {
      expect(await said('examples/split/api.yaml')).to.eql([]);
      expect(await said(toJSON((await bundle('examples/split/api.yaml')).result))).to.eql([]);
    });
  });

  describe('settings', () => {
    it('change severities, and switch codes on and off', async () => {
      const document = openApi('3.1.0', {
        tags: [{ name: 'a' }],
        security: [{ key: [] }],
        servers: 1,
      });
      const { valid, diagnostics } = await validate(document, {
        rules: {
          'wrong-type': 'off',
          'undefined-security-scheme': 'warning',
          'missing-description': 'info',
        },
      });
      expect(valid).to.equal(true);
      expect(diagnostics.map(({ severity }) => severity)).to.have.members([
        'info',
        'info',
        'warning',
      ]);
    });

    it('refuse an unknown code', async () => {
      expect((await failure(validate(HEAD, { rules: { 'wrong-typ': 'off' } }))).message).to.equal(
        'Unknown code "wrong-typ": did you mean "wrong-type"?',
      );
    });

    it('take a rule that reports an element', async () => {
      const titles = ({ report }) => ({ InfoElement: (info) => report(info.title, 'Too dull') });
      expect(await said(`${HEAD}paths: {}`, { customRules: { titles } })).to.eql([
        'titles /info/title',
      ]);
    });

    it('take a design system', async () => {
      const then = [{ subject: ['http', 'request', 'method'], level: 'may', values: ['get'] }];
      const designSystem = save({
        'system.json': {
          version: '2021-05-07',
          info: { title: 'a' },
          scenarios: [{ when: ['http', 'transaction'], then }],
        },
      });
      const { diagnostics } = await validate(`${HEAD}paths:\n  /a:\n    trace: {}\n`, {
        designSystem,
      });
      expect(diagnostics.map(({ code, pointer }) => [code, pointer])).to.eql([
        ['design-system', '/paths/~1a/trace'],
      ]);
    });
  });

  it('judges examples in their direction, across composition', async () => {
    const schema = { required: ['id'], allOf: [{ properties: { id: { readOnly: true } } }] };
    const content = (example) => ({
      'application/json': { schema: { ...schema, example: {} }, example },
    });
    const post = {
      requestBody: { content: content({}) },
      responses: { 200: { description: '', content: content({}) } },
    };
    expect(
      await said(openApi('3.1.0', { paths: { '/a': { post } } }), {
        rules: { 'invalid-example': 'warning' },
      }),
    ).to.eql(['invalid-example /paths/~1a/post/responses/200/content/application~1json/example']);
  });

  it('is not held up by a pattern that would never end', async () => {
    const A = { pattern: '^(a+)+$', examples: [`${'a'.repeat(80)}!`, 'a!'] };
    expect(
      await said(withSchemas('3.1.0', { A }), { rules: { 'invalid-example': 'warning' } }),
    ).to.eql(['invalid-example /components/schemas/A/examples/1']);
  });

  it('loads Ajv only for examples', () => {
    const script = (
      ruleset,
    ) => `require('@specdom/validator').validate('examples/bike-share.yaml', { ruleset: '${ruleset}' })
      .then(() => console.log(Object.keys(require.cache).some((file) => /[\\\\/]ajv[\\\\/]/.test(file))))`;
    expect(
      ['spec', 'recommended'].map((ruleset) =>
        String(execFileSync(process.execPath, ['-e', script(ruleset)])).trim(),
      ),
    ).to.eql(['false', 'true']);
  });

  it('never throws, whatever stands at a place', async () => {
    const placesIn = (value, keys = []) =>
      value && typeof value === 'object'
        ? Object.keys(value).flatMap((key) => [
            [...keys, key],
            ...placesIn(value[key], [...keys, key]),
          ])
        : [];
    for (const file of ['examples/bike-share.yaml', 'examples/ride.arazzo.yaml']) {
      const document = (await bundle(file)).result.toValue();
      const property = fc.asyncProperty(
        fc.constantFrom(...placesIn(document)),
        fc.oneof(jsonValue, fc.constantFrom('#', '#/info', '#/paths', '%').map(ref)),
        async (keys, value) => {
          const copy = structuredClone(document);
          keys.slice(0, -1).reduce((part, key) => part[key], copy)[keys.at(-1)] = value;
          const { valid, diagnostics } = await validate(copy, {
            ruleset: 'recommended',
            resolve: {
              baseURI: file,
              resolverOpts: { fetch: () => Promise.reject(new Error('offline')) },
            },
          });
          expect(valid).to.equal(!diagnostics.some(({ severity }) => severity === 'error'));
        },
      );
      await fc.assert(property, runs(100));
    }
  });
});

describe("a rule's elements", () => {
  it('keep their identity until after the walk', async () => {
    const late = ({ report, afterWalk }) => ({
      OperationElement: (operation) => afterWalk(() => report(operation, 'Late')),
    });
    const text = `${HEAD}paths:\n  /bikes:\n    get: {}\n`;
    expect(await said(text, { customRules: { late } })).to.deep.equal(['late /paths/~1bikes/get']);
  });
});
