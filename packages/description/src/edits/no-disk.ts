import { SpecdomError } from '@specdom/ast';

/** A file to replace, and the texts that it may have on the disk. */
export interface Replacement {
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly expected: readonly string[];
}

export function replaceFiles(_replacements: readonly Replacement[]): void {
  throw new SpecdomError('There are no files to save to here: use changes()', {
    code: 'file-access',
  });
}
