import type { ErrorCode, Limits, SourceText } from '@specdom/ast';
import { Flag, Kind, Style, type SyntaxTree, TreeBuilder } from '@specdom/ast/internal';
import { quote, readString, readWord } from './scalars.js';
import type { Token } from './tokens.js';

interface Container {
  readonly node: number;
  readonly opener: Token;
  readonly closer: '}' | ']';
  expect: 'entry' | 'colon' | 'value' | 'comma';
  /** The comma that no entry has followed yet. */
  comma?: Token;
}

type Place = Pick<Token, 'start' | 'end'>;

/** Builds the best tree that a sequence of tokens allows, with one error for each mistake. */
class Assembler {
  readonly #builder: TreeBuilder;
  readonly #open: Container[] = [];
  readonly #tokens: Token[] = [];
  #index = 0;
  /** The end of the last token that went into the tree. */
  #end = 0;
  /** The token of the last error: the next one's complaint would be a consequence. */
  #lastFault = -2;

  constructor(
    private readonly source: SourceText,
    tokens: readonly Token[],
    limits: Limits,
  ) {
    this.#builder = new TreeBuilder(source, 'json', limits);
    for (const token of tokens) {
      if (token.type !== 'comment') this.#tokens.push(token);
      else
        this.#builder.report(
          'error',
          'json-comment',
          'JSON does not allow comments',
          token.start,
          token.end,
        );
    }
  }

  run(): SyntaxTree {
    for (; this.#index < this.#tokens.length; this.#index++) {
      const token = this.#tokens[this.#index];
      const container = this.#open.at(-1);
      if (container === undefined && this.#builder.roots.length > 0) {
        this.#fault(`Expected the end of the document, but found ${this.#quote(token)}`, token);
        break;
      }
      if (token.type === '}' || token.type === ']') this.#closer(token);
      else if (token.type === ',' || token.type === ':') this.#separator(token, container);
      else this.#entry(token, container);
    }
    this.#endOfText();
    return this.#builder.finish();
  }

  #entry(token: Token, container: Container | undefined): void {
    if (container === undefined) {
      this.#builder.startDocument();
      return this.#value(token);
    }
    const inObject = container.closer === '}';
    const isKey =
      inObject &&
      this.#tokens[this.#index + 1]?.type === ':' &&
      token.type !== '{' &&
      token.type !== '[';
    if (container.expect === 'colon' || (isKey && container.expect === 'value')) {
      if (isKey) this.#finishPair(container, token);
      else this.#fault(`Expected ":" after the key, but found ${this.#quote(token)}`, token);
      container.expect = isKey ? 'entry' : 'value';
    } else if (container.expect === 'comma') {
      this.#fault(`Expected "," or "${container.closer}", but found ${this.#quote(token)}`, token);
      // Without a key, a word or string has no place in an object.
      if (inObject && !isKey && token.type !== '{' && token.type !== '[') return;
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
      this.#scalar(token, true);
      container.expect = 'colon';
      return;
    }
    this.#builder.addDecoded(Kind.String | Style.Empty, token.start, token.start, '');
    container.expect = 'comma';
    this.#value(token);
  }

  #value(token: Token): void {
    if (token.type !== '{' && token.type !== '[') return this.#scalar(token, false);
    const isObject = token.type === '{';
    const node = this.#builder.open(
      (isObject ? Kind.Mapping : Kind.Sequence) | Style.Flow,
      token.start,
    );
    this.#open.push({ node, opener: token, closer: isObject ? '}' : ']', expect: 'entry' });
    this.#end = token.end;
  }

  #scalar({ type, start, end }: Token, isKey: boolean): void {
    const { kind, text, fault } = (type === 'string' ? readString : readWord)(
      this.source.text.slice(start, end),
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
    if (found) this.#fault(`Expected ${expected}, but found ${this.#quote(found)}`, found);
    this.#builder.add(Kind.Null | Style.Empty, this.#end, this.#end, 0);
  }

  #endOfText(): void {
    const innermost = this.#open.at(-1);
    const end = this.#tokens.at(-1)?.end ?? this.source.text.length;
    if (innermost) {
      const { line } = this.source.positionAt(innermost.opener.start);
      this.#fault(
        `The text ends before the "${innermost.opener.type}" of line ${line + 1} is closed`,
        { start: end, end },
      );
    } else if (this.#tokens.length === 0) {
      this.#fault('The text holds no JSON value', { start: end, end }, 'empty-document');
    }
    while (this.#open.length > 0) this.#close(undefined);
  }

  #fault(message: string, { start, end }: Place, code: ErrorCode = 'json-syntax'): void {
    if (this.#index > this.#lastFault + 1 || code !== 'json-syntax')
      this.#builder.report('error', code, message, start, end);
    this.#lastFault = this.#index;
  }

  #quote({ start, end }: Token): string {
    return quote(this.source.text.slice(start, end));
  }
}

export function assemble(source: SourceText, tokens: readonly Token[], limits: Limits): SyntaxTree {
  return new Assembler(source, tokens, limits).run();
}
