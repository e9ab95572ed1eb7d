import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { filesIn } from './repository.js';

let unpacked;

/** DigitalOcean's description, unpacked until the process ends: its folder and its entry file. */
export function unpackDigitalOcean(shared) {
  if (unpacked) return unpacked;
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'specdom-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  execFileSync('tar', ['-xzf', path.join(shared, 'suites/digitalocean.tar.gz'), '-C', folder]);
  return (unpacked = { folder, entry: filesIn(folder, /DigitalOcean-public\.v2\.yaml$/)[0] });
}
