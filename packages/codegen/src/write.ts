import fs from 'node:fs';
import path from 'node:path';
import { SpecdomError } from '@specdom/ast';
import { writeDraft } from '@specdom/description/internal/draft';

/** All files are written beside their places first, so that a failure leaves the old ones as they were. */
export function writeAll(folder: string, files: ReadonlyMap<string, string>): void {
  const stamp = `${process.pid}-${Date.now()}`;
  const draftOf = (name: string) => path.join(folder, `.${name}.${stamp}.tmp`);
  try {
    fs.mkdirSync(folder, { recursive: true });
    for (const [name, text] of files) writeDraft(draftOf(name), text, path.join(folder, name));
    for (const name of files.keys()) fs.renameSync(draftOf(name), path.join(folder, name));
  } catch (cause) {
    for (const draft of Array.from(files.keys(), draftOf).filter(fs.existsSync)) fs.rmSync(draft);
    throw new SpecdomError(`Cannot write to ${folder}: ${(cause as Error).message}`, {
      code: 'file-access',
      cause,
    });
  }
}
