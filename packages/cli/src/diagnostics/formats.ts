import type { SourceText } from '@specdom/ast';
import type { Diagnostic } from '@specdom/validator';
import countBy from 'ramda/es/countBy';
import { formatProblem } from '../report.js';
import { asJson, type Painter, painterFor, printable } from '../terminal.js';
import { linesOf, regionOf } from './region.js';
import type { Help } from './rule-help.js';
import { data, property } from './workflow-text.js';

export interface Located {
  readonly diagnostic: Diagnostic;
  readonly source?: SourceText;
  /** It is about a whole file. */
  readonly isUnplaced?: boolean;
  /** It kept its file from being validated. */
  readonly isFailure?: boolean;
  readonly isUnreadable?: boolean;
  /** What tells it from others of its code and place, in a baseline. */
  readonly detail?: string;
}

export interface Outcome {
  readonly shown: readonly Located[];
  readonly all: readonly Located[];
  readonly validFiles: readonly string[];
  /** Default: that of standard output. */
  readonly paint?: Painter;
  /** By code, for findings that are not those of validation. */
  readonly help?: Readonly<Record<string, Help>>;
}

function summary({ shown, all }: Outcome): string[] {
  const bySeverity = countBy(({ diagnostic }) => diagnostic.severity, all);
  const counts = ['error', 'warning', 'info'].flatMap((severity) => {
    const length = bySeverity[severity] ?? 0;
    return length === 0
      ? []
      : `${length} ${severity === 'info' ? 'note' : severity}${length === 1 ? '' : 's'}`;
  });
  const hidden = all.length - shown.length;
  return counts.length === 0
    ? []
    : [`${counts.join(', ')}${hidden > 0 ? ` (${hidden} not shown)` : ''}\n`];
}

function pretty(outcome: Outcome): string {
  const { paint = painterFor('stdout') } = outcome;
  const problems = outcome.shown.map(
    ({ diagnostic: { range, related = [], ...diagnostic }, source, isUnplaced }) => {
      const notes = related.map(
        ({ message, file, range: other }) =>
          `${message}: ${file}:${other.start.line + 1}:${other.start.character + 1}`,
      );
      return formatProblem(
        { ...diagnostic, source, notes, range: isUnplaced ? undefined : linesOf(range) },
        paint,
      );
    },
  );
  return [
    ...problems,
    ...outcome.validFiles.map((file) => `${printable(file)} is valid\n`),
    ...summary(outcome),
  ].join('');
}

/** GitHub's workflow commands. */
async function github({ shown }: Outcome): Promise<string> {
  const nameOf = (await import('./repository.js')).repositoryNames();
  const lines = shown.map(({ diagnostic: { severity, file, code, message, range }, source }) => {
    const { startLine, startColumn, endLine, endColumn } = regionOf(range, source);
    const columns = startLine === endLine ? `,col=${startColumn},endColumn=${endColumn}` : '';
    return `::${severity === 'info' ? 'notice' : severity} file=${property(nameOf(file))},line=${startLine},endLine=${endLine}${columns},title=${property(code)}::${data(message)}\n`;
  });
  return lines.join('');
}

export const formats = {
  pretty,
  json: ({ shown }: Outcome) => asJson(shown.map(({ diagnostic }) => diagnostic)),
  sarif: async ({ shown, help }: Outcome) =>
    asJson((await import('./sarif.js')).sarif(shown, help)),
  github,
};
