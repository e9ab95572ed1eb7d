// The parts of each package.json that follow from the rest: how each loader finds a subpath, and our own versions.
import fs from 'node:fs';
import path from 'node:path';
import { namesRequireResult } from './module-text.js';
import { moduleOf, packages } from './repository.js';

function sourceOf(folder, file) {
  const source = path.join(folder, file.replace('/dist/', '/src/').replace(/\.js$/, '.ts'));
  return fs.existsSync(source) ? fs.readFileSync(source, 'utf8') : '';
}

/**
 * Whatever can require an ES module gets that, so that a program has one copy of each class: Node
 * asks for `module-sync`, and bundlers for `module`. TypeScript finds the types beside each file.
 */
function conditionsOf(folder, file) {
  return {
    'module-sync': file,
    // Not every bundler knows the export "module.exports", so these take the CommonJS file.
    ...(!namesRequireResult(sourceOf(folder, file)) && { module: file }),
    require: file.replace(/\.js$/, '.cjs'),
    default: file,
  };
}

/** The fields that lead each kind of loader to the modules that `exports` names. */
function entryFields(folder, exports) {
  const files = Object.entries(exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, target]) => [subpath, moduleOf(target)]);
  const typesOf = (file) => file.replace(/\.js$/, '.d.ts');
  const subpaths = files.filter(([subpath]) => subpath !== '.');
  return {
    // These three are for TypeScript's `node10` resolution, which does not read `exports`.
    main: moduleOf(exports['.']).replace(/\.js$/, '.cjs'),
    types: typesOf(moduleOf(exports['.'])),
    ...(subpaths.length > 0 && {
      typesVersions: {
        '*': Object.fromEntries(
          subpaths.map(([subpath, file]) => [subpath.slice('./'.length), [typesOf(file)]]),
        ),
      },
    }),
    exports: {
      ...Object.fromEntries(files.map(([subpath, file]) => [subpath, conditionsOf(folder, file)])),
      './package.json': './package.json',
    },
  };
}

/** Our packages share internals, so each works only with the very version that it was built with. */
export function withExactVersions(manifest) {
  const versions = new Map(packages().map(({ manifest }) => [manifest.name, manifest.version]));
  const pinned = structuredClone(manifest);
  for (const ranges of [pinned.dependencies, pinned.devDependencies, pinned.peerDependencies])
    for (const name in ranges) ranges[name] = versions.get(name) ?? ranges[name];
  return pinned;
}

/** A workspace's manifest as it should be. In `exports`, a subpath needs only its module's path. */
export function completeManifest({ folder, manifest }) {
  if (manifest.private) return withExactVersions(manifest);
  const fields = Object.entries(withExactVersions(manifest)).flatMap(([name, value]) => {
    if (name === 'exports') return Object.entries(entryFields(folder, value));
    return ['main', 'types', 'typesVersions'].includes(name) ? [] : [[name, value]];
  });
  return Object.fromEntries(fields);
}
