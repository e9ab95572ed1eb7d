// An intersection shows a property as required only if one of its parts both declares and requires it.
import type { JsonSchemaObject, Shape } from '@specdom/values/internal';

const requiredBy = (parts: readonly JsonSchemaObject[]) =>
  parts.flatMap((part) => (part.required ?? []) as string[]);

const saysObject = (shape: Shape) => shape.isTyped && shape.types.has('object');

/**
 * The names that a schema requires, and that the types of its parts do not show as required.
 * @param around The schemas of the same value that have this one as an option, the innermost first.
 */
export function unshownRequired(shape: Shape, around: readonly Shape[]): string[] {
  const { parts, context } = shape;
  const names = new Set(requiredBy(parts));
  for (const part of parts)
    for (const name of requiredBy([part]))
      if (Object.hasOwn(part.properties ?? {}, name)) names.delete(name);
  const shapes = [shape, ...around];
  if (names.size === 0 || !shapes.some(saysObject)) return [];

  // The model of a referenced schema already shows its own required properties, if it knows their
  // types.
  for (const model of shape.applying.ids.map((id) => context.defined(id)).filter(saysObject))
    for (const name of requiredBy(model.parts))
      if (model.declares(name) || !shapes.some((one) => one.declares(name))) names.delete(name);
  return [...names];
}
