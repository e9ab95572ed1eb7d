// Writes docs/api: TypeDoc's pages for each subpath of the root package, from the built declarations.
import path from 'node:path';
import { Application, Comment } from 'typedoc';
import ts from 'typescript';
import { publicSpecifiers, root } from './lib/repository.js';

const declarationsOf = (specifier) =>
  path.join(root, 'dist', `${specifier.slice('specdom/'.length) || 'index'}.d.ts`);

const app = await Application.bootstrap({
  name: 'specdom',
  entryPoints: publicSpecifiers().map((specifier) =>
    declarationsOf(specifier).replaceAll(path.sep, '/'),
  ),
  tsconfig: path.join(root, 'config/tsconfig.reference.json'),
  readme: 'none',
  disableSources: true,
  // The build has checked the types.
  skipErrorChecking: true,
});

// tsc declares `const { a, b } = …` as one statement, and TypeDoc misses the comments on its names.
app.converter.on('createDeclaration', (context, reflection) => {
  const symbol = context.getSymbolFromReflection(reflection);
  if (reflection.comment || !(symbol?.flags & ts.SymbolFlags.Variable)) return;
  const text = ts.displayPartsToString(symbol.getDocumentationComment(context.checker));
  if (text) reflection.comment = new Comment([{ kind: 'text', text }]);
});

// Members whose names start with `_` are private to specdom.
app.converter.on('resolveBegin', ({ project }) => {
  for (const reflection of Object.values(project.reflections))
    if (
      reflection.name.startsWith('_') &&
      reflection.isDeclaration() &&
      !reflection.name.startsWith('__')
    )
      project.removeReflection(reflection);
});

const project = await app.convert();
if (project) await app.generateDocs(project, path.join(root, 'docs/api'));
if (!project || app.logger.hasErrors()) process.exitCode = 1;
