// JSON Schema Validation 2020-12, §9.4: a `writeOnly` value "is never present when the instance is retrieved".
import { isRecord, type Shape } from '@specdom/values/internal';

/** Where alternatives disagree, a property shows only if the value takes one that declares it as an ordinary one. */
function hides(shape: Shape, holder: object, name: string): boolean {
  const property = shape.property(name);
  if (property.hasFlag('writeOnly')) return true;
  const isDisputed = shape.choices.some(({ options }) => options.some((one) => mayHide(one, name)));
  if (!isDisputed) return property.anywhere('writeOnly').includes(true);
  const taken = shape.alternatives.filter((one) => one.fits(holder));
  return !taken.some((one) => one.declares(name)) || taken.some((one) => hides(one, holder, name));
}

const mayHide = (shape: Shape, name: string) =>
  shape.property(name).anywhere('writeOnly').includes(true);

/** A value without the parts that a request's or a response's schema marks as `writeOnly`, at any depth. */
export function withoutWriteOnly(value: unknown, shape: Shape): unknown {
  if (shape.isSilent) return value;
  if (Array.isArray(value))
    return value.flatMap((item, at) =>
      shape.item(at).hasFlag('writeOnly') ? [] : [withoutWriteOnly(item, shape.item(at))],
    );
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([name]) => !hides(shape, value, name))
      .map(([name, part]) => [name, withoutWriteOnly(part, shape.property(name))]),
  );
}

/** Schemas may contain themselves. */
const DEEPEST = 4;

/** Whether a schema marks some property as `writeOnly`. */
export const hasWriteOnly = (shape: Shape, depth = 0): boolean =>
  shape.anywhere('writeOnly').includes(true) ||
  (depth < DEEPEST &&
    !shape.isSilent &&
    [shape.items, ...shape.propertyNames.map((name) => shape.property(name))].some((part) =>
      hasWriteOnly(part, depth + 1),
    ));
