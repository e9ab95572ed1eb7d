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

export const toType = (type: TypeLike): Type =>
  typeof type === 'string' ? { kind: 'entry', entry: type } : type;

export const any: AnyType = { kind: 'any' };
/** The user's own data, such as an example. */
export const literal: AnyType = { kind: 'any', isLiteral: true };
export const string: ScalarType = { kind: 'string' };
export const number: ScalarType = { kind: 'number' };
export const boolean: ScalarType = { kind: 'boolean' };
export const nullValue: Type = { kind: 'null' };
export const integer: ScalarType = { kind: 'number', isInteger: true };
export const count: ScalarType = { ...integer, minimum: 0 };
export const uri: ScalarType = { ...string, format: 'uri' };
export const uriReference: ScalarType = { ...string, format: 'uri-reference' };
export const email: ScalarType = { ...string, format: 'email' };
/** A string that names something elsewhere. */
export const referenceValue: ScalarType = { ...string, refers: true, classes: ['reference-value'] };
export const uriReferenceValue: ScalarType = { ...referenceValue, format: 'uri-reference' };

export const oneOf = (...values: string[]): ScalarType => ({ ...string, enum: values });
export const matching = (pattern: RegExp): ScalarType => ({ ...string, pattern });

export const marked = (type: TypeLike, marks: Marks): Type => ({ ...toType(type), ...marks });
export const required = (type: TypeLike): Type => marked(type, { required: true });
export const classed = (type: TypeLike, ...classes: string[]): Type => marked(type, { classes });
export const since = (version: string, type: TypeLike): Type => marked(type, { since: version });
export const withdrawn = (type: TypeLike): Type => marked(type, { isWithdrawn: true });
/** Has the element note its key under these meta properties. */
export const keyed = (type: TypeLike, ...keyMeta: string[]): Type => marked(type, { keyMeta });

export const constrained = (entry: string, constraints: Constraints): Type => ({
  kind: 'entry',
  entry,
  constraints,
});

export function list(item: TypeLike, options: Options<ListType> = {}): ListType {
  return { kind: 'list', item: toType(item), ...options };
}

export function map(value: TypeLike, options: Options<MapType> = {}): MapType {
  return { kind: 'map', value: toType(value), ...options };
}

export function union(...options: TypeLike[]): UnionType {
  return { kind: 'union', options: options.map(toType) };
}

export function orReference(target: TypeLike, options: Options<ReferenceType> = {}): ReferenceType {
  return { kind: 'reference', target: toType(target), ...options };
}

/** A Reference Object, where the target may not stand itself. */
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
