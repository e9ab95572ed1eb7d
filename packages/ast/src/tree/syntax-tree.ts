import type { ErrorCode } from '../codes.js';
import { parseNumber } from '../scalars/numbers.js';
import { decodeBlockScalar, decodeFlowScalar } from '../scalars/yaml-text.js';
import type { Embedding } from '../text/embedding.js';
import type { SourceRange, SourceText } from '../text/source-text.js';
import { Field, Flag, Kind, QUOTES, Style } from './layout.js';
import { sliceName } from './short-names.js';

export type Format = 'json' | 'yaml';

export interface SyntaxIssue {
  readonly severity: 'error' | 'warning';
  readonly code: ErrorCode;
  readonly message: string;
  readonly start: number;
  readonly end: number;
}

/** An anchor, a tag or a directive. */
export interface NodeProperty {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/** A document inside another text. `tree` has the same nodes, with the text and offsets of the document alone. */
export interface EmbeddedDocument {
  readonly embedding: Embedding;
  readonly tree: SyntaxTree;
}

interface TreeParts {
  readonly source: SourceText;
  readonly format: Format;
  readonly nodes: Int32Array;
  readonly roots: readonly number[];
  readonly issues: readonly SyntaxIssue[];
  readonly comments: readonly number[];
  readonly directives: readonly NodeProperty[];
  readonly anchors: ReadonlyMap<number, NodeProperty>;
  readonly tags: ReadonlyMap<number, NodeProperty>;
  readonly stored: readonly string[];
  readonly embedded?: EmbeddedDocument;
}

/** The flat tree of a JSON or YAML text; `layout.ts` describes its nodes. */
export class SyntaxTree implements TreeParts {
  readonly source: SourceText;
  readonly text: string;
  readonly format: Format;
  /**
   * It is private so that a deep freeze of an element does not reach it, since freezing a typed
   * array throws.
   */
  readonly #nodes: Int32Array;
  readonly roots: readonly number[];
  readonly issues: readonly SyntaxIssue[];
  readonly comments: readonly number[];
  readonly directives: readonly NodeProperty[];
  readonly anchors: ReadonlyMap<number, NodeProperty>;
  readonly tags: ReadonlyMap<number, NodeProperty>;
  readonly stored: readonly string[];
  /** Set if `text` is a host, of which the document is only a part. */
  readonly embedded: EmbeddedDocument | undefined;

  /** Gives the real tree, even if a store's deep Proxy around an element has wrapped it. */
  declare readonly unwrapped: () => SyntaxTree;

  /** @param sourceMap Whether elements made from this tree tell their positions. */
  constructor(
    parts: TreeParts,
    readonly sourceMap = true,
  ) {
    // It is not enumerable, so that two trees of one text are still deeply equal.
    Object.defineProperty(this, 'unwrapped', { value: () => this });
    this.source = parts.source;
    this.text = parts.source.text;
    this.format = parts.format;
    this.#nodes = parts.nodes;
    this.roots = parts.roots;
    this.issues = parts.issues;
    this.comments = parts.comments;
    this.directives = parts.directives;
    this.anchors = parts.anchors;
    this.tags = parts.tags;
    this.stored = parts.stored;
    this.embedded = parts.embedded;
  }

  /** Reactive stores, such as Vue's, wrap no object that has a tag of its own. */
  get [Symbol.toStringTag](): string {
    return 'SyntaxTree';
  }

  get nodes(): Int32Array {
    return this.#nodes;
  }

  get hasErrors(): boolean {
    return this.issues.some((issue) => issue.severity === 'error');
  }

  kind(node: number): Kind {
    return this.#nodes[node] & Flag.KindMask;
  }

  style(node: number): Style {
    return this.#nodes[node] & Flag.StyleMask;
  }

  start(node: number): number {
    return this.#nodes[node + Field.Start];
  }

  end(node: number): number {
    return this.#nodes[node + Field.End];
  }

  range(node: number): SourceRange {
    return this.source.rangeOf(this.start(node), this.end(node));
  }

  /** A node as it is written, without any text of a host. */
  slice(node: number): string {
    if (this.embedded) return this.embedded.tree.slice(node);
    return this.text.slice(this.start(node), this.end(node));
  }

  /** The node after this one's subtree: its next sibling, or a key's value. */
  next(node: number): number {
    const nodes = this.#nodes;
    return (nodes[node] & Flag.KindMask) >= Kind.Sequence
      ? nodes[node + Field.Link]
      : node + Field.Size;
  }

  /** An alias's target, or the node itself. */
  resolve(node: number): number {
    return this.kind(node) === Kind.Alias ? this.#nodes[node + Field.Link] : node;
  }

  /** A sequence's items, or a mapping's keys and values, as written. */
  children(collection: number): number[] {
    const children: number[] = [];
    const stop = this.next(collection);
    for (let child = collection + Field.Size; child < stop; child = this.next(child)) {
      children.push(child);
    }
    return children;
  }

  /** How many `children` a collection has. */
  childCount(collection: number): number {
    const nodes = this.#nodes;
    const stop = nodes[collection + Field.Link];
    let count = 0;
    for (let child = collection + Field.Size; child < stop; count++)
      child =
        (nodes[child] & Flag.KindMask) >= Kind.Sequence
          ? nodes[child + Field.Link]
          : child + Field.Size;
    return count;
  }

  hasMerge(node: number): boolean {
    return (this.#nodes[node] & Flag.Merge) !== 0;
  }

  /** The keys that a mapping has once merge keys are applied. */
  keys(mapping: number): number[] {
    const own: number[] = [];
    const stop = this.next(mapping);
    for (let key = mapping + Field.Size; key < stop; key = this.next(this.next(key))) own.push(key);
    if (!this.hasMerge(mapping)) return own;

    const taken = new Set(own.filter((key) => !this.hasMerge(key)).map((key) => this.keyText(key)));
    const keys: number[] = [];
    for (const key of own) {
      if (!this.hasMerge(key)) {
        keys.push(key);
        continue;
      }
      for (const source of this.mergeSources(key)) {
        const inherited = this.keys(source).filter((other) => !taken.has(this.keyText(other)));
        for (const other of inherited) {
          taken.add(this.keyText(other));
          keys.push(other);
        }
      }
    }
    return keys;
  }

  mergeSources(key: number): number[] {
    const value = this.resolve(this.next(key));
    if (this.kind(value) !== Kind.Sequence) return [value];
    return this.children(value).map((item) => this.resolve(item));
  }

  /** The value of the last key with this name, or -1. */
  lookUp(mapping: number, name: string): number {
    if (this.hasMerge(mapping)) {
      const key = this.keys(mapping).findLast((candidate) => this.keyText(candidate) === name);
      return key === undefined ? -1 : this.next(key);
    }
    const nodes = this.#nodes;
    const stop = this.next(mapping);
    let found = -1;
    for (let key = mapping + Field.Size; key < stop;) {
      const quotes = QUOTES[nodes[key]];
      const start = nodes[key + Field.Start] + quotes;
      const isMatch =
        quotes < 0
          ? this.keyText(key) === name
          : nodes[key + Field.End] - quotes - start === name.length &&
            this.text.startsWith(name, start);
      const value = quotes < 0 ? this.next(key) : key + Field.Size;
      if (isMatch) found = value;
      key = this.next(value);
    }
    return found;
  }

  /** A key is a string whatever it looks like, so `200:` and `'200':` are the same key. */
  keyText(key: number): string {
    const node = this.resolve(key);
    return this.kind(node) >= Kind.Sequence ? this.slice(node) : this.scalarText(node);
  }

  /** `keyText`, quicker for a key that is likely to occur often. */
  commonKeyText(key: number): string {
    const nodes = this.#nodes;
    const quotes = QUOTES[nodes[key]];
    if (quotes < 0) return this.keyText(key);
    return sliceName(this.text, nodes[key + Field.Start] + quotes, nodes[key + Field.End] - quotes);
  }

  /** A scalar's characters, with quotes, escapes and folding undone. */
  scalarText(node: number): string {
    const { text } = this;
    const nodes = this.#nodes;
    const info = nodes[node];
    const start = nodes[node + Field.Start];
    const end = nodes[node + Field.End];
    const style: Style = info & Flag.StyleMask;
    if ((info & (Flag.Encoded | Flag.Stored)) === 0) {
      const isQuoted = style === Style.DoubleQuoted || style === Style.SingleQuoted;
      return isQuoted ? text.slice(start + 1, end - 1) : text.slice(start, end);
    }
    if (info & Flag.Stored) return this.stored[nodes[node + Field.Link]];
    const written = text.slice(start, end);
    if (this.format === 'json') return JSON.parse(written) as string;
    return style === Style.Literal || style === Style.Folded
      ? decodeBlockScalar(written, nodes[node + Field.Link])
      : decodeFlowScalar(written, style);
  }

  scalarValue(node: number): string | number | boolean | null {
    switch (this.kind(node)) {
      case Kind.String:
        return this.scalarText(node);
      case Kind.Number:
        return parseNumber(this.scalarText(node));
      case Kind.Boolean:
        return this.scalarText(node).length === 'true'.length;
      default:
        return null;
    }
  }
}
