import type { ErrorCode } from '../codes.js';
import { depthLimitError, type Limits } from '../limits.js';
import type { SourceText } from '../text/source-text.js';
import { checkAliasExpansion } from './alias-expansion.js';
import { checkKeys, keysAreOrdinary } from './check-keys.js';
import { Field, Flag, Kind } from './layout.js';
import { type Format, type NodeProperty, type SyntaxIssue, SyntaxTree } from './syntax-tree.js';

const MAX_ISSUES = 1000;

export interface Mark extends Readonly<
  Record<'length' | 'depth' | 'comments' | 'issues' | 'doubtful', number>
> {
  /** An anchor that had already been put on the next node when the mark was made. */
  readonly anchor: NodeProperty | undefined;
}

/** What every scanner writes to. It enforces the limits, so that no scanner can forget to. */
export class TreeBuilder {
  nodes: Int32Array;
  /** The index of the next node, which is how nodes are identified. */
  length = 0;
  depth = 0;
  readonly roots: number[] = [];
  readonly issues: SyntaxIssue[] = [];
  /** Start and end offsets, in pairs. */
  readonly comments: number[] = [];
  readonly directives: NodeProperty[] = [];
  readonly anchors = new Map<number, NodeProperty>();
  readonly tags = new Map<number, NodeProperty>();
  readonly stored: string[] = [];
  readonly #anchored = new Map<string, number>();
  readonly #issueCounts = { error: 0, warning: 0 };
  /** The mappings that may have a repeated key or a merge key. */
  readonly #doubtful: number[] = [];
  #hasAliases = false;

  constructor(
    readonly source: SourceText,
    readonly format: Format,
    readonly limits: Limits,
  ) {
    // Large descriptions have a node for every 20 to 30 characters, and small files more.
    const { length } = source.text;
    const count = 16 + Math.floor(length / 20 + Math.min(length / 12, 1000));
    this.nodes = new Int32Array(count * Field.Size);
  }

  add(info: number, start: number, end: number, link: number): number {
    const node = this.length;
    if (node === this.nodes.length) this.#grow();
    const { nodes } = this;
    nodes[node + Field.Info] = info;
    nodes[node + Field.Start] = start;
    nodes[node + Field.End] = end;
    nodes[node + Field.Link] = link;
    this.length = node + Field.Size;
    return node;
  }

  addDecoded(info: number, start: number, end: number, text: string): number {
    return this.add(info | Flag.Stored, start, end, this.stored.push(text) - 1);
  }

  open(info: number, start: number): number {
    if (++this.depth > this.limits.maxDepth) {
      throw depthLimitError(this.limits.maxDepth, this.source.rangeOf(start, start + 1));
    }
    return this.add(info, start, start, 0);
  }

  close(node: number, end: number): void {
    const { nodes } = this;
    nodes[node + Field.End] = end;
    nodes[node + Field.Link] = this.length;
    this.depth--;
    if ((nodes[node] & Flag.KindMask) !== Kind.Mapping) return;
    // The keys are looked at now, while they are in the processor's cache.
    if (!keysAreOrdinary(nodes, this.source.text, node)) this.#doubtful.push(node);
  }

  /** Makes the next node the root of a document. Anchors do not reach across documents. */
  startDocument(): void {
    this.roots.push(this.length);
    this.#anchored.clear();
  }

  /** Puts an anchor on the next node. */
  anchor(name: string, start: number, end: number): void {
    this.anchors.set(this.length, { name, start, end });
    this.#anchored.set(name, this.length);
  }

  /** An alias that cannot be resolved is an error, and stays as the string that was written. */
  alias(name: string, start: number, end: number): void {
    const target = this.#anchored.get(name);
    if (target !== undefined && !this.#isOpen(target)) {
      this.#hasAliases = true;
      this.add(Kind.Alias, start, end, target);
      return;
    }
    const message =
      target === undefined
        ? `The alias *${name} has no anchor &${name} before it`
        : `The alias *${name} stands inside the value that it names; use $ref for recursion`;
    this.report('error', 'yaml-alias', message, start, end);
    this.addDecoded(Kind.String, start, end, `*${name}`);
  }

  report(
    severity: SyntaxIssue['severity'],
    code: ErrorCode,
    message: string,
    start: number,
    end: number,
  ): void {
    const count = ++this.#issueCounts[severity];
    if (count > MAX_ISSUES) return;
    const { length } = this.source.text;
    this.issues.push({
      severity,
      code,
      message: count < MAX_ISSUES ? message : `${message}. Further ${severity}s are not listed`,
      start: Math.min(start, length),
      end: Math.min(Math.max(start, end), length),
    });
  }

  get hasErrors(): boolean {
    return this.#issueCounts.error > 0;
  }

  mark(): Mark {
    return {
      length: this.length,
      depth: this.depth,
      comments: this.comments.length,
      issues: this.issues.length,
      doubtful: this.#doubtful.length,
      anchor: this.anchors.get(this.length),
    };
  }

  /** Forgets all that was added since a mark. */
  rollBack({ length, depth, comments, issues, doubtful, anchor }: Mark): void {
    const anchorCount = this.anchors.size;
    const maps = [this.anchors, this.tags].filter(({ size }) => size > 0);
    for (const map of maps)
      for (let node = length; node <= this.length; node += Field.Size) map.delete(node);
    if (anchor) this.anchors.set(length, anchor);
    if (this.anchors.size < anchorCount) {
      this.#anchored.clear();
      for (const [node, { name }] of this.anchors) this.#anchored.set(name, node);
    }
    this.#doubtful.length = doubtful;
    for (const { severity } of this.issues.splice(issues)) this.#issueCounts[severity]--;
    [this.length, this.depth, this.comments.length] = [length, depth, comments];
  }

  finish(): SyntaxTree {
    // Fresh memory is slow to touch, so the array is copied only if that frees enough of it.
    const isRoomy = this.length < this.nodes.length * 0.6;
    const tree = new SyntaxTree({
      ...this,
      nodes: this.nodes[isRoomy ? 'slice' : 'subarray'](0, this.length),
    });
    if (this.#hasAliases) checkAliasExpansion(tree, this.limits);
    const onDuplicate = (key: number) => {
      const message = `Duplicate key ${JSON.stringify(tree.keyText(key))}: the last one wins`;
      this.report('warning', 'duplicate-key', message, tree.start(key), tree.end(key));
    };
    for (const mapping of this.#doubtful.sort((a, b) => a - b))
      checkKeys(tree, mapping, onDuplicate);
    this.issues.sort((a, b) => a.start - b.start);
    return tree;
  }

  #isOpen(node: number): boolean {
    if (node === this.length) return true;
    const isCollection = (this.nodes[node] & Flag.KindMask) >= Kind.Sequence;
    return isCollection && this.nodes[node + Field.Link] === 0;
  }

  #grow(): void {
    const larger = new Int32Array(this.nodes.length * 2);
    larger.set(this.nodes);
    this.nodes = larger;
  }
}
