// The JSON types that one translated schema names, without those that it is combined with.
import type { JsonSchemaObject } from './keywords.js';
import { nonNullOf } from './rewrites.js';

/** A plain object of any realm: under Jest, `structuredClone` gives ones with another `Object.prototype`. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A whole number is an `integer`. */
export function typeOf(value: unknown): string {
  if (typeof value === 'bigint' || Number.isInteger(value)) return 'integer';
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}

export const listedValuesOf = (schema: JsonSchemaObject): readonly unknown[] | undefined =>
  'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined);

const declaredTypes = ({ type }: JsonSchemaObject) =>
  typeof type === 'string' ? [type] : (type as string[] | undefined);

export function allowsType(schema: JsonSchemaObject, type: string): boolean {
  const isAmong = (one: string) => one === type || (one === 'number' && type === 'integer');
  return (
    (declaredTypes(schema)?.some(isAmong) ?? true) &&
    (listedValuesOf(schema)?.some((value) => typeOf(value) === type) ?? true)
  );
}

/** Authors leave `type` out where `properties` or `items` make it plain. */
export function impliedTypeOf(schema: JsonSchemaObject): string | undefined {
  if (schema.properties || schema.additionalProperties) return 'object';
  return schema.items || schema.prefixItems ? 'array' : undefined;
}

/** The types that a schema declares, or else those of the values that it lists, or else the implied one. */
export function namedTypesOf(schema: JsonSchemaObject): readonly string[] {
  if (nonNullOf(schema)) return ['null'];
  const implied = schema.patternProperties ? 'object' : impliedTypeOf(schema);
  return declaredTypes(schema) ?? listedValuesOf(schema)?.map(typeOf) ?? (implied ? [implied] : []);
}
