import { Char, Flag, Kind, plainKind, Style } from '@specdom/ast/internal';
import { giveUp, isBlankOrEnd, isControl } from './cursor.js';
import { isFlowIndicator, ScalarScanner } from './scalars.js';

/** §7.4.2 */
export const LONGEST_KEY = 1000;

/** The flow collections (§7.4). Each method gives the offset after what it read. */
export class FlowScanner extends ScalarScanner {
  protected flowCollection(start: number, parent: number, isOutermost = true): number {
    const isMapping = this.codes[start] === Char.OpenBrace;
    const closer = isMapping ? Char.CloseBrace : Char.CloseBracket;
    const node = this.builder.open((isMapping ? Kind.Mapping : Kind.Sequence) | Style.Flow, start);
    let at = this.flowSpace(start + 1, parent, isOutermost);
    while (this.codes[at] !== closer) {
      if (isMapping) at = this.flowSpace(this.flowKey(at, parent), parent, false);
      at = this.flowSpace(this.flowNode(at, parent), parent, isOutermost);
      if (this.codes[at] === Char.Comma) at = this.flowSpace(at + 1, parent, isOutermost);
      else if (this.codes[at] !== closer) giveUp();
    }
    this.builder.close(node, (this.end = at + 1));
    return at + 1;
  }

  /** A key and its colon, on one line. */
  private flowKey(start: number, parent: number): number {
    const char = this.codes[start];
    const isQuoted = char === Char.DoubleQuote || char === Char.SingleQuote;
    const end = isQuoted ? this.quoted(start, parent) : this.trimEnd(this.flowPlainStop(start));
    const colon = this.skipBlanks(end);
    if (
      this.codes[colon] !== Char.Colon ||
      (isQuoted ? this.isMultiline : !isBlankOrEnd(this.codes[colon + 1]))
    )
      giveUp();
    this.builder.add(isQuoted ? this.quotedInfo : Kind.String, start, end, 0);
    return colon + 1;
  }

  private flowNode(from: number, parent: number): number {
    const isAnchored = this.codes[from] === Char.Ampersand;
    const start = isAnchored ? this.flowSpace(this.anchorOrAlias(from), parent, false) : from;
    const char = this.codes[start];
    if (char === Char.OpenBrace || char === Char.OpenBracket)
      return this.flowCollection(start, parent, false);
    if (char === Char.Asterisk && !isAnchored) return this.anchorOrAlias(start);
    if (char === Char.DoubleQuote || char === Char.SingleQuote) {
      const end = this.quoted(start, parent);
      this.builder.add(this.quotedInfo, start, end, 0);
      return end;
    }
    return this.flowPlain(start, parent);
  }

  private flowPlain(start: number, parent: number): number {
    let end = this.trimEnd(this.flowPlainStop(start));
    let isFolded = false;
    for (;;) {
      let next = end;
      while (next < this.length && isBlankOrEnd(this.codes[next])) next++;
      const char = this.codes[next];
      if (
        next === this.length ||
        isFlowIndicator(char) ||
        char === Char.Hash ||
        char === Char.Colon
      )
        break;
      end = this.trimEnd(this.flowPlainStop(this.flowSpace(end, parent, false)));
      isFolded = true;
    }
    this.builder.add(
      isFolded ? Kind.String | Flag.Encoded : plainKind(this.text, start, end, this.schema),
      start,
      end,
      0,
    );
    return end;
  }

  private flowPlainStop(start: number): number {
    if (!this.startsPlain(start, true)) giveUp();
    for (let at = start + 1; ; at++) {
      const char = this.codes[at];
      if (char === Char.LineFeed || char === Char.Return || isFlowIndicator(char)) return at;
      if (isControl(char)) giveUp();
      if (char === Char.Hash && isBlankOrEnd(this.codes[at - 1])) return at;
      if (
        char === Char.Colon &&
        (isBlankOrEnd(this.codes[at + 1]) || isFlowIndicator(this.codes[at + 1]))
      )
        return at;
    }
  }

  /** Skips white space and comments. The outermost closing bracket may line up with the parent's key. */
  private flowSpace(from: number, parent: number, mayClose: boolean): number {
    const at = this.skipBlanks(from);
    const char = this.codes[at];
    if (char !== Char.LineFeed && char !== Char.Return && char !== Char.Hash) return at;
    this.nextLine(this.restOfLine(at));
    const next = this.codes[this.at];
    const closes = mayClose && (next === Char.CloseBrace || next === Char.CloseBracket);
    if (this.indent < (closes ? parent : parent + 1)) giveUp();
    return this.at;
  }
}
