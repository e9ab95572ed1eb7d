// Integers beyond 2^53 are judged as bigints, which `JSON.stringify` refuses.
import { setOwn } from '@specdom/ast/internal';
import { fillDefaults, isRecord, type Shape } from '@specdom/values/internal';

export type LargeIntegers = 'string' | 'bigint';

function withDigits(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) value.forEach((item, at) => (value[at] = withDigits(item)));
  else if (isRecord(value))
    for (const name of Object.keys(value)) setOwn(value, name, withDigits(value[name]));
  return value;
}

/** A value that fits, as the handler gets it. The value is changed. */
export const forHandler = (value: unknown, as: LargeIntegers): unknown =>
  as === 'bigint' ? value : withDigits(value);

/** A schema's default may be a large integer too. */
export function addDefaults(value: unknown, shape: Shape, as: LargeIntegers): void {
  fillDefaults(value, shape, (fallback) => forHandler(structuredClone(fallback), as));
}
