export type Literal = string | number | boolean;

/** What any type can say about the place where it stands. */
export interface Marks {
  /** Classes of the element. */
  readonly classes?: readonly string[];
  /** Meta properties of the element. */
  readonly meta?: Readonly<Record<string, Literal>>;
  /** Meta properties that hold the key under which the element stands. */
  readonly keyMeta?: readonly string[];
  /** For a field: it must be present. */
  readonly required?: boolean;
  /** For a field: the names of its accessors, if not the field's own name. */
  readonly accessors?: readonly string[];
  /** For a field: what its accessor gives when it is absent. */
  readonly default?: Literal;
}

/** A type that can have a class of its own. Each entry of the tables does. */
interface Nameable extends Marks {
  /** The class's name without `Element`, for a type written inside another. */
  readonly name?: string;
  /** The `element` string. For an object or scalar it defaults to the name, with a small first letter. */
  readonly element?: string;
}

export interface AnyType extends Marks {
  readonly kind: 'any';
  /** The value is the user's data: a `$ref` in it is no reference. */
  readonly isLiteral?: boolean;
}

export interface ScalarType extends Nameable {
  readonly kind: 'string' | 'number' | 'boolean';
  readonly enum?: readonly Literal[];
  readonly pattern?: RegExp;
  readonly format?: 'uri' | 'uri-reference' | 'uri-template' | 'email' | 'regex' | 'json-pointer';
  readonly isInteger?: boolean;
  readonly minimum?: number;
  readonly exclusiveMinimum?: number;
  readonly maximum?: number;
  readonly maxLength?: number;
  /** The string names something elsewhere, which makes its object a `reference-element`. */
  readonly refers?: boolean;
}

export interface ListType extends Nameable {
  readonly kind: 'list';
  readonly item: Type;
  readonly minItems?: number;
  readonly isUnique?: boolean;
}

/** Members whose keys the author chooses. */
export interface Entries {
  readonly value: Type;
  readonly keyPattern?: RegExp;
  readonly keyClasses?: readonly string[];
}

export interface MapType extends Nameable, Entries {
  readonly kind: 'map';
  readonly minEntries?: number;
  readonly maxEntries?: number;
}

/** Rules on the fields of an object, taken together. */
export interface Constraints {
  readonly requires?: readonly string[];
  readonly forbids?: readonly string[];
  /** Of each group, at most one field is present. */
  readonly exclusive?: readonly (readonly string[])[];
  /** Of each group, at least one field is present. */
  readonly oneRequired?: readonly (readonly string[])[];
  /** Narrower types for some fields. They judge values, and do not change their elements. */
  readonly narrows?: Readonly<Record<string, Type>>;
}

export interface Case extends Constraints {
  /** For each field: the values, or a pattern, or whether it is present. */
  readonly when: Readonly<Record<string, readonly Literal[] | RegExp | boolean>>;
}

export interface ObjectOptions extends Nameable, Constraints {
  /** The patterned fields. */
  readonly entries?: Entries;
  /** The least number of fixed and patterned fields. */
  readonly minEntries?: number;
  /** Whether `x-` fields are allowed. Default: true. */
  readonly extensions?: boolean;
  /** Whether unknown fields are allowed. */
  readonly isOpen?: boolean;
  readonly cases?: readonly Case[];
  /** `true` and `false` may stand wherever this object may, as in JSON Schema. */
  readonly orBoolean?: boolean;
  /** For a schema: the field that sets the base URI. Schemas note their ancestors' in meta. */
  readonly idField?: string;
  /** The field that names the JSON Schema dialect of all schemas below. */
  readonly dialectField?: string;
  /** The `referenced-element` of a reference to this object, and of its own `$ref`. */
  readonly referencedElement?: string;
}

export interface ObjectType extends ObjectOptions {
  readonly kind: 'object';
  readonly fields: Readonly<Record<string, Type>>;
}

/** The first option of the value's kind applies. */
export interface UnionType extends Marks {
  readonly kind: 'union';
  readonly options: readonly Type[];
}

/** The target, or the specification's Reference Object if the value has a `$ref`. */
export interface ReferenceType extends Marks {
  readonly kind: 'reference';
  readonly target: Type;
  /** Fields that make the value the target even beside a `$ref`. */
  readonly unless?: readonly string[];
}

/** An entry of the tables. It is looked up late, so a later version can replace it for all its users. */
export interface EntryType extends Marks {
  readonly kind: 'entry';
  readonly entry: string;
  /** Further rules for an object, at this place only. */
  readonly constraints?: Constraints;
}

export type Type =
  AnyType | ScalarType | ListType | MapType | ObjectType | UnionType | ReferenceType | EntryType;

/** A string stands for the entry of that name. */
export type TypeLike = Type | string;

export type Tables = Readonly<Record<string, Type>>;
