import { SpecdomError } from '@specdom/ast';
import { Kind, setOwn } from '@specdom/ast/internal';
import {
  cloneDeep,
  type Element,
  isElement,
  isParseResultElement,
  type ObjectElement,
  refract,
  toValue,
} from '@specdom/core';
import { compile } from '@specdom/core/json-pointer';
import { retype } from '@specdom/datamodel/internal';
import { itemsIn, kindOf, unwrapped, valueIn } from './data.js';
import type { Difference } from './diff.js';

/** A copy of a value, with the types that it has under a key of a collection or, without one, as an item. */
export function typedFor(
  { _role: role }: Element,
  key: string | undefined,
  value: unknown,
): Element {
  return retype(refract(value), role?.slotAt(key), key, role);
}

function newValue(
  owner: unknown,
  key: string | undefined,
  { after, changes }: Difference,
): unknown {
  return isElement(owner) ? typedFor(owner, key, after ?? changes) : structuredClone(changes);
}

function changeItems(array: unknown, differences: readonly Difference[]): void {
  const items = itemsIn(array);
  const slots = [
    ...items.map((item) => ({ added: [] as unknown[], own: [item] })),
    { added: [], own: [] },
  ];
  for (const difference of differences) {
    const slot = slots[Math.min(Number(difference.path.at(-1)), items.length)];
    if (difference.type === 'add') slot.added.push(newValue(array, undefined, difference));
    else slot.own = difference.type === 'delete' ? [] : [newValue(array, undefined, difference)];
  }
  items.length = 0;
  for (const item of slots.flatMap(({ added, own }) => [...added, ...own])) items.push(item);
}

function changeMember(object: unknown, difference: Difference): void {
  const key = difference.path.at(-1)!;
  const isDeleted = difference.type === 'delete';
  if (!isElement(object))
    return isDeleted
      ? void Reflect.deleteProperty(object as object, key)
      : setOwn(object as Record<string, unknown>, key, newValue(object, key, difference));
  if (isDeleted) (object as ObjectElement).remove(key);
  else object.set(key, newValue(object, key, difference));
}

/** Gives the root, which is a new one if a difference replaces it. Nothing changes unless all of them fit. */
export function applyInPlace(root: unknown, differences: readonly Difference[]): unknown {
  const whole = differences.find(({ path }) => path.length === 0);
  if (whole)
    return whole.type === 'delete'
      ? undefined
      : isElement(root)
        ? cloneDeep(refract(whole.after ?? whole.changes))
        : structuredClone(whole.changes);
  const byOwner = new Map<unknown, Difference[]>();
  for (const difference of differences) {
    const { path, type } = difference;
    const key = String(path[path.length - 1]);
    const owner = path.slice(0, -1).reduce((value, step) => valueIn(value, String(step)), root);
    const fits =
      type === 'add'
        ? kindOf(owner) === Kind.Mapping || (kindOf(owner) === Kind.Sequence && /^\d+$/.test(key))
        : valueIn(owner, key) !== undefined;
    if (!fits)
      throw new SpecdomError(`Cannot ${type} "${compile(path)}": the document has no such place`, {
        code: 'invalid-change',
      });
    if (!byOwner.has(owner)) byOwner.set(owner, []);
    byOwner.get(owner)!.push(difference);
  }
  for (const [owner, own] of byOwner) {
    if (kindOf(owner) === Kind.Sequence) changeItems(owner, own);
    else for (const difference of own) changeMember(owner, difference);
  }
  return root;
}

/** A copy of a parse result, an element or a plain value, with the differences made. */
export function apply<T>(document: T, differences: readonly Difference[]): T {
  // Refracting makes a value that stands in two places two values, so that a change is made in one alone.
  const copy = isElement(document) ? cloneDeep(document) : toValue(refract(document));
  const root = applyInPlace(unwrapped(copy), differences);
  if (!isParseResultElement(copy)) return root as T;
  if (isElement(root) && !copy.replaceResult(root))
    copy.push(Object.assign(root, { classes: ['result'] }));
  return copy as T;
}
