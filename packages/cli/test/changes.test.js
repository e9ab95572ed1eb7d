import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { errorsInMarkdown, markdown } from '../dist/comparison/markdown.js';
import { Side, splitRevision } from '../dist/comparison/side.js';
import { bin, inEmptyFolder } from './support.js';

const api = (schema) => `openapi: 3.1.0
info: { title: Bikes, version: '1' }
paths:
  /bikes:
    post:
      requestBody:
        content:
          application/json:
            schema: ${schema}
      responses: { '204': { description: Done } }
`;
const upTo = (maximum) => `{ type: integer, maximum: ${maximum} }`;
const withPaths = (...names) =>
  `openapi: 3.1.0\ninfo: { title: Bikes, version: '1' }\npaths:\n${names.map((name) => `  /${name}: { get: {} }\n`).join('')}`;

describe('specdom changes', () => {
  const { specdom, write, read, pathOf } = inEmptyFolder();
  const changes = (...flags) => specdom(['changes', 'old.yaml', 'new.yaml', ...flags]);
  beforeEach(() => {
    write('old.yaml', api(upTo(10)));
    write('new.yaml', `# Fewer\n${api(upTo(5))}`);
  });

  it('shows a break with both code frames and an example', () => {
    const { status, stdout } = changes();
    expect(stdout).to.match(/^breaking: .* \[bound-changed\]\n {2}old: old.yaml:9:\d+\n/);
    expect(stdout).to.match(/9 \| .*maximum: 10[^]*new: new.yaml:10:[^]*10 \| .*maximum: 5/);
    expect(stdout).to.match(/Only the old description allows .*POST \/bikes:\n {4}(?:[6-9]|10)\n/);
    expect(status).to.equal(1);
  });

  it('keeps the digits of a large example in JSON', () => {
    write('old.yaml', api('{ type: integer, enum: [1, 9007199254740993] }'));
    const input = api('{ type: integer, enum: [1] }');
    const { stdout } = specdom(['changes', 'old.yaml', '-', '--format=json'], input);
    expect(stdout).to.include('"example": 9007199254740993');
    expect(JSON.parse(stdout)).to.nested.include({
      breaking: true,
      'changes[0].new.file': '<stdin>',
    });
  });

  it('points SARIF at the new side, and relates the old', () => {
    expect(changes('--format=sarif', '-o', 'log', '--fail-on=never')).to.include({
      status: 0,
      stdout: '',
    });
    expect(JSON.parse(read('log')).runs[0].results[0]).to.nested.include({
      level: 'error',
      'locations[0].physicalLocation.region.startLine': 10,
      'relatedLocations[0].physicalLocation.artifactLocation.uri': 'old.yaml',
    });
  });

  it('takes levels from the config file, and refuses an unknown code', () => {
    write('specdom.config.yaml', 'changes: { levels: { bound-changed: risky } }');
    expect(changes().status).to.equal(0);
    expect(changes('--fail-on=risky').status).to.equal(1);
    write('specdom.config.yaml', 'changes: { levels: { bound-chaged: risky } }');
    expect(changes())
      .to.include({ status: 2 })
      .and.property('stderr')
      .includes('did you mean "bound-changed"');
  });

  it('accepts the changes of a baseline on other lines, but no other change at their place', () => {
    write('old.yaml', withPaths('a', 'b', 'c'));
    write('new.yaml', withPaths('a', 'b'));
    expect(changes('--write-baseline=accepted.json').status).to.equal(0);
    write('new.yaml', `\n\n${withPaths('b', 'a')}`);
    expect(changes('--baseline=accepted.json').status).to.equal(0);
    write('new.yaml', withPaths('a', 'c'));
    expect(changes('--baseline=accepted.json').status).to.equal(1);
  });

  it('prints the errors of a description instead of a verdict', () => {
    write('new.yaml', api("{ $ref: '#/nowhere' }"));
    const { stdout } = specdom(['validate', 'new.yaml', '--format=github']);
    expect(changes('--format=github', '--fail-on=never')).to.include({ status: 1, stdout });
  });

  describe('with a git revision', () => {
    const env = {
      ...process.env,
      GIT_CONFIG_GLOBAL: '/dev/null',
      GIT_DIR: undefined,
      GIT_INDEX_FILE: undefined,
    };
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.com', ...args], {
        cwd: pathOf('.'),
        env,
        stdio: 'pipe',
      });
    const commit = () => [git('init', '-b', 'main'), git('add', '.'), git('commit', '-m', 'Add')];
    const inFolder = (folder, args, more) =>
      spawnSync(process.execPath, [bin, 'changes', ...args], {
        cwd: pathOf(folder),
        encoding: 'utf8',
        env: { ...env, ...more },
      });

    it('reads its references from there, through its links, and from a subfolder', () => {
      write('api/api.yaml', api('{ $ref: ../current/count%20é.yaml }'));
      write('v1/count é.yaml', upTo(10));
      fs.symlinkSync('v1', pathOf('current'));
      commit();
      fs.rmSync(pathOf('v1'), { recursive: true });
      write('api/api.yaml', api(upTo(5)));
      const { stdout } = inFolder('api', ['main:./api.yaml', 'api.yaml']);
      expect(stdout).to.match(/old: main:current\/count é.yaml:1:\d+\n.*maximum: 10/);
      expect(inFolder('api', ['main:api.yaml', 'api.yaml']).stderr).to.include(
        'did you mean main:./api.yaml?',
      );
    });

    it('annotates the file of a new side that is a revision', () => {
      commit();
      const { stdout } = inFolder('.', ['old.yaml', 'HEAD:new.yaml', '--format=github']);
      expect(stdout).to.match(/^::error file=new.yaml,line=10,.*title=bound-changed::.*\n$/);
    });

    it('keeps the rules of access, also behind a link', () => {
      write('old.yaml', api('{ $ref: link.yaml }'));
      write('count.txt', upTo(5));
      fs.symlinkSync('count.txt', pathOf('link.yaml'));
      commit();
      fs.rmSync(pathOf('link.yaml'));
      const args = ['main:old.yaml', 'new.yaml'];
      expect(inFolder('.', args).stdout).to.include('count.txt is not allowed');
      expect(inFolder('.', [...args, '--allow=count.txt']).stdout).to.equal(
        'No changes to report\n',
      );
    });

    it('says why it cannot be read', () => {
      commit();
      git('clone', '--depth=1', '--no-local', '.', 'shallow');
      for (const [folder, old, reason, more] of [
        ['.', '--help:old.yaml', 'git knows no revision "--help"'],
        ['.', 'main:gone.yaml', 'the revision has no such file'],
        ['shallow', 'HEAD~1:old.yaml', 'This is a shallow clone'],
        ['.', 'main:old.yaml', 'git is not installed', { PATH: pathOf('.') }],
      ]) {
        const { status, stderr } = inFolder(folder, ['--', old, 'new.yaml'], more);
        expect(stderr).to.include(`Cannot read ${old}: `).and.include(reason);
        expect(status).to.equal(2);
      }
    });

    it('is not what a file, a drive or a URL means', () => {
      expect(splitRevision('main@{10:30}:a:b.yaml')).to.eql(['main@{10:30}', 'a:b.yaml']);
      for (const other of ['C:\\api.yaml', 'c:/api.yaml', 'https://example.com/a', './a:b', '-'])
        expect(splitRevision(other), other).to.equal(undefined);
      write('main:old.yaml', read('new.yaml'));
      expect(specdom(['changes', 'main:old.yaml', 'new.yaml']).status).to.equal(0);
    });
  });
});

describe('changes in Markdown', () => {
  const start = { line: 0, character: 0 };
  const place = { file: 'api.yaml', pointer: '', range: { start, end: start } };
  const sides = { old: new Side(), new: new Side() };
  const change = {
    level: 'breaking',
    code: 'enum-changed',
    message: 'Less',
    old: place,
    new: place,
    operations: [],
  };

  it('fit a comment, and say what is left out', () => {
    const operations = Array.from({ length: 300 }, (_, at) => `GET /${at}`);
    const text = markdown(Array(5000).fill({ ...change, operations }), sides);
    expect(text).to.have.length.below(65_536).and.include('`GET /4` and 295 more');
    expect(text).to.include(`… and ${5000 - text.match(/^- /gm).length} more.`);
  });

  it('put an example in a fence that it cannot close', () => {
    const exampleOf = { operation: 'GET /', part: 'the body', acceptedBy: 'old' };
    expect(markdown([{ ...change, example: '````', exampleOf }], sides)).to.include(
      '  `````json\n  "````"\n  `````\n',
    );
  });

  it('keep a message as text', () => {
    const parts = fc.constantFrom(
      '<img>',
      '[a](b)',
      '@team',
      '#1',
      '\n',
      '`',
      '*',
      '\\',
      'https://a',
      ' ',
    );
    const holds = fc.property(fc.array(parts), (some) => {
      const diagnostic = { ...place, code: 'c', message: some.join('') };
      const [, shown] = /:1:1`: (.*) \(`c`\)\n$/.exec(errorsInMarkdown([{ diagnostic }]));
      expect(shown.replace(/\\./g, '')).to.not.match(/[<[`*]|@t|#1|:\//);
    });
    fc.assert(holds, { seed: 1 });
  });
});
