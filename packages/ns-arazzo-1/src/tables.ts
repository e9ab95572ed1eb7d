import {
  type Case,
  classed,
  count,
  extend,
  list,
  literal,
  map,
  marked,
  matching,
  named,
  number,
  object,
  oneOf,
  orReference,
  referenceValue,
  required,
  since,
  string,
  toType,
  type TypeLike,
  union,
  uriReference,
  uriReferenceValue,
  when,
  withdrawn,
} from '@specdom/core/tables';
import { draft202012 } from '@specdom/ns-json-schema/internal';

const KEY = /^[\w.-]+$/;
const expression = classed(string, 'runtime-expression');

/** The drafts had a Reference Object where Arazzo has the Reusable Object. */
const reusable = (entry: string) =>
  list(
    when(
      { reference: true },
      marked('Reusable', {
        meta: { 'referenced-element': entry[0].toLowerCase() + entry.slice(1) },
      }),
      orReference(entry),
    ),
    { isUnique: true },
  );
const orSelector = (type: TypeLike) =>
  when({ context: true, selector: true, type: true }, 'Selector', type);
const outputsOf = (owner: string) =>
  named(`${owner}Outputs`, map(union(expression, 'Selector'), { keyPattern: KEY }));
const componentsOf = (name: string, entry: string) =>
  named(`Components${name}`, map(entry, { keyPattern: KEY }));
const selectorType = union(oneOf('jsonpointer', 'jsonpath', 'xpath'), 'CriterionExpressionType');

const TARGETS = ['operationId', 'operationPath', 'channelPath', 'workflowId', 'operationRef'];
const gotoNeedsTarget: Case = { when: { type: ['goto'] }, oneRequired: [['workflowId', 'stepId']] };

const action = (kind: string, ...types: string[]) =>
  object(
    {
      name: required(string),
      type: required(oneOf(...types)),
      workflowId: string,
      stepId: string,
      parameters: since(
        '1.1',
        named(`${kind}ActionParameters`, reusable('Parameter'), 'parameters'),
      ),
      criteria: named(`${kind}ActionCriteria`, list('Criterion', { isUnique: true }), 'criteria'),
    },
    { exclusive: [['workflowId', 'stepId']], cases: [gotoNeedsTarget] },
  );

/** https://spec.openapis.org/arazzo/v1.1.0, with the fields of the Workflows drafts before it. */
export const tables = {
  ArazzoSpecification1: object(
    {
      arazzo: 'ArazzoSpec',
      workflowsSpec: withdrawn('ArazzoSpec'),
      $self: since('1.1', { ...uriReference, pattern: /^[^#]*$/ }),
      info: required('Info'),
      sourceDescriptions: required(
        list('SourceDescription', {
          name: 'SourceDescriptions',
          classes: ['sourceDescriptions'],
          minItems: 1,
          isUnique: true,
        }),
      ),
      workflows: required(named('Workflows', list('Workflow', { minItems: 1, isUnique: true }))),
      components: 'Components',
    },
    { classes: ['api', 'arazzo'], oneRequired: [['arazzo', 'workflowsSpec']] },
  ),
  ArazzoSpec: classed(
    { ...matching(/^1\.[01]\.\d+(?:-.+)?$/), otherName: 'Arazzo' },
    'spec-version',
    'version',
  ),
  Info: object(
    { title: required(string), summary: string, description: string, version: required(string) },
    { classes: ['info'] },
  ),
  SourceDescription: object({
    name: required(matching(/^[\w-]+$/)),
    url: required(classed(uriReference, 'source-description-url')),
    type: oneOf('openapi', 'asyncapi', 'arazzo', 'workflowsSpec'),
  }),

  Workflow: object({
    workflowId: required(string),
    summary: string,
    description: string,
    inputs: 'JSONSchema',
    dependsOn: named('WorkflowDependsOn', list(string, { isUnique: true })),
    steps: required(named('WorkflowSteps', list('Step', { minItems: 1, isUnique: true }))),
    successActions: named('WorkflowSuccessActions', reusable('SuccessAction')),
    failureActions: named('WorkflowFailureActions', reusable('FailureAction')),
    outputs: outputsOf('Workflow'),
    parameters: named('WorkflowParameters', reusable('Parameter'), 'parameters'),
  }),
  Step: object(
    {
      description: string,
      stepId: required(string),
      operationId: string,
      operationPath: string,
      operationRef: withdrawn(string),
      channelPath: since('1.1', string),
      workflowId: string,
      parameters: named('StepParameters', reusable('Parameter'), 'parameters'),
      requestBody: 'RequestBody',
      successCriteria: named(
        'StepSuccessCriteria',
        list('Criterion', { minItems: 1, isUnique: true }),
        'criteria',
      ),
      onSuccess: named('StepOnSuccess', reusable('SuccessAction')),
      onFailure: named('StepOnFailure', reusable('FailureAction')),
      outputs: outputsOf('Step'),
      timeout: since('1.1', count),
      correlationId: since('1.1', string),
      action: since('1.1', oneOf('send', 'receive')),
      dependsOn: since('1.1', named('StepDependsOn', list(string, { isUnique: true }))),
    },
    { exclusive: [TARGETS], oneRequired: [TARGETS] },
  ),
  Parameter: object({
    name: required(string),
    in: oneOf('path', 'query', 'querystring', 'header', 'cookie'),
    style: withdrawn(string),
    target: withdrawn(string),
    value: required(orSelector(literal)),
  }),
  RequestBody: object({
    contentType: string,
    payload: orSelector(literal),
    replacements: named('RequestBodyReplacements', list('PayloadReplacement', { isUnique: true })),
  }),
  PayloadReplacement: object({
    target: required(string),
    targetSelectorType: since('1.1', selectorType),
    value: required(orSelector(literal)),
  }),

  SuccessAction: action('Success', 'end', 'goto'),
  FailureAction: extend(action('Failure', 'end', 'retry', 'goto'), {
    retryAfter: { ...number, minimum: 0 },
    retryLimit: count,
  }),
  Criterion: object(
    {
      context: expression,
      condition: required(string),
      type: union(oneOf('simple', 'regex', 'jsonpath', 'xpath'), 'CriterionExpressionType'),
    },
    { cases: [{ when: { type: true }, requires: ['context'] }] },
  ),
  /** Arazzo 1.1 calls it the Expression Type Object. */
  CriterionExpressionType: object(
    { type: required(oneOf('jsonpath', 'xpath', 'jsonpointer')), version: required(string) },
    {
      cases: [
        {
          when: { type: ['jsonpath'] },
          narrows: { version: oneOf('rfc9535', 'draft-goessner-dispatch-jsonpath-00') },
        },
        {
          when: { type: ['xpath'] },
          narrows: { version: oneOf('xpath-31', 'xpath-30', 'xpath-20', 'xpath-10') },
        },
        { when: { type: ['jsonpointer'] }, narrows: { version: oneOf('rfc6901') } },
      ],
    },
  ),
  Selector: object({
    context: required(expression),
    selector: required(string),
    type: required(selectorType),
  }),

  Components: object({
    inputs: componentsOf('Inputs', 'JSONSchema'),
    parameters: componentsOf('Parameters', 'Parameter'),
    successActions: componentsOf('SuccessActions', 'SuccessAction'),
    failureActions: componentsOf('FailureActions', 'FailureAction'),
  }),
  Reusable: object(
    { reference: required(referenceValue), value: literal },
    { classes: ['arazzo-reference'], isOpen: true, extensions: false },
  ),
  Reference: object(
    { $ref: required(uriReferenceValue), value: literal },
    { classes: ['arazzo-spec-reference'], isOpen: true, extensions: false },
  ),

  JSONSchema: { ...draft202012.JSONSchema, otherName: 'JSONSchema' },
  AnySchema: toType('JSONSchema'),
  LinkDescription: draft202012.tables.LinkDescription,
};
