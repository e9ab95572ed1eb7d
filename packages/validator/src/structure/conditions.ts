// When a case of the tables applies, and how a message says so.
import { Kind } from '@specdom/ast/internal';
import { isObjectElement, type ObjectElement } from '@specdom/core';
import type { Case, Condition } from '@specdom/core/tables';
import type { Place } from '@specdom/description';
import { listed, quoted } from '../suggest.js';
import type { Judge } from './judge.js';
import { titleOf } from './wording.js';

export function holds(object: ObjectElement, field: string, expected: Condition[string]): boolean {
  const value = object.get(field);
  if (typeof expected === 'boolean') return (value !== undefined) === expected;
  if (value?._kind !== Kind.String) return false;
  return expected instanceof RegExp
    ? expected.test(value.content as string)
    : expected.includes(value.content as string);
}

export const meets = (object: ObjectElement, condition: Condition): boolean =>
  Object.entries(condition).every(([field, expected]) => holds(object, field, expected));

/** Whether a case is for this version and this owner. Its own `when` is tested apart. */
export function isInForce({ inVersions, whenOwner }: Case, place: Place, version = ''): boolean {
  if (inVersions?.test(version) === false) return false;
  if (whenOwner === undefined) return true;
  const owner = place.parent?.parent?.element;
  return isObjectElement(owner) && meets(owner, whenOwner);
}

export function conditionOf(
  { when, whenOwner, inVersions }: Case,
  place: Place,
  judge: Judge,
): string {
  const object = place.element as ObjectElement;
  if (whenOwner) {
    const present = Object.keys(whenOwner).filter((field) => whenOwner[field] === true);
    return ` when the ${titleOf(place.parent!.parent!.element!)} has ${listed(present.map(quoted), 'and')}`;
  }
  // A condition that a field is absent only separates two cases, so the message leaves it out if
  // there are other conditions.
  const all = Object.entries(when);
  const telling = all.filter(([, expected]) => expected !== false);
  const parts = (telling.length > 0 ? telling : all).map(([field, expected]) =>
    typeof expected === 'boolean'
      ? `there is ${expected ? '' : 'no '}${quoted(field)}`
      : `${quoted(field)} is ${quoted(object.getValue(field))}`,
  );
  if (parts.length > 0) return ` when ${listed(parts, 'and')}`;
  return inVersions ? ` in version ${judge.version}` : '';
}
