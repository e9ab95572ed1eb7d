// Ajv's code for the schemas, with all that it needs, so that the output has no dependency.
import {
  computedFormats,
  createAjv,
  isMultipleOf,
  type JsonSchemaObject,
  judgedSchemaOf,
  mapSchemas,
  patternFormats,
  type Shapes,
  toMisfit,
  toRegExp,
} from '@specdom/values/internal';
import { _, type Ajv2020, Name } from 'ajv/dist/2020.js';
import standalone from 'ajv/dist/standalone/index.js';
import { callRef } from 'ajv/dist/vocabularies/core/ref.js';

const RUNTIME: Readonly<Record<string, string>> = {
  ucs2length: '(text) => Array.from(text).length',
  equal: `function equal(a, b) {
  if (a === b || !a || !b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  const keys = Object.keys(a);
  return Array.isArray(a) === Array.isArray(b) && keys.length === Object.keys(b).length && keys.every((key) => Object.prototype.hasOwnProperty.call(b, key) && equal(a[key], b[key]));
}`,
};

/** Ajv puts it in each error, and no decoder reads it. In a string, its quote would be escaped. */
const SCHEMA_PATH = /,schemaPath:"#(?:[^"\\]|\\.)*"/g;

const functionOf = (id: string) => `check_${id}`;

/** One schema at a time, since Ajv's time for several is quadratic. Each then declares anew what they share. */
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

/** The text of a module whose `misfitOf(index, value)` judges a value by the schema of that index. */
export function validatorsModule<Node>(shapes: Shapes<Node>, nodes: readonly Node[]): string {
  const { translator } = shapes;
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
  const ids = nodes.map((node) => translator.define(node));
  // Each inline object gets a function too. Large descriptions repeat theirs, and these are then written once.
  const parts = new Map<string, string>();
  function called({ $ref: call, ...own }: JsonSchemaObject, isPart: boolean): JsonSchemaObject {
    const schema = call === undefined ? own : { ...own, call };
    if (!isPart || !('properties' in own)) return schema;
    const text = JSON.stringify(schema);
    if (!parts.has(text)) ajv.addSchema(schema, parts.set(text, `part${parts.size}`).get(text));
    return { call: parts.get(text) };
  }
  for (const id of translator.definitions.keys()) {
    const schema = mapSchemas(judgedSchemaOf(shapes.defined(id)), called);
    ajv.addSchema(typeof schema === 'object' ? schema : { allOf: [schema] }, id);
  }
  const code = codeOf(ajv, [...translator.definitions.keys(), ...parts.values()]);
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
const checks = [${ids.map(functionOf).join(', ')}];

export function misfitOf(index: number, value: unknown): { pointer: string; message: string } | undefined {
  return checks[index](value) ? undefined : toMisfit(checks[index].errors);
}
`;
}
