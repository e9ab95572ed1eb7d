import { Kind, type SyntaxTree } from '@specdom/ast/internal';
import type { Element } from '@specdom/core';
import { fromTree } from '@specdom/datamodel/internal';
import { isSame } from '../same.js';
import { treeOf } from './embedded.js';
import type { Guard } from './guard.js';
import type { Layout } from './layout.js';

/** What each anchor names in the output so far. An alias may stay only if that is its own value. */
export class Anchors {
  readonly #named = new Map<string, Element>();
  readonly #tree: SyntaxTree;
  #lastAliases: Map<number, number> | undefined;

  constructor(
    private readonly layout: Layout,
    private readonly guard: Guard,
  ) {
    this.#tree = layout.tree;
  }

  clear(): void {
    this.#named.clear();
  }

  has(name: string): boolean {
    return this.#named.has(name);
  }

  define(name: string, element: Element): void {
    this.#named.set(name, element);
  }

  /** The name of a node's anchor, or of the one that it is an alias to. */
  nameAt(node: number): string | undefined {
    return this.#tree.anchors.get(this.#tree.resolve(node))?.name;
  }

  /** What an alias would give now. It may not stand inside that. */
  valueAt(alias: number): Element | undefined {
    const named = this.#named.get(this.nameAt(alias)!);
    return named && !this.guard.isOpen(named) ? named : undefined;
  }

  gives(alias: number, element: Element): boolean {
    const named = this.#tree.kind(alias) === Kind.Alias ? this.valueAt(alias) : undefined;
    return named !== undefined && isSame(named, element);
  }

  /** The anchor that a value brings to a new place. An alias whose anchor is gone takes it over, if later ones need it. */
  inheritedBy(element: Element): string | undefined {
    const node = element._node;
    const name = treeOf(element) === this.#tree ? this.nameAt(node) : undefined;
    if (name === undefined || this.has(name)) return undefined;
    this.#lastAliases ??= new Map(
      this.#tree.roots
        .flatMap((root) => this.layout.anchorsAndAliasesIn(root))
        .map((at) => [this.#tree.resolve(at), at]),
    );
    return this.#tree.kind(node) !== Kind.Alias ||
      this.#lastAliases.get(this.#tree.resolve(node))! > node
      ? name
      : undefined;
  }

  /** Notes the anchors in a key. False if an alias in it would now give something else. */
  passKey(key: number): boolean {
    const nodes = this.layout.anchorsAndAliasesIn(key);
    const isAlias = (node: number) => this.#tree.kind(node) === Kind.Alias;
    if (
      nodes.some(
        (node) =>
          isAlias(node) &&
          this.#tree.resolve(node) < key &&
          !this.gives(node, fromTree(this.#tree, node)),
      )
    )
      return false;
    for (const node of nodes)
      if (!isAlias(node)) this.define(this.nameAt(node)!, fromTree(this.#tree, node));
    return true;
  }
}
