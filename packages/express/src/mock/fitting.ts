// Makes a value fit a schema, and keeps as much of it as can stay.
import { isRecord, isSameValue, sampleOf, type Shape } from '@specdom/values/internal';
import { withoutWriteOnly } from './write-only.js';

/** Each try judges a whole object or array, so a long one must not have a try for every part. */
const MOST_TRIES = 200;
/** Choices multiply, so only this many are followed for one value. */
const MOST_ALTERNATIVES = 500;

const samples = new WeakMap<Shape, unknown>();

/**
 * A new sample, without `writeOnly` properties where possible. A sample may fit one alternative,
 * and yet have a property that another marks so.
 */
export function newSampleOf(shape: Shape, seed?: number): unknown {
  const sample = sampleOf(shape, { seed });
  const discreet = withoutWriteOnly(sample, shape);
  return isSameValue(sample, discreet) || !shape.fits(discreet) ? sample : discreet;
}

/** A schema's usual sample. It is shared, and must not be changed. */
export function usualSampleOf(shape: Shape): unknown {
  if (!samples.has(shape)) samples.set(shape, newSampleOf(shape));
  return samples.get(shape);
}

const isLargeInteger = (text: string) =>
  /^-?[1-9]\d{15,400}$/.test(text) && !Number.isSafeInteger(Number(text));

/** An integer beyond 2^53 reaches the mock as a string of digits, or as a bigint. */
function fittedScalar(value: unknown, shape: Shape): unknown {
  const other =
    typeof value === 'bigint'
      ? String(value)
      : typeof value === 'string' && isLargeInteger(value)
        ? BigInt(value)
        : undefined;
  return other !== undefined && shape.fits(other) ? other : undefined;
}

function fittedRecord(value: Record<string, unknown>, shape: Shape): unknown {
  const kept = Object.entries(value).flatMap(([name, part]) => {
    const property = shape.property(name).alone;
    const fitting = property.withheld ? undefined : fitted(part, property);
    return fitting === undefined ? [] : [[name, fitting] as const];
  });
  const names = new Set(kept.map(([name]) => name));
  const missing = shape.required
    .filter((name) => !names.has(name))
    .map(
      (name) =>
        [
          name,
          shape.discriminatorValues(name)?.[0] ?? usualSampleOf(shape.property(name)),
        ] as const,
    );
  const whole = Object.fromEntries([...kept, ...missing]);
  if (shape.fits(whole)) return whole;

  // The properties do not fit together, as under `maxProperties` or `not`. So they are added to a
  // sample one by one, as long as it still fits.
  let result = sampleOf(shape, { requiredOnly: true });
  if (!isRecord(result) || !shape.fits(result)) return undefined;
  const together = { ...result, ...Object.fromEntries(kept) };
  if (shape.fits(together)) return together;
  for (const [name, part] of kept.slice(0, MOST_TRIES)) {
    const tried: object = { ...(result as object), [name]: part };
    if (shape.fits(tried)) result = tried;
  }
  return result;
}

function fittedArray(value: readonly unknown[], shape: Shape): unknown {
  const kept = value
    .slice(0, Math.min(...(shape.all('maxItems') as number[])))
    .map((item, at) => {
      const fitting = fitted(item, shape.item(at).alone);
      // In a tuple, the later items must keep their positions.
      return fitting === undefined && at < shape.prefixLength
        ? usualSampleOf(shape.item(at))
        : fitting;
    })
    .filter((item) => item !== undefined);
  if (shape.fits(kept)) return kept;

  // The items do not fit together, as under `minItems` or `uniqueItems`. So they are added to a
  // sample one by one, as long as it still fits.
  const sample = usualSampleOf(shape);
  if (!Array.isArray(sample) || !shape.fits(sample)) return undefined;
  let result: unknown[] = sample;
  let placed = 0;
  for (const item of kept.slice(0, MOST_TRIES)) {
    const tried = [result.toSpliced(placed, 1, item), result.toSpliced(placed, 0, item)].find(
      (one) => shape.fits(one),
    );
    if (tried) [result, placed] = [tried, placed + 1];
  }
  return result;
}

/** How many scalars of a value another one has in the same places. */
function sharedWith(original: unknown, result: unknown): number {
  if (typeof original !== 'object' || original === null)
    return Number(original === result || (typeof result === 'bigint' && `${result}` === original));
  if (typeof result !== 'object' || result === null) return 0;
  return Object.entries(original)
    .filter(([key]) => Object.hasOwn(result, key))
    .reduce((sum, [key, part]) => sum + sharedWith(part, Reflect.get(result, key)), 0);
}

/**
 * Fits a value to the alternative that keeps most of it or, among equals, to the one that declares
 * most of its properties.
 */
function fittedAlternative(value: object, shape: Shape, budget: { left: number }): unknown {
  let best: { result: unknown; score: number } | undefined;
  const names = Object.keys(value);
  for (const alternative of shape.alternatives) {
    if (budget.left-- <= 0) break;
    const result = fittedParts(value, alternative, budget);
    if (result === undefined) continue;
    const declared = names.filter((name) => alternative.declares(name)).length;
    const score = sharedWith(value, result) + declared / (names.length + 1);
    if (best === undefined || score > best.score) best = { result, score };
  }
  return best?.result;
}

function fittedParts(value: object, shape: Shape, budget: { left: number }): unknown {
  if (!shape.allows(Array.isArray(value) ? 'array' : 'object')) return undefined;
  if (shape.alternatives.length > 0) return fittedAlternative(value, shape, budget);
  return isRecord(value) ? fittedRecord(value, shape) : fittedArray(value as unknown[], shape);
}

/**
 * A cache of `fitted`. Alternatives often share a part, which would otherwise be fitted again for
 * each of them.
 */
const results = new WeakMap<object, Map<Shape, unknown>>();

/** The value without the parts that do not fit, and with those that are required. `undefined` if it cannot be made to fit. */
export function fitted(value: unknown, shape: Shape): unknown {
  if (value === undefined || shape.fits(value)) return value;
  if (typeof value !== 'object' || value === null) return fittedScalar(value, shape);
  const byShape = results.get(value) ?? new Map<Shape, unknown>();
  if (!byShape.has(shape))
    results.set(value, byShape.set(shape, fittedParts(value, shape, { left: MOST_ALTERNATIVES })));
  return byShape.get(shape);
}

/** As much of a value as a response may show, or else a sample. */
export function shown(value: unknown, shape: Shape): unknown {
  const fitting = fitted(withoutWriteOnly(value, shape), shape);
  return fitting === undefined ? usualSampleOf(shape) : fitting;
}
