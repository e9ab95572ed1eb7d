import { expect } from 'chai';
import { inEmptyFolder } from './support.js';

describe('commands that convert all the files of a description', () => {
  const { specdom, write, read } = inEmptyFolder();
  const get =
    'get: # Ours\n  tags: [bikes]\n  parameters:\n    - name: a\n      in: query\n      type: string\n';
  const put = 'put:\n  tags: [staff]\n  x-internal: true\n  x-audience: [staff, partners]\n';
  beforeEach(() => {
    write(
      'api.yaml',
      'swagger: "2.0"\npaths:\n  /a:\n    $ref: a.yaml\ndefinitions:\n  Spare: {}\n',
    );
    write('a.yaml', get + put);
  });

  it('print a diff, and write nothing', () => {
    const { status, stdout } = specdom(['filter', 'api.yaml', '--drop', 'x-internal']);
    expect([status, read('a.yaml')]).to.eql([0, get + put]);
    expect(stdout).to.match(/^--- .*a\.yaml\n[^]*\n-put:\n/);
  });

  for (const flags of [
    ['--drop', 'x-audience=staff'],
    ['--drop-tag', 'staff', '--drop-unused'],
  ])
    it(`filter with ${flags.join(' ')}`, () => {
      expect(specdom(['filter', 'api.yaml', ...flags, '--write']).status).to.equal(0);
      expect(read('a.yaml')).to.equal(get);
      expect(read('api.yaml')).to.include('Spare');
    });

  it('drop all that is unused, if nothing else is asked', () => {
    specdom(['filter', 'api.yaml', '--drop-unused', '--write']);
    expect(read('api.yaml')).not.to.include('Spare');
    expect(specdom(['filter', 'api.yaml']).status).to.equal(2);
  });

  it('upgrade', () => {
    expect(specdom(['upgrade', 'api.yaml']).stderr).to.include('--all-files');
    expect(specdom(['upgrade', 'api.yaml', '--all-files', '--write'])).to.eql({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect(read('a.yaml')).to.equal(get.replace('type:', 'schema:\n        type:') + put);
  });

  it("apply an overlay, and show a warning in the overlay's text", () => {
    write(
      'o.yaml',
      'overlay: 1.1.0\nactions:\n  - {target: $..put, remove: true}\n  - {target: $.b, remove: true}\n',
    );
    const { status, stderr } = specdom(['overlay', 'api.yaml', 'o.yaml', '--all-files', '--write']);
    expect([status, read('a.yaml')]).to.eql([0, get]);
    expect(stderr).to.match(/^o\.yaml:4:14: warning: "\$\.b" matches nothing/);
  });
});
