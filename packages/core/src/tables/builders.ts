import type {
  AnyType,
  Condition,
  Constraints,
  ListType,
  MapType,
  Marks,
  ObjectOptions,
  ObjectType,
  ReferenceType,
  ScalarType,
  Type,
  TypeLike,
  UnionType,
} from './types.js';

type Options<T> = Omit<T, 'kind' | 'item' | 'value' | 'target'>;

/** The type itself or, for a string, the type that stands for the entry of that name. */
export const toType = (type: TypeLike): Type =>
  typeof type === 'string' ? { kind: 'entry', entry: type } : type;

/** A field that takes every value. For the user's own data, use `literal`. */
export const any: AnyType = { kind: 'any' };
/** The user's own data, such as an example. */
export const literal: AnyType = { kind: 'any', isLiteral: true };
/** A field that takes any text. */
export const string: ScalarType = { kind: 'string' };
/** A field that takes any number, whole or not. */
export const number: ScalarType = { kind: 'number' };
/** A field that takes `true` or `false`. */
export const boolean: ScalarType = { kind: 'boolean' };
/** Takes only `null`, as one option of a `union`. */
export const nullValue: Type = { kind: 'null' };
/** A number without a fraction. */
export const integer: ScalarType = { kind: 'number', isInteger: true };
/** An integer that is zero or more. */
export const count: ScalarType = { ...integer, minimum: 0 };
/** A string that is a URI with a scheme. */
export const uri: ScalarType = { ...string, format: 'uri' };
/** A string that is a URI, which may be relative. */
export const uriReference: ScalarType = { ...string, format: 'uri-reference' };
/** A string that is an e-mail address. */
export const email: ScalarType = { ...string, format: 'email' };
/** A string that names something elsewhere. */
export const referenceValue: ScalarType = { ...string, refers: true, classes: ['reference-value'] };
/** A URI that names something elsewhere, as the value of a `$ref` does. */
export const uriReferenceValue: ScalarType = { ...referenceValue, format: 'uri-reference' };

/** A string that must be one of these. */
export const oneOf = (...values: string[]): ScalarType => ({ ...string, enum: values });
/** A string that must match a regular expression. */
export const matching = (pattern: RegExp): ScalarType => ({ ...string, pattern });

/** A copy of a type with marks added, such as `required` or `classes`. */
export const marked = (type: TypeLike, marks: Marks): Type => ({ ...toType(type), ...marks });
/** Marks a field that its object must have. */
export const required = (type: TypeLike): Type => marked(type, { required: true });
/** Gives a field's element these names as its `classes`. */
export const classed = (type: TypeLike, ...classes: string[]): Type => marked(type, { classes });
/** Marks a field with the version that brought it, where one set of tables serves several. */
export const since = (version: string, type: TypeLike): Type => marked(type, { since: version });
/** Marks a field that only drafts or earlier versions had. */
export const withdrawn = (type: TypeLike): Type => marked(type, { isWithdrawn: true });
/** Makes the element store the key that it stands under in these meta properties. */
export const keyed = (type: TypeLike, ...keyMeta: string[]): Type => marked(type, { keyMeta });

/** An entry of the tables, with further demands that hold only in this place. */
export const constrained = (entry: string, constraints: Constraints): Type => ({
  kind: 'entry',
  entry,
  constraints,
});

/** An array whose items are all of one type. */
export function list(item: TypeLike, options: Options<ListType> = {}): ListType {
  return { kind: 'list', item: toType(item), ...options };
}

/** An object whose keys the author chooses, and whose values are all of one type. */
export function map(value: TypeLike, options: Options<MapType> = {}): MapType {
  return { kind: 'map', value: toType(value), ...options };
}

/** A value that may be of any of these types. */
export function union(...options: TypeLike[]): UnionType {
  return { kind: 'union', options: options.map(toType) };
}

/** A value of the target's type, or a Reference Object in its place. */
export function orReference(target: TypeLike, options: Options<ReferenceType> = {}): ReferenceType {
  return { kind: 'reference', target: toType(target), ...options };
}

/** A place that allows only a Reference Object to the target, and not the target itself. */
export const referenceTo = (target: TypeLike): ReferenceType =>
  orReference(target, { isOnlyReference: true });

/** One type for an object that meets a condition, and another for every other value. */
export function when(condition: Condition, type: TypeLike, otherwise: TypeLike): Type {
  return { kind: 'switch', when: condition, then: toType(type), otherwise: toType(otherwise) };
}

/** Gives a list or map a class: `OperationServers` is `OperationServersElement`, classed `operation-servers`. */
export function named<T extends ListType | MapType>(
  name: string,
  type: T,
  ...moreClasses: string[]
): T {
  const primaryClass = name.replace(/(?<=[a-z\d])[A-Z]/g, '-$&').toLowerCase();
  return { classes: [primaryClass, ...moreClasses], ...type, name };
}

/** An object with fixed fields, each with its type. A string as a type names another entry. */
export function object(
  fields: Readonly<Record<string, TypeLike>>,
  options: ObjectOptions = {},
): ObjectType {
  return extend({ kind: 'object', fields: {} }, fields, options);
}

/** An object with patterned fields only. */
export function patterned(
  value: TypeLike,
  options: ObjectOptions & Pick<MapType, 'keyPattern' | 'keyRule' | 'keyClasses'> = {},
): ObjectType {
  const { keyPattern, keyRule, keyClasses, ...rest } = options;
  return object(
    {},
    { ...rest, entries: { value: toType(value), keyPattern, keyRule, keyClasses } },
  );
}

/** An object as its difference from another. `null` removes a field, and options replace the base's. */
export function extend(
  base: ObjectType,
  changes: Readonly<Record<string, TypeLike | null>>,
  options: ObjectOptions = {},
): ObjectType {
  const fields = { ...base.fields };
  for (const name in changes) {
    const type = changes[name];
    if (type === null) delete fields[name];
    else fields[name] = toType(type);
  }
  return { ...base, ...options, fields };
}

/** Tables without some entries, for a version that drops or renames them. */
export function without<T extends object, Name extends keyof T>(
  tables: T,
  ...names: Name[]
): Omit<T, Name> {
  return Object.fromEntries(
    Object.entries(tables).filter(([name]) => !names.includes(name as Name)),
  ) as Omit<T, Name>;
}
