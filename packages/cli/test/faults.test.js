import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { expect } from 'chai';
import { inTemporaryFolder } from '../../../config/test-support.js';
import { beyondLimits, writeFiles } from '../../../scripts/lib/beyond-limits.js';
import { bin } from './support.js';

const STACK = /^\s+at /m;

describe('a document beyond a limit, in a small heap', () => {
  const { pathOf } = inTemporaryFolder();

  for (const [title, command, refusal, files] of beyondLimits) {
    it(title, () => {
      const args = ['--max-old-space-size=512', bin, command, writeFiles(pathOf('.'), files())];
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
      expect(stdout + stderr)
        .to.match(refusal)
        .and.not.match(STACK);
      expect(status).to.equal(1);
    });
  }
});

describe('output that cannot be written', () => {
  const save = inTemporaryFolder();
  const large = () =>
    save({
      'api.json': {
        openapi: '3.1.0',
        components: { schemas: { A: { description: 'a '.repeat(300_000) } } },
      },
      'out.yaml': 'old',
    });
  const inShell = (line) =>
    spawnSync('sh', ['-c', `specdom() { "${process.execPath}" "${bin}" "$@"; }; ${line}`], {
      cwd: save.pathOf('.'),
      encoding: 'utf8',
    });
  const files = () => fs.readdirSync(save.pathOf('.'), { recursive: true }).sort();

  // A limit on the size of files fails a write halfway, as a full disk does.
  for (const line of [
    'convert api.json -o out.yaml',
    'bundle api.json -o out.yaml',
    'generate api.json -o .',
  ]) {
    it(`leaves the old file when ${line} runs out of room`, () => {
      large();
      const { status, stderr } = inShell(`trap '' XFSZ; ulimit -f 100; specdom ${line}`);
      expect(stderr)
        .to.match(/^error: Cannot write/)
        .and.not.match(STACK);
      expect([status, files(), fs.readFileSync(save.pathOf('out.yaml'), 'utf8')]).to.deep.equal([
        2,
        ['api.json', 'out.yaml'],
        'old',
      ]);
    });
  }

  it('says so when standard output is full', () => {
    large();
    expect(inShell(`trap '' XFSZ; ulimit -f 100; specdom convert api.json > out.yaml`)).to.include({
      status: 2,
    });
  });

  it('is quiet when either reader leaves', () => {
    large();
    for (const command of ['bundle', 'dereference', 'upgrade', 'tree', 'validate'])
      expect(inShell(`specdom ${command} api.json | true`).stderr).to.equal('');
    expect(inShell('(specdom bundle none.json 2>&1; echo $? >&2) | true').stderr).to.equal('2\n');
  });

  it('leaves no draft at Ctrl-C', async () => {
    const child = spawn(process.execPath, [
      bin,
      'convert',
      save({ 'api.json': { a: 'a '.repeat(1e7) } }),
      '-o',
      save.pathOf('out.yaml'),
    ]);
    const watcher = fs.watch(save.pathOf('.'), () => child.kill('SIGINT'));
    const [stderr] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    watcher.close();
    expect([stderr.join(''), files()]).to.deep.equal(['', ['api.json', 'out.yaml']]);
    expect(fs.statSync(save.pathOf('out.yaml')).size).to.be.above(2e7);
  });
});
