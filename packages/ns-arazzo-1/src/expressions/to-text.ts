import { toJsonText } from '@specdom/core/internal';

/** Arazzo 1.1.0, "Runtime Expressions": objects and arrays become JSON, and a missing value nothing. */
export function toText(value: unknown): string {
  if (typeof value === 'object') return toJsonText(value);
  return String((value as string | number | bigint | boolean | undefined) ?? '');
}
