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

/** The ES module that an entry of `exports` names, in its short form or its complete one. */
export const moduleOf = (target) => target.default ?? target;

/** A package's subpaths, each with its file. One with `*` stands for the files that match. */
export function entriesOf({ folder, manifest }) {
  return Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    if (subpath === './package.json') return [];
    const file = path.join(folder, moduleOf(target));
    if (!subpath.includes('*')) return [[subpath, file]];
    return filesIn(path.dirname(file), /\.js$/).map((match) => [
      subpath.replace('*', path.basename(match, '.js')),
      match,
    ]);
  });
}

/** The entries that are for users. */
export const subpathsOf = (workspace) =>
  entriesOf(workspace).filter(([subpath]) => !subpath.startsWith('./internal'));

/** What users of the root package can import. */
export const publicSpecifiers = () => [
  'specdom',
  ...packages()
    .filter(({ manifest }) => !manifest.private)
    .flatMap((workspace) =>
      subpathsOf(workspace).map(([subpath]) => path.posix.join('specdom', workspace.name, subpath)),
    ),
];
