import { toJSON, toYAML } from '@specdom/core';
import type { Command } from 'commander';
import { type ReadOptions, withDocument } from '../document.js';
import { writeOutput } from '../files.js';
import { readsDocument, type WriteOptions, writesDocument } from '../options.js';

function typeByExtension(file = ''): 'json' | 'yaml' | undefined {
  if (/\.json$/i.test(file)) return 'json';
  return /\.ya?ml$/i.test(file) ? 'yaml' : undefined;
}

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .summary('write a document as JSON or YAML')
    .description(
      "Writes a document as JSON or YAML. Without --type, the output's extension decides, or else the other format is written.",
    );

  readsDocument(writesDocument(command)).action((file: string) => {
    const options = command.optsWithGlobals<ReadOptions & WriteOptions>();
    return withDocument(file, options, ({ root, format }) => {
      const type =
        options.type ?? typeByExtension(options.output) ?? (format === 'json' ? 'yaml' : 'json');
      const limits = { maxSize: options.maxSize };
      writeOutput(
        type === 'json' ? `${toJSON(root, null, 2, limits)}\n` : toYAML(root, limits),
        options.output,
      );
    });
  });
}
