import {
  type Case,
  classed,
  type Condition,
  constrained,
  count,
  extend,
  integer,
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
const IN_1_0 = /^1\.0\./;
const IN_1_1 = /^1\.1\./;
/**
 * Constraints that hold for Arazzo, but not for the Workflows drafts, which have no `arazzo`
 * version.
 */
const notInDrafts = (rules: Omit<Case, 'when'>): Case => ({
  when: {},
  inVersions: /^1\./,
  ...rules,
});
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
  named(
    `${owner}Outputs`,
    map(union(expression, constrained('Selector', { inVersions: IN_1_0, forbids: ['selector'] })), {
      keyPattern: KEY,
      prose: ['keys'],
    }),
  );
const componentsOf = (name: string, entry: string) =>
  named(`Components${name}`, map(entry, { keyPattern: KEY }));
const SELECTOR_TYPES = ['jsonpointer', 'jsonpath', 'xpath'];
const selectorType = union(oneOf(...SELECTOR_TYPES), 'CriterionExpressionType');

/**
 * An object with suitable values in two of a Selector's three fields is taken for a Selector with a
 * mistake, and not for a constant, so that the mistake is reported.
 */
const ALMOST_SELECTORS: readonly Condition[] = [
  { context: /^\$[a-z]/, selector: true },
  { context: /^\$[a-z]/, type: SELECTOR_TYPES },
  { selector: true, type: SELECTOR_TYPES },
];
const constantOrSelector = orSelector(
  ALMOST_SELECTORS.reduce<TypeLike>((other, sign) => when(sign, 'Selector', other), literal),
);

const TARGETS = ['operationId', 'operationPath', 'channelPath', 'workflowId', 'operationRef'];
/**
 * The condition that a step has this target field and no other. A step with several targets gets
 * one error for that, and none for the rules of each target.
 */
const calling = (target: string) => Object.fromEntries(TARGETS.map((one) => [one, one === target]));

const stepDependency = {
  ...matching(/^(?:[^$].*|\$(?:workflows|sourceDescriptions\.[^.]+)\.[^.]+\.steps\.[^.]+)$/),
  patternRule:
    'be a stepId, $workflows.<workflowId>.steps.<stepId> or $sourceDescriptions.<name>.<workflowId>.steps.<stepId>',
};

const ACTION_TARGETS = [['workflowId', 'stepId']];

const action = (kind: string, types: string[], leastCriteria: number) =>
  object(
    {
      name: required(string),
      type: required(oneOf(...types)),
      workflowId: string,
      stepId: string,
      parameters: since(
        '1.1',
        named(
          `${kind}ActionParameters`,
          { ...reusable('Parameter'), prose: ['values'] },
          'parameters',
        ),
      ),
      criteria: named(
        `${kind}ActionCriteria`,
        list('Criterion', { isUnique: true, minItems: leastCriteria }),
        'criteria',
      ),
    },
    {
      cases: [
        { when: { type: ['goto'] }, exclusive: ACTION_TARGETS, oneRequired: ACTION_TARGETS },
        { when: {}, exclusive: ACTION_TARGETS, isProse: true },
        { when: { parameters: true }, inVersions: IN_1_1, requires: ['workflowId'] },
      ],
    },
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
    {
      classes: ['api', 'arazzo'],
      oneRequired: [['arazzo', 'workflowsSpec']],
      cases: [notInDrafts({ forbids: ['workflowsSpec'] })],
    },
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
  SourceDescription: object(
    {
      name: required(matching(/^[\w-]+$/)),
      url: required(classed(uriReference, 'source-description-url')),
      type: oneOf('openapi', 'asyncapi', 'arazzo', 'workflowsSpec'),
    },
    {
      cases: [
        { when: {}, inVersions: IN_1_0, narrows: { type: oneOf('openapi', 'arazzo') } },
        { when: {}, inVersions: IN_1_1, narrows: { type: oneOf('openapi', 'asyncapi', 'arazzo') } },
      ],
    },
  ),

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
      timeout: since('1.1', integer),
      correlationId: since('1.1', string),
      action: since('1.1', oneOf('send', 'receive')),
      dependsOn: since(
        '1.1',
        named('StepDependsOn', list(stepDependency, { minItems: 1, isUnique: true })),
      ),
    },
    {
      exclusive: [TARGETS],
      oneRequired: [TARGETS],
      cases: [
        notInDrafts({ forbids: ['operationRef'] }),
        ...['operationPath', 'workflowId'].map((target) => ({
          when: calling(target),
          inVersions: IN_1_1,
          forbids: ['action', 'correlationId'],
        })),
        { when: calling('channelPath'), inVersions: IN_1_1, requires: ['action'] },
        {
          when: { ...calling('operationId'), correlationId: true },
          inVersions: IN_1_1,
          requires: ['action'],
        },
        { when: { action: ['send'] }, inVersions: IN_1_1, forbids: ['correlationId'] },
        { when: {}, narrows: { timeout: count }, isProse: true },
      ],
    },
  ),
  Parameter: object(
    {
      name: required(string),
      in: oneOf('path', 'query', 'querystring', 'header', 'cookie'),
      style: withdrawn(string),
      target: withdrawn(string),
      value: required(constantOrSelector),
    },
    {
      cases: [
        notInDrafts({ forbids: ['style', 'target'] }),
        {
          when: {},
          inVersions: IN_1_0,
          narrows: { in: oneOf('path', 'query', 'header', 'cookie') },
        },
        ...['operationId', 'operationPath', 'channelPath'].map((target) => ({
          when: {},
          whenOwner: calling(target),
          requires: ['in'],
        })),
      ],
    },
  ),
  RequestBody: object({
    contentType: string,
    payload: orSelector(literal),
    replacements: named('RequestBodyReplacements', list('PayloadReplacement', { isUnique: true })),
  }),
  PayloadReplacement: object({
    target: required(string),
    targetSelectorType: since('1.1', selectorType),
    value: required(constantOrSelector),
  }),

  SuccessAction: action('Success', ['end', 'goto'], 1),
  FailureAction: extend(action('Failure', ['end', 'retry', 'goto'], 0), {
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
      prose: ['keys'],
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
    { classes: ['arazzo-reference'], extensions: false },
  ),
  Reference: object(
    { $ref: required(uriReferenceValue), value: literal },
    { classes: ['arazzo-spec-reference'], isOpen: true, extensions: false },
  ),

  JSONSchema: { ...draft202012.JSONSchema, otherName: 'JSONSchema' },
  AnySchema: toType('JSONSchema'),
  LinkDescription: draft202012.tables.LinkDescription,
};
