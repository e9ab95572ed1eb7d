// What the commands share that edit all the files of a description.
import path from 'node:path';
import type { SourceText } from '@specdom/ast';
import { invalidArgument } from '@specdom/ast/internal';
import { type Description, type Diagnostic, openDescription } from '@specdom/description';
import type { Command } from 'commander';
import { type AccessFlags, descriptionAt, followsReferences } from './access.js';
import { reportingErrors } from './document.js';
import { Exit, Reported } from './exit.js';
import { finishBeforeSignals, STDIN, writeOutput } from './files.js';
import { readsDocument } from './options.js';
import { inFlagTerms, reportAnnotations } from './problems.js';
import { displayName, report } from './report.js';
import { unifiedDiff } from './unified-diff.js';

export interface ChangeFlags extends AccessFlags {
  readonly write?: boolean;
}

/** Adds the FILE argument and the flags of a command that prints a diff, or saves. */
export function editsDescription(command: Command): Command {
  return followsReferences(readsDocument(command, "a description's entry file")).option(
    '--write',
    'save the changed files, all or none, instead of printing a diff',
  );
}

/** Prints diagnostics as warnings, each with its lines from one of these texts. */
export function reportWarnings(
  diagnostics: readonly Diagnostic[],
  texts: readonly (SourceText | undefined)[],
): void {
  const sources = new Map(texts.map((source) => [source?.uri ?? '', source]));
  report(
    diagnostics.map(({ file, code, message, range }) => {
      const source = sources.get(file);
      return {
        file: displayName(file),
        source,
        severity: 'warning',
        code,
        message: inFlagTerms(message),
        range: source?.rangeOf(source.offsetAt(range.start), source.offsetAt(range.end)),
      };
    }),
  );
}

export const textsOf = ({ documents }: Description): (SourceText | undefined)[] =>
  documents.map(({ root }) => root.element?._tree?.source);

/**
 * Warns of each failed reference. Its file has not been read, so the edit may have missed something
 * there.
 */
function warnOfFailedReferences(description: Description): void {
  const failures = description.diagnostics.filter(({ code }) => code.endsWith('-reference'));
  reportWarnings(failures, textsOf(description));
}

/** Opens a description, prints its problems, and hands it to `use` unless a file has a syntax error. */
export async function withDescription(
  file: string,
  flags: ChangeFlags,
  use: (description: Description) => void | Promise<void>,
): Promise<void> {
  if (flags.write && file === '-') throw invalidArgument('--write needs a file to replace');
  const entry = { name: file === '-' ? STDIN : file, source: undefined };
  await reportingErrors(
    () => entry,
    flags,
    async () => {
      const { input, options } = await descriptionAt(file, flags);
      const description = await openDescription(input, options);
      const results = description.documents.map(({ result }) => result);
      reportAnnotations(
        entry,
        results.flatMap(({ annotations }) => annotations.elements),
      );
      if (results.some(({ errors }) => !errors.isEmpty)) throw new Reported(Exit.DocumentHasErrors);
      warnOfFailedReferences(description);
      await use(description);
    },
  );
}

/** Prints the changes as a unified diff or, with `--write`, saves them. */
export async function writeChanges(
  description: Description,
  { write }: ChangeFlags,
): Promise<void> {
  if (write) {
    finishBeforeSignals();
    await description.save();
    return;
  }
  const nameOf = (file: string) =>
    path.isAbsolute(file) ? path.relative('.', file).replaceAll(path.sep, '/') : file;
  writeOutput(
    description
      .changes()
      .map((change) => unifiedDiff(change, nameOf(change.file)))
      .join(''),
    undefined,
  );
}
