// Quoted strings and flow collections that go on in lines that are indented too little.
// YAML 1.2.2 §8.2.3 forbids that, but js-yaml 4 and PyYAML read it, so it is in published descriptions.
import { Char, type TreeBuilder } from '@specdom/ast/internal';
import { CST, Lexer } from '#yaml';
import { type Line, lineFrom, Shape, valueOn } from '../recovery/lines.js';

/** A whole value whose only fault is the indentation of its further lines. */
export interface Continuation {
  readonly start: number;
  readonly end: number;
  /** The indentation of the block collection that holds it. */
  readonly parent: number;
  /** The start of its first line that is indented too little. */
  readonly faultyLine: number;
}

/** The package's lexemes for a text that starts with a value. At the root, any indentation will do. */
export function lexemesAsRoot(text: string): Generator<string, void> {
  const lexemes = new Lexer().lex(text);
  // The first one marks the start of a document.
  lexemes.next();
  return lexemes;
}

function hasClosingQuote(quoted: string): boolean {
  return (quoted[0] === '"' ? /(?<!\\)(?:\\\\)*"$/ : /(?<!')(?:'')*'$/).test(quoted.slice(1));
}

/** Follows the lexemes of one value, as far as needed to tell a closed one from one that runs into the entries after it. */
class Nesting {
  /** For each open bracket: its closer, and whether its current entry has had a colon. */
  readonly #open: { readonly closer: string; hasColon: boolean }[] = [];
  #isAfterNode = false;

  get isClosed(): boolean {
    return this.#isAfterNode && this.#open.length === 0;
  }

  /** Whether the value can go on with this lexeme. */
  takes(type: CST.TokenType | null, lexeme: string): boolean {
    const inner = this.#open.at(-1);
    const wasAfterNode = this.#isAfterNode;
    switch (type) {
      case 'space':
      case 'newline':
      case 'comment':
        return true;
      case 'anchor':
      case 'tag':
      case 'explicit-key-ind':
        return !wasAfterNode;
      case 'flow-seq-start':
      case 'flow-map-start':
        this.#open.push({ closer: lexeme === '[' ? ']' : '}', hasColon: false });
        return !wasAfterNode;
      case 'flow-seq-end':
      case 'flow-map-end':
        this.#isAfterNode = true;
        return this.#open.pop()?.closer === lexeme;
      case 'comma':
      case 'map-value-ind':
        if (inner === undefined || (type !== 'comma' && inner.hasColon)) return false;
        inner.hasColon = type !== 'comma';
        this.#isAfterNode = false;
        return true;
      case 'single-quoted-scalar':
      case 'double-quoted-scalar':
        this.#isAfterNode = true;
        return !wasAfterNode && hasClosingQuote(lexeme);
      case 'scalar':
      case 'alias':
        this.#isAfterNode = true;
        return !wasAfterNode;
      default:
        return false;
    }
  }
}

const REST_OF_LINE = /(?:[ \t]+#[^\n]*|[ \t\r]*)(?:\n|$)/y;

const NAMES: Readonly<Record<string, string>> = { '[': 'list', '{': 'mapping' };

export class Continuations {
  /**
   * How much more text may be searched without success. Without a bound, many open brackets would
   * take quadratic time.
   */
  #allowance: number;

  /** @param text What the scanner reads: it has the source's offsets. */
  constructor(
    private readonly text: string,
    private readonly builder: TreeBuilder,
    private readonly isLenient: boolean,
  ) {
    this.#allowance = 4 * text.length;
  }

  /** The value that a quote or bracket opens, if it is closed and has a line that is indented too little. */
  find(start: number, parent: number): Continuation | undefined {
    if (parent < 0 || this.#allowance < 0) return undefined;
    const { end, isClosed, faultyLine } = this.#follow(start, parent);
    if (faultyLine === undefined) return undefined;
    if (isClosed && this.#standsAsValue(start, end, parent))
      return { start, end, parent, faultyLine };
    this.#allowance -= end - start;
    return undefined;
  }

  /** `find` for the value of a line. @param outer The parent of a value that has no key or dash on its line. */
  openedOn(line: Line, outer: number): Continuation | undefined {
    const { start, parent = outer } = valueOn(this.text, line);
    return /["'[{]/.test(this.text.charAt(start)) ? this.find(start, parent) : undefined;
  }

  report({ start, parent, faultyLine }: Continuation): void {
    const { builder, text } = this;
    const found = this.#indentAt(faultyLine);
    const at = faultyLine + found;
    // A line's number would be wrong for a document that is embedded in another text.
    const distance = builder.source.positionAt(at).line - builder.source.positionAt(start).line;
    const message =
      `Expected an indentation of at least ${parent + 1} ${parent === 0 ? 'space' : 'spaces'}, ` +
      `but found ${text[at] === '\t' ? 'a tab' : found}: this line goes on with the ` +
      `${NAMES[text[start]] ?? 'quoted string'} that starts ${distance === 1 ? 'on the line' : `${distance} lines`} above`;
    builder.report(
      this.isLenient ? 'warning' : 'error',
      'yaml-indentation',
      this.isLenient
        ? message
        : `${message}. To make this a warning, use the option lenient or the flag --lenient`,
      at,
      at + 1,
    );
  }

  #follow(start: number, parent: number) {
    const nesting = new Nesting();
    let end = start;
    let faultyLine: number | undefined;
    /** The start of the current line, while it has had only white space. */
    let freshLine: number | undefined;
    let isPlain = false;
    for (const lexeme of lexemesAsRoot(this.text.slice(start))) {
      // This mark has no place in the text. It says that a plain scalar is next.
      if (lexeme === CST.SCALAR) {
        isPlain = true;
        continue;
      }
      const type = isPlain ? 'scalar' : CST.tokenType(lexeme);
      isPlain = false;
      const at = end;
      end += lexeme.length;
      const isTaken = nesting.takes(type, lexeme);
      if (type === 'newline') freshLine = end;
      else if (type !== 'space' && type !== 'comment') {
        // The outermost closing bracket may line up with its key, as in the quick scanner.
        const least = nesting.isClosed ? parent : parent + 1;
        if (freshLine !== undefined && this.#indentAt(freshLine) < least) faultyLine ??= freshLine;
        faultyLine ??= this.#faultyLineIn(lexeme, at, parent);
        freshLine = undefined;
      }
      if (!isTaken || nesting.isClosed) return { end, isClosed: isTaken, faultyLine };
    }
    return { end, isClosed: false, faultyLine };
  }

  /** Among the further lines of a scalar. An empty one needs no indentation. */
  #faultyLineIn(scalar: string, offset: number, parent: number): number | undefined {
    for (let at = scalar.indexOf('\n') + 1; at > 0; at = scalar.indexOf('\n', at) + 1) {
      const indent = this.#indentAt(offset + at);
      if (indent <= parent && !'\r\n'.includes(scalar[at + indent])) return offset + at;
    }
    return undefined;
  }

  /**
   * Whether the text around a value makes sense. A quote that was left open seems to end at the
   * next string's first quote, and then it does not.
   */
  #standsAsValue(start: number, end: number, parent: number): boolean {
    const { text } = this;
    const column = start - text.lastIndexOf('\n', start) - 1;
    REST_OF_LINE.lastIndex = end;
    if (column <= parent || !REST_OF_LINE.test(text)) return false;
    const next = lineFrom(text, REST_OF_LINE.lastIndex);
    if (next === undefined || /^(?:---|\.\.\.)(?!\S)/.test(text.slice(next.start, next.start + 4)))
      return true;
    return next.indent <= parent && next.shape !== Shape.Words;
  }

  #indentAt(lineStart: number): number {
    let at = lineStart;
    while ((this.text.charCodeAt(at) as Char) === Char.Space) at++;
    return at - lineStart;
  }
}
