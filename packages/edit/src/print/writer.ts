// Writes the text for new and moved elements. A moved element keeps its text, or at least its comments.
import { Kind, Style, type SyntaxTree } from '@specdom/ast/internal';
import { type Element, toJSON, toYAML } from '@specdom/core';
import { fromTree } from '@specdom/datamodel/internal';
import { isSameScalar, itemsOf } from '../same.js';
import { linkOf } from './anchors.js';
import { afterIndicator, type BlockValue } from './block-value.js';
import { hasComments, holdsBlock, standsOnLines } from './blocks.js';
import { type Child, childrenOf, matchChildren } from './children.js';
import { isQuoted, type Look } from './conventions.js';
import { treeOf } from './embedded.js';
import type { Entry } from './entry.js';
import { Layout } from './layout.js';
import { respell } from './long-strings.js';
import { afterEntry } from './marks.js';
import type { Patching } from './patching.js';
import { shifted } from './source-lines.js';
import { spellBlock, spellString } from './strings.js';

/** YAML 1.2.2 §7.4.2: a key without `?` has at most 1024 characters. */
export const LONGEST_IMPLICIT_KEY = 1000;
/** A new collection stands on one line, as its neighbours do, if it has no more values than this. */
const FEW_VALUES = 12;

/** How the value that is being replaced, or its neighbour, was written. The new text imitates that. */
export interface Precedent {
  readonly look: Look;
  /** The style of the string that stood here. */
  readonly replaced?: Style;
  /** The node that stood here. */
  readonly node?: number;
}

function isSmall(root: Element): boolean {
  const values = [root];
  for (const value of values) {
    if (value._kind >= Kind.Sequence && values.length + itemsOf(value).length > FEW_VALUES)
      return false;
    if (value._kind >= Kind.Sequence) values.push(...childrenOf(value).map((child) => child.value));
    else if (/\n|.{60}/.test(String(value.content))) return false;
  }
  return true;
}

export interface PatchingWithWriter extends Patching {
  readonly writer: Writer;
}

export class Writer {
  readonly #layouts = new Map<SyntaxTree, Layout>();
  readonly #home: Layout;
  readonly #isJson: boolean;

  constructor(private readonly patcher: Patching) {
    this.#home = patcher.layout;
    this.#isJson = this.#home.tree.format === 'json';
    this.#layouts.set(this.#home.tree, this.#home);
  }

  /** Where a child is written, in this text or another of its format. */
  originOf({ entry, member, value }: Child): Entry | undefined {
    const element = member?._textTree ? member : value;
    const origin = entry ?? this.#layoutOf(element)?.entryOf(element._node);
    return origin?.key === value._node && element === value ? undefined : origin;
  }

  key(name: string, { key, hasBareNumbers }: Look, inFlow: boolean): string {
    if (this.#isJson) return JSON.stringify(name);
    return hasBareNumbers && /^[1-9]\d{0,8}$/.test(name)
      ? name
      : spellString(name, key, this.patcher.conventions.quote, inFlow);
  }

  /** The lines of an entry of a block collection. */
  blockEntry(child: Child, column: number, look: Look): string {
    const { patcher } = this;
    const origin = this.originOf(child);
    const indent = ' '.repeat(column);
    // Some readers fail on a collection as a key, so such a key is written as the string that
    // specdom reads it as.
    const fits =
      origin?.key === undefined
        ? child.name === undefined
        : child.name !== undefined && origin.layout.tree.kind(origin.key) < Kind.Sequence;
    if (origin?.layout === this.#home && origin.isBlock && fits) {
      return this.#moved(origin, origin, column, () => patcher.patchEntry(origin, child));
    }
    const key = child.name === undefined ? undefined : this.#keyOf(child, origin, look, false);
    const lead =
      key === undefined
        ? '-'
        : key.length > LONGEST_IMPLICIT_KEY
          ? `? ${key}\n${indent}:`
          : `${key}:`;
    const comments = origin?.comments.map((line) => `${indent}${line}\n`).join('') ?? '';
    return (
      comments +
      indent +
      lead +
      afterIndicator(
        this.blockValue(child.value, column, key === undefined, { look, node: child.entry?.value }),
        origin?.comment ?? '',
      )
    );
  }

  /** For the entry at `column`. */
  blockValue(element: Element, column: number, isItem: boolean, precedent: Precedent): BlockValue {
    const { mappingIndent, sequenceIndent } = this.patcher.conventions;
    const indent = isItem ? 2 : element._kind === Kind.Sequence ? sequenceIndent : mappingIndent;
    return this.#withAnchor(element, precedent, () =>
      element._kind < Kind.Sequence
        ? this.#blockScalar(element, column, indent, precedent)
        : {
            ...this.#blockCollection(element, column, column + indent, precedent.look),
            isCompact: isItem,
          },
    );
  }

  rootValue(element: Element, precedent: Precedent): BlockValue {
    return this.#withAnchor(element, precedent, () =>
      element._kind < Kind.Sequence
        ? { head: this.#scalar(element, precedent, false), body: '' }
        : this.#blockCollection(element, 0, 0, precedent.look),
    );
  }

  /** @param indent Of the line that it starts on; `undefined` keeps it on that line. */
  flowEntry(child: Child, indent: string | undefined, look: Look): string {
    const key =
      child.name === undefined
        ? ''
        : this.#keyOf(child, this.originOf(child), look, true) + this.patcher.conventions.colon;
    return key + this.flowValue(child.value, indent, { look, node: child.entry?.value });
  }

  flowValue(element: Element, indent: string | undefined, precedent: Precedent): string {
    return this.#withAnchor(element, precedent, () => ({
      head:
        element._kind < Kind.Sequence
          ? (respell(this.patcher, element, precedent.node)?.head ??
            this.#scalar(element, precedent, true))
          : this.#flowCollection(element, indent, precedent.look),
      body: '',
    })).head;
  }

  #withAnchor(element: Element, precedent: Precedent, write: () => BlockValue): BlockValue {
    const { anchors } = this.patcher;
    const link = linkOf(element, precedent.node, this.#home.tree);
    if (link === undefined) return write();
    const indicator = anchors.pass(link, element, link === precedent.node);
    const name = anchors.nameAt(link)!;
    if (indicator === '*') return { head: `*${name}`, body: '' };
    if (indicator === undefined) return write();
    const { head, body, lines } = anchors.defining(link, write);
    return { head: `&${name}${head && ` ${head}`}`, body, lines };
  }

  #blockCollection(element: Element, outerColumn: number, column: number, look: Look): BlockValue {
    const { patcher } = this;
    const node = this.#nodeOf(element);
    const layout = this.#layoutOf(element);
    const wasFlow = layout?.tree.style(node) === Style.Flow;
    const staysFlow = wasFlow && !holdsBlock(element, this.#home, patcher.anchors);
    const isOld = layout === this.#home && patcher.canRearrange(node, element);
    if (isOld) {
      const [entries, holder] = [layout.entriesOf(node), layout.entryOf(node)];
      const patch = () => patcher.patchChildren(node, element);
      if (!wasFlow)
        return {
          head: '',
          body: this.#moved(entries[0], entries[entries.length - 1], column, patch),
        };
      if (staysFlow && holder?.isBlock)
        return {
          head: shifted(
            patcher.copy(layout.tree.start(node), layout.tree.end(node), patch),
            outerColumn - holder.column,
          ).trimStart(),
          body: '',
        };
    }
    const isInline = layout
      ? staysFlow && layout.isOnOneLine(node) && layout.entryAt(node, 0) && isSmall(element)
      : look.inline.includes(element._kind) && isSmall(element) && !this.#needsLines(element);
    if (isInline || childrenOf(element).length === 0)
      return { head: this.#flowCollection(element, undefined, look), body: '' };
    const children = isOld
      ? matchChildren(element, layout, node, patcher.anchors)
      : childrenOf(element);
    return {
      head: '',
      body: this.#each(element, children, (child) =>
        this.blockEntry(child, column, { ...look, hasBareNumbers: false, inline: [] }),
      ).join(''),
    };
  }

  /** Whether a small collection has a block or a comment in it, from this text or another. */
  #needsLines(collection: Element): boolean {
    return childrenOf(collection).some((child) => {
      const { value } = child;
      const layout = this.#layoutOf(value);
      return (
        hasComments(this.originOf(child)) ||
        (layout && standsOnLines(layout, this.#nodeOf(value))) ||
        (value._kind >= Kind.Sequence && this.#needsLines(value))
      );
    });
  }

  #flowCollection(element: Element, indent: string | undefined, look: Look): string {
    const { patcher } = this;
    const { unit = '', comma, padding } = patcher.conventions;
    const [home, node] = [this.#home, this.#nodeOf(element)];
    if (
      treeOf(element) === home.tree &&
      home.hasBrackets(node) &&
      patcher.canRearrange(node, element) &&
      (this.#isJson || home.isOnOneLine(node))
    ) {
      const start = home.tree.start(node);
      const text = patcher.copy(start, home.tree.end(node), () =>
        patcher.patchChildren(node, element),
      );
      const [from, to] = [home.indentAt(start), indent ?? ''];
      return this.#isJson ? text.replaceAll(`\n${from}`, `\n${to}`) : text;
    }
    const children = childrenOf(element);
    const [opener, closer, space] =
      element._kind === Kind.Mapping ? ['{', '}', padding] : ['[', ']', ''];
    if (children.length === 0) return opener + closer;
    const inner =
      indent === undefined || (look.inline.includes(element._kind) && isSmall(element))
        ? undefined
        : indent + unit;
    const entries = this.#each(element, children, (child) =>
      this.flowEntry(child, inner, { ...look, inline: [] }),
    );
    return inner === undefined
      ? opener + space + entries.join(comma) + space + closer
      : `${opener}\n${inner}${entries.join(`,\n${inner}`)}\n${indent}${closer}`;
  }

  #blockScalar(element: Element, column: number, indent: number, precedent: Precedent): BlockValue {
    const layout = this.#unchangedIn(element);
    const node = this.#nodeOf(element);
    const holder = layout?.entryOf(node);
    if (layout && holder?.isBlock && holder.value === node && !layout.isOnOneLine(node)) {
      const text = layout.text.slice(
        layout.tree.start(node),
        layout.isBlockScalar(node) ? layout.lineEnd(holder.end) : holder.end,
      );
      if (!layout.isBlockScalar(node))
        return { head: shifted(text, column - holder.column).trimStart(), body: '' };
      if (holder.lastBlockScalar !== undefined)
        return {
          head: /^\S+/.exec(text)![0],
          body: shifted(
            text.slice(text.indexOf('\n') + 1) + afterEntry(holder),
            column - holder.column,
          ),
        };
    }
    const rewrapped = respell(this.patcher, element, precedent.node, column);
    if (rewrapped) return rewrapped;
    const block =
      element._kind === Kind.String &&
      spellBlock(element.content as string, precedent.replaced ?? Style.Plain, column, indent);
    return block || { head: this.#scalar(element, precedent, false), body: '' };
  }

  #scalar(element: Element, { look, replaced }: Precedent, inFlow: boolean): string {
    const layout = this.#unchangedIn(element);
    const node = this.#nodeOf(element);
    const style = layout?.tree.style(node);
    const isString = element._kind === Kind.String;
    const keepsSpelling =
      layout?.isOnOneLine(node) &&
      (!isString ||
        (replaced === undefined && layout === this.#home && (isQuoted(style!) || !inFlow)));
    if (keepsSpelling && (style === Style.Plain || isQuoted(style!)))
      return layout!.tree.slice(node);
    if (this.#isJson) return toJSON(element);
    return isString
      ? spellString(
          element.content as string,
          replaced ?? look.string,
          this.patcher.conventions.quote,
          inFlow,
        )
      : toYAML(element).trimEnd();
  }

  #keyOf({ name, member }: Child, origin: Entry | undefined, look: Look, inFlow: boolean): string {
    const tree = origin?.layout.tree;
    if (member === undefined) return '<<';
    return origin?.key !== undefined &&
      /^\d+$/.test(name!) &&
      tree!.slice(origin.key) === name &&
      !this.#isJson
      ? name
      : this.key(name!, look, inFlow);
  }

  /** The lines of some entries, patched and at another column. */
  #moved(first: Entry, last: Entry, column: number, patch: () => void): string {
    const lines = this.patcher.copy(first.top, last.bottom, patch) + afterEntry(last);
    return shifted(
      (first.isCompact ? ' '.repeat(first.column) : '') + lines,
      column - first.column,
    );
  }

  #each(
    collection: Element,
    children: readonly Child[],
    write: (child: Child) => string,
  ): string[] {
    const { guard } = this.patcher;
    guard.enter(collection);
    const texts: string[] = [];
    for (const child of children) texts.push(guard.counted(write(child)));
    guard.leave();
    return texts;
  }

  #nodeOf({ _textTree: tree, _node: node }: Element): number {
    return tree?.resolve(node) ?? node;
  }

  #layoutOf(element: Element): Layout | undefined {
    const tree = treeOf(element);
    if (
      tree === undefined ||
      tree.format !== this.#home.tree.format ||
      (tree !== this.#home.tree && tree.hasErrors)
    )
      return undefined;
    if (!this.#layouts.has(tree)) this.#layouts.set(tree, new Layout(tree));
    return this.#layouts.get(tree);
  }

  /** The layout in which a scalar's text still gives its value. */
  #unchangedIn(element: Element): Layout | undefined {
    const layout = this.#layoutOf(element);
    const node = this.#nodeOf(element);
    const isValue =
      layout !== undefined && !layout.tree.tags.has(node) && layout.entryOf(node)?.value === node;
    return isValue && isSameScalar(element, fromTree(layout.tree, node)) ? layout : undefined;
  }
}
