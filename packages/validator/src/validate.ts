import type { SourceText } from '@specdom/ast';
import { mergeOptions, options as referenceOptions, type ReferenceSet } from '@specdom/reference';
import {
  type Entry,
  readEntry,
  ReadonlyDescription,
  toReferenceOptions,
} from '@specdom/description/internal/reading';
import type { Place } from '@specdom/description';
import type { Constraint } from './constraints.js';
import { checkDesignSystem } from './rules/design-system.js';
import { Run } from './run.js';
import { Settings } from './settings.js';
import type { Diagnostic, ValidateOptions, Validation } from './types.js';

export interface Inspection extends Validation {
  /** The text of each file that has a diagnostic. */
  readonly sources: ReadonlyMap<string, SourceText | undefined>;
  /** What each fault of the structure breaks. */
  readonly constraints: ReadonlyMap<Diagnostic, readonly Constraint[]>;
  readonly root: Place;
  readonly description: ReadonlyDescription;
  /** The paths and URLs of the other files that were read, also for a reference that then failed. */
  readonly loadedFiles: readonly string[];
}

/** Like `validate`, but it also gives the further details that the command needs. */
export async function inspect(input: unknown, given: ValidateOptions = {}): Promise<Inspection> {
  const links =
    input instanceof ReadonlyDescription ? ReadonlyDescription._modelOf(input).links : undefined;
  const options = links?.options ?? mergeOptions(referenceOptions, toReferenceOptions(given));
  const settings = new Settings(given);
  const run = new Run(links ?? (await readEntry(input, options)), settings, options);
  await run.run();
  if (given.designSystem !== undefined)
    await checkDesignSystem(given.designSystem, run.description, options, run);
  return inspectionOf(run);
}

/** `inspect` for an OpenAPI description whose documents are all at hand. */
export function inspectLoaded(
  entry: Entry,
  others: ReferenceSet,
  choice: Pick<ValidateOptions, 'rules' | 'customRules'>,
): Inspection {
  const options = mergeOptions(referenceOptions, { resolve: { external: false } });
  const run = new Run(entry, new Settings({ ruleset: 'structure', ...choice }), options, others);
  run.runAtOnce();
  return inspectionOf(run);
}

export function inspectionOf({ root, findings, description, settings }: Run): Inspection {
  const diagnostics = findings.toDiagnostics(root.file).filter((one) => !settings.ignores(one));
  return {
    valid: diagnostics.every(({ severity }) => severity !== 'error'),
    diagnostics,
    sources: findings.sources,
    constraints: findings.constraints,
    root,
    description,
    loadedFiles: Array.from(root._origin.links.documents.refSet, ({ uri }) => uri),
  };
}

/**
 * Validates a description: a path or URL, text or bytes, a JavaScript object, or an element. It throws only if that cannot be read.
 * One that is open is judged as it stands, with the options that it was opened with, and its files are not read again.
 */
export async function validate(
  input: string | URL | Uint8Array | object,
  options?: ValidateOptions,
): Promise<Validation> {
  const { valid, diagnostics } = await inspect(input, options);
  return { valid, diagnostics };
}
