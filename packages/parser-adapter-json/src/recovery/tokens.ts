import type { SourceText } from '@specdom/ast';
import type { TreeSitterTree } from '@specdom/core/internal';

export interface Token {
  readonly type: '{' | '}' | '[' | ']' | ',' | ':' | 'string' | 'word' | 'comment';
  readonly start: number;
  readonly end: number;
}

const PUNCTUATION = new Set(['{', '}', '[', ']', ',', ':']);
const ATOMS = new Set(['string', 'number', 'true', 'false', 'null', 'comment']);

const LEXEMES: readonly [Token['type'], RegExp][] = [
  ['comment', /(?:\/\/|#).*|\/\*[^]*?(?:\*\/|$)/y],
  ['string', /'[^'\n\r]*'/y],
  // Up to a delimiter, but through the colon of a URL.
  ['word', /.[^\s{}[\],:"]*?(?::\/\/[^\s{}[\],"]*|(?=[\s{}[\],:"]|\/[/*]|$))/sy],
];

/** The start and end of each leaf that tree-sitter recognised. */
function leavesOf(tree: TreeSitterTree): Map<number, Token> {
  const leaves = new Map<number, Token>();
  const cursor = tree.walk();
  try {
    for (;;) {
      const name = cursor.nodeType;
      const isAtom = ATOMS.has(name);
      if (!isAtom && cursor.gotoFirstChild()) continue;
      if (
        (name === 'string' || name === 'comment' || PUNCTUATION.has(name)) &&
        !cursor.nodeIsMissing
      ) {
        const start = cursor.startIndex;
        leaves.set(start, { type: name as Token['type'], start, end: cursor.endIndex });
      }
      while (!cursor.gotoNextSibling()) if (!cursor.gotoParent()) return leaves;
    }
  } finally {
    cursor.delete?.();
  }
}

/**
 * The tokens of a tree-sitter tree. Its error nodes have no dependable structure, and its numbers
 * and strings are laxer than JSON's, so what it left unclear is cut into tokens here.
 */
export function tokensOf(tree: TreeSitterTree, { text, contentStart }: SourceText): Token[] {
  const leaves = leavesOf(tree);
  const tokens: Token[] = [];
  for (let at = contentStart; at < text.length;) {
    if (' \t\n\r'.includes(text[at])) {
      at++;
      continue;
    }
    const leaf = leaves.get(at);
    const isSound =
      leaf !== undefined && (leaf.type !== 'string' || leaf.end === stringEnd(text, at));
    const token = isSound ? leaf : tokenAt(text, at);
    tokens.push(token);
    at = token.end;
  }
  return tokens;
}

function tokenAt(text: string, start: number): Token {
  if (PUNCTUATION.has(text[start]))
    return { type: text[start] as Token['type'], start, end: start + 1 };
  if (text[start] === '"') return { type: 'string', start, end: stringEnd(text, start) };
  const [type, pattern] = LEXEMES.find(([, candidate]) => {
    candidate.lastIndex = start;
    return candidate.test(text);
  })!;
  return { type, start, end: pattern.lastIndex };
}

/** An unclosed string ends with its line, but leaves a final comma to its container. */
function stringEnd(text: string, start: number): number {
  let at = start + 1;
  for (; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === '\\' && (text[at + 1] === '"' || text[at + 1] === '\\')) at++;
  }
  return text[at - 1] === ',' && at < text.length ? at - 1 : at;
}
