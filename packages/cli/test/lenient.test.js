import { expect } from 'chai';
import { inEmptyFolder } from './support.js';

const API = `openapi: 3.0.4
info:
  title: "Lends
  books"
  version: '1'
paths: {}
components: {schemas: {Book: {$ref: book.yaml}}}
`;

describe('--lenient', () => {
  const { specdom, write } = inEmptyFolder();
  beforeEach(() => {
    write('api.yaml', API);
    write('book.yaml', 'type: string\nenum: [new,\nused]\n');
  });

  for (const command of [
    'validate api.yaml',
    'convert api.yaml',
    'bundle api.yaml',
    'diff api.yaml api.yaml',
    'generate api.yaml -o models --skip-decoders',
  ]) {
    it(`is named by the error of ${command}, and lets it pass`, () => {
      const { status, stdout, stderr } = specdom(command.split(' '));
      expect(status).to.equal(1);
      expect(stdout + stderr).to.contain('To make this a warning, use --lenient');
      expect(specdom([...command.split(' '), '--lenient']).status).to.equal(0);
    });
  }

  it('reads the values of referenced files', () => {
    const { stdout } = specdom(['dereference', 'api.yaml', '--lenient', '-t', 'json']);
    expect(JSON.parse(stdout).components.schemas.Book.enum).to.eql(['new', 'used']);
  });

  it('is a setting of the config file, which must be a boolean', () => {
    write('specdom.config.yaml', 'lenient: true');
    const diagnostics = JSON.parse(specdom(['validate', 'api.yaml', '--format', 'json']).stdout);
    expect(diagnostics.map(({ file, code, severity }) => [file, code, severity])).to.eql([
      ['api.yaml', 'yaml-indentation', 'warning'],
      ['book.yaml', 'yaml-indentation', 'warning'],
    ]);
    write('specdom.config.yaml', 'lenient: no');
    expect(specdom(['validate', 'api.yaml']).stderr).to.contain('"lenient" must be true or false');
  });
});
