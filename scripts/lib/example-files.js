import path from 'node:path';
import { filesIn, root } from './repository.js';

const SUITES = ['asyncapi', 'arazzo', 'openapi-3.2/pass', 'overlay'];

/** The specifications' own examples and those of `@readme/oas-examples`, each with a short name. */
export function exampleFiles(shared) {
  const folders = [
    ...SUITES.map((suite) => [path.join(shared, 'suites'), suite]),
    [path.join(root, 'node_modules'), '@readme/oas-examples'],
  ];
  return folders.flatMap(([base, folder]) =>
    filesIn(path.join(base, folder), /(?<!package)\.(?:json|ya?ml)$/).map((file) => ({
      file,
      name: path.relative(base, file),
    })),
  );
}
