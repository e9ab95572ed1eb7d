import fs from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** The names in a folder, those of folders with a `/` at the end. One that cannot be read has none. */
export async function listFolder(uri: string): Promise<string[]> {
  try {
    const folder = fileURLToPath(uri);
    const names = (await fs.readdir(folder, { withFileTypes: true })).map(async (entry) => {
      const target = entry.isSymbolicLink()
        ? await fs.stat(path.join(folder, entry.name)).catch(() => undefined)
        : entry;
      return target?.isDirectory() ? [`${entry.name}/`] : target?.isFile() ? [entry.name] : [];
    });
    return (await Promise.all(names)).flat().sort();
  } catch {
    return [];
  }
}
