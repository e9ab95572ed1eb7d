import fs from 'node:fs';

/** Only the superuser may give a file away, but others may choose among their own groups. */
function adopt(descriptor: number, { uid, gid }: fs.Stats): void {
  for (const owner of [uid, -1]) {
    try {
      return fs.fchownSync(descriptor, owner, gid);
    } catch {
      // The file stays its writer's.
    }
  }
}

/** Writes a new file that is to be renamed to `target`. If that exists, the draft gets its mode, and its owner and group where it may. */
export function writeDraft(draft: string, content: string | Uint8Array, target: string): void {
  const existing = fs.statSync(target, { throwIfNoEntry: false });
  // Nobody else may open it before it has its group.
  const descriptor = fs.openSync(draft, 'wx', existing ? 0o600 : 0o666);
  try {
    fs.writeFileSync(descriptor, content);
    if (existing === undefined) return;
    adopt(descriptor, existing);
    // After the owner, since a change of that clears some bits.
    fs.fchmodSync(descriptor, existing.mode);
  } finally {
    fs.closeSync(descriptor);
  }
}
