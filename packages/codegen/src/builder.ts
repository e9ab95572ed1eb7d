// Helpers for a module that describes its types in code. A string names another type of that module.

/** A JSON Schema as a plain object, which is what each helper here returns. */
export type Schema = Readonly<Record<string, unknown>>;
/** A schema, or the name of another type in the same module. */
export type SchemaOrName = Schema | string;

/** Marks an optional property. It is a symbol, so it stays out of the output. */
const OPTIONAL = Symbol.for('specdom.optional');

const schemaOf = (type: SchemaOrName | (() => Schema)): Schema =>
  typeof type === 'string' ? ref(type) : typeof type === 'function' ? type() : type;
const typed =
  (type: string, more?: Schema) =>
  (options?: Schema): Schema => ({ type, ...more, ...options });
const formatted = (format: string) => typed('string', { format });

/** A schema for strings. The options are further keywords, such as `minLength`. */
export const string = typed('string');
/** A schema for numbers. The options are further keywords, such as `minimum`. */
export const number = typed('number');
/** A schema for whole numbers. The options are further keywords, such as `minimum`. */
export const integer = typed('integer');
/** A schema for `true` and `false`. The options are further keywords. */
export const boolean = typed('boolean');
/** A schema that takes every value, unless the options add keywords. */
export const any = (options?: Schema): Schema => ({ ...options });
/** An object with any keys, whose values are strings. */
export const anonymousData = typed('object', { additionalProperties: { type: 'string' } });

/** A schema for strings such as `2024-01-31`. */
export const date = formatted('date');
/** A schema for strings such as `12:30:00Z`. */
export const time = formatted('time');
/** A schema for strings such as `2024-01-31T12:30:00Z`. */
export const dateTime = formatted('date-time');
/** A schema for ISO 8601 durations, such as `P3DT4H`. */
export const duration = formatted('duration');
/** A schema for URIs that have a scheme. */
export const uri = formatted('uri');
/** A schema for URIs, which may be relative. */
export const uriReference = formatted('uri-reference');
/** A schema for RFC 6570 templates, such as `/pets/{id}`. */
export const uriTemplate = formatted('uri-template');
/** A schema for strings such as `ada@example.com`. */
export const email = formatted('email');
/** A schema for strings such as `api.example.com`. */
export const hostname = formatted('hostname');
/** A schema for addresses such as `192.0.2.1`. */
export const ipv4 = formatted('ipv4');
/** A schema for addresses such as `2001:db8::1`. */
export const ipv6 = formatted('ipv6');
/** A schema for strings that are regular expressions themselves. */
export const regex = formatted('regex');
/** A schema for UUIDs, written as hexadecimal digits with hyphens. */
export const uuid = formatted('uuid');
/** A schema for RFC 6901 pointers, such as `/pets/0`. */
export const jsonPointer = formatted('json-pointer');
/** A schema for pointers that first go up, such as `1/name`. */
export const relativeJsonPointer = formatted('relative-json-pointer');

type Type = Parameters<typeof schemaOf>[0];

/** A `$ref` to another type of the same module, by its name. */
export const ref = (name: string): Schema => ({
  $ref: `#/definitions/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`,
});
/** A schema that takes this one value. */
export const constant = (value: string | number | boolean): Schema => ({
  type: typeof value,
  enum: [value],
});
/** A schema that takes these strings and no others. */
export const enumerate = (values: readonly string[]): Schema => ({ type: 'string', enum: values });
/** A schema for lists of one type. The options are further keywords, such as `minItems`. */
export const array = (item: Type, options?: Schema): Schema => ({
  type: 'array',
  items: schemaOf(item),
  ...options,
});
/** A schema for objects with any keys, whose values are of one type. */
export const map = (value: Type): Schema => ({
  type: 'object',
  additionalProperties: schemaOf(value),
});
/** A schema for values that fit exactly one of the types. */
export const oneOf = (types: readonly Type[]): Schema => ({ oneOf: types.map(schemaOf) });
/** A schema for values that fit at least one of the types. */
export const anyOf = (types: readonly Type[]): Schema => ({ anyOf: types.map(schemaOf) });

/** The property may be absent. */
export const optional = (type: Type): Schema => ({ ...schemaOf(type), [OPTIONAL]: true });
/** The value may also be null. The property is still required. */
export const nullable = (type: Type): Schema => ({ ...schemaOf(type), nullable: true });
/** The property may be absent or null. */
export const nillable = (type: Type): Schema => optional(nullable(type));

/** Each property is required, unless it is `optional` or `nillable`. */
export function object(properties: Readonly<Record<string, Type>>, options?: Schema): Schema {
  const entries = Object.entries(properties).map(([name, type]) => [name, schemaOf(type)] as const);
  return {
    type: 'object',
    properties: Object.fromEntries(entries),
    required: entries.filter(([, schema]) => !(OPTIONAL in schema)).map(([name]) => name),
    ...options,
  };
}

/** An object with the properties of several. A later one's replaces an earlier one's, and is required if that one says so. */
export function compose(...sources: readonly Schema[]): Schema {
  const properties = new Map<string, Type>();
  const required = new Set<string>();
  for (const source of sources) {
    for (const [name, type] of Object.entries((source.properties ?? {}) as Record<string, Type>)) {
      properties.set(name, type);
      required.delete(name);
    }
    for (const name of (source.required ?? []) as string[]) required.add(name);
  }
  const names = [...new Set([...properties.keys(), ...required])];
  return object(Object.fromEntries(properties), {
    required: names.filter((name) => required.has(name)),
  });
}
