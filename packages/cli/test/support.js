import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const bin = fileURLToPath(new URL('../../../dist/command/bin.cjs', import.meta.url));

/** Gives each test of the suite an empty folder, and runs the command in it. */
export function inEmptyFolder() {
  let folder;
  beforeEach(() => (folder = fs.mkdtempSync(path.join(os.tmpdir(), 'specdom-'))));
  afterEach(() => fs.rmSync(folder, { recursive: true }));
  return {
    specdom(args, input) {
      const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
        cwd: folder,
        input,
        encoding: 'utf8',
      });
      return { status, stdout, stderr };
    },
    write(name, content) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), content);
    },
    read: (name, encoding = 'utf8') => fs.readFileSync(path.join(folder, name), encoding),
    pathOf: (name) => path.join(folder, name),
    list: () => fs.readdirSync(folder).sort(),
  };
}
