// What the core functions share: each names its options, and so can refuse wrong ones.
import { isObject } from '../data.js';
import type { FunctionContext, FunctionResult } from '../types.js';

export interface CoreFunction<Options = null> {
  (input: unknown, options: Options, context: FunctionContext): FunctionResult[];
  readonly isPathIndependent: true;
  /** Throws for options that the function does not take. */
  validator(options: unknown): void;
}

export interface Option {
  /** Such as "a string". */
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
}

interface Signature {
  /** Without them, the function ignores whatever it is given. */
  readonly options?: Readonly<Record<string, Option>>;
  /** At least one of these. */
  readonly needs?: readonly string[];
}

/**
 * Placeholders in a message. The engine replaces the first with the checked property's name and a
 * space, and the second with its value.
 */
export const PROPERTY = '#{{print("property")}}';
export const VALUE = '#{{print("value")}}';

export const listOf = (values: readonly unknown[]): string =>
  values.map((value) => JSON.stringify(value)).join(', ');

export const ofType = (type: 'string' | 'number' | 'boolean' | 'function'): Option => ({
  expected: `a ${type}`,
  accepts: (value) => typeof value === type,
});

export const oneOf = (values: readonly unknown[]): Option => ({
  expected: `one of ${listOf(values)}`,
  accepts: (value) => values.includes(value),
});

function mistakeIn(given: unknown, { options, needs }: Signature): string | undefined {
  if (!options) return undefined;
  const values = given ?? {};
  if (!isObject(values)) return 'takes its options as an object';
  for (const [key, value] of Object.entries(values)) {
    if (!Object.hasOwn(options, key))
      return `has no option "${key}": it has ${listOf(Object.keys(options))}`;
    if (value !== undefined && !options[key].accepts(value))
      return `needs its option "${key}" to be ${options[key].expected}`;
  }
  return needs?.every((key) => values[key] === undefined)
    ? `needs the option ${needs.map((key) => `"${key}"`).join(' or ')}`
    : undefined;
}

export function define<Options = null>(
  name: string,
  signature: Signature,
  check: (input: unknown, options: Options, context: FunctionContext) => FunctionResult[],
): CoreFunction<Options> {
  return Object.assign(Object.defineProperty(check, 'name', { value: name }), {
    isPathIndependent: true as const,
    validator(options: unknown) {
      const mistake = mistakeIn(options, signature);
      if (mistake) throw new Error(`The function "${name}" ${mistake}`);
    },
  });
}
