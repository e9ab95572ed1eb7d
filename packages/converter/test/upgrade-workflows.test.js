import { upgrade } from '@specdom/converter';
import { toValue } from '@specdom/core';
import { expect } from 'chai';

describe('a step of a Workflows draft', () => {
  const body = (name, value, more) => ({ name, in: 'body', value, ...more });
  const query = { name: 'q', in: 'query', value: 1 };
  const retry = { type: 'retry', retryAfter: 999 };
  const criterion = (type) => ({
    successCriteria: [{ context: '$response.body', condition: '$', type }],
  });

  for (const [title, given, expected, ...warned] of [
    [
      'an id in a source',
      { operationId: 'bikes.add' },
      { operationId: '$sourceDescriptions.bikes.add' },
    ],
    [
      'a pointer into the only source',
      { operationRef: '#/a' },
      { operationPath: '{$sourceDescriptions.bikes.url}#/a' },
    ],
    [
      'an unknown source',
      { operationRef: 'cars.yaml#/a' },
      { operationPath: 'cars.yaml#/a' },
      'No source description has this URL',
    ],
    ['a whole body', { parameters: [body('body', 'text')] }, { requestBody: { payload: 'text' } }],
    [
      'an object as the body',
      { parameters: [body('a', { b: 1 })] },
      { requestBody: { payload: { b: 1 } } },
    ],
    [
      'several fields',
      { parameters: [body('a', { b: 1 }), query, body('c', 2)] },
      { parameters: [query], requestBody: { payload: { a: { b: 1 }, c: 2 } } },
    ],
    [
      'only a target',
      { parameters: [body('a', 1, { target: '/b' })] },
      { requestBody: { replacements: [{ target: '/b', value: 1 }] } },
    ],
    [
      'a style',
      { parameters: [{ ...query, style: 'form' }] },
      { parameters: [query] },
      'has no "style"',
    ],
    ['dependsOn', { dependsOn: ['b'] }, { 'x-dependsOn': ['b'] }, 'runs steps in their order'],
    ["a criterion's type in capitals", criterion('JSONPath'), criterion('jsonpath')],
    [
      'actions of one kind',
      { onFailure: [retry, { ...retry, retryAfter: 1000 }, { ...retry, name: 'mine' }] },
      {
        onFailure: [
          { ...retry, name: 'retry' },
          { ...retry, retryAfter: 1000, name: 'retry-2' },
          { ...retry, name: 'mine' },
        ],
      },
      'counts seconds',
    ],
  ])
    it(`is upgraded with ${title}`, () => {
      const { api, warnings } = upgrade({
        workflowsSpec: '1.0.0',
        info: { title: 'Rides', version: '1' },
        sourceDescriptions: [{ name: 'bikes', url: 'bikes.yaml', type: 'openapi' }],
        workflows: [{ workflowId: 'w', steps: [{ stepId: 'a', ...given }] }],
      });
      expect(toValue(api).workflows[0].steps).to.eql([{ stepId: 'a', ...expected }]);
      const messages = toValue(warnings);
      expect(messages).to.have.length(warned.length);
      warned.forEach((text, at) => expect(messages[at]).to.include(text));
    });
});
