// The parameters and actions of a step, together with those that it has from its workflow.
import { type Container, isObject, valueAt, itemsOf } from '../../data.js';
import { type Part, partsAt, repeatedIn } from '../parts.js';
import { actionCriterion } from './criteria.js';
import {
  expressionFault,
  isExpression,
  named,
  type Scope,
  workflowIdFault,
} from './expressions.js';
import type { Check } from './steps.js';

interface Entry extends Part {
  /** What is wrong with the entry: its reference leads nowhere, or it is repeated. */
  readonly fault?: string;
}

/** An item, or the component that it names. */
function entryFor(item: Container, section: string, root: Container): Omit<Entry, 'path'> {
  const { reference } = item;
  if (typeof reference !== 'string') return { value: item };
  const prefix = `$components.${section}.`;
  const value = valueAt(root, ['components', section, reference.slice(prefix.length)]);
  return reference.startsWith(prefix) && isObject(value)
    ? { value }
    : { value: { name: reference }, fault: `"${reference}" names none of ${prefix}*` };
}

/**
 * The workflow's entries come first, and one of the step replaces that of its name.
 * As in Spectral, an entry's path has its index in this list, which is not always that in the step.
 */
function entriesOf(step: Part, field: string, section: string, { root, workflow }: Scope): Entry[] {
  const all = new Map<string, Omit<Entry, 'path'>>();
  for (const list of [workflow?.[section], step.value[field]]) {
    const entries = itemsOf(list)
      .filter(isObject)
      .map((item) => entryFor(item, section, root));
    const repeated = repeatedIn(entries, ({ value }) => value.name);
    for (const entry of entries) {
      const name = JSON.stringify(entry.value.name);
      if (repeated.includes(entry))
        all.set(`again ${name}`, { ...entry, fault: `${name} is listed twice` });
      else if (entry.value.name !== undefined) all.set(name, entry);
    }
  }
  return Array.from(all.values(), (entry, at) => ({ ...entry, path: [...step.path, field, at] }));
}

function locationFault(step: Container, entries: readonly Entry[]): string | undefined {
  const located = entries.filter(({ value }) => value.in !== undefined).length;
  if (step.workflowId !== undefined && located > 0)
    return 'The parameters of a workflow have no "in"';
  const callsOperation = (step.operationId ?? step.operationPath) !== undefined;
  return located < entries.length && (callsOperation || located > 0)
    ? 'Each parameter of an operation needs "in"'
    : undefined;
}

export const parameters: Check = (step, note, scope) => {
  if (!step.value.parameters) return;
  const entries = entriesOf(step, 'parameters', 'parameters', scope);
  note([...step.path, 'parameters'], locationFault(step.value, entries));
  for (const {
    value: { value },
    path,
    fault,
  } of entries) {
    note(path, fault);
    if (!isExpression(value)) continue;
    note(
      path,
      /^\$(?:inputs|steps)\./.test(value)
        ? expressionFault(value, scope)
        : `"${value}" names neither an input nor a step`,
    );
  }
};

function destinationFault(
  { stepId, workflowId }: Container,
  { root, workflow }: Scope,
): string | undefined {
  if (stepId !== undefined && workflowId !== undefined)
    return 'Only one of "stepId" and "workflowId" is allowed';
  if (typeof workflowId === 'string') return workflowIdFault(workflowId, root);
  return stepId === undefined || named(workflow, 'steps', stepId)
    ? undefined
    : `No step of this workflow is named ${JSON.stringify(stepId)}`;
}

/** @param moving The types of action that go on to a step or a workflow. */
const actions =
  (field: string, section: string, moving: readonly unknown[]): Check =>
  (step, note, scope) => {
    for (const action of entriesOf(step, field, section, scope)) {
      note(action.path, action.fault);
      if (moving.includes(action.value.type))
        note(action.path, destinationFault(action.value, scope));
      for (const one of partsAt(action, 'criteria', '*'))
        actionCriterion(one, note, { root: scope.root });
    }
  };

export const successActions = actions('onSuccess', 'successActions', ['goto']);
export const failureActions = actions('onFailure', 'failureActions', ['goto', 'retry']);
