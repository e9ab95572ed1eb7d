// Installs the rivals and test data of scripts/package.json (about 900 MB), unless they are there.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { readJson, root } from './lib/repository.js';

const folder = path.join(root, 'scripts');
const isInstalled = ([name, version]) => {
  const manifest = path.join(folder, 'node_modules', name, 'package.json');
  return fs.existsSync(manifest) && readJson(manifest).version === version;
};

if (!Object.entries(readJson(path.join(folder, 'package.json')).dependencies).every(isInstalled)) {
  execSync('npm ci --ignore-scripts --legacy-peer-deps', { cwd: folder, stdio: 'inherit' });
}
