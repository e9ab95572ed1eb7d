import type { Place } from '@specdom/description';
import type { Rule, RuleContext } from '../../types.js';
import { uniqueness } from '../shared.js';
import { eachScope, findNamed, findWorkflow, reused } from './model.js';
import { checkParameterList } from './parameters.js';

const KINDS = [
  {
    section: 'successActions',
    inStep: 'onSuccess',
    code: 'arazzo-step-success-actions-validation',
  },
  {
    section: 'failureActions',
    inStep: 'onFailure',
    code: 'arazzo-step-failure-actions-validation',
  },
];

/** The actions of a workflow or step, as they are written. */
export const actionsOf = (owner: Place): Place[] =>
  KINDS.flatMap(({ section, inStep }) => [section, inStep]).flatMap((field) =>
    owner.at(field).children(),
  );

async function checkAction(
  context: RuleContext,
  action: Place,
  workflow: Place | undefined,
): Promise<void> {
  await findWorkflow(context, action.at('workflowId'));
  checkParameterList(context, action.at('parameters'), workflow);
  for (const location of action
    .at('parameters')
    .children()
    .map((item) => item.child('in'))) {
    if (location.exists)
      context.report(
        location,
        'An action passes inputs to a workflow, so its parameters have no "in"',
        { onKey: true },
      );
  }
}

/** Success and Failure Action Object: names are unique in a list, and the target exists. */
export const actions: Rule = (outer) => {
  for (const { section, inStep, code } of KINDS) {
    const context: RuleContext = {
      ...outer,
      report: (where, message, more) => outer.report(where, message, { ...more, code }),
    };
    context.afterWalk(async () => {
      for (const component of context.root.at('components', section).children())
        await checkAction(context, component, undefined);
    });
    eachScope(context, async (owner, workflow) => {
      const note = uniqueness(context, 'action name');
      for (const item of owner.at(owner === workflow ? section : inStep).children()) {
        const action = reused(context.root, item, section, context.report);
        note(item, action.at('name').text);
        if (action === item) await checkAction(context, action, workflow);
        const step = action.at('stepId');
        if (step.text !== undefined)
          findNamed(
            context,
            workflow.at('steps'),
            'stepId',
            step.text,
            action === item ? step : item,
            action === item ? {} : { suggestion: undefined },
          );
      }
    });
  }
};
