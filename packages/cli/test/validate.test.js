import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { inEmptyFolder } from './support.js';

const api = (fields) => JSON.stringify(openApi('3.1.0', fields), null, 2);

describe('specdom validate', () => {
  const { specdom, write } = inEmptyFolder();
  const codes = (...args) =>
    JSON.parse(specdom(['validate', '--format', 'json', ...args]).stdout).map(({ code }) => code);

  beforeEach(() => {
    write('good.json', api({}));
    write('bad.json', api({ servers: 1, security: [{ key: [] }] }));
  });

  it('says that a file is valid', () => {
    expect(specdom(['validate', 'good.json'])).to.eql({
      status: 0,
      stdout: 'good.json is valid\n',
      stderr: '',
    });
    expect(specdom(['validate', '-'], api({})).stdout).to.equal('<stdin> is valid\n');
  });

  it('expands globs, and goes on after a file that cannot be read', () => {
    const { status, stdout } = specdom(['validate', 'missing.json', '*.json', '--format', 'json']);
    expect(status).to.equal(2);
    expect(JSON.parse(stdout).map(({ file, code }) => `${file} ${code}`)).to.eql([
      'missing.json file-access',
      'bad.json wrong-type',
      'bad.json undefined-security-scheme',
    ]);
  });

  it('shows the frame of the file that holds the mistake', () => {
    write('main.json', api({ components: { schemas: { A: { $ref: 'a.yaml' } } } }));
    write('a.yaml', 'type: text');
    expect(specdom(['validate', 'main.json']).stdout).to.match(
      /^a\.yaml:1:7: error: .*\n {2}1 \| type: text\n {4}\| {7}\^{4}\n/,
    );
  });

  it("has swagger-cli's switches", () => {
    expect(codes('bad.json', '--no-spec')).to.eql(['wrong-type']);
    expect(codes('bad.json', '--no-schema')).to.eql(['undefined-security-scheme']);
  });

  it('fails by severity, whatever is shown', () => {
    const status = (...args) => specdom(['validate', '--ruleset', 'recommended', ...args]).status;
    expect([
      status('good.json'),
      status('good.json', '--fail-on', 'warning'),
      status('bad.json', '--fail-on', 'never'),
      status('bad.json', '--max-problems', '0'),
    ]).to.eql([0, 1, 0, 1]);
    expect(codes('bad.json', '--ruleset', 'recommended', '--max-problems', '1')).to.eql([
      'wrong-type',
    ]);
  });

  it('reports a broken limit and bad bytes as faults of the document', () => {
    write('latin.yaml', Buffer.from('title: caf\xe9', 'latin1'));
    expect(codes('latin.yaml', 'good.json', '--max-depth', '1')).to.eql([
      'encoding',
      'depth-limit',
    ]);
  });

  it('writes SARIF', () => {
    write('a b.json', api({ servers: 1 }));
    const { version, runs } = JSON.parse(
      specdom(['validate', 'a b.json', '--format', 'sarif']).stdout,
    );
    expect([version, runs[0].tool.driver.rules.map(({ id }) => id)]).to.eql([
      '2.1.0',
      ['wrong-type'],
    ]);
    expect(runs[0].results[0].locations[0].physicalLocation).to.eql({
      artifactLocation: { uri: 'a%20b.json' },
      region: { startLine: 8, startColumn: 14, endLine: 8, endColumn: 15 },
    });
  });

  it("keeps a document's text from acting in any format", () => {
    write(
      'a,b.json',
      api({ paths: { '/{\n::error::\x9b\x1b%0A[x](https://example.com)}': { get: {} } } }),
    );
    const output = (format) => specdom(['validate', 'a,b.json', '--format', format]).stdout;
    for (const format of ['pretty', 'json', 'sarif', 'github'])
      expect(output(format).replaceAll('\n', '')).not.to.match(/\p{Cc}/u);
    expect(output('github')).to.match(/^::error file=a%2Cb\.json,[^\n]*%250A[^\n]*\n$/);
    expect(JSON.parse(output('sarif')).runs[0].results[0].message.text).to.include('\\[x\\](');
  });

  describe('with a config file', () => {
    it('takes the rule set, severities and rules from YAML, and lets flags win', () => {
      write(
        'specdom.config.yaml',
        'ruleset: recommended\nrules: {wrong-type: off}\ncustomRules: {own: ./own.mjs}',
      );
      write(
        'own.mjs',
        "export default ({ report }) => ({ InfoElement: (_, place) => report(place, 'No') });",
      );
      expect(codes('bad.json')).to.have.members([
        'own',
        'missing-description',
        'undefined-security-scheme',
      ]);
      expect(codes('bad.json', '--ruleset', 'structure')).to.eql(['own']);
    });

    it('takes them from JavaScript', () => {
      write(
        'specdom.config.js',
        "module.exports = { customRules: { own: ({ root, report }) => report(root, 'No') } };",
      );
      expect(codes('good.json')).to.eql(['own']);
    });

    it('names a wrong setting', () => {
      write('other.yaml', 'rulset: spec');
      expect(specdom(['validate', 'good.json', '--config', 'other.yaml'])).to.eql({
        status: 2,
        stdout: '',
        stderr:
          'error: In the config file other.yaml: Unknown setting "rulset": did you mean "ruleset"?\n',
      });
    });
  });
});
