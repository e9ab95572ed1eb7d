import { expect } from 'chai';
import { inEmptyFolder } from './support.js';

const HEAD = "openapi: 3.1.0\ninfo: { title: Bikes, version: '1' }\n";

describe('overlays on the command line', () => {
  const { specdom, write, read, list } = inEmptyFolder();

  it('come from diff, and give the new document', () => {
    const withParameters = (...names) =>
      `${HEAD}paths:\n  /a:\n    parameters:\n${names.map((name) => `      - { name: ${name}, in: query, schema: {} }\n`).join('')}`;
    write('old.yaml', withParameters('a', 'b'));
    write('new.yaml', withParameters('b', 'a'));
    const diff = ['diff', 'old.yaml', 'new.yaml', '--format', 'overlay'];
    expect(specdom([...diff, '-o', 'overlay.json', '--exit-code']).status).to.equal(1);
    expect(JSON.parse(read('overlay.json')).overlay).to.equal('1.1.0');
    const { stdout } = specdom(['overlay', 'old.yaml', '-', '--strict'], specdom(diff).stdout);
    expect(stdout).to.equal(read('new.yaml'));
  });

  for (const flags of [['--write'], ['-o', 'out.yaml'], ['--all-files', '--write']])
    it(`write nothing with --strict ${flags.join(' ')} if an action matches nothing`, () => {
      write('api.yaml', HEAD);
      write(
        'overlay.yaml',
        'overlay: 1.1.0\nactions:\n  - { target: $.info, update: { title: New } }\n  - { target: $.tags, remove: true }\n',
      );
      const result = specdom(['overlay', 'api.yaml', 'overlay.yaml', '--strict', ...flags]);
      expect(result).to.include({ status: 1, stdout: '' });
      expect(result.stderr).to.contain('overlay.yaml:4:15: error: "$.tags" matches nothing');
      expect([read('api.yaml'), list()]).to.eql([HEAD, ['api.yaml', 'overlay.yaml']]);
    });
});
