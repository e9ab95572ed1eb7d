// Each format has the layout of Spectral's, since programs and habits depend on it.
import { formats as ofValidation } from '../../diagnostics/formats.js';
import { printable } from '../../terminal.js';
import { toLocated } from '../findings.js';
import type { FormatName } from '../flags.js';
import { junit } from './junit.js';
import { messageWithLink, type Outcome } from './outcome.js';
import { codeClimateIssues, githubActions, teamcity } from './services.js';
import { stylish, text } from './terminal.js';

/** The tabs that indent it are the only controls to keep. */
const withTabs = (value: unknown) =>
  `${JSON.stringify(value, null, '\t').replace(/[^\n\t -~]+/g, printable)}\n`;

const json = ({ findings, linkOf }: Outcome) =>
  withTabs(
    findings.map((finding) => {
      const { code, path, message, severity, range, source } = finding;
      return { code, path, message, severity, range, source, documentationUrl: linkOf(finding) };
    }),
  );

function sarif(outcome: Outcome): Promise<string> {
  const { findings, descriptions } = outcome;
  const shown = findings.map((finding) =>
    toLocated({ ...finding, message: messageWithLink(finding, outcome) }),
  );
  const help = Object.fromEntries(
    findings.map(({ code, documentationUrl: url }) => [
      code,
      { description: descriptions.get(code) ?? code, url },
    ]),
  );
  return ofValidation.sarif({ shown, all: shown, validFiles: [], help });
}

const codeClimate = (outcome: Outcome) => withTabs(codeClimateIssues(outcome));

export const formats: Record<FormatName, (outcome: Outcome) => string | Promise<string>> = {
  stylish,
  json,
  junit,
  'github-actions': githubActions,
  sarif,
  text,
  teamcity,
  'code-climate': codeClimate,
  gitlab: codeClimate,
};
