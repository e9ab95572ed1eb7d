// GitHub matches annotations and SARIF results with paths from the repository's root.
import fs from 'node:fs';
import path from 'node:path';
import { STDIN } from '../files.js';
import { isLocal } from '../validation/targets.js';

function workTreeOf(folder: string): string | undefined {
  if (fs.existsSync(path.join(folder, '.git'))) return folder;
  return folder === path.dirname(folder) ? undefined : workTreeOf(path.dirname(folder));
}

const realPath = (location: string) =>
  fs.existsSync(location) ? fs.realpathSync.native(location) : path.resolve(location);

function pathBelow(root: string, file: string): string | undefined {
  const steps = path.relative(root, file).split(path.sep);
  return steps[0] === '..' || path.isAbsolute(steps[0]) ? undefined : steps.join('/') || '.';
}

/** A file that lies in no repository keeps its name. */
function nameInRepository(name: string): string {
  if (!isLocal(name) || name === STDIN) return name;
  const file = realPath(name);
  const { GITHUB_WORKSPACE } = process.env;
  // The working directory's comes first, since the file may be in a submodule. A checkout need not have `.git`.
  for (const root of [
    workTreeOf(process.cwd()),
    workTreeOf(path.dirname(file)),
    GITHUB_WORKSPACE,
  ]) {
    const below = root && pathBelow(realPath(root), file);
    if (below) return below;
  }
  return name;
}

/** Gives a function that names a file from its repository's root. It looks for that once a file. */
export function repositoryNames(): (name: string) => string {
  const names = new Map<string, string>();
  return (name) => names.get(name) ?? names.set(name, nameInRepository(name)).get(name)!;
}
