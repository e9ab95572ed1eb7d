import type { Place } from '@specdom/description';
import { tokenOf } from '@specdom/description/internal/reading';
import type { Rule, RuleContext } from '../../types.js';
import { uniqueness } from '../shared.js';
import { eachScope, findReused, findWorkflow, namesOf, reportUnnamed } from './lookups.js';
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

function checkAction(context: RuleContext, action: Place, workflow: Place | undefined): void {
  findWorkflow(context, action.at('workflowId'));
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
    context.afterWalk(() => {
      for (const component of context.root.at('components', section).children())
        checkAction(context, component, undefined);
    });
    eachScope(context, (owner, workflow) => {
      const note = uniqueness(context, 'action name');
      for (const item of owner.at(owner === workflow ? section : inStep).children()) {
        const action = findReused(context, item, section);
        note(item, action.at('name').text);
        if (action === item) checkAction(context, action, workflow);
        const step = action.at('stepId');
        if (step.text === undefined) continue;
        const lookup = namesOf(context).item('step', workflow, tokenOf(step.text));
        if (action === item) reportUnnamed(context, lookup, step);
        else reportUnnamed(context, lookup, item, { suggestion: undefined });
      }
    });
  }
};
