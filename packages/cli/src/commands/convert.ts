import type { Command } from 'commander';
import { type ReadOptions, withDocument } from '../document.js';
import { readsDocument, type WriteOptions, writesDocument } from '../options.js';
import { typeByExtension, writeResult } from '../write.js';

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .summary('write a document as JSON or YAML')
    .description(
      "Writes a document as JSON or YAML. Without --type, the output's extension decides, or else the other format is written.",
    );

  readsDocument(writesDocument(command)).action((file: string) => {
    const options = command.optsWithGlobals<ReadOptions & WriteOptions>();
    return withDocument(file, options, (document) => {
      const { result, format } = document;
      const type =
        options.type ?? typeByExtension(options.output) ?? (format === 'json' ? 'yaml' : 'json');
      writeResult(document, result, { ...options, type });
    });
  });
}
