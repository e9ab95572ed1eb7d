// Finishes the build after tsc: copies the grammars, and writes the CommonJS build and the root package's entry points.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { hasDefaultExport } from '../lib/module-text.js';
import { entriesOf, filesIn, packages, root, subpathsOf, write } from '../lib/repository.js';
import { writeCommand } from './command.js';
import { removeComments } from './comments.js';
import { writeCommonJs, writeCommonJsTypes } from './commonjs.js';
import { writePluginEntries } from './plugin-entries.js';
import { writeRuleHelp } from './rule-help.js';
import { writeSwaggerUiPlugin } from './swagger-ui-plugin.js';
import { writeCopies } from './copies.js';

const require = createRequire(import.meta.url);

function copyGrammar(grammarPackage, file, adapter) {
  const from = path.dirname(require.resolve(`${grammarPackage}/package.json`));
  for (const name of [file, 'LICENSE']) {
    write(
      path.join(root, 'packages', adapter, 'wasm', name),
      fs.readFileSync(path.join(from, name)),
    );
  }
}

function writeEntry(name, code) {
  const file = path.join(root, 'dist', `${name}.js`);
  write(file, code);
  write(file.replace(/js$/, 'd.ts'), code);
  return file;
}

copyGrammar('tree-sitter-json', 'tree-sitter-json.wasm', 'parser-adapter-json');
copyGrammar(
  '@tree-sitter-grammars/tree-sitter-yaml',
  'tree-sitter-yaml.wasm',
  'parser-adapter-yaml-1-2',
);

await writePluginEntries();
await writeCopies();
writeRuleHelp();

const published = packages().filter(({ manifest }) => !manifest.private);
for (const workspace of published) {
  const modules = filesIn(path.join(workspace.folder, 'dist'), /\.js$/);
  modules.forEach(removeComments);
  await Promise.all(modules.map(writeCommonJs));
  for (const [, file] of entriesOf(workspace)) writeCommonJsTypes(file);
}

fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });
for (const workspace of published) {
  for (const [subpath, file] of subpathsOf(workspace)) {
    const specifier = path.posix.join(workspace.manifest.name, subpath);
    const hasDefault = hasDefaultExport(fs.readFileSync(file, 'utf8'));
    const defaultExport = hasDefault ? `export { default } from '${specifier}';\n` : '';
    const entry = writeEntry(
      path.posix.join(workspace.name, subpath),
      `export * from '${specifier}';\n${defaultExport}`,
    );
    write(entry.replace(/js$/, 'cjs'), `module.exports = require('${specifier}');\n`);
    writeCommonJsTypes(entry, file);
  }
}
const index = writeEntry(
  'index',
  "export * from '@specdom/core';\nexport { parse } from '@specdom/parser';\n",
);
await writeCommonJs(index);
writeCommonJsTypes(index);
for (const [name, run] of Object.entries({
  'validate-api': 'validateApi',
  'bundle-api': 'bundleApi',
})) {
  const code = `#!/usr/bin/env node\nimport { ${run} } from '@specdom/compat/internal/commands';\n\nvoid ${run}();\n`;
  write(path.join(root, 'dist/command', `${name}.js`), code, { mode: 0o755 });
}
await writeSwaggerUiPlugin();
await writeCommand();
