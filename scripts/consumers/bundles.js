import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import { checkDecoders, programFile, writeInputs } from './files.js';

/** As in docs/loading.md. */
const REQUIRE_BANNER = `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);`;

const RUN_ALL = '(async () => { for (const use of Object.values(uses)) await use(); })();';

/** A program that imports one subpath and requires another must still have one copy of each class. */
const MIXED = `import { ObjectElement as Imported } from 'specdom/datamodel';
  if (Imported !== require('specdom/core').ObjectElement) throw new Error('Two copies of a class');
  new (require('specdom/compat/swagger-parser'))();`;

const LANGUAGE_SERVER = `import { startServer } from 'specdom/language-server/node';
  if (typeof startServer !== 'function') throw new Error('No language server');`;

/** An editor's bundle reads the trees that it holds, and needs no grammar of ours. */
const TREE_READER = `import { syntacticAnalysis } from 'specdom/parser-adapter-yaml-1-2/tree-sitter';
  if (typeof syntacticAnalysis !== 'function') throw new Error('No reader of trees');`;

const EXTRAS = { libraries: [MIXED, TREE_READER], servers: [LANGUAGE_SERVER] };

/** Bundles the programs for Node, and runs each where no package is installed. */
export async function checkBundles(project) {
  async function runBundle(program, { format, ...options }) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'specdom-'));
    try {
      writeInputs(folder);
      const outfile = path.join(folder, format === 'esm' ? 'bundle.mjs' : 'bundle.cjs');
      const contents = [
        fs.readFileSync(programFile(program), 'utf8'),
        ...EXTRAS[program],
        RUN_ALL,
      ].join('\n');
      const stdin = { contents, resolveDir: project };
      await build({ stdin, outfile, bundle: true, platform: 'node', format, ...options });
      execFileSync(process.execPath, [outfile], { cwd: folder, stdio: 'pipe' });
      if (program === 'libraries') await checkDecoders(folder);
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  }

  for (const minify of [false, true]) {
    for (const format of ['esm', 'cjs']) await runBundle('libraries', { format, minify });
    await runBundle('servers', { format: 'cjs', minify });
    await runBundle('servers', { format: 'esm', minify, banner: { js: REQUIRE_BANNER } });
  }
}
