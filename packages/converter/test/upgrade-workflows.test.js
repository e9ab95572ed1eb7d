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
    ['an id in no source', { workflowId: 'bikes-2.add' }, { workflowId: 'bikes-2.add' }],
    ...[
      './bikes.yaml',
      'bikes',
      '{$sourceDescriptions.bikes.url}',
      '$sourceDescriptions.bikes.url',
    ].map((address) => [
      `a pointer into ${address}`,
      { operationRef: `${address}#/a` },
      { operationPath: '{$sourceDescriptions.bikes.url}#/a' },
    ]),
    [
      'a source without a pointer',
      { operationRef: 'bikes.yaml' },
      { operationPath: 'bikes.yaml' },
      'No source description',
    ],
    ['one field', { parameters: [body('a', 1)] }, { requestBody: { payload: { a: 1 } } }],
    [
      'a form whose field is named body',
      { parameters: [body('body', 1, { style: 'form' }), body('a', 2, { target: '/b' })] },
      {
        requestBody: {
          contentType: 'application/x-www-form-urlencoded',
          payload: { body: 1 },
          replacements: [{ target: '/b', value: 2 }],
        },
      },
    ],
    [
      "a workflow's input",
      { parameters: [{ ...query, in: 'workflow' }] },
      { parameters: [{ name: 'q', value: 1 }] },
    ],
    ['no parameters', { parameters: [] }, { parameters: [] }],
    ['a parameter that is no object', { parameters: ['a'] }, { parameters: ['a'] }],
    [
      'a misspelt reference',
      { parameters: [{ $ref: '#/components/parameters/gone' }] },
      { parameters: [{ reference: '$components.parameters.gone' }] },
    ],
    ...['#/a/b/c', '#/components/parameters', 'other.yaml#/components/parameters/a'].map(($ref) => [
      `a reference to ${$ref}`,
      { parameters: [{ $ref }] },
      { parameters: [{ $ref }] },
      'only the components of its own document',
    ]),
    [
      'an action that goes to a workflow of a source',
      {
        onSuccess: [
          { type: 'goto', workflowId: 'bikes.lend', name: 'lend' },
          { type: 'goto', stepId: 'a' },
        ],
      },
      {
        onSuccess: [
          { type: 'goto', workflowId: '$sourceDescriptions.bikes.lend', name: 'lend' },
          { type: 'goto', stepId: 'a', name: 'goto-a' },
        ],
      },
    ],
    [
      'outputs without "outputs"',
      { outputs: { id: '$steps.a.id $steps.a.other $steps.b.id $steps.a.outputs.id' } },
      { outputs: { id: '$steps.a.outputs.id $steps.a.other $steps.b.id $steps.a.outputs.id' } },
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

describe('a Workflows draft with several sources and components', () => {
  const sourceDescriptions = [
    { name: 'bikes', url: 'bikes.yaml', type: 'openapi' },
    { name: 'rides', url: './rides.yaml', type: 'workflowsSpec' },
  ];
  function upgraded(step, components) {
    const { api, warnings } = upgrade({
      workflowsSpec: '1.0.0',
      sourceDescriptions,
      workflows: [{ steps: [step] }],
      components,
    });
    const document = toValue(api);
    return { ...document, step: document.workflows[0].steps[0], messages: toValue(warnings) };
  }

  it('names the source that a step means', () => {
    expect(upgraded({ workflowId: 'rides.book' }).step).to.eql({
      workflowId: '$sourceDescriptions.rides.book',
    });
    expect(upgraded({ operationRef: 'rides.yaml#/a' }).step).to.eql({
      operationPath: '{$sourceDescriptions.rides.url}#/a',
    });
    expect(upgraded({ operationRef: '#/a' }).step).to.eql({ operationPath: '#/a' });
  });

  it('gives its sources their new types', () =>
    expect(upgraded({}).sourceDescriptions.map(({ type }) => type)).to.eql(['openapi', 'arazzo']));

  it('moves a shared body parameter into each step, with the value that the step gives it', () => {
    const $ref = '#/components/parameters/size';
    const components = { parameters: { size: { name: 'size', in: 'body', value: 'M' } } };
    const {
      step,
      components: left,
      messages,
    } = upgraded({ parameters: [{ $ref, value: 'S' }] }, components);
    expect([step, left, messages]).to.eql([
      { requestBody: { payload: { size: 'S' } } },
      { parameters: {} },
      [],
    ]);
    expect(upgraded({ parameters: [{ $ref }] }, components).step.requestBody.payload).to.eql({
      size: 'M',
    });
  });

  it('puts a request body right after the parameters', () => {
    const parameters = ['body', 'query'].map((location) => ({ name: 'a', in: location, value: 1 }));
    expect(
      Object.keys(upgraded({ stepId: 'a', parameters, description: '', outputs: {} }).step),
    ).to.eql(['stepId', 'parameters', 'requestBody', 'description', 'outputs']);
  });

  it('leaves the references of its inputs alone', () => {
    const inputs = { a: { $ref: '#/components/inputs/b' }, b: {}, c: { $ref: 'inputs.yaml' } };
    expect(upgraded({}, { inputs })).to.deep.include({ components: { inputs }, messages: [] });
  });
});
