// The formats for people.
import { type Colour, printable } from '../../terminal.js';
import type { Named } from '../findings.js';
import { byFile, type Outcome, placeOf, SEVERITY_WORDS } from './outcome.js';

const COLOURS: readonly Colour[] = ['red', 'yellow', 'cyan', 'dim'];

/** A rule's message may be a paragraph of several lines. */
const oneLine = (message: string) => printable(message.replace(/\r?\n/g, ' '));

const dotted = (path: readonly string[]) =>
  path.map((key, at) => (/^\d+$/.test(key) ? `[${key}]` : at === 0 ? key : `.${key}`)).join('');

function table(findings: readonly Named[], { paint, linkOf }: Outcome): string {
  const rows = findings.map((finding) => [
    placeOf(finding),
    SEVERITY_WORDS[finding.severity],
    printable(finding.code),
    oneLine(finding.message),
    printable(dotted(finding.path)),
    printable(linkOf(finding) ?? ''),
  ]);
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  const lines = rows.map(([place, severity, ...others], at) =>
    [
      ` ${place.padStart(widths[0])}`,
      paint(COLOURS[findings[at].severity], severity.padStart(widths[1])),
      ...others.map((cell, column) => cell.padEnd(widths[column + 2])),
    ].join('  '),
  );
  return lines.map((line) => `${line.trimEnd()}\n`).join('');
}

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function stylish(outcome: Outcome): string {
  const { findings, paint } = outcome;
  if (findings.length === 0) return '';
  const files = byFile(findings).map(
    ([file, own]) => `\n${paint('bold', printable(file))}\n${table(own, outcome)}`,
  );
  const counts = COLOURS.map((_, level) => findings.filter((one) => one.severity === level).length);
  const parts = ['error', 'warning', 'info', 'hint'].map((noun, at) => counted(counts[at], noun));
  const summary = `✖ ${counted(findings.length, 'problem')} (${parts.join(', ')})`;
  return `${files.join('')}\n${paint(COLOURS[counts.findIndex(Boolean)], summary)}\n`;
}

export function text({ findings, linkOf }: Outcome): string {
  const lines = findings.map((finding) => {
    const { source, severity, code, message } = finding;
    const link = linkOf(finding) ? ` ${linkOf(finding)}` : '';
    return oneLine(
      `${source}:${placeOf(finding)} ${SEVERITY_WORDS[severity]} ${code} "${message}"${link}`,
    );
  });
  return lines.map((line) => `${line}\n`).join('');
}
