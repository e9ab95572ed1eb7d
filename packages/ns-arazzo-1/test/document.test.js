import { toYAML } from '@specdom/core';
import { ArazzoSpecification1Element, refract, toMermaid } from '@specdom/ns-arazzo-1';
import { parse } from '@specdom/parser';
import { traverse } from '@specdom/traverse';
import { expect } from 'chai';
import fc from 'fast-check';
import { elementsAt, failure, runs, trickyString } from '../../../config/test-support.js';

describe('Arazzo', () => {
  it('types each object by its place', () => {
    const selector = { context: '$response.body', selector: '$.a', type: { type: 'jsonpath' } };
    const api = refract({
      workflows: [
        {
          inputs: { properties: { a: {} } },
          steps: [
            {
              parameters: [
                { reference: '$components.parameters.a' },
                { value: selector },
                { value: { type: 'plain' } },
              ],
              requestBody: { replacements: [{}] },
              onFailure: [{ criteria: [{ type: {} }] }],
              outputs: { a: selector },
            },
          ],
        },
      ],
    });
    const expected = {
      '/workflows/0/inputs/properties/a': 'JSONSchema202012',
      '/workflows/0/steps/0/parameters/0': 'reusable',
      '/workflows/0/steps/0/parameters/1/value': 'selector',
      '/workflows/0/steps/0/parameters/2/value': 'object',
      '/workflows/0/steps/0/requestBody/replacements/0': 'payloadReplacement',
      '/workflows/0/steps/0/onFailure/0/criteria/0/type': 'criterionExpressionType',
      '/workflows/0/steps/0/outputs/a': 'selector',
    };
    expect(elementsAt(api, expected)).to.deep.equal(expected);
  });

  it('reads the Workflows drafts', async () => {
    const text =
      'workflowsSpec: 1.0.0-prerelease\nworkflows:\n- steps:\n  - operationRef: a#/b\n    parameters: [{$ref: "#/c"}]';
    for (const mediaType of [
      undefined,
      'application/vnd.oai.workflows+yaml',
      'application/vnd.oai.workflows;version=1.0.0',
    ]) {
      const { api, annotations } = await parse(text, { mediaType });
      const [step] = api.workflows.first.steps;
      expect([
        api.workflowsSpec.element,
        step.operationRef.content,
        step.parameters.first.element,
        annotations.length,
      ]).to.deep.equal(['arazzoSpec', 'a#/b', 'reference', 0]);
    }
  });

  it('can be built, changed, walked and written', () => {
    const document = new ArazzoSpecification1Element();
    document.arazzo = '1.0.1';
    document.workflows = [{ workflowId: 'a', steps: [] }];
    document.workflows.first.steps.push({ stepId: 'b' });
    traverse(document, { StepElement: ({ node }) => void (node.operationId = 'c') });
    expect(toYAML(document)).to.equal(
      'arazzo: 1.0.1\nworkflows:\n  - workflowId: a\n    steps:\n      - stepId: b\n        operationId: c\n',
    );
  });
});

describe('an Arazzo diagram', () => {
  const when = [{ condition: 'c' }];
  const api = refract({
    workflows: [
      {
        workflowId: 'main',
        failureActions: [{ reference: '$components.failureActions.again' }],
        steps: [
          {
            stepId: 'a',
            operationId: 'op',
            onSuccess: [{ type: 'goto', stepId: 'c', criteria: when }],
          },
          {
            stepId: 'b',
            onSuccess: [{ type: 'goto', workflowId: 'other' }],
            onFailure: [{ name: 'again', type: 'end' }],
          },
          {
            stepId: 'c',
            workflowId: 'other',
            onFailure: [
              { name: 'again', type: 'retry', stepId: 'a' },
              { type: 'goto', stepId: 'z' },
            ],
          },
        ],
      },
      { workflowId: 'other', steps: [] },
    ],
    components: {
      failureActions: { again: { name: 'again', type: 'retry', retryLimit: 3, criteria: when } },
    },
  });
  const edges = (chart) =>
    chart
      .split('\n')
      .filter((line) => line.includes('->'))
      .map((line) => line.trim());

  it('has the success, failure, retry and goto edges', () => {
    expect(edges(toMermaid(api))).to.deep.equal([
      'w0start --> w0s0',
      'w0s0 -->|"success, goto<br>c"| w0s2',
      'w0s0 -->|"success"| w0s1',
      'w0s0 -.->|"failure, retry, limit 3<br>c"| w0s0',
      'w0s1 -->|"success, goto"| w1start',
      'w0s1 -.->|"failure, end"| w0failed',
      'w0s2 -->|"success"| w0done',
      'w0s2 -.->|"failure, retry"| w0s0',
      'w0s0 -.->|"then retry"| w0s2',
      'w0s2 -.->|"failure, goto"| outside0',
      'w1start --> w1done',
    ]);
  });

  it('draws one workflow on request', async () => {
    expect(toMermaid(api, { workflowId: 'main' }))
      .to.include('[/"workflow other"/]')
      .and.not.include('w1');
    expect((await failure(() => toMermaid(api, { workflowId: 'none' }))).message).to.include(
      'main, other',
    );
  });

  it("keeps the document's text as text", () => {
    const hostile = fc.oneof(
      trickyString,
      fc.constantFrom(
        '"]; click a href',
        '<img src=x>',
        '%%{init: {}}%%',
        '`**a**`',
        'end',
        '#35;',
      ),
    );
    const draw = (text) =>
      toMermaid(
        refract({
          workflows: [
            {
              workflowId: text,
              steps: [
                { stepId: text, onFailure: [{ type: 'end', criteria: [{ condition: text }] }] },
              ],
            },
          ],
        }),
      );
    const withoutLabels = (chart) => chart.replace(/"(?:[^"<>#`%;\n]|#\d+;|#\/|<br>)*"/g, '""');
    fc.assert(
      fc.property(
        hostile,
        (text) => void expect(withoutLabels(draw(text))).to.equal(withoutLabels(draw('plain'))),
      ),
      runs(300),
    );
  });
});
