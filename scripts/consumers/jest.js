import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { publicSpecifiers, write } from '../lib/repository.js';
import { checkDecoders, programFile, writeInputs } from './files.js';

const PROGRAMS = ['libraries', 'servers', 'tree-sitter'];

/** The package `vscode-languageserver` does not load under jsdom. */
const loadsIn = (environment, specifier) =>
  environment === 'node' || specifier !== 'specdom/language-server/node';

/** Runs the programs under the project's Jest, with no settings but the environment. */
export async function checkJest(project) {
  for (const environment of ['node', 'jsdom']) {
    const folder = path.join(project, `jest-${environment}`);
    const specifiers = publicSpecifiers().filter((specifier) => loadsIn(environment, specifier));
    writeInputs(folder);
    write(path.join(folder, 'package.json'), '{}');
    for (const name of PROGRAMS) {
      const { code } = transformSync(fs.readFileSync(programFile(name), 'utf8'), { format: 'cjs' });
      write(path.join(folder, `${name}.js`), code);
    }
    write(
      path.join(folder, 'all.test.js'),
      `for (const name of ${JSON.stringify(PROGRAMS)})
        for (const [title, use] of Object.entries(require('./' + name).uses)) test(title, use, 60000);
      test.each(${JSON.stringify(specifiers)})('loads %s', (specifier) => expect(require(specifier)).toBeDefined());
      test('gives a class for require', () => expect(require('specdom/compat/swagger-parser').name).toBe('SwaggerParser'));`,
    );
    const jest = path.join(project, 'node_modules/jest/bin/jest.js');
    execFileSync(process.execPath, [jest, '--env', environment], { cwd: folder, stdio: 'pipe' });
    await checkDecoders(folder);
  }
}
