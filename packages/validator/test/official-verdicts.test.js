// What the official JSON Schemas refuse is an error of `structure`, and what only the texts forbid is one of `spec`.
import { validate } from '@specdom/validator';
import { expect } from 'chai';

const info = { title: 'Test', version: '1' };
const said = async (document, ruleset, rules) =>
  (await validate(document, { ruleset, rules, resolve: { external: false } })).diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ code }) => code);

const arazzo = (version, step) => ({
  arazzo: version,
  info,
  sourceDescriptions: [{ name: 'bikes', url: 'bikes.yaml' }],
  workflows: [{ workflowId: 'ride', steps: [{ stepId: 'find', ...step }] }],
});
const step = (fields) => arazzo('1.1.0', fields);
const call = (fields) => step({ operationId: 'find', ...fields });
const channelPath = '{$sourceDescriptions.bikes.url}#/channels/bell';
const openApi = (openapi, rest) => ({ openapi, info, paths: {}, ...rest });
const parameter = (version, a) => openApi(version, { components: { parameters: { a } } });
const swagger = (rest) => ({ swagger: '2.0', info, paths: {}, ...rest });
const asyncApi = (asyncapi, components) => ({ asyncapi, info, channels: {}, components });
const binding = (version, bindings) => asyncApi(version, { channelBindings: { a: bindings } });
const near = { name: 'near', in: 'query', schema: {} };
const selector = { context: '$response.body', selector: '/id', type: 'jsonpointer' };
const responses = { 200: { description: 'OK' } };

// prettier-ignore
const REFUSED = {
  'a step without a target': [step({}), 'arazzo-step-validation'],
  'a step with two targets': [call({ channelPath }), 'arazzo-step-validation'],
  'a channel without an action': [step({ channelPath }), 'arazzo-step-validation'],
  'an action on a workflow': [step({ workflowId: 'ride', action: 'send' }), 'arazzo-step-validation'],
  'a correlationId on sending': [call({ action: 'send', correlationId: 'a' }), 'arazzo-step-validation'],
  'a correlationId without an action': [call({ correlationId: 'a' }), 'arazzo-step-validation'],
  'an empty dependsOn': [call({ dependsOn: [] }), 'arazzo-document-schema'],
  'a malformed dependency': [call({ dependsOn: ['$steps.a'] }), 'arazzo-step-depends-on-validation'],
  'a parameter without "in"': [call({ parameters: [{ name: 'a', value: 1 }] }), 'arazzo-step-parameters-validation'],
  'a misspelt "in"': [call({ parameters: [{ name: 'a', inn: 'query', value: 1 }] }), 'arazzo-document-schema'],
  'a criterion without a condition': [call({ successCriteria: [{}] }), 'arazzo-step-success-criteria-validation'],
  'parameters for no workflow': [call({ onSuccess: [{ name: 'a', type: 'end', parameters: [] }] }), 'arazzo-document-schema'],
  'a selector in Arazzo 1.0': [arazzo('1.0.1', { operationId: 'find', outputs: { id: selector } }), 'arazzo-document-schema'],
  'a selector without its type': [call({ parameters: [{ name: 'a', in: 'query', value: { context: '$inputs.a', selector: '/id' } }] }), 'arazzo-document-schema'],
  'another field in a Reusable Object': [{ ...call({ parameters: [{ reference: '$components.parameters.a', valeu: 1 }] }), components: { parameters: { a: { name: 'a', in: 'query', value: 1 } } } }, 'arazzo-document-schema'],
  'a field of the drafts': [call({ parameters: [{ name: 'a', in: 'query', value: 1, style: 'form' }] }), 'arazzo-document-schema'],
  'allowReserved on a header': [openApi('3.1.0', { components: { headers: { a: { schema: {}, allowReserved: true } } } }), 'conflicting-fields'],
  'allowReserved outside the query': [parameter('3.1.0', { ...near, in: 'header', allowReserved: true }), 'conflicting-fields'],
  "braces in a path parameter's name": [parameter('3.1.0', { name: '{a}', in: 'path', required: true, schema: {} }), 'invalid-value'],
  'a $schema that is no URI': [openApi('3.1.0', { components: { schemas: { A: { $schema: 'draft 7' } } } }), 'invalid-value'],
  "another flow's URL": [openApi('3.2.0', { components: { securitySchemes: { a: { type: 'oauth2', flows: { password: { tokenUrl: '/a', deviceAuthorizationUrl: '/b', scopes: {} } } } } } }), 'conflicting-fields'],
  'a repeated tag in OpenAPI 3.0': [openApi('3.0.4', { tags: [{ name: 'a' }, { name: 'a' }] }), 'duplicate-tag'],
  'a repeated requirement': [swagger({ paths: { '/': { get: { responses, security: [{}, {}] } } } }), 'duplicate-item'],
  'a file as a property': [swagger({ definitions: { A: { properties: { a: { type: 'file' } } } } }), 'invalid-value'],
  'a relative URL in OpenAPI 2': [swagger({ externalDocs: { url: 'docs' } }), 'invalid-value'],
  'an unknown version of a binding': [binding('3.0.0', { kafka: { bindingVersion: '9.0.0' } }), 'invalid-value'],
  'a space in an extension of AsyncAPI': [asyncApi('3.0.0', { 'x-a b': 1 }), 'invalid-key'],
  'an empty enum in AsyncAPI': [asyncApi('2.6.0', { schemas: { A: { enum: [] } } }), 'invalid-size'],
};

// prettier-ignore
const ONLY_IN_THE_TEXT = {
  'a repeated parameter in OpenAPI 3.1': [openApi('3.1.0', { paths: { '/': { parameters: [near, near] } } }), 'duplicate-item'],
  'an optional path parameter with content': [parameter('3.1.0', { name: 'a', in: 'path', content: { 'text/plain': {} } }), 'missing-field'],
  "a space in a component's name": [openApi('3.0.4', { components: { schemas: { 'a b': {} } } }), 'invalid-key'],
  "a space in an output's name": [call({ outputs: { 'a b': '$statusCode' } }), 'arazzo-step-output-validation'],
  'a negative timeout': [call({ timeout: -1 }), 'arazzo-document-schema'],
  'an unknown protocol in AsyncAPI 2': [binding('2.6.0', { pigeon: {} }), 'unknown-field'],
  'a number as a reserved binding': [binding('3.0.0', { redis: 1 }), 'wrong-type'],
  "another scheme's field in OAuth": [asyncApi('3.0.0', { securitySchemes: { a: { type: 'oauth2', flows: {}, scheme: 'basic' } } }), 'conflicting-fields'],
};

describe('the verdicts of the official schemas', () => {
  for (const [title, [document, code]] of Object.entries(REFUSED))
    it(`refuse ${title}, with one error in each rule set`, async () => {
      expect(await said(document, 'structure')).to.eql([code]);
      expect(await said(document, 'spec')).to.eql([code]);
    });

  for (const [title, [document, code]] of Object.entries(ONLY_IN_THE_TEXT))
    it(`leave ${title} to spec`, async () => {
      expect(await said(document, 'structure')).to.eql([]);
      expect(await said(document, 'spec')).to.eql([code]);
    });

  it("yield to a severity that is set for Arazzo's code", async () => {
    expect(await said(step({}), 'structure', { 'arazzo-step-validation': 'off' })).to.eql([]);
  });
});
