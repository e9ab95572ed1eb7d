// Matches each child of a collection to its entry in the source text.
import { Kind } from '@specdom/ast/internal';
import { ArrayElement, cloneShallow, type Element, type MemberElement } from '@specdom/core';
import { fromTree } from '@specdom/datamodel/internal';
import { fingerprint } from '../diff/data.js';
import { asData, isSame, itemsOf, membersByName, membersOf } from '../same.js';
import { pool } from '../sequences.js';
import { type Anchors, placedAt } from './anchors.js';
import { treeOf } from './embedded.js';
import type { Entry } from './entry.js';
import type { Layout } from './layout.js';

export interface Child {
  /** `undefined` for an item. */
  readonly name?: string;
  readonly member?: MemberElement;
  readonly value: Element;
  /** The matching entry in the source collection that it is printed over, if there is one. */
  entry?: Entry;
}

export function childrenOf(collection: Element): Child[] {
  if (collection._kind === Kind.Sequence)
    return itemsOf(collection).map((item) => ({ value: asData(item) }));
  return membersOf(collection).map((member) => ({
    name: member._name(),
    member,
    value: asData(member.value),
  }));
}

class Matcher {
  readonly #free: Set<Entry>;

  constructor(
    private readonly children: readonly Child[],
    entries: readonly Entry[],
  ) {
    this.#free = new Set(entries);
  }

  /** Pairs the children and entries that are left and have one key. */
  by<Key>(
    ofEntry: (entry: Entry) => Key,
    ofChild: (child: Child) => Key | undefined,
    fits?: (entry: Entry, child: Child) => boolean,
  ): void {
    const waiting = this.children.filter(({ entry }) => entry === undefined);
    if (waiting.length === 0 || this.#free.size === 0) return;
    const take = pool([...this.#free], ofEntry);
    for (const child of waiting) {
      const key = ofChild(child);
      this.claim(
        child,
        key === undefined ? undefined : take(key, fits && ((entry) => fits(entry, child))),
      );
    }
  }

  claim(child: Child, entry: Entry | undefined): void {
    if (entry && this.#free.delete(entry)) child.entry = entry;
  }
}

/** A merge key stays while the object has all that it brings. What differs is then written beside it. */
function withMergeKeys(children: Child[], entries: readonly Entry[], anchors: Anchors): Child[] {
  const { tree } = entries[0].layout;
  const current = (node: number) => {
    const named = tree.kind(node) === Kind.Alias ? anchors.valueAt(node) : undefined;
    return named?._kind === Kind.Mapping
      ? placedAt(cloneShallow(named), tree, node)
      : fromTree(tree, node);
  };
  const merges = entries
    .filter(({ key }) => tree.hasMerge(key!))
    .map((entry): Child => {
      const value =
        tree.kind(entry.value) === Kind.Sequence
          ? new ArrayElement(tree.children(entry.value).map(current))
          : current(entry.value);
      return { name: '<<', value, entry };
    });
  const sources = merges.flatMap(({ value }) =>
    value._kind === Kind.Sequence ? itemsOf(value) : [value],
  );
  const merged = new Map(sources.toReversed().flatMap((source) => [...membersByName(source)]));
  const names = new Set(children.map(({ name }) => name));
  if ([...merged.keys()].some((name) => !names.has(name))) return children;

  const written = children.filter(
    ({ name, value, entry }) =>
      entry || !merged.has(name!) || !isSame(merged.get(name!)!.value, value),
  );
  for (const merge of merges)
    written.splice(
      written.findLastIndex(({ entry }) => entry && entry.index < merge.entry!.index) + 1,
      0,
      merge,
    );
  return written;
}

/** A collection's children, each with the entry of `node` that matches it, if any. */
export function pairChildren(collection: Element, layout: Layout, node: number): Child[] {
  const { tree } = layout;
  const children = childrenOf(collection);
  const entries = layout.entriesOf(node);
  const nodeOf = (element: Element | undefined) =>
    element && treeOf(element) === tree ? element._node : undefined;
  const matcher = new Matcher(
    children,
    entries.filter(({ key }) => key === undefined || !tree.hasMerge(key)),
  );

  if (collection._kind === Kind.Mapping) {
    matcher.by(
      ({ key }) => key,
      ({ member }) => nodeOf(member),
    );
    matcher.by(
      ({ key }) => tree.keyText(key!),
      ({ member, name }) => (nodeOf(member) === undefined ? name : undefined),
    );
    matcher.by(
      ({ value }) => value,
      ({ value }) => nodeOf(value),
    );
    return children;
  }

  // An item from another list brings its own comments.
  const isNew = ({ value }: Child) =>
    nodeOf(value) === undefined || layout.entryOf(value._node)?.key !== undefined;
  matcher.by(
    ({ value }) => value,
    ({ value }) => nodeOf(value),
  );
  matcher.by(
    ({ value }) => fingerprint(fromTree(tree, value)),
    (child) => (isNew(child) ? fingerprint(child.value) : undefined),
    (entry, { value }) => isSame(fromTree(tree, entry.value), value),
  );
  children.forEach((child, at) => {
    if (!child.entry && isNew(child))
      matcher.claim(child, at === 0 ? entries[0] : children[at - 1].entry?.next);
  });
  return children;
}

/** The children to print over a node, in their order. */
export function matchChildren(
  collection: Element,
  layout: Layout,
  node: number,
  anchors: Anchors,
): Child[] {
  const children = pairChildren(collection, layout, node);
  return layout.tree.hasMerge(node)
    ? withMergeKeys(children, layout.entriesOf(node), anchors)
    : children;
}
