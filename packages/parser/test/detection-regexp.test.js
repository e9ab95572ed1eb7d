import { defineSpecification, object, string } from '@specdom/core/tables';
import * as jsonAdapter from '@specdom/parser-adapter-json';
import * as yamlAdapter from '@specdom/parser-adapter-yaml-1-2';
import * as adapters from '@specdom/parser/adapters';
import { expect } from 'chai';

const versionIn = (text, { detectionRegExp }) => {
  const { version_json, version_yaml } = detectionRegExp.exec(text)?.groups ?? {};
  return version_json ?? version_yaml;
};

describe('detectionRegExp', () => {
  const specific = Object.entries(adapters).filter(([name]) => /.(Json|Yaml)/.test(name));

  for (const [field, value, version = value] of [
    ['swagger', '2.0'],
    ['openapi', '3.0.4'],
    ['openapi', '3.1.0-rc1'],
    ['openapi', '3.2.0'],
    ['asyncapi', '2.6.0'],
    ['asyncapi', '3.0.0'],
    ['arazzo', '1.0.1'],
    ['workflowsSpec', '1.0.0'],
    ['overlay', '1.1.0'],
    ['version', '2021-05-07'],
    ['$schema', 'http://json-schema.org/draft-07/schema#', 'draft-07'],
    ['$schema', 'https://json-schema.org/draft/2020-12/schema', '2020-12'],
  ]) {
    it(`finds ${field}: ${value} with the adapters that detect it, and no others`, async () => {
      const json = JSON.stringify({ [field]: value, after: 'x' });
      const texts = [`a: 1\r\n${field}: ${value}\r\n`, `\ufeff'${field}': "${value}" # why`];
      let found = 0;
      for (const [name, adapter] of specific) {
        const own = name.includes('Yaml') ? [...texts, json] : [json];
        const expected = (await adapter.detect(own[0])) ? version : undefined;
        for (const text of own) expect(versionIn(text, adapter), name).to.equal(expected);
        if (expected) found++;
      }
      expect(found).to.equal(2);
    });
  }

  it('tells the styles apart, and refuses a longer version or a nested field', () => {
    const { detectionRegExp } = adapters.openApiYaml3_1;
    expect(detectionRegExp.exec('openapi: 3.1.0').groups).to.include({
      YAML: 'openapi: 3.1.0',
      JSON: undefined,
    });
    expect(detectionRegExp.exec('{"openapi":"3.1.0"}').groups.JSON).to.equal('"openapi":"3.1.0"');
    for (const text of ['openapi: 13.1.0', 'openapi: 3.1.0.1', 'a:\n  openapi: 3.1.0'])
      expect(text).not.to.match(detectionRegExp);
  });

  it('follows the rule of your own specification', () => {
    const [, yaml] = adapters.adaptersFor(
      defineSpecification({
        name: 'fleet',
        title: 'Fleet',
        root: 'Fleet',
        tables: { Fleet: object({ 'x.fleet': string }) },
        version: { field: 'x.fleet', accepts: /^(?<major>1)\.|^beta$/i },
      }),
    );
    expect(
      ['x.fleet: 1.4', 'x.fleet: BETA', 'x.fleet: 21.4', 'x-fleet: 1.4'].map((text) =>
        versionIn(text, yaml),
      ),
    ).to.eql(['1.4', 'BETA', undefined, undefined]);
  });

  it('names the kind of a JSON value, and takes any text for YAML', () => {
    const kindOf = (text) =>
      Object.entries(jsonAdapter.detectionRegExp.exec(text)?.groups ?? {}).find(
        ([, part]) => part,
      )?.[0];
    expect([' {"a', '[1]', '"a"', '-1.5', 'null', '"a": true'].map(kindOf)).to.eql([
      'object',
      'array',
      'string',
      'number',
      'null',
      undefined,
    ]);
    expect(['a: 1', ' \n'].map((text) => yamlAdapter.detectionRegExp.test(text))).to.eql([
      true,
      false,
    ]);
  });
});
