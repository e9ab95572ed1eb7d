// TypeScript types for translated schemas. They use no global name, so a model may be called Error or Record.
import {
  type JsonSchema,
  type JsonSchemaObject,
  impliedTypeOf,
  nonNullOf,
  Shape,
  type ShapeContext,
} from '@specdom/values/internal';
import { docComment } from './comments.js';
import { unshownRequired } from './required.js';
import { grouped, intersection, isUnknown, keyOf, spelt, type Union, UNKNOWN } from './union.js';

const PRIMITIVES: Readonly<Record<string, string>> = {
  string: 'string',
  number: 'number',
  integer: 'number',
  boolean: 'boolean',
  null: 'null',
};
const ANY_OF_TYPE: Readonly<Record<string, string>> = {
  ...PRIMITIVES,
  array: 'unknown[]',
  object: '{ [key: string]: unknown }',
};
/** In an intersection with an optional property, it leaves that property's type without `undefined`. */
const DEFINED: Union = ['{}', 'null'];
/** An object without such a property has that of its prototype, and TypeScript knows it. */
const PROTOTYPE_KEYS =
  /^(?:constructor|to(?:Locale)?String|valueOf|hasOwnProperty|isPrototypeOf|propertyIsEnumerable)$/;

const listIn = (schema: JsonSchemaObject, keyword: string) =>
  (schema[keyword] ?? []) as JsonSchema[];

function literalOf(value: unknown): string {
  return typeof value === 'number' && !Number.isFinite(value) ? 'number' : JSON.stringify(value);
}

/** A part without `type` is written as an object or array, but lets through the other types that a shape names. */
function typesLetThrough(shape: Shape): Union {
  const implied = new Set(
    shape.possibleParts
      .filter((part) => part.type === undefined)
      .flatMap((part) => impliedTypeOf(part) ?? (part.required ? 'object' : [])),
  );
  if (implied.size === 0) return [];
  return [...shape.types]
    .filter((type) => implied.size > 1 || !implied.has(type))
    .map((type) => ANY_OF_TYPE[type]);
}

/** Where a type is written. */
interface Position {
  readonly indent: string;
  /** The type is what an alias stands for, and no part of an object or array. */
  readonly isAlias?: boolean;
  /** The schemas of the same value that have this one as an option or a part, the innermost first. */
  readonly around?: readonly Shape[];
  /** It stands in an `allOf`, whose schema says what is required. */
  readonly isPart?: boolean;
}

export class TypeWriter {
  #isRepeating = false;

  constructor(
    private readonly reference: (id: string, isAlias: boolean) => Union,
    /** Without it, each schema is written from its own keywords alone. */
    private readonly context?: ShapeContext,
  ) {}

  type(schema: JsonSchema | undefined, position: Position): Union {
    if (typeof schema !== 'object') return schema === false ? [] : UNKNOWN;
    if (schema.absent) return [];
    const nonNull = nonNullOf(schema);
    if (nonNull) return [...this.type(nonNull, position), 'null'];

    const { isPart = false, around = [] } = position;
    const shape = this.context && !isPart ? new Shape(this.context, [schema]) : undefined;
    const shapes = shape ? [shape, ...around] : around;
    const inner = (keyword: string) =>
      listIn(schema, keyword).map((part) =>
        this.type(part, { ...position, around: shapes, isPart: keyword === 'allOf' }),
      );
    const choices = ['oneOf', 'anyOf']
      .filter((keyword) => keyword in schema)
      .map((keyword) => inner(keyword).flat());
    const others = [
      ...(schema.$ref ? [this.reference(schema.$ref as string, position.isAlias ?? false)] : []),
      ...inner('allOf'),
      ...choices,
    ];

    // For a property that is only a reference, its target's model already says everything.
    const isReference = schema.$ref && !schema.required && !schema.allOf && !schema.type;
    const required = new Map(
      (shape && !(isReference && around.length === 0) ? unshownRequired(shape, around) : []).map(
        (name) => [name, shapes.find((one) => one.declares(name)) ?? shape!],
      ),
    );
    const isOnlyObject =
      schema.type === 'object' &&
      impliedTypeOf(schema) !== 'object' &&
      required.size === 0 &&
      (others.some((other) => !isUnknown(other)) || (isPart && schema.required !== undefined));
    const parts = [...(isOnlyObject ? [] : [this.#own(schema, required, position)]), ...others];
    const isCombined = others.length > 0 && parts.filter((part) => !isUnknown(part)).length > 1;
    const isImplied = others.length > 0 && schema.type === undefined && !isUnknown(parts[0]);
    return [
      ...intersection(parts),
      ...(shape && (isCombined || isImplied) ? typesLetThrough(shape) : []),
    ];
  }

  /** @param required Beyond the schema's own required properties, each with a shape that may declare it. */
  #own(
    schema: JsonSchemaObject,
    required: ReadonlyMap<string, Shape>,
    { indent }: Position,
  ): Union {
    const values = 'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined);
    if (values) return values.map(literalOf);
    const types =
      schema.type ?? impliedTypeOf(schema) ?? (required.size > 0 ? 'object' : undefined);
    if (types === undefined) return UNKNOWN;
    return ([types].flat() as string[]).map(
      (type) =>
        PRIMITIVES[type] ??
        (type === 'array' ? this.#array(schema, indent) : this.#object(schema, required, indent)),
    );
  }

  #array(schema: JsonSchemaObject, indent: string): string {
    const rest = `${grouped(this.type(schema.items as JsonSchema, { indent }))}[]`;
    const fixed = listIn(schema, 'prefixItems').map(
      (item, at) =>
        grouped(this.type(item, { indent })) + (at < Number(schema.minItems ?? 0) ? '' : '?'),
    );
    return fixed.length === 0
      ? rest
      : `[${[...fixed, ...(schema.items === false ? [] : [`...${rest}`])].join(', ')}]`;
  }

  #object(schema: JsonSchemaObject, more: ReadonlyMap<string, Shape>, outer: string): string {
    const indent = `${outer}  `;
    const required = new Set([...((schema.required ?? []) as string[]), ...more.keys()]);
    const properties = (schema.properties ?? {}) as Record<string, JsonSchema>;
    const line = (name: string, type: Union) =>
      required.has(name)
        ? `${indent}${keyOf(name)}: ${spelt(type)};\n`
        : `${indent}${keyOf(name)}?: ${spelt(PROTOTYPE_KEYS.test(name) ? [...type, `{}["${name}"]`] : type)};\n`;
    const lines = Object.entries(properties).map(
      ([name, property]) =>
        docComment(property, indent) + line(name, this.type(property, { indent })),
    );
    for (const [name, shape] of more)
      if (!Object.hasOwn(properties, name)) lines.push(line(name, this.#inherited(name, shape)));

    const { additionalProperties: additional, patternProperties: patterned } = schema;
    const others = [
      ...Object.values((patterned ?? {}) as Record<string, JsonSchema>),
      (additional ?? true) as JsonSchema,
    ];
    // An index signature must admit the named properties too.
    const value =
      lines.length > 0 || required.size > 0
        ? 'unknown'
        : spelt(others.flatMap((other) => this.type(other, { indent })));
    if (lines.length === 0 || additional || patterned)
      lines.push(`${indent}[key: string]: ${value};\n`);
    return `{\n${lines.join('')}${outer}}`;
  }

  /** The type that another schema gives to a property. An object's is not repeated: it may be long, or contain this one. */
  #inherited(name: string, shape: Shape): Union {
    if (this.#isRepeating) return DEFINED;
    this.#isRepeating = true;
    // `additionalProperties: false` beside `allOf` is a common mistake, and `never` would make the
    // model useless.
    const schemas = shape.property(name).schemas.filter((schema) => schema !== false);
    const type = intersection(schemas.map((schema) => this.type(schema, { indent: '' })));
    this.#isRepeating = false;
    if (isUnknown(type)) return shape.declares(name) ? DEFINED : UNKNOWN;
    return type.some((option) => option.includes('\n')) ? DEFINED : type;
  }
}
