// Each alias is an element of its own, so an edit of an anchor's value has to be carried to its aliases.
import { invalidArgument, Kind, type SyntaxTree } from '@specdom/ast/internal';
import { cloneDeep, type Element, type NumberElement, type ObjectElement } from '@specdom/core';
import { fromTree, isUnread } from '@specdom/datamodel/internal';
import { typedFor } from './diff/apply.js';
import { ownerAmong, type Use } from './print/anchor-owner.js';
import { linkOf, placedAt } from './print/anchors.js';
import { type Child, childrenOf, pairChildren } from './print/children.js';
import { treeOf } from './print/embedded.js';
import { rootOf, sourceOf } from './print/index.js';
import { Layout } from './print/layout.js';
import { isSame, itemsOf, membersByName } from './same.js';

/** An alias, or a mapping with a merge key. */
interface Follower {
  readonly node: number;
  readonly child: Child;
  readonly parent?: Element;
}

/** The elements that a document has for its anchors, aliases and merge keys, wherever they have moved. */
class Links {
  readonly followers: Follower[] = [];
  readonly #uses = new Map<number, Use[]>();
  readonly #seen = new Set<Element>();

  constructor(
    private readonly layout: Layout,
    root: Element,
  ) {
    this.#find({ value: root }, undefined, layout.tree.roots[0], true);
  }

  /** The element that each anchor now names, by the anchor's node. */
  values(): Map<number, Element> {
    return new Map([...this.#uses].map(([anchor, uses]) => [anchor, ownerAmong(uses)!.value]));
  }

  #find(
    child: Child,
    parent: Element | undefined,
    place: number | undefined,
    isInPlace: boolean,
  ): void {
    const { layout } = this;
    const { tree } = layout;
    const { value } = child;
    const link = linkOf(value, place, tree);
    if (link !== undefined && tree.kind(link) === Kind.Alias)
      return void this.followers.push({ node: link, child, parent });
    if (link !== undefined) {
      const use = { value, isAlias: false, isInPlace: isInPlace && link === place };
      this.#uses.set(link, [...(this.#uses.get(link) ?? []), use]);
    }
    if (value._kind < Kind.Sequence || this.#seen.has(value)) return;
    this.#seen.add(value);

    const own = treeOf(value) === tree ? tree.resolve(value._node) : place;
    const node = own !== undefined && tree.kind(own) === value._kind ? own : undefined;
    if (
      isUnread(value) &&
      (treeOf(value) !== tree || layout.anchorsAndAliasesIn(own!).length === 0)
    )
      return;
    const isMerged = node !== undefined && tree.hasMerge(node);
    if (isMerged) this.followers.push({ node, child, parent });
    const inherited = new Set(isMerged ? tree.keys(node) : []);
    for (const inner of node === undefined
      ? childrenOf(value)
      : pairChildren(value, layout, node)) {
      if (inner.entry || !inner.member?._textTree || !inherited.has(inner.member._node))
        this.#find(inner, value, inner.entry?.value, isInPlace && node === place);
    }
  }
}

type Values = ReadonlyMap<number, Element>;

/** The members that a mapping's merge keys bring, when the anchors have these values. */
function mergedMembers(layout: Layout, mapping: number, values: Values): Map<string, Element> {
  const { tree } = layout;
  const sources = layout.mergedInto(mapping).flatMap((node) => {
    const value = values.get(tree.resolve(node)) ?? fromTree(tree, node);
    return value._kind === Kind.Sequence ? itemsOf(value) : value;
  });
  return new Map(
    sources
      .filter(({ _kind: kind }) => kind === Kind.Mapping)
      .reverse()
      .flatMap((source) =>
        [...membersByName(source)].map(([name, { value }]) => [name, value] as const),
      ),
  );
}

function followMerge(
  { node, child }: Follower,
  layout: Layout,
  before: Values,
  after: Values,
): void {
  const object = child.value as ObjectElement;
  const [old, fresh] = [before, after].map((values) => mergedMembers(layout, node, values));
  const written = new Set(
    pairChildren(object, layout, node).map(({ entry, name }) => entry && name),
  );
  for (const name of new Set([...old.keys(), ...fresh.keys()])) {
    const [own, was, now] = [object.get(name), old.get(name), fresh.get(name)];
    if (written.has(name) || !areSame(own, was) || areSame(was, now)) continue;
    if (now === undefined) object.remove(name);
    else object.set(name, typedFor(object, name, now));
  }
}

const areSame = (a: Element | undefined, b: Element | undefined) =>
  a && b ? isSame(a, b) : a === b;

function followAlias(
  { node, child, parent }: Follower,
  tree: SyntaxTree,
  before: Values,
  after: Values,
): void {
  const [was, now] = [before, after].map((values) => values.get(tree.resolve(node)));
  if (!parent || !was || !now || isSame(was, now) || !isSame(child.value, was)) return;
  const copy = typedFor(parent, child.name, now);
  // The spelling is stored, since it would otherwise be read from the alias's node.
  if (copy._kind === Kind.Number) copy._more().literal = (now as NumberElement).literal;
  placedAt(copy, tree, node);
  if (child.member) child.member.value = copy;
  else itemsOf(parent)[itemsOf(parent).indexOf(child.value)] = copy;
}

/**
 * Runs an edit in place, and then gives each YAML alias and merge key the new value of its anchor.
 * An alias or a merged key that has been changed itself keeps its own value.
 * @param document A parse result, or its root.
 * @returns What `edit` returns. If that is a promise, the aliases follow before it is fulfilled.
 */
export function editWithAliases<Result>(document: Element, edit: () => Result): Result {
  const source = sourceOf(document);
  if (source === undefined)
    throw invalidArgument('Only a parse result, or its root, has aliases that can follow an edit');
  if (typeof edit !== 'function') throw invalidArgument('Expected a function that makes the edit');
  const tree = source.embedded?.tree ?? source;
  if (tree.anchors.size === 0) return edit();

  const layout = new Layout(tree);
  const links = () => new Links(layout, rootOf(document) ?? document);
  const before = new Map(
    [...links().values()].map(([anchor, value]) => [anchor, cloneDeep(value)]),
  );
  const follow = <Value>(result: Value): Value => {
    const found = links();
    const after = new Map([...before, ...found.values()]);
    // An alias ends after its anchor's value, so in this order the aliases inside that value are
    // updated first.
    const inOrder = found.followers.sort(
      (a, b) => tree.next(a.node) - tree.next(b.node) || b.node - a.node,
    );
    for (const follower of inOrder) {
      if (tree.kind(follower.node) === Kind.Alias) followAlias(follower, source, before, after);
      else followMerge(follower, layout, before, after);
    }
    return result;
  };
  const result = edit();
  return result instanceof Promise ? (result.then(follow) as Result) : follow(result);
}
