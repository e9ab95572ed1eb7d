// The CommonJS build, for loaders that cannot require an ES module. It is made from tsc's output,
// in which the `const enum`s are inlined already, and each file lies beside its original.
import fs from 'node:fs';
import path from 'node:path';
import { transform } from 'esbuild';
import { hasDefaultExport, namesRequireResult } from '../lib/module-text.js';
import { write } from '../lib/repository.js';

/** Where a specifier would lead to an ES module, the CommonJS build names its counterpart. */
const inCommonJs = (specifier) =>
  specifier
    .replace(/^(\..+)\.js$/, '$1.cjs')
    .replace(/^ramda\/es\//, 'ramda/src/')
    .replace(/^vscode-languageserver-types$/, '#$&');

/** For `import * as`, esbuild copies the names that exist so far. In a cycle, that misses the later ones. */
const COPIED_NAMESPACE = /__toESM\((require\("\.\.?\/[^"]+"\))\)/g;

const OWN_URL = `const moduleURL = require('node:url').pathToFileURL(__filename).href;`;

/** `import()` takes a user's module by its URL, and `require` only by its path. */
const REQUIRE_BY_URL = `const requireByURL = (url) => require(require('node:url').fileURLToPath(url));`;
const COMPUTED_IMPORT = /(?<=__toESM\()require\((?!")/g;

/**
 * Jest's jsdom environment hides these globals. They are fetched without `require`, which a
 * bundler would follow, and only when the global is missing.
 */
const HIDDEN_GLOBALS = {
  TextDecoder: `process.getBuiltinModule('node:util').TextDecoder`,
  TextEncoder: `process.getBuiltinModule('node:util').TextEncoder`,
  setImmediate: `process.getBuiltinModule('node:timers').setImmediate`,
  structuredClone: `((v8) => (value) => v8.deserialize(v8.serialize(value)))(process.getBuiltinModule('node:v8'))`,
};

const globalsFor = (code) =>
  Object.entries(HIDDEN_GLOBALS)
    .filter(([name]) => new RegExp(`(?<![.\\w])${name}[(),]`).test(code))
    .map(([name, fallback]) => `const ${name} = globalThis.${name} ?? ${fallback};`);

/** Does what Node's `require` does. The other exports stay in reach, for code that was compiled from `import`. */
const RETURN_NAMED_RESULT = `{
  const { 'module.exports': result, ...others } = module.exports;
  for (const [name, value] of Object.entries({ ...others, __esModule: true }))
    if (!(name in result)) Object.defineProperty(result, name, { value });
  module.exports = result;
}`;

/** Writes `name.cjs` for `name.js`. */
export async function writeCommonJs(file) {
  const original = fs.readFileSync(file, 'utf8');
  const { code } = await transform(original, {
    sourcefile: file,
    format: 'cjs',
    // Jest runs `import()` only behind an experimental flag.
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'moduleURL' },
  });
  const body = code
    .replace(COPIED_NAMESPACE, '$1')
    .replace(/(?<=\brequire\(")[^"]+/g, inCommonJs)
    .replace(COMPUTED_IMPORT, 'requireByURL(');
  const parts = [
    `'use strict';`,
    original.includes('import.meta.url') && OWN_URL,
    body.includes('requireByURL(') && REQUIRE_BY_URL,
    ...globalsFor(body),
    body,
    namesRequireResult(original) && RETURN_NAMED_RESULT,
  ];
  write(file.replace(/js$/, 'cjs'), parts.filter(Boolean).join('\n'));
}

/**
 * Writes `name.d.cts` for the entry point `name.js`. It forwards to the ES module's declarations
 * and does not copy them: two copies of a class with private members would be two types, and an
 * augmentation of `ElementTypes` would reach only one of them.
 * @param origin The module whose exports the entry passes on, if it is only a forwarder.
 */
export function writeCommonJsTypes(file, origin = file) {
  const code = fs.readFileSync(origin, 'utf8');
  const forward = (statement) =>
    `// @ts-ignore -- Only declarations are read from the ES module. The code is in the .cjs file.\n` +
    `${statement} from './${path.basename(file)}';\n`;
  write(
    file.replace(/js$/, 'd.cts'),
    forward('export *') + (hasDefaultExport(code) ? forward('export { default }') : ''),
  );
}
