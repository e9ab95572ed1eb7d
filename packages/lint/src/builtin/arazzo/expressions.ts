// Runtime expressions, judged as Spectral does: by their start, and by the first name in them.
// The validator reads them in full, and so both finds more and allows more.
import { type Container, hasOwn, isObject, valueAt, itemsOf } from '../../data.js';

export interface Scope {
  readonly root: Container;
  readonly workflow?: Container;
}

const ID_FIELDS = { workflows: 'workflowId', steps: 'stepId', sourceDescriptions: 'name' };

/** The item of an owner's list that has a name. */
export const named = (
  owner: Container | undefined,
  list: keyof typeof ID_FIELDS,
  name: unknown,
): Container | undefined =>
  itemsOf(owner?.[list])
    .filter(isObject)
    .find((item) => item[ID_FIELDS[list]] === name);

export const isExpression = (value: unknown): value is string =>
  typeof value === 'string' && value.startsWith('$');

const UNCHECKED =
  /^\$(?:url|method|statusCode|(?:request|response|message|outputs|sourceDescriptions|components\.inputs)\.)/;

function stepFault(rest: string, workflows: readonly unknown[]): string | undefined {
  const [id, field] = rest.split('.') as [string, string?];
  if (field === undefined) return 'names nothing of a step';
  return workflows.filter(isObject).some((workflow) => named(workflow, 'steps', id))
    ? undefined
    : `names the step "${id}", which the workflow lacks`;
}

function workflowFault(rest: string, root: Container): string | undefined {
  const [, id, field] = /^([^.]*)\.(.*)$/s.exec(rest) ?? [];
  if (id === undefined) return 'names nothing of a workflow';
  const workflow = named(root, 'workflows', id);
  if (!workflow) return `names the workflow "${id}", which does not exist`;
  return field.startsWith('steps.')
    ? stepFault(field.slice('steps.'.length), [workflow])
    : undefined;
}

function reasonAgainst(text: string, { root, workflow }: Scope): string | undefined {
  if (UNCHECKED.test(text)) return undefined;
  const [, source, section, rest] =
    /^\$(inputs|steps|workflows|components\.(parameters|successActions|failureActions))\.(.*)$/s.exec(
      text,
    ) ?? [];
  if (source === undefined) return 'is no runtime expression';
  if (source === 'workflows') return workflowFault(rest, root);
  if (source === 'steps') return stepFault(rest, workflow ? [workflow] : itemsOf(root.workflows));
  if (source === 'inputs')
    return hasOwn(valueAt(workflow, ['inputs', 'properties']), rest)
      ? undefined
      : 'names no property of the inputs of the workflow';
  return hasOwn(valueAt(root, ['components', section]), rest) ? undefined : 'names no component';
}

/** The message for an expression that is wrong. */
export function expressionFault(text: string, scope: Scope): string | undefined {
  const reason = reasonAgainst(text, scope);
  return reason && `"${text}" ${reason}`;
}

/** The message for a text that is not `$sourceDescriptions.<name>` of a source, with whatever may follow. */
export function sourceFault(text: string, root: Container): string | undefined {
  const [prefix, name] = text.split('.');
  if (prefix !== '$sourceDescriptions') return `"${text}" must start with $sourceDescriptions`;
  return named(root, 'sourceDescriptions', name)
    ? undefined
    : `No source description is named "${name}"`;
}

/** The message for a `workflowId` that leads nowhere. */
export function workflowIdFault(id: string, root: Container): string | undefined {
  if (id.startsWith('$')) return sourceFault(id, root);
  return named(root, 'workflows', id) ? undefined : `No workflow is named "${id}"`;
}
