// The checks that are read from the tables.
import { Kind } from '@specdom/ast/internal';
import type { ArrayElement, Element } from '@specdom/core';
import type { TableRole, TableSlot } from '@specdom/core/internal';
import type { ScalarType } from '@specdom/core/tables';
import type { Place } from '@specdom/description';
import type { RuleVisitor } from '../types.js';
import { checkList } from './lists.js';
import { checkEntries, checkObject } from './objects.js';
import { checkScalar, isFree } from './scalars.js';
import { type Judge, subjectOf } from './judge.js';
import { describeSlot, describeValue, jsonTypesOf } from './wording.js';

function reportType(element: Element, place: Place, judge: Judge): void {
  const slot = place._slot!;
  const isQuotable =
    slot.types[Kind.String] && (element._kind === Kind.Number || element._kind === Kind.Boolean);
  const expected = slot.targetSlot ? 'a Reference Object' : describeSlot(slot);
  judge.report(
    place,
    `${subjectOf(place)} must be ${expected}, but is ${describeValue(element)}${isQuotable ? ': put it in quotes' : ''}`,
    { code: 'wrong-type', constraints: [{ keyword: 'type', value: jsonTypesOf(slot) }] },
  );
  judge.flaw(place);
}

/** Whether an element is a generic scalar that is right at its place, whatever its value. */
export function isFreeScalar(
  { _kind: kind, _role: role }: Element,
  slot: TableSlot | undefined,
): boolean {
  if (role !== undefined || kind > Kind.String) return false;
  const type = slot?.types[kind];
  return type !== undefined && isFree(type as ScalarType);
}

export function structure(judge: Judge): RuleVisitor {
  return {
    enter(element, place) {
      const slot = place._slot;
      const kind = element._kind;
      const type =
        kind >= Kind.Sequence
          ? (element._role as TableRole | undefined)?.shape.type
          : slot?.types[kind];
      if (type === undefined)
        return slot && !slot.acceptsAnything && reportType(element, place, judge);
      switch (type.kind) {
        case 'object':
          return checkObject(type, place, judge);
        case 'map':
          return checkEntries(type, place, judge);
        case 'list':
          return checkList(type, element as ArrayElement, place, judge);
        case 'string':
        case 'number':
        case 'boolean':
          return checkScalar(type, place, judge);
      }
    },
  };
}
