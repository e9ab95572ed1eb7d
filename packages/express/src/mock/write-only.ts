// JSON Schema Validation 2020-12, §9.4: a `writeOnly` value is never present when it is retrieved.
import { isRecord, type Shape } from '@specdom/values/internal';
import once from 'ramda/es/once';

const withAllOptions = (shape: Shape): Shape[] => [
  shape,
  ...shape.choices.flatMap(({ options }) => options.flatMap(withAllOptions)),
];

const withFittingOptions = (shape: Shape, value: unknown): Shape[] => [
  shape,
  ...shape.alternatives
    .filter((one) => one.fits(value))
    .flatMap((one) => withFittingOptions(one, value)),
];

const partsOf = (holders: readonly Shape[], key: string | number): Shape[] =>
  [
    ...new Set(
      holders.map((one) => (typeof key === 'number' ? one.item(key) : one.property(key).alone)),
    ),
  ].filter(({ isSilent }) => !isSilent);

const isFlagged = (shape: Shape) => shape.anywhere('writeOnly').includes(true);

/**
 * @param possible The shapes that any branch has for the value.
 * @param taken Those of the branches that the values around it fit. They are seldom needed, and costly to find.
 */
function stripped(value: unknown, possible: readonly Shape[], taken: () => Shape[]): unknown {
  if (possible.length === 0 || !(Array.isArray(value) || isRecord(value))) return value;
  const holders = possible.flatMap(withAllOptions);
  const takenHolders = once(() => taken().flatMap((one) => withFittingOptions(one, value)));
  const entries: [string | number, unknown][] = Array.isArray(value)
    ? [...value.entries()]
    : Object.entries(value);
  const kept = entries.flatMap(([key, part]) => {
    const shapes = partsOf(holders, key);
    const takenShapes = () => partsOf(takenHolders(), key);
    // If only some branches mark a part as `writeOnly`, it is shown only if the value fits branches
    // that do not.
    const isHidden =
      shapes.some(isFlagged) && (takenShapes().length === 0 || takenShapes().some(isFlagged));
    return isHidden ? [] : [[key, stripped(part, shapes, takenShapes)] as const];
  });
  return Array.isArray(value) ? kept.map(([, part]) => part) : Object.fromEntries(kept);
}

/** A value without the parts that a request's or a response's schema marks as `writeOnly`, at any depth. */
export const withoutWriteOnly = (value: unknown, shape: Shape): unknown =>
  stripped(value, [shape], () => [shape]);

/** Whether a schema marks anything inside it as `writeOnly`. */
export function hasWriteOnly(shape: Shape): boolean {
  const reached = new Set([shape]);
  for (const one of reached) {
    const holders = withAllOptions(one);
    const parts = [Infinity, ...one.propertyNames].flatMap((key) => partsOf(holders, key));
    if (parts.some(isFlagged)) return true;
    for (const part of parts) reached.add(part);
  }
  return false;
}
