import type { Place } from '@specdom/description';

/** In Arazzo, a fault of the structure has the code that Spectral gives it. */
export function arazzoCode(place: Place, code: string): string {
  const owner = code === 'missing-field' ? place : place.parent;
  const [list, kind] = [owner?.key, owner?.element?.element];
  const scope = owner?.parent?.element?.element === 'step' ? 'step' : 'workflow';
  if (code === 'duplicate-item') {
    const found = {
      workflows: 'workflowId-unique',
      steps: 'workflow-stepId-unique',
      parameters: 'step-parameters-validation',
      dependsOn: `${scope}-depends-on-validation`,
      onSuccess: 'step-success-actions-validation',
      successActions: 'step-success-actions-validation',
      onFailure: 'step-failure-actions-validation',
      failureActions: 'step-failure-actions-validation',
    }[String(list)];
    if (found) return `arazzo-${found}`;
  }
  if (list === 'outputs') return `arazzo-${scope}-output-validation`;
  if (kind === 'criterion' || kind === 'criterionExpressionType')
    return code === 'unknown-field'
      ? 'arazzo-document-schema'
      : 'arazzo-step-success-criteria-validation';
  if (kind === 'step' && (code === 'conflicting-fields' || code === 'missing-field'))
    return 'arazzo-step-validation';
  if (code === 'conflicting-fields' && kind?.endsWith('Action'))
    return `arazzo-step-${kind.replace('Action', '')}-actions-validation`;
  return 'arazzo-document-schema';
}
