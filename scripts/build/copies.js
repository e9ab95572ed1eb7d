// Two of our dependencies have `exports` that lead some loader to a build which it cannot run, and
// leave no way to choose another. Our packages' `imports` lead that loader to a copy made here.
import path from 'node:path';
import { build } from 'esbuild';
import { root } from '../lib/repository.js';
import { copyLicence } from './licences.js';

/** Writes a dependency's browser build, which needs nothing of its platform, as one file. */
async function writeCopy(workspace, dependency, format) {
  const resolveDir = path.join(root, 'packages', workspace);
  const installed = path.join(root, 'node_modules', dependency);
  const outfile = path.join(
    resolveDir,
    'dist/vendor',
    `${dependency}.${format === 'cjs' ? 'cjs' : 'js'}`,
  );
  await build({
    stdin: { contents: `export * from '${dependency}';`, resolveDir },
    outfile,
    absWorkingDir: installed,
    bundle: true,
    format,
    platform: 'browser',
  });
  copyLicence(dependency, path.dirname(outfile));
}

export async function writeCopies() {
  // Its build for Node calls `require`, which an ESM bundle lacks, and Jest cannot load its other.
  await writeCopy('parser-adapter-yaml-1-2', 'yaml', 'esm');
  // In the jsdom environment, Jest is given its ES module.
  await writeCopy('language-server', 'vscode-languageserver-types', 'cjs');
}
