import { createNamespace, from, sexprs, toString, toValue } from '@specdom/core';
import Parser, { createParser, parse } from '@specdom/parser';
import * as adapters from '@specdom/parser/adapters';
import { expect } from 'chai';

/** By adapter name, with `*` for the format: a version field, its value, and the root's element. */
const specifications = {
  'openApi*2': ['swagger', '2.0', 'swagger'],
  'openApi*3_0': ['openapi', '3.0.3', 'openApi3_0'],
  'openApi*3_1': ['openapi', '3.1.1', 'openApi3_1'],
  'openApi*3_2': ['openapi', '3.2.0', 'openApi3_2'],
  'asyncApi*2': ['asyncapi', '2.0.0', 'asyncApi2'],
  'asyncApi*3': ['asyncapi', '3.1.0', 'asyncApi3'],
  'arazzo*1': ['arazzo', '1.1.0', 'arazzoSpecification1'],
  'overlay*1': ['overlay', '1.0.0', 'overlay1'],
  'apiDesignSystems*': ['version', '2021-05-07', 'main'],
};

describe('each specification', () => {
  for (const [name, [field, version, element]] of Object.entries(specifications)) {
    it(`has adapters, media types and a namespace: ${element}`, async () => {
      const texts = {
        Json: JSON.stringify({ [field]: version, info: {} }),
        Yaml: `${field}: '${version}'\ninfo: {}`,
      };
      for (const [format, text] of Object.entries(texts)) {
        const adapter = adapters[name.replace('*', format)];
        const { api, annotations } = await new Parser().use(adapter).parse(text);
        expect([api.element, api.info.element, annotations.length]).to.deep.equal([
          element,
          'info',
          0,
        ]);
        const mediaType = await createParser().findMediaType(text);
        expect(mediaType)
          .to.be.oneOf([...adapter.mediaTypes])
          .and.include(`+${format.toLowerCase()};version=${version}`);
        expect((await parse('{}', { mediaType })).api.element).to.equal(element);
        expect(from(toString(api), adapter.namespace)).to.be.instanceOf(api.constructor);
        expect(sexprs(from(toString(api), createNamespace()))).to.equal(sexprs(api));
      }
    });
  }
});

describe('a version that is not known', () => {
  const cases = {
    'openapi: 4.0.0': [
      'openApi3_2',
      'unknown-version',
      'Unknown version "4.0.0" in "openapi". The document is read as OpenAPI 3.2',
    ],
    'openapi: 3.10.0': ['openApi3_2', 'unknown-version'],
    'openapi: 3.1': [
      'openApi3_1',
      'unquoted-version',
      'The version in "openapi" is the number 3.1, but must be a string: write "3.1.0", in quotes. The document is read as OpenAPI 3.1',
    ],
    '{"openapi": 3.0}': ['openApi3_0', 'unquoted-version'],
    'openapi: "3"': ['openApi3_0', 'unknown-version'],
    'swagger: 2.0': [
      'swagger',
      'unquoted-version',
      'The version in "swagger" is the number 2.0, but must be a string: write "2.0", in quotes. The document is read as OpenAPI 2.0',
    ],
    'asyncapi: 1.2.0': ['asyncApi2', 'unknown-version'],
    'asyncapi: 2.6': ['asyncApi2', 'unquoted-version'],
    'asyncapi: 3.2.0': ['asyncApi3', 'unknown-version'],
    'arazzo: 2.0.0': ['arazzoSpecification1', 'unknown-version'],
    'overlay: "1.1"': ['overlay1', 'unknown-version'],
  };

  for (const [text, [element, code, message]] of Object.entries(cases)) {
    it(`gets a warning and the nearest tree: ${text}`, async () => {
      const { api, warnings } = await parse(text);
      expect([api.element, warnings.map((warning) => toValue(warning.code))]).to.deep.equal([
        element,
        [code],
      ]);
      expect(warnings.first.startOffset).to.equal(text.indexOf(' ') + 1);
      if (message) expect(warnings.first.content).to.equal(message);
    });
  }

  it('does not make a specification of any file', async () => {
    for (const text of ['overlay: true', 'version: 1', '$schema: ./local.json'])
      expect((await parse(text)).api).to.equal(undefined);
  });
});
