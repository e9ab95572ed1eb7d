import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { inEmptyFolder } from './support.js';

const api = (schema, fields) =>
  JSON.stringify(openApi('3.1.0', { components: { schemas: { A: { $ref: schema } } }, ...fields }));

describe('specdom validate, on folders and fragments', () => {
  const { specdom, write } = inEmptyFolder();
  const problems = (...args) =>
    JSON.parse(specdom(['validate', '--format', 'json', ...args]).stdout).map(
      ({ file, code }) => `${file} ${code}`,
    );
  const FAULT = 'api/schemas/bike.yaml wrong-type';

  beforeEach(() => {
    write('api/main.json', api('schemas/bike.yaml'));
    write('api/schemas/bike.yaml', 'description: 1\nitems: {$ref: wheel.yaml}');
    write('api/schemas/wheel.yaml', 'type: object');
  });

  it('finds the entries of a folder, and skips all else', () => {
    write('api/schemas/bike.yaml', 'type: object');
    write('api/tool.json', '{"$schema": "http://json-schema.org/draft-07/schema#", "type": 1}');
    write('api/package.json', '{"dependencies": {"swagger": "0.7.5"}}');
    write('api/generators.yaml', 'openapi: ./main.json');
    write('api/node_modules/a/api.yaml', 'openapi: 3.1.0');
    write('api/.cache/api.yaml', 'openapi: 3.1.0');
    expect(specdom(['validate', '.'])).to.eql({
      status: 0,
      stdout: 'api/main.json is valid\n',
      stderr: '',
    });
  });

  it('finds an entry that names its version late, in UTF-16, or beside a syntax error', () => {
    write('more/late.yaml', `${'# licence\n'.repeat(1000)}openapi: 3.1.0`);
    write('more/wide.yaml', Buffer.from('\ufeffopenapi: 3.1.0', 'utf16le'));
    write('more/broken.json', '{"openapi": "3.1.0", "info": {');
    const files = new Set(problems('more').map((problem) => problem.split(' ')[0]));
    expect([...files]).to.eql(['more/broken.json', 'more/late.yaml', 'more/wide.yaml']);
  });

  it('says so if a folder has no description', () => {
    write('other/settings.yaml', 'a: 1');
    const { status, stdout } = specdom(['validate', 'other']);
    expect(status).to.equal(2);
    expect(stdout).to.include('There is no API description in other');
  });

  for (const args of [
    ['api'],
    ['api/**/*'],
    ['api/schemas'],
    ['api/schemas/*.yaml'],
    ['api/schemas/bike.yaml', 'api/schemas/wheel.yaml'],
    ['./api/schemas/bike.yaml', 'api/main.json'],
  ]) {
    it(`reports the fault of a fragment once for ${args.join(' ')}`, () => {
      expect(problems(...args)).to.eql([FAULT]);
    });
  }

  it('reports only on the matched files if their entry was not asked for', () => {
    write('api/main.json', api('schemas/bike.yaml', { servers: 1 }));
    expect(specdom(['validate', 'api/schemas/w*.yaml'])).to.include({
      status: 0,
      stdout: 'api/schemas/wheel.yaml is valid\n',
    });
  });

  it('finds an entry in another folder of the working directory', () => {
    write('api/main.json', api('../shared/seat.yaml'));
    write('shared/seat.yaml', 'description: 1');
    expect(problems('shared/*.yaml')).to.eql(['shared/seat.yaml wrong-type']);
  });

  it('knows a fragment to which a reference fails, or only an extension refers', () => {
    write('api/main.json', api('schemas/wheel.yaml#/a', { 'x-a': { $ref: 'schemas/bike.yaml' } }));
    expect(problems('api/**/*')).to.eql(['api/main.json unresolved-reference']);
    write('api/schemas/bike.yaml', 'a: 1\na: 2');
    expect(problems('api/schemas/b*')).to.eql(['api/schemas/bike.yaml duplicate-key']);
  });

  it('rejects a matched file to which nothing refers, and a fragment that is named alone', () => {
    write('api/schemas/old.yaml', 'type: object');
    expect(problems('api/**/*')).to.eql([FAULT, 'api/schemas/old.yaml unknown-specification']);
    expect(problems('api/schemas/wheel.yaml')).to.eql([
      'api/schemas/wheel.yaml unknown-specification',
    ]);
  });
});
