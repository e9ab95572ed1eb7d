import { Field, Style } from '@specdom/ast/internal';
import type { SourceLines } from './source-lines.js';

/** A comment above one of these is the file's heading, and stays at the top. */
const FIRST_FIELDS = /^(?:openapi|swagger|asyncapi|arazzo|workflowsSpec|overlay|\$schema)$/;
const COMMENT = /[ \t]*(?:#|\/\/)[^\r\n]*|[ \t]*\/\*[^]*?\*\//g;

/** What stands between two entries of a flow collection, or beside a bracket. */
export interface Gap {
  readonly text: string;
  /** The comment that ends the line before. */
  readonly comment: string;
  /** The whole lines in between: comments and blank lines. */
  readonly lines: string;
  /** Of the line after. `undefined` if the gap has no line break. */
  readonly indent: string | undefined;
  readonly hasComma: boolean;
}

export function readGap(text: string): Gap {
  const [first, ...rest] = text.split(/\r?\n/);
  const last = rest.pop();
  return {
    text,
    comment: last === undefined ? '' : (first.match(COMMENT)?.join('') ?? ''),
    lines: rest.map((line) => `${line.replace(/^([ \t]*),/, '$1')}\n`).join(''),
    indent: last?.replace(/[^ \t]/g, ' '),
    hasComma: text.replace(COMMENT, '').includes(','),
  };
}

/** The text that an entry stands in, which also knows its neighbours and its parent. */
export interface EntrySource extends SourceLines {
  entryAt(collection: number, index: number): Entry | undefined;
  entryOf(node: number): Entry | undefined;
}

/** An item, or a key with its value, as it is written. */
export class Entry {
  readonly isBlock: boolean;

  constructor(
    readonly layout: EntrySource,
    readonly collection: number,
    readonly index: number,
    readonly key: number | undefined,
    readonly value: number,
  ) {
    this.isBlock = layout.tree.style(collection) === Style.Block;
  }

  get previous(): Entry | undefined {
    return this.layout.entryAt(this.collection, this.index - 1);
  }

  get next(): Entry | undefined {
    return this.layout.entryAt(this.collection, this.index + 1);
  }

  /** The offset of its dash, its `?` or its key. */
  get start(): number {
    const { layout, previous, collection } = this;
    const opening = layout.tree.start(collection);
    if (!previous && !layout.hasBrackets(collection))
      return Math.min(layout.skip(opening), layout.outerStart(this.key ?? this.value));
    const at = layout.skip(previous?.end ?? opening + 1);
    return this.isBlock || layout.text[at] !== ',' ? at : layout.skip(at + 1);
  }

  get end(): number {
    return this.layout.tree.end(this.value);
  }

  get column(): number {
    const { start } = this;
    return start - this.layout.lineStart(start);
  }

  /** The offset after its dash or colon. `undefined` for a key without a colon. */
  get afterIndicator(): number | undefined {
    const { layout, key } = this;
    if (key === undefined) return this.isBlock ? this.start + 1 : this.start;
    const at = layout.skip(layout.tree.end(key));
    return layout.text[at] === ':' && at < layout.tree.start(this.value) ? at + 1 : undefined;
  }

  /** It shares its line with its parent's dash. */
  get isCompact(): boolean {
    return this.index === 0 && this.layout.indentAt(this.start).length < this.column;
  }

  /** In a block: where its lines start, with the comments right above it. */
  get top(): number {
    const { layout, previous, key } = this;
    if (this.isCompact) return this.start;
    let top = layout.lineStart(this.start);
    const holder = layout.entryOf(this.collection);
    if (!previous && !holder && key !== undefined && FIRST_FIELDS.test(layout.tree.keyText(key)))
      return top;
    const floor =
      previous?.bottom ??
      (holder
        ? layout.nextLine(holder.afterIndicator ?? holder.start)
        : layout.tree.source.contentStart);
    while (top > floor && layout.matchAt(/[ \t]*#/y, layout.lineStart(top - 1)))
      top = layout.lineStart(top - 1);
    return top;
  }

  /** In a block: where its lines end, with the comments below it that are indented more. */
  get bottom(): number {
    const { layout, column } = this;
    let bottom = layout.lineEnd(this.end);
    while ((layout.matchAt(/ *#/y, bottom)?.length ?? 0) > column + 1)
      bottom = layout.nextLine(bottom);
    return bottom;
  }

  /** The block scalar that its lines end with. */
  get lastBlockScalar(): number | undefined {
    const { layout } = this;
    const last = layout.tree.next(this.value) - Field.Size;
    const scalar =
      layout.tree.style(last) === Style.Empty && layout.tree.end(last - Field.Size) === this.end
        ? last - Field.Size
        : last;
    return layout.isBlockScalar(scalar) && this.bottom === layout.lineEnd(this.end)
      ? scalar
      : undefined;
  }

  get gapBefore(): Gap {
    return readGap(
      this.layout.text.slice(
        this.previous?.end ?? this.layout.tree.start(this.collection) + 1,
        this.start,
      ),
    );
  }

  get gapAfter(): Gap {
    return (
      this.next?.gapBefore ??
      readGap(this.layout.text.slice(this.end, this.layout.tree.end(this.collection) - 1))
    );
  }

  /** The comment lines above it, without their indentation. */
  get comments(): string[] {
    const { layout } = this;
    const lines = this.isBlock ? layout.text.slice(this.top, this.start) : this.gapBefore.lines;
    return layout.tree.format === 'yaml' ? (lines.match(/#[^\r\n]*/g) ?? []) : [];
  }

  /** The comment on its own line, with the space before it. */
  get comment(): string {
    const { layout, value } = this;
    if (layout.tree.format !== 'yaml') return '';
    if (!this.isBlock) return this.gapAfter.comment;
    const from = layout.takesLines(value) ? (this.afterIndicator ?? this.end) : this.end;
    const to =
      layout.tree.style(value) === Style.Block
        ? Math.min(layout.nextLine(from), layout.tree.start(value))
        : layout.lineEnd(from);
    return /[ \t]+#[^\r\n]*/.exec(layout.text.slice(from, to))?.[0] ?? '';
  }
}
