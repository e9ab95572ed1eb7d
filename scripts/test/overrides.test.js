// Follows "Under another package" in the docs, with packages that lie in the project's folder.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { inTemporaryFolder } from '../../config/test-support.js';
import { blocksOf } from '../lib/pages.js';
import { root } from '../lib/repository.js';

const ORIGINAL = '@apidevtools/json-schema-ref-parser';
const page = fs.readFileSync(path.join(root, 'docs/moving-from-ref-parser.md'), 'utf8');
const section = page.slice(page.indexOf('## Under another package'));

const PROGRAM = `
  import { required, imported, named } from 'user';
  const outcomes = [required, imported, named].map((parser) =>
    parser.dereference({ a: { $ref: 'specs/a.json' } }).catch((error) => error.code),
  );
  console.log(JSON.stringify(await Promise.all(outcomes)));
`;

describe("a front in a dependency's place", () => {
  const save = inTemporaryFolder();

  it('serves import and require, and reads what SPECDOM_ALLOW lists', () => {
    const [manifest, fields] = blocksOf(section, 'json').map((text) => JSON.parse(text));
    save({
      'app/package.json': {
        ...fields,
        dependencies: { ...fields.dependencies, user: 'file:user.tgz' },
      },
      'app/ref-parser/package.json': manifest,
      'app/ref-parser/index.mjs': blocksOf(section, 'mjs')[0],
      'app/ref-parser/index.cjs': blocksOf(section, 'cjs')[0],
      'app/main.mjs': PROGRAM,
      'app/specs/a.json': { $ref: 'b.json' },
      'app/specs/b.json': [1],
      'package/package.json': {
        name: 'user',
        version: '1.0.0',
        main: 'index.mjs',
        dependencies: { [ORIGINAL]: '^14.0.0' },
      },
      'package/required.cjs': `module.exports = require('${ORIGINAL}');`,
      'package/index.mjs': `
        export { default as required } from './required.cjs';
        export { default as imported, $RefParser as named } from '${ORIGINAL}';
      `,
    });
    const run = (command, args, env) =>
      execFileSync(command, args, {
        cwd: save.pathOf('app'),
        env: { ...process.env, ...env },
        encoding: 'utf8',
      });
    run('tar', ['-czf', 'user.tgz', '-C', '..', 'package']);
    run('npm', ['install', '--offline', '--no-audit', '--no-fund', '--cache', '../cache']);
    fs.symlinkSync(root, save.pathOf('app/node_modules/specdom'), 'junction');

    const outcomes = (SPECDOM_ALLOW) =>
      JSON.parse(run(process.execPath, ['main.mjs'], { SPECDOM_ALLOW }));
    expect(outcomes('')).to.deep.equal(Array(3).fill('ERESOLVER'));
    expect(outcomes('specs')).to.deep.equal(Array(3).fill({ a: [1] }));
  });
});
