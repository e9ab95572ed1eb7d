import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { openDescription } from '@specdom/description';
import { expect } from 'chai';
import { inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { bin } from './support.js';

describe('a file that is replaced', () => {
  const save = inTemporaryFolder();
  const API = openApi('3.0.3', { components: { schemas: { A: { type: 'string' } } } });
  const specdom = (...args) =>
    execFileSync(process.execPath, [bin, ...args], { cwd: save.pathOf('') });
  const isRoot = process.getuid?.() === 0;

  /** Others than the superuser can try only one of their own groups. */
  function handOver(file) {
    const { uid, gid } = fs.statSync(file);
    const group = process.getgroups?.().find((other) => other !== gid) ?? gid;
    fs.chownSync(file, ...(isRoot ? [1234, 5678] : [uid, group]));
    fs.chmodSync(file, 0o660);
  }
  function accessTo(file) {
    const { uid, gid, mode } = fs.statSync(file);
    return { uid, gid, mode };
  }
  async function renameAndSave(file) {
    const description = await openDescription(file);
    description.rename('A', 'B');
    await description.save();
  }

  for (const [way, name, replace] of [
    ['--write', 'api.json', () => specdom('upgrade', 'api.json', '--write')],
    ['--output', 'out.json', () => specdom('bundle', 'api.json', '-o', 'out.json')],
    ['generate', 'models.ts', () => specdom('generate', 'api.json', '-o', '.', '--skip-decoders')],
    ['save()', 'api.json', renameAndSave],
  ]) {
    it(`keeps its owner, group and mode with ${way}`, async () => {
      const file = save({ [name]: '' });
      save({ 'api.json': API });
      handOver(file);
      const [access, text] = [accessTo(file), fs.readFileSync(file, 'utf8')];
      await replace(file);
      expect(fs.readFileSync(file, 'utf8')).not.to.equal(text);
      expect(accessTo(file)).to.deep.equal(access);
    });
  }

  it('keeps its group where its writer may not give it away', async () => {
    const file = save({ 'api.json': API });
    handOver(file);
    const [{ gid, mode }, { fchownSync }] = [accessTo(file), fs];
    fs.fchownSync = (descriptor, owner, group) => {
      if (owner !== -1) throw new Error('EPERM');
      fchownSync(descriptor, owner, group);
    };
    await renameAndSave(file).finally(() => (fs.fchownSync = fchownSync));
    expect(accessTo(file)).to.include({ gid, mode });
  });
});
