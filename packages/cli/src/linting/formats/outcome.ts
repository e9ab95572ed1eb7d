import type { Painter } from '../../terminal.js';
import type { Named } from '../findings.js';

/** What a format prints. */
export interface Outcome {
  /** In the order of their files and places. */
  readonly findings: readonly Named[];
  /** Whether a finding gives exit status 1. */
  readonly fails: (finding: Named) => boolean;
  /** Its rule's documentation, if that was asked for. */
  readonly linkOf: (finding: Named) => string | undefined;
  /** By code. */
  readonly descriptions: ReadonlyMap<string, string>;
  readonly paint: Painter;
}

/** By a finding's severity. */
export const SEVERITY_WORDS = ['error', 'warning', 'information', 'hint'];

export const placeOf = ({ range: { start } }: Named): string =>
  `${start.line + 1}:${start.character + 1}`;

export function messageWithLink(finding: Named, { linkOf }: Outcome): string {
  return linkOf(finding) ? `${finding.message} -- ${linkOf(finding)}` : finding.message;
}

export function byFile(findings: readonly Named[]): [string, Named[]][] {
  const groups = new Map<string, Named[]>();
  for (const finding of findings) {
    if (!groups.has(finding.source)) groups.set(finding.source, []);
    groups.get(finding.source)!.push(finding);
  }
  return [...groups];
}
