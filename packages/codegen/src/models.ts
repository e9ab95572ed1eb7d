// TypeScript types for translated schemas. They use no global name, so a model may be called Error or Record.
import type { JsonSchema, JsonSchemaObject } from '@specdom/values/internal';
import uniqBy from 'ramda/es/uniqBy';
import { docComment } from './comments.js';

/** A type as the options of a union. None at all is `never`. */
type Union = readonly string[];

const UNKNOWN: Union = ['unknown'];
const PRIMITIVES: Readonly<Record<string, string>> = {
  string: 'string',
  number: 'number',
  integer: 'number',
  boolean: 'boolean',
  null: 'null',
};

const isUnknown = (union: Union) => union.includes('unknown');
const spelt = (union: Union) =>
  isUnknown(union) ? 'unknown' : [...new Set(union)].join(' | ') || 'never';
const grouped = (union: Union) =>
  new Set(union).size > 1 && !isUnknown(union) ? `(${spelt(union)})` : spelt(union);
const keyOf = (name: string) => (/^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name));
const listIn = (schema: JsonSchemaObject, keyword: string) =>
  (schema[keyword] ?? []) as JsonSchema[];

function literalOf(value: unknown): string {
  return typeof value === 'number' && !Number.isFinite(value) ? 'number' : JSON.stringify(value);
}

function intersection(parts: readonly Union[]): Union {
  const known = uniqBy(spelt, parts).filter((part) => !isUnknown(part));
  return known.length > 1 ? [`(${known.map(grouped).join(' & ')})`] : (known[0] ?? UNKNOWN);
}

export class Models {
  readonly #declarations = new Map<string, string>();
  /** The aliases that are being written. One may contain itself only inside an object or an array. */
  readonly #open = new Set<string>();

  constructor(
    private readonly definitionOf: (id: string) => JsonSchema,
    private readonly nameOf: (id: string) => string,
    /** The id of the definition whose model stands for this one. */
    private readonly modelOf: (id: string) => string,
  ) {}

  declare(id: string): string {
    if (!this.#declarations.has(id)) {
      const schema = this.definitionOf(id);
      this.#open.add(id);
      const union = this.#type(schema, '', true);
      this.#open.delete(id);
      const isInterface =
        union.length === 1 && union[0].startsWith('{\n') && union[0].endsWith('\n}');
      const type = spelt(union).replace(union.length === 1 ? /^\((.*)\)$/s : /^$/, '$1');
      this.#declarations.set(
        id,
        docComment(schema, '') +
          (isInterface
            ? `export interface ${this.nameOf(id)} ${type}\n`
            : `export type ${this.nameOf(id)} = ${type};\n`),
      );
    }
    return this.#declarations.get(id)!;
  }

  /** @param isAlias The type is what an alias stands for, and no part of an object or array. */
  #type(schema: JsonSchema | undefined, indent: string, isAlias = false): Union {
    if (typeof schema !== 'object') return schema === false ? [] : UNKNOWN;
    const inner = (part: JsonSchema) => this.#type(part, indent, isAlias);
    if (JSON.stringify(schema.if) === '{"type":"null"}' && schema.then === undefined)
      return [...inner(schema.else as JsonSchema), 'null'];
    const choices = ['oneOf', 'anyOf']
      .filter((keyword) => keyword in schema)
      .map((keyword) => listIn(schema, keyword).flatMap(inner));
    const others = [
      ...(schema.$ref ? [this.#reference(this.modelOf(schema.$ref as string), isAlias)] : []),
      ...listIn(schema, 'allOf').map(inner),
      ...choices,
    ];
    const isOnlyObject =
      schema.type === 'object' &&
      !schema.properties &&
      !schema.additionalProperties &&
      others.some((other) => !isUnknown(other));
    return intersection([...(isOnlyObject ? [] : [this.#ownType(schema, indent)]), ...others]);
  }

  #reference(id: string, isAlias: boolean): Union {
    if (isAlias && this.#open.has(id)) return UNKNOWN;
    if (isAlias) this.declare(id);
    return [this.nameOf(id)];
  }

  #ownType(schema: JsonSchemaObject, indent: string): Union {
    const values = 'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined);
    if (values) return values.map(literalOf);
    const implied =
      schema.properties || schema.additionalProperties
        ? ['object']
        : schema.items || schema.prefixItems
          ? ['array']
          : undefined;
    const types = schema.type === undefined ? implied : ([schema.type].flat() as string[]);
    return (
      types?.map(
        (type) =>
          PRIMITIVES[type] ??
          (type === 'array' ? this.#array(schema, indent) : this.#object(schema, indent)),
      ) ?? UNKNOWN
    );
  }

  #array(schema: JsonSchemaObject, indent: string): string {
    const rest = `${grouped(this.#type(schema.items as JsonSchema, indent))}[]`;
    const fixed = listIn(schema, 'prefixItems').map(
      (item, at) =>
        grouped(this.#type(item, indent)) + (at < Number(schema.minItems ?? 0) ? '' : '?'),
    );
    return fixed.length === 0
      ? rest
      : `[${[...fixed, ...(schema.items === false ? [] : [`...${rest}`])].join(', ')}]`;
  }

  #object(schema: JsonSchemaObject, outer: string): string {
    const indent = `${outer}  `;
    const required = new Set(schema.required as string[] | undefined);
    const properties = new Map<string, JsonSchema>([
      ...Object.entries((schema.properties ?? {}) as Record<string, JsonSchema>),
    ]);
    for (const name of required) if (!properties.has(name)) properties.set(name, true);
    const lines = Array.from(
      properties,
      ([name, property]) =>
        `${docComment(property, indent)}${indent}${keyOf(name)}${required.has(name) ? '' : '?'}: ${spelt(this.#type(property, indent))};\n`,
    );

    const { additionalProperties: additional, patternProperties: patterned } = schema;
    const others = [
      ...Object.values((patterned ?? {}) as Record<string, JsonSchema>),
      (additional ?? true) as JsonSchema,
    ];
    // An index signature must admit the named properties too.
    const value =
      properties.size > 0 ? 'unknown' : spelt(others.flatMap((other) => this.#type(other, indent)));
    if (properties.size === 0 || additional || patterned)
      lines.push(`${indent}[key: string]: ${value};\n`);
    return `{\n${lines.join('')}${outer}}`;
  }
}
