import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { publicSpecifiers, root, write } from '../lib/repository.js';

const SETUPS = [
  { module: 'commonjs', moduleResolution: 'node10', ignoreDeprecations: '6.0', extensions: ['ts'] },
  { module: 'node16', extensions: ['cts'] },
  { module: 'nodenext', extensions: ['cts', 'mts'] },
  // It reads the same declarations as the last.
  { module: 'esnext', moduleResolution: 'bundler', skipLibCheck: true, extensions: ['ts'] },
];

/** An element from a CommonJS file is of the same type in an ES module. */
const MIXED = `import type { OpenApi3_1Element } from 'specdom/ns-openapi-3-1';
import type { Parser } from 'specdom/parser';
import { api, parser } from './usage.cjs';
export const same: [OpenApi3_1Element, Parser] = [api, parser];`;

const fixture = (name) => fs.readFileSync(path.join(root, 'scripts/test/types', name), 'utf8');

function sourcesFor(extensions) {
  // The middleware and its front need Node's types, and the types of `web-tree-sitter` need Emscripten's. No other entry needs any.
  const imports = publicSpecifiers()
    .filter((specifier) => !/\/(?:express|swagger-express-middleware|tree-sitter)$/.test(specifier))
    .map((specifier) => `import {} from '${specifier}';\n`);
  return [
    [`augmenting.${extensions[0]}`, fixture('augmenting.ts')],
    ...extensions.flatMap((extension) => [
      [`usage.${extension}`, fixture('usage.ts')],
      [`all.${extension}`, imports.join('')],
    ]),
    ...(extensions.includes('mts') ? [['mixed.mts', MIXED]] : []),
  ];
}

/** Compiles a user's code under each way to resolve modules. Without `skipLibCheck`, so our declarations are checked too. */
export function checkTypes(project) {
  for (const { extensions, ...settings } of SETUPS) {
    const files = sourcesFor(extensions).map(([name, text]) => {
      const file = path.join(project, `types-${settings.module}`, name);
      write(file, text);
      return file;
    });
    const { options, errors } = ts.convertCompilerOptionsFromJson(
      {
        strict: true,
        declaration: true,
        skipDefaultLibCheck: true,
        target: 'es2022',
        types: [],
        ...settings,
      },
      project,
    );
    const problems = [...errors, ...ts.getPreEmitDiagnostics(ts.createProgram(files, options))];
    assert.ok(problems.length === 0, ts.formatDiagnostics(problems, ts.createCompilerHost({})));
  }
}
