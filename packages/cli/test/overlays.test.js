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

  const API = `${HEAD}x-old: 1
security: [{ key: [] }]
paths:
  /a/{id}:
    get:
      parameters:
        - { name: q, in: query, schema: { x-internal: true } }
        - { name: id, in: path, required: true, schema: { $ref: '#/components/schemas/Id' } }
        - { name: wrong, in: nowhere, schema: {} }
components:
  schemas: { Id: {} }
  securitySchemes: { key: { type: http, scheme: basic } }
`;
  const warningsIn = ({ stderr }) => stderr.match(/warning: .*/g) ?? [];

  for (const flags of [[], ['--all-files']])
    it(`warn of what they break, and of nothing else ${flags}`, () => {
      write('api.yaml', API);
      const removing = (target) =>
        specdom(
          ['overlay', 'api.yaml', '-', ...flags],
          JSON.stringify({ overlay: '1.1.0', actions: [{ target, remove: true }] }),
        );
      const result = removing('$.components');
      expect(result.status).to.equal(0);
      expect(warningsIn(result)).to.have.length(2);
      expect(result.stderr)
        .to.contain('api.yaml:10:65: warning: "#/components/schemas/Id" has no target')
        .and.contain('The result is invalid at "/security/0/key"');
      expect(warningsIn(removing('$..parameters[0]'))).to.eql([]);
    });

  it('warn of an error in another file', () => {
    write('api.yaml', `${HEAD}paths:\n  /a: { $ref: a%20b.yaml }\n`);
    write('a b.yaml', 'get: {}\n');
    const overlay = 'overlay: 1.1.0\nactions: [{ target: $.paths.*.get, update: { tags: 1 } }]\n';
    expect(specdom(['overlay', 'api.yaml', '-', '--all-files'], overlay).stderr).to.contain(
      'a b.yaml: warning: The result is invalid at "/get/tags"',
    );
  });

  it('are like a filter in that', () => {
    write('api.yaml', API);
    const warnings = warningsIn(specdom(['filter', 'api.yaml', '--drop', 'x-internal']));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('invalid at "/paths/~1a~1{id}/get/parameters/0"');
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
