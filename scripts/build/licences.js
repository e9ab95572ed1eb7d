import fs from 'node:fs';
import path from 'node:path';
import { root } from '../lib/repository.js';

/** The licence file of an installed package. */
export function licenceIn(installed) {
  const name = fs.readdirSync(installed).find((file) => /^licen[cs]e/i.test(file));
  if (name === undefined) throw new Error(`${installed} has no licence file`);
  return path.join(installed, name);
}

/** Puts a dependency's licence into a folder that holds some of its code. */
export function copyLicence(dependency, folder) {
  const installed = path.join(root, 'node_modules', dependency);
  fs.cpSync(licenceIn(installed), path.join(folder, `LICENSE-${dependency}`));
}
