// Compares elements with the nodes that they are printed over, and edits the text where they differ.
import { Field, Kind, Style, type SyntaxTree } from '@specdom/ast/internal';
import type { Element, MemberElement } from '@specdom/core';
import { fromTree, isUnread } from '@specdom/datamodel/internal';
import { asData, isSame, isSameScalar, itemsOf } from '../same.js';
import { Anchors } from './anchors.js';
import { type Child, childrenOf, matchChildren } from './children.js';
import { Conventions } from './conventions.js';
import { treeOf } from './embedded.js';
import type { Entry } from './entry.js';
import type { Guard } from './guard.js';
import type { Layout } from './layout.js';
import { applyEdits, type Edit, inTextOrder } from './marks.js';
import { rearrangeBlock, rearrangeFlow } from './rearrange.js';
import { replaceKey, replaceValue } from './replace.js';
import { type PatchingWithWriter, Writer } from './writer.js';

export class Patcher implements PatchingWithWriter {
  edits: Edit[] = [];
  readonly anchors: Anchors;
  readonly writer: Writer;
  readonly #tree: SyntaxTree;
  #conventions: Conventions | undefined;
  #isCopying = false;

  constructor(
    readonly layout: Layout,
    readonly guard: Guard,
    readonly isTight: boolean,
  ) {
    this.#tree = layout.tree;
    this.anchors = new Anchors(layout, guard);
    this.writer = new Writer(this);
  }

  get conventions(): Conventions {
    return (this.#conventions ??= new Conventions(this.layout));
  }

  edit(start: number, end: number, text: string): void {
    if (start < end || text !== '') this.edits.push({ start, end, text });
  }

  copy(start: number, end: number, patch: () => void): string {
    const [outer, wasCopying] = [this.edits, this.#isCopying];
    [this.edits, this.#isCopying] = [[], true];
    patch();
    const text = applyEdits(this.layout.text, inTextOrder(this.edits), start, end);
    [this.edits, this.#isCopying] = [outer, wasCopying];
    return this.guard.counted(text);
  }

  patch(node: number, given: Element): void {
    const tree = this.#tree;
    const element = asData(given);
    const isOwn = treeOf(element) === tree && element._node === node;
    if (
      isOwn &&
      isUnread(element) &&
      (tree.anchors.size === 0 || this.layout.anchorsAndAliasesIn(node).length === 0)
    )
      return;

    const kind = tree.kind(node);
    if (kind === Kind.Alias)
      return this.anchors.gives(node, element) ? undefined : replaceValue(this, node, element);
    if (kind !== element._kind) return replaceValue(this, node, element);
    if (kind < Kind.Other)
      return isSameScalar(element, fromTree(tree, node))
        ? this.#passAnchor(node, element)
        : replaceValue(this, node, element);

    // A collection from elsewhere in the text comes with its own comments.
    const isMoved = treeOf(element) === tree && tree.resolve(element._node) !== node;
    const outgrowsLine =
      element._tree !== undefined &&
      treeOf(element) !== tree &&
      tree.style(node) === Style.Flow &&
      this.layout.isOnOneLine(node);
    if (isMoved || outgrowsLine)
      return isSame(element, fromTree(tree, node))
        ? this.patch(node, fromTree(tree, node))
        : replaceValue(this, node, element);
    if (!this.#isAligned(node, element) && !this.canRearrange(node, element))
      return replaceValue(this, node, element);
    this.#passAnchor(node, element);
    this.patchChildren(node, element);
  }

  canRearrange(node: number, element: Element): boolean {
    const tree = this.#tree;
    const isFilled = tree.next(node) > node + Field.Size && childrenOf(element).length > 0;
    return isFilled && (tree.style(node) === Style.Block || this.layout.hasBrackets(node));
  }

  patchChildren(node: number, element: Element): void {
    const tree = this.#tree;
    this.guard.enter(element);
    if (this.#isAligned(node, element)) {
      // This needs no layout, and is what nearly all collections take.
      let at = node + Field.Size;
      for (const item of itemsOf(element)) {
        if (element._kind === Kind.Mapping) {
          if (tree.anchors.size > 0 && !this.anchors.passKey(at))
            replaceKey(this, this.layout.entryOf(at)!, tree.keyText(at));
          at = tree.next(at);
        }
        this.patch(at, element._kind === Kind.Mapping ? (item as MemberElement).value : item);
        at = tree.next(at);
      }
    } else {
      const rearrange = tree.style(node) === Style.Block ? rearrangeBlock : rearrangeFlow;
      rearrange(
        this,
        this.layout.entriesOf(node),
        matchChildren(element, this.layout, node, this.anchors),
      );
    }
    this.guard.leave();
  }

  patchEntry(entry: Entry, { name, value }: Child): void {
    const { key } = entry;
    if (key !== undefined && !(name === this.#tree.keyText(key) && this.anchors.passKey(key)))
      replaceKey(this, entry, name!);
    this.patch(entry.value, value);
  }

  /** Whether the children are the node's own, in its order and with its keys. */
  #isAligned(node: number, element: Element): boolean {
    const tree = this.#tree;
    let at = node + Field.Size;
    for (const item of itemsOf(element)) {
      if (treeOf(item) !== tree || item._node !== at) return false;
      if (element._kind === Kind.Mapping) {
        const member = item as MemberElement;
        if (
          member.value === undefined ||
          (member._mayBeRenamed() && member._name() !== tree.keyText(at))
        )
          return false;
        at = tree.next(at);
      }
      at = tree.next(at);
    }
    return at === tree.next(node) && !tree.hasMerge(node);
  }

  #passAnchor(node: number, element: Element): void {
    const anchor = this.#tree.anchors.get(node);
    if (anchor === undefined) return;
    // Some readers refuse an anchor that is defined twice.
    const isRepeat =
      this.#isCopying && this.anchors.has(anchor.name) && this.#tree.style(node) !== Style.Empty;
    if (isRepeat)
      this.edit(
        anchor.start -
          Number(/ [\r\n]/.test(this.layout.text[anchor.start - 1] + this.layout.text[anchor.end])),
        anchor.end + Number(this.layout.text[anchor.end] === ' '),
        '',
      );
    else this.anchors.define(anchor.name, element);
  }
}
