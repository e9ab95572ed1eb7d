import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { readJson, root, write } from '../lib/repository.js';
import { copyLicence } from './licences.js';

const folder = path.join(root, 'dist/command');
/** Every run needs these dependencies. The others are loaded when a job asks for them. */
const BUNDLED = ['commander', 'ramda'];
const UNBUNDLED = ['language-server', 'express', 'codegen'].map((name) => `@specdom/${name}`);

/** Commander loads `child_process`, which is slow, for a feature that the command does not use. */
const unusedBuiltIn = {
  name: 'unused-built-in',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      /commander/.test(importer) ? { path: 'child_process', namespace: 'unused' } : undefined,
    );
    bundler.onLoad({ filter: /^/, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

/** esbuild copies a built-in module's properties for each file that imports it. This shares one object. */
const sharedBuiltIns = {
  name: 'shared-built-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:(?:fs|path)$/ }, ({ path: name, kind }) =>
      kind === 'import-statement' ? { path: name, namespace: 'shared' } : undefined,
    );
    bundler.onLoad({ filter: /^/, namespace: 'shared' }, ({ path: name }) => ({
      contents: `export default require('${name}');`,
    }));
  },
};

/** Few runs need `yaml`, so the command loads the installed package then, and does not carry a copy. */
const installedYaml = {
  name: 'installed-yaml',
  setup(bundler) {
    bundler.onResolve({ filter: /^#yaml$/ }, () => ({ path: 'yaml', external: true }));
  },
};

/**
 * The command mounts every specification, but a run needs the tables of few. An ES module cannot
 * import on demand without waiting, but the bundle can.
 */
const tablesOnDemand = {
  name: 'tables-on-demand',
  setup(bundler) {
    bundler.onLoad({ filter: /[/\\]ns-[^/\\]+[/\\]dist[/\\]specification\.js$/ }, (file) => ({
      contents: fs
        .readFileSync(file.path, 'utf8')
        .replace(
          /^import \{ tables \} from ([^;]+);([^]*?) tables,$/m,
          '$2 get tables() { return require($1).tables; },',
        ),
    }));
  },
};

/** Writes the `specdom` command: `bin.cjs`, the bundle that it starts, and the bundle's bytecode. */
export async function writeCommand() {
  const { dependencies } = readJson(path.join(root, 'package.json'));
  await build({
    entryPoints: [path.join(root, 'packages/cli/dist/index.js')],
    outfile: path.join(folder, 'lib/command.cjs'),
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    absWorkingDir: root,
    minify: true,
    lineLimit: 200,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleURL' },
    // Wrapping the text in a function at each start would copy it.
    footer: { js: '})' },
    banner: {
      js: `(function (module, require, __filename) {"use strict";const bundleURL = require('node:url').pathToFileURL(__filename).href;`,
    },
    plugins: [unusedBuiltIn, sharedBuiltIns, installedYaml, tablesOnDemand],
    external: [
      ...UNBUNDLED,
      ...Object.keys(dependencies).filter(
        (name) => !name.startsWith('@specdom/') && !BUNDLED.includes(name),
      ),
    ],
  });

  for (const name of BUNDLED) copyLicence(name, path.join(folder, 'lib'));
  for (const name of ['bin.cjs', 'load.cjs'])
    write(path.join(folder, name), fs.readFileSync(new URL(`command/${name}`, import.meta.url)), {
      mode: 0o755,
    });
  // V8 compiles a function at its first call, so the cache is taken after a run.
  const warmUp = `const { run, saveCache } = require('./dist/command/load.cjs').load(); run(['validate', 'examples/*.yaml']).then(saveCache)`;
  execFileSync(process.execPath, ['-e', warmUp], { cwd: root });
}
