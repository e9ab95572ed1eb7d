import fs from 'node:fs';

/**
 * Gives a file another's owner and group, as far as that is permitted. Only the superuser may
 * change the owner, but others may choose among their own groups.
 */
function adopt(descriptor: number, { uid, gid }: fs.Stats): void {
  for (const owner of [uid, -1]) {
    try {
      return fs.fchownSync(descriptor, owner, gid);
    } catch {
      // It is not permitted, so the file keeps the owner that wrote it.
    }
  }
}

/** Writes a new file that is to be renamed to `target`. If that exists, the draft gets its mode, and its owner and group where it may. */
export function writeDraft(draft: string, content: string | Uint8Array, target: string): void {
  const existing = fs.statSync(target, { throwIfNoEntry: false });
  // The draft is private until it has the target's group and mode.
  const descriptor = fs.openSync(draft, 'wx', existing ? 0o600 : 0o666);
  try {
    fs.writeFileSync(descriptor, content);
    if (existing === undefined) return;
    adopt(descriptor, existing);
    // The mode is set after the owner, since changing the owner clears some of its bits.
    fs.fchmodSync(descriptor, existing.mode);
  } finally {
    fs.closeSync(descriptor);
  }
}
