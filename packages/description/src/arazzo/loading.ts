import type { Loading } from '@specdom/reference/internal';
import type { Place } from '../place.js';
import { ArazzoNames } from './names.js';
import { reaching, reachingSources } from './sources.js';

/** The Path Item of an operation, as it is written in a source, and then the operation. */
export function parameterOwnersOf(operation: Place): Place[] {
  const { parent } = operation;
  if (parent === undefined) return [operation];
  return [parent.key === 'additionalOperations' ? parent.parent! : parent, operation];
}

/**
 * Loads as much of the sources as the steps need: all operations, and the parameters of those that
 * are called.
 */
export function* loadingSources(root: Place): Loading {
  if (root.element?.element !== 'arazzoSpecification1') return;
  yield* reachingSources(root);
  const names = new ArazzoNames(root);
  const owners = root
    .at('workflows')
    .children()
    .flatMap((workflow) => workflow.at('steps').children())
    .flatMap((step) => names.operationOf(step) ?? [])
    .flatMap(parameterOwnersOf);
  yield* reaching(() =>
    owners.flatMap((owner) => [owner.at('parameters'), ...owner.at('parameters').children()]),
  );
}
