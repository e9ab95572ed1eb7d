// Replaces several files, all or none. Nothing here waits, so no other code and no signal handler runs in between.
import fs from 'node:fs';
import path from 'node:path';
import { decode, SpecdomError } from '@specdom/ast';
import { writeDraft } from './draft.js';
import type { Replacement } from './no-disk.js';

interface Prepared {
  /**
   * The file's real path. The file behind a symbolic link is replaced, so that the link stays a
   * link.
   */
  readonly target: string;
  readonly draft: string;
  readonly original: Uint8Array;
}

function attempt<Result>(file: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    if (cause instanceof SpecdomError) throw cause;
    const reason = `Cannot write ${file}: ${(cause as Error).message}. No file was saved`;
    throw new SpecdomError(reason, { code: 'file-access', cause });
  }
}

function textOf(bytes: Uint8Array): string | undefined {
  try {
    return decode(bytes).text;
  } catch {
    return undefined;
  }
}

/** Writes the new text beside its file, with that file's mode and owner. */
function prepare(
  { file, bytes, expected }: Replacement,
  draftOf: (target: string) => string,
): Prepared {
  const original = fs.existsSync(file) ? fs.readFileSync(file) : undefined;
  if (original === undefined || !expected.includes(textOf(original)!)) {
    const reason = `${file} has changed since it was read. No file was saved`;
    throw new SpecdomError(reason, { code: 'file-changed' });
  }
  const target = fs.realpathSync(file);
  // Renaming the draft would replace even a read-only file, so the permission is checked first.
  fs.accessSync(target, fs.constants.W_OK);
  const draft = draftOf(target);
  writeDraft(draft, bytes, target);
  return { target, draft, original };
}

export function replaceFiles(replacements: readonly Replacement[]): void {
  const drafts: string[] = [];
  const draftOf = (target: string) => {
    drafts.push(
      path.join(path.dirname(target), `.specdom-${process.pid}-${Date.now()}-${drafts.length}.tmp`),
    );
    return drafts[drafts.length - 1];
  };
  const replaced: Prepared[] = [];
  try {
    const prepared = replacements.map((one) => attempt(one.file, () => prepare(one, draftOf)));
    const targets = new Set<string>();
    for (const { target } of prepared) {
      if (targets.size === targets.add(target).size) {
        const reason = `${target} has been edited under two names, through a symbolic link. No file was saved`;
        throw new SpecdomError(reason, { code: 'file-access' });
      }
    }
    for (const one of prepared) {
      attempt(one.target, () => fs.renameSync(one.draft, one.target));
      replaced.push(one);
    }
  } catch (error) {
    for (const { target, original } of replaced) fs.writeFileSync(target, original);
    for (const draft of drafts) fs.rmSync(draft, { force: true });
    throw error;
  }
}
