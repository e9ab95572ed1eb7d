// Compiles the pages' examples and the programs in types/ as strict TypeScript, all in one program.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { generate } from '@specdom/codegen';
import { expect } from 'chai';
import ts from 'typescript';
import { blocksOf, pages } from '../lib/pages.js';
import { filesIn, root } from '../lib/repository.js';

/** By the name of a file that is not on the disk. It lies beside its page, so its imports resolve. */
const examples = new Map(
  pages.flatMap((page) =>
    blocksOf(fs.readFileSync(page, 'utf8'), '[jt]s').map((code, index) => [
      `${page}.example-${index + 1}.mts`,
      code,
    ]),
  ),
);
const files = [...examples.keys(), ...filesIn(path.join(root, 'scripts/test/types'), /\.ts$/)];

describe('strict TypeScript', () => {
  let scratch, host, program;

  before(async () => {
    // An example in docs/ imports the code that it has generated.
    scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'specdom-types-'));
    await generate({
      schemaFile: path.join(root, 'examples/shop.yaml'),
      directory: path.join(scratch, 'generated'),
    });
    const options = {
      strict: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
      paths: { 'specdom/*': [path.join(root, 'dist/*.d.ts')] },
      rootDirs: [path.join(root, 'docs'), scratch],
    };
    host = {
      ...ts.createCompilerHost(options),
      getSourceFile: (file, version) =>
        ts.createSourceFile(
          file,
          examples.get(path.resolve(file)) ?? fs.readFileSync(file, 'utf8'),
          version,
        ),
    };
    program = ts.createProgram(files, options, host);
  });

  after(() => fs.rmSync(scratch, { recursive: true }));

  for (const file of files) {
    it(`compiles ${path.relative(root, file)}`, () => {
      const source = program.getSourceFile(file);
      const errors = [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ];
      expect(errors.length, ts.formatDiagnostics(errors, host)).to.equal(0);
    });
  }
});
