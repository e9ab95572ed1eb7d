import http from 'node:http';
import { once } from 'node:events';
import { expect } from 'chai';
import { lint } from '@specdom/lint';
import arazzo from '../dist/builtin/arazzo/index.js';
import { at, changed, testRules, withAll, without } from './builtin-support.js';

const parameter = { name: 'p', in: 'query', value: '$inputs.id' };
const step = {
  stepId: 'a',
  description: 'd',
  operationId: '$sourceDescriptions.api.get',
  parameters: [parameter, { reference: '$components.parameters.shared' }],
  requestBody: { contentType: 'application/json', payload: '$inputs.id' },
  successCriteria: [{ context: '$statusCode', condition: '^2', type: 'regex' }],
  onSuccess: [{ name: 'next', type: 'goto', workflowId: 'w' }],
  onFailure: [{ name: 'again', type: 'retry', stepId: 'a' }],
  outputs: { id: '$response.body#/id' },
};
const workflow = {
  workflowId: 'w',
  summary: 's',
  description: 'd',
  inputs: { type: 'object', properties: { id: {} } },
  steps: [step],
  outputs: { id: '$steps.a.outputs.id' },
};
const document = {
  arazzo: '1.0.1',
  info: { title: 't', version: '1', summary: 's', description: 'd' },
  sourceDescriptions: [{ name: 'api', url: 'api.yaml', type: 'openapi' }],
  workflows: [workflow],
  components: { parameters: { shared: { name: 'q', in: 'query', value: 1 } } },
};

describe('spectral:arazzo', () => {
  const W = 'workflows.0';
  const S = `${W}.steps.0`;
  testRules(arazzo, 'arazzo-', document, [
    at('document-schema', 'info.title', 1),
    at('workflowId-unique', 'workflows.1', workflow, '.workflowId'),
    ['workflow-stepId-unique', { [`${W}.steps.1`]: step }, ''],
    at('workflow-output-validation', `${W}.outputs.id`, '$steps.b.outputs.id'),
    at('workflow-output-validation', `${W}.outputs.a b`, '$workflows.w.outputs.id'),
    [
      'workflow-depends-on-validation',
      { [`${W}.dependsOn`]: ['w', 'w', 'v', '$sourceDescriptions.api.v'] },
      ...[1, 2, 3].map((index) => `${W}.dependsOn.${index}`),
    ],
    at('step-validation', `${S}.operationId`, '$sourceDescriptions.other.get'),
    at('step-validation', `${S}.operationPath`, '/pets'),
    at('step-output-validation', `${S}.outputs.id`, '$workflows.w.steps.b.outputs.id'),
    at('step-parameters-validation', `${S}.parameters.2`, parameter),
    at('step-parameters-validation', `${S}.parameters.0`, { ...parameter, value: '$inputs.other' }),
    [
      'step-parameters-validation',
      { [`${S}.parameters.1.reference`]: '$components.parameters.other' },
      `${S}.parameters`,
      `${S}.parameters.1`,
    ],
    at('step-request-body-validation', `${S}.requestBody.contentType`, 'json'),
    at(
      'step-request-body-validation',
      `${S}.requestBody.replacements`,
      [{ target: '/a', value: '$a' }],
      '.0.value',
    ),
    at('step-success-criteria-validation', `${S}.successCriteria.0.condition`, '('),
    at('step-success-criteria-validation', `${S}.successCriteria.0.context`, 'status'),
    at('step-success-actions-validation', `${S}.onSuccess.0`, {
      name: 'n',
      type: 'goto',
      workflowId: 'v',
    }),
    at(
      'step-success-actions-validation',
      `${S}.onSuccess.0.criteria`,
      [{ condition: '$.a', type: 'jsonpath' }],
      '.0',
    ),
    at('step-failure-actions-validation', `${S}.onFailure.0`, {
      name: 'n',
      type: 'retry',
      stepId: 'b',
    }),
    at('step-failure-actions-validation', `${S}.onFailure.1`, { name: 'again', type: 'end' }),
    at('no-script-tags-in-markdown', `${S}.description`, '<script>'),
    without('info-description', 'info.description'),
    without('info-summary', 'info.summary'),
    without('source-descriptions-type', 'sourceDescriptions.0.type'),
    at('workflow-workflowId', `${W}.workflowId`, 'a b'),
    without('workflow-description', `${W}.description`),
    without('workflow-summary', `${W}.summary`),
    at('step-stepId', `${S}.stepId`, 'a.b'),
    without('step-description', `${S}.description`),
    at('step-operationPath', `${S}.operationPath`, '{$sourceDescriptions.api.url}#/paths/~1a/get'),
  ]);

  it('fetches no source description', async () => {
    const asked = [];
    const server = http.createServer(({ url }, response) => {
      asked.push(url);
      response.end(url === '/flows.json' ? changed(document, {}) : '{}');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    try {
      const url = `http://127.0.0.1:${server.address().port}/flows.json`;
      expect(await lint(url, { ruleset: await withAll(arazzo) })).to.deep.equal([]);
      expect(asked).to.deep.equal(['/flows.json']);
    } finally {
      server.close();
    }
  });
});
