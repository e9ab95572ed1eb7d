// The lines, white space and brackets of a source text, beyond what its syntax tree records.
import { Field, Style, type SyntaxTree, withoutLoneReturns } from '@specdom/ast/internal';

const SPACE = {
  yaml: /(?:[ \t\r\n]+|#[^\n]*)*/y,
  json: /(?:[ \t\r\n]+|\/\/[^\n]*|\/\*[^]*?\*\/)*/y,
};

const LONG_LINE = 500;

/** Lines with more indentation, or less. */
export function shifted(lines: string, by: number): string {
  if (by === 0) return lines;
  if (by > 0) return lines.replace(/(?<=^|\n)(?=[^\r\n])/g, ' '.repeat(by));
  // In a string that is indented too little, `---` or `...` could reach the margin and end the document.
  const margin = new RegExp(`(?<=^|\\n) {1,${-by}}(?!(?:---|\\.{3})\\s)`, 'g');
  return lines.replace(margin, '');
}

export class SourceLines {
  /** With the source's offsets, but each line ends in LF or CRLF, in YAML the last one too. */
  readonly text: string;

  constructor(readonly tree: SyntaxTree) {
    const text = withoutLoneReturns(tree.text);
    this.text = text.endsWith('\n') || tree.format === 'json' ? text : `${text}\n`;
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

  /**
   * Whether a collection is written in brackets. The single pair in `[a: b]` is a flow mapping
   * without any.
   */
  hasBrackets(node: number): boolean {
    const { tree } = this;
    const first = node + Field.Size;
    return (
      tree.style(node) === Style.Flow &&
      '[{'.includes(this.text[tree.start(node)]) &&
      (first === tree.next(node) || tree.start(first) > tree.start(node))
    );
  }

  /** The first offset from here that is not white space or a comment. */
  skip(from: number): number {
    const pattern = SPACE[this.tree.format];
    pattern.lastIndex = from;
    return pattern.test(this.text) ? pattern.lastIndex : from;
  }

  lineStart(offset: number): number {
    const { source } = this.tree;
    if (offset === this.text.length && this.text.endsWith('\n')) return offset;
    // The line's start is searched for nearby, so that the index of all lines is built only if a
    // line is long.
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
}
