import { type AnnotationElement, isArrayElement, isObjectElement } from '@specdom/core';
import { type TableRole, testOf, textAt, warningAt } from '@specdom/core/internal';
import type { Place } from '@specdom/description';

/** Whether an object or a list is invalid, now that one of its entries has been removed. */
function isNeeded({ parent, key }: Place): boolean {
  const owner = parent?.element;
  const type = (owner?._role as TableRole | undefined)?.shape.type;
  // An `allOf` that has become empty is removed too, and so is not left invalid.
  if (isArrayElement(owner))
    return (
      type?.kind === 'list' &&
      owner.length < (type.minItems ?? 0) &&
      (!isObjectElement(parent!.parent?.element) || parent!.parent.element.hasKey(parent!.key))
    );
  if (!isObjectElement(owner) || (type?.kind !== 'object' && type?.kind !== 'map')) return false;
  if (owner.keys().filter((name) => !name.startsWith('x-')).length < (type.minEntries ?? 0))
    return true;
  if (type.kind === 'map') return false;
  const name = String(key);
  const isLastOf = (group: readonly string[]) =>
    group.includes(name) && !group.some((other) => owner.hasKey(other));
  const peek = {
    has: (field: string) => owner.hasKey(field),
    text: (field: string) => textAt(owner, field),
  };
  const cases = (type.cases ?? []).filter(({ when }) => testOf(when)(peek));
  return (
    type.fields[name]?.required === true ||
    [type, ...cases].some(
      ({ requires = [], oneRequired = [] }) =>
        requires.includes(name) || oneRequired.some(isLastOf),
    )
  );
}

/** The names of the path parameters, by their items in the lists of operations and Path Items. */
export function pathParametersAmong(objects: readonly Place[]): Map<Place['element'], string> {
  return new Map(
    objects
      .filter(({ parent }) => parent?.key === 'parameters' && isArrayElement(parent.element))
      .map((item) => ({ item, target: item.follow() }))
      .filter(({ target }) => target.at('in').text === 'path' && target.at('required').exists)
      .map(({ item, target }) => [item.element, target.at('name').text ?? '']),
  );
}

/** Warns of each removed place without which its owner is invalid. */
export function warningsOfNeeded(
  removed: readonly Place[],
  pathParameters: ReadonlyMap<Place['element'], string>,
): AnnotationElement[] {
  return removed.flatMap((place) => {
    const name = pathParameters.get(place.element);
    if (name === undefined && !isNeeded(place)) return [];
    const message =
      name === undefined
        ? `"${place.parent!.pointer}" is not valid without ${JSON.stringify(place.key)}, which is removed`
        : `The parameter ${JSON.stringify(name)} is removed, but its path still has it`;
    return warningAt(place.element!, 'invalid-result', message);
  });
}
