import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

/** Compiles a folder's index.ts under `strict`, throws its errors, and imports the result. */
export async function compileAndImport(folder) {
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
  const program = ts.createProgram([path.join(folder, 'index.ts')], {
    ...{ strict: true, noUnusedLocals: true, noUncheckedIndexedAccess: true, skipLibCheck: true },
    ...{
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2022.d.ts'],
      types: [],
    },
  });
  const errors = ts.getPreEmitDiagnostics(program).slice(0, 5);
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost({})));
  program.emit();
  return import(pathToFileURL(path.join(folder, 'index.js')));
}
