import path from 'node:path';
import { filesIn, packages, root } from './repository.js';

/** The Markdown files whose examples are tested. The README is the first. */
export const pages = [
  path.join(root, 'README.md'),
  path.join(root, 'CONTRIBUTING.md'),
  path.join(root, 'SECURITY.md'),
  ...filesIn(path.join(root, 'docs'), /\.md$/),
  ...packages().map(({ folder }) => path.join(folder, 'README.md')),
];

/** The code of each fenced block whose language matches a pattern. */
export const blocksOf = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, code]) => code,
  );
