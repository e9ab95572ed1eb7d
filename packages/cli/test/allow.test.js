import { expect } from 'chai';
import { inEmptyFolder } from './support.js';

describe('allow in the config file', () => {
  const { specdom, write } = inEmptyFolder();
  beforeEach(() => {
    write(
      'api.yaml',
      'openapi: 3.1.0\ninfo: { title: Shop, version: "1" }\ncomponents:\n  schemas:\n    Bike: { $ref: parts/bike.schema }\n',
    );
    write('parts/bike.schema', 'type: object');
  });

  for (const [name, ...flags] of [
    ['validate'],
    ['bundle'],
    ['dereference'],
    ['upgrade', '--all-files'],
    ['rename', 'Bike', 'Cycle'],
  ]) {
    it(`holds for ${name}`, () => {
      const output = () => Object.values(specdom([name, 'api.yaml', ...flags])).join('\n');
      expect(output()).to.match(/not allowed.*--allow.*SPECDOM_ALLOW.*config file/);
      write('specdom.config.yaml', 'allow: [parts]');
      expect(output()).to.match(/^0\n/).and.not.include('not allowed');
    });
  }

  it('starts at that file, and adds to the flag', () => {
    const status = (...flags) =>
      specdom(['bundle', 'api.yaml', '--config', 'ci/settings.yaml', ...flags]).status;
    write('ci/settings.yaml', 'allow: [parts]');
    expect([status(), status('--allow', 'parts')]).to.deep.equal([1, 0]);
    write('ci/settings.yaml', 'allow: [../parts/*.schema]\ncustomRules: { a: ./absent.js }');
    expect([status(), status('--allow', 'other')]).to.deep.equal([0, 0]);
  });

  it('must list paths', () => {
    write('specdom.config.yaml', 'allow: [1]');
    const { status, stderr } = specdom(['bundle', 'api.yaml']);
    expect(status).to.equal(2);
    expect(stderr).to.include('specdom.config.yaml: "allow" must be a list');
  });
});
