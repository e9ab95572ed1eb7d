// Validates one file as an entry, and puts the result in the command's terms.
import path from 'node:path';
import { SpecdomError } from '@specdom/ast';
import { toRange } from '@specdom/description/internal/reading';
import { mergeOptions } from '@specdom/reference';
import { isRemote, withoutCredentials } from '@specdom/reference/internal';
import type { ValidateOptions } from '@specdom/validator';
import { inspect } from '@specdom/validator/internal';
import { type AccessFlags, descriptionAt } from '../access.js';
import type { Located } from '../diagnostics/formats.js';
import { STDIN } from '../files.js';
import { inFlagTerms } from '../problems.js';
import { displayName } from '../report.js';
import { printStack } from '../streams.js';

export interface Checked {
  readonly found: readonly Located[];
  /** It was read, and names no specification. So it may be a fragment of a description. */
  readonly lacksSpecification: boolean;
  /** The other files that were read for it. */
  readonly reached: readonly string[];
}

/** A problem with a whole file or folder, which kept it from being validated. */
export function failureAt(location: string, { code, reason, position }: SpecdomError): Located {
  return {
    diagnostic: {
      file: displayName(location),
      code,
      severity: 'error',
      message: inFlagTerms(reason),
      pointer: '',
      range: toRange(position),
    },
    isUnplaced: position === undefined,
    isFailure: true,
    isUnreadable: !code.endsWith('-limit'),
  };
}

export async function check(
  file: string,
  flags: AccessFlags,
  options: ValidateOptions,
): Promise<Checked> {
  const location = isRemote(file)
    ? withoutCredentials(file)
    : path.resolve(file === '-' ? STDIN : file);
  const shown = (name: string) => displayName(name || location);
  try {
    const { input, options: access } = await descriptionAt(file, flags);
    const { diagnostics, sources, description, loadedFiles } = await inspect(
      input,
      mergeOptions(options, access),
    );
    const found = diagnostics.map((diagnostic) => ({
      diagnostic: {
        ...diagnostic,
        file: shown(diagnostic.file),
        message: inFlagTerms(diagnostic.message),
        ...(diagnostic.related && {
          related: diagnostic.related.map((other) => ({ ...other, file: shown(other.file) })),
        }),
      },
      source: sources.get(diagnostic.file),
    }));
    const lacksSpecification = description.specification === undefined;
    return { found, lacksSpecification, reached: loadedFiles };
  } catch (error) {
    if (!(error instanceof SpecdomError) || error.code === 'invalid-argument') throw error;
    if (flags.debug) printStack(error);
    const found = [failureAt(error.uri || location, error)];
    return { found, lacksSpecification: false, reached: [] };
  }
}
