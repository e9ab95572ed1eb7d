import { SpecdomError } from '@specdom/core';

/** Offsets in the parsed string, in UTF-16 units. The end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A piece of an expression, with its place in the expression's text. */
export interface Token extends Span {
  readonly value: string;
}

/** Which version's grammar an expression is read by. */
export interface ExpressionOptions {
  /**
   * The document's Arazzo version. The grammar of 1.0 takes any names after `$steps.`,
   * `$workflows.` and `$components.`. Default: 1.1.
   */
  readonly version?: string;
}

/** A syntax error, with where it is in the string. */
export class ExpressionError extends SpecdomError implements Span {
  override name = 'ExpressionError';

  constructor(
    problem: string,
    text: string,
    readonly start: number,
    readonly end: number,
  ) {
    const shown = JSON.stringify(text.length > 120 ? `${text.slice(0, 120)}…` : text);
    super(`${problem}, at character ${start + 1} of ${shown}`, { code: 'invalid-expression' });
  }
}

export class Reader {
  at = 0;
  readonly isLax: boolean;

  constructor(
    readonly text: string,
    { version = '1.1' }: ExpressionOptions,
  ) {
    this.isLax = /^1\.0\b/.test(version);
  }

  /** Consumes what a sticky pattern matches here. */
  take(pattern: RegExp): Token | undefined {
    const start = (pattern.lastIndex = this.at);
    const value = pattern.exec(this.text)?.[0];
    return value === undefined ? undefined : { value, start, end: (this.at += value.length) };
  }

  expect(pattern: RegExp, what: string): Token {
    return this.take(pattern) ?? this.fail(what);
  }

  expectEnd(what: string): void {
    if (this.at < this.text.length) this.fail(what);
  }

  fail(expected: string): never {
    const found = /^(?:[\w$]{1,30}|.)/su.exec(this.text.slice(this.at, this.at + 30))?.[0] ?? '';
    const problem = `Expected ${expected}, but found ${found ? JSON.stringify(found) : 'the end'}`;
    throw new ExpressionError(problem, this.text, this.at, this.at + found.length);
  }
}
