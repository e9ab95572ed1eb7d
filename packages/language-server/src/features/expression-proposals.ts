import { includesClasses } from '@specdom/core';
import type { Place } from '@specdom/description';
import { specNameOf } from '@specdom/reference/internal';
import { keysOf, type Proposal, textsOf } from './proposals.js';

const OF_A_CALL = [
  '$statusCode',
  '$response.body',
  '$response.header.',
  '$request.body',
  '$request.header.',
  '$request.query.',
  '$request.path.',
  '$url',
  '$method',
];

/** Arazzo's runtime expressions for a place. @param isBegun A `$` has been typed. */
export function expressionProposals(place: Place, isBegun: boolean): Proposal[] {
  const line = [place];
  while (line[0].parent) line.unshift(line[0].parent);
  const [root] = line;
  const takesOne =
    includesClasses(['runtime-expression'], place.element) ||
    ['condition', 'value', 'reference'].includes(String(place.key));
  const isOtherName = ['$ref', 'operationId', 'workflowId', 'stepId'].includes(String(place.key));
  if (specNameOf(root.element) !== 'arazzo-1' || isOtherName || !(isBegun || takesOne)) return [];

  const [workflow, step] = ['workflow', 'step'].map((type) =>
    line.find(({ element }) => element?.element === type),
  );
  const outputsOf = (
    prefix: string,
    list: Place | undefined,
    own: Place | undefined,
    field: string,
  ) =>
    (list?.children() ?? [])
      .filter(({ id }) => id !== own?.id)
      .flatMap((item) =>
        keysOf(item.at('outputs')).map(
          (name) => `${prefix}.${item.at(field).text}.outputs.${name}`,
        ),
      );
  const components = root
    .at('components')
    .children()
    .flatMap((section) => keysOf(section).map((name) => `$components.${section.key}.${name}`));
  const labels =
    place.key === 'reference'
      ? components
      : [
          ...(workflow
            ? keysOf(workflow.at('inputs', 'properties')).map((name) => `$inputs.${name}`)
            : []),
          ...outputsOf('$steps', workflow?.at('steps'), step, 'stepId'),
          ...OF_A_CALL,
          ...outputsOf('$workflows', root.at('workflows'), workflow, 'workflowId'),
          ...textsOf(root.at('sourceDescriptions'), 'name').map(
            (name) => `$sourceDescriptions.${name}.url`,
          ),
          ...components,
        ];
  return labels.map((label) => ({ label }));
}
