import { expect } from 'chai';
import { inEmptyFolder } from './support.js';

describe('commands that change a document', () => {
  const { specdom, write, read, list } = inEmptyFolder();
  const overlay = (actions) => write('overlay.yaml', `overlay: 1.1.0\nactions:\n  - ${actions}\n`);

  it('replace a file in its own encoding', () => {
    write('a.yaml', Buffer.from('\ufeffopenapi: 3.0.4 # é😀\r\n', 'utf16le'));
    expect(specdom(['upgrade', 'a.yaml', '--to', '3.2', '--write'])).to.eql({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect(read('a.yaml', 'utf16le')).to.equal('\ufeffopenapi: 3.2.0 # é😀\r\n');
  });

  it("leave it untouched after a failure, which is shown in the overlay's text", () => {
    write('a.yaml', 'a: 1\n');
    overlay('{target: $.a, update: 2}\n  - {target: "$[", remove: true}');
    const { status, stderr } = specdom(['overlay', 'a.yaml', 'overlay.yaml', '--write']);
    expect([status, read('a.yaml'), list()]).to.eql([1, 'a: 1\n', ['a.yaml', 'overlay.yaml']]);
    expect(stderr).to.match(/^overlay\.yaml:4:14: error: Invalid JSONPath/);
  });

  it('warn of an action that matches nothing', () => {
    overlay('{target: $.b, remove: true}');
    const { status, stdout, stderr } = specdom(['overlay', '-', 'overlay.yaml'], 'a: 1 # c\n');
    expect([status, stdout]).to.eql([0, 'a: 1 # c\n']);
    expect(stderr).to.match(/^overlay\.yaml:3:14: warning: "\$\.b" matches nothing/);
  });

  it("keep the entry's comments in a bundle, and bring the others'", () => {
    write(
      'a.yaml',
      'openapi: 3.1.0 # c\ncomponents:\n    schemas:\n        A: {$ref: b.yaml} # d\n',
    );
    write('b.yaml', 'items:\n  # e\n  type: string\n');
    expect(specdom(['bundle', 'a.yaml']).stdout).to.equal(
      'openapi: 3.1.0 # c\ncomponents:\n    schemas:\n        A: # d\n            items:\n                # e\n                type: string\n',
    );
  });
});

describe('specdom diff', () => {
  const { specdom, write } = inEmptyFolder();

  it('lists changes across formats, whatever the order of parameters', () => {
    write(
      'a.json',
      '{"parameters": [{"name": "a", "in": "query"}, {"name": "b", "in": "query", "x": 1}]}',
    );
    write('b.yaml', 'parameters:\n- {name: b, in: query, x: 2}\n- {name: a, in: query}\n');
    expect(specdom(['diff', 'a.json', 'b.yaml'])).to.eql({
      status: 0,
      stdout: 'changed /parameters/1/x\n  - a.json:1:81 1\n  + b.yaml:2:27 2\n',
      stderr: '',
    });
    const { status, stdout } = specdom([
      'diff',
      'a.json',
      'b.yaml',
      '--format',
      'json',
      '--exit-code',
    ]);
    expect([status, JSON.parse(stdout)[0].after.value]).to.eql([1, 2]);
  });
});
