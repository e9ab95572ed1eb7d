import type { YamlSchemaName } from '@specdom/ast';
import {
  decodeFlowScalar,
  Field,
  Kind,
  plainKind,
  Style,
  type TreeBuilder,
} from '@specdom/ast/internal';
import {
  isAlias,
  isMap,
  isPair,
  isScalar,
  type Pair,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from '#yaml';
import { addTag, kindByTag } from '../tagging.js';

const styles: Readonly<Record<string, Style>> = {
  PLAIN: Style.Plain,
  QUOTE_SINGLE: Style.SingleQuoted,
  QUOTE_DOUBLE: Style.DoubleQuoted,
  BLOCK_LITERAL: Style.Literal,
  BLOCK_FOLDED: Style.Folded,
};

/** §7.3.1 makes such a line a line feed, where the package reads a space. */
const EMPTY_LINE_AFTER_ESCAPE = /\\\r?\n[ \t]*\r?\n/;

/** Writes the nodes that `yaml` composed into the flat tree, with the ranges that our scanner gives. */
export class Flattener {
  /** The end of the last node. */
  #end = 0;
  readonly #nextProperty = { '&': 0, '!': 0 };

  constructor(
    private readonly text: string,
    private readonly builder: TreeBuilder,
    private readonly schema: YamlSchemaName,
    /** The anchors and tags of the text, in order. */
    private readonly properties: readonly { readonly start: number; readonly end: number }[],
    /** Gives a collection that was detached its items. */
    private readonly complete: (node: ParsedNode) => ParsedNode,
  ) {}

  node(composed: ParsedNode | null, isKey = false): void {
    if (composed === null) return this.#omitted(this.#end, isKey ? Kind.String : undefined);
    const node = this.complete(composed);
    const start = Math.max(node.range[0], 0);
    if (isAlias(node)) return this.builder.alias(node.source, start, (this.#end = node.range[1]));
    this.#properties(composed, start);
    if (isScalar(node)) this.#scalar(node, isKey);
    else this.#collection(node, start);
  }

  /** Adds a collection's entries to the one that is open, and gives their end. */
  entries({ items, range }: YAMLMap.Parsed | YAMLSeq.Parsed): number {
    this.#end ||= range[0];
    for (const item of items) {
      if (!isPair(item)) {
        this.node(item);
        continue;
      }
      const { key, value } = item as Pair<ParsedNode | null, ParsedNode | null>;
      this.node(key, true);
      this.node(value);
    }
    return this.#end;
  }

  #collection(node: YAMLMap.Parsed | YAMLSeq.Parsed, start: number): void {
    const { builder } = this;
    const index = builder.open(
      (isMap(node) ? Kind.Mapping : Kind.Sequence) | (node.flow ? Style.Flow : Style.Block),
      start,
    );
    this.#end = start;
    this.entries(node);
    const isBracketed = node.flow && node.srcToken?.type === 'flow-collection';
    if (isBracketed) this.#end = Math.max(this.#end, node.range[1]);
    const firstChild = index + Field.Size;
    if (firstChild < builder.length)
      builder.nodes[index + Field.Start] = Math.min(
        start,
        builder.nodes[firstChild + Field.Start],
        ...[builder.anchors, builder.tags].map(
          (properties) => properties.get(firstChild)?.start ?? start,
        ),
      );
    builder.close(index, this.#end);
  }

  #scalar(node: Scalar.Parsed, isKey: boolean): void {
    const [start, end] = node.range;
    const style = styles[node.type ?? 'PLAIN'];
    const written = style === Style.DoubleQuoted ? this.text.slice(start, end) : '';
    const text =
      EMPTY_LINE_AFTER_ESCAPE.test(written) && this.#isWellFormed()
        ? decodeFlowScalar(written, style)
        : node.source;
    let kind = style === Style.Plain ? plainKind(text, 0, text.length, this.schema) : Kind.String;
    if (node.tag !== undefined) {
      const written = this.builder.tags.get(this.builder.length) ?? { name: node.tag, start, end };
      kind = kindByTag(this.builder, written, node.tag, text);
    }
    // A key is a string, unless an alias is to use it as a value.
    if (isKey && node.anchor === undefined) kind = Kind.String;
    if (start === end) return this.#omitted(start, kind);
    this.builder.addDecoded(kind | style, start, (this.#end = end), text);
  }

  /** So far. Indentation does not change what a quoted string means. */
  #isWellFormed(): boolean {
    const { hasErrors, issues } = this.builder;
    return (
      !hasErrors ||
      issues.every(({ severity, code }) => severity !== 'error' || code === 'yaml-indentation')
    );
  }

  /** It stands right after the indicator or property before it. */
  #omitted(near: number, kind = plainKind('', 0, 0, this.schema)): void {
    let at = near;
    while (at > this.#end && (this.text[at - 1] === ' ' || this.text[at - 1] === '\t')) at--;
    this.builder.add(kind | Style.Empty, at, (this.#end = at), 0);
  }

  #properties({ anchor, tag }: ParsedNode, nodeStart: number): void {
    const { builder } = this;
    if (anchor !== undefined) {
      const { start, end } = this.#property('&', nodeStart, anchor);
      builder.anchor(anchor, start, end);
    }
    if (tag === undefined) return;
    const { start, end } = this.#property('!', nodeStart);
    addTag(builder, { name: this.text.slice(start, end), start, end }, tag);
  }

  /** `yaml` does not keep the places of anchors and tags, but nodes have them in the text's order. */
  #property(indicator: '&' | '!', nodeStart: number, name = ''): { start: number; end: number } {
    const { properties } = this;
    for (let at = this.#nextProperty[indicator]; properties[at]?.start <= nodeStart; at++) {
      if (!this.text.startsWith(indicator + name, properties[at].start)) continue;
      this.#nextProperty[indicator] = at + 1;
      return properties[at];
    }
    return { start: nodeStart, end: nodeStart };
  }
}
