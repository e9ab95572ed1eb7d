// The formats that one CI service reads.
import { regionOf } from '../../diagnostics/region.js';
import { repositoryNames } from '../../diagnostics/repository.js';
import { data, property } from '../../diagnostics/workflow-text.js';
import { printable } from '../../terminal.js';
import { toLocated } from '../findings.js';
import { messageWithLink, type Outcome, SEVERITY_WORDS } from './outcome.js';

export function githubActions({ findings }: Outcome): string {
  const nameOf = repositoryNames();
  const lines = findings.map((finding) => {
    const { severity, code, file, message, range } = toLocated(finding).diagnostic;
    const { startLine, startColumn, endLine, endColumn } = regionOf(range);
    const place = `col=${startColumn},endColumn=${endColumn},line=${startLine},endLine=${endLine}`;
    const link = finding.documentationUrl ? `\nDocumentation: ${finding.documentationUrl}` : '';
    const body = (message + link).split(/\r?\n/).map(data).join('%0A');
    return `::${severity === 'info' ? 'notice' : severity} title=${property(code)},file=${property(nameOf(file))},${place}::${body}\n`;
  });
  return lines.join('');
}

/** https://www.jetbrains.com/help/teamcity/service-messages.html */
function serviceMessage(name: string, attributes: Record<string, string>): string {
  const escaped = (text: string) =>
    printable(text.replace(/[|'[\]]/g, '|$&').replace(/\r?\n/g, '|n'));
  const pairs = Object.entries(attributes).map(([key, value]) => `${key}='${escaped(value)}'`);
  return `##teamcity[${name} ${pairs.join(' ')}]\n`;
}

export function teamcity(outcome: Outcome): string {
  const lines = outcome.findings.flatMap((finding) => {
    const { code, source: file, severity, range } = finding;
    const description = `${SEVERITY_WORDS[severity]} -- ${messageWithLink(finding, outcome)}`;
    const message = `${SEVERITY_WORDS[severity]} -- ${finding.message}`;
    const type = { category: 'openapi', id: code, name: code, description };
    const inspection = { typeId: code, file, line: String(range.start.line + 1), message };
    return [serviceMessage('inspectionType', type), serviceMessage('inspection', inspection)];
  });
  return lines.join('');
}

/** Also GitLab's code quality report. Lines count from 0, as Spectral writes them. */
export function codeClimateIssues({ findings }: Outcome): object[] {
  const nameOf = repositoryNames();
  return findings.map((finding) => {
    const { code, message, file, range } = toLocated(finding).diagnostic;
    const [begin, end] = [range.start, range.end].map(({ line, character }) => ({
      line,
      column: character,
    }));
    return {
      type: 'issue',
      check_name: code,
      description: message,
      categories: ['Style'],
      location: { path: nameOf(file), positions: { begin, end } },
      severity: ['critical', 'major', 'minor', 'info'][finding.severity],
      fingerprint: `${nameOf(file)}:${finding.path.join('.')}:${code}`,
    };
  });
}
