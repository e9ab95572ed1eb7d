// The rules for operations, with their parameters and callbacks.
import { type Container, isObject, valueAt, itemsOf } from '../../data.js';
import { oas2, oas3, oas3_1, oas3_2 } from '../../formats.js';
import { length, pattern, undefined as absent } from '../../functions/index.js';
import type { RuleDefinition } from '../../rulesets/definition.js';
import type { Format, FunctionContext } from '../../types.js';
import { checking, entriesOf, has, hasItemsIn, operationsOf } from './rule.js';
import type { Report, Rules } from './rule.js';

const FORMS = ['application/x-www-form-urlencoded', 'multipart/form-data'];

const operationsIn = (paths: unknown) =>
  entriesOf(paths).flatMap(([path, pathItem]) =>
    operationsOf(pathItem).map(([method, operation]) => ({ path, method, operation })),
  );

function checkIds(paths: Container, report: Report): void {
  const firsts = new Map<unknown, string>();
  for (const { path, method, operation } of operationsIn(paths)) {
    if (operation.operationId === undefined) continue;
    const first = firsts.get(operation.operationId);
    if (first === undefined) firsts.set(operation.operationId, `${method.toUpperCase()} ${path}`);
    else report(`${first} has the same operationId`, path, method, 'operationId');
  }
}

function checkTags(root: Container, report: Report): void {
  const names = new Set(itemsOf(root.tags).map((tag) => valueAt(tag, ['name'])));
  for (const { path, method, operation } of operationsIn(root.paths))
    itemsOf(operation.tags).forEach((tag, index) => {
      if (names.has(tag)) return;
      const message = `The "tags" of the description lack ${JSON.stringify(tag)}`;
      report(message, 'paths', path, method, 'tags', index);
    });
}

function checkSuccess(responses: Container, report: Report, { document }: FunctionContext): void {
  const success = document.formats?.has(oas3) ? /^[23](?:\d\d|XX)$/ : /^[23]\d\d$/;
  if (isObject(responses) && !Object.keys(responses).some((status) => success.test(status)))
    report('The operation has no response with a 2xx or 3xx status');
}

function checkParameters(parameters: Container, report: Report): void {
  const identities = new Set<string>();
  const bodies: number[] = [];
  let hasForm = false;
  for (const [index, parameter] of itemsOf(parameters).entries()) {
    if (!isObject(parameter) || '$ref' in parameter) continue;
    const identity = JSON.stringify([parameter.in, parameter.name]);
    if (identities.has(identity))
      report('An earlier parameter has the same "name" and "in"', index);
    if (parameter.in === 'body') bodies.push(index);
    hasForm ||= parameter.in === 'formData';
    identities.add(identity);
  }
  if (hasForm && bodies.length > 0) report('An operation has a body or form data, not both');
  for (const index of bodies.slice(1)) report('An operation has only one body parameter', index);
}

function checkConsumes({ parameters, consumes }: Container, report: Report): void {
  const hasForm = itemsOf(parameters).some((one) => valueAt(one, ['in']) === 'formData');
  if (hasForm && Array.isArray(consumes) && !FORMS.some((type) => consumes.includes(type)))
    report(`Form data needs "${FORMS.join('" or "')}" in "consumes"`);
}

const describedParameters = (format: Format, lists: readonly string[]): RuleDefinition => ({
  description: 'A parameter should have a "description".',
  recommended: false,
  formats: [format],
  given: lists.map((list) => `${list}[?(@ && @.in)]`),
  then: has('description'),
});

export const operationRules: Rules = {
  'operation-description': {
    description: 'An operation should have a "description".',
    given: '#OperationObject',
    then: has('description'),
  },
  'operation-operationId': {
    description: 'An operation should have an "operationId".',
    given: '#OperationObject',
    then: has('operationId'),
  },
  'operation-operationId-unique': {
    description: 'Each operation must have an "operationId" of its own.',
    severity: 'error',
    given: '$.paths',
    ...checking(checkIds),
  },
  'operation-operationId-valid-in-url': {
    description: 'An "operationId" should have only characters that a URL may have.',
    given: '#OperationObject.operationId',
    then: { function: pattern, functionOptions: { match: "^[\\w.~:/?#[\\]@!$&'()*+,;=-]*$" } },
  },
  'operation-tags': {
    description: 'An operation should have "tags".',
    given: '#OperationObject',
    ...hasItemsIn('tags'),
  },
  'operation-singular-tag': {
    description: 'An operation should have at most one tag.',
    recommended: false,
    given: '#OperationObject.tags',
    then: { function: length, functionOptions: { max: 1 } },
  },
  'operation-tag-defined': {
    description: 'The tags of an operation should be among those of the description.',
    given: '$',
    ...checking(checkTags),
  },
  'operation-success-response': {
    description: 'An operation should have a response for its success.',
    given: '#OperationObject.responses',
    ...checking(checkSuccess),
  },
  'operation-parameters': {
    description: 'The parameters of an operation should not repeat or exclude each other.',
    given: '#OperationObject.parameters',
    ...checking(checkParameters),
  },
  'oas2-operation-formData-consume-check': {
    description: 'An operation with form data should consume the media type of a form.',
    formats: [oas2],
    given: '#OperationObject',
    ...checking(checkConsumes),
  },
  'oas2-parameter-description': describedParameters(oas2, ['$..parameters']),
  'oas3-parameter-description': describedParameters(oas3, [
    '#PathItem.parameters',
    '#OperationObject.parameters',
    '$.components.parameters',
  ]),
  'oas3-callbacks-in-callbacks': {
    description: 'A callback should have no "callbacks" of its own.',
    formats: [oas3],
    given: '#OperationObject.callbacks[*][*][*].callbacks',
    then: { function: absent },
  },
  'oas3_1-callbacks-in-webhook': {
    description: 'A webhook should have no "callbacks".',
    formats: [oas3_1, oas3_2],
    given: '$.webhooks[*][*].callbacks',
    then: { function: absent },
  },
};
