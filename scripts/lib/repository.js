import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

/** The workspaces: each one's short name, folder and manifest. */
export function packages() {
  return fs.readdirSync(path.join(root, 'packages')).map((name) => {
    const folder = path.join(root, 'packages', name);
    return { name, folder, manifest: readJson(path.join(folder, 'package.json')) };
  });
}

/** The files below a folder whose paths match a pattern, sorted. */
export function filesIn(folder, pattern) {
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name))
    .filter((file) => pattern.test(file))
    .sort();
}

export function write(file, content, options) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content, options);
}

/** A package's public subpaths, each with its file. One with `*` stands for the files that match. */
export function subpathsOf({ folder, manifest }) {
  return Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    if (/^\.\/(?:internal|package\.json)/.test(subpath)) return [];
    const file = path.join(folder, target.default);
    if (!subpath.includes('*')) return [[subpath, file]];
    return filesIn(path.dirname(file), /\.js$/).map((match) => [
      subpath.replace('*', path.basename(match, '.js')),
      match,
    ]);
  });
}
