import { Kind, type SyntaxTree } from '@specdom/ast/internal';
import type { Element } from '@specdom/core';
import { fromTree } from '@specdom/datamodel/internal';
import { isSame } from '../same.js';
import { ownerAmong, type Use } from './anchor-owner.js';
import { treeOf } from './embedded.js';
import type { Guard } from './guard.js';
import type { Layout } from './layout.js';

/**
 * The anchored node or the alias that an element corresponds to, when it is printed in the place of
 * the node `place`.
 */
export function linkOf(
  element: Element,
  place: number | undefined,
  tree: SyntaxTree,
): number | undefined {
  const isLink = (node: number | undefined): node is number =>
    node !== undefined && tree.anchors.has(tree.resolve(node));
  const own = treeOf(element) === tree ? element._node : undefined;
  if (!isLink(place)) return isLink(own) ? own : undefined;
  const bringsItsOwn =
    tree.kind(place) === Kind.Alias && isLink(own) && tree.resolve(own) !== tree.resolve(place);
  return bringsItsOwn ? own : place;
}

/** Makes a copy of an anchor's value the element of one of its aliases. */
export function placedAt(copy: Element, tree: SyntaxTree, alias: number): Element {
  copy._read();
  return Object.assign(copy, { _tree: tree, _node: alias });
}

/**
 * What each anchor names in the output so far. An alias may stay only if that is its own value.
 * Each anchor of the source is defined once at most, since some readers refuse a second definition.
 */
export class Anchors {
  readonly #named = new Map<string, Element>();
  /** By anchored node: whether an alias has taken it over. */
  readonly #defined = new Map<number, boolean>();
  readonly #uses = new Map<number, Use[]>();
  readonly #tree: SyntaxTree;
  /** Whether the text is being copied, for use at another place. */
  isCopying = false;
  #isInHeir = false;

  /** @param owners By anchored node, from an earlier walk. Without one, an anchor stays with its own value. */
  constructor(
    private readonly layout: Layout,
    private readonly guard: Guard,
    private readonly owners: ReadonlyMap<number, Use> = new Map(),
  ) {
    this.#tree = layout.tree;
  }

  clear(): void {
    this.#named.clear();
    this.#defined.clear();
  }

  /** The name of a node's anchor, or of the one that it is an alias to. */
  nameAt(node: number): string | undefined {
    return this.#tree.anchors.get(this.#tree.resolve(node))?.name;
  }

  /**
   * The value that an alias would give now, or would if the anchor moved to it. `undefined` while
   * that value is being written, since an alias may not stand inside its anchor.
   */
  valueAt(alias: number): Element | undefined {
    const anchor = this.#tree.resolve(alias);
    const owner = this.#defined.has(anchor) ? undefined : this.owners.get(anchor);
    const named = owner?.value ?? this.#named.get(this.nameAt(alias)!);
    return named && !this.guard.isOpen(named) ? named : undefined;
  }

  /**
   * Whether an element can be written as an alias at a node. An anchored node becomes an alias once
   * its anchor has moved to an earlier alias.
   */
  gives(node: number, element: Element): boolean {
    const isAlias = this.#tree.kind(node) === Kind.Alias || this.#defined.get(node);
    const named = isAlias ? this.#named.get(this.nameAt(node)!) : undefined;
    return named !== undefined && !this.guard.isOpen(named) && isSame(named, element);
  }

  /** Whether a node is an alias whose anchor is in the output so far. */
  isLive(node: number): boolean {
    return this.#tree.kind(node) === Kind.Alias && this.#named.has(this.nameAt(node)!);
  }

  /** Notes that an element is written for an anchored node or an alias, and gives the indicator that it takes. */
  pass(node: number, element: Element, isInPlace: boolean): '&' | '*' | undefined {
    const anchor = this.#tree.resolve(node);
    const use = {
      value: element,
      isAlias: anchor !== node,
      isInPlace: isInPlace && !this.isCopying,
    };
    if (this.#uses.has(anchor)) this.#uses.get(anchor)!.push(use);
    else this.#uses.set(anchor, [use]);

    if (this.gives(node, element)) return '*';
    if (this.#defined.has(anchor) || !this.#mayDefine(anchor, use)) return undefined;
    this.#defined.set(anchor, use.isAlias);
    this.#named.set(this.nameAt(anchor)!, element);
    return '&';
  }

  /**
   * Writes the value on which an anchor is defined. If the anchor has moved to an alias, the
   * anchors inside the value move with it.
   */
  defining<T>(node: number, write: () => T): T {
    const wasInHeir = this.#isInHeir;
    this.#isInHeir ||= this.#tree.kind(node) === Kind.Alias;
    const written = write();
    this.#isInHeir = wasInHeir;
    return written;
  }

  #mayDefine(anchor: number, { value, isAlias, isInPlace }: Use): boolean {
    const owner = this.owners.get(anchor);
    if (owner === undefined) return !isAlias;
    if (isAlias) return isSame(owner.value, value);
    // A copy leaves the anchor to an original that has not moved.
    return (
      isInPlace ||
      this.#isInHeir ||
      (!(owner.isInPlace && !owner.isAlias) && isSame(owner.value, value))
    );
  }

  /** After a walk: the anchors that another walk would put at a better place. */
  misplaced(): Map<number, Use> {
    const owners = new Map<number, Use>();
    for (const [anchor, uses] of this.#uses) {
      const owner = ownerAmong(uses);
      if (owner && (owner.isAlias || owner !== uses[0])) owners.set(anchor, owner);
    }
    return owners;
  }

  /** Notes the anchors in a key. False if one is defined already, or an alias in it would now give something else. */
  passKey(key: number): boolean {
    const nodes = this.layout.anchorsAndAliasesIn(key);
    const isAlias = (node: number) => this.#tree.kind(node) === Kind.Alias;
    const isStale = (node: number) =>
      isAlias(node)
        ? this.#tree.resolve(node) < key && !this.gives(node, fromTree(this.#tree, node))
        : this.#defined.has(node);
    if (nodes.some(isStale)) return false;
    for (const node of nodes) {
      if (isAlias(node)) continue;
      this.#defined.set(node, false);
      this.#named.set(this.nameAt(node)!, fromTree(this.#tree, node));
    }
    return true;
  }
}
