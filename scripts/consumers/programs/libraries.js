// One use of each part that loads lazily or stands on another package. They work under every loader.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import * as specdom from 'specdom';
import { SpecdomError } from 'specdom/ast';
import { compare } from 'specdom/changes';
import { generate } from 'specdom/codegen';
import $RefParser from 'specdom/compat/ref-parser';
import { validate as validateAsScalar } from 'specdom/compat/scalar';
import SchemaValidator from 'specdom/compat/schema-validator';
import { strategies } from 'specdom/compat/swagger-client';
import SwaggerParser from 'specdom/compat/swagger-parser';
import { upgrade } from 'specdom/converter';
import { ObjectElement, toValue } from 'specdom/core';
import { query } from 'specdom/core/json-path';
import * as datamodel from 'specdom/datamodel';
import { print } from 'specdom/edit';
import { LanguageService } from 'specdom/language-server';
import { lint, loadRuleset } from 'specdom/lint';
import { InfoElement } from 'specdom/ns-openapi-3-1';
import Parser, { parse } from 'specdom/parser';
import { openApiYaml3_1 } from 'specdom/parser/adapters';
import { bundle, dereference } from 'specdom/reference';
import JsonParser from 'specdom/reference/parse/parsers/json';
import { validate } from 'specdom/validator';
import { compileSchema } from 'specdom/values';

const TEXT = `openapi: 3.1.0
info: { title: Bikes, version: '1' } # Kept.
components:
  schemas:
    Day: { type: string, format: date, examples: [soon] }
`;

/** Jest makes some objects in another realm, where their prototypes differ. */
const assertSame = (actual, expected) =>
  assert.equal(JSON.stringify(actual), JSON.stringify(expected));

export const uses = {
  async 'reads broken JSON'() {
    const { api, errors } = await parse('{"openapi": "3.1.0",}');
    assertSame([api.element, errors.length], ['openApi3_1', 1]);
  },

  async 'reads broken and unusual YAML'() {
    assert.ok((await parse('info:\n  title: [a\n  x: "b\n')).errors.length > 0);
    assertSame(toValue((await parse('? a\n: !!str 1\n')).result), { a: '1' });
  },

  async 'has one copy of each class'() {
    const { api } = await new Parser().use(openApiYaml3_1).parse(TEXT);
    assert.ok(api.info instanceof InfoElement && api.info instanceof datamodel.ObjectElement);
    assert.ok(ObjectElement === datamodel.ObjectElement && ObjectElement === specdom.ObjectElement);
    await assert.rejects(dereference('missing.yaml'), SpecdomError);
    assert.equal(new JsonParser().name, 'json');
  },

  async 'answers JSONPath'() {
    assert.equal(query((await parse(TEXT)).api, '$..title')[0].pointer, '/info/title');
  },

  async 'validates text, bytes and examples'() {
    for (const input of [TEXT, Buffer.from(TEXT)]) {
      const { diagnostics } = await validate(input, { ruleset: 'recommended' });
      assert.ok(diagnostics.some(({ pointer }) => pointer.endsWith('/Day/examples/0')));
    }
  },

  async 'applies globs and address ranges'() {
    const from = (text, resolverOpts) =>
      validate(`${TEXT}    A: { $ref: '${text}' }\n`, {
        resolve: { baseURI: 'a.yaml', resolverOpts },
      });
    const { diagnostics: files } = await from('absent.md', { fileAllowList: ['*.md'] });
    assert.match(files[0].message, /no such file/);
    const { diagnostics: hosts } = await from('http://10.0.0.8/', { fetch: assert.fail });
    assert.match(hosts[0].message, /is a loopback, private/);
  },

  async 'follows references between files'() {
    const { api } = await dereference('bikes.yaml');
    assert.equal(toValue(api).components.schemas.Bike.type, 'object');
    assert.equal(toValue((await bundle('bikes.yaml')).api).components.schemas.Bike.type, 'object');
  },

  async 'judges values'() {
    const { api } = await parse(TEXT);
    const misfitOf = compileSchema(api.components.schemas.get('Day'), { root: api });
    assertSame([misfitOf('2030-01-31'), misfitOf('soon')?.pointer], [undefined, '']);
  },

  async 'edits and upgrades'() {
    const result = await parse(TEXT);
    result.api.info.set('title', 'Trikes');
    assert.equal(print(result), TEXT.replace('Bikes', 'Trikes'));
    assert.match(toValue(upgrade({ swagger: '2.0' }).api.openapi), /^3\./);
  },

  async 'finds breaking changes'() {
    const withPath = `${TEXT}paths: { /bikes: { get: { responses: { '200': { description: All } } } } }\n`;
    assert.equal((await compare(withPath, TEXT)).breaking, true);
  },

  async 'runs a Spectral ruleset'() {
    fs.writeFileSync(
      'style.yaml',
      `extends: spectral:oas
rules:
  short-title:
    given: $..[?(@property === 'title')]
    then: { function: schema, functionOptions: { schema: { maxLength: 3 } } }
`,
    );
    const findings = await lint(TEXT, { ruleset: await loadRuleset('style.yaml') });
    for (const wanted of ['info-contact', 'short-title'])
      assert.ok(
        findings.some(({ code }) => code === wanted),
        wanted,
      );
  },

  async 'stands in for other parsers'() {
    assert.equal((await SwaggerParser.validate('bikes.yaml')).info.title, 'Bikes');
    assert.equal(
      (await $RefParser.dereference('bikes.yaml')).components.schemas.Bike.type,
      'object',
    );
    const schemas = { A: { $ref: '#b' }, B: { $anchor: 'b', type: 'null' } };
    const { spec } = await strategies[1].resolve({
      spec: { openapi: '3.1.0', components: { schemas } },
    });
    assert.equal(spec.components.schemas.A.type, 'null');
    assert.equal((await validateAsScalar(TEXT)).valid, true);
    assert.equal(
      (await new SchemaValidator({ version: 3 }).validate({ openapi: '3.0.3' })).errors.length > 0,
      true,
    );
  },

  async 'completes in an editor'() {
    const service = new LanguageService();
    service.update('untitled:1', 'openapi: 3.1.0\ninfo:\n  ti');
    const [first] = await service.completion('untitled:1', { line: 2, character: 4 });
    assert.equal(first.textEdit.newText, 'title: ');
  },

  // The decoders hold the text of some of our functions, which a minifier has rewritten by then.
  async 'generates decoders'() {
    await generate({ schemaFile: 'bikes.yaml', directory: 'models' });
    await generate({ schemaFile: 'types.cjs', schemaType: 'custom', directory: 'custom' });
    assert.match(fs.readFileSync(path.join('custom', 'models.ts'), 'utf8'), /Gears = number/);
  },
};
