import { type Element, isObjectElement, type ObjectElement } from '@specdom/core';
import { followReferences, objectsIn } from '@specdom/core/internal';

/** What a diagram shows of an action. */
export interface Action {
  readonly name: string | undefined;
  readonly type: string | undefined;
  readonly stepId: string | undefined;
  readonly workflowId: string | undefined;
  readonly retryLimit: string | undefined;
  readonly retryAfter: string | undefined;
  readonly conditions: readonly string[];
}

export interface Step {
  readonly id: string;
  /** The operation, channel or workflow that it calls. */
  readonly calls: string | undefined;
  readonly callsWorkflow: boolean;
  readonly onSuccess: readonly Action[];
  readonly onFailure: readonly Action[];
}

export interface Flow {
  readonly id: string;
  readonly steps: readonly Step[];
}

function text(owner: ObjectElement, field: string): string | undefined {
  const value = owner.get(field)?.content;
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** The component that a Reusable Object names, or else the object itself. */
function resolve(action: ObjectElement, root: ObjectElement): ObjectElement {
  const [, ...keys] = /^\$(components)\.(\w+)\.(.+)$/s.exec(text(action, 'reference') ?? '') ?? [];
  const step = (parent: Element | undefined, key: string) =>
    isObjectElement(parent) ? parent.get(key) : undefined;
  const target = keys.length > 0 ? keys.reduce(step, root) : followReferences(action, root);
  return isObjectElement(target) ? target : action;
}

function actionsIn(owner: ObjectElement, field: string, root: ObjectElement): Action[] {
  return objectsIn(owner, field)
    .map((action) => resolve(action, root))
    .map((action) => ({
      name: text(action, 'name') ?? text(action, 'reference'),
      type: text(action, 'type'),
      stepId: text(action, 'stepId'),
      workflowId: text(action, 'workflowId'),
      retryLimit: text(action, 'retryLimit'),
      retryAfter: text(action, 'retryAfter'),
      conditions: objectsIn(action, 'criteria').flatMap(
        (criterion) => text(criterion, 'condition') ?? [],
      ),
    }));
}

/** A step's own actions, then those of its workflow that it does not override by name. */
function withInherited(own: Action[], shared: Action[]): Action[] {
  return [
    ...own,
    ...shared.filter(
      ({ name }) => name === undefined || !own.some((action) => action.name === name),
    ),
  ];
}

/** The workflows of a document as plain data. Malformed parts are left out. */
export function flowsOf(root: ObjectElement): Flow[] {
  return objectsIn(root, 'workflows').map((workflow, index) => ({
    id: text(workflow, 'workflowId') ?? `workflow ${index + 1}`,
    steps: objectsIn(workflow, 'steps').map((step, position) => ({
      id: text(step, 'stepId') ?? `step ${position + 1}`,
      calls: ['workflowId', 'operationId', 'operationPath', 'channelPath', 'operationRef']
        .map((field) => text(step, field))
        .find(Boolean),
      callsWorkflow: step.hasKey('workflowId'),
      onSuccess: withInherited(
        actionsIn(step, 'onSuccess', root),
        actionsIn(workflow, 'successActions', root),
      ),
      onFailure: withInherited(
        actionsIn(step, 'onFailure', root),
        actionsIn(workflow, 'failureActions', root),
      ),
    })),
  }));
}
