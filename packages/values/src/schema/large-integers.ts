// Ajv knows only numbers. So a value that holds a bigint is validated by a second compilation, in
// which one keyword of ours replaces all those that compare numbers.
import { compareNumbers, exactNumber, isNumeric } from '@specdom/core/internal';
import type { ErrorObject, KeywordDefinition } from 'ajv';
import type { JsonSchemaObject } from './keywords.js';
import { isMultipleOf } from './multiple-of.js';
import { allowsType, isRecord, typeOf } from './types.js';

/** A value that contains itself is rare, so visited parts are recorded only after this many. */
const MOST_UNNOTED = 1000;

export function holdsBigint(root: unknown): boolean {
  if (typeof root !== 'object') return typeof root === 'bigint';
  const pending = [root];
  let seen: Set<unknown> | undefined;
  for (let count = 0; pending.length > 0; count++) {
    const value = pending.pop();
    if (count > MOST_UNNOTED && (seen ??= new Set()).size === seen.add(value).size) continue;
    const parts = Array.isArray(value) ? value : isRecord(value) ? Object.values(value) : [];
    for (const part of parts as unknown[]) {
      if (typeof part === 'bigint') return true;
      if (typeof part === 'object' && part !== null) pending.push(part);
    }
  }
  return false;
}

/** Equality of JSON values. An unsafe number stands for the digits that it prints as. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (isNumeric(a) && isNumeric(b)) return exactNumber(a) === exactNumber(b);
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  if (a instanceof Date || b instanceof Date)
    return a instanceof Date && b instanceof Date && a.getTime() === b.getTime();
  const [left, right] = [a, b] as Record<string, unknown>[];
  const keys = Object.keys(left);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && isSameValue(left[key], right[key]))
  );
}

function rounded(value: unknown): unknown {
  if (!holdsBigint(value)) return value;
  if (typeof value === 'bigint') return Number(value);
  if (Array.isArray(value)) return value.map(rounded);
  return Object.fromEntries(
    Object.entries(value as object).map(([key, part]) => [key, rounded(part)]),
  );
}

const BOUNDS = {
  maximum: ['<=', (order) => order <= 0],
  minimum: ['>=', (order) => order >= 0],
  exclusiveMaximum: ['<', (order) => order < 0],
  exclusiveMinimum: ['>', (order) => order > 0],
} satisfies Record<string, [string, (order: number) => boolean]>;
const BITS: Readonly<Record<string, number>> = { int32: 32, int64: 64 };
const WITH_NUMBERS = ['enum', 'const', 'multipleOf', ...Object.keys(BOUNDS)];

/** A schema whose own bigints are numbers, for values that hold none. */
export function forNumbers(schema: JsonSchemaObject): JsonSchemaObject {
  for (const keyword of WITH_NUMBERS)
    if (schema[keyword] !== undefined) schema[keyword] = rounded(schema[keyword]);
  return schema;
}

type Fault = Pick<ErrorObject, 'keyword' | 'message' | 'params'>;

/** In Ajv's words and order, so that a misfit reads the same for any size of number. */
function faultOf(schema: JsonSchemaObject, value: unknown): Fault | undefined {
  const { type, format, multipleOf } = schema;
  if (!allowsType({ type }, typeOf(value)))
    return { keyword: 'type', message: `must be ${String(type)}`, params: { type } };
  if ('const' in schema && !isSameValue(schema.const, value))
    return {
      keyword: 'const',
      message: 'must be equal to constant',
      params: { allowedValue: schema.const },
    };
  if ((schema.enum as unknown[] | undefined)?.some((one) => isSameValue(one, value)) === false)
    return {
      keyword: 'enum',
      message: 'must be equal to one of the allowed values',
      params: { allowedValues: schema.enum },
    };
  if (!isNumeric(value)) return undefined;
  for (const [keyword, [comparison, holds]] of Object.entries(BOUNDS)) {
    const limit = schema[keyword] as number | bigint | undefined;
    if (limit !== undefined && !holds(compareNumbers(value, limit)))
      return { keyword, message: `must be ${comparison} ${limit}`, params: { comparison, limit } };
  }
  if (isNumeric(multipleOf) && !isMultipleOf(value, multipleOf))
    return {
      keyword: 'multipleOf',
      message: `must be multiple of ${multipleOf}`,
      params: { multipleOf },
    };
  const bits = Object.hasOwn(BITS, format as string) ? BITS[format as string] : undefined;
  return typeof value === 'bigint' && bits && BigInt.asIntN(bits, value) !== value
    ? { keyword: 'format', message: `must match format "${format as string}"`, params: { format } }
    : undefined;
}

/** The keyword `exactly`, and the change that puts it in a schema in place of those that it stands for. */
export function exactKeyword(): {
  definition: KeywordDefinition;
  forBigints: (schema: JsonSchemaObject) => JsonSchemaObject;
} {
  // Ajv writes a keyword's value into its code, where a bigint cannot stand, so the value is an index.
  const originals: JsonSchemaObject[] = [];
  return {
    definition: {
      keyword: 'exactly',
      before: 'const',
      compile(index: number) {
        const validate = Object.assign(
          (value: unknown) => {
            const fault = faultOf(originals[index], value);
            validate.errors = fault && [fault];
            return fault === undefined;
          },
          { errors: undefined as Fault[] | undefined },
        );
        return validate;
      },
    },
    forBigints(schema) {
      const taken = ['type', ...WITH_NUMBERS];
      if (![...taken, 'format'].some((keyword) => keyword in schema)) return schema;
      const kept = Object.entries(schema).filter(([keyword]) => !taken.includes(keyword));
      return { ...Object.fromEntries(kept), exactly: originals.push(schema) - 1 };
    },
  };
}
