// Where things stand in a source text, beyond what its syntax tree records.
import { Field, Kind, Style, type SyntaxTree, withoutLoneReturns } from '@specdom/ast/internal';
import { countBefore } from '../sequences.js';
import { Entry } from './entry.js';

const SPACE = {
  yaml: /(?:[ \t\r\n]+|#[^\n]*)*/y,
  json: /(?:[ \t\r\n]+|\/\/[^\n]*|\/\*[^]*?\*\/)*/y,
};

const LONG_LINE = 500;

export class Layout {
  /** With the source's offsets, but each line ends in LF or CRLF, in YAML the last one too. */
  readonly text: string;
  readonly #children = new Map<number, number[]>();
  readonly #entries = new Map<number, Entry>();
  #anchorsAndAliases: number[] | undefined;

  constructor(readonly tree: SyntaxTree) {
    const text = withoutLoneReturns(tree.text);
    this.text = text.endsWith('\n') || tree.format === 'json' ? text : `${text}\n`;
  }

  entriesOf(collection: number): Entry[] {
    const step = this.tree.kind(collection) === Kind.Mapping ? 2 : 1;
    return Array.from({ length: this.#childrenOf(collection).length / step }, (_, index) =>
      this.entryAt(collection, index)!,
    );
  }

  entryAt(collection: number, index: number): Entry | undefined {
    const children = this.#childrenOf(collection);
    const [key, value] =
      this.tree.kind(collection) === Kind.Mapping
        ? [children[2 * index], children[2 * index + 1]]
        : [undefined, children[index]];
    if (value !== undefined && !this.#entries.has(value))
      this.#entries.set(value, new Entry(this, collection, index, key, value));
    return this.#entries.get(value);
  }

  /** The entry whose key or value a node is. A root has none. */
  entryOf(node: number): Entry | undefined {
    const { roots } = this.tree;
    for (
      let collection = roots[countBefore(roots, (root) => root <= node) - 1];
      collection !== node;
    ) {
      const children = this.#childrenOf(collection);
      const at = countBefore(children, (child) => child <= node) - 1;
      if (children[at] === node)
        return this.entryAt(collection, this.tree.kind(collection) === Kind.Mapping ? at >> 1 : at);
      collection = children[at];
    }
    return undefined;
  }

  /** The anchored nodes and the aliases of a subtree, in order. */
  anchorsAndAliasesIn(node: number): number[] {
    const { tree } = this;
    if (tree.anchors.size === 0) return [];
    if (this.#anchorsAndAliases === undefined) {
      this.#anchorsAndAliases = [];
      for (let at = 0; at < tree.nodes.length; at += Field.Size)
        if (tree.kind(at) === Kind.Alias || tree.anchors.has(at)) this.#anchorsAndAliases.push(at);
    }
    const [from, to] = [node, tree.next(node)].map((bound) =>
      countBefore(this.#anchorsAndAliases!, (at) => at < bound),
    );
    return this.#anchorsAndAliases.slice(from, to);
  }

  /** Before a node's anchor and tag. */
  outerStart(node: number): number {
    const { tree } = this;
    return Math.min(
      tree.start(node),
      tree.anchors.get(node)?.start ?? Infinity,
      tree.tags.get(node)?.start ?? Infinity,
    );
  }

  isBlockScalar(node: number): boolean {
    return this.tree.style(node) === Style.Literal || this.tree.style(node) === Style.Folded;
  }

  /** A block collection or scalar: it ends with a line, and not at a character. */
  takesLines(node: number): boolean {
    return this.tree.style(node) === Style.Block || this.isBlockScalar(node);
  }

  isOnOneLine(node: number): boolean {
    return this.lineStart(this.tree.end(node)) <= this.tree.start(node);
  }

  /** Not so the pair in `[a: b]`. */
  hasBrackets(node: number): boolean {
    const { tree } = this;
    const first = node + Field.Size;
    return (
      tree.style(node) === Style.Flow &&
      '[{'.includes(this.text[tree.start(node)]) &&
      (first === tree.next(node) || tree.start(first) > tree.start(node))
    );
  }

  /** Past white space and comments. */
  skip(from: number): number {
    const pattern = SPACE[this.tree.format];
    pattern.lastIndex = from;
    return pattern.test(this.text) ? pattern.lastIndex : from;
  }

  lineStart(offset: number): number {
    const { source } = this.tree;
    if (offset === this.text.length && this.text.endsWith('\n')) return offset;
    // The index of all lines is made only for a long one.
    const from = Math.max(0, offset - LONG_LINE);
    const lineFeed = this.text.slice(from, offset).lastIndexOf('\n');
    if (lineFeed >= 0) return from + lineFeed + 1;
    if (from === 0) return source.contentStart;
    return Math.max(offset - source.positionAt(offset).character, source.contentStart);
  }

  /** The start of the next line, unless the offset starts one. */
  lineEnd(offset: number): number {
    return this.text[offset - 1] === '\n' ? offset : this.nextLine(offset);
  }

  nextLine(offset: number): number {
    return this.text.indexOf('\n', offset) + 1 || this.text.length;
  }

  /** The white space that starts an offset's line. */
  indentAt(offset: number): string {
    return this.matchAt(/[ \t]*/y, this.lineStart(offset))!;
  }

  matchAt(sticky: RegExp, offset: number): string | undefined {
    sticky.lastIndex = offset;
    return sticky.exec(this.text)?.[0];
  }

  #childrenOf(collection: number): number[] {
    if (!this.#children.has(collection))
      this.#children.set(collection, this.tree.children(collection));
    return this.#children.get(collection)!;
  }
}
