// Helpers for a module that describes its types in code. A string names another type of that module.

export type Schema = Readonly<Record<string, unknown>>;
export type SchemaOrName = Schema | string;

/** It is no keyword, and stays out of the output. */
const OPTIONAL = Symbol.for('specdom.optional');

const schemaOf = (type: SchemaOrName | (() => Schema)): Schema =>
  typeof type === 'string' ? ref(type) : typeof type === 'function' ? type() : type;
const typed =
  (type: string, more?: Schema) =>
  (options?: Schema): Schema => ({ type, ...more, ...options });
const formatted = (format: string) => typed('string', { format });

export const string = typed('string');
export const number = typed('number');
export const integer = typed('integer');
export const boolean = typed('boolean');
export const any = (options?: Schema): Schema => ({ ...options });
/** An object with any keys, whose values are strings. */
export const anonymousData = typed('object', { additionalProperties: { type: 'string' } });

export const date = formatted('date');
export const time = formatted('time');
export const dateTime = formatted('date-time');
export const duration = formatted('duration');
export const uri = formatted('uri');
export const uriReference = formatted('uri-reference');
export const uriTemplate = formatted('uri-template');
export const email = formatted('email');
export const hostname = formatted('hostname');
export const ipv4 = formatted('ipv4');
export const ipv6 = formatted('ipv6');
export const regex = formatted('regex');
export const uuid = formatted('uuid');
export const jsonPointer = formatted('json-pointer');
export const relativeJsonPointer = formatted('relative-json-pointer');

type Type = Parameters<typeof schemaOf>[0];

export const ref = (name: string): Schema => ({
  $ref: `#/definitions/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`,
});
export const constant = (value: string | number | boolean): Schema => ({
  type: typeof value,
  enum: [value],
});
export const enumerate = (values: readonly string[]): Schema => ({ type: 'string', enum: values });
export const array = (item: Type, options?: Schema): Schema => ({
  type: 'array',
  items: schemaOf(item),
  ...options,
});
export const map = (value: Type): Schema => ({
  type: 'object',
  additionalProperties: schemaOf(value),
});
export const oneOf = (types: readonly Type[]): Schema => ({ oneOf: types.map(schemaOf) });
export const anyOf = (types: readonly Type[]): Schema => ({ anyOf: types.map(schemaOf) });

/** The property may be absent. */
export const optional = (type: Type): Schema => ({ ...schemaOf(type), [OPTIONAL]: true });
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
