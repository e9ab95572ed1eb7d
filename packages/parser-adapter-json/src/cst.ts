// The grammar accepts more than JSON: comments, other white space, control characters in strings,
// `\u` without digits, `1.` and several roots. So each token and each gap is checked as it is read.
import type { Limits, SourceText } from '@specdom/ast';
import {
  Char,
  Flag,
  Kind,
  Style,
  type SyntaxTree,
  toJsonNumber,
  TreeBuilder,
} from '@specdom/ast/internal';
import type { ConcreteTree, Grammar } from '@specdom/core/internal/tree-sitter';
import { recover } from './recovery/index.js';
import { scanValue } from './scanner.js';

export const jsonGrammar: Grammar = {
  leaves: new Set(['string', 'number', 'true', 'false', 'null', '{', '}', '[', ']', ',', ':']),
  parts: new Set(['object', 'array']),
};

/** The flat tree of a tree of `tree-sitter-json`. Recovery reads only what has no sound node. */
export function readJsonTree(nodes: ConcreteTree, source: SourceText, limits: Limits): SyntaxTree {
  return (
    readSoundTree(nodes, source, limits) ??
    recover(source, limits, (text, start, builder) => {
      const container = nodes.soundPartAt(start);
      const mark = builder.mark();
      if (container !== undefined && addValue(nodes, container, text, builder))
        return nodes.ends[container];
      builder.rollBack(mark);
      return scanValue(text, start, builder);
    })
  );
}

/** From the nodes alone. It gives `undefined` if they are not those of well-formed JSON. */
export function readSoundTree(
  nodes: ConcreteTree,
  source: SourceText,
  limits: Limits,
): SyntaxTree | undefined {
  const { text } = source;
  const value = 1;
  const isOneValue =
    nodes.isSound('document') &&
    nodes.nexts[value] === nodes.nexts[0] &&
    isSpace(text, source.contentStart, nodes.starts[value]) &&
    isSpace(text, nodes.ends[value], text.length);
  if (!isOneValue) return undefined;
  const builder = new TreeBuilder(source, 'json', limits);
  builder.startDocument();
  return addValue(nodes, value, text, builder) ? builder.finish() : undefined;
}

/** Adds a node that has no errors, and tells whether all of it was JSON. */
function addValue(nodes: ConcreteTree, value: number, text: string, builder: TreeBuilder): boolean {
  const { types, starts, ends } = nodes;
  const open: number[] = [];
  let at = starts[value];
  for (let node = value; node < nodes.nexts[value]; node++) {
    const type = types[node];
    const start = starts[node];
    if (type === 'object' || type === 'array') {
      const kind = type === 'object' ? Kind.Mapping : Kind.Sequence;
      open.push(builder.open(kind | Style.Flow, start));
    } else if (type !== 'pair') {
      if (!isSpace(text, at, start)) return false;
      at = ends[node];
      const written = text.slice(start, at);
      if (type.length > 1) {
        const info = scalarInfo(type, written);
        if (info === undefined) return false;
        builder.add(info, start, at, 0);
      } else if (written !== type) return false;
      else if (type === '}' || type === ']') builder.close(open.pop()!, at);
    }
  }
  return true;
}

/** The kind, style and flags of a scalar, if JSON allows its spelling. */
function scalarInfo(type: string, written: string): number | undefined {
  if (type === 'string') return stringInfo(written);
  if (type === 'number') return toJsonNumber(written) === written ? Kind.Number : undefined;
  if (written !== type) return undefined;
  return type === 'null' ? Kind.Null : Kind.Boolean;
}

/** RFC 8259 §7 */
function stringInfo(written: string): number | undefined {
  const info = Kind.String | Style.DoubleQuoted;
  if (/^"[ !#-[\]-\uffff]*"$/.test(written)) return info;
  try {
    return typeof JSON.parse(written) === 'string' ? info | Flag.Encoded : undefined;
  } catch {
    return undefined;
  }
}

/** RFC 8259 §2 */
function isSpace(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const char: Char = text.charCodeAt(at);
    if (char !== Char.Space && char !== Char.LineFeed && char !== Char.Return && char !== Char.Tab)
      return false;
  }
  return true;
}
