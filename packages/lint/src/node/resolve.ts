// Finds files and packages. Node's modules are fetched on use, so that a bundle for browsers needs none of them.
/// <reference types="node" />
import { isContainer, isObject } from '../data.js';

const fs = () => process.getBuiltinModule('node:fs');

export const requireFrom = (file: string): NodeJS.Require =>
  process.getBuiltinModule('node:module').createRequire(file);

export const textOf = (file: string): string =>
  fs()
    .readFileSync(file, 'utf8')
    .replace(/^\uFEFF/, '');

export const isFile = (path: string): boolean =>
  fs().existsSync(path) && fs().statSync(path).isFile();

/** A path or `file:` URL as an absolute path: from the folder of a file, or from the working directory. */
export function absolute(location: string, from?: string): string {
  if (typeof process === 'undefined') return location;
  if (location.startsWith('file:'))
    return process.getBuiltinModule('node:url').fileURLToPath(location);
  const path = process.getBuiltinModule('node:path');
  return path.resolve(from === undefined ? '' : path.dirname(from), location);
}

const ENDINGS = ['', '.js', '.mjs', '.cjs', '.json', '/index.js', '/index.mjs', '/index.cjs'];

/** As a bundler does, it takes a path without its extension. */
export const findFile = (path: string): string | undefined =>
  ENDINGS.map((ending) => path + ending).find(isFile);

function importTarget(target: unknown): string | undefined {
  if (!isContainer(target)) return typeof target === 'string' ? target : undefined;
  return Object.entries(target)
    .filter(([condition]) => /^(?:node|import|default|\d+)$/.test(condition))
    .map(([, inner]) => importTarget(inner))
    .find((found) => found !== undefined);
}

/** What a package's `exports` offers to `import` for a subpath such as `./rules`. */
function exported(exports: unknown, subpath: string): string | undefined {
  const hasSubpaths = isObject(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  if (!hasSubpaths) return subpath === '.' ? importTarget(exports) : undefined;
  if (Object.hasOwn(exports, subpath)) return importTarget(exports[subpath]);
  for (const [pattern, target] of Object.entries(exports)) {
    const [start, end] = pattern.split('*');
    if (end !== undefined && subpath.startsWith(start) && subpath.endsWith(end))
      return importTarget(target)?.replaceAll(
        '*',
        subpath.slice(start.length, subpath.length - end.length),
      );
  }
  return undefined;
}

/** For what `require` cannot find: a package that only `import` may load, and a file that a package does not export. */
function findInPackage(specifier: string, require: NodeJS.Require): string | undefined {
  const [, name, rest] = /^((?:@[^/]+\/)?[^/]*)(.*)$/s.exec(specifier)!;
  const manifest = (require.resolve.paths(name) ?? [])
    .map((folder) => `${folder}/${name}/package.json`)
    .find(isFile);
  if (manifest === undefined) return undefined;
  const { exports, module } = JSON.parse(textOf(manifest)) as {
    exports?: unknown;
    module?: string;
  };
  const target = exported(exports, `.${rest}`) ?? (rest ? `.${rest}` : module);
  const file = target && findFile(absolute(target, manifest));
  return file ? fs().realpathSync(file) : undefined;
}

export function findPackage(specifier: string, from: string): string | undefined {
  const require = requireFrom(from);
  try {
    return require.resolve(specifier);
  } catch {
    return findInPackage(specifier, require);
  }
}
