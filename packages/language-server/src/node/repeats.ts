import type { Diagnostic } from 'vscode-languageserver-types';

/** The findings under these codes are the validator's, or say the same in other words. */
const REPEATING =
  /^(?:parser|invalid-ref|oas[23]-schema|asyncapi-(?:3-document-\w+|schema)|arazzo-document-schema)$/;

/**
 * Whether two diagnostics share a line. Ranges are not compared, since one may mark a key and the
 * other its value.
 */
const shareLine = ({ range: a }: Diagnostic, { range: b }: Diagnostic) =>
  a.start.line <= b.end.line && b.start.line <= a.end.line;

const repeats = (finding: Diagnostic, own: Diagnostic) =>
  shareLine(finding, own) &&
  (finding.message === own.message ||
    (REPEATING.test(String(finding.code)) && finding.range.start.line === own.range.start.line));

/** Those of a Spectral ruleset's findings in a file that the server's own diagnostics do not have. */
export const withoutRepeats = (
  findings: readonly Diagnostic[],
  own: readonly Diagnostic[],
): Diagnostic[] => findings.filter((finding) => !own.some((one) => repeats(finding, one)));
