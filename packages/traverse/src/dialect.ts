import type { KeyMap } from '@specdom/ast';
import {
  type Dialect,
  type Edit,
  findHandler,
  type Handler,
  handlesType,
  Kind,
  type NodeShapeOptions,
  type Plan,
  REMOVED,
} from '@specdom/ast/internal';
import { cloneShallow, Element, type MemberElement, refract } from '@specdom/datamodel';
import {
  baseTypeNameOf,
  type Interest,
  isUnread,
  typeNameOf,
  unwatched,
} from '@specdom/datamodel/internal';
import { getNodeKeys, getNodeType, keyMap as baseKeyMap } from './node-type.js';

export interface ElementOptions extends Omit<NodeShapeOptions<Element>, 'keyMap'> {
  /** For each type, the properties that hold its children. A function is asked once for each type. */
  readonly keyMap?: KeyMap | ((element: Element) => readonly string[]) | null;
}

/**
 * The options that a walk accepts, in which `keyMap` may also be a function. The exported option
 * types keep it a table, since programs read it as one.
 */
export type OrKeyFunction<Options> = Omit<Options, 'keyMap'> & Pick<ElementOptions, 'keyMap'>;

/** The types that can stand anywhere in a document. */
const GENERIC_TYPES = ['object', 'array', 'member', 'string', 'number', 'boolean', 'null'].map(
  typeNameOf,
);

/**
 * The visitor keys that an element answers to, best first. Without a `nodeTypeGetter`, its
 * generic type comes second, so `ObjectElement` serves the objects that have no handler of their own.
 */
function typesOf(element: Element, { nodeTypeGetter }: ElementOptions): string[] {
  const own = typeNameOf(element.element);
  const ownTypes = element._otherType ? [own, element._otherType] : [own];
  if (nodeTypeGetter === undefined) return [...ownTypes, baseTypeNameOf(element)];
  const type = nodeTypeGetter(element);
  if (type === own) return ownTypes;
  return type === undefined ? [] : [type];
}

export function handlerFor(
  visitor: object,
  element: Element,
  isLeaving: boolean,
  options: ElementOptions,
): Handler | undefined {
  const types = typesOf(element, options);
  const { visitFnGetter } = options;
  if (visitFnGetter === undefined) return findHandler(visitor, types, isLeaving) ?? undefined;
  return (
    visitFnGetter(visitor, types[0], isLeaving) ??
    visitFnGetter(visitor, types.at(-1), isLeaving) ??
    undefined
  );
}

/** Whether handlers depend on an element's name and kind alone. */
export function isPredictable({ nodeTypeGetter, visitFnGetter }: ElementOptions): boolean {
  return !visitFnGetter && (nodeTypeGetter === undefined || nodeTypeGetter === getNodeType);
}

/** Finds the plan for an element, and works it out once for each type. */
export class Planner {
  /** By kind, then by name. */
  readonly #plans: Map<string | undefined, Plan>[] = [];
  private readonly nameOf: ElementOptions['nodeTypeGetter'];
  private stringPlan: Plan | undefined = undefined;
  private memberPlan: Plan | undefined = undefined;

  constructor(
    private readonly visitor: object,
    private readonly options: ElementOptions,
  ) {
    this.nameOf = options.nodeTypeGetter === getNodeType ? undefined : options.nodeTypeGetter;
  }

  planFor(element: Element): Plan {
    const name = this.nameOf ? this.nameOf(element) : element.element;
    // Most elements are one of these, and a comparison is quicker than a lookup.
    if (name === 'string' && !this.nameOf) return (this.stringPlan ??= this.#make(element));
    if (name === 'member' && !this.nameOf) return (this.memberPlan ??= this.#make(element));
    const plans = (this.#plans[element._kind] ??= new Map());
    let plan = plans.get(name);
    if (plan === undefined) plans.set(name, (plan = this.#make(element)));
    return plan;
  }

  #make(element: Element): Plan {
    const { visitor, options } = this;
    return {
      enter: handlerFor(visitor, element, false, options),
      leave: handlerFor(visitor, element, true, options),
      keys: this.#keysOf(element),
      isCarrier: element._kind === Kind.Member,
    };
  }

  #keysOf(element: Element): readonly string[] {
    const { keyMap } = this.options;
    if (typeof keyMap === 'function') return keyMap(element);
    const listed =
      keyMap && typesOf(element, this.options).find((type) => Object.hasOwn(keyMap, type));
    // The base map's `LinkElement` is the hyperlink, not a specification's Link Object.
    if (listed && keyMap[listed] !== baseKeyMap.LinkElement) return keyMap[listed];
    if (keyMap && keyMap !== baseKeyMap && !listed && this.nameOf) return [];
    return getNodeKeys(element);
  }
}

/** Elements, as the walker reads and rewrites them. */
export class ElementDialect implements Dialect {
  readonly #planner: Planner;
  /** `undefined` if every element must be walked. */
  readonly #interest: Interest | undefined;

  constructor(
    visitor: object,
    private readonly options: ElementOptions,
  ) {
    this.#planner = new Planner(visitor, options);
    const wants = (type: string) => handlesType(visitor, type);
    this.#interest =
      isPredictable(options) && !GENERIC_TYPES.some(wants) ? { wants, memo: new Map() } : undefined;
  }

  planFor(value: unknown): Plan | undefined {
    if (!(value instanceof Element) || this.options.nodePredicate?.(value) === false)
      return undefined;
    return this.#planner.planFor(value);
  }

  child(node: object, key: string): unknown {
    if (key === 'value') return (node as MemberElement).value;
    if (key === 'content') return (node as Element).content;
    if (key !== 'key') return (node as Record<string, unknown>)[key];
    // A key that has no element yet is a generic string, which a selective visitor does not want.
    const member = node as MemberElement;
    return this.#interest ? member._keyIfMade() : member.key;
  }

  itemsOf(list: readonly unknown[]): readonly unknown[] {
    return unwatched(list);
  }

  isUnread(node: object): boolean {
    return isUnread(node as Element);
  }

  /**
   * Whether a subtree can be skipped. Only an unread one is certain to hold just the types that the
   * tables say.
   */
  canSkip(node: object): boolean {
    const interest = this.#interest;
    if (interest === undefined || !this.isUnread(node)) return false;
    return !(node as Element)._role?.mayHold(interest);
  }

  toItem(value: unknown): Element {
    return refract(value);
  }

  rewrite(node: object, edits: readonly Edit[], inPlace: boolean): unknown {
    const element = node as Element;
    // A member cannot be without its key or its value, so removing either removes the member.
    if (element._kind === Kind.Member && edits.some(([, value]) => value === REMOVED))
      return REMOVED;
    const target = inPlace ? element : (this.options.nodeCloneFn ?? cloneShallow)(element);
    for (const [key, value] of edits)
      Reflect.set(target, key, value === REMOVED ? undefined : value);
    return target;
  }
}
