import { expect } from 'chai';
import { inEmptyFolder } from './support.js';

const api = (rest) => `openapi: 3.1.0\ninfo: {title: Test, version: '1'}\n${rest}\n`;
const OLD = 'paths: {/a: {get: {summary: 1}}}';

describe('known findings', () => {
  const { specdom, write, read, list } = inEmptyFolder();
  const record = (...files) => specdom(['validate', ...files, '--write-baseline', 'known.json']);
  function validate(...args) {
    const { status, stdout } = specdom(['validate', '--format', 'json', ...args]);
    return [status, ...JSON.parse(stdout).map(({ file, pointer }) => `${file}#${pointer}`)];
  }
  const check = (...files) => validate(...files, '--baseline', 'known.json');
  beforeEach(() => write('api.yaml', api(OLD)));

  describe('in a baseline', () => {
    it('outlast an edit, and hide none at another place or in another file', () => {
      expect(record('api.yaml').status).to.equal(0);
      write('api.yaml', api(`# Moved\n\npaths:\n  /a:\n    get:\n      summary: 2`));
      expect(check('api.yaml')).to.eql([0]);
      write('other.yaml', api(OLD));
      write('api.yaml', api(`servers: 1\n${OLD}`));
      expect(check('api.yaml', 'other.yaml')).to.eql([
        1,
        'api.yaml#/servers',
        'other.yaml#/paths/~1a/get/summary',
      ]);
    });

    it('are counted at one place, and noted when they are gone', () => {
      const server = (url) => write('api.yaml', api(`paths: {}\nservers: [{url: '${url}'}]`));
      server('/{a}/{b}');
      record('api.yaml');
      server('/{a}/{b}/{c}');
      expect(check('api.yaml')).to.eql([1, 'api.yaml#/servers/0/url']);
      server('/{a}');
      expect(specdom(['validate', 'api.yaml', '--baseline', 'known.json'])).to.eql({
        status: 0,
        stdout: '',
        stderr: 'known.json covers 1 finding, and has 1 that did not occur\n',
      });
    });

    it("name their files from the baseline's folder", () => {
      specdom(['validate', 'api.yaml', '--write-baseline', 'ci/known.json']);
      expect(JSON.parse(read('ci/known.json')).findings).to.eql([
        { file: '../api.yaml', code: 'wrong-type', pointer: '/paths/~1a/get/summary' },
      ]);
      expect(validate('api.yaml', '--baseline', 'ci/known.json')).to.eql([0]);
    });

    it('are not written while a file is broken or missing', () => {
      write('broken.json', '{"openapi": "3.1.0",, }');
      expect(record('api.yaml', 'broken.json').status).to.equal(1);
      expect(record('api.yaml', 'missing.yaml').status).to.equal(2);
      expect(list()).not.to.include('known.json');
    });

    it('never replace a description', () => {
      const { status, stderr } = specdom([
        'validate',
        '--write-baseline',
        'api.yaml',
        'other.yaml',
      ]);
      expect([status, read('api.yaml')]).to.eql([2, api(OLD)]);
      expect(stderr).to.include('api.yaml is no baseline');
    });

    it('are refused with the cause if the file is faulty', () => {
      const complaint = () => specdom(['validate', 'api.yaml', '--baseline', 'known.json']);
      expect(complaint().stderr).to.include('Cannot read known.json');
      write('known.json', '{"specdomBaseline": 1, "findings": [{"code": "wrong-type"}]}');
      expect(complaint())
        .to.include({ status: 2 })
        .and.property('stderr')
        .to.include('finding 1 needs');
    });
  });

  it('are ignored by the config file, whose paths start in its folder', () => {
    write('other.yaml', api(OLD));
    write('ci/config.yaml', 'ignore: [{code: wrong-type, file: ../api.yaml, pointer: /paths}]');
    expect(validate('api.yaml', 'other.yaml', '--config', 'ci/config.yaml')).to.eql([
      1,
      'other.yaml#/paths/~1a/get/summary',
    ]);
  });
});
