import { setOwn } from '@specdom/ast/internal';
import type { Shape } from './shape.js';
import { isRecord } from './types.js';

/** By shape, the properties that have a default. */
const defaulted = new WeakMap<Shape, readonly string[]>();

function defaultedNames(shape: Shape): readonly string[] {
  let names = defaulted.get(shape);
  if (names === undefined) {
    names = shape.propertyNames.filter(
      (name) => shape.property(name).get('default') !== undefined && !shape.property(name).withheld,
    );
    defaulted.set(shape, names);
  }
  return names;
}

/** Writes the defaults of missing properties into a value, at every depth. Those of an option of `oneOf` or `anyOf` are not certain, and stay out. */
export function fillDefaults(
  value: unknown,
  shape: Shape,
  copy: (fallback: unknown) => unknown = structuredClone,
): void {
  if (typeof value !== 'object' || shape.parts.length === 0) return;
  if (Array.isArray(value)) value.forEach((item, at) => fillDefaults(item, shape.item(at), copy));
  if (!isRecord(value)) return;
  for (const name of Object.keys(value))
    if (typeof value[name] === 'object' && shape.declares(name))
      fillDefaults(value[name], shape.property(name), copy);
  for (const name of defaultedNames(shape))
    if (!Object.hasOwn(value, name) || value[name] === undefined)
      setOwn(value, name, copy(shape.property(name).get('default')));
}
