import { Char, type TreeBuilder } from '@specdom/ast/internal';
import type { ConcreteTree } from '@specdom/core/internal/tree-sitter';
import { giveUp, isBlankOrEnd } from '../scanner/cursor.js';

/**
 * Follows the nodes through the text. The grammar accepts some text that YAML forbids, so what
 * stands between two tokens is checked, and the reader gives up where that is in doubt.
 */
export class TokenReader {
  /** The end of what has been read. */
  at = 0;
  lineStart = 0;
  /** Inside brackets: the indentation of the block collection around them, or -1. */
  protected flowParent: number | undefined;
  /** Whether the white space last passed has a tab on the current line. */
  protected isAfterTab = false;

  /** @param text Each of its lines ends in LF or CRLF, but for the last. It has no control characters. */
  constructor(
    protected readonly nodes: ConcreteTree,
    protected readonly text: string,
    protected readonly builder: TreeBuilder,
  ) {}

  /** Passes a node that is read as a whole, and gives its text. */
  protected token(node: number): string {
    const { starts, ends } = this.nodes;
    this.moveTo(starts[node]);
    return this.text.slice(starts[node], (this.at = ends[node]));
  }

  /** Passes a node whose type is its text, such as `:` or `---`. */
  protected indicator(node: number, mayAlignWithParent = false): void {
    this.moveTo(this.nodes.starts[node], mayAlignWithParent);
    if (this.token(node) !== this.nodes.types[node]) giveUp();
  }

  /** Passes white space, and records the comments in it. */
  protected moveTo(offset: number, mayAlignWithParent = false): void {
    if (this.at === offset) return;
    const { text, lineStart } = this;
    let { at } = this;
    this.isAfterTab = false;
    while (at < offset) {
      const char: Char = text.charCodeAt(at);
      if (char === Char.Space || char === Char.Return) at++;
      else if (char === Char.LineFeed) {
        this.lineStart = ++at;
        this.isAfterTab = false;
      } else if (char === Char.Tab) {
        if (at === this.lineStart && this.flowParent === undefined) giveUp();
        this.isAfterTab = true;
        at++;
      } else at = this.#comment(at);
    }
    if (at > offset) giveUp();
    this.at = at;
    if (this.flowParent !== undefined && this.lineStart !== lineStart) {
      // §7.4: the lines in brackets are indented more than the block around them.
      const least = this.flowParent + (mayAlignWithParent ? 0 : 1);
      if (this.indentOf(this.lineStart) < least) giveUp();
    }
  }

  /** The count of spaces at an offset. */
  protected indentOf(lineStart: number): number {
    let at = lineStart;
    while (at < this.text.length && this.text.charCodeAt(at) === Char.Space) at++;
    return at - lineStart;
  }

  /** Whether white space or the end of the text follows what has been read. */
  protected get isBeforeSpace(): boolean {
    return this.at === this.text.length || isBlankOrEnd(this.text.charCodeAt(this.at));
  }

  /** §6.6: a comment is set off by white space, and runs to the end of its line. */
  #comment(start: number): number {
    const { text } = this;
    const end = this.nodes.comments.get(start) ?? giveUp();
    if (start > this.lineStart && !isBlankOrEnd(text.charCodeAt(start - 1))) giveUp();
    if (end < text.length && text[end] !== '\n' && text[end] !== '\r') giveUp();
    this.builder.comments.push(start, end);
    return end;
  }
}
