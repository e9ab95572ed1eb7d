// Decides which files are validated as entries, and which are judged as fragments of those.
import path from 'node:path';
import { SpecdomError } from '@specdom/ast';
import type { ValidateOptions } from '@specdom/validator';
import type { AccessFlags } from '../access.js';
import type { Located } from '../diagnostics/formats.js';
import { check, type Checked, failureAt } from './check.js';
import type { Fragments } from './fragments.js';
import { isLocal, type Targets } from './targets.js';

export interface Verdict {
  /** What to call valid if no error was found. */
  readonly name?: string;
  readonly found: readonly Located[];
}

function noDescriptionIn(folder: string): Verdict {
  const error = new SpecdomError(
    `There is no API description in ${folder}: no file there has the field openapi, swagger, asyncapi, arazzo or overlay, or belongs to a description nearby`,
    { code: 'file-access' },
  );
  return { found: [failureAt(path.resolve(folder), error)] };
}

function foundIn(file: string, own: Checked, fragments: Fragments): readonly Located[] {
  const throughEntries = own.lacksSpecification ? fragments.foundIn(file) : undefined;
  if (throughEntries === undefined) return own.found;
  // Validation does not read a file that only an extension refers to, but its syntax still counts.
  return throughEntries.length > 0
    ? throughEntries
    : own.found.filter(({ diagnostic }) => diagnostic.code !== 'unknown-specification');
}

/** A folder is named only if it has no entry to name. */
function verdictOnOthers({ argument, files, others }: Targets, fragments: Fragments): Verdict {
  const judged = others.map((file) => fragments.foundIn(file)).filter((one) => one !== undefined);
  if (files.length > 0) return { found: judged.flat() };
  return judged.length > 0 ? { name: argument, found: judged.flat() } : noDescriptionIn(argument);
}

/** In the order of the arguments. Two verdicts may hold the same diagnostic. */
export async function verdictsOn(
  all: readonly Targets[],
  flags: AccessFlags,
  options: ValidateOptions,
): Promise<Verdict[]> {
  const checked = new Map<string, Checked>();
  for (const file of new Set(all.flatMap(({ files }) => files)))
    checked.set(file, await check(file, flags, options));

  const folders = all.filter(({ kind }) => kind === 'folder');
  // Several files may come from a glob that the shell has expanded, so they count as matched.
  const isNamedAlone = all.length === 1 && all[0].kind === 'file';
  const loose = [...checked.keys()].filter(
    (file) => !isNamedAlone && isLocal(file) && checked.get(file)!.lacksSpecification,
  );
  if (loose.length === 0 && folders.length === 0)
    return Array.from(checked, ([name, { found }]) => ({ name, found }));

  const { Fragments } = await import('./fragments.js');
  const fragments = new Fragments(flags, (entry) => check(entry, flags, options));
  for (const [file, result] of checked)
    if (!result.lacksSpecification) fragments.note(file, result);
  if (options.resolve?.external !== false) {
    await fragments.searchAbove([...loose, ...folders.flatMap(({ others }) => others)]);
    // Beside an entry, a file that is left over is most likely no part of any description.
    const withoutEntry = folders.flatMap(({ files, others }) => (files.length > 0 ? [] : others));
    await fragments.searchWorkingDirectory([...loose, ...withoutEntry]);
  }
  return [
    ...Array.from(checked, ([name, own]) => ({ name, found: foundIn(name, own, fragments) })),
    ...folders.map((folder) => verdictOnOthers(folder, fragments)),
  ];
}
