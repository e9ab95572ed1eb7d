// Usage: node scripts/check-install.js tarball|git. Installs specdom into an empty folder and uses it there.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkBundles } from './consumers/bundles.js';
import { checkJest } from './consumers/jest.js';
import { checkTypes } from './consumers/types.js';
import { filesIn, root } from './lib/repository.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'specdom-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));

const run = (command, args, cwd = folder) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
const write = (name, text) => fs.writeFileSync(path.join(folder, name), text);

function packTarball() {
  run('npm', ['pack', '--silent', '--pack-destination', folder], root);
  return `./${fs.readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
}

const origin =
  process.argv[2] === 'git' ? `git+${pathToFileURL(root).href.replace(/\/$/, '')}` : packTarball();
write('package.json', '{ "private": true }');
run('npm', ['install', '--no-audit', '--no-fund', origin]);

write('api.yaml', 'openapi: 3.1.0\ninfo: {title: Bikes}\n');
assert.equal(
  JSON.parse(run('npx', ['--no-install', 'specdom', 'convert', 'api.yaml'])).info.title,
  'Bikes',
);

write(
  'whole.yaml',
  'openapi: 3.1.0\ninfo: {title: Bikes, version: one}\ncomponents: {schemas: {Bike: {}}}\n',
);
assert.match(run('npx', ['--no-install', 'validate-api', 'whole.yaml']), /true/);
run('npx', ['--no-install', 'specdom', 'generate', 'whole.yaml', '-o', 'models']);

write('main.yaml', 'api: {$ref: api.yaml}\n');
assert.match(run('npx', ['--no-install', 'specdom', 'bundle', 'main.yaml']), /title: Bikes/);

// Broken JSON and a YAML tag each load a recovery library.
const use = `Promise.all(['{"openapi": "3.1.0",}', 'openapi: !!str 3.0.4'].map((text) => parse(text)))
  .then((results) => console.log(results.map(({ api }) => api.element).join()));`;
write('use.mjs', `import { parse } from 'specdom/parser';\n${use}`);
write('use.cjs', `const { parse } = require('specdom/parser');\n${use}`);
for (const file of ['use.mjs', 'use.cjs'])
  assert.equal(run('node', [file]).trim(), 'openApi3_1,openApi3_0');

const megabytes =
  filesIn(path.join(folder, 'node_modules'), /^/).reduce(
    (sum, file) => sum + fs.statSync(file).size,
    0,
  ) / 1e6;
assert.ok(megabytes <= 30, `It takes ${megabytes} MB`);

checkTypes(folder);
// A user's own tools, which no workspace needs.
const tools = ['jest@30', 'jest-environment-jsdom@30', 'express@5', 'axios@1', 'minim@0.23'];
run('npm', ['install', '--no-audit', '--no-fund', '--ignore-scripts', ...tools]);
await checkJest(folder);
await checkBundles(folder);
console.log(
  `Installed from ${process.argv[2]}, in ${megabytes.toFixed(1)} MB: the commands, import, require, the types, Jest and bundles work.`,
);
