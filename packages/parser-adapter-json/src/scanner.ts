import type { Limits, SourceText } from '@specdom/ast';
import { Char, Flag, Kind, Style, type SyntaxTree, TreeBuilder } from '@specdom/ast/internal';

/** RFC 8259 §6 */
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
/** RFC 8259 §7 */
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Scans well-formed JSON in one pass. For any other text it gives `undefined`. */
export function scanJson(source: SourceText, limits: Limits): SyntaxTree | undefined {
  const builder = new TreeBuilder(source, 'json', limits);
  builder.startDocument();
  const end = scanValue(source.text, source.contentStart, builder);
  return end >= 0 && !/[^ \t\r\n]/.test(source.text.slice(end)) ? builder.finish() : undefined;
}

/** Adds the value at or after `start`, and gives its end, or -1. */
export function scanValue(text: string, start: number, builder: TreeBuilder): number {
  /** The enclosing containers; the innermost is `container`. */
  const outer: number[] = [];
  let container = -1;
  let closer = Char.CloseBracket;
  let expectsValue = true;
  let at = start;

  do {
    at = skipSpace(text, at);
    const char: Char = text.charCodeAt(at);
    let isEntryNext = false;
    if (!expectsValue) {
      isEntryNext = char === Char.Comma;
      if (!isEntryNext && char !== closer) return -1;
      at++;
      if (!isEntryNext) {
        builder.close(container, at);
        container = outer.pop()!;
        if (container >= 0) closer = closerOf(builder.nodes[container] & Flag.KindMask);
      }
    } else if (char === Char.DoubleQuote) {
      at = scanString(text, at, builder);
    } else if (char === Char.OpenBrace || char === Char.OpenBracket) {
      const kind = char === Char.OpenBrace ? Kind.Mapping : Kind.Sequence;
      outer.push(container);
      container = builder.open(kind | Style.Flow, at);
      closer = closerOf(kind);
      at = skipSpace(text, at + 1);
      isEntryNext = text.charCodeAt(at) !== closer;
    } else {
      at = scanWord(text, at, builder);
    }
    if (isEntryNext && closer === Char.CloseBrace) at = scanKey(text, at, builder);
    expectsValue = isEntryNext;
  } while (at >= 0 && container >= 0);
  return at;
}

const closerOf = (kind: Kind): Char =>
  kind === Kind.Mapping ? Char.CloseBrace : Char.CloseBracket;

function skipSpace(text: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    const char: Char = text.charCodeAt(at);
    if (char !== Char.Space && char !== Char.LineFeed && char !== Char.Return && char !== Char.Tab)
      return at;
  }
  return text.length;
}

/** Adds the key at or after `from`, and gives the offset after its colon, or -1. */
function scanKey(text: string, from: number, builder: TreeBuilder): number {
  const start = skipSpace(text, from);
  const end = text.charCodeAt(start) === Char.DoubleQuote ? scanString(text, start, builder) : -1;
  if (end < 0) return -1;
  const colon = skipSpace(text, end);
  return text.charCodeAt(colon) === Char.Colon ? colon + 1 : -1;
}

/** Adds the string that opens at `start`, and gives its end, or -1. */
function scanString(text: string, start: number, builder: TreeBuilder): number {
  const { length } = text;
  let info = Kind.String | Style.DoubleQuoted;
  for (let at = start + 1; at < length; at++) {
    const char: Char = text.charCodeAt(at);
    if (char > Char.Backslash) continue;
    if (char === Char.DoubleQuote) {
      builder.add(info, start, at + 1, 0);
      return at + 1;
    }
    if (char === Char.Backslash) {
      ESCAPE.lastIndex = at++;
      if (!ESCAPE.test(text)) break;
      info |= Flag.Encoded;
    } else if (char < Char.Space) break;
  }
  return -1;
}

/** Adds the number or literal name at `start`, and gives its end, or -1. */
function scanWord(text: string, start: number, builder: TreeBuilder): number {
  const first: Char = text.charCodeAt(start);
  const name =
    first === Char.LowerT
      ? 'true'
      : first === Char.LowerF
        ? 'false'
        : first === Char.LowerN
          ? 'null'
          : '';
  if (name !== '') {
    if (!text.startsWith(name, start)) return -1;
    builder.add(first === Char.LowerN ? Kind.Null : Kind.Boolean, start, start + name.length, 0);
    return start + name.length;
  }
  NUMBER.lastIndex = start;
  if (!NUMBER.test(text)) return -1;
  builder.add(Kind.Number, start, NUMBER.lastIndex, 0);
  return NUMBER.lastIndex;
}
