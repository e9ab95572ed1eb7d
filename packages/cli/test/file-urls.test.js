import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { inTemporaryFolder, openApi } from '../../../config/test-support.js';
import { bin } from './support.js';

describe('a file: URL', () => {
  const save = inTemporaryFolder();
  function specdom(args) {
    const options = { cwd: save.pathOf(''), encoding: 'utf8' };
    const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], options);
    return { status, stdout, stderr };
  }

  for (const line of [
    'validate FILE FILE',
    'bundle FILE',
    'convert FILE -t yaml',
    'upgrade FILE --write',
    'rename FILE A B',
    'diff FILE FILE',
  ]) {
    it(`means its path in ${line}`, () => {
      const run = (spell) => {
        save({ 'my api/b.json': { type: 'string' } });
        const components = { schemas: { A: { items: { $ref: 'b.json' } } } };
        const file = save({ 'my api/a #1.json': openApi('3.0.3', { paths: {}, components }) });
        return specdom(line.split(' ').map((word) => (word === 'FILE' ? spell(file) : word)));
      };
      expect(run((file) => pathToFileURL(file).href))
        .to.include({ status: 0 })
        .and.deep.equal(run(String));
    });
  }

  it('that means no path is a usage error', () => {
    const { status, stderr } = specdom(['tree', 'file:///a%2Fb.json']);
    expect(status).to.equal(2);
    expect(stderr).to.include('Cannot read file:///a%2Fb.json');
  });
});
