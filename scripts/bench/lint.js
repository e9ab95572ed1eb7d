// Whole processes of Spectral and of `specdom lint`, with the same command line.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { root } from '../lib/repository.js';

function linting(program) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'specdom-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(path.join(folder, '.spectral.yaml'), 'extends: spectral:oas\n');
  function run(file) {
    const args = [path.join(root, program), 'lint', file, '-f', 'json', '-o', 'findings.json'];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    // Status 1 is for findings.
    if (status !== 0 && status !== 1) throw new Error(stderr);
    return {};
  }
  return Object.assign(run, { takesPath: true });
}

export const linters = {
  'Spectral, the command': () =>
    linting('scripts/node_modules/@stoplight/spectral-cli/dist/index.js'),
  'specdom lint, the command': () => linting('dist/command/bin.cjs'),
};
