// What is wrong with a Parameter Object itself.
import { toRegExp } from '@specdom/core/internal';
import { isRecord } from '../schema/types.js';

export type Fault = readonly [path: string, code: string];

type Data = Readonly<Record<string, unknown>>;

const isCount = (value: unknown) => Number.isInteger(value) && (value as number) >= 0;
const isBoolean = (value: unknown) => typeof value === 'boolean';
const isNumber = (value: unknown) => typeof value === 'number';
const isFilled = (value: unknown) => Array.isArray(value) && value.length > 0;
const isSchema = (value: unknown) => isRecord(value) || isBoolean(value);

const TYPES: Readonly<Record<string, (value: unknown) => boolean>> = {
  string: (value) => typeof value === 'string',
  number: isNumber,
  integer: Number.isInteger,
  boolean: isBoolean,
  array: Array.isArray,
  object: isRecord,
  null: (value) => value === null,
  file: () => true,
};

const KEYWORDS: Readonly<Record<string, (value: unknown) => boolean>> = {
  type: (value) => [value].flat().every((type) => Object.hasOwn(TYPES, type as string)),
  nullable: isBoolean,
  ...{ enum: isFilled, oneOf: isFilled, anyOf: isFilled, allOf: isFilled },
  ...{
    minLength: isCount,
    maxLength: isCount,
    minItems: isCount,
    maxItems: isCount,
    minProperties: isCount,
    maxProperties: isCount,
  },
  pattern: (value) =>
    value instanceof RegExp || (typeof value === 'string' && toRegExp(value) !== undefined),
  ...{ minimum: isNumber, maximum: isNumber },
  exclusiveMinimum: (value) => isBoolean(value) || isNumber(value),
  exclusiveMaximum: (value) => isBoolean(value) || isNumber(value),
  multipleOf: (value) => isNumber(value) && value > 0,
  uniqueItems: isBoolean,
  items: (value) => isSchema(value) || Array.isArray(value),
  required: (value) => Array.isArray(value) && value.every(TYPES.string),
  properties: isRecord,
  additionalProperties: isSchema,
};

export const toCode = (keyword: string): string => keyword.replace(/[A-Z]/g, '_$&').toUpperCase();

/** What OpenAPI allows, but the `node-oas-valexp` package does not. */
function narrowFault(schema: Data): string | undefined {
  const { type, enum: values, default: fallback } = schema;
  if (
    !['type', 'oneOf', 'anyOf', 'allOf', 'not', 'const', '$ref'].some(
      (keyword) => keyword in schema,
    )
  )
    return 'type';
  if (typeof type !== 'string') return undefined;
  const fits = (value: unknown) =>
    TYPES[type](value) || (value === null && schema.nullable === true);
  if (Array.isArray(values) && !values.every(fits)) return 'enum';
  if (type === 'array' && !('items' in schema || 'prefixItems' in schema)) return 'items';
  return fallback === undefined || fits(fallback) ? undefined : 'default';
}

function schemaFault(
  schema: unknown,
  path: string,
  isNarrow: boolean,
  seen: Set<unknown>,
): Fault | undefined {
  if (!isSchema(schema)) return [path, 'ERR_SCHEMA'];
  if (!isRecord(schema) || seen.size === seen.add(schema).size) return undefined;
  const keyword =
    Object.keys(KEYWORDS).find(
      (name) => schema[name] !== undefined && !KEYWORDS[name](schema[name]),
    ) ?? (isNarrow ? narrowFault(schema) : undefined);
  const code =
    keyword === 'default'
      ? `DEFAULT_${toCode(schema.type as string)}`
      : keyword && toCode(keyword).replace(/^(M..)_ITEMS/, '$1ITEMS');
  if (keyword) return [`${path}.${keyword}`, `ERR_SCHEMA_${code}`];
  const inner = [
    ...['oneOf', 'anyOf', 'allOf'].flatMap((name) =>
      ((schema[name] as unknown[] | undefined) ?? []).map(
        (part, at) => [part, `${name}[${at}]`] as const,
      ),
    ),
    ...Object.entries(schema.properties ?? {}).map(
      ([name, part]) => [part as unknown, `properties.${name}`] as const,
    ),
    ...(isRecord(schema.items) ? [[schema.items, 'items'] as const] : []),
  ];
  return inner
    .map(([part, step]) => schemaFault(part, `${path}.${step}`, isNarrow, seen))
    .find(Boolean);
}

export function faultOf(parameter: unknown, isNarrow: boolean): Fault | undefined {
  if (!isRecord(parameter)) return ['parameter', 'ERR_PARAM'];
  const { name, required = false, schema } = parameter;
  if (typeof name !== 'string' || name === '') return ['parameter.name', 'ERR_PARAM_NAME'];
  if (!isBoolean(required)) return ['parameter.required', 'ERR_PARAM_REQUIRED'];
  if (schema === undefined && 'type' in parameter)
    return schemaFault({ ...parameter, required: undefined }, 'parameter', false, new Set());
  return schema === undefined && 'content' in parameter
    ? undefined
    : schemaFault(schema, 'parameter.schema', isNarrow, new Set());
}
