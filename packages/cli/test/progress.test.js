import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect } from 'chai';
import { bin, inEmptyFolder } from './support.js';

const ERASE = '\r\x1b[K';

describe('progress', () => {
  const { write, pathOf } = inEmptyFolder();

  /** Validates, with a rule that holds the thread until standard error has something. Gives that and standard output. */
  function validate({ isTerminal, patience }) {
    write('api.yaml', "openapi: 3.1.0\ninfo: {title: a, version: '1'}\npaths: {}\n");
    write(
      'specdom.config.mjs',
      `import fs from 'node:fs';
      const slow = () => {
        const [end, nap] = [Date.now() + ${patience}, new Int32Array(new SharedArrayBuffer(4))];
        while (Date.now() < end && fs.statSync('aside').size === 0) Atomics.wait(nap, 0, 0, 20);
      };
      export default { customRules: { slow } };`,
    );
    // Node cannot make a terminal, so standard error is a file that is said to be one.
    write(
      'terminal.cjs',
      `const fs = require('node:fs');
      const { fstatSync } = fs;
      process.stderr.isTTY = true;
      fs.fstatSync = (fd, ...rest) => fd === 2 ? { isCharacterDevice: () => true } : fstatSync(fd, ...rest);`,
    );
    const aside = fs.openSync(pathOf('aside'), 'w');
    const { stdout } = spawnSync(
      process.execPath,
      [...(isTerminal ? ['-r', './terminal.cjs'] : []), bin, 'validate', 'api.yaml'],
      {
        cwd: pathOf('.'),
        env: { ...process.env, TERM: 'xterm' },
        stdio: ['ignore', 'pipe', aside],
        encoding: 'utf8',
      },
    );
    fs.closeSync(aside);
    return { stdout, stderr: fs.readFileSync(pathOf('aside'), 'utf8') };
  }

  it('shows on a terminal during synchronous work, and is erased', () => {
    const { stdout, stderr } = validate({ isTerminal: true, patience: 20_000 });
    const lines = stderr.split(ERASE);
    expect(lines[1]).to.match(/^\| specdom validate [1-9]\d* s$/);
    expect(lines.at(-1)).to.equal('');
    expect(stdout).to.include('api.yaml').and.not.include(ERASE);
  });

  it('does not show elsewhere', () => {
    expect(validate({ isTerminal: false, patience: 1300 }).stderr).to.equal('');
  });
});
