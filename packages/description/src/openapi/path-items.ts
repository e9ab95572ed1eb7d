// What a Path Item holds, and passes on to its operations.
import { isObjectElement } from '@specdom/core';
import { textAt } from '@specdom/core/internal';
import { applyOverrides, inherits, parameterIdentity } from '@specdom/ns-openapi-3-0/internal';
import type { Place } from '../place.js';

export { parameterIdentity };

const isOperation = ({ element }: Place) => element?.element === 'operation';

/** In the order in which they are written. The tables say which fields hold operations. */
export function operationsOf(pathItem: Place): Place[] {
  const keys = pathItem._origin.links
    .chainFrom(pathItem)
    .flatMap(({ element }) => (isObjectElement(element) ? element.keys() : []));
  return [...new Set(keys)].flatMap((key) => {
    const field = pathItem.at(key);
    // The field's own slot would not do: an extension gets that of a reference to it.
    if (!field.parent!.element?._role?.slotAt(key)?.isFixedField) return [];
    if (isOperation(field)) return field;
    return field.element?.element === 'object' ? field.children().filter(isOperation) : [];
  });
}

/** A Path Item's own fields are in small letters. Any other method is written as it is sent. */
export const methodOf = ({ key, _slot }: Place): string =>
  _slot?.isFixedField ? String(key).toUpperCase() : String(key);

/** An entry of a list of parameters. */
export interface Listed {
  /** The item's place in the list. It may be a reference. */
  readonly item: Place;
  /** The parameter's place, after any references have been followed. */
  readonly target: Place;
  readonly name: string | undefined;
  readonly location: string | undefined;
}

export function parametersOf(owner: Place): Listed[] {
  return owner
    .at('parameters')
    .children()
    .map((item) => {
      const target = item.follow();
      const { element } = target;
      return { item, target, name: textAt(element, 'name'), location: textAt(element, 'in') };
    });
}

const identityOf = ({ item, name, location }: Listed) =>
  name === undefined || location === undefined ? item : parameterIdentity(name, location);

/** An operation's own parameters, after those of its Path Item that it does not override. */
export function withInherited(inherited: readonly Listed[], own: readonly Listed[]): Listed[] {
  return applyOverrides(inherited, own, identityOf);
}

/**
 * The list that applies, such as `servers`: that of the first owner that has its own, or else that
 * of the last owner.
 */
export function listInForce(field: string, ...owners: readonly Place[]): Place {
  const lists = owners.map((owner) => owner.at(field));
  const isOwn = (list: Place) => !inherits(field, list.follow().element ?? list.element);
  return lists.find(isOwn) ?? lists[lists.length - 1];
}
