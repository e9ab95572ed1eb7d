// A form of our scanner that goes on where the usual one would give up. Only the entry that it
// cannot read goes to the `yaml` package.
import type { YamlSchemaName } from '@specdom/ast';
import { Field, Kind, Style, type TreeBuilder } from '@specdom/ast/internal';
import { Continuations } from '../full/continuations.js';
import { type Fault, readEntries } from '../full/index.js';
import { BlockScanner } from '../scanner/block.js';
import { END, giveUp, Unsure } from '../scanner/cursor.js';
import { Indentation } from './indentation.js';
import { hasKey, isEntry, type Line, lineFrom, lineLeftOf, Shape } from './lines.js';

const NO_BREAK_SPACE = 'The line has a no-break space (U+00A0), which is no white space in YAML';

const BLOCK_HEADER = /^[|>][-+\d]{0,2}(?:[ \t]+#|[ \t\r]*$)/;

export class RecoveringScanner extends BlockScanner {
  readonly continuations: Continuations;
  readonly #indentation: Indentation;
  /** The line that the cursor has moved to. */
  #line: Line | undefined;
  #spoiltUntil = -1;
  /** The last wrong indentation. A run of lines that share it is one mistake. */
  #shift: { readonly real: number; readonly meant: number } | undefined;

  constructor(text: string, builder: TreeBuilder, schema: YamlSchemaName, lenient = false) {
    super(text, builder, schema);
    this.continuations = new Continuations(text, builder, lenient);
    this.#indentation = new Indentation(text, this.continuations);
  }

  protected override nextBlockLine(lineFeed: number, isAwaited: boolean): void {
    const line = (this.#line = lineFrom(this.text, lineFeed + 1, (at) => this.comment(at)));
    this.at = line?.at ?? this.length;
    if (line === undefined || (line.at === line.start && this.isMarker(line.at)))
      return void (this.indent = END);
    if (line.hasTab && this.#indentation.levels.length === 0 && !hasKey(line)) giveUp();
    this.indent = this.#indentation.of(line, isAwaited);
    // Columns on this line count from where it was meant to start.
    this.lineStart = line.at - this.indent;
    const inner = this.#indentation.levels.at(-1)?.indent ?? -1;
    // Otherwise, words are reported as a key without its colon.
    const isMeantAsValue = this.indent > inner;
    const startsWithKey = () =>
      hasKey(line) || (line.shape === Shape.Other && `"'`.includes(this.text[line.at]));
    const real = line.hasTab ? -1 : line.indent;
    if (
      this.indent === line.indent &&
      !(line.hasTab && (startsWithKey() || (isAwaited && isEntry(line)) || line.indent <= inner))
    ) {
      if (this.#shift && this.indent <= this.#shift.meant) this.#shift = undefined;
    } else if (
      (line.shape !== Shape.Words || isMeantAsValue) &&
      (this.#shift?.real !== real || (real >= 0 && this.#shift.meant !== this.indent))
    ) {
      this.#shift = { real, meant: this.indent };
      this.#reportIndentation(line, this.indent);
    }
  }

  protected override collection(indent: number, isSequence: boolean): void {
    const { levels } = this.#indentation;
    const depth = levels.push({ indent, isSequence });
    try {
      super.collection(indent, isSequence);
    } finally {
      levels.length = depth - 1;
    }
  }

  protected override blockScalar(start: number, parent: number): void {
    super.blockScalar(start, parent);
    // §8.1.1.2: the empty lines after it may hold only spaces.
    if (/^[ \r\n]*\t/.test(this.text.slice(this.end, this.#line?.start))) giveUp();
  }

  protected override hasEntry(indent: number, isSequence: boolean): boolean {
    if (this.indent > indent) {
      // After a complete value, no deeper line can follow.
      if (this.#line!.shape !== Shape.Words) this.#reportIndentation(this.#line!, indent);
      [this.indent, this.lineStart] = [indent, this.at - indent];
    }
    const isShared = this.#indentation.levels.at(-2)?.indent === indent;
    return (
      this.indent === indent &&
      (!isSequence || !isShared || this.isAtDash() || this.#isBetweenItems(indent))
    );
  }

  protected override entry(indent: number, isSequence: boolean): void {
    const { at: start, end, builder } = this;
    const [mark, shift] = [builder.mark(), this.#shift];
    try {
      if (isSequence && !this.isAtDash()) giveUp();
      super.entry(indent, isSequence);
    } catch (error) {
      if (!(error instanceof Unsure)) throw error;
      builder.rollBack(mark);
      [this.end, this.#shift] = [end, shift];
      this.#recover(start, indent, isSequence);
      // Where the first entry is left out, the collection starts at the next.
      const open = builder.length - Field.Size;
      if (
        builder.nodes[open + Field.Start] === start &&
        builder.length === mark.length &&
        this.indent === indent
      )
        builder.nodes[open + Field.Start] = this.at;
    }
  }

  /**
   * Reads a block node. A mapping whose first line is broken is still read as a mapping, and not as
   * a scalar.
   */
  protected override blockNode(parent: number, isAnchored: boolean): void {
    const { at: start, builder } = this;
    const column = start - this.lineStart;
    const line = this.#lineAt(start);
    if (
      line.shape === Shape.Words &&
      !`"'`.includes(this.text[start]) &&
      this.#entryFollows(line, column, parent)
    )
      return this.#forceCollection(line, column);
    if (isEntry(line)) return super.blockNode(parent, isAnchored);
    const mark = builder.mark();
    try {
      super.blockNode(parent, isAnchored);
    } catch (error) {
      const mayBeScalar =
        (parent < 0 && '!&|>'.includes(this.text[start])) ||
        BLOCK_HEADER.test(this.text.slice(start, line.end));
      if (
        !(error instanceof Unsure) ||
        mayBeScalar ||
        this.#isProperties(line) ||
        /^\?(?![^ \t\r\n])/.test(this.text.slice(start, start + 2)) ||
        this.#closesFlow(line, parent) ||
        !this.#entryFollows(line, column, parent) ||
        this.continuations.openedOn(line, parent)
      )
        throw error;
      builder.rollBack(mark);
      this.at = start;
      this.#forceCollection(line, column);
    }
  }

  #forceCollection(line: Line, column: number): void {
    const next = lineFrom(this.text, line.end + 1);
    this.collection(column, next?.shape === Shape.Dash && next.indent === column);
  }

  #lineAt(at: number): Line {
    return this.#line?.at === at ? this.#line : lineFrom(this.text, at)!;
  }

  /** Whether a line starts with an anchor or a tag, before a value or a key. */
  #isProperties({ at, end }: Line): boolean {
    const head = this.text.slice(at, Math.min(end, at + 200));
    const rest = head.replace(/^(?:[!&][^ \t\r]*(?:[ \t\r]+|$))+/, '');
    return rest !== head && (/^(?:["'|>[{#]|$)/.test(rest) || hasKey(lineFrom(rest, 0)));
  }

  /** Whether a line opens a flow collection whose block ends as one does. */
  #closesFlow(line: Line, parent: number): boolean {
    const marker = parent < 0 ? this.text.slice(line.end).search(/\n(?:---|\.\.\.)(?!\S)/) : -1;
    const after = lineLeftOf(this.text, line, parent + 1);
    // The closing bracket may stand in the parent's column.
    const isCloser = after?.indent === parent && ']}'.includes(this.text[after.at]);
    const end =
      marker >= 0 ? line.end + marker : isCloser ? after.end : (after?.start ?? this.length);
    return (
      '[{'.includes(this.text[line.at]) &&
      /[\]}]\s*(?:#[^\n]*\n\s*)*(?:#[^\n]*)?$/.test(
        this.text.slice(Math.max(line.at, end - 200), end),
      )
    );
  }

  #entryFollows(line: Line, column: number, parent: number): boolean {
    const next = lineFrom(this.text, line.end + 1);
    if (next === undefined || next.indent < column || next.indent <= parent) return false;
    if (next.shape !== Shape.Dash) return hasKey(next);
    const item = lineFrom(this.text, next.at + 1);
    return hasKey(item) && (item.at < next.end || item.indent > next.indent);
  }

  #isBetweenItems(indent: number): boolean {
    const next =
      this.#line?.shape === Shape.Words ? lineLeftOf(this.text, this.#line, indent + 1) : undefined;
    return next?.indent === indent && next.shape === Shape.Dash;
  }

  /** The start of the line after an entry's. @param last A line that is known to be the entry's. */
  #endOfEntry(first: Line, indent: number, isSequence: boolean, last = first): number {
    const { text } = this;
    const isExplicit = text[first.at] === '?';
    const belongs = ({ indent: own, at, shape }: Line) =>
      own === indent &&
      ((!isSequence && shape === Shape.Dash && first.shape !== Shape.Words) ||
        ']}'.includes(text[at]) ||
        (isExplicit && text[at] === ':'));
    let next = lineLeftOf(text, last, indent + 1);
    while (next && belongs(next)) next = lineLeftOf(text, next, indent + 1);
    return next?.start ?? this.length;
  }

  #recover(start: number, indent: number, isSequence: boolean): void {
    const { builder } = this;
    const line = lineFrom(this.text, start)!;
    const end = this.#endOfEntry(line, indent, isSequence);
    if (
      isSequence
        ? line.shape !== Shape.Dash
        : line.shape === Shape.Dash ||
          (line.shape === Shape.Words && !`"'`.includes(this.text[start]))
    ) {
      const words = JSON.stringify(
        this.text.slice(start, Math.min(line.end, start + 30)).trimEnd(),
      );
      const message = isSequence
        ? `Expected "-" before an item, but found ${words}`
        : line.shape === Shape.Dash
          ? 'Expected a key, but found an item of a list'
          : `Expected ":" and a space after the key ${words}`;
      // Right after a mistake, it is the rest of that entry's text.
      if (start !== this.#spoiltUntil || !builder.hasErrors)
        this.#report({ message, start, end: this.trimEnd(line.end) });
      return this.#salvage(line, indent, end, isSequence);
    }
    const isFlow = /(?:^-|:)\s+[[{]/.test(this.text.slice(start, Math.min(end, line.end + 200)));
    const endAfter = (offset: number) =>
      this.#endOfEntry(line, indent, isSequence, lineFrom(this.text, offset - 1));
    const outcome = readEntries(
      this,
      { start, end, endAfter, indent, isSequence },
      isFlow && !this.#holdsBlock(line, indent, end),
    );
    if (outcome.fault) this.#report(outcome.fault);
    if (outcome.end === undefined) return this.#salvage(line, indent, outcome.nextLine, isSequence);
    this.end = outcome.end;
    this.nextBlockLine(outcome.nextLine - 1, false);
  }

  /** Whether the lines below an entry are block entries, and not those of a flow collection. */
  #holdsBlock(line: Line, indent: number, end: number): boolean {
    const child = lineFrom(this.text, line.end + 1);
    return (
      child !== undefined &&
      child.start < end &&
      child.indent >= indent &&
      isEntry(child) &&
      !/,\s*$/.test(this.text.slice(child.at, child.end))
    );
  }

  /** Keeps a broken entry's key, and the entries below it or else the text of its line. */
  #salvage(line: Line, indent: number, end: number, isSequence: boolean): void {
    const { builder, text } = this;
    const lineEnd = this.trimEnd(line.end);
    const holdsBlock = this.#holdsBlock(line, indent, end);
    const colon = hasKey(line) && !isSequence ? this.keyColon(line.at) : -1;
    // A half-typed key without a value is dropped, since it could hide a complete entry of that
    // name.
    if (
      isSequence
        ? line.shape === Shape.Dash
        : colon >= 0 || (holdsBlock && line.shape !== Shape.Dash)
    ) {
      const key = text.slice(line.at, colon < 0 ? lineEnd : this.trimEnd(colon));
      if (!isSequence)
        builder.addDecoded(
          Kind.String,
          line.at,
          line.at + key.length,
          key.replace(colon < 0 ? /^["']|["']?:?$/g : /^["']|["']$/g, ''),
        );
      if (holdsBlock && this.#readsBlock(line, indent)) return;
      const from = Math.min(
        lineEnd,
        this.skipBlanks(isSequence ? line.at + 1 : colon < 0 ? lineEnd : colon + 1),
      );
      builder.addDecoded(
        from < lineEnd ? Kind.String : Kind.Null | Style.Empty,
        from,
        (this.end = lineEnd),
        text.slice(from, lineEnd).replace(/^["']/, ''),
      );
    }
    this.end = Math.max(this.end, lineEnd);
    this.#spoiltUntil = this.skipBlanks(end);
    this.nextBlockLine(end - 1, false);
  }

  #readsBlock(line: Line, indent: number): boolean {
    const mark = this.builder.mark();
    try {
      this.nextBlockLine(line.end, true);
      if (this.indent < indent || (this.indent === indent && !this.isAtDash())) giveUp();
      this.blockNode(indent, false);
      return true;
    } catch (error) {
      if (!(error instanceof Unsure)) throw error;
      this.builder.rollBack(mark);
      return false;
    }
  }

  #reportIndentation({ start, at, indent, hasTab }: Line, meant: number): void {
    const advice =
      indent > meant ? '. If this line goes on with a value, quote that: it contains ": "' : '';
    const message = hasTab
      ? 'Expected spaces, but found a tab: YAML does not indent with tabs'
      : `Expected an indentation of ${meant} spaces, but found ${indent}${advice}`;
    this.#report({ message, start: hasTab ? start + indent : at, end: hasTab ? at : at + 1 });
  }

  #report({ message, start, end }: Fault): void {
    const { source, issues } = this.builder;
    const { line } = source.positionAt(start);
    // One mistake may show in several ways, but on one line.
    const last = issues.findLast(({ code }) => code === 'yaml-syntax');
    if (last && source.positionAt(last.start).line === line) return;
    const hasNoBreakSpace = /(?:^|[:-]) *\u00a0/.test(source.lineText(line));
    this.builder.report(
      'error',
      'yaml-syntax',
      hasNoBreakSpace ? `${message}. ${NO_BREAK_SPACE}` : message,
      start,
      end,
    );
  }
}
