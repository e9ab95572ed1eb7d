import { type Element, toJSON, toYAML } from '@specdom/core';
import type { ReadOptions } from './document.js';
import { writeOutput } from './files.js';
import type { WriteOptions } from './options.js';

export function typeByExtension(file = ''): 'json' | 'yaml' | undefined {
  if (/\.json$/i.test(file)) return 'json';
  return /\.ya?ml$/i.test(file) ? 'yaml' : undefined;
}

export function writeDocument(
  root: Element,
  type: 'json' | 'yaml',
  { maxSize, output }: ReadOptions & WriteOptions,
  spaces = 2,
): void {
  writeOutput(
    type === 'json' ? `${toJSON(root, null, spaces, { maxSize })}\n` : toYAML(root, { maxSize }),
    output,
  );
}
