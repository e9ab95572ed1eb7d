import * as scalar from '@specdom/compat/scalar';
import { expect } from 'chai';
import fc from 'fast-check';
import { failure, inTemporaryFolder, openApi } from '../../../config/test-support.js';

const { join, openapi, traverse } = scalar;

describe("Scalar's traverse", () => {
  it('transforms the inner objects first, and tells their paths', () => {
    const paths = [];
    const result = traverse({ a: [1, { b: {} }] }, (value, path) => ({
      ...value,
      at: paths.push(path),
    }));
    expect(result).to.eql({ a: [1, { b: { at: 1 }, at: 2 }], at: 3 });
    expect(paths).to.eql([['a', '1', 'b'], ['a', '1'], []]);
  });

  it('copies any document', () => {
    const key = fc.constantFrom('a', 'b', '__proto__');
    fc.assert(
      fc.property(fc.dictionary(key, fc.jsonValue()), (document) => {
        expect(JSON.stringify(traverse(document, (value) => value))).to.equal(
          JSON.stringify(document),
        );
      }),
      { seed: 1, numRuns: 50 },
    );
  });

  it('names the place of a cycle', () => {
    const { schema } = scalar.dereference({ a: { b: { $ref: '#/a' } } });
    expect(() => traverse(schema, (value) => value)).to.throw('#/a/b contains itself');
  });
});

describe("Scalar's join", () => {
  it('merges, and lets the first document win', async () => {
    const result = await join([
      {
        openapi: '3.1.1',
        info: { title: 'A' },
        paths: { '/a': { get: {} } },
        tags: [{ name: 'a' }],
      },
      {
        openapi: '3.1.0',
        info: { title: 'B', version: '1' },
        paths: { '/a': { put: {} } },
        tags: [{ name: 'b' }, { name: 'a' }],
      },
    ]);
    expect(result).to.eql({
      ok: true,
      document: {
        openapi: '3.1.1',
        info: { title: 'A', version: '1' },
        paths: { '/a': { get: {}, put: {} } },
        tags: [{ name: 'b' }, { name: 'a' }],
      },
    });
  });

  it('upgrades each document first', async () => {
    const { document } = await join([
      openApi('2.0', { definitions: { A: {} } }),
      openApi('3.0.3', { components: { links: {} } }),
    ]);
    expect(document).to.eql(openApi('3.1.1', { components: { schemas: { A: {} } } }));
  });

  it('lists the conflicts', async () => {
    const part = {
      paths: { '/a': { get: {} } },
      webhooks: { a: { put: {} } },
      components: { schemas: { A: {} } },
    };
    expect((await join([part, part])).conflicts).to.eql([
      { type: 'path', path: '/a', method: 'get' },
      { type: 'webhook', path: 'a', method: 'put' },
      { type: 'component', componentType: 'schemas', name: 'A' },
    ]);
  });

  it('prefixes components and what names them, in a copy', async () => {
    const named = (prefix) => ({
      info: {},
      paths: { '/a': { get: { security: [{ [`${prefix}key`]: [] }] } } },
      components: {
        securitySchemes: { [`${prefix}key`]: {} },
        schemas: {
          [`${prefix}A`]: {
            not: { $ref: `#/components/schemas/${prefix}A/not` },
            discriminator: { mapping: { a: `${prefix}A`, b: `#/components/schemas/${prefix}A` } },
          },
        },
      },
    });
    const input = named('');
    expect((await join([input], { prefixComponents: ['shop-'] })).document).to.eql(named('shop-'));
    expect(input).to.eql(named(''));
  });
});

describe("Scalar's openapi()", () => {
  const save = inTemporaryFolder();

  it('runs its steps in turn, over several files', async () => {
    const schemas = { A: { $ref: 'a.yaml' }, B: { 'x-internal': true } };
    const file = save({
      'api.json': openApi('3.0.3', { components: { schemas } }),
      'a.yaml': 'type: string',
    });
    const loaded = openapi().load(file, { plugins: [scalar.readFiles()] });
    const result = await loaded
      .upgrade()
      .filter((value) => !value['x-internal'])
      .validate()
      .dereference()
      .get();
    expect(result).to.deep.include({ valid: true, version: '3.1', errors: [] });
    expect(result.schema.components.schemas).to.eql({ A: { type: 'string' } });
    expect(await loaded.details()).to.include({ specificationVersion: '3.0.3' });
    expect(await loaded.files()).to.have.length(2);
    expect(await loaded.toYaml()).to.include('$ref: a.yaml');
  });

  it('keeps the errors of every step, or throws the first', async () => {
    const api = openApi('3.1.0', { odd: { $ref: '#/none' } });
    const { errors } = await openapi().load(api).validate().dereference().get();
    expect(errors.map(({ code }) => code)).to.eql(['unknown-field', 'INVALID_REFERENCE']);
    expect(
      (await failure(openapi({ throwOnError: true }).load(api).validate().get())).message,
    ).to.include("Can't resolve reference: #/none");
  });

  it('is not valid where nothing could be read', async () => {
    const { valid, errors } = await openapi().load('none.yaml').validate().get();
    expect([valid, errors[0].code]).to.eql([false, 'NO_CONTENT']);
  });
});

describe('the rest of the scalar front', () => {
  it('tells text, escapes keys, and upgrades by one version', () => {
    expect(
      ['{}', 'a: 1\n', 'a: [\n'].map((text) => [scalar.isJson(text), scalar.isYaml(text)]),
    ).to.eql([
      [true, false],
      [false, true],
      [false, false],
    ]);
    expect([scalar.escapeJsonPointer('/a~'), scalar.unescapeJsonPointer('~1a%20')]).to.eql([
      '~1a~0',
      '/a ',
    ]);
    const three = scalar.upgradeFromTwoToThree(openApi('2.0'));
    expect([three, scalar.upgradeFromThreeToThreeOne(three)]).to.eql([
      openApi('3.0.4'),
      openApi('3.1.1'),
    ]);
  });

  it('applies an option, or refuses it by name', async () => {
    expect((await scalar.load({}, { filename: 'a.json' })).filesystem[0].filename).to.equal(
      'a.json',
    );
    for (const [call, name] of [
      [() => scalar.load({}, { filesystem: [] }), 'filesystem'],
      [() => scalar.bundle({}, { compress: String }), 'compress'],
      [() => scalar.bundle({}, { hooks: { onAfterNodeProcess() {} } }), 'onAfterNodeProcess'],
    ])
      expect((await failure(call())).message).to.include(name);
  });
});
