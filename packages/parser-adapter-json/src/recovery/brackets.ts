// Where brackets do not balance, the indentation shows which one is missing or extra.
import { imbalanceOf, type Token } from './tokens.js';

export type Closer = '}' | ']';

export interface Opened {
  readonly closer: Closer;
  /** Of the line that opened it. */
  readonly indent: number;
}

export class Brackets {
  /**
   * How many more openers than closers the text has. Each repair uses one up, so that odd
   * indentation alone changes nothing.
   */
  readonly #imbalance: Record<Closer, number>;
  readonly #isIndented: boolean;

  constructor(
    text: string,
    private readonly open: readonly Opened[],
  ) {
    this.#imbalance = imbalanceOf(text);
    this.#isIndented = /[\r\n][ \t]/.test(text);
  }

  get addUp(): boolean {
    return !this.#isIndented || (this.#imbalance['}'] === 0 && this.#imbalance[']'] === 0);
  }

  /** Whether the innermost container has ended, unclosed, before a token. */
  lacksCloser({ type, indent }: Token): boolean {
    const inner = this.open.at(-1);
    if (inner === undefined || indent === undefined || this.open.length === 1) return false;
    const isCloser = type === '}' || type === ']';
    const closesOuter = () =>
      (indent !== inner.indent || type !== inner.closer) &&
      this.open.some(
        (outer) => outer !== inner && outer.indent === indent && outer.closer === type,
      );
    return (isCloser ? closesOuter() : indent === inner.indent) && this.#repair(inner.closer, 1);
  }

  /** Whether a closer closes nothing that its place allows. */
  isStrayCloser({ type, indent }: Token, lineIndent: number, next: Token | undefined): boolean {
    const inner = this.open.at(-1);
    const goesOn = next?.indent !== undefined && inner !== undefined && next.indent > inner.indent;
    return (
      inner !== undefined &&
      (type !== inner.closer || (indent ?? lineIndent) !== inner.indent || goesOn) &&
      this.#repair(type as Closer, -1)
    );
  }

  isStrayOpener({ type }: Token): boolean {
    return this.#repair(type === '{' ? '}' : ']', 1);
  }

  lacksOpener(closer: Closer): boolean {
    return this.#repair(closer, -1);
  }

  #repair(closer: Closer, sign: 1 | -1): boolean {
    const isDue = this.#isIndented && Math.sign(this.#imbalance[closer]) === sign;
    if (isDue) this.#imbalance[closer] -= sign;
    return isDue;
  }
}
