// Of the two builds of `yaml`, the one for Node calls `require`, which an ESM bundle does not have,
// and the one for browsers is ESM, which Jest cannot load. Its `exports` leave no way to choose.
// So the adapter imports `#yaml`: the installed package where that works, and this copy elsewhere.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { root, write } from '../lib/repository.js';

const adapter = path.join(root, 'packages/parser-adapter-yaml-1-2');

/** Writes the browser build of `yaml`, which needs nothing of its platform, as one file. */
export async function writeYamlCopy() {
  const require = createRequire(path.join(adapter, 'package.json'));
  const installed = path.dirname(require.resolve('yaml/package.json'));
  const folder = path.join(adapter, 'dist/vendor');
  await build({
    stdin: { contents: `export * from 'yaml';`, resolveDir: adapter },
    outfile: path.join(folder, 'yaml.js'),
    absWorkingDir: installed,
    bundle: true,
    format: 'esm',
    platform: 'browser',
  });
  write(path.join(folder, 'LICENSE-yaml'), fs.readFileSync(path.join(installed, 'LICENSE')));
}
