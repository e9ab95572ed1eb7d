import { stringsInBody, stringsInOutputs } from '@specdom/description/internal/reading';
import type { Rule } from '../../types.js';
import { quoted } from '../../suggest.js';
import { uniqueness } from '../shared.js';
import { Expressions } from './expressions.js';
import { eachScope } from './lookups.js';

/** Workflow and Step Object: a `workflowId` is unique in its document, and a `stepId` in its workflow. */
export const uniqueIds: Rule = (context) => {
  const noteWorkflow = uniqueness(context, 'workflowId');
  return {
    WorkflowElement(_, workflow) {
      noteWorkflow(workflow.at('workflowId'));
      const noteStep = uniqueness(context, 'stepId', 'arazzo-workflow-stepId-unique');
      for (const step of workflow.at('steps').children()) noteStep(step.at('stepId'));
    },
  };
};

/** Workflow and Step Object: an output is a runtime expression, or a selector on one. */
export const outputs: Rule = (context) =>
  eachScope(context, (owner, workflow) => {
    const expressions = new Expressions(
      context,
      workflow,
      `arazzo-${owner === workflow ? 'workflow' : 'step'}-output-validation`,
    );
    expressions.check(stringsInOutputs(owner));
  });

/** Request Body Object: a media type, and sound expressions at any depth of the payload. */
export const requestBodies: Rule = (context) =>
  eachScope(context, (step, workflow) => {
    const body = step.at('requestBody');
    const type = body.at('contentType');
    if (
      type.text !== undefined &&
      !/^[a-z][\w!#$&^.+-]*\/[\w!#$&^.+-]+\s*(?:;|$)|\{\$/i.test(type.text)
    )
      context.report(type, `${quoted(type.text)} is not a media type`);
    new Expressions(context, workflow).check(stringsInBody(body));
  });
