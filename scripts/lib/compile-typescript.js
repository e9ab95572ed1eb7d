import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

/** A program under `strict` for one of a folder's modules. */
export function programOf(folder, name, options = {}) {
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
  return ts.createProgram([path.join(folder, `${name}.ts`)], {
    ...{ strict: true, noUnusedLocals: true, noUncheckedIndexedAccess: true, skipLibCheck: true },
    ...{
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2022.d.ts'],
      types: [],
    },
    ...options,
  });
}

/** Compiles a folder's module, throws its errors, and imports the result. */
export async function compileAndImport(folder, name = 'index') {
  const program = programOf(folder, name);
  const errors = ts.getPreEmitDiagnostics(program).slice(0, 5);
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost({})));
  program.emit();
  return import(pathToFileURL(path.join(folder, `${name}.js`)));
}
