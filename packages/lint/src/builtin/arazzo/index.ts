// spectral:arazzo. No rule looks into the source descriptions.
import { arazzo1_0 } from '../../formats.js';
import { falsy, pattern, truthy } from '../../functions/index.js';
import type { RuleDefinition, RulesetDefinition } from '../../rulesets/definition.js';
import type { Then } from '../../types.js';
import { validStructure } from '../validation.js';
import { successCriteria } from './criteria.js';
import { failureActions, parameters, successActions } from './lists.js';
import { inSteps, inWorkflow, outputs, requestBody, target } from './steps.js';
import { dependencies, uniqueStepIds, uniqueWorkflowIds } from './workflows.js';

const WORKFLOWS = '$.workflows[*]';
const STEPS = `${WORKFLOWS}.steps[*]`;

const demand = (description: string, then: Then, given = WORKFLOWS): RuleDefinition => ({
  description,
  message: '{{error}}',
  severity: 'error',
  given,
  then,
});

const wish = (noun: string, given: string, field: string): RuleDefinition => ({
  description: `The ${noun} should have a ${field.split('.').at(-1)}`,
  severity: field.endsWith('summary') ? 'hint' : 'warn',
  given,
  then: { field, function: truthy },
});

const plainId = (given: string, field: string): RuleDefinition => ({
  description: `A ${field} should have only letters, digits, "-" and "_"`,
  given,
  then: { field, function: pattern, functionOptions: { match: '^[\\w-]+$' } },
});

const ruleset: RulesetDefinition = {
  formats: [arazzo1_0],
  rules: {
    'arazzo-document-schema': demand(
      'The document has the structure of Arazzo',
      { function: validStructure },
      '$',
    ),
    'arazzo-workflowId-unique': demand('Each workflow has its own id', uniqueWorkflowIds, '$'),
    'arazzo-workflow-stepId-unique': demand(
      'Each step of a workflow has its own id',
      inWorkflow(uniqueStepIds),
    ),
    'arazzo-workflow-output-validation': demand(
      "A workflow's outputs are runtime expressions",
      inWorkflow(outputs),
    ),
    'arazzo-workflow-depends-on-validation': demand(
      'What a workflow depends on exists',
      inWorkflow(dependencies),
    ),
    'arazzo-step-validation': demand('A step calls into a listed source', inSteps(target)),
    'arazzo-step-output-validation': demand(
      "A step's outputs are runtime expressions",
      inSteps(outputs),
    ),
    'arazzo-step-parameters-validation': demand(
      'Parameters are unique, and suit what is called',
      inSteps(parameters),
    ),
    'arazzo-step-request-body-validation': demand(
      'A request body has a media type and sound expressions',
      inSteps(requestBody),
    ),
    'arazzo-step-success-criteria-validation': demand(
      'The context and pattern of a criterion are sound',
      inSteps(successCriteria),
    ),
    'arazzo-step-success-actions-validation': demand(
      'Success actions are unique, and lead somewhere',
      inSteps(successActions),
    ),
    'arazzo-step-failure-actions-validation': demand(
      'Failure actions are unique, and lead somewhere',
      inSteps(failureActions),
    ),
    'arazzo-no-script-tags-in-markdown': {
      description: 'A title or description should have no <script> tag',
      given: '$..[description,title]',
      then: { function: pattern, functionOptions: { notMatch: '<script' } },
    },
    'arazzo-info-description': wish('info', '$', 'info.description'),
    'arazzo-info-summary': wish('info', '$', 'info.summary'),
    'arazzo-source-descriptions-type': wish(
      'source description',
      '$.sourceDescriptions[*]',
      'type',
    ),
    'arazzo-workflow-workflowId': plainId(WORKFLOWS, 'workflowId'),
    'arazzo-workflow-description': wish('workflow', WORKFLOWS, 'description'),
    'arazzo-workflow-summary': wish('workflow', WORKFLOWS, 'summary'),
    'arazzo-step-stepId': plainId(STEPS, 'stepId'),
    'arazzo-step-description': wish('step', STEPS, 'description'),
    'arazzo-step-operationPath': {
      description: 'An operationId is steadier than an operationPath',
      severity: 'hint',
      given: STEPS,
      then: { field: 'operationPath', function: falsy },
    },
  },
};

export default ruleset;
