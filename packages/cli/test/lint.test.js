import { expect } from 'chai';
import { inEmptyFolder } from './support.js';

const RULESET = `rules:
  no-draft: { severity: error, message: It is a draft, given: $..draft, then: { function: falsy } }
  no-note: { severity: hint, message: It has a note, given: $.note, then: { function: falsy } }
`;

describe('specdom lint', () => {
  const { specdom, write, read, pathOf } = inEmptyFolder();
  const lint = (line, input) => specdom(['lint', ...line.split(' ')], input);
  const codesOf = ({ stdout }) => JSON.parse(stdout).map(({ code }) => code);
  beforeEach(() => {
    write('.spectral.yaml', RULESET);
    write('api.yaml', 'note: a\ndraft: true\n');
  });

  it("finds the folder's ruleset, and writes each format to its own place", () => {
    const { status, stdout } = lint(
      'api.yaml -f=text -f json -o.json out.json --failSeverity warn -D',
    );
    expect([status, stdout]).to.eql([
      1,
      `${pathOf('api.yaml')}:2:8 error no-draft "It is a draft"\n`,
    ]);
    expect(Object.entries(JSON.parse(read('out.json'))[0])).to.eql([
      ['code', 'no-draft'],
      ['path', ['draft']],
      ['message', 'It is a draft'],
      ['severity', 0],
      ['range', { start: { line: 1, character: 7 }, end: { line: 1, character: 11 } }],
      ['source', pathOf('api.yaml')],
    ]);
  });

  it('takes globs and negations, and reports a shared file once', () => {
    for (const name of ['a', 'b']) write(`apis/${name}.yaml`, "part: { $ref: '../api.yaml' }\n");
    write('apis/old.yaml', 'draft: true\n');
    const result = lint('apis/*.yaml !**/old.yaml absent.yaml -f json');
    expect(codesOf(result)).to.eql(['no-draft']);
    expect(result.stderr).to.equal('warning: No file matches absent.yaml\n');
  });

  it('reads standard input as the file that it stands for, in the encoding that it is told', () => {
    const input = Buffer.from("note: é\npart: { $ref: '../api.yaml' }\n", 'latin1');
    const { stdout } = lint('--stdin-filepath apis/new.yaml -e latin1 -f json', input);
    expect(JSON.parse(stdout).map(({ source }) => source)).to.eql([
      pathOf('api.yaml'),
      'apis/new.yaml',
    ]);
  });

  it("takes the config file's ruleset, and runs its functions", () => {
    write('specdom.config.yaml', 'lint: style/rules.yaml\n');
    write(
      'style/rules.yaml',
      'functions: [no]\nrules: { own: { given: $, then: { function: no } } }\n',
    );
    write('style/functions/no.js', "export default async () => [{ message: 'No' }];");
    const result = lint('api.yaml -f json');
    expect([result.status, codesOf(result)]).to.eql([0, ['own']]);
  });

  it('accepts what a baseline has, and keeps its notes out of JSON', () => {
    expect(lint('api.yaml --write-baseline known.json').stdout).to.equal(
      "No results with a severity of 'error' found!\n",
    );
    write('api.yaml', '# Moved down\nnote: a\ndraft: true\n');
    expect(lint('api.yaml --baseline known.json -f json')).to.include({
      status: 0,
      stdout: '[]\n',
    });
  });

  it('shows a mistake in the ruleset with a code frame', () => {
    write('.spectral.yaml', RULESET.replace('hint', 'loud'));
    const { status, stderr } = lint('api.yaml');
    expect(status).to.equal(2);
    expect(stderr).to.match(/^\.spectral\.yaml:3:\d+: error: [^]*3 \| {3}no-note.*\n +\| +\^+\n/);
  });

  for (const [line, message] of Object.entries({
    'api.yaml -f html': 'The format html is not supported',
    'api.yaml --resolver mine.js': '--resolver is not supported',
    'api.yaml -f json -f text': 'as in -o.text FILE',
    'api.yaml *.json --fail-on-unmatched-globs': 'No file matches *.json',
  }))
    it(`refuses ${line}`, () => {
      const { status, stderr } = lint(line);
      expect(stderr).to.include(message);
      expect(status).to.equal(2);
    });
});
