import path from 'node:path';
import type { SourceText } from '@specdom/ast';
import { hidePasswords } from '@specdom/ast/internal';
import sortBy from 'ramda/es/sortBy';
import { codeFrame, type Lines } from './code-frame.js';
import { painterFor, printable } from './terminal.js';
import { printAside } from './streams.js';

export interface Problem {
  readonly severity: 'error' | 'warning' | 'info';
  readonly code: string;
  readonly message: string;
  /** As it is to be printed. */
  readonly file: string;
  readonly source?: SourceText;
  readonly range?: Lines;
  /** Further lines, such as the references that led here. */
  readonly notes?: readonly string[];
}

const MOST_SHOWN = 20;

/** 1-based, as editors count: a byte-order mark takes no column. */
export function columnOf(line: number, character: number, source: SourceText | undefined): number {
  return character - (line === 0 ? Math.min(source?.contentStart ?? 0, character) : 0) + 1;
}

export function lineAndColumn(
  { startLine, startCharacter }: Lines,
  source: SourceText | undefined,
): string {
  return `${startLine + 1}:${columnOf(startLine, startCharacter, source)}`;
}

/** A path from the working directory, if it lies below that. A URL without its password. */
export function displayName(location: string): string {
  const relative = path.isAbsolute(location) ? path.relative(process.cwd(), location) : location;
  return hidePasswords(relative.startsWith('..') ? location : relative);
}

export function formatProblem(
  { severity, code, message, file, source, range, notes = [] }: Problem,
  paint = painterFor('stderr'),
): string {
  const colour = ({ error: 'red', warning: 'yellow', info: 'cyan' } as const)[severity];
  const place = printable(file) + (range ? `:${lineAndColumn(range, source)}` : '');
  const head = `${paint('bold', place)}: ${paint(colour, severity)}: ${printable(message)} ${paint('dim', `[${code}]`)}`;
  const frame = range && source ? [codeFrame(source, range, colour, paint)] : [];
  return [
    head,
    ...frame,
    ...notes.map((note) => `  ${printable(note)}`),
    ...frame.map(() => ''),
    '',
  ].join('\n');
}

/** Prints problems to standard error, errors first. */
export function report(problems: readonly Problem[]): void {
  const ordered = sortBy(({ severity }) => severity, problems);
  for (const problem of ordered.slice(0, MOST_SHOWN)) printAside(formatProblem(problem));
  if (ordered.length > MOST_SHOWN) printAside(`… and ${ordered.length - MOST_SHOWN} more\n`);
}
