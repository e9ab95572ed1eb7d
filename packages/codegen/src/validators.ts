// Ajv's code for the schemas, with all that it needs, so that the output has no dependency.
import {
  computedFormats,
  createAjv,
  isMultipleOf,
  type JsonSchemaObject,
  judgedSchemaOf,
  mapSchemas,
  patternFormats,
  type ShapeContext,
  toMisfit,
  toRegExp,
} from '@specdom/values/internal';
import { _, type Ajv2020, Name } from 'ajv/dist/2020.js';
import standalone from 'ajv/dist/standalone/index.js';
import { callRef } from 'ajv/dist/vocabularies/core/ref.js';
import type { Direction, Directions } from './directions.js';
import { split } from './splitting.js';

const RUNTIME: Readonly<Record<string, string>> = {
  ucs2length: '(text) => Array.from(text).length',
  equal: `function equal(a, b) {
  if (a === b || !a || !b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  const keys = Object.keys(a);
  return Array.isArray(a) === Array.isArray(b) && keys.length === Object.keys(b).length && keys.every((key) => Object.prototype.hasOwnProperty.call(b, key) && equal(a[key], b[key]));
}`,
};

/**
 * Accepts a value as written or as a response. If both fail and it has a write-only property, it is
 * not a response, so the other error is reported.
 */
const OR_RESPONSE = `const orResponse = (asWritten, asResponse) => function check(value) {
  if (asResponse(value) || asWritten(value)) return true;
  check.errors = (asResponse.errors.some(({ keyword }) => keyword === 'absent') ? asWritten : asResponse).errors;
  return false;
};`;

/**
 * Matches the `schemaPath` that Ajv puts in each error, which no decoder reads. It cannot match
 * inside a string, where its quote would be escaped.
 */
const SCHEMA_PATH = /,schemaPath:"#(?:[^"\\]|\\.)*"/g;

const functionOf = (id: string) => `check_${id}`;

/**
 * Compiles one schema at a time, since Ajv's time for several is quadratic. Each then repeats the
 * shared declarations, which are removed.
 */
function codeOf(ajv: Ajv2020, ids: readonly string[]): string {
  const declared = new Set<string>();
  const once = (line: string, name: string) =>
    declared.size < declared.add(name).size ? line : '';
  const parts = ids.map((id) =>
    standalone.default(ajv, { [functionOf(id)]: id }).replace(/^"use strict";/, ''),
  );
  return parts
    .join('')
    .replace(SCHEMA_PATH, '')
    .replace(/^const ((?:func|pattern|formats|schema)\d+) = .*\n/gm, once);
}

/** A definition, as it holds in a direction or in none. */
export interface Check {
  readonly id: string;
  readonly direction?: Direction;
}

/** The text of a module whose `misfitOf(index, value)` judges a value by the check of that index. */
export function validatorsModule(
  shapes: ShapeContext,
  directions: Directions,
  checks: readonly Check[],
): string {
  const ajv = createAjv({
    code: { source: true, esm: true, lines: true, optimize: 1, formats: _`formats` },
  });
  // With `$ref`, Ajv would compile each target inside its referrer, and run out of stack on a long chain.
  ajv.addKeyword({
    keyword: 'call',
    schemaType: 'string',
    before: 'const',
    code: (context) => callRef(context, new Name(functionOf(context.schema as string))),
  });
  // A definition that a direction does not change has one function for all.
  const needed = new Map<string, Check>();
  function keyOf({ id, direction }: Check): string {
    const check = direction && directions.differs(id, direction) ? { id, direction } : { id };
    const key = check.direction ? `${id}_${direction}` : id;
    needed.set(key, check);
    return key;
  }
  const entries = checks.map((check) => {
    const own = functionOf(keyOf(check));
    const response = functionOf(keyOf({ ...check, direction: check.direction ?? 'response' }));
    return own === response ? own : `orResponse(${own}, ${response})`;
  });
  // Each inline object gets a function too. Large descriptions repeat theirs, and these are then written once.
  const parts = new Map<string, string>();
  function extract(schema: JsonSchemaObject): JsonSchemaObject {
    const text = JSON.stringify(schema);
    if (!parts.has(text)) ajv.addSchema(schema, parts.set(text, `part${parts.size}`).get(text));
    return { call: parts.get(text) };
  }
  // Keeping track of what was evaluated costs time and code, and few descriptions ask for it.
  ajv.opts.unevaluated = false;
  for (const [key, { id, direction }] of needed) {
    const called = ({ $ref, ...own }: JsonSchemaObject, isPart: boolean): JsonSchemaObject => {
      if ('unevaluatedProperties' in own || 'unevaluatedItems' in own) ajv.opts.unevaluated = true;
      if (typeof $ref === 'string') own.call = keyOf({ id: $ref, direction });
      const schema = split(own, extract);
      return isPart && 'properties' in schema ? extract(schema) : schema;
    };
    const context = direction ? directions.judging[direction] : shapes;
    const schema = mapSchemas(judgedSchemaOf(context.defined(id)), called);
    ajv.addSchema(typeof schema === 'object' ? schema : { allOf: [schema] }, key);
  }
  const code = codeOf(ajv, [...needed.keys(), ...parts.values()]);
  const patterns = Object.entries(patternFormats)
    .filter(([name]) => code.includes(name))
    .map(([name, pattern]) => `  ${JSON.stringify(name)}: ${String(pattern)},\n`);
  return `// @ts-nocheck
/* eslint-disable */
const formats = {
${patterns.join('')}  ...(${String(computedFormats)})(),
};
const toRegExp = ${String(toRegExp)};
const isMultipleOf = ${String(isMultipleOf)};
const toMisfit = ${String(toMisfit)};
${code

  .replace(/^export /gm, '')
  .replace(
    /^(const func\d+ = )require\("ajv\/dist\/runtime\/(\w+)"\)\.default/gm,
    (_, lead: string, name: string) => lead + RUNTIME[name],
  )}
${OR_RESPONSE}
const checks = [${entries.join(', ')}];

export function misfitOf(index: number, value: unknown): { pointer: string; message: string } | undefined {
  return checks[index](value) ? undefined : toMisfit(checks[index].errors);
}
`;
}
