// The types that the specification's tables give to plain values.
import type { Element } from '@specdom/core';
import { kindOf, peekValue, type Role, type Slot } from '@specdom/datamodel/internal';
import { specifications } from '@specdom/parser/internal';
import { ownValue } from '../plain/data.js';

export type { Role, Slot };

/** What is expected of a whole description, by its `openapi` field. */
export function rootSlotOf(spec: unknown): Slot {
  const name = String(ownValue(spec, 'openapi')).startsWith('3.2') ? 'openapi-3-2' : 'openapi-3-1';
  const { rootClass } = specifications.find(({ definition }) => definition.name === name)!;
  return (rootClass as unknown as typeof Element)._slot!;
}

/** `undefined` for a value that the specification says nothing of, such as an example's. */
export const roleOf = (value: unknown, slot: Slot | undefined, key?: string): Role | undefined =>
  slot?.roleFor(peekValue(value, kindOf(value)), key, undefined);

export const slotBelow = (holder: object, role: Role | undefined, key: string): Slot | undefined =>
  role?.slotAt(Array.isArray(holder) ? undefined : key);

const names = new Map<unknown, string>();

/** Such as `schema` or `pathItem`. */
export function nameOf(role: Role | undefined): string | undefined {
  const Class = role?.elementClass;
  if (Class && !names.has(Class)) names.set(Class, new Class().element);
  return names.get(Class);
}
