import type { Limits, SourceText } from '@specdom/ast';
import { Char, Flag, Kind, Style, type SyntaxTree, TreeBuilder } from '@specdom/ast/internal';

/** RFC 8259 §6 */
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
/** RFC 8259 §7 */
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

const enum Expect {
  Value,
  /** A value, or the end of an array that has just opened. */
  FirstItem,
  Key,
  FirstKey,
  Colon,
  /** A comma, the end of the container, or the end of the text. */
  Separator,
}

/** Scans well-formed JSON in one pass. For any other text it gives `undefined`. */
export function scanJson(source: SourceText, limits: Limits): SyntaxTree | undefined {
  const builder = new TreeBuilder(source, 'json', limits);
  builder.startDocument();
  const end = scanValue(source.text, source.contentStart, builder);
  return end >= 0 && !/[^ \t\r\n]/.test(source.text.slice(end)) ? builder.finish() : undefined;
}

/** Adds the value at or after `start`, and gives its end, or -1. */
export function scanValue(text: string, start: number, builder: TreeBuilder): number {
  const { length } = text;
  /** The enclosing containers; the innermost is `container`. */
  const outer: number[] = [];
  let container = -1;
  let inObject = false;
  let expect = Expect.Value;
  let at = start;

  while (at < length) {
    const char: Char = text.charCodeAt(at);
    if (
      char === Char.Space ||
      char === Char.LineFeed ||
      char === Char.Return ||
      char === Char.Tab
    ) {
      do at++;
      while (at < length && text.charCodeAt(at) === Char.Space);
    } else if (char === Char.DoubleQuote) {
      if (expect >= Expect.Colon) return -1;
      const end = scanString(text, at, builder);
      if (end < 0 || container < 0) return end;
      expect = expect >= Expect.Key ? Expect.Colon : Expect.Separator;
      at = end;
    } else if (char === Char.Colon) {
      if (expect !== Expect.Colon) return -1;
      expect = Expect.Value;
      at++;
    } else if (char === Char.Comma) {
      if (expect !== Expect.Separator) return -1;
      expect = inObject ? Expect.Key : Expect.Value;
      at++;
    } else if (char === Char.CloseBrace || char === Char.CloseBracket) {
      const mayClose =
        expect === Expect.Separator || expect === Expect.FirstItem || expect === Expect.FirstKey;
      if (!mayClose || container < 0 || inObject !== (char === Char.CloseBrace)) return -1;
      builder.close(container, ++at);
      container = outer.pop()!;
      if (container < 0) return at;
      inObject = (builder.nodes[container] & Flag.KindMask) === Kind.Mapping;
      expect = Expect.Separator;
    } else if (expect > Expect.FirstItem) {
      return -1;
    } else if (char === Char.OpenBrace || char === Char.OpenBracket) {
      outer.push(container);
      inObject = char === Char.OpenBrace;
      container = builder.open((inObject ? Kind.Mapping : Kind.Sequence) | Style.Flow, at++);
      expect = inObject ? Expect.FirstKey : Expect.FirstItem;
    } else {
      const end = scanWord(text, at, builder);
      if (end < 0 || container < 0) return end;
      expect = Expect.Separator;
      at = end;
    }
  }
  return -1;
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
