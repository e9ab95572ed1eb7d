import type { KeyMap } from '@specdom/ast';
import { invalidArgument } from '@specdom/ast/internal';
import {
  createNamespace,
  type Element,
  type ElementPredicate,
  type NamespacePluginOptions,
  type Namespace,
  type Toolbox,
} from '@specdom/datamodel';
import { typeNameOf } from '@specdom/datamodel/internal';
import { keyMap as baseKeyMap } from '@specdom/traverse';
import { MediaTypes } from './media-types.js';
import '../plugins/dispatch.js';
import { type Refractor, refractorOf } from '../plugins/path-plugins.js';
import { createToolbox, toolboxCreators } from '../plugins/toolbox.js';
import { Catalogue, type ClassEntry } from './catalogue.js';
import { createClass, createClassPredicate, type SemanticClass } from './classes.js';
import { Compiler } from './roles.js';
import { TableSlot } from './slot.js';
import type { Tables } from './types.js';
import { type MediaTypeRule, mediaTypesOf, type VersionRule } from './versions.js';

/** All that makes a specification: its names, its tables, and how its documents are recognised. */
export interface SpecificationDefinition<
  Name extends string = string,
  Root extends string = string,
> {
  /** Such as `openapi-3-1`. */
  readonly name: Name;
  /** Such as `OpenAPI 3.1`. */
  readonly title: string;
  readonly tables: Tables;
  /** The entry of a whole document. */
  readonly root: Root;
  /** The entry that `orReference` means. Default: `Reference`. */
  readonly reference?: string;
  /** The JSON Schema dialect of schemas that name none. */
  readonly dialect?: string;
  readonly version?: VersionRule;
  readonly mediaTypes?: MediaTypeRule;
}

/**
 * Marks a type with a name. Types with different marks are assignable to each other, since the key
 * is optional. Yet neither is a subtype of the other, so a union of them keeps both. They share the
 * key `_`, since TypeScript refuses a type whose keys are all optional and all different.
 */
export type Mark<Name extends string, Value = never> = {
  readonly [Key in Name | '_']?: Key extends '_' ? never : Value;
};

/** A specification's classes, predicates and media types, made from its tables. It is a namespace plugin. */
export class Specification<Name extends string = string, Root extends string = string> {
  /**
   * Private to specdom, and absent at run time. It lets one variable hold different specifications:
   * see `Mark`.
   */
  declare readonly _mark?: Mark<`${Name} ${Root}`>;
  readonly mediaTypes: MediaTypes;
  readonly #classes = new Map<string, typeof Element>();
  #compiled: Compiler | undefined;

  constructor(definition: SpecificationDefinition<Name, Root>);
  constructor(readonly definition: SpecificationDefinition) {
    this.mediaTypes = definition.mediaTypes
      ? mediaTypesOf(definition.mediaTypes)
      : new MediaTypes();
  }

  /** Private to specdom. */
  get _catalogue(): Catalogue {
    return this.#compiler.catalogue;
  }

  /** It is made at first use, because a command loads every specification but needs only one. */
  get #compiler(): Compiler {
    const { tables, reference = 'Reference', dialect } = this.definition;
    return (this.#compiled ??= new Compiler(
      new Catalogue(tables, reference),
      (name) => this.elementClass(name),
      dialect,
    ));
  }

  /** The class of an entry: `elementClass('Info')` is `InfoElement`. */
  elementClass<Class extends SemanticClass<Element, never> = SemanticClass>(name: string): Class {
    let elementClass = this.#classes.get(name);
    if (elementClass === undefined) {
      const entry = this.#entry(name);
      this.#classes.set(name, (elementClass = createClass(entry, this.definition.name)));
      toolboxCreators.set(elementClass.prototype, this.createToolbox);
      Object.defineProperty(elementClass.prototype, '_specification', { value: this });
      const { default: value } = entry.type;
      if (value !== undefined)
        defineLazily(elementClass, 'default', () =>
          this.elementClass(name).refract(value).freeze(),
        );
      // Compiled at first use, so that importing a specification costs little.
      defineLazily(elementClass, '_slot', () => new TableSlot(entry.type, this.#compiler));
      defineLazily(elementClass, '_role', () => this.#compiler.plainRole(entry.type));
    }
    return elementClass as unknown as Class;
  }

  predicate<T extends Element>(name: string): ElementPredicate<T> {
    const elementClass = this.elementClass(name);
    const isAlike = createClassPredicate(this.#entry(name));
    return (value): value is T => value instanceof elementClass || isAlike(value);
  }

  /** The function that refracts an entry: `refractor('Info')` is `refractInfo`. */
  refractor<T extends Element>(name: string): Refractor<T> {
    return refractorOf<T>(this.elementClass<SemanticClass<T>>(name));
  }

  get rootClass(): SemanticClass {
    return this.elementClass(this.definition.root);
  }

  /** For `visit`: the properties that hold the children of each type. */
  get keyMap(): KeyMap {
    const semantic = this.#semanticEntries().map(({ type, element }) => {
      const hasChildren = ['object', 'map', 'list'].includes(type.kind);
      return [typeNameOf(element!), hasChildren ? ['content'] : []] as const;
    });
    return { ...baseKeyMap, ...Object.fromEntries(semantic) };
  }

  readonly namespace = ({ base }: NamespacePluginOptions): Namespace => {
    for (const { name, element } of this.#semanticEntries())
      base.register(element!, this.elementClass(name));
    specificationsByNamespace.set(base, this);
    return base;
  };

  readonly createToolbox = (): Toolbox => {
    const toolbox = createToolbox();
    const own = [...this._catalogue.classes.keys()].map(
      (name) => [`is${name}Element`, this.predicate(name)] as const,
    );
    return {
      ...toolbox,
      namespace: createNamespace(this),
      predicates: { ...toolbox.predicates, ...Object.fromEntries(own) },
    };
  };

  #entry(name: string): ClassEntry {
    const entry = this._catalogue.classes.get(name);
    if (entry === undefined)
      throw invalidArgument(`${this.definition.title} has no element class named ${name}`);
    return entry;
  }

  #semanticEntries(): ClassEntry[] {
    return [...this._catalogue.classes.values()].filter(({ element }) => element !== undefined);
  }
}

/** For each namespace, the specification that it last took in. */
export const specificationsByNamespace = new WeakMap<Namespace, Specification>();

/** The specification that gave an element its class. */
export function specificationOf(element: Element | undefined): Specification | undefined {
  return (element as { _specification?: Specification } | undefined)?._specification;
}

/** Makes a specification of your own from tables, with its element classes. It throws if the tables are faulty. */
export function defineSpecification<Name extends string, Root extends string>(
  definition: SpecificationDefinition<Name, Root>,
): Specification<NoInfer<Name>, NoInfer<Root>> {
  const specification = new Specification(definition);
  // Reading the catalogue checks the tables, so a mistake in them throws here.
  specification._catalogue.entry(definition.root);
  return specification;
}

function defineLazily(target: object, name: string, make: () => unknown): void {
  let value: unknown;
  Object.defineProperty(target, name, { get: () => (value ??= make()) });
}
