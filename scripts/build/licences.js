import fs from 'node:fs';
import path from 'node:path';
import { root } from '../lib/repository.js';

/** Puts a dependency's licence into a folder that holds some of its code. */
export function copyLicence(dependency, folder) {
  const installed = path.join(root, 'node_modules', dependency);
  const name = fs.readdirSync(installed).find((file) => /^licen[cs]e/i.test(file));
  fs.cpSync(path.join(installed, name), path.join(folder, `LICENSE-${dependency}`));
}
