// Compares elements with the nodes that they are printed over, and edits the text where they differ.
import { Field, Kind, Style, type SyntaxTree } from '@specdom/ast/internal';
import type { Element, MemberElement } from '@specdom/core';
import { fromTree, isUnread } from '@specdom/datamodel/internal';
import { asData, isSame, isSameScalar, itemsOf } from '../same.js';
import type { Use } from './anchor-owner.js';
import { Anchors } from './anchors.js';
import { holdsBlock } from './blocks.js';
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

  constructor(
    readonly layout: Layout,
    readonly guard: Guard,
    readonly isTight: boolean,
    owners?: ReadonlyMap<number, Use>,
  ) {
    this.#tree = layout.tree;
    this.anchors = new Anchors(layout, guard, owners);
    this.writer = new Writer(this);
  }

  get conventions(): Conventions {
    return (this.#conventions ??= new Conventions(this.layout));
  }

  edit(start: number, end: number, text: string): void {
    if (start < end || text !== '') this.edits.push({ start, end, text });
  }

  copy(start: number, end: number, patch: () => void): string {
    const [outer, wasCopying] = [this.edits, this.anchors.isCopying];
    [this.edits, this.anchors.isCopying] = [[], true];
    patch();
    const text = applyEdits(this.layout.text, inTextOrder(this.edits), start, end);
    [this.edits, this.anchors.isCopying] = [outer, wasCopying];
    return this.guard.counted(text);
  }

  patch(node: number, given: Element, isInFlow = false): void {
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
    const isAlias = tree.anchors.size > 0 && this.anchors.gives(node, element);
    if (isAlias && kind === Kind.Alias) return void this.anchors.pass(node, element, true);
    if (isAlias || kind !== element._kind) return replaceValue(this, node, element);
    if (kind < Kind.Other)
      return isSameScalar(element, fromTree(tree, node))
        ? this.#passAnchor(node, element)
        : replaceValue(this, node, element);

    // A collection from elsewhere in the text comes with its own comments.
    const isMoved = treeOf(element) === tree && tree.resolve(element._node) !== node;
    const outgrowsLine =
      element._textTree !== undefined &&
      treeOf(element) !== tree &&
      tree.style(node) === Style.Flow &&
      this.layout.isOnOneLine(node);
    if (isMoved || outgrowsLine)
      return isSame(element, fromTree(tree, node))
        ? this.patch(node, fromTree(tree, node), isInFlow)
        : replaceValue(this, node, element);
    if (!this.#isAligned(node, element) && !this.canRearrange(node, element))
      return replaceValue(this, node, element);
    const opensFlow = !isInFlow && tree.format === 'yaml' && tree.style(node) === Style.Flow;
    if (opensFlow && holdsBlock(element, this.layout, this.anchors))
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
      const isFlow = tree.style(node) === Style.Flow;
      let at = node + Field.Size;
      for (const item of itemsOf(element)) {
        if (element._kind === Kind.Mapping) {
          if (tree.anchors.size > 0 && !this.anchors.passKey(at))
            replaceKey(this, this.layout.entryOf(at)!, tree.keyText(at));
          at = tree.next(at);
        }
        this.patch(
          at,
          element._kind === Kind.Mapping ? (item as MemberElement).value : item,
          isFlow,
        );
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
    this.patch(entry.value, value, !entry.isBlock);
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
    if (anchor === undefined || this.anchors.pass(node, element, true) === '&') return;
    const { text } = this.layout;
    // Without its anchor, an omitted value could be no entry at all.
    if (this.#tree.style(node) === Style.Empty) return this.edit(anchor.start, anchor.end, 'null');
    this.edit(
      anchor.start - Number(/ [\r\n]/.test(text[anchor.start - 1] + text[anchor.end])),
      anchor.end + Number(text[anchor.end] === ' '),
      '',
    );
  }
}
