import { expect } from 'chai';
import { inEmptyFolder } from './support.js';

const API =
  'openapi: 3.0.4\ncomponents:\n  schemas:\n    List:\n      items:\n        $ref: Node.yaml\n';
const NODE = 'maximum: 9223372036854775807\nnot:\n  $ref: "#"\n';

describe('specdom bundle and dereference', () => {
  const { specdom, write, read, list } = inEmptyFolder();
  beforeEach(() => {
    write('api.yaml', API);
    write('Node.yaml', NODE);
  });

  it("bundles in the input's format, or the output's", () => {
    expect(specdom(['bundle', 'api.yaml']).stdout).to.include(
      '    Node:\n      maximum: 9223372036854775807\n',
    );
    expect(specdom(['bundle', '-', '-o', 'out.json', '-f', '4'], API).status).to.equal(0);
    expect(read('out.json'))
      .to.include('\n    "openapi"')
      .and.include('"#/components/schemas/Node"');
  });

  it('writes a shared target once with --anchors', () => {
    write(
      'twice.json',
      '{"a": {"$ref": "Node.yaml"}, "b": [{"$ref": "#/c"}, {"$ref": "#/c"}], "c": {"d": []}}',
    );
    write('Node.yaml', 'type: string\n');
    const { stdout, stderr } = specdom([
      'dereference',
      'twice.json',
      '--anchors',
      '--max-alias-expansion',
      '2',
    ]);
    expect(stdout).to.equal('a:\n  type: string\nb:\n  - &c\n    d: []\n  - *c\nc: *c\n');
    expect(stderr).to.include('Reading the output needs a higher limit');
    expect(specdom(['dereference', 'twice.json', '--anchors', '-t', 'json'])).to.include({
      status: 2,
      stdout: '',
    });
  });

  it('writes a cycle as a reference inside the document', () => {
    const { stdout } = specdom(['dereference', 'api.yaml', '-t', 'json']);
    expect(JSON.parse(stdout).components.schemas.List.items.not).to.deep.equal({
      $ref: '#/components/schemas/Node',
    });
    expect(specdom(['bundle', '-r', 'api.yaml', '-t', 'json']).stdout).to.equal(stdout);
  });

  it('shows a broken reference in its own file, and writes nothing', () => {
    write('Node.yaml', 'not:\n  $ref: gone.yaml\n');
    const { status, stderr } = specdom(['bundle', 'api.yaml', '-o', 'out.yaml']);
    expect(status).to.equal(1);
    expect(stderr).to.match(
      /^Node.yaml:2:9: error: Cannot resolve "gone.yaml": .*no such file \[file-access\]\n/,
    );
    expect(stderr)
      .to.include('2 |   $ref: gone.yaml')
      .and.include('reached through "Node.yaml" at api.yaml:6:15');
    expect(list()).to.not.include('out.yaml');
    expect(specdom(['bundle', 'gone.yaml']).status).to.equal(2);
  });

  it('names the flag that allows a file', () => {
    write('a.yaml', 'text: {$ref: notes.md}');
    write('notes.md', 'Notes');
    expect(specdom(['bundle', 'a.yaml']).stderr).to.include('To allow it, use --allow');
    expect(specdom(['bundle', 'a.yaml', '--allow', '*.md']).stdout).to.equal('text: Notes');
  });

  it('refuses output beyond the size limit', () => {
    const levels = Array.from(
      { length: 40 },
      (_, n) => `l${n}: [{$ref: '#/l${n + 1}'}, {$ref: '#/l${n + 1}'}]\n`,
    );
    write('a.yaml', `${levels.join('')}l40: end`);
    const { status, stderr } = specdom(['dereference', 'a.yaml']);
    expect(status).to.equal(1);
    expect(stderr).to.include('(--max-size)');
  });
});
