import { Kind } from '@specdom/ast/internal';
import { type ElementClass, StringElement } from '@specdom/datamodel';
import {
  type Interest,
  markRole,
  type MetaSeed,
  type Peek,
  type Role,
  type Slot,
} from '@specdom/datamodel/internal';
import { any } from './builders.js';
import type { Catalogue, ConcreteType } from './catalogue.js';
import { TableSlot } from './slot.js';
import type { Entries, Marks, ObjectType } from './types.js';
import { isInVersion } from './versions.js';

export const kinds: Readonly<Record<ConcreteType['kind'], Kind>> = {
  string: Kind.String,
  number: Kind.Number,
  boolean: Kind.Boolean,
  list: Kind.Sequence,
  map: Kind.Mapping,
  object: Kind.Mapping,
};

export const FIXED_FIELD = markRole(['fixed-field']);
const PATTERNED_FIELD = markRole(['patterned-field']);
const EXTENSION = markRole(['specification-extension']);

/** The marks of a type, together with those that the field or list that holds it adds. */
export interface PlaceMarks extends Marks, Pick<Entries, 'keyClasses'> {}

/** What the schemas below a place inherit. */
interface Scope {
  readonly dialect: string | undefined;
  readonly ids: readonly string[];
}

/** Turns a specification's types into slots and shapes, each when it is first needed. */
export class Compiler {
  readonly rootScope: Scope;
  readonly #shapes = new Map<ConcreteType, Shape>();

  constructor(
    readonly catalogue: Catalogue,
    readonly classFor: (name: string) => ElementClass,
    dialect: string | undefined,
  ) {
    this.rootScope = { dialect, ids: [] };
  }

  shapeOf(type: ConcreteType): Shape {
    let shape = this.#shapes.get(type);
    if (shape === undefined) this.#shapes.set(type, (shape = new Shape(type, this)));
    return shape;
  }

  /** The role of an element made with `new`: the classes of its type, and typed children. */
  plainRole(type: ConcreteType): Role {
    return new TableRole(new Choice(type, type, this), undefined, undefined, Detail.ClassesOnly);
  }
}

/** How the children of one type are typed. */
class Shape {
  /** The fields whose presence makes an object a reference. */
  readonly referringFields: readonly string[];
  readonly #object: ObjectType | undefined;
  #fields: Map<string, Slot> | undefined;
  #other: Slot | undefined;
  #extension: Slot | undefined;
  #typesBelow: string[] | undefined;

  constructor(
    readonly type: ConcreteType,
    private readonly compiler: Compiler,
  ) {
    this.#object = type.kind === 'object' ? type : undefined;
    this.referringFields = Object.entries(this.#object?.fields ?? {})
      .filter(([, field]) => field.kind === 'string' && field.refers)
      .map(([name]) => name);
  }

  slotAt(key: string | undefined): Slot | undefined {
    const fields = this.#fields ?? this.#compile();
    if (this.#object === undefined || key === undefined) return this.#other;
    return (
      fields.get(key) ?? (this.#extension && key.startsWith('x-') ? this.#extension : this.#other)
    );
  }

  mayHold(interest: Interest): boolean {
    let verdict = interest.memo.get(this);
    if (verdict === undefined) {
      this.#typesBelow ??= this.compiler.catalogue.typesBelow(this.type);
      interest.memo.set(this, (verdict = this.#typesBelow.some((type) => interest.wants(type))));
    }
    return verdict;
  }

  #compile(): Map<string, Slot> {
    const { type, compiler } = this;
    const entries: Entries | undefined = type.kind === 'map' ? type : this.#object?.entries;
    if (type.kind === 'list') this.#other = new TableSlot(type.item, compiler);
    if (entries) {
      const keyRole = entries.keyClasses && markRole(entries.keyClasses, { isKey: true });
      const memberRole = keyRole ? markRole(['patterned-field'], { keyRole }) : PATTERNED_FIELD;
      this.#other = new TableSlot(entries.value, compiler, memberRole, {
        keyClasses: entries.keyClasses,
      });
    }
    if (this.#object && this.#object.extensions !== false)
      this.#extension = new TableSlot(any, compiler, EXTENSION);
    const fields = Object.entries(this.#object?.fields ?? {});
    return (this.#fields = new Map(
      fields.map(([name, field]) => [name, new TableSlot(field, compiler, FIXED_FIELD, {}, name)]),
    ));
  }
}

const enum Detail {
  None = 0,
  IsReference = 1,
  NamesDialect = 2,
  ClassesOnly = 4,
}

/** One of the types that a slot can choose, with the marks that it has at that place. */
export class Choice {
  readonly shape: Shape;
  readonly elementClass: ElementClass | undefined;
  readonly idField: string | undefined;
  readonly dialectField: string | undefined;
  /** By detail, the roles that are shared by all values that need no key or scope of their own in their meta. */
  readonly #common: (TableRole | undefined)[] = [];
  /** Roles hold this function, and not the choice itself: see `TableRole`. */
  readonly self = (): Choice => this;

  constructor(
    type: ConcreteType,
    readonly marks: PlaceMarks,
    readonly compiler: Compiler,
  ) {
    this.shape = compiler.shapeOf(type);
    this.elementClass = type.name === undefined ? undefined : compiler.classFor(type.name);
    this.idField = type.kind === 'object' ? type.idField : undefined;
    this.dialectField = type.kind === 'object' ? type.dialectField : undefined;
  }

  roleFor(value: Peek, key: string | undefined, inherited: Scope | undefined): TableRole {
    let detail = Detail.None;
    const { referringFields } = this.shape;
    for (let at = 0; at < referringFields.length; at++)
      if (value.text(referringFields[at]) !== undefined) detail = Detail.IsReference;

    let scope = inherited;
    const id = this.idField && value.text(this.idField);
    const dialect = this.dialectField && value.text(this.dialectField);
    if (id || dialect) {
      const outer = inherited ?? this.compiler.rootScope;
      scope = { dialect: dialect || outer.dialect, ids: id ? [...outer.ids, id] : outer.ids };
      if (dialect) detail |= Detail.NamesDialect;
    }
    const notedKey = this.marks.keyMeta && key;
    if (scope !== undefined || notedKey !== undefined)
      return new TableRole(this, scope, notedKey, detail);
    return (this.#common[detail] ??= new TableRole(this, undefined, undefined, detail));
  }
}

/**
 * A role holds its choice through a function. So a deep Proxy or a deep freeze of an element stops
 * here, and does not reach the tables that all documents share.
 */
export class TableRole implements Role {
  private readonly choice: () => Choice;
  private cachedSeed: MetaSeed | undefined = undefined;

  constructor(
    choice: Choice,
    /** `undefined` for the specification's default. */
    readonly scope: Scope | undefined,
    private readonly key: string | undefined,
    private readonly detail: Detail,
  ) {
    this.choice = choice.self;
  }

  get elementClass(): ElementClass | undefined {
    return this.choice().elementClass;
  }

  get shape(): Shape {
    return this.choice().shape;
  }

  slotAt(key: string | undefined): Slot | undefined {
    return this.choice().shape.slotAt(key);
  }

  mayHold(interest: Interest): boolean {
    return this.shape.mayHold(interest);
  }

  fieldNames(version: string | undefined): string[] {
    const { type } = this.shape;
    return type.kind === 'object'
      ? Object.keys(type.fields).filter((name) => isInVersion(type.fields[name], version))
      : [];
  }

  seed(): MetaSeed {
    const seed = this.cachedSeed ?? this.makeSeed();
    // A deep freeze may have closed the role.
    if (this.cachedSeed === undefined) Reflect.set(this, 'cachedSeed', seed);
    return seed;
  }

  private makeSeed(): MetaSeed {
    const { detail, key } = this;
    const choice = this.choice();
    const { type } = this.shape;
    const { classes = [], meta, keyMeta = [], keyClasses } = choice.marks;
    if (detail & Detail.ClassesOnly) return { classes };

    const properties: Record<string, unknown> = {};
    if (choice.idField !== undefined) {
      const { dialect, ids } = this.scope ?? choice.compiler.rootScope;
      if (dialect && !(detail & Detail.NamesDialect))
        properties.inheritedDialectIdentifier = dialect;
      properties.ancestorsSchemaIdentifiers = ids;
    }
    const isReference = (detail & Detail.IsReference) !== 0;
    if (isReference && type.kind === 'object' && type.referencedElement)
      properties['referenced-element'] = type.referencedElement;
    Object.assign(properties, meta);
    // Each element gets a copy of the key, with the key's classes.
    const get = () => (keyClasses ? new StringElement(key, { classes: keyClasses }) : key);
    for (const name of key === undefined ? [] : keyMeta)
      Object.defineProperty(properties, name, { enumerable: true, get });
    return { classes: isReference ? [...classes, 'reference-element'] : classes, properties };
  }
}
