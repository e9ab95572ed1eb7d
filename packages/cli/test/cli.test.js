import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from 'chai';
import { bin, inEmptyFolder } from './support.js';

describe('specdom convert', () => {
  const { specdom, write, read, list } = inEmptyFolder();

  it('writes the other format, whatever the extension', () => {
    write('a.json', 'max: 9223372036854775807\n');
    expect(specdom(['convert', 'a.json'])).to.deep.equal({
      status: 0,
      stdout: '{\n  "max": 9223372036854775807\n}\n',
      stderr: '',
    });
    expect(specdom(['convert', '-'], '{"on": 1.0}').stdout).to.equal("'on': 1.0\n");
  });

  it("follows --type, or else the output's extension", () => {
    expect(specdom(['convert', '-', '-t', 'yaml'], 'a: {b: 1}').stdout).to.equal('a: {b: 1}');
    expect(specdom(['convert', '-', '-o', 'out.JSON'], '[1]')).to.include({
      status: 0,
      stdout: '',
    });
    expect([read('out.JSON'), list()]).to.deep.equal(['[1]', ['out.JSON']]);
  });

  it('shows a syntax error in a code frame, and leaves the output alone', () => {
    write('a.json', '{\n  "😀": 1,\n}');
    write('out.yaml', 'old');
    expect(specdom(['convert', 'a.json', '-o', 'out.yaml'])).to.deep.equal({
      status: 1,
      stdout: '',
      stderr:
        'a.json:2:10: error: JSON does not allow a trailing comma [json-trailing-comma]\n  1 | {\n  2 |   "😀": 1,\n    |          ^\n\n',
    });
    expect(read('out.yaml')).to.equal('old');
  });

  it('prints warnings, and goes on', () => {
    const { status, stdout, stderr } = specdom(['convert', '-'], 'a: 1\na: 2');
    expect([status, JSON.parse(stdout)]).to.deep.equal([0, { a: 2 }]);
    expect(stderr).to.include('<stdin>:2:1: warning: Duplicate key "a"');
  });

  it('exits with 1 for a document that it cannot read or write', () => {
    const inputs = [
      ['', 'empty'],
      [Buffer.from('a: é', 'latin1'), "1:4: error: The document's encoding"],
      ['['.repeat(2000), '--max-depth'],
      ['a: .nan', 'no number'],
    ];
    for (const [input, message] of inputs) {
      const { status, stderr } = specdom(['convert', '-'], input);
      expect([status, stderr.includes(message), stderr.length < 500], stderr).to.deep.equal([
        1,
        true,
        true,
      ]);
    }
  });

  it('exits with 2 for wrong usage, with a stack trace only under --debug', () => {
    for (const args of [
      [],
      ['frobnicate'],
      ['convert'],
      ['convert', '-', '-t', 'xml'],
      ['convert', '.'],
      ['convert', '-', '-o', 'no/a'],
      ['tree', '-', '--depth', 'x'],
    ]) {
      expect(specdom(args, '{}').status, args.join(' ')).to.equal(2);
    }
    expect(specdom(['convert', 'none']).stderr).to.equal(
      'error: Cannot read none: no such file or folder\n',
    );
    expect(specdom(['convert', 'none', '--debug']).stderr).to.include('    at ');
  });

  it('stays quiet when its reader leaves', async () => {
    const child = spawn(process.execPath, [bin, 'convert', '-']);
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    child.stdout.destroy();
    child.stdin.end(JSON.stringify(Array(100_000).fill('item')));
    expect([(await once(child, 'close'))[0], stderr]).to.deep.equal([0, '']);
  });
});

describe('specdom tree', () => {
  const { specdom } = inEmptyFolder();

  it('outlines types with their places, down to --depth', () => {
    expect(
      specdom(
        ['tree', '-', '--depth', '2'],
        '\ufeffopenapi: 3.1.0\ntags:\n  - name: a\nx-n: 1.0',
      ).stdout.split('\n'),
    ).to.deep.equal([
      '1:1  OpenApi3_1Element',
      '1:1  ├─ openapi: OpenapiElement "3.1.0"',
      '2:1  ├─ tags: TagsElement',
      '3:5  │  └─ 0: TagElement (1 key)',
      '4:1  └─ x-n: NumberElement 1.0',
      '',
    ]);
  });

  it('outlines a broken document too, and lets none of its text steer the terminal', () => {
    const { status, stdout, stderr } = specdom(['tree', '-'], '{"\\u001b[2J": "\x1b[2J\x9b"}');
    expect([status, stdout.includes('StringElement')]).to.deep.equal([1, true]);
    expect((stdout + stderr).replaceAll('\n', '')).not.to.match(/\p{Cc}/u);
  });
});
