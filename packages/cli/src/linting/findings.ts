// Runs a ruleset on each document, and puts the findings in the command's terms.
import path from 'node:path';
import { hidePasswords } from '@specdom/ast/internal';
import { compile as toPointer } from '@specdom/core/json-pointer';
import { type Finding, lint, type Ruleset } from '@specdom/lint';
import { descriptionAt } from '../access.js';
import type { Located } from '../diagnostics/formats.js';
import { STDIN } from '../files.js';
import { inFlagTerms } from '../problems.js';
import { displayName } from '../report.js';
import type { LintFlags } from './flags.js';

/** A finding with the name under which its file is printed. */
export type Named = Finding & { readonly source: string };

const SPECTRAL_STDIN = '<STDIN>';

/**
 * Whether an encoding has to be applied by name. Unicode is detected from the bytes, but these
 * encodings cannot be.
 */
const isSingleByte = (encoding = '') => encoding === 'latin1' || encoding === 'ascii';

export async function findingsIn(
  document: string,
  ruleset: Ruleset,
  flags: LintFlags,
): Promise<Named[]> {
  const { encoding, stdinFilepath, ignoreUnknownFormat } = flags;
  const { input, options } = await descriptionAt(document, flags);
  const baseURI =
    document === '-' && stdinFilepath ? path.resolve(stdinFilepath) : options.resolve?.baseURI;
  const content =
    typeof input !== 'string' && isSingleByte(encoding)
      ? Buffer.from(Buffer.from(input).toString(encoding))
      : input;
  const findings = await lint(content, {
    ...options,
    resolve: { ...options.resolve, baseURI },
    ruleset,
    ignoreUnknownFormat,
  });
  const nameOf = (source = baseURI ?? document) =>
    document === '-' && source === baseURI
      ? stdinFilepath || SPECTRAL_STDIN
      : hidePasswords(source);
  return findings.map((finding) => ({
    ...finding,
    source: nameOf(finding.source),
    ...(/^(?:parser|invalid-ref)$/.test(finding.code) && { message: inFlagTerms(finding.message) }),
  }));
}

/** By file, and each once, since several descriptions may share a file. */
export function merged(findings: readonly Named[]): Named[] {
  const unique = new Map<string, Named>();
  for (const finding of findings) {
    const { code, source, path: keys, range, message } = finding;
    const identity = JSON.stringify([code, source, keys, range.start, message]);
    // A rule's severity may depend on the entry, and the exit status must not miss the worst.
    if (finding.severity < (unique.get(identity)?.severity ?? Infinity))
      unique.set(identity, finding);
  }
  return [...unique.values()].sort(
    (a, b) =>
      (a.source === b.source ? 0 : a.source.localeCompare(b.source)) ||
      a.range.start.line - b.range.start.line ||
      a.range.start.character - b.range.start.character ||
      a.code.localeCompare(b.code),
  );
}

/** For baselines and SARIF, which `validate` has too. */
export function toLocated({ code, path: keys, message, severity, range, source }: Named): Located {
  return {
    diagnostic: {
      file: source === SPECTRAL_STDIN ? STDIN : displayName(source),
      code,
      severity: (['error', 'warning', 'info', 'info'] as const)[severity],
      message,
      pointer: toPointer(keys),
      range,
    },
    isFailure: code === 'parser' && severity === 0 && keys.length === 0,
  };
}
