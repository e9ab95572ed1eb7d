// What a line is, judged by itself.
import { Char } from '@specdom/ast/internal';
import { isBlankOrEnd } from '../scanner/cursor.js';

export const enum Shape {
  /** A key whose value lies below. */
  Opens,
  /** A key and a value that needs no more lines. */
  Complete,
  /** A key, and the start of a value. */
  Begun,
  Dash,
  /** Text without a colon. */
  Words,
  /** It starts with an anchor, a tag, a bracket or the like. */
  Other,
}

export interface Line {
  readonly start: number;
  /** Of its content. */
  readonly at: number;
  /** Of its line feed. */
  readonly end: number;
  /** The spaces before any tab. */
  readonly indent: number;
  readonly hasTab: boolean;
  readonly shape: Shape;
}

const QUOTED = String.raw`"(?:[^"\\\n]|\\[^\n])*"|'(?:[^'\n]|'')*'`;
const PLAIN = String.raw`(?:[^ \t\r,[\]{}#&*!|>'"%@\x60?:-]|[?:-](?=[^ \t\r]))(?:[^:#\n]|:(?=[^ \t\r])|(?<=[^ \t])#)*`;
const KEY = new RegExp(String.raw`(?:(?:${QUOTED})[ \t]*|${PLAIN}):(?![^ \t\r])[ \t]*`, 'y');
const WHOLE_VALUE = new RegExp(
  String.raw`(?:${QUOTED}|\[[^[\]"'#\n]*\]|\{[^{}"'#\n]*\})\s*$|[^|>'"[{&!]`,
  'y',
);
const NO_VALUE = /(?:&[^ \t\r]+[ \t]*)?(?:#|\r?$)/y;

/**
 * Only this much of a line is looked at. The rest does not change its shape, and a regular
 * expression would need a deep stack for it.
 */
const LONGEST = 2000;

function matchEnd(sticky: RegExp, text: string, from: number): number {
  sticky.lastIndex = from;
  return sticky.test(text) ? sticky.lastIndex : -1;
}

function shapeOf(content: string): Shape {
  if (/^-(?![^ \t\r])/.test(content)) return Shape.Dash;
  const value = matchEnd(KEY, content, 0);
  // As a further line of a plain scalar, such a key would end in a comment.
  if (value >= 0 && /^["'].*[ \t]#/s.test(content.slice(0, value))) return Shape.Other;
  if (value < 0) return /^(?:[[{&*!|>]|[?:](?![^ \t\r]))/.test(content) ? Shape.Other : Shape.Words;
  return matchEnd(NO_VALUE, content, value) >= 0
    ? Shape.Opens
    : matchEnd(WHOLE_VALUE, content, value) >= 0
      ? Shape.Complete
      : Shape.Begun;
}

const DASHES = /(?:-[ \t]+)*/y;
const PROPERTIES = /(?:[&!][^ \t\r]*[ \t]+)*/y;

/** Where a line's value starts, after any dashes, key, anchor and tag, and the column of the last key or dash. */
export function valueOn(
  text: string,
  { at, end, indent }: Line,
): { start: number; parent?: number } {
  const content = text.slice(at, Math.min(end, at + LONGEST));
  const afterDashes = matchEnd(DASHES, content, 0);
  const afterProperties = matchEnd(PROPERTIES, content, afterDashes);
  const afterKey = matchEnd(KEY, content, afterProperties);
  if (afterKey >= 0)
    return { start: at + matchEnd(PROPERTIES, content, afterKey), parent: indent + afterDashes };
  const parent = afterDashes > 0 ? indent + content.lastIndexOf('-', afterDashes - 1) : undefined;
  return { start: at + afterProperties, parent };
}

export const hasKey = (
  line: Line | undefined,
): line is Line & { shape: Shape.Opens | Shape.Complete | Shape.Begun } =>
  line !== undefined && line.shape <= Shape.Begun;

export const isEntry = (line: Line | undefined): boolean =>
  line !== undefined && line.shape <= Shape.Dash;

class TextLine implements Line {
  #shape: Shape | undefined;

  constructor(
    private readonly text: string,
    readonly start: number,
    readonly at: number,
    readonly end: number,
    readonly indent: number,
    readonly hasTab: boolean,
  ) {}

  /** It is worked out on demand, since it is needed for few lines. */
  get shape(): Shape {
    return (this.#shape ??= shapeOf(
      this.text.slice(this.at, Math.min(this.end, this.at + LONGEST)),
    ));
  }
}

/** The first line from `start` that is neither blank nor a comment. */
export function lineFrom(
  text: string,
  from: number,
  onComment?: (at: number) => void,
): Line | undefined {
  for (let start = from; start < text.length;) {
    let at = start;
    while (at < text.length && text.charCodeAt(at) === Char.Space) at++;
    const indent = at - start;
    while (
      at < text.length &&
      text.charCodeAt(at) !== Char.LineFeed &&
      isBlankOrEnd(text.charCodeAt(at))
    )
      at++;
    const lineFeed = text.indexOf('\n', at);
    const end = lineFeed < 0 ? text.length : lineFeed;
    if (at < end && text.charCodeAt(at) !== Char.Hash)
      return new TextLine(text, start, at, end, indent, at - start > indent);
    if (at < end) onComment?.(at);
    start = end + 1;
  }
  return undefined;
}

/** The first line after this one that is indented less than `bound`. */
export function lineLeftOf(text: string, line: Line, bound: number): Line | undefined {
  let next = lineFrom(text, line.end + 1);
  while (next && next.indent >= bound) next = lineFrom(text, next.end + 1);
  return next;
}
