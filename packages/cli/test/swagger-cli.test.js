import { expect } from 'chai';
import { openApi } from '../../../config/test-support.js';
import { inEmptyFolder } from './support.js';

describe("swagger-cli's command lines", () => {
  const { specdom, write, read } = inEmptyFolder();
  beforeEach(() => write('api.yaml', JSON.stringify(openApi('3.0.3'))));

  for (const line of [
    'bundle api.yaml --outfile build/api.json --type json --wrap 80',
    'bundle -d -r -f 4 -o build/api.json api.yaml',
  ]) {
    it(line, () => {
      expect(specdom(line.split(' '))).to.include({ status: 0, stderr: '' });
      expect(JSON.parse(read('build/api.json'))).to.deep.equal(openApi('3.0.3'));
    });
  }

  it('validate --no-schema --no-spec', () =>
    expect(specdom(['validate', '-d', '--no-schema', '--no-spec', 'api.yaml']).status).to.equal(0));
});
