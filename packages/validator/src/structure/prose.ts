// Separates the faults that only a specification's text forbids from those that its official JSON
// Schema finds too.
import { Kind } from '@specdom/ast/internal';
import type { ObjectElement } from '@specdom/core';
import type { TableRole } from '@specdom/core/internal';
import type { Case, ProseCheck, Type } from '@specdom/core/tables';
import type { Place } from '@specdom/description';
import type { Report } from '../types.js';
import { meets } from './conditions.js';

const typeAt = (place: Place | undefined): Type | undefined =>
  (place?.element?._role as TableRole | undefined)?.shape?.type;

const leaves = (type: Type | undefined, check: ProseCheck) => type?.prose?.includes(check) === true;

function openCaseAt(place: Place | undefined): Case | undefined {
  const type = typeAt(place);
  return (type?.kind === 'object' ? type.cases : undefined)?.find(
    ({ isOpenInSchema, when }) => isOpenInSchema && meets(place!.element as ObjectElement, when),
  );
}

/** Whether the official schema lets an object have any key. */
export const leavesKeys = (place: Place | undefined): boolean =>
  leaves(typeAt(place), 'keys') || openCaseAt(place) !== undefined;

export function isProseOnly(place: Place, { code, onKey }: Report): boolean {
  const { parent, _slot: slot } = place;
  const isRepeat = code === 'duplicate-item';
  if (isRepeat && leaves(typeAt(parent), 'uniqueness')) return true;
  if ((code === 'invalid-key' || code === 'unknown-field') && leavesKeys(parent)) return true;
  if (
    code === 'wrong-type' &&
    [slot?.declared, slot?.types[Kind.Mapping]].some((type) => leaves(type, 'type'))
  )
    return true;
  // A repeat or a bad key is a fault of the parent, and not of the value.
  for (let at = isRepeat || onKey ? parent : place; at; at = at.parent) {
    if (leaves(typeAt(at.parent), 'values')) return true;
    if (openCaseAt(at.parent)?.forbids?.includes(String(at.key))) return true;
  }
  return false;
}
