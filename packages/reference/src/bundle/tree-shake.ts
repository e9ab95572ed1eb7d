import { type Element, isObjectElement, type ObjectElement } from '@specdom/core';
import { compile } from '@specdom/core/json-pointer';
import { elementAt } from '../engine/locator.js';

type Keys = readonly string[];

export interface Use {
  /** `undefined` if it is not known, and so must count. */
  readonly from: Keys | undefined;
  readonly to: Keys;
}

/** Removes the definitions inside added components that nothing uses, and the components that only they used. */
export function treeShake(root: Element, added: readonly Keys[], uses: readonly Use[]): void {
  const units = new Map(added.map((keys) => [compile(keys), keys]));
  for (const keys of added) {
    for (const field of ['$defs', 'definitions']) {
      const definitions = elementAt(root, [...keys, field]);
      for (const name of isObjectElement(definitions) ? definitions.keys() : [])
        units.set(compile([...keys, field, name]), [...keys, field, name]);
    }
  }
  /** The pointers of the added components and definitions that contain a place, outermost first. */
  const unitsAround = (keys: Keys) =>
    keys.map((_, at) => compile(keys.slice(0, at + 1))).filter((pointer) => units.has(pointer));

  const needs = new Map<string | undefined, string[]>();
  for (const { from = [], to } of uses) {
    const user = unitsAround(from).at(-1);
    if (!needs.has(user)) needs.set(user, []);
    needs.get(user)!.push(...unitsAround(to));
  }
  const used = new Set<string | undefined>([undefined]);
  for (const unit of used) for (const needed of needs.get(unit) ?? []) used.add(needed);

  for (const [pointer, keys] of units) {
    const holder = elementAt(root, keys.slice(0, -1)) as ObjectElement | undefined;
    if (used.has(pointer) || holder === undefined) continue;
    holder.remove(keys[keys.length - 1]);
    if (holder.isEmpty)
      (elementAt(root, keys.slice(0, -2)) as ObjectElement).remove(keys[keys.length - 2]);
  }
}
