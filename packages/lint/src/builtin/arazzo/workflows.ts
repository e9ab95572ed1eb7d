// The ids of workflows and steps, and what a workflow waits for.
import { type Container, itemsOf } from '../../data.js';
import { judging } from '../judge.js';
import { partsAt, repeatedIn } from '../parts.js';
import { isExpression, named, workflowIdFault } from './expressions.js';
import type { Check } from './steps.js';

export const uniqueWorkflowIds = judging((root, report) => {
  const workflows = partsAt(root, 'workflows', '*');
  for (const { value, path } of repeatedIn(workflows, (one) => one.value.workflowId))
    report(
      [...path, 'workflowId'],
      `An earlier workflow has the id ${JSON.stringify(value.workflowId)}`,
    );
});

/** Spectral has these findings at the root, so the message says where they are. */
export const uniqueStepIds: Check = (workflow, note) => {
  const steps = partsAt(workflow, 'steps', '*');
  for (const { value, path } of steps)
    if (value.stepId === undefined) note([], `The step at #/${path.join('/')} has no stepId`);
  for (const { value, path } of repeatedIn(steps, (one) => one.value.stepId))
    note([], `The step at #/${path.join('/')} repeats the stepId ${JSON.stringify(value.stepId)}`);
};

function dependencyFault(id: string, root: Container): string | undefined {
  const fault = workflowIdFault(id, root);
  if (fault !== undefined || !isExpression(id)) return fault;
  const [, source, workflow] = id.split('.') as [string, string, string?];
  if (workflow === undefined) return `"${id}" names no workflow of the source`;
  return named(root, 'sourceDescriptions', source)!.type === 'arazzo'
    ? undefined
    : `The source "${source}" does not have the type arazzo`;
}

export const dependencies: Check = ({ value, path }, note, { root }) => {
  for (const [at, id] of itemsOf(value.dependsOn).entries()) {
    if (typeof id !== 'string') continue;
    const isRepeated = itemsOf(value.dependsOn).indexOf(id) < at;
    note(
      [...path, 'dependsOn', at],
      isRepeated ? `"${id}" is listed twice` : dependencyFault(id, root),
    );
  }
};
