import type { Place } from '@specdom/description';

/** In Arazzo, a fault of the structure has the code that Spectral gives it. */
function arazzoCode(place: Place, code: string): string {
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
  if (list === 'dependsOn' && code === 'invalid-value') return 'arazzo-step-depends-on-validation';
  const lacksOnlyLocation = () => ['name', 'value'].every((field) => place.child(field).exists);
  if (kind === 'parameter' && code === 'missing-field' && lacksOnlyLocation())
    return 'arazzo-step-parameters-validation';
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

/** The code of a fault of the structure, where a rule for that part of the description has its own. */
export function specificCode(root: Place, place: Place, code: string): string {
  const specification = root.element!.element;
  if (specification === 'arazzoSpecification1') return arazzoCode(place, code);
  const isRepeatedTag = code === 'duplicate-item' && place.element?.element === 'tag';
  return isRepeatedTag && specification === 'openApi3_0' ? 'duplicate-tag' : code;
}
