// From Ajv's errors to the one that `node-oas-valexp` would report, with its code.
import type { ErrorObject } from 'ajv';
import { parse as parsePointer } from '@specdom/core/json-pointer';
import type { JsonSchemaObject } from '../schema/keywords.js';
import { toCode } from './definition.js';

export interface Finding {
  /** Such as `.tags[1]`. */
  readonly path: string;
  readonly code: string;
  readonly keyword: string;
  readonly detail: string;
}

const COMBINERS = ['oneOf', 'anyOf', 'allOf'];
const ORDER = [
  ...[...COMBINERS, 'enum', 'const', 'type', 'format', 'minLength', 'maxLength', 'pattern'],
  ...[
    'minimum',
    'exclusiveMinimum',
    'maximum',
    'exclusiveMaximum',
    'multipleOf',
    'minItems',
    'maxItems',
    'uniqueItems',
  ],
  ...['minProperties', 'maxProperties', 'required', 'additionalProperties'],
];

/**
 * Rewrites a schema so that a failed `oneOf` or the like gives one error. It is wrapped in `if`,
 * whose inner errors Ajv does not report.
 */
export function withOpaqueCombinations(schema: JsonSchemaObject): JsonSchemaObject {
  const used = COMBINERS.filter((keyword) => keyword in schema);
  const own = Object.entries(schema).filter(([keyword]) => !used.includes(keyword));
  return used.length === 0
    ? schema
    : {
        ...Object.fromEntries(own),
        allOf: used.map((keyword) => ({
          if: { [keyword]: schema[keyword] },
          else: { absent: keyword },
        })),
      };
}

const keywordOf = ({ keyword, schema }: ErrorObject) =>
  keyword === 'absent' ? (schema as string) : keyword;

/** A value's own faults come before those of its parts. */
function first(errors: readonly ErrorObject[]): ErrorObject {
  const rank = (error: ErrorObject) => ORDER.indexOf(keywordOf(error)) >>> 0;
  const told = errors.filter(({ keyword }) => keyword !== 'if');
  return told.reduce((best, error) =>
    best.instancePath.startsWith(`${error.instancePath}/`) ||
    (error.instancePath === best.instancePath && rank(error) < rank(best))
      ? error
      : best,
  );
}

export function findingOf(
  errors: readonly ErrorObject[],
  root: unknown,
  describePattern: (pattern: string) => string,
): Finding {
  const error = first(errors);
  const { parentSchema, data, params, schema } = error;
  const types = [parentSchema?.type as unknown].flat().filter((type) => type !== 'null');
  const type = toCode(
    (types.length === 1 && (types[0] as string)) || (Array.isArray(data) ? 'array' : typeof data),
  );
  // Beyond an exclusive bound, the bound itself is named.
  const keyword = keywordOf(error).replace(/^exclusiveM/, data === schema ? '$&' : 'm');
  const isGeneral = !ORDER.includes(keyword) || [...COMBINERS, 'enum', 'const'].includes(keyword);
  const code =
    keyword === 'format'
      ? `FORMAT_${type}`
      : isGeneral
        ? toCode(keyword)
        : `${type}_${toCode(keyword).replace('UNIQUE_', 'UNIQUE')}`;

  let [path, value] = ['', root];
  for (const key of parsePointer(error.instancePath))
    [path, value] = [
      path + (Array.isArray(value) ? `[${key}]` : `.${key}`),
      (value as Record<string, unknown>)[key],
    ];
  const named = (params.missingProperty ?? params.additionalProperty) as string | undefined;
  const detail =
    named ??
    (keyword === 'pattern'
      ? describePattern(schema as string)
      : typeof schema === 'string'
        ? schema
        : JSON.stringify(schema));
  return {
    path,
    code: `ERR_VALUE_${code}`,
    keyword: data === schema || !error.keyword.startsWith('exclusive') ? keyword : error.keyword,
    detail,
  };
}
