/** A scalar that a table can name, as in an `enum`. */
export type Literal = string | number | boolean;

/**
 * A check that a specification may ask for only in its text: that a required field is present, that
 * a value has its type, that a list's items differ, that an object has only known keys, or every
 * check of its members' values.
 */
export type ProseCheck = 'presence' | 'type' | 'uniqueness' | 'keys' | 'values';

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
  /** For a field: what its accessor gives when it is absent. For a class: its static `default`. */
  readonly default?: Literal;
  /** For a field: the version that brought it, where one set of tables serves several. */
  readonly since?: string;
  /** For a field: only drafts or earlier versions had it. */
  readonly isWithdrawn?: boolean;
  /** The checks that the specification's text asks for, and its official JSON Schema does not. */
  readonly prose?: readonly ProseCheck[];
}

/** A type that can have a class of its own. Each entry of the tables does. */
interface Nameable extends Marks {
  /** The class's name without `Element`, for a type written inside another. */
  readonly name?: string;
  /** The `element` string. For an object or scalar it defaults to the name, with a small first letter. `null` keeps the generic one. */
  readonly element?: string | null;
  /** A second visitor key, without `Element`. The class is exported under that name too. */
  readonly otherName?: string;
}

/** A union's option for `null`. */
export interface NullType extends Marks {
  readonly kind: 'null';
}

/** In a table, the type that every value fits. */
export interface AnyType extends Marks {
  readonly kind: 'any';
  /** The value is the user's data: a `$ref` in it is no reference. */
  readonly isLiteral?: boolean;
}

/** In a table, a string, number or boolean, with the limits on its value. */
export interface ScalarType extends Nameable {
  readonly kind: 'string' | 'number' | 'boolean';
  readonly enum?: readonly Literal[];
  readonly pattern?: RegExp;
  /** What the pattern means, as it ends the sentence "It must …". */
  readonly patternRule?: string;
  readonly format?: 'uri' | 'uri-reference' | 'uri-template' | 'email' | 'regex' | 'json-pointer';
  readonly isInteger?: boolean;
  readonly minimum?: number;
  readonly exclusiveMinimum?: number;
  readonly maximum?: number;
  readonly maxLength?: number;
  /** The string names something elsewhere, which makes its object a `reference-element`. */
  readonly refers?: boolean;
}

/** In a table, an array whose items are of one type. */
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
  /** What the pattern means, as it ends the sentence "It must …". */
  readonly keyRule?: string;
  readonly keyClasses?: readonly string[];
}

/** In a table, an object whose keys the author chooses. */
export interface MapType extends Nameable, Entries {
  readonly kind: 'map';
  readonly minEntries?: number;
  readonly maxEntries?: number;
}

/** Rules on the fields of an object, taken together. */
export interface Constraints {
  /** The declared versions in which these rules hold, where one set of tables serves several. */
  readonly inVersions?: RegExp;
  readonly requires?: readonly string[];
  readonly forbids?: readonly string[];
  /** Of each group, at most one field is present. */
  readonly exclusive?: readonly (readonly string[])[];
  /** Of each group, at least one field is present. */
  readonly oneRequired?: readonly (readonly string[])[];
  /** Narrower types for some fields. They judge values, and do not change their elements. */
  readonly narrows?: Readonly<Record<string, Type>>;
}

/** For each field: its values, or a pattern of them, or whether it is present. All must hold. */
export type Condition = Readonly<Record<string, readonly Literal[] | RegExp | boolean>>;

/** Demands on an object that hold only when a condition does. */
export interface Case extends Constraints {
  readonly when: Condition;
  /** For an item of a list: what must hold of the object that has the list. */
  readonly whenOwner?: Condition;
  /** The specification's text says this, and its official JSON Schema does not. */
  readonly isProse?: boolean;
  /** In this case, the official JSON Schema allows unknown fields, and any value in those that the case forbids. */
  readonly isOpenInSchema?: boolean;
}

/** What a table says of an object beside its fixed fields. */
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
  /** Other types for some fields, under a condition. The class stays the same. */
  readonly variants?: readonly {
    readonly when: Condition;
    readonly fields: Readonly<Record<string, Type>>;
  }[];
  /** `true` and `false` may stand wherever this object may, as in JSON Schema. */
  readonly orBoolean?: boolean;
  /** For a schema: the field that sets the base URI. Schemas note their ancestors' in meta. */
  readonly idField?: string;
  /** The field that names the JSON Schema dialect of all schemas below. */
  readonly dialectField?: string;
  /** Keys that get an accessor although they are not fields of this object. */
  readonly otherAccessors?: readonly string[];
  /**
   * Accessors that read a meta property of the same name, which dereferencing sets on one of the
   * fields in `of`.
   */
  readonly metaAccessors?: Readonly<
    Record<string, { readonly entry: string; readonly of: readonly string[] }>
  >;
  /** The `referenced-element` of a reference to this object, and of its own `$ref`. */
  readonly referencedElement?: string;
}

/** In a table, an object with fixed fields, such as the Info Object. */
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
  /** The entry of the Reference Object, if not the specification's usual one. */
  readonly via?: string;
  /** Only a reference is allowed here, and not the target itself. */
  readonly isOnlyReference?: boolean;
  /**
   * If the value has one of these fields, it is typed as the target even though it has a `$ref`.
   */
  readonly unless?: readonly string[];
}

/** One type for an object that meets a condition, and another for every other value. */
export interface SwitchType extends Marks {
  readonly kind: 'switch';
  readonly when: Condition;
  readonly then: Type;
  readonly otherwise: Type;
}

/** An entry of the tables. It is looked up late, so a later version can replace it for all its users. */
export interface EntryType extends Marks {
  readonly kind: 'entry';
  readonly entry: string;
  /** Further rules for an object, at this place only. */
  readonly constraints?: Constraints;
}

/** What a table says that a value must be. `kind` tells the forms apart. */
export type Type =
  | AnyType
  | NullType
  | ScalarType
  | ListType
  | MapType
  | ObjectType
  | UnionType
  | ReferenceType
  | SwitchType
  | EntryType;

/** A string stands for the entry of that name. */
export type TypeLike = Type | string;

/** A specification's grammar: its entries by name, such as `Info`. Classes and validation follow from it. */
export type Tables = Readonly<Record<string, Type>>;
