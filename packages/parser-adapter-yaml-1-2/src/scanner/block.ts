import { Char, Kind, Style } from '@specdom/ast/internal';
import { END, giveUp, isBlankOrEnd } from './cursor.js';
import { FlowScanner, LONGEST_KEY } from './flow.js';

const YAML_1_2 = '%YAML 1.2';

/** One document of block collections (§8.2). Each method leaves the cursor on the next line's content. */
export class BlockScanner extends FlowScanner {
  document(): void {
    this.nextBlockLine(this.builder.source.contentStart - 1, true);
    const hasDirective = this.indent === 0 && this.text.startsWith(YAML_1_2, this.at);
    if (hasDirective) {
      this.builder.directives.push({
        name: YAML_1_2,
        start: this.at,
        end: this.at + YAML_1_2.length,
      });
      this.nextLine(this.restOfLine(this.at + YAML_1_2.length));
    }
    const hasMarker = this.indent === END && this.text.startsWith('---', this.at);
    if (hasMarker) this.nextBlockLine(this.restOfLine(this.at + 3), true);
    if (hasDirective && !hasMarker) giveUp();

    if (this.indent !== END) {
      this.builder.startDocument();
      this.blockNode(-1, false);
      if (this.indent === END && this.text.startsWith('...', this.at))
        this.nextLine(this.restOfLine(this.at + 3));
    } else if (hasMarker) giveUp();
    if (this.at < this.length) giveUp();
  }

  /** The node at the cursor, where a block collection may start: on a fresh line, or after a dash. */
  protected blockNode(parent: number, isAnchored: boolean): void {
    const start = this.at;
    const char = this.codes[start];
    if (char === Char.Minus && isBlankOrEnd(this.codes[start + 1]))
      return this.collection(start - this.lineStart, true);
    if (this.keyColon(start) >= 0) return this.collection(start - this.lineStart, false);
    if (char === Char.Ampersand && !isAnchored) return this.value(start, parent, false);
    this.inlineNode(start, parent, isAnchored);
  }

  protected collection(indent: number, isSequence: boolean): void {
    const node = this.builder.open(
      (isSequence ? Kind.Sequence : Kind.Mapping) | Style.Block,
      this.at,
    );
    do this.entry(indent, isSequence);
    while (this.hasEntry(indent, isSequence));
    this.builder.close(node, this.end);
  }

  protected hasEntry(indent: number, isSequence: boolean): boolean {
    return this.indent > indent
      ? giveUp()
      : this.indent === indent && (!isSequence || this.isAtDash());
  }

  protected entry(indent: number, isSequence: boolean): void {
    if (isSequence) return this.item(indent);
    const start = this.at;
    const colon = this.keyColon(start);
    if (colon < 0) giveUp();
    const char = this.codes[start];
    const isQuoted = char === Char.DoubleQuote || char === Char.SingleQuote;
    this.builder.add(isQuoted ? this.quotedInfo : Kind.String, start, this.trimEnd(colon), 0);
    this.value(colon + 1, indent, true);
  }

  private item(indent: number): void {
    const afterDash = this.at + 1;
    this.at = this.skipSpaces(afterDash);
    const char = this.codes[this.at];
    if (char === Char.Tab) giveUp();
    if (char === Char.LineFeed || char === Char.Return || char === Char.Hash)
      this.value(afterDash, indent, false);
    else this.blockNode(indent, false);
  }

  /** What follows a colon or dash, on its line or below it. */
  private value(from: number, parent: number, inMapping: boolean): void {
    let omittedAt = from;
    let at = this.skipBlanks(from);
    const isAnchored = this.codes[at] === Char.Ampersand;
    if (isAnchored) at = this.skipBlanks((omittedAt = this.anchorOrAlias(at)));

    const char = this.codes[at];
    if (char !== Char.LineFeed && char !== Char.Return && char !== Char.Hash)
      return this.inlineNode(at, parent, isAnchored);
    this.nextBlockLine(char === Char.LineFeed ? at : this.restOfLine(at), true);
    if (this.indent > parent) this.blockNode(parent, isAnchored);
    // §8.2.1: a sequence in a mapping need not be indented.
    else if (this.indent === parent && inMapping && this.isAtDash()) this.collection(parent, true);
    // After an anchor on a line of its own, the dash may start such a sequence too.
    else if (isAnchored && this.indent === parent && this.isAtDash()) giveUp();
    else this.builder.add(this.omittedKind() | Style.Empty, omittedAt, (this.end = omittedAt), 0);
  }

  /** Any node but a block collection. */
  private inlineNode(start: number, parent: number, isAnchored: boolean): void {
    if (this.startsPlain(start, false)) return this.plain(start, this.plainStop(start + 1), parent);
    const char = this.codes[start];
    if (char === Char.Pipe || char === Char.Greater) return this.blockScalar(start, parent);

    if (char === Char.DoubleQuote || char === Char.SingleQuote) {
      this.end = this.quoted(start, parent);
      this.builder.add(this.quotedInfo, start, this.end, 0);
    } else if (char === Char.OpenBrace || char === Char.OpenBracket)
      this.flowCollection(start, parent);
    else if (char === Char.Asterisk && !isAnchored) this.anchorOrAlias(start);
    else giveUp();
    this.nextBlockLine(this.restOfLine(this.end), false);
  }

  /** The colon that makes the text at `start` a key, or -1. */
  protected keyColon(start: number): number {
    const char = this.codes[start];
    let colon: number;
    if (char === Char.DoubleQuote || char === Char.SingleQuote) {
      colon = this.skipBlanks(this.quoted(start, -1));
      if (this.isMultiline || !isBlankOrEnd(this.codes[colon + 1])) return -1;
    } else if (this.startsPlain(start, false)) colon = this.plainStop(start + 1);
    else return -1;
    if (this.codes[colon] !== Char.Colon) return -1;
    return colon - start > LONGEST_KEY ? giveUp() : colon;
  }

  protected isAtDash(): boolean {
    return this.codes[this.at] === Char.Minus && isBlankOrEnd(this.codes[this.at + 1]);
  }

  private omittedKind(): Kind {
    return this.schema === 'failsafe' ? Kind.String : Kind.Null;
  }
}
