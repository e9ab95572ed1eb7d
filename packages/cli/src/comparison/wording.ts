// What several formats say of changes.
import type { Change, ChangePlace, Level } from '@specdom/changes';
import { toJsonText } from '@specdom/core/internal';
import { linesOf } from '../diagnostics/region.js';
import { lineAndColumn } from '../report.js';
import { printableJson } from '../terminal.js';
import type { Side } from './side.js';

export const LEVELS: readonly Level[] = ['breaking', 'risky', 'safe'];

const MOST_OPERATIONS = 5;
const LONGEST_EXAMPLE = 2000;

export const clipped = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most).replace(/[\ud800-\udbff]$/, '')}…` : text;

export function summaryOf(changes: readonly Change[]): string {
  const counts = LEVELS.flatMap((level) => {
    const { length } = changes.filter((change) => change.level === level);
    return length === 0 ? [] : `${length} ${level}`;
  });
  return changes.length === 0
    ? 'No changes to report'
    : `${changes.length} change${changes.length === 1 ? '' : 's'}: ${counts.join(', ')}`;
}

export const placeIn = (side: Side, { file, range }: ChangePlace): string =>
  `${side.nameOf(file)}:${lineAndColumn(linesOf(range), side.sourceOf(file))}`;

export function reachOf({ operations }: Change, write = (name: string) => name): string[] {
  if (operations.length === 0) return [];
  const hidden = operations.length - MOST_OPERATIONS;
  const names = operations.slice(0, MOST_OPERATIONS).map((name) => write(name));
  return [`Reaches ${names.join(', ')}${hidden > 0 ? ` and ${hidden} more` : ''}`];
}

/** Gives one item, or none for a change without an example. */
export function examplesOf(
  { example, exampleOf }: Change,
  indent?: number,
): { caption: string; json: string }[] {
  if (exampleOf === undefined) return [];
  const { acceptedBy, part, operation } = exampleOf;
  return [
    {
      caption: `Only the ${acceptedBy} description allows this as ${part} of ${operation}:`,
      json: clipped(printableJson(toJsonText(example, indent)), LONGEST_EXAMPLE),
    },
  ];
}
