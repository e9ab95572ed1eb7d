import type { ErrorCode } from '@specdom/ast';
import { Flag, Kind, Style, type TreeBuilder } from '@specdom/ast/internal';
import { Brackets, type Closer, type Opened } from './brackets.js';
import { quote, readString, readWord } from './scalars.js';
import { type ContainerReader, SoundParts } from './sound-parts.js';
import { type Token, tokenFrom } from './tokens.js';

interface Container extends Opened {
  readonly node: number;
  readonly start: number;
  expect: 'entry' | 'colon' | 'value' | 'comma';
  /** The comma that no entry has followed yet. */
  comma?: Token;
  key?: Token;
}

type Span = Pick<Token, 'start' | 'end'>;

const isOpener = ({ type }: Token) => type === '{' || type === '[';

/** Builds the best tree that a text's tokens allow, with one error for each mistake. */
export class Assembler {
  readonly #builder: TreeBuilder;
  readonly #open: Container[] = [];
  readonly #brackets: Brackets;
  readonly #soundParts: SoundParts;
  /** The token after the one at hand. */
  #next: Token | undefined;
  #index = 0;
  /** The end of the last token that went into the tree. */
  #end = 0;
  /** The indentation of the line at hand. */
  #indent = 0;
  /**
   * The index of the token that had the last error. An error at the next token would only be a
   * consequence, and is not reported.
   */
  #lastFault = -2;
  /**
   * Whether an unpaired quote has swapped the strings and the structure in the rest of the line.
   */
  #isLineSpoilt = false;

  constructor(
    private readonly text: string,
    builder: TreeBuilder,
    readContainer: ContainerReader,
  ) {
    this.#builder = builder;
    this.#brackets = new Brackets(text, this.#open);
    this.#soundParts = new SoundParts(text, builder, readContainer);
  }

  run(): void {
    let last: Token | undefined;
    this.#readNext(this.#builder.source.contentStart);
    for (let token = this.#next; token; token = this.#next, this.#index++) {
      this.#readNext((last = token).end);
      if (this.#open.length === 0 && this.#builder.roots.length > 0) {
        this.#fault(`Expected the end of the document, but found ${this.#quote(token)}`, token);
        break;
      }
      if (token.indent !== undefined) this.#startLine(token);
      const container = this.#open.at(-1);
      if (token.type === '}' || token.type === ']') this.#closer(token);
      else if (token.type === ',' || token.type === ':') this.#separator(token, container);
      else this.#entry(token, container);
    }
    this.#endOfText(last && Math.max(last.end, this.#end));
  }

  #readNext(from: number): void {
    let token = tokenFrom(this.text, from);
    for (; token?.type === 'comment'; token = tokenFrom(this.text, token.end))
      this.#builder.report(
        'error',
        'json-comment',
        'JSON does not allow comments',
        token.start,
        token.end,
      );
    this.#next = token;
  }

  /** Supplies the bracket that a line's indentation shows to be missing before it. */
  #startLine(token: Token): void {
    const before = this.#indent;
    [this.#indent, this.#isLineSpoilt] = [token.indent!, false];
    while (this.#brackets.lacksCloser(token)) {
      const { closer, start } = this.#open[this.#open.length - 1];
      this.#fault(
        `Expected "${closer}" to close what line ${this.#lineOf(start)} opens, but found ${this.#quote(token)}`,
        token,
      );
      this.#close(token);
    }
    const container = this.#open.at(-1);
    const isKey = this.#next?.type === ':';
    const startsBlock =
      container?.closer === '}'
        ? container.expect !== 'entry' && this.#indent > before
        : container !== undefined && isKey;
    if (!startsBlock || !this.#brackets.lacksOpener(isKey ? '}' : ']')) return;
    this.#fault(`Expected "${isKey ? '{' : '['}", but found ${this.#quote(token)}`, token);
    if (container!.closer === '}' && container!.expect === 'comma')
      this.#builder.addDecoded(Kind.String | Style.Empty, token.start, token.start, '');
    Object.assign(container!, { expect: 'comma', comma: undefined });
    this.#end = token.start;
    this.#openContainer(
      isKey ? '}' : ']',
      token.start,
      container!.closer === '}' ? before : (container!.indent + this.#indent) / 2,
    );
  }

  #entry(token: Token, container: Container | undefined): void {
    if (container === undefined) {
      this.#builder.startDocument();
      return this.#value(token);
    }
    const inObject = container.closer === '}';
    const isKey = inObject && this.#next?.type === ':' && !isOpener(token);
    if (
      inObject &&
      isOpener(token) &&
      (container.expect === 'entry' || container.expect === 'comma') &&
      this.#brackets.isStrayOpener(token)
    ) {
      return this.#fault(`Expected a key in double quotes, but found ${this.#quote(token)}`, token);
    }
    if (container.expect === 'colon' || (isKey && container.expect === 'value')) {
      if (isKey) this.#finishPair(container, token);
      else this.#fault(`Expected ":" after the key, but found ${this.#quote(token)}`, token);
      container.expect = isKey ? 'entry' : 'value';
    } else if (container.expect === 'comma') {
      this.#fault(`Expected "," or "${container.closer}", but found ${this.#quote(token)}`, token);
      // Without a key, a word or string has no place in an object.
      if (inObject && !isKey && !isOpener(token)) return;
      container.expect = 'entry';
    }
    container.comma = undefined;
    if (inObject && container.expect === 'entry') return this.#key(token, container);
    container.expect = 'comma';
    this.#value(token);
  }

  #key(token: Token, container: Container): void {
    if (token.type !== 'string')
      this.#fault(`Expected a key in double quotes, but found ${this.#quote(token)}`, token);
    if (token.type === 'string' || token.type === 'word') {
      this.#scalar((container.key = token), true);
      container.expect = 'colon';
      return;
    }
    this.#builder.addDecoded(Kind.String | Style.Empty, token.start, token.start, '');
    container.expect = 'comma';
    this.#value(token);
  }

  #value(token: Token): void {
    if (!isOpener(token)) return this.#scalar(token, false);
    const end = this.#soundParts.read(token.start, this.#brackets.addUp ? undefined : this.#indent);
    if (end === undefined)
      this.#openContainer(token.type === '{' ? '}' : ']', token.start, this.#indent);
    else this.#readNext(end);
    this.#end = end ?? token.end;
  }

  #openContainer(closer: Closer, start: number, indent: number): void {
    const node = this.#builder.open(
      (closer === '}' ? Kind.Mapping : Kind.Sequence) | Style.Flow,
      start,
    );
    this.#open.push({ node, start, closer, indent, expect: 'entry' });
  }

  #scalar({ type, start, end }: Token, isKey: boolean): void {
    const { kind, text, fault } = (type === 'string' ? readString : readWord)(
      this.text.slice(start, end),
    );
    if (fault) this.#fault(fault.message, { start: start + fault.start, end: start + fault.end });
    const info =
      (isKey ? Kind.String : kind) | (type === 'string' ? Style.DoubleQuoted : Style.Plain);
    if (fault) this.#builder.addDecoded(info, start, end, text);
    else this.#builder.add(type === 'string' ? info | Flag.Encoded : info, start, end, 0);
    this.#end = end;
  }

  #separator(token: Token, container: Container | undefined): void {
    if (token.type === ':' && container?.expect === 'colon') {
      container.expect = 'value';
      this.#end = token.end;
    } else if (token.type === ',' && container && container.expect !== 'entry') {
      this.#finishPair(container, token);
      container.expect = 'entry';
      container.comma = token;
    } else {
      const expected =
        container?.expect === 'comma'
          ? `"," or "${container.closer}"`
          : container?.closer === '}' && container.expect === 'entry'
            ? 'a key'
            : 'a value';
      this.#fault(`Expected ${expected}, but found "${token.type}"`, token);
    }
  }

  #closer(token: Token): void {
    if (this.#brackets.isStrayCloser(token, this.#indent, this.#next))
      return this.#fault(
        `Expected an entry or ",", but found a "${token.type}" that closes nothing here`,
        token,
      );
    const matching = this.#open.findLastIndex(({ closer }) => closer === token.type);
    const innermost = this.#open.at(-1);
    if (innermost?.closer !== token.type) {
      this.#fault(
        `Expected ${innermost ? `"${innermost.closer}"` : 'a value'}, but found "${token.type}"`,
        token,
      );
      if (matching < 0) return;
    } else if (innermost.comma) {
      this.#fault('JSON does not allow a trailing comma', innermost.comma, 'json-trailing-comma');
    }
    while (this.#open.length > matching + 1) this.#close(token);
    this.#close(token, token.end);
  }

  #close(found: Token | undefined, end?: number): void {
    const container = this.#open.pop()!;
    this.#finishPair(container, found);
    this.#builder.close(container.node, (this.#end = end ?? this.#end));
  }

  /** Gives a key that has no value an omitted one. */
  #finishPair(container: Container, found: Token | undefined): void {
    if (container.expect !== 'colon' && container.expect !== 'value') return;
    const expected = container.expect === 'colon' ? '":" after the key' : 'a value';
    // What starts the next line is not at fault.
    if (found)
      this.#fault(
        `Expected ${expected}, but found ${this.#quote(found)}`,
        found.indent === undefined ? found : container.key!,
      );
    this.#builder.add(Kind.Null | Style.Empty, this.#end, this.#end, 0);
  }

  /** @param end Of the last token, if there is one. */
  #endOfText(end: number | undefined): void {
    const innermost = this.#open.at(-1);
    const place = { start: end ?? this.text.length, end: end ?? this.text.length };
    if (innermost)
      this.#fault(
        `Expected "${innermost.closer}": the text ends before what line ${this.#lineOf(innermost.start)} opens is closed`,
        place,
      );
    else if (end === undefined)
      this.#fault('The text holds no JSON value', place, 'empty-document');
    while (this.#open.length > 0) this.#close(undefined);
  }

  #fault(message: string, { start, end }: Span, code: ErrorCode = 'json-syntax'): void {
    const isConsequence = this.#index <= this.#lastFault + 1 || this.#isLineSpoilt;
    if (!isConsequence || code !== 'json-syntax')
      this.#builder.report('error', code, message, start, end);
    this.#lastFault = this.#index;
    // On one long line, there is no telling where the damage ends.
    const line = this.#builder.source.lineText(this.#lineOf(start) - 1);
    this.#isLineSpoilt = line.length < 2000 && line.replace(/\\./g, '').split('"').length % 2 === 0;
  }

  #lineOf(offset: number): number {
    return this.#builder.source.positionAt(offset).line + 1;
  }

  #quote({ start, end }: Token): string {
    return quote(this.text.slice(start, end));
  }
}
