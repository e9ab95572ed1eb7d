import { expect } from 'chai';
import { inEmptyFolder } from './support.js';

describe('specdom query', () => {
  const { specdom, write } = inEmptyFolder();
  beforeEach(() => write('a.yaml', 'a:\n  - {n: 1.0}\n  - n: .inf\nb c: "\\e[2J\\x9b"'));

  it('prints the place and value of each match', () => {
    expect(specdom(['query', 'a.yaml', '$..n']).stdout).to.equal(
      'a.yaml:2:9 1.0\na.yaml:3:8 .inf\n',
    );
    expect(specdom(['query', 'a.yaml', '/a/0']).stdout).to.equal('a.yaml:2:5 {"n":1.0}\n');
    expect(specdom(['query', 'a.yaml', '#/b%20c']).stdout).to.equal(
      'a.yaml:4:6 "\\u001b[2J\\u009b"\n',
    );
  });

  it('tells no match, a missing place and a malformed expression apart', () => {
    expect(specdom(['query', 'a.yaml', '$.z'])).to.deep.equal({
      status: 0,
      stdout: '',
      stderr: 'Nothing matches.\n',
    });
    expect(
      ['/z', '$[', 'a.b'].map((expression) => specdom(['query', 'a.yaml', expression]).status),
    ).to.deep.equal([1, 2, 2]);
  });
});

describe('specdom diagram', () => {
  const { specdom } = inEmptyFolder();

  it('draws an Arazzo document, and no other', () => {
    const { status, stdout } = specdom(
      ['diagram', '-', '--workflow', 'a'],
      'arazzo: 1.0.1\nworkflows: [{workflowId: a, steps: [{stepId: b}]}]',
    );
    expect([status, ...stdout.split('\n').slice(0, 2)]).to.deep.equal([
      0,
      'flowchart TD',
      '  subgraph w0["a"]',
    ]);
    expect(specdom(['diagram', '-'], 'openapi: 3.1.0')).to.include({ status: 2, stdout: '' });
  });
});
