import type { Limits, SourceText } from '@specdom/ast';
import { depthLimitError, type TreeBuilder } from '@specdom/ast/internal';
import { CST, Lexer, Parser } from 'yaml';

/** The parser's stack also holds the document and the scalar being read. */
const STACK_OVERHEAD = 2;

/** The concrete syntax of a text, and where its anchors and tags are. Comments and directives go to the builder. */
export function readTokens(text: string, source: SourceText, limits: Limits, builder: TreeBuilder) {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  const properties: { start: number; end: number }[] = [];
  let isScalar = false;
  for (const lexeme of new Lexer().lex(text)) {
    const start = parser.offset;
    const type: CST.TokenType | null = isScalar ? null : CST.tokenType(lexeme);
    isScalar = type === 'scalar';
    if (type === 'comment') builder.comments.push(start, start + lexeme.replace(/\r$/, '').length);
    if (type === 'anchor' || type === 'tag') properties.push({ start, end: start + lexeme.length });
    if (type === 'directive-line')
      builder.directives.push({ name: lexeme, start, end: start + lexeme.length });

    for (const token of parser.next(lexeme)) tokens.push(token);
    // Checked here, because `yaml` recurses over what it has read.
    if (parser.stack.length > limits.maxDepth + STACK_OVERHEAD) {
      throw depthLimitError(limits.maxDepth, source.rangeOf(start, start));
    }
  }
  return { tokens: [...tokens, ...parser.end()], properties };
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
