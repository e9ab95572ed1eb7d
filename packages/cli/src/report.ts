import type { SourceRange, SourceText } from '@specdom/ast';
import { codeFrame } from './code-frame.js';
import { paint, printable } from './terminal.js';

export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
  readonly range?: SourceRange;
}

const MOST_SHOWN = 20;

/** 1-based, as editors count: a byte-order mark takes no column. */
export function lineAndColumn(
  { startLine, startCharacter }: SourceRange,
  source: SourceText | undefined,
): string {
  const hidden = startLine === 0 ? Math.min(source?.contentStart ?? 0, startCharacter) : 0;
  return `${startLine + 1}:${startCharacter - hidden + 1}`;
}

/** Prints problems to standard error, errors first. */
export function report(
  file: string,
  source: SourceText | undefined,
  problems: readonly Problem[],
): void {
  const ordered = problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
  for (const { severity, code, message, range } of ordered.slice(0, MOST_SHOWN)) {
    const colour = severity === 'error' ? 'red' : 'yellow';
    const place = printable(file) + (range ? `:${lineAndColumn(range, source)}` : '');
    const frame = range && source ? `${codeFrame(source, range, colour)}\n\n` : '';
    process.stderr.write(
      `${paint('bold', place)}: ${paint(colour, severity)}: ${printable(message)} ${paint('dim', `[${code}]`)}\n${frame}`,
    );
  }
  if (ordered.length > MOST_SHOWN)
    process.stderr.write(`… and ${ordered.length - MOST_SHOWN} more\n`);
}
