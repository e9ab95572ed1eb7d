import { depthLimitError, type TreeBuilder } from '@specdom/ast/internal';
import { CST, Lexer, Parser, YAMLParseError } from '#yaml';
import { type Continuations, lexemesAsRoot } from './continuations.js';

/** The parser's stack also holds the document and the scalar being read. */
const STACK_OVERHEAD = 2;

/** The whole text, or one entry of a block collection. */
export interface Part {
  readonly start: number;
  /** The column that `start` is taken to be in. */
  readonly indent: number;
  /** As far as indentation tells. */
  readonly end: number;
  /** Its end, given that one of its values reaches beyond `end` to this offset. */
  readonly endAfter: (offset: number) => number;
}

/** The indentation of the block collection whose value a lexeme opens with a quote or bracket, or -1. */
function parentOfValue(type: CST.TokenType | null, { stack }: Parser): number {
  if (type === null || !/-quoted-scalar$|^flow-...-start$/.test(type)) return -1;
  const holder = stack.findLast(CST.isCollection);
  return holder === undefined || holder.type === 'flow-collection' ? -1 : holder.indent;
}

/** The concrete syntax of a part, its end, and where its anchors and tags are. Comments and directives go to the builder. */
export function readTokens(
  text: string,
  part: Part,
  builder: TreeBuilder,
  continuations: Continuations,
) {
  const { source, limits, depth } = builder;
  const parser = Object.assign(new Parser(), { offset: part.start - part.indent });
  const tokens: CST.Token[] = [];
  const properties: { start: number; end: number }[] = [];
  let isScalar = false;
  let { end } = part;
  let lexemes = new Lexer().lex(' '.repeat(part.indent) + text.slice(part.start, end));
  let restartedAt = -1;
  for (let next = lexemes.next(); !next.done; next = lexemes.next()) {
    const lexeme = next.value;
    const start = parser.offset;
    const type: CST.TokenType | null = isScalar ? null : CST.tokenType(lexeme);
    const continuation =
      start !== restartedAt && continuations.find(start, parentOfValue(type, parser));
    if (continuation) {
      // Only the lexer checks such indentation, so the parser goes on with a new one.
      continuations.report(continuation);
      if (continuation.end > end) end = part.endAfter(continuation.end);
      lexemes = lexemesAsRoot(text.slice(start, end));
      restartedAt = start;
      continue;
    }
    isScalar = type === 'scalar';
    if (type === 'comment') builder.comments.push(start, start + lexeme.replace(/\r$/, '').length);
    if (type === 'anchor' || type === 'tag') properties.push({ start, end: start + lexeme.length });
    if (type === 'directive-line')
      builder.directives.push({ name: lexeme, start, end: start + lexeme.length });

    for (const token of parser.next(lexeme)) tokens.push(token);
    // Checked here, because `yaml` recurses over what it has read.
    if (depth + parser.stack.length > limits.maxDepth + STACK_OVERHEAD) {
      throw depthLimitError(limits.maxDepth, source.rangeOf(start, start));
    }
  }
  return { tokens: [...tokens, ...parser.end()], properties, end };
}

/** §6.8: two rules that the package does not check. */
export function checkDirectives(tokens: readonly CST.Token[], builder: TreeBuilder): void {
  const refuse = ({ offset, source }: CST.Directive, message: string) =>
    builder.report('error', 'yaml-directive', message, offset, offset + source.length);
  let waiting: CST.Directive | undefined;
  let hasVersion = false;
  for (const token of tokens) {
    if (token.type === 'document') [waiting, hasVersion] = [undefined, false];
    if (token.type !== 'directive') continue;
    waiting = token;
    if (!/^%YAML\s/.test(token.source)) continue;
    if (hasVersion) refuse(token, 'A document may have only one %YAML directive');
    hasVersion = true;
  }
  if (waiting) refuse(waiting, 'A directive must be followed by "---" and a document');
}

/** §8.2.2: the value of an explicit key follows a `:`. Without one, the package drops it in silence. */
export function valuesWithoutColon(tokens: readonly CST.Token[]): YAMLParseError[] {
  const offsets: number[] = [];
  const stack = tokens.map((token): CST.Token | null | undefined =>
    token.type === 'document' ? token.value : null,
  );
  while (stack.length > 0) {
    const token = stack.pop();
    if (token?.type !== 'block-map' && token?.type !== 'block-seq') continue;
    for (const { start, key, sep, value } of token.items) {
      const isExplicit = start.some(({ type }) => type === 'explicit-key-ind');
      if (value && isExplicit && !sep?.some(({ type }) => type === 'map-value-ind'))
        offsets.push(value.offset);
      stack.push(key, value);
    }
  }
  const message = 'Expected ":" before the value of a key that starts with "?"';
  return offsets
    .sort((a, b) => a - b)
    .map((at) => new YAMLParseError([at, at + 1], 'MISSING_CHAR', message));
}

/** The package's composer recurses, and overflows the stack at about 800 levels. */
const LEVELS_AT_ONCE = 200;

/** Empties the collections at every 200th level, and maps each to a whole copy that can be composed apart. */
export function detachDeepCollections(tokens: readonly CST.Token[]): Map<CST.Token, CST.Token> {
  const detached = new Map<CST.Token, CST.Token>();
  const stack = tokens.map((token) => ({
    token: token.type === 'document' ? token.value : null,
    depth: 1,
  })) as {
    token: CST.Token | null | undefined;
    depth: number;
  }[];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { token, depth } = top;
    if (!CST.isCollection(token)) continue;
    for (const { key, value } of token.items)
      stack.push({ token: key, depth: depth + 1 }, { token: value, depth: depth + 1 });
    if (depth % LEVELS_AT_ONCE !== 0) continue;
    detached.set(token, { ...token });
    // The composer measures the next key's length from here.
    if (token.type !== 'flow-collection') token.offset = lastOffset(token);
    token.items = [];
  }
  return detached;
}

/** About where a token's text ends. */
function lastOffset(root: CST.Token): number {
  let token = root;
  while (token.type === 'block-map' || token.type === 'block-seq') {
    const { start, sep, value } = token.items[token.items.length - 1];
    const last = value ?? sep?.at(-1) ?? start.at(-1);
    if (last === undefined) return token.offset;
    token = last;
  }
  if (token.type === 'flow-collection') return token.end.at(-1)?.offset ?? token.offset;
  return token.offset + ('source' in token ? token.source.length : 0);
}
