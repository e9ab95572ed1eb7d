import { expect } from 'chai';
import fc from 'fast-check';
import { LanguageService } from '@specdom/language-server';

const INFO = "info: {title: a, version: '1'}\n";

async function codesIn(text, options = { onlyDescriptions: true }) {
  const service = new LanguageService(options);
  service.update('file:///project/file.yaml', text);
  return (await service.diagnostics('file:///project/file.yaml')).map(({ code }) => code);
}

describe('onlyDescriptions', () => {
  for (const [name, text] of Object.entries({
    'a config file with its schema': '{"$schema": "https://json.schemastore.org/tsconfig"}',
    'one with a local schema': '{"$schema": "./draft-07/schema.json", "type": 1}',
    'one with a dated schema': '{"$schema": "https://example.com/schemas/2019-09/a.json#"}',
    'JSON with comments': '{\n  // Why\n  "compilerOptions": {"strict": true,},\n}',
    'several documents': 'apiVersion: v1\nkind: Service\n---\napiVersion: v1\nkind: Pod\n',
    'a description in a text': 'kind: ConfigMap\ndata:\n  api: |\n    openapi: 3.1.0\n---\na: 1\n',
    'a Helm template': '{{- if .Values.on }}\nmetadata:\n  name: {{ include "a" . }}\n{{- end }}\n',
    CloudFormation: 'Resources:\n  A: {Name: !Ref B, Arn: !GetAtt [B, Arn]}\n',
    'a duplicate key': 'a: 1\na: 2\n',
    'a swagger section': 'swagger:\n  enabled: true\ninfo:\n  version: 1\n',
    'an openapi section': 'openapi:\n  title: Bikes\n  version: 1.0.0\npaths: [src]\n',
    'a switch': 'swagger: true\nport: 80\n',
    'the path of a description': 'openapi: ./api.yaml\npaths: [src]\n',
    'a list of versions': 'swagger: 2.9.2\nkafka: 3.4.0\n',
    'the version of a tool': 'openapi: 7.2.0\nkafka: 3.4.0\n',
    'a key like openapi': 'openai: 1.2.0\n',
    'a section like openapi': `openai: {model: a}\n${INFO}`,
    'a Compose file': "version: '3'\nservices: {}\n",
    'a list': '- openapi: 3.1.0\n',
  }))
    it(`says nothing of ${name}`, async () => expect(await codesIn(text)).to.eql([]));

  for (const [name, text] of Object.entries({
    'an unquoted version': `swagger: 2.0\n${INFO}paths: {}\n`,
    'a short version': `openapi: 3.1\n${INFO}paths: {}\n`,
    'an unknown version': 'openapi: 9.0.0\n',
    'a word as the version': `openapi: three\n${INFO}`,
    'no version': `openapi:\n${INFO}`,
    'a list as the version': `asyncapi: [3]\n${INFO}channels: {}\n`,
    'a misspelt version field': `opnapi: 3.1.0\n${INFO}`,
    'an open quote in the version': `openapi: "3.1.0\n${INFO}`,
    'no colon before the version': '{\n  "openapi" "3.1.0",\n  "paths": {}\n}',
    'a syntax error': `openapi: 3.1.0\n${INFO}paths: {\n`,
    'a JSON Schema': '{"$schema": "http://json-schema.org/draft-07/schema#", "type": "text"}',
    'an unknown draft': '{"$schema": "http://json-schema.org/draft-99/schema#"}',
    'a broken JSON Schema': '{"$schema": "http://json-schema.org/draft-07/schema#, "type": }',
  }))
    it(`reports ${name}`, async () => {
      expect(await codesIn(text)).to.eql(await codesIn(text, {})).and.not.be.empty;
    });

  it('says nothing of any text that names no specification', () =>
    fc.assert(
      fc.asyncProperty(
        fc.string({ unit: fc.constantFrom(...'ab1:-{}[]"!&*#, \n\t') }),
        async (text) => {
          expect(await codesIn(text)).to.eql([]);
        },
      ),
    ));

  it('reports the syntax of a file once a description refers to it', async () => {
    const service = new LanguageService({ onlyDescriptions: true });
    service.update('file:///project/bike.yaml', 'type: "object\n');
    expect(await service.diagnostics('file:///project/bike.yaml')).to.eql([]);
    service.update(
      'file:///project/api.yaml',
      `openapi: 3.1.0\n${INFO}components: {schemas: {Bike: {$ref: bike.yaml}}}\n`,
    );
    expect(await service.diagnostics('file:///project/bike.yaml')).to.not.be.empty;
  });

  it('is off by default', async () => expect(await codesIn('a: "b\n', {})).to.eql(['yaml-syntax']));
});
