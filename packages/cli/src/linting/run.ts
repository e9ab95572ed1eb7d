import type { Ruleset } from '@specdom/lint';
import { hidePasswords } from '@specdom/ast/internal';
import { Exit, Reported } from '../exit.js';
import { writeOutput } from '../files.js';
import { print, printAside } from '../streams.js';
import { painterFor, printable } from '../terminal.js';
import type { Sieve } from '../validation/baseline.js';
import { sieveFrom } from '../validation/baseline-flags.js';
import { documentsOf } from './documents.js';
import { findingsIn, merged, type Named, toLocated } from './findings.js';
import { type LintFlags, type Output, outputsOf, SEVERITY_NAMES } from './flags.js';
import { formats } from './formats/index.js';
import { rulesetOf, stopAt } from './ruleset.js';

/**
 * Makes the function that prints notes. Spectral prints them on standard output, even into JSON.
 * Here they go to standard error if standard output is for a program.
 */
function notePrinter(outputs: readonly Output[], { quiet }: LintFlags): (note: string) => void {
  const isForProgram = outputs.some(
    ({ format, file }) =>
      file === undefined && /^(?:json|junit|sarif|code-climate|gitlab)$/.test(format),
  );
  const write = isForProgram ? printAside : print;
  return (note) => (quiet ? undefined : write(`${printable(hidePasswords(note))}\n`));
}

/** The same ruleset, which notes what each rule that it runs is for. */
const noting = (ruleset: Ruleset, descriptions: Map<string, string>): Ruleset => ({
  select(data, source) {
    const selection = ruleset.select(data, source);
    for (const { name, description } of selection.rules)
      if (description) descriptions.set(name, description);
    return selection;
  },
});

function sifted(findings: readonly Named[], sieve: Sieve): Named[] {
  const byLocated = new Map(findings.map((finding) => [toLocated(finding), finding]));
  return sieve([...byLocated.keys()]).map((located) => byLocated.get(located)!);
}

async function lintAll(patterns: readonly string[], flags: LintFlags): Promise<void> {
  const outputs = outputsOf(flags);
  const note = notePrinter(outputs, flags);
  const sieve = await sieveFrom(flags);
  const descriptions = new Map<string, string>();
  const ruleset = noting(await rulesetOf(flags), descriptions);
  const found: Named[][] = [];
  for (const document of await documentsOf(patterns, flags)) {
    if (flags.verbose) note(`Linting ${document === '-' ? 'standard input' : document}`);
    found.push(await findingsIn(document, ruleset, flags));
  }

  const all = sifted(merged(found.flat()), sieve);
  const fails = ({ severity }: Named) => severity <= SEVERITY_NAMES.indexOf(flags.failSeverity);
  const findings = flags.displayOnlyFailures ? all.filter(fails) : all;
  const linkOf = (finding: Named) =>
    flags.showDocumentationUrl ? finding.documentationUrl : undefined;
  for (const { format, file } of outputs) {
    const paint = file === undefined ? painterFor('stdout') : (_: string, text: string) => text;
    writeOutput(await formats[format]({ findings, fails, linkOf, descriptions, paint }), file);
  }
  // Scripts look for these very words of Spectral.
  if (findings.length === 0)
    note(
      `No results with a severity of '${flags.failSeverity}' ${flags.failSeverity === 'error' ? '' : 'or higher '}found!`,
    );
  if (findings.some(fails)) throw new Reported(Exit.DocumentHasErrors);
}

export const runLint = (patterns: readonly string[], flags: LintFlags): Promise<void> =>
  lintAll(patterns, flags).catch((error: unknown) => stopAt(error, flags));
