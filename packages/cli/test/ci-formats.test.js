import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { registerSchema, validate } from '@hyperjump/json-schema/draft-04';
import '@hyperjump/json-schema/formats';
import { errorCodes } from '@specdom/ast';
import { diagnosticCodes } from '@specdom/validator';
import { expect } from 'chai';
import { rulesFor } from '../dist/diagnostics/sarif-rules.js';
import { bin, inEmptyFolder } from './support.js';

const SARIF_SCHEMA = '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
const API = `openapi: 3.1.0
info: {title: Test, version: '1'}
paths:
  /a: {get: {operationId: x}}
  /b: {$ref: '../common/b c.yaml'}
`;

describe('the formats for CI', () => {
  const { specdom, write, pathOf } = inEmptyFolder();
  beforeEach(() => {
    write('repo/shop/api.yaml', API);
    write('repo/common/b c.yaml', 'get: {operationId: x}');
  });

  function run(folder, file, format, GITHUB_WORKSPACE = '') {
    const args = [bin, 'validate', file, '--format', format, '--allow', pathOf('repo')];
    const env = { ...process.env, GITHUB_WORKSPACE };
    return spawnSync(process.execPath, args, { cwd: pathOf(folder), env, encoding: 'utf8' }).stdout;
  }

  it("name files from the repository's root, inside it and above it", () => {
    write('repo/.git/HEAD', '');
    for (const [folder, file] of [
      ['repo/shop', 'api.yaml'],
      ['.', 'repo/shop/api.yaml'],
    ]) {
      expect(run(folder, file, 'github', pathOf('.'))).to.match(/^::error file=common\/b c\.yaml,/);
      const [{ locations, relatedLocations }] = JSON.parse(run(folder, file, 'sarif')).runs[0]
        .results;
      expect(
        [...locations, ...relatedLocations].map((one) => one.physicalLocation.artifactLocation.uri),
      ).to.eql(['common/b%20c.yaml', 'shop/api.yaml']);
    }
  });

  it('take the workspace for the root of a checkout without .git', () => {
    expect(run('repo/shop', 'api.yaml', 'github', pathOf('repo'))).to.match(
      /^::error file=common\//,
    );
  });

  it("name a submodule's file from the outer repository", () => {
    write('repo/.git/HEAD', '');
    write('repo/common/.git', '');
    expect(run('repo/shop', 'api.yaml', 'github')).to.match(/^::error file=common\//);
  });

  it('write SARIF that the official schema accepts', async () => {
    const schema = JSON.parse(
      fs.readFileSync(createRequire(import.meta.url).resolve(SARIF_SCHEMA)),
    );
    // The pattern for a language has a stray bracket, which does not compile in Unicode mode.
    registerSchema(JSON.parse(JSON.stringify(schema).replaceAll('{2}]?$', '{2}$')));
    const check = await validate(schema.id);
    write('broken.json', '{"openapi": "3.1.0",, }');
    write(
      'specdom.config.mjs',
      `export default { ruleset: 'recommended', rules: { own: 'info' }, customRules: { own: ({ root, report }) => report(root, 'No') } };`,
    );
    const log = JSON.parse(
      specdom(
        ['validate', 'repo/shop/api.yaml', 'broken.json', 'missing.yaml', '-', '--format', 'sarif'],
        API,
      ).stdout,
    );
    const { rules } = log.runs[0].tool.driver;
    expect(rules.map(({ id }) => id)).to.include.members(['own', 'json-syntax', 'file-access']);
    for (const rule of rules) expect(rule.help.text).not.to.equal('');
    expect(check(log, 'BASIC')).to.eql({ valid: true });
    expect(check({ ...log, runs: [{}] }).valid).to.equal(false);
  });

  it('describe each code in its own words', () => {
    const [custom, ...rules] = rulesFor(['own', ...diagnosticCodes, ...errorCodes]);
    for (const { id, shortDescription, fullDescription, help } of rules) {
      expect(fullDescription.text, id).not.to.equal(custom.fullDescription.text);
      expect(shortDescription.text, id).to.match(/^(?!The same|Warning).{15,}\.$/);
      expect(help.markdown, id).to.include(fullDescription.text);
    }
    expect(rules.find(({ id }) => id === 'wrong-type').help.text).to.include(
      '-tags: [{ name: 2031 }]',
    );
  });
});
