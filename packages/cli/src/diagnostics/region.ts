import type { SourceText } from '@specdom/ast';
import type { Range } from '@specdom/validator';
import type { Lines } from '../code-frame.js';
import { columnOf } from '../report.js';

export const linesOf = ({ start, end }: Range): Lines => ({
  startLine: start.line,
  startCharacter: start.character,
  endLine: end.line,
  endCharacter: end.character,
});

/** 1-based, as SARIF and GitHub count. */
export function regionOf({ start, end }: Range, source?: SourceText) {
  return {
    startLine: start.line + 1,
    startColumn: columnOf(start.line, start.character, source),
    endLine: end.line + 1,
    endColumn: columnOf(end.line, end.character, source),
  };
}
