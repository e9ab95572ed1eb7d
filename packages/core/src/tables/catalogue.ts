import { invalidArgument } from '@specdom/ast/internal';
import { typeNameOf } from '@specdom/datamodel/internal';
import type { ListType, MapType, ObjectType, ScalarType, Tables, Type } from './types.js';

export type ConcreteType = ScalarType | ListType | MapType | ObjectType;

/** A type that has an element class. */
export interface ClassEntry {
  /** Without `Element`. */
  readonly name: string;
  readonly type: ConcreteType;
  /**
   * The element name. It is `undefined` for a list or map that keeps the generic name, and only
   * gains classes.
   */
  readonly element: string | undefined;
}

export function visitorKeysOf(entry: ClassEntry | undefined): string[] {
  if (entry?.element === undefined) return [];
  return [entry.element, entry.type.otherName ?? []].flat().map(typeNameOf);
}

function isConcrete(type: Type): type is ConcreteType {
  return !['any', 'null', 'union', 'reference', 'switch', 'entry'].includes(type.kind);
}

/** The types that a type is written in terms of, without following entries. */
function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'list':
      return [type.item];
    case 'map':
      return [type.value];
    case 'union':
      return type.options;
    case 'reference':
      return [type.target];
    case 'switch':
      return [type.then, type.otherwise];
    case 'object':
      return [
        ...[type, ...(type.variants ?? [])].flatMap(({ fields }) => Object.values(fields)),
        ...(type.entries ? [type.entries.value] : []),
      ];
    default:
      return [];
  }
}

/** A specification's tables, checked, with the types in them that have classes. */
export class Catalogue {
  readonly classes = new Map<string, ClassEntry>();
  readonly #entries = new Map<string, Type>();

  constructor(
    tables: Tables,
    /** The entry of the Reference Object. */
    readonly referenceEntry: string,
  ) {
    for (const [name, type] of Object.entries(tables))
      this.#entries.set(name, isConcrete(type) ? { ...type, name } : type);
    for (const [name, type] of this.#entries) this.#collect(type, name);
  }

  entry(name: string): Type {
    const type = this.#entries.get(name) ?? this.classes.get(name)?.type;
    if (type === undefined) throw invalidArgument(`The tables have no entry named ${name}`);
    return type;
  }

  classOf(type: Type): ClassEntry | undefined {
    return isConcrete(type) && type.name !== undefined ? this.classes.get(type.name) : undefined;
  }

  /** The visitor keys of all semantic types that can occur below a type. */
  typesBelow(root: Type): string[] {
    const reached = new Set(partsOf(root));
    for (const type of reached) {
      for (const part of partsOf(type)) reached.add(part);
      if (type.kind === 'entry') reached.add(this.entry(type.entry));
      if (type.kind === 'reference') reached.add(this.entry(type.via ?? this.referenceEntry));
    }
    return [...new Set([...reached].flatMap((type) => visitorKeysOf(this.classOf(type))))];
  }

  #collect(type: Type, owner: string): void {
    const needed =
      type.kind === 'entry'
        ? type.entry
        : type.kind === 'reference'
          ? (type.via ?? this.referenceEntry)
          : undefined;
    if (needed !== undefined && !this.#entries.has(needed)) {
      throw invalidArgument(`${owner} uses ${needed}, which is not in the tables`);
    }
    if (isConcrete(type) && type.name !== undefined) {
      const { name, kind } = type;
      const isGeneric = kind === 'list' || kind === 'map' || type.element === null;
      const element =
        type.element ?? (isGeneric ? undefined : name[0].toLowerCase() + name.slice(1));
      this.classes.set(name, { name, type, element });
    }
    for (const part of partsOf(type)) this.#collect(part, owner);
  }
}
